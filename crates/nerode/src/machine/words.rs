//! What a machine makes of one word.

use nerode_core::{Labels, LetterId};
use nerode_formats::AnyMachine;

use super::held::{Machine, Result};

/// Words are written as for [`Language::contains`](crate::Language::contains), and a method fails if one is malformed.
/// A set of rules is run as it is, so it may be one whose minimal machine is too large to build. For many words,
/// or for raw text, use a [`classifier`](Self::classifier).
impl Machine {
    /// The output of a word, if it has one. It decodes escapes such as `\x41`; a [`matcher`](Self::matcher) does not.
    pub fn classify(&self, word: impl AsRef<str>) -> Result<Option<String>> {
        Ok(self.letters().parse_word(word.as_ref())?.and_then(|word| self.classify_letters(word)))
    }

    /// The output of the word of these letters, each a name or a member of a class.
    pub fn classify_symbols<S: AsRef<str>>(&self, word: impl IntoIterator<Item = S>) -> Option<String> {
        let letter = |symbol: S| self.letters().alphabet().letter_for(symbol.as_ref());
        self.classify_letters(word.into_iter().map(letter).collect::<Option<Vec<_>>>()?)
    }

    /// The output of the word of these letters of its alphabet.
    pub fn classify_letters(&self, word: impl IntoIterator<Item = LetterId>) -> Option<String> {
        match self.held() {
            AnyMachine::Moore(machine) => machine.classify_letters(word).cloned(),
            AnyMachine::Mealy(machine) => machine.run_letters(word)?.pop().cloned(),
            AnyMachine::Rules(rules) => self.resolve(rules.matches_letters(word)),
        }
    }

    /// The output of a word that the rules with these names match.
    pub(super) fn resolve<'a>(&self, names: impl IntoIterator<Item = &'a String>) -> Option<String> {
        let mut names = names.into_iter().peekable();
        let first = *names.peek()?;
        Some(if self.keeps_all_matches { Labels::from_iter(names).to_string() } else { first.clone() })
    }

    /// The outputs of a Mealy machine's moves on a word, or `None` if a move is missing.
    ///
    /// Also fails for any other kind of machine.
    pub fn run(&self, word: impl AsRef<str>) -> Result<Option<Vec<&str>>> {
        self.run_letters(self.letters().parse_word(word.as_ref())?)
    }

    /// There is no word if one of its letters is not the machine's.
    pub(super) fn run_letters(&self, word: Option<impl IntoIterator<Item = LetterId>>) -> Result<Option<Vec<&str>>> {
        let AnyMachine::Mealy(machine) = self.held() else { return Err(self.lacks("outputs on its moves")) };
        let outputs = word.and_then(|word| machine.run_letters(word));
        Ok(outputs.map(|outputs| outputs.into_iter().map(String::as_str).collect()))
    }
}
