//! The options of minimization.

use nerode_core::Budget;

nerode_core::named_enum! {
    /// A way to minimize a DFA of n states, k letters and m moves. All give the same result.
    #[derive(Default)]
    pub enum Algorithm {
        /// The fastest: hashed rounds while they pay, then [`Refinement`](Self::Refinement). O(m log n).
        #[default]
        Auto = "auto",
        /// Partition refinement for partial DFAs, after Valmari and Lehtinen. O(m log n).
        Refinement = "refinement",
    }
}

/// The options of [`minimize_with`](crate::minimize_with).
#[derive(Clone, Debug, Default)]
pub struct Config {
    pub(crate) algorithm: Algorithm,
    pub(crate) budget: Budget,
}

impl Config {
    /// The default algorithm, without limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the algorithm. The default is [`Algorithm::Auto`].
    #[must_use]
    pub fn algorithm(mut self, algorithm: Algorithm) -> Self {
        self.algorithm = algorithm;
        self
    }

    /// Sets the limits. By default there are none.
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }
}
