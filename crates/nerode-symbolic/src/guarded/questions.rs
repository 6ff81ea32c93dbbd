//! What can be told of guarded edges without determinizing.

use nerode_core::support::Meter;
use nerode_core::{Budget, Edge, Error, Phase, StateId};

use super::{GuardedNfa, Logic};
use crate::Assignment;
use crate::diagram::Link;

impl GuardedNfa {
    /// Whether a word is accepted.
    pub fn accepts(&self, word: &[Assignment]) -> bool {
        let nfa = self.skeleton();
        let mut states = nfa.epsilon_closure(nfa.initial_states().iter().copied());
        for letter in word {
            let edges = states.iter().flat_map(|&state| nfa.edges(state));
            let taken = edges.filter(|edge| self.guard(edge.letter).holds(letter));
            states = nfa.epsilon_closure(taken.map(|edge| edge.target).collect::<Vec<_>>());
        }
        states.iter().any(|&state| nfa.is_accepting(state))
    }

    /// The least of the shortest accepted words.
    pub fn shortest_word(&self) -> Option<Vec<Assignment>> {
        let nfa = self.skeleton();
        let mut distances = nfa.distances_to_acceptance();
        let length = nfa.initial_states().iter().filter_map(|state| distances[state.index()]).min()?;
        let (mut word, mut pending) = (Vec::new(), nfa.initial_states().to_vec());
        for left in (1..=length).rev() {
            let mut edges: Vec<Edge> = Vec::new();
            while let Some(state) = pending.pop() {
                // Taking the distance marks the state as seen.
                if distances[state.index()].take_if(|distance| *distance == left).is_some() {
                    pending.extend(nfa.epsilon_successors(state));
                    edges.extend(nfa.edges(state).iter().filter(|e| distances[e.target.index()] == Some(left - 1)));
                }
            }
            let letters = edges.iter().filter_map(|edge| self.guard(edge.letter).least());
            let letter = letters.min_by(|a, b| a.ones().iter().rev().cmp(b.ones().iter().rev()))?;
            pending.extend(edges.iter().filter(|edge| self.guard(edge.letter).holds(&letter)).map(|edge| edge.target));
            word.push(letter);
        }
        Some(word)
    }

    /// A state at which the automaton has a choice: a second start, an epsilon move, or two targets for a letter.
    pub fn first_choice(&self, budget: &Budget) -> Result<Option<StateId>, Error> {
        let nfa = self.skeleton();
        if let Some(state) = nfa.initial_states().get(1).copied().or(nfa.epsilon_moves().next().map(|ends| ends.0)) {
            return Ok(Some(state));
        }
        self.merged(budget)?.find_state(budget, |guards, logic, meter| {
            let mut covered = Link::FALSE;
            for guard in guards {
                if logic.and(covered, guard, meter)? != Link::FALSE {
                    return Ok(true);
                }
                covered = logic.or(covered, guard, meter)?;
            }
            Ok(false)
        })
    }

    /// Whether every state has a move on every letter.
    pub fn is_complete(&self, budget: &Budget) -> Result<bool, Error> {
        Ok(self.find_state(budget, |guards, logic, meter| Ok(logic.any(guards, meter)? != Link::TRUE))?.is_none())
    }

    /// The first state of whose guards `holds` is true.
    fn find_state(
        &self,
        budget: &Budget,
        holds: fn(Vec<Link>, &mut Logic, &mut Meter) -> Result<bool, Error>,
    ) -> Result<Option<StateId>, Error> {
        let (meter, mut logic) = (&mut Meter::new(budget, Phase::Prepare), Logic::default());
        let guards = logic.copy(&self.diagrams, &self.guards, meter)?;
        for state in self.skeleton.states() {
            let own = self.skeleton.edges(state).iter().map(|edge| guards[edge.letter.index()]).collect();
            meter.tick(16)?;
            if holds(own, &mut logic, meter)? {
                return Ok(Some(state));
            }
        }
        Ok(None)
    }
}
