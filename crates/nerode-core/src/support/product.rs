//! The breadth-first loop that builds an automaton from a rule for its moves, such as that of a product.
//!
//! Subset constructions, and searches that keep no moves, have loops of their own.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::{Meter, Rows};
use crate::{Edge, Error, LetterId, StateId, StateSet};

/// The reachable part of a product, numbered breadth first. A state is known by a key, such as a pair of states.
pub struct Product {
    /// The numbers of the starting keys.
    pub initial: Vec<StateId>,
    /// The states that accept.
    pub accepting: StateSet,
    /// The moves of each state, in the order in which they were given.
    pub edges: Rows<Edge>,
}

/// A table from keys to states.
pub trait Numbering<K> {
    /// The state of a key. A new key gets `next`, and its entry is charged to `meter`.
    fn number(&mut self, key: &K, next: StateId, meter: &mut Meter) -> Result<StateId, Error>;
}

/// The [`Numbering`] for any key that can be hashed.
pub struct HashNumbering<K> {
    numbers: FxHashMap<K, StateId>,
    heap_bytes: usize,
}

impl<K> HashNumbering<K> {
    /// For keys that each own up to `heap_bytes` on the heap.
    pub fn new(heap_bytes: usize) -> Self {
        Self { numbers: FxHashMap::default(), heap_bytes }
    }
}

impl<K: Clone + Eq + Hash> Numbering<K> for HashNumbering<K> {
    #[inline]
    fn number(&mut self, key: &K, next: StateId, meter: &mut Meter) -> Result<StateId, Error> {
        meter.tick(8 + self.heap_bytes / 8)?;
        if let Some(&state) = self.numbers.get(key) {
            return Ok(state);
        }
        // The table may have just doubled while its old half is still there, and the explorer has a copy of the key.
        meter.charge(4 * size_of::<(K, StateId)>() + 2 * self.heap_bytes)?;
        self.numbers.insert(key.clone(), next);
        Ok(next)
    }
}

/// Numbers the keys of a product as they are found, and collects the moves of the key at hand.
pub struct Explorer<'a, K, N = HashNumbering<K>> {
    /// The account that the product is charged to.
    pub meter: &'a mut Meter,
    numbering: N,
    keys: Vec<K>,
    row: Vec<Edge>,
}

impl<K, N: Numbering<K>> Explorer<'_, K, N> {
    #[inline]
    fn number(&mut self, key: K) -> Result<StateId, Error> {
        let next = StateId::new(self.keys.len() as u32);
        let state = self.numbering.number(&key, next, self.meter)?;
        if state == next {
            self.meter.set_states(self.keys.len() + 1)?;
            self.meter.reserve(&mut self.keys, 1)?;
            self.keys.push(key);
        }
        Ok(state)
    }

    /// Gives the key at hand a move.
    #[inline]
    pub fn add_move(&mut self, letter: LetterId, target: K) -> Result<(), Error> {
        let target = self.number(target)?;
        self.meter.reserve(&mut self.row, 1)?;
        self.row.push(Edge { letter, target });
        Ok(())
    }
}

impl Product {
    /// Calls `expand` once for each key reachable from `starts`. It adds the moves and tells whether the key accepts.
    pub fn explore<K: Copy + Eq + Hash>(
        meter: &mut Meter,
        starts: impl IntoIterator<Item = K>,
        expand: impl FnMut(K, &mut Explorer<'_, K>) -> Result<bool, Error>,
    ) -> Result<Self, Error> {
        Ok(Self::explore_with(meter, HashNumbering::new(0), starts, expand)?.0)
    }

    /// Like [`explore`](Self::explore), for any keys, table and error. It also gives the key of each state.
    pub fn explore_with<K: Clone, N: Numbering<K>, E: From<Error>>(
        meter: &mut Meter,
        numbering: N,
        starts: impl IntoIterator<Item = K>,
        mut expand: impl FnMut(K, &mut Explorer<'_, K, N>) -> Result<bool, E>,
    ) -> Result<(Self, Vec<K>), E> {
        let mut explorer = Explorer { meter, numbering, keys: Vec::new(), row: Vec::new() };
        let initial = starts.into_iter().map(|key| explorer.number(key)).collect::<Result<_, _>>()?;
        let (mut accepting, mut edges) = (StateSet::default(), Rows::default());
        while let Some(key) = explorer.keys.get(edges.len()).cloned() {
            explorer.row.clear();
            accepting.push(expand(key, &mut explorer)?);
            edges.push_charged(&explorer.row, explorer.meter)?;
        }
        Ok((Self { initial, accepting, edges }, explorer.keys))
    }
}
