//! Reflexive and transitive relations on states.

use nerode_core::StateId;
use nerode_core::internal::{Rows, bits};

use crate::Partition;

/// A reflexive and transitive relation on the states of an automaton.
///
/// Methods that take a state panic if the automaton does not have it.
#[derive(Clone, Debug)]
pub struct Preorder {
    pub(crate) rows: Rows<u64>,
}

impl Preorder {
    /// Whether `lower` is below or equivalent to `upper`.
    pub fn is_below(&self, lower: StateId, upper: StateId) -> bool {
        bits::contains(&self.rows[lower.index()], upper.get())
    }

    /// The states that `state` is below, itself included, in order.
    pub fn above(&self, state: StateId) -> impl Iterator<Item = StateId> {
        bits::ones(&self.rows[state.index()]).map(StateId::new)
    }

    /// The number of related pairs, with each state related to itself.
    pub fn pair_count(&self) -> u64 {
        bits::count(self.rows.items()) as u64
    }

    /// The classes of states that are below each other.
    pub fn equivalence(&self) -> Partition {
        let first = |state| self.above(state).find(|&other| self.is_below(other, state)).unwrap_or(state).get();
        Partition::from_labels((0..self.rows.len() as u32).map(StateId::new).map(first).collect(), self.rows.len())
    }

    /// The bytes on the heap.
    pub fn memory_usage(&self) -> usize {
        self.rows.memory_usage()
    }
}
