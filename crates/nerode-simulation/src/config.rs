//! The options of reduction and of the preorders behind it.

use nerode_core::{Budget, Error};

nerode_core::named_enum! {
    /// A way to shrink an NFA. All keep the language, drop useless states and add no state.
    #[derive(Default)]
    pub enum Method {
        /// Repeats all the other rules until nothing shrinks. Never adds moves.
        #[default]
        Auto = "auto",
        /// Merges states that are forward bisimilar.
        RightEquivalence = "right-equivalence",
        /// Merges states that are backward bisimilar.
        LeftEquivalence = "left-equivalence",
        /// Merges forward and backward bisimilar states in turn.
        Equivalences = "equivalences",
        /// Merges states that are below each other, and deletes those below another in both directions.
        Preorders = "preorders",
        /// Adds redundant moves so that more states merge by preorders. The result may have more moves.
        Saturation = "saturation",
        /// Merges each state into a set of states whose languages add up to its own. The result may have more moves.
        Unions = "unions",
        /// Deletes moves that a better move makes redundant.
        Prune = "prune",
    }
}

nerode_core::named_enum! {
    /// A preorder that implies inclusion between the languages of states, for n states and m moves.
    #[derive(Default)]
    pub enum Relation {
        /// The greatest simulation, or first-order preorder, by the fastest algorithm.
        #[default]
        Simulation = "simulation",
        /// The same preorder by matrix products. O(m n³).
        SimulationMatrices = "simulation-matrices",
        /// The same preorder by counters. O(m n) time and memory.
        SimulationCounters = "simulation-counters",
        /// Simulation of a state by up to k states at once. Exponential in the order k.
        HigherOrder = "higher-order",
        /// Inclusion itself, by a subset construction. Exponential.
        Exact = "exact",
    }
}

impl Relation {
    pub(crate) fn is_simulation(self) -> bool {
        matches!(self, Self::Simulation | Self::SimulationMatrices | Self::SimulationCounters)
    }
}

/// The options of [`reduce_with`](crate::reduce_with) and [`preorder`](fn@crate::preorder).
#[derive(Clone, Debug)]
pub struct Config {
    pub(crate) method: Method,
    pub(crate) relation: Relation,
    pub(crate) order: usize,
    pub(crate) budget: Budget,
}

impl Default for Config {
    fn default() -> Self {
        Self { method: Method::default(), relation: Relation::default(), order: 2, budget: Budget::new() }
    }
}

impl Config {
    /// The default method and relation, without limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the rules that reduction applies. The default is [`Method::Auto`].
    #[must_use]
    pub fn method(mut self, method: Method) -> Self {
        self.method = method;
        self
    }

    /// Chooses the preorder. The default is [`Relation::Simulation`]. The three equivalence methods use none.
    #[must_use]
    pub fn relation(mut self, relation: Relation) -> Self {
        self.relation = relation;
        self
    }

    /// Sets the order k of [`Relation::HigherOrder`], which must be at least 1. The default is 2.
    #[must_use]
    pub fn order(mut self, order: usize) -> Self {
        self.order = order;
        self
    }

    /// Sets the limits. By default there are none. The limit on states bounds the sets of states that
    /// [`Relation::HigherOrder`] and [`Relation::Exact`] explore.
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        if self.order == 0 { Err(Error::invalid_argument("order", "it must be at least 1")) } else { Ok(()) }
    }
}
