//! The one loop behind every product of two automata.

use rustc_hash::FxHashMap;

use super::{Meter, Rows};
use crate::{Edge, Error, LetterId, StateId, StateSet};

/// A state of each operand, in whatever numbering the product uses.
pub type Pair = (u32, u32);

/// A pair in the list, and in a hash table that has just doubled while its old half is still there.
const BYTES_PER_PAIR: usize = 56;

/// The reachable part of a product, numbered breadth first.
pub struct Product {
    /// The numbers of the starting pairs.
    pub initial: Vec<StateId>,
    /// The pairs that accept.
    pub accepting: StateSet,
    /// The moves of each pair, in the order in which they were given.
    pub edges: Rows<Edge>,
}

/// Numbers the pairs of a product as they are found, and collects the moves of the pair at hand.
pub struct Explorer<'a> {
    /// The account that the product is charged to.
    pub meter: &'a mut Meter,
    numbers: FxHashMap<Pair, StateId>,
    pairs: Vec<Pair>,
    row: Vec<Edge>,
}

impl Explorer<'_> {
    fn number(&mut self, pair: Pair) -> Result<StateId, Error> {
        self.meter.tick(8)?;
        if let Some(&state) = self.numbers.get(&pair) {
            return Ok(state);
        }
        self.meter.set_states(self.pairs.len() + 1)?;
        self.meter.charge(BYTES_PER_PAIR)?;
        let state = StateId::new(self.pairs.len() as u32);
        self.numbers.insert(pair, state);
        self.pairs.push(pair);
        Ok(state)
    }

    /// Gives the pair at hand a move.
    pub fn add_move(&mut self, letter: LetterId, target: Pair) -> Result<(), Error> {
        let target = self.number(target)?;
        self.meter.reserve(&mut self.row, 1)?;
        self.row.push(Edge { letter, target });
        Ok(())
    }
}

impl Product {
    /// Calls `expand` once for each pair reachable from `starts`. It adds the moves and tells whether the pair accepts.
    pub fn explore(
        meter: &mut Meter,
        starts: impl IntoIterator<Item = Pair>,
        mut expand: impl FnMut(Pair, &mut Explorer<'_>) -> Result<bool, Error>,
    ) -> Result<Self, Error> {
        let mut explorer = Explorer { meter, numbers: FxHashMap::default(), pairs: Vec::new(), row: Vec::new() };
        let initial = starts.into_iter().map(|pair| explorer.number(pair)).collect::<Result<_, _>>()?;
        let (mut accepting, mut edges) = (StateSet::default(), Rows::default());
        while let Some(&pair) = explorer.pairs.get(edges.len()) {
            explorer.row.clear();
            accepting.push(expand(pair, &mut explorer)?);
            edges.push_charged(&explorer.row, explorer.meter)?;
        }
        Ok(Self { initial, accepting, edges })
    }
}
