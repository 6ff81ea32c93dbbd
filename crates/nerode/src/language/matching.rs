//! Running a language on raw text.

use nerode_core::{AutomatonRef, Budget, Error};
use nerode_emit::Spelling;
use nerode_formats::{LetterKind, Letters};
use nerode_run::Matcher;

use super::held::{Language, Result};

impl Language {
    /// Whether it has this raw text, in which nothing is an escape. Invalid UTF-8 matches no character. [`Spelling`] says
    /// how other letters stand in a text.
    ///
    /// No DFA is built. For many texts or long ones, a [`matcher`](Self::matcher) is far faster.
    ///
    /// # Errors
    /// If the letters have no spelling, or the budget runs out.
    pub fn contains_text(&self, text: impl AsRef<[u8]>) -> Result<bool> {
        if self.letter_kind() == LetterKind::Bits {
            // Assignments have no escapes, and may be too many to spell out.
            return Ok(str::from_utf8(text.as_ref()).is_ok_and(|word| self.contains(word).unwrap_or(false)));
        }
        let mut word = Vec::new();
        Ok(spelling(self.letters(), &self.budget)?.read(text.as_ref(), &mut word)
            && match self.automaton() {
                AutomatonRef::Nfa(nfa) => nfa.accepts_letters(word),
                AutomatonRef::Dfa(dfa) => dfa.accepts_letters(word),
            })
    }

    /// The minimal DFA over the bytes of raw text, ready to run, to store, or to write as Rust or C.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let matcher = nerode::Language::regex("[A-Zé]+")?.matcher()?;
    /// assert!(matcher.is_match("Aé") && !matcher.is_match(r"\x41") && !matcher.is_match(b"\xE9"));
    /// assert_eq!(matcher.longest("ABc").map(|found| found.end), Some(2));
    /// # }
    /// # Ok::<(), nerode::LanguageError>(())
    /// ```
    ///
    /// # Errors
    /// If the letters have no [`Spelling`], or the budget runs out.
    pub fn matcher(&self) -> Result<Matcher> {
        let minimal = self.started().minimize()?.listed()?;
        let dfa = minimal.document.dfa().expect("a minimal language holds a DFA");
        Ok(spelling(minimal.letters(), &minimal.budget)?.acceptor(dfa, &minimal.budget)?)
    }
}

pub(crate) fn spelling(letters: &Letters, budget: &Budget) -> std::result::Result<Spelling, Error> {
    Spelling::with_printer(letters.alphabet(), budget, |word| letters.format_word(word))
}
