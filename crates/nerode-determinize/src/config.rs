//! The options of a determinization.

use nerode_core::Budget;

use crate::{Store, SuccessorMethod};

nerode_core::named_enum! {
    /// A determinization algorithm from van Glabbeek and Ploeger, "Five Determinisation Algorithms".
    ///
    /// On one NFA, their results are ordered by size: `CloseExact` ≤ `Close` = `TranssetCompress` ≤ `Transset` and
    /// `SubsetCompress` ≤ `Subset`. Only those of `Subset` and `Transset` depend on the [`Quotient`].
    #[derive(Default)]
    pub enum Algorithm {
        /// The subset construction: a DFA state is a set of NFA states.
        #[default]
        Subset = "subset",
        /// A DFA state is the set of moves that leave a set of NFA states, so sets with the same moves are one state.
        Transset = "transset",
        /// The subset construction with each set enlarged by all the states that it simulates.
        Close = "close",
        /// The subset construction with each set enlarged by all the states whose words it accepts. Gives the minimal
        /// DFA, and can take exponential time even when that is small.
        CloseExact = "close-exact",
        /// The subset construction with each set reduced to its maximal states under simulation.
        SubsetCompress = "subset-compress",
        /// Sets of moves, reduced to the maximal ones under simulation. Gives the DFA of `close`, much faster.
        TranssetCompress = "transset-compress",
    }
}

nerode_core::named_enum! {
    /// Which states of the NFA are merged before it is determinized.
    #[derive(Default)]
    pub enum Quotient {
        /// None. Only states that are on no accepting path are dropped, so the result is the textbook one.
        None = "none",
        /// Bisimilar states. Cheap, and often a large gain.
        #[default]
        Bisimulation = "bisimulation",
        /// States that simulate each other. Merges more, at quadratic cost.
        Simulation = "simulation",
    }
}

/// Options for [`determinize_with`](crate::determinize_with).
#[derive(Clone, Debug, Default)]
pub struct Config {
    pub(crate) algorithm: Algorithm,
    pub(crate) quotient: Quotient,
    pub(crate) successors: SuccessorMethod,
    pub(crate) store: Store,
    pub(crate) budget: Budget,
}

impl Config {
    /// The subset construction on the bisimulation quotient, without limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Selects the algorithm.
    #[must_use]
    pub fn algorithm(mut self, algorithm: Algorithm) -> Self {
        self.algorithm = algorithm;
        self
    }

    /// Selects the states that are merged first.
    #[must_use]
    pub fn quotient(mut self, quotient: Quotient) -> Self {
        self.quotient = quotient;
        self
    }

    /// Selects how successors are computed. The result stays the same. Only the default uses several threads.
    #[must_use]
    pub fn successors(mut self, method: SuccessorMethod) -> Self {
        self.successors = method;
        self
    }

    /// Selects how sets are stored and found. The result stays the same. Only the default uses several threads.
    #[must_use]
    pub fn store(mut self, store: Store) -> Self {
        self.store = store;
        self
    }

    /// Sets the limits.
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }
}
