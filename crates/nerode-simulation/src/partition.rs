//! Equivalence relations on states.

use nerode_core::{Nfa, StateId};

/// The states of an automaton, grouped into classes. Classes are numbered in the order of their first members.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partition {
    class_of: Vec<u32>,
    class_count: usize,
}

impl Partition {
    /// Groups states by their labels, which are below `label_count`.
    pub(crate) fn from_labels(mut labels: Vec<u32>, label_count: usize) -> Self {
        let (mut class_with_label, mut class_count) = (vec![u32::MAX; label_count], 0);
        for label in &mut labels {
            let class = &mut class_with_label[*label as usize];
            if *class == u32::MAX {
                *class = class_count as u32;
                class_count += 1;
            }
            *label = *class;
        }
        Self { class_of: labels, class_count }
    }

    /// The number of classes.
    pub fn class_count(&self) -> usize {
        self.class_count
    }

    /// The class of a state, which is its number in the [`quotient`](Self::quotient).
    ///
    /// # Panics
    /// If the automaton does not have the state.
    #[inline]
    pub fn class_of(&self, state: StateId) -> StateId {
        StateId::new(self.class_of[state.index()])
    }

    /// The automaton with each class merged into one state, which has the moves of all its members.
    /// For the automaton that the partition came from, the language stays the same.
    ///
    /// # Panics
    /// If `nfa` has another number of states than the partition.
    pub fn quotient(&self, nfa: &Nfa) -> Nfa {
        assert_eq!(nfa.state_count(), self.class_of.len(), "the partition is of another automaton");
        if self.class_count == nfa.state_count() {
            return nfa.clone();
        }
        nfa.map_states(self.class_count, |state| Some(self.class_of(state)))
    }
}
