//! The options of a determinization.

use nerode_core::Budget;

nerode_core::named_enum! {
    /// A determinization algorithm from van Glabbeek and Ploeger, "Five Determinisation Algorithms".
    #[derive(Default)]
    pub enum Algorithm {
        /// The subset construction: a DFA state is a set of NFA states.
        #[default]
        Subset = "subset",
        /// The subset construction with each set reduced to its maximal states under simulation.
        /// Implies [`Quotient::Simulation`].
        SubsetCompress = "subset-compress",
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

    /// Sets the limits.
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }
}
