//! Automata that are given by a rule for their moves.

use std::hash::Hash;

use nerode_core::support::{HashNumbering, Meter, Product, Rows};
use nerode_core::{Alphabet, Budget, Dfa, Edge, Error, LetterId, Moore, Nfa, Phase, StateId, StateSet};

use crate::error::Result;

/// The states that a rule reaches, numbered breadth first. Which accept is decided afterwards, from their keys.
pub(crate) struct Explored<K> {
    keys: Vec<K>,
    initial: Vec<StateId>,
    edges: Rows<Edge>,
}

impl<K: Clone + Eq + Hash> Explored<K> {
    /// Asks `successors` about each key and each of the first `letters` letters. A key holds up to `heap_bytes`.
    pub(crate) fn new<I: IntoIterator<Item = K>>(
        starts: impl IntoIterator<Item = K>,
        letters: usize,
        heap_bytes: usize,
        budget: &Budget,
        mut successors: impl FnMut(&K, usize) -> I,
    ) -> Result<Self> {
        let (mut meter, numbering) = (Meter::new(budget, Phase::Generate), HashNumbering::new(heap_bytes));
        let (found, keys) = Product::explore_with(&mut meter, numbering, starts, |key, explorer| {
            for letter in 0..letters {
                explorer.meter.tick(4 + heap_bytes / 8)?;
                for target in successors(&key, letter) {
                    explorer.add_move(LetterId::new(letter as u32), target)?;
                }
            }
            Ok::<_, Error>(false)
        })?;
        Ok(Self { keys, initial: found.initial, edges: found.edges })
    }

    pub(crate) fn keys(&self) -> &[K] {
        &self.keys
    }

    pub(crate) fn into_nfa(self, alphabet: Alphabet, accepts: impl FnMut(&K) -> bool) -> Nfa {
        Nfa::from_rows(alphabet, self.initial, self.keys.iter().map(accepts).collect(), self.edges)
    }

    /// For a rule under which all paths for one string that end in an output agree on it.
    pub(crate) fn into_labelled(
        self,
        alphabet: Alphabet,
        output: impl FnMut(&K) -> Option<i64>,
    ) -> (Nfa, Vec<Option<i64>>) {
        let outputs: Vec<_> = self.keys.iter().map(output).collect();
        (Nfa::from_rows(alphabet, self.initial, outputs.iter().map(Option::is_some).collect(), self.edges), outputs)
    }

    /// For a rule with one start and at most one successor.
    pub(crate) fn into_moore(self, alphabet: Alphabet, output: impl FnMut(&K) -> Option<i64>) -> Result<Moore<i64>> {
        let outputs: Vec<_> = self.keys.iter().map(output).collect();
        let accepting: StateSet = outputs.iter().map(Option::is_some).collect();
        let dfa = Dfa::from_rows(alphabet, StateId::new(0), accepting, self.edges)?;
        Ok(Moore::from_dfa(dfa, |state| outputs[state.index()].unwrap_or_default()))
    }
}
