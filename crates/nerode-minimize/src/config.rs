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
        /// Hopcroft's refinement by a worklist of blocks and letters. O(k n log n).
        Hopcroft = "hopcroft",
        /// Aho, Sethi and Ullman's: splits one block at a time. O(k n²).
        AhoSethiUllman = "aho-sethi-ullman",
        /// Splits all blocks by one block and letter at a time, without a worklist. O(k n³).
        ImprovedClasses = "improved-classes",
        /// Moore's and Wood's: tells pairs of states apart by ever longer words. O(k n³).
        Layerwise = "layerwise",
        /// Tells pairs of states apart in any order. O(k n³).
        Unordered = "unordered",
        /// Tells one state apart from all others by one letter at a time. O(k n³).
        ImprovedPairs = "improved-pairs",
        /// Hopcroft and Ullman's table filling, with a list of dependent pairs for each pair. O(k n²).
        HopcroftUllman = "hopcroft-ullman",
        /// Tests each pair of states by itself and remembers the answers. O(k n⁴).
        Pointwise = "pointwise",
        /// Merges equivalent states as it finds them, like [`Incremental`](crate::Incremental). O(k n⁴).
        FromBelow = "from-below",
        /// Brzozowski's: reverses and determinizes twice. Exponential.
        Brzozowski = "brzozowski",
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
