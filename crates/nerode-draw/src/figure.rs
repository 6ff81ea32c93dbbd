//! An automaton with the names under which to show it.

use std::borrow::Cow;

use nerode_core::{AutomatonRef, LetterId, Nfa, StateId};
use nerode_letters::Letters;

/// An automaton as people should see it. It displays as a transition table, and [`svg`](Self::svg) draws it.
pub struct Figure<'a> {
    pub(crate) nfa: Cow<'a, Nfa>,
    pub(crate) letters: Letters,
    pub(crate) state_name: Box<dyn Fn(StateId) -> String + 'a>,
    pub(crate) outputs: Outputs<'a>,
}

/// Where a figure has outputs, and their texts.
pub(crate) enum Outputs<'a> {
    None,
    OnStates(Box<dyn Fn(StateId) -> Option<String> + 'a>),
    OnMoves(Box<dyn Fn(StateId, LetterId) -> Option<String> + 'a>),
}

impl<'a> Figure<'a> {
    /// An `&Nfa` or a `&Dfa`, with its states numbered.
    pub fn new(automaton: impl Into<AutomatonRef<'a>>) -> Self {
        Self::of(match automaton.into() {
            AutomatonRef::Nfa(nfa) => Cow::Borrowed(nfa),
            AutomatonRef::Dfa(dfa) => Cow::Owned(dfa.into()),
        })
    }

    pub(crate) fn of(nfa: Cow<'a, Nfa>) -> Self {
        let letters = nfa.alphabet().clone().into();
        Self { letters, nfa, state_name: Box::new(|state| state.to_string()), outputs: Outputs::None }
    }

    pub(crate) fn state_output(&self, state: StateId) -> Option<String> {
        if let Outputs::OnStates(output) = &self.outputs { output(state) } else { None }
    }

    pub(crate) fn move_output(&self, state: StateId, letter: LetterId) -> Option<String> {
        if let Outputs::OnMoves(output) = &self.outputs { output(state, letter) } else { None }
    }

    /// Shows tuples as these letters spell them. Letters of another alphabet are ignored.
    #[must_use]
    pub fn letters(mut self, letters: &Letters) -> Self {
        if letters.alphabet() == self.nfa.alphabet() {
            self.letters = letters.clone();
        }
        self
    }

    /// Names the states.
    #[must_use]
    pub fn state_names(mut self, name: impl Fn(StateId) -> String + 'a) -> Self {
        self.state_name = Box::new(name);
        self
    }
}

impl From<Nfa> for Figure<'_> {
    fn from(nfa: Nfa) -> Self {
        Self::of(Cow::Owned(nfa))
    }
}

impl std::fmt::Debug for Figure<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Figure").field("nfa", &self.nfa).finish_non_exhaustive()
    }
}
