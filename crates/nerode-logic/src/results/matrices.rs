//! Counting matrices: a linear representation of how many values of the other variables go with some.

use std::fmt;
use std::sync::Arc;

use nerode_core::support::Meter;

use super::listing::{Dialect, Listing};
use crate::error::Result;
use crate::tuples::{Machine, Tracks};

/// The counting matrices of a predicate for some of its variables.
///
/// To count, multiply the start by the matrix of zeros once for each state, then by the matrix of each tuple of digits
/// in turn, and then by the accepting states. In lsd the zeros come after the digits instead.
#[derive(Clone)]
pub struct Matrices {
    machine: Arc<Machine>,
    variables: Vec<String>,
    counted: Tracks,
    /// For each letter of the machine, that of the counted tracks.
    images: Vec<u32>,
}

impl Matrices {
    /// `counted` has the name and the track of each variable.
    pub(crate) fn new(machine: &Arc<Machine>, counted: Vec<(String, usize)>) -> Result<Self> {
        let (variables, places): (Vec<_>, Vec<_>) = counted.into_iter().unzip();
        let counted = Tracks::new(places.iter().map(|&track| machine.tracks[track].clone()))?;
        let images = machine.tracks.letters_in(&counted, |track| places.iter().position(|&own| own == track));
        Ok(Self { machine: Arc::clone(machine), variables, counted, images })
    }

    /// The variables whose digits choose a matrix.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The row that marks the start state.
    pub fn start(&self) -> Vec<u32> {
        self.machine.dfa().states().map(|state| (state == self.machine.dfa().start()).into()).collect()
    }

    /// The column that marks the accepting states.
    pub fn accepting(&self) -> Vec<u32> {
        self.machine.dfa().states().map(|state| self.machine.dfa().is_accepting(state).into()).collect()
    }

    /// How many moves from each state to each read these digits for the variables, if those are their digits.
    pub fn matrix(&self, digits: &[i32]) -> Option<Vec<Vec<u32>>> {
        let letter = self.counted.letter(digits.iter().copied()).filter(|_| digits.len() == self.variables.len())?;
        Some(self.rows(letter.index()).collect())
    }

    fn rows(&self, letter: usize) -> impl Iterator<Item = Vec<u32>> {
        let dfa = self.machine.dfa();
        dfa.states().map(move |state| {
            let mut row = vec![0; dfa.state_count()];
            let moves = dfa.edges(state).filter(|edge| self.images[edge.letter.index()] as usize == letter);
            moves.for_each(|edge| row[edge.target.index()] += 1);
            row
        })
    }

    pub(super) fn text(&self, dialect: Dialect, meter: &mut Meter) -> Result<String> {
        let (variables, tracks, field) = (&self.variables, &self.counted, "ZZ");
        let listing =
            Listing { variables, tracks, field, start: self.start(), end: self.accepting(), is_padded: false };
        listing.text(dialect, |letter| self.rows(letter), meter)
    }
}

impl fmt::Debug for Matrices {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Matrices").field("variables", &self.variables).finish_non_exhaustive()
    }
}
