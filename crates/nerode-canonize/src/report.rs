//! How a canonization reached its result.

use std::fmt;

use nerode_check::Certificate;
use nerode_core::Dfa;

use crate::Algorithm;

/// What an engine hands over.
pub(crate) struct Found {
    pub(crate) dfa: Dfa,
    pub(crate) report: Report,
    /// Why the DFA has the language of the engine's input, if that was asked for.
    pub(crate) certificate: Option<Certificate>,
}

/// Which engine produced a minimal DFA, and how much it had to build. The DFA never depends on this, but under
/// [`Algorithm::Auto`] the winner can change from run to run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub(crate) algorithm: Algorithm,
    pub(crate) reversed: bool,
    pub(crate) used_simulation: bool,
    pub(crate) reduced_states: usize,
    pub(crate) explored_sets: usize,
}

impl Report {
    /// The report of a plain subset construction.
    pub(crate) fn of_subsets(reduced_states: usize, explored_sets: usize) -> Self {
        Self { algorithm: Algorithm::Subset, reversed: false, used_simulation: false, reduced_states, explored_sets }
    }

    /// The report of work on decision diagrams, whose engines `nerode-symbolic` races.
    #[doc(hidden)]
    pub fn of_diagrams(input_states: usize, states: usize) -> Self {
        Self { algorithm: Algorithm::Auto, ..Self::of_subsets(input_states, states) }
    }

    /// The algorithm that finished; [`Algorithm::Auto`] only for an automaton whose letters are not listed.
    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    /// Whether the main work was done on the reversed automaton.
    pub fn reversed(&self) -> bool {
        self.reversed
    }

    /// Whether the engine used the simulation preorder.
    pub fn used_simulation(&self) -> bool {
        self.used_simulation
    }

    /// The states of the NFA that the engine worked on, after trimming and merging.
    pub fn reduced_states(&self) -> usize {
        self.reduced_states
    }

    /// The sets of NFA states that the engine kept.
    pub fn explored_sets(&self) -> usize {
        self.explored_sets
    }
}

/// The strategy in a few words, such as `learn, reversed`.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.algorithm.fmt(f)?;
        if self.reversed && self.algorithm == Algorithm::Learn {
            f.write_str(", reversed")?;
        }
        if self.used_simulation { f.write_str(", with simulation") } else { Ok(()) }
    }
}
