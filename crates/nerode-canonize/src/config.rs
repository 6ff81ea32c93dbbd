//! The options of a canonization.

use nerode_core::Budget;

nerode_core::named_enum! {
    /// A way from an NFA to its minimal DFA. All give the same result.
    #[derive(Default)]
    pub enum Algorithm {
        /// The subset construction, then minimization. Best when the subset automaton is small or the answer is huge.
        #[default]
        Subset = "subset",
        /// Reverse and determinize, twice. Best when the reversed automaton has few subsets.
        Brzozowski = "brzozowski",
    }
}

/// Options for [`canonize_with`](crate::canonize_with).
#[derive(Clone, Debug, Default)]
pub struct Config {
    pub(crate) algorithm: Algorithm,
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

    /// Sets the limits.
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }
}
