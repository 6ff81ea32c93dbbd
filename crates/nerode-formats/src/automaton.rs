//! One view of NFAs and DFAs, so that a DFA is written without being converted.

use nerode_core::{Alphabet, Dfa, Edge, Nfa, StateId, StateSet};

/// A borrowed automaton of either kind. `&Nfa` and `&Dfa` convert into it.
#[derive(Clone, Copy, Debug)]
pub enum AutomatonRef<'a> {
    /// A nondeterministic automaton.
    Nfa(&'a Nfa),
    /// A deterministic automaton.
    Dfa(&'a Dfa),
}

impl<'a> From<&'a Nfa> for AutomatonRef<'a> {
    fn from(nfa: &'a Nfa) -> Self {
        Self::Nfa(nfa)
    }
}

impl<'a> From<&'a Dfa> for AutomatonRef<'a> {
    fn from(dfa: &'a Dfa) -> Self {
        Self::Dfa(dfa)
    }
}

impl<'a> AutomatonRef<'a> {
    pub(crate) fn alphabet(self) -> &'a Alphabet {
        match self {
            Self::Nfa(nfa) => nfa.alphabet(),
            Self::Dfa(dfa) => dfa.alphabet(),
        }
    }

    pub(crate) fn accepting(self) -> &'a StateSet {
        match self {
            Self::Nfa(nfa) => nfa.accepting_states(),
            Self::Dfa(dfa) => dfa.accepting_states(),
        }
    }

    pub(crate) fn state_count(self) -> usize {
        self.accepting().universe()
    }

    pub(crate) fn states(self) -> impl Iterator<Item = StateId> + Clone + use<> {
        (0..self.state_count() as u32).map(StateId::new)
    }

    pub(crate) fn initial(self) -> Vec<StateId> {
        match self {
            Self::Nfa(nfa) => nfa.initial_states().to_vec(),
            Self::Dfa(dfa) => vec![dfa.start()],
        }
    }

    /// Calls `visit` with each move out of `state`, ordered by letter and then target.
    #[inline]
    pub(crate) fn for_edges(self, state: StateId, visit: impl FnMut(Edge)) {
        match self {
            Self::Nfa(nfa) => nfa.edges(state).iter().copied().for_each(visit),
            Self::Dfa(dfa) => dfa.edges(state).for_each(visit),
        }
    }

    pub(crate) fn epsilon_count(self) -> usize {
        match self {
            Self::Nfa(nfa) => nfa.epsilon_count(),
            Self::Dfa(_) => 0,
        }
    }

    /// For each letter, whether some move reads it.
    pub(crate) fn used_letters(self) -> Vec<bool> {
        let mut used = vec![false; self.alphabet().len()];
        let mut unseen = used.len();
        for state in self.states() {
            if unseen == 0 {
                break;
            }
            self.for_edges(state, |edge| {
                unseen -= usize::from(!std::mem::replace(&mut used[edge.letter.index()], true))
            });
        }
        used
    }
}
