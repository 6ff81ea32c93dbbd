//! The options of a canonization.

use nerode_core::Budget;

use crate::otf::{Threshold, ThresholdSource};

nerode_core::named_enum! {
    /// A way from an NFA to its minimal DFA. All give the same result.
    #[derive(Default)]
    pub enum Algorithm {
        /// Races the subset construction and learning, in both directions, with `Residual`. Favours whichever is gaining.
        #[default]
        Auto = "auto",
        /// The subset construction, then minimization. Best when the subset automaton is small or the answer is huge.
        Subset = "subset",
        /// Reverse and determinize, twice. Best when the reversed automaton has few subsets.
        Brzozowski = "brzozowski",
        /// The subset construction, minimizing on the fly.
        Otf = "otf",
        /// Brzozowski's algorithm, minimizing on the fly in its first pass.
        BrzozowskiOtf = "brzozowski-otf",
        /// Guesses the DFA and proves it right. Best when the answer is small and the subset automaton is not.
        Learn = "learn",
        /// Finds the subsets of the reversal that are no unions of others, and from them builds the answer directly.
        /// Best when those are few, however large the answer is.
        Residual = "residual",
    }
}

nerode_core::named_enum! {
    /// Whether to compute the simulation preorder, which shrinks subsets but takes quadratic time.
    #[derive(Default)]
    pub enum UseSimulation {
        /// When the input proves hard enough to pay for it.
        #[default]
        Auto = "auto",
        /// Before anything else.
        On = "on",
        /// Never.
        Off = "off",
    }
}

/// Options for [`canonize_with`](crate::canonize_with).
#[derive(Clone, Debug, Default)]
pub struct Config {
    pub(crate) algorithm: Algorithm,
    pub(crate) simulation: UseSimulation,
    pub(crate) unify_ends: bool,
    pub(crate) threshold: ThresholdSource,
    pub(crate) budget: Budget,
}

impl Config {
    /// The automatic choice, without limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Selects the algorithm.
    #[must_use]
    pub fn algorithm(mut self, algorithm: Algorithm) -> Self {
        self.algorithm = algorithm;
        self
    }

    /// Says whether to use simulation.
    #[must_use]
    pub fn simulation(mut self, simulation: UseSimulation) -> Self {
        self.simulation = simulation;
        self
    }

    /// Says whether to start from [an NFA with one initial and one accepting state](nerode_simulation::unify_ends), in
    /// which more states are similar. The default is no. A certificate is always made without it.
    #[must_use]
    pub fn unify_ends(mut self, unify_ends: bool) -> Self {
        self.unify_ends = unify_ends;
        self
    }

    /// Sets when [`Algorithm::Otf`] and [`Algorithm::BrzozowskiOtf`] minimize. The default is an
    /// [`AdaptiveThreshold`](crate::otf::AdaptiveThreshold). Every run starts from a clone.
    #[must_use]
    pub fn threshold(mut self, threshold: impl Threshold + Clone + Send + Sync + 'static) -> Self {
        self.threshold = ThresholdSource::new(threshold);
        self
    }

    /// Sets the limits.
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// Whether it leaves the choice of an engine open.
    #[doc(hidden)]
    pub fn is_automatic(&self) -> bool {
        self.algorithm == Algorithm::Auto
    }
}
