//! The automaton that a certificate speaks of.

use nerode_core::Nfa;

use crate::sets::{Coverage, Sets};

/// An NFA without epsilon moves, with a simulation on it that has been checked or is being checked.
#[derive(Clone, Copy)]
pub(crate) struct Ordered<'a> {
    pub(crate) nfa: &'a Nfa,
    pub(crate) above: Option<&'a Sets>,
}

impl<'a> Ordered<'a> {
    pub(crate) fn coverage(self) -> Coverage<'a> {
        Coverage::new(self.nfa.state_count(), self.above)
    }

    pub(crate) fn initial(self) -> Vec<u32> {
        self.nfa.initial_states().iter().map(|state| state.get()).collect()
    }
}
