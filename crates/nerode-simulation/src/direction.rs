//! Which way a relation looks from a state.

use std::borrow::Cow;

use nerode_core::{Edge, Nfa, StateId};

nerode_core::named_enum! {
    /// Which side of a state a relation compares.
    pub enum Direction {
        /// The moves out of a state and whether it accepts: its right language.
        Forward = "forward",
        /// The moves into a state and whether it is initial: its left language.
        Backward = "backward",
    }
}

impl Direction {
    /// The automaton whose forward relations are this direction's relations of `nfa`.
    pub(crate) fn orient(self, nfa: &Nfa) -> Cow<'_, Nfa> {
        match self {
            Self::Forward => Cow::Borrowed(nfa),
            Self::Backward => Cow::Owned(nfa.reverse()),
        }
    }
}

/// The moves of a state, with epsilon as one more letter.
pub(crate) fn moves(nfa: &Nfa, state: StateId) -> impl Iterator<Item = Edge> {
    let epsilon = nfa.epsilon_successors(state).iter().map(|&target| Edge::new(nfa.alphabet().len() as u32, target));
    nfa.edges(state).iter().copied().chain(epsilon)
}
