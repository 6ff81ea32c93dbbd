//! From one form of a document to the other.

use nerode_core::classes::BitSpace;
use nerode_core::support::Meter;
use nerode_core::{Alphabet, Budget, Phase};
use nerode_letters::Meaning;
use nerode_symbolic::diagram::{Diagrams, Link};
use nerode_symbolic::{Effort, Listed, Variables, WideAutomaton};

use crate::document::Document;
use crate::error::{ErrorKind, FormatError, Result};

/// One class of all assignments.
pub(crate) fn unlisted_letters() -> Alphabet {
    let meter = &mut Meter::new(&Budget::new(), Phase::Prepare);
    let alphabet = Alphabet::from_bit_classes(&[], &Diagrams::default(), &[Link::TRUE], meter);
    alphabet.expect("one class is within every limit")
}

impl Document {
    /// The same automaton with a letter for each class. One that is not [wide](Self::wide) has that already.
    ///
    /// # Errors
    /// If the classes or the moves on them are [too many](Effort::Utmost), or the budget runs out.
    pub fn listed(&self, budget: &Budget) -> Result<Self, FormatError> {
        self.listed_with(Effort::Utmost, budget)?.ok_or_else(|| {
            let count = self.wide().map_or(0, |wide| wide.variables().width());
            let message =
                format!("this needs a letter for each class of assignments, and the {count} variables have too many");
            FormatError::new(ErrorKind::TooLarge, message)
        })
    }

    /// Like [`listed`](Self::listed), but it gives `None` where that is beyond `effort`.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn listed_with(&self, effort: Effort, budget: &Budget) -> Result<Option<Self>, FormatError> {
        let Some(wide) = self.wide() else { return Ok(Some(self.clone())) };
        Ok(wide.listed(effort, budget)?.map(|listed| {
            let listed = match listed {
                Listed::Nfa(nfa) => self.with_content(nfa),
                Listed::Dfa(dfa) => self.with_content(dfa),
            };
            listed.declaring_as(&[self])
        }))
    }

    /// The same automaton with decision diagrams. Letters that are names must be vectors of bits for the variables
    /// `beside`.
    ///
    /// # Errors
    /// If the letters are of another kind, or the budget runs out.
    pub fn to_wide(&self, beside: Option<&Variables>, budget: &Budget) -> Result<WideAutomaton, FormatError> {
        if let Some(wide) = self.wide() {
            return Ok(wide.clone());
        }
        let wide = WideAutomaton::from_listed(self.automaton(), beside.unwrap_or(&Variables::default()), budget)?;
        Ok(wide.declare(self.declared.iter().flat_map(|names| names.iter().map(String::as_str))))
    }

    /// The Boolean variables in the order of their declaration, which is by name unless they come from MONA or a formula.
    pub fn variables(&self) -> Vec<&str> {
        match (self.wide(), self.letters.meaning()) {
            (Some(wide), _) => wide.variables().declared().collect(),
            (None, Meaning::Bits(classes)) => {
                let mut names: Vec<_> = classes.variables().iter().map(String::as_str).collect();
                let declared = self.declared.as_deref().unwrap_or_default();
                names.sort_by_cached_key(|&name| declared.iter().position(|one| one == name).unwrap_or(usize::MAX));
                names
            }
            (None, _) => Vec::new(),
        }
    }

    /// Declares the variables of a listed automaton as those that it was made from do.
    #[must_use]
    pub fn declaring_as(mut self, sources: &[&Self]) -> Self {
        let is_by_name = |source: &&Self| {
            source.declared.is_none()
                && source.wide().is_none_or(|wide| {
                    wide.variables().declared().is_sorted_by(|a, b| BitSpace::compare_variables(a, b).is_lt())
                })
        };
        if !sources.iter().all(is_by_name) {
            self.declared = Some(sources.iter().flat_map(|source| source.variables()).map(str::to_owned).collect());
        }
        self
    }

    /// Another automaton on the same states.
    pub(crate) fn with_content(&self, automaton: impl Into<Self>) -> Self {
        let mut document = automaton.into().with_format(self.format).with_state_names(&self.state_names);
        document.warnings = self.warnings.clone();
        document
    }
}
