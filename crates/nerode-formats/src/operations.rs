//! Changing the letters of documents.

use nerode_core::support::Meter;
use nerode_core::{Alphabet, Budget, Phase};
use nerode_letters::{Aligned, Change, FormatError};
use nerode_symbolic::Effort;

use crate::document::Document;

/// Puts documents over one alphabet, with the letters in which to write what is made from them.
///
/// Names match by text, and classes are split jointly. Beside classes, a name must be one of their members: a
/// character, a byte, a number or a vector of bits. Every function of two automata does that by itself; this also checks
/// that Walnut's tracks agree.
///
/// # Errors
/// If the letters are of kinds that cannot be matched, or the budget runs out.
pub fn align(documents: &[&Document], budget: &Budget) -> Result<Aligned, FormatError> {
    let documents = documents.iter().map(|one| one.listed(budget)).collect::<Result<Vec<_>, _>>()?;
    Aligned::new(&documents.iter().map(|one| (one.automaton(), one.letters())).collect::<Vec<_>>(), budget)
}

impl Document {
    /// The automaton, on the same states, over exactly these plain letters. Moves on other letters are dropped, and a
    /// class becomes those of its members that are named.
    ///
    /// # Errors
    /// If the letters are classes and a name is not one character, byte, number or vector of bits, or if the budget
    /// runs out.
    pub fn with_alphabet(&self, alphabet: &Alphabet, budget: &Budget) -> Result<Self, FormatError> {
        let mut meter = Meter::new(budget, Phase::Prepare);
        if let Some(wide) = self.wide() {
            return match alphabet.classes() {
                Some(_) => self.listed(budget)?.with_alphabet(alphabet, budget),
                None => Ok(self.with_content(crate::wide::over_vectors(wide, alphabet, &mut meter)?)),
            };
        }
        let mut document =
            Self::from(self.letters.restrict(self.automaton(), alphabet, &mut meter)?).with_letters(&self.letters);
        (document.format, document.state_names) = (self.format, self.state_names.clone());
        document.warnings = self.warnings.iter().cloned().chain(self.letters.lost_system(alphabet)).collect();
        Ok(document)
    }

    /// The same language with a letter for each member of each class that is read, so that its words can be listed one
    /// by one. Assignments become plain vectors of bits. `None` if there are more than 65,536 members.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn list_members(&self, budget: &Budget) -> Result<Option<Self>, FormatError> {
        if self.wide().is_some() {
            return self.listed_with(Effort::Utmost, budget)?.map_or(Ok(None), |listed| listed.list_members(budget));
        } else if !self.letters.is_symbolic() {
            return Ok(Some(self.clone()));
        }
        Ok(self.letters.list_members(self.automaton(), &mut Meter::new(budget, Phase::Prepare))?.map(Self::from))
    }

    /// The automaton, on the same states, with one track removed from every letter. Tracks count from 0.
    ///
    /// The letters are Walnut's tuples, or names such as `0_1`, `0,1`, `(0,1)`, `[0,1]` or the bits `0110`. Leading
    /// and trailing zeros are not repaired, as "there exists" over numbers would need.
    ///
    /// # Errors
    /// If the letters are not tuples of one length, lack the track, or have no other.
    pub fn drop_track(&self, track: usize) -> Result<Self, FormatError> {
        let listed = self.listed(&Budget::new())?;
        let (nfa, letters) = listed.letters.drop_track(listed.nfa(), track)?;
        let mut projected = Self::from(nfa);
        (projected.letters, projected.state_names) = (letters, self.state_names.clone());
        Ok(projected)
    }

    /// The automaton, on the same states, with letters renamed or hidden all at once. Among classes, a change names
    /// single members.
    ///
    /// # Errors
    /// If a letter is unknown or is changed in two ways, or the budget runs out.
    pub fn relabel(&self, changes: &[Change<'_>], budget: &Budget) -> Result<Self, FormatError> {
        let listed = self.listed(budget)?;
        let mut relabelled = Self::from(listed.letters.relabel(listed.nfa(), changes, budget)?);
        relabelled.letters = self.letters.derived(relabelled.letters.alphabet());
        relabelled.state_names = self.state_names.clone();
        Ok(relabelled)
    }
}
