//! What is true of a language, or of two.

use nerode_compare::{Config, Verdict, equivalence_with, inclusion_with, universality_with};
use nerode_core::{Error, Nfa};

use super::held::{Language, Result};
use super::word::{Counterexample, Word};

type Comparison = fn(&Nfa, &Nfa, &Config) -> std::result::Result<Verdict, Error>;

const INCLUSION: Comparison = |a, b, config| inclusion_with(a, b, config);
const EQUIVALENCE: Comparison = |a, b, config| equivalence_with(a, b, config);

/// Those that can fail do so if the budget runs out, or if the letters of two languages cannot be matched.
impl Language {
    /// Whether it has no word.
    pub fn is_empty(&self) -> bool {
        self.nfa().shortest_word().is_none()
    }

    /// Whether it has finitely many words.
    pub fn is_finite(&self) -> bool {
        self.nfa().is_finite()
    }

    /// Whether it has every word over its letters, or for Walnut's tracks every [valid one](Self::valid_words).
    pub fn is_universal(&self) -> Result<bool> {
        Ok(self.universality(&Config::new())?.holds())
    }

    /// Like [`is_universal`](Self::is_universal), with the search of `config` but under the language's budget, and with
    /// a word that it lacks.
    pub fn universality(&self, config: &Config) -> Result<Verdict> {
        let started = self.started();
        let config = config.clone().budget(started.budget.clone());
        Ok(match started.valid_words()? {
            Some(valid) => inclusion_with(valid.nfa(), self.nfa(), &config)?,
            None => universality_with(self.nfa(), &config)?,
        })
    }

    /// A word that it lacks, unless it [is universal](Self::is_universal). The search is that of `config`, under the
    /// language's budget.
    pub fn missing_word_with(&self, config: &Config) -> Result<Option<Word>> {
        let verdict = self.universality(config)?;
        Ok(verdict.witness().map(|witness| Counterexample::new(witness, [self.letters(); 2]).into_word()))
    }

    /// Whether `other` has every word of `self`.
    pub fn is_subset(&self, other: &Self) -> Result<bool> {
        Ok(self.ask(other, INCLUSION, &Config::new())?.is_none())
    }

    /// Whether both have the same words.
    pub fn is_equivalent(&self, other: &Self) -> Result<bool> {
        Ok(self.ask(other, EQUIVALENCE, &Config::new())?.is_none())
    }

    /// A shortest word that only one of the two has, unless they are equivalent.
    pub fn counterexample(&self, other: &Self) -> Result<Option<Counterexample>> {
        self.refute(other, EQUIVALENCE)
    }

    /// A shortest word of `self` that `other` lacks, unless `self` is a subset.
    pub fn word_not_in(&self, other: &Self) -> Result<Option<Word>> {
        Ok(self.refute(other, INCLUSION)?.map(Counterexample::into_word))
    }

    /// Like [`counterexample`](Self::counterexample), by the search of `config` but under the language's budget. The
    /// word is a shortest one only if `config` asks for that.
    pub fn counterexample_with(&self, other: &Self, config: &Config) -> Result<Option<Counterexample>> {
        self.ask(other, EQUIVALENCE, config)
    }

    /// Like [`word_not_in`](Self::word_not_in), with `config` as in [`counterexample_with`](Self::counterexample_with).
    pub fn word_not_in_with(&self, other: &Self, config: &Config) -> Result<Option<Word>> {
        Ok(self.ask(other, INCLUSION, config)?.map(Counterexample::into_word))
    }

    fn ask(&self, other: &Self, comparison: Comparison, config: &Config) -> Result<Option<Counterexample>> {
        self.check_tracks(other)?;
        let verdict = comparison(self.nfa(), other.nfa(), &config.clone().budget(self.budget.clone()))?;
        Ok(verdict.witness().map(|witness| Counterexample::new(witness, [self.letters(), other.letters()])))
    }

    /// The search for a shortest word is the slower one, so it is left until there is known to be a word.
    fn refute(&self, other: &Self, comparison: Comparison) -> Result<Option<Counterexample>> {
        let started = self.started();
        match started.ask(other, comparison, &Config::new())? {
            Some(_) => started.ask(other, comparison, &Config::new().shortest(true)),
            None => Ok(None),
        }
    }
}
