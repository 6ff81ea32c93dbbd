//! Questions about the words of a language: the shortest, all in order, some at random, how many, and whether finitely many.

mod count;
mod listing;
mod number;
mod sample;

use std::collections::VecDeque;

pub use listing::{LetterWords, Words};
pub use number::WordCount;
pub use sample::RandomWords;

use crate::support::Rows;
use crate::{Dfa, Edge, Nfa, StateId};

impl Nfa {
    /// The first of the shortest accepted words in the alphabet's order, or `None` for the empty language.
    /// Takes linear time.
    pub fn shortest_word(&self) -> Option<Vec<&str>> {
        let mut distance = self.distances_to_acceptance();
        let length = self.initial_states().iter().filter_map(|state| distance[state.index()]).min()?;
        let (mut word, mut pending) = (Vec::new(), self.initial_states().to_vec());
        for left in (1..=length).rev() {
            let mut moves: Vec<Edge> = Vec::new();
            while let Some(state) = pending.pop() {
                // Taking the distance marks the state as seen.
                if distance[state.index()].take_if(|distance| *distance == left).is_some() {
                    pending.extend(self.epsilon_successors(state));
                    moves.extend(self.edges(state).iter().filter(|e| distance[e.target.index()] == Some(left - 1)));
                }
            }
            let letter = moves.iter().map(|edge| edge.letter).min()?;
            pending.extend(moves.iter().filter(|edge| edge.letter == letter).map(|edge| edge.target));
            word.push(self.alphabet().word_name(letter));
        }
        Some(word)
    }

    /// For each state, the length of the shortest word that it accepts.
    #[doc(hidden)]
    pub fn distances_to_acceptance(&self) -> Vec<Option<u32>> {
        let reversed = self.reverse();
        let mut distance = vec![None; self.state_count()];
        let mut queue: VecDeque<_> = self.accepting_states().iter().map(|state| (state, 0)).collect();
        while let Some((state, length)) = queue.pop_front() {
            if distance[state.index()].is_none() {
                distance[state.index()] = Some(length);
                reversed.epsilon_successors(state).iter().for_each(|&source| queue.push_front((source, length)));
                queue.extend(reversed.edges(state).iter().map(|edge| (edge.target, length + 1)));
            }
        }
        distance
    }

    /// Whether the automaton accepts finitely many words. Takes linear time.
    pub fn is_finite(&self) -> bool {
        // With the epsilon cycles merged, every cycle that is left reads a letter.
        let nfa = self.trim().merge_epsilon_cycles();
        let arcs = || nfa.transitions().map(|t| (t.source, t.target)).chain(nfa.epsilon_moves());
        let sources = Rows::group(nfa.state_count(), || arcs().map(|(source, target)| (target.index(), source)));
        let out_degree = |state| nfa.edges(state).len() + nfa.epsilon_successors(state).len();
        let mut moves_left: Vec<_> = nfa.states().map(out_degree).collect();
        let mut peeled: Vec<StateId> = nfa.states().filter(|state| moves_left[state.index()] == 0).collect();
        while let Some(state) = peeled.pop() {
            for &source in &sources[state.index()] {
                moves_left[source.index()] -= 1;
                peeled.extend((moves_left[source.index()] == 0).then_some(source));
            }
        }
        moves_left.iter().all(|&moves| moves == 0)
    }
}

impl Dfa {
    /// The first of the shortest accepted words in the alphabet's order, or `None` for the empty language.
    pub fn shortest_word(&self) -> Option<Vec<&str>> {
        let own_name = |name| Some(self.alphabet().word_name(self.alphabet().find(name)?));
        Nfa::from(self).shortest_word()?.into_iter().map(own_name).collect()
    }

    /// Whether the automaton accepts finitely many words.
    pub fn is_finite(&self) -> bool {
        Nfa::from(self).is_finite()
    }
}
