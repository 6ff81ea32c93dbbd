//! What a picture shows: states, and one arrow for all the moves between two of them.

use std::collections::BTreeMap;

use nerode::LetterId;
use nerode::formats::Document;

use super::text::{Text, label};

pub(crate) struct Diagram {
    pub(super) states: Vec<State>,
    /// Between different states, ordered by source.
    pub(super) arrows: Vec<Arrow>,
}

pub(super) struct State {
    pub(super) name: Text,
    pub(super) is_initial: bool,
    pub(super) is_accepting: bool,
    /// The label of its moves to itself.
    pub(super) loop_label: Option<Text>,
}

pub(super) struct Arrow {
    pub(super) source: usize,
    pub(super) target: usize,
    pub(super) label: Text,
}

impl Diagram {
    pub(crate) fn new(document: &Document) -> Self {
        let nfa = document.nfa();
        let mut diagram = Self { states: Vec::new(), arrows: Vec::new() };
        for state in nfa.states() {
            let mut bundles: BTreeMap<_, (Vec<LetterId>, bool)> = BTreeMap::new();
            nfa.edges(state).iter().for_each(|edge| bundles.entry(edge.target).or_default().0.push(edge.letter));
            nfa.epsilon_successors(state).iter().for_each(|&target| bundles.entry(target).or_default().1 = true);
            let text = |(moves, has_epsilon): (Vec<_>, _)| Text::new(&label(document.letters(), &moves, has_epsilon));
            diagram.states.push(State {
                name: Text::new(&document.state_names().get(state)),
                is_initial: nfa.initial_states().binary_search(&state).is_ok(),
                is_accepting: nfa.is_accepting(state),
                loop_label: bundles.remove(&state).map(text),
            });
            for (target, bundle) in bundles {
                diagram.arrows.push(Arrow { source: state.index(), target: target.index(), label: text(bundle) });
            }
        }
        diagram
    }

    /// The arrows between different states.
    pub(crate) fn arrow_count(&self) -> usize {
        self.arrows.len()
    }

    pub(super) fn successors(&self, state: usize) -> impl Iterator<Item = usize> {
        let arrows = &self.arrows[self.arrows.partition_point(|arrow| arrow.source < state)..];
        arrows.iter().take_while(move |arrow| arrow.source == state).map(|arrow| arrow.target)
    }

    /// All states, the initial ones first.
    pub(super) fn roots(&self) -> impl Iterator<Item = usize> {
        (0..self.states.len()).filter(|&state| self.states[state].is_initial).chain(0..self.states.len())
    }
}
