//! The pairs of states that two automata reach on the same words.

use nerode_core::Error;
use nerode_core::support::Meter;

use crate::Variable;
use crate::diagram::{Diagrams, Link, Memo, Node, Rule};
use crate::grid::{Cells, Grid};
use crate::moves::Moves;

/// A product with fewer results than this is not worth a grid.
const LEAST_RESULTS_FOR_GRID: usize = 1 << 10;
/// A grid takes over from the memo once this part of its cells is known to be needed.
const CELLS_PER_RESULT: usize = 24;

/// A sink of one side, and the pair that stands for all that have it, or `None` if those may be left out.
pub(crate) struct Decision {
    pub(crate) sink: Link,
    pub(crate) stand_in: Option<[Link; 2]>,
}

/// A product that is built one state after another, breadth first. Its diagrams are not reduced.
pub(crate) struct Product<'a> {
    pairing: Pairing<'a>,
    memo: Memo,
    grid: Gridding,
}

enum Gridding {
    Never,
    Allowed,
    Planned(Grid),
    InUse(Cells),
}

struct Pairing<'a> {
    sides: [&'a Moves; 2],
    /// A minimal automaton has one sink for each output, so these are few.
    decisions: [Vec<Decision>; 2],
    pairs: Vec<[Link; 2]>,
    moves: Moves,
}

impl<'a> Product<'a> {
    pub(crate) fn new(sides: [&'a Moves; 2], decisions: [Vec<Decision>; 2]) -> Self {
        Self {
            pairing: Pairing { sides, decisions, pairs: Vec::new(), moves: Moves::default() },
            memo: Memo::new(),
            grid: Gridding::Never,
        }
    }

    /// Lets a grid take the place of the memo, which needs both sides to be DFAs.
    pub(crate) fn of_dfas(self) -> Self {
        Self { grid: Gridding::Allowed, ..self }
    }

    /// Goes over to the grid if that is due. The nodes so far are made anew, so that none stands twice.
    fn consider_grid(&mut self, meter: &mut Meter) -> Result<(), Error> {
        match &self.grid {
            Gridding::Allowed if self.memo.len() >= LEAST_RESULTS_FOR_GRID => {
                self.grid =
                    Gridding::Planned(Grid::new(self.pairing.sides.map(|side| (&side.diagrams, &side.roots[..]))));
            }
            Gridding::Planned(grid) if grid.size / CELLS_PER_RESULT <= self.memo.len() => {
                let Gridding::Planned(grid) = std::mem::replace(&mut self.grid, Gridding::Never) else { return Ok(()) };
                if grid.size <= meter.available_bytes() / 16 {
                    // The second time, it is empty and so gives up its memory.
                    (0..2).for_each(|_| self.memo.clear(meter));
                    self.grid = Gridding::InUse(Cells::new(grid, &self.pairing.pairs, meter)?);
                    let done = self.pairing.moves.roots.len();
                    self.pairing.moves.roots.clear();
                    self.pairing.moves.diagrams.nodes.clear();
                    (0..done).try_for_each(|_| self.advance(meter).map(drop))?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Numbers a pair of initial states, unless it may be left out.
    pub(crate) fn start(&mut self, pair: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        self.memo.walk(&mut self.pairing, pair, meter)
    }

    /// The pairs that have been found, by state.
    pub(crate) fn pairs(&self) -> &[[Link; 2]] {
        &self.pairing.pairs
    }

    /// Whether its diagrams are sure to be reduced if those of the operands are. Only a sink that decides can make two
    /// pairs of diagrams alike, and it hides nothing of a side that tests other variables.
    pub(crate) fn stays_reduced(&self) -> bool {
        let Pairing { sides, decisions, .. } = &self.pairing;
        let mut stand_ins = decisions.iter().flatten().map(|decision| decision.stand_in);
        let Some(first) = stand_ins.next() else { return true };
        let [left, right] = sides.map(|side| side.diagrams.variables());
        decisions.iter().all(|own| own.len() < 2)
            && stand_ins.all(|other| other == first)
            && left.iter().all(|variable| right.binary_search(variable).is_err())
    }

    /// The states that have their moves, and the nodes.
    pub(crate) fn size(&self) -> usize {
        self.pairing.moves.size()
    }

    /// Gives the next state its moves, and tells whether there was one.
    pub(crate) fn advance(&mut self, meter: &mut Meter) -> Result<bool, Error> {
        self.consider_grid(meter)?;
        let Pairing { sides, pairs, moves, .. } = &self.pairing;
        let Some(&[left, right]) = pairs.get(moves.roots.len()) else { return Ok(false) };
        let roots = [sides[0].roots[left.index()], sides[1].roots[right.index()]];
        let root = match &mut self.grid {
            Gridding::InUse(cells) => cells.walk(&mut self.pairing, roots, meter)?,
            _ => self.memo.walk(&mut self.pairing, roots, meter)?,
        };
        meter.reserve(&mut self.pairing.moves.roots, 1)?;
        self.pairing.moves.roots.push(root);
        Ok(true)
    }

    /// The moves, of which the states that were not advanced have none, and the pairs.
    pub(crate) fn finish(self, meter: &mut Meter) -> Result<(Moves, Vec<[Link; 2]>), Error> {
        let Pairing { mut moves, pairs, .. } = self.pairing;
        moves.roots.resize(pairs.len(), Link::NONE);
        meter.set_bytes(moves.memory_usage() + size_of_val(&pairs[..]))?;
        Ok((moves, pairs))
    }
}

impl Rule for Pairing<'_> {
    #[inline]
    fn operands(&self) -> [&Diagrams; 2] {
        [&self.sides[0].diagrams, &self.sides[1].diagrams]
    }

    #[inline]
    fn settle(&mut self, pair: &mut [Link; 2], _: &mut Meter) -> Result<Option<Link>, Error> {
        for side in 0..2 {
            if !pair[side].is_leaf() {
                continue;
            } else if pair[side] == Link::NONE {
                return Ok(Some(Link::NONE));
            }
            match self.decisions[side].iter().find(|decision| decision.sink == pair[side]) {
                Some(&Decision { stand_in: Some(stand_in), .. }) => *pair = stand_in,
                Some(_) => return Ok(Some(Link::NONE)),
                None => continue,
            }
            break;
        }
        Ok(None)
    }

    #[inline]
    fn leaves(&mut self, pair: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        let leaf = Link::checked_leaf(self.pairs.len())?;
        meter.set_states(self.pairs.len() + 1)?;
        meter.reserve(&mut self.pairs, 1)?;
        self.pairs.push(pair);
        Ok(leaf)
    }

    #[inline]
    fn join(&mut self, node: Node, meter: &mut Meter) -> Result<Link, Error> {
        if node.variable == Variable::CHOICE && node.low.max(node.high) == Link::NONE {
            return Ok(node.low.min(node.high));
        }
        self.moves.diagrams.push_test(node, meter)
    }
}
