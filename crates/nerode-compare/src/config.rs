//! The options of a comparison.

use nerode_core::Budget;

nerode_core::named_enum! {
    /// A way to compare two languages. All give the same answer, though not always the same witness.
    #[derive(Default)]
    pub enum Algorithm {
        /// Lets the others take turns until one finishes, and computes simulations only for hard inputs.
        #[default]
        Auto = "auto",
        /// Antichains from the initial states, up to forward simulation.
        Antichain = "antichain",
        /// Antichains from the accepting states, up to backward simulation.
        BackwardAntichain = "backward-antichain",
        /// Antichains from the initial states, on sets that are shrunk as far as learnt suffixes allow. Far ahead on
        /// large structured automata. A shortest witness is left to `Antichain`.
        ShrinkingAntichain = "shrinking-antichain",
        /// Bisimulation up to congruence.
        Hkc = "hkc",
        /// Bisimulation up to equivalence. Nearly linear on DFAs; on NFAs it may visit every subset.
        HopcroftKarp = "hopcroft-karp",
    }
}

/// Options for the functions whose names end in `_with`.
#[derive(Clone, Debug, Default)]
pub struct Config {
    pub(crate) algorithm: Algorithm,
    pub(crate) shortest: bool,
    pub(crate) budget: Budget,
}

impl Config {
    /// The automatic choice, with any witness and without limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Selects the algorithm.
    #[must_use]
    pub fn algorithm(mut self, algorithm: Algorithm) -> Self {
        self.algorithm = algorithm;
        self
    }

    /// Asks for a witness of the least length. The search is then breadth first, which can be much slower.
    #[must_use]
    pub fn shortest(mut self, shortest: bool) -> Self {
        self.shortest = shortest;
        self
    }

    /// Sets the limits. The limit on states counts the pairs that one search keeps.
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }
}
