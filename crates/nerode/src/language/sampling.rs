//! Counting all words of a language, and drawing some.

use nerode_core::{RandomWords, WordCount};
use nerode_formats::Letters;
use nerode_symbolic::{SymbolicSample, Variables};

use super::error::LanguageError;
use super::held::{Language, Result};
use super::word::Word;
use super::words::class_sizes;

impl Language {
    /// The exact number of its words, or `None` if they are infinitely many. Each member of a class counts.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn count(&self) -> Result<Option<WordCount>> {
        if self.wide().is_some() {
            return if self.is_finite() { self.count_wide(None) } else { Ok(None) };
        } else if self.document.dfa().is_none() && !self.nfa().is_deterministic() && !self.is_finite() {
            return Ok(None);
        }
        if self.has_huge_classes() {
            return self.count_wide(None);
        }
        self.on_minimal(|dfa, budget| Ok(dfa.count_all_words(&class_sizes(dfa)?, budget)?))
    }

    /// Draws from its words of `length` letters, or else from all. Each draw is independent and gives every word the
    /// same chance, with each member of a class counting. The iterator has no end, unless there is no such word or the
    /// budget runs out.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let codes = nerode::Language::regex("[A-F]{2}-[0-9]{3}")?;
    /// for code in codes.sample(None, 1)?.take(10) {
    ///     assert!(codes.contains(code?)?);
    /// }
    /// # }
    /// # Ok::<(), nerode::LanguageError>(())
    /// ```
    ///
    /// # Errors
    /// If there is no length and the words are infinitely many, and as for [`count`](Self::count).
    pub fn sample(&self, length: Option<usize>, seed: u64) -> Result<LanguageSample> {
        let own = self.started().minimize()?.listed_if_fair()?;
        if own.wide().is_some() || own.has_huge_classes() {
            let (variables, dfa) = own.minimal_by_name()?;
            let words = dfa.random_words(length, variables.width(), seed, &own.budget)?;
            return Ok(LanguageSample(Draws::Wide(words, variables), self.has_traces()));
        }
        own.on_minimal(|dfa, budget| {
            // What a seed draws then depends on the language alone, not on how a pattern has split the letters.
            let dfa = dfa.coarsen(budget)?;
            let words = dfa.random_words(length, &class_sizes(&dfa)?, seed, budget)?;
            let has_classes = dfa.alphabet().classes().is_some();
            let letters = if has_classes { dfa.alphabet().clone().into() } else { own.letters().clone() };
            Ok(LanguageSample(Draws::Listed(words, letters), self.has_traces()))
        })
    }
}

/// The iterator of [`Language::sample`]. It ends after an error.
#[derive(Debug)]
pub struct LanguageSample(Draws, AsTraces);

type AsTraces = bool;

#[derive(Debug)]
enum Draws {
    Listed(RandomWords, Letters),
    Wide(SymbolicSample, Variables),
}

impl Iterator for LanguageSample {
    type Item = std::result::Result<Word, LanguageError>;

    fn next(&mut self) -> Option<Self::Item> {
        let word = match &mut self.0 {
            Draws::Listed(words, letters) => words.next()?.map(|word| Word::of_members(letters, &word)),
            Draws::Wide(words, variables) => words.next()?.map(|word| Word::of_assignments(variables, &word)),
        };
        Some(word.map(|word| word.shown(self.1)).map_err(LanguageError::from))
    }
}
