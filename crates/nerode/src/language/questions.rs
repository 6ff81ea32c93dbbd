//! What is true of a language, or of two.

use nerode_compare::{Config, Verdict, equivalence_with, inclusion_with, universality_with};
use nerode_core::Budget;
use nerode_formats::LetterKind;
use nerode_symbolic::Relation;

use super::held::{Language, Result};
use super::word::{Counterexample, Word};

/// Those that can fail do so if the budget runs out, or if the letters of two languages cannot be matched.
impl Language {
    /// Whether it has no word.
    pub fn is_empty(&self) -> bool {
        self.wide().map_or_else(|| self.nfa().shortest_word().is_none(), |wide| wide.is_empty())
    }

    /// Whether it has finitely many words.
    pub fn is_finite(&self) -> bool {
        match self.wide() {
            Some(wide) => wide.is_finite(&Budget::new()).expect("there is no limit"),
            None => self.nfa().is_finite(),
        }
    }

    /// Whether it has every word over its letters, or for Walnut's tracks every [valid one](Self::valid_words).
    pub fn is_universal(&self) -> Result<bool> {
        Ok(self.universality(&Config::new())?.holds())
    }

    /// Like [`is_universal`](Self::is_universal), with the search of `config` but under the language's budget, and with
    /// a word that it lacks.
    pub fn universality(&self, config: &Config) -> Result<Verdict> {
        if self.wide().is_some() {
            let missing = self.missing_from_wide(config)?;
            return Ok(missing.map_or(Verdict::Holds, |missing| Verdict::Fails(missing.to_witness())));
        }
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
        if self.wide().is_some() {
            return Ok(self.missing_from_wide(config)?.map(Counterexample::into_word));
        }
        let verdict = self.universality(config)?;
        Ok(verdict
            .witness()
            .map(|witness| Counterexample::new(witness, [self.letters(); 2]).into_word().shown(self.has_traces())))
    }

    /// Whether `other` has every word of `self`.
    pub fn is_subset(&self, other: &Self) -> Result<bool> {
        Ok(self.ask(other, Relation::Inclusion, &Config::new())?.is_none())
    }

    /// Whether both have the same words.
    pub fn is_equivalent(&self, other: &Self) -> Result<bool> {
        Ok(self.ask(other, Relation::Equivalence, &Config::new())?.is_none())
    }

    /// A shortest word that only one of the two has, unless they are equivalent.
    pub fn counterexample(&self, other: &Self) -> Result<Option<Counterexample>> {
        self.refute(other, Relation::Equivalence)
    }

    /// A shortest word of `self` that `other` lacks, unless `self` is a subset.
    pub fn word_not_in(&self, other: &Self) -> Result<Option<Word>> {
        Ok(self.refute(other, Relation::Inclusion)?.map(Counterexample::into_word))
    }

    /// Like [`counterexample`](Self::counterexample), by the search of `config` but under the language's budget. The
    /// word is a shortest one only if `config` asks for that.
    pub fn counterexample_with(&self, other: &Self, config: &Config) -> Result<Option<Counterexample>> {
        self.ask(other, Relation::Equivalence, config)
    }

    /// Like [`word_not_in`](Self::word_not_in), with `config` as in [`counterexample_with`](Self::counterexample_with).
    pub fn word_not_in_with(&self, other: &Self, config: &Config) -> Result<Option<Word>> {
        Ok(self.ask(other, Relation::Inclusion, config)?.map(Counterexample::into_word))
    }

    pub(super) fn ask(&self, other: &Self, relation: Relation, config: &Config) -> Result<Option<Counterexample>> {
        let as_trace = (self.shows_traces || other.shows_traces)
            && [self, other].iter().all(|one| one.letter_kind() == LetterKind::Bits);
        Ok(self.search(other, relation, config)?.map(|found| found.shown(as_trace)))
    }

    /// Like [`ask`](Self::ask), with assignments spelled in full.
    pub(super) fn search(&self, other: &Self, relation: Relation, config: &Config) -> Result<Option<Counterexample>> {
        self.check_tracks(other)?;
        if self.wide().or(other.wide()).is_some() {
            return self.started().ask_wide(other, relation, config);
        }
        let config = config.clone().budget(self.budget.clone());
        let verdict = match relation {
            Relation::Inclusion => inclusion_with(self.nfa(), other.nfa(), &config)?,
            Relation::Equivalence => equivalence_with(self.nfa(), other.nfa(), &config)?,
        };
        Ok(verdict.witness().map(|witness| Counterexample::new(witness, [self.letters(), other.letters()])))
    }

    /// The search for a shortest word is the slower one, so it is left until there is known to be a word.
    fn refute(&self, other: &Self, relation: Relation) -> Result<Option<Counterexample>> {
        let started = self.started();
        if self.wide().or(other.wide()).is_some() {
            return started.ask(other, relation, &Config::new().shortest(true));
        }
        match started.ask(other, relation, &Config::new())? {
            Some(_) => started.ask(other, relation, &Config::new().shortest(true)),
            None => Ok(None),
        }
    }
}
