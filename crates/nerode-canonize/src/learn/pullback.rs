//! Turning the failures of a proof into new tests.
//!
//! A failure is a set that differs on some test from the class that it should be in. Pulling the test back over the
//! letter that led there gives one on which the previous set differs from its class, and so on along the trail.
//! The last such test is new: it splits a class, or shows that a set was shrunk too far. All failures of a round are
//! pulled back together, each in its own lane of bits, so one pass over the transitions moves them all by a letter.

use fearless_simd::{Level, dispatch};
use nerode_core::internal::{Pacer, Rng, bits, tick};
use nerode_core::{Error, LetterId, Nfa, StateId};
use rustc_hash::FxHashSet;

use super::hypothesis::{Class, Difference, Hypothesis};
use super::signature::{BLOCK_TESTS, Block};

/// The most failures of one round.
pub(super) const LANES: usize = 256;
/// The states that are pulled back between two looks at the budget.
const STRETCH: usize = 1 << 12;

type Lanes = [u64; LANES / 64];

/// The tree of sets that a proof has explored.
pub(super) trait Trails {
    type Node: Copy;

    /// The class that a node should be in. Replaces `set` with its states.
    fn node(&self, node: Self::Node, set: &mut Vec<u32>) -> Class;
    /// The node and the letter that this one was reached from, unless it is a root.
    fn parent(&self, node: Self::Node) -> Option<(Self::Node, LetterId)>;
}

/// The successor of `node` on `letter` differs from the class that the hypothesis moves to.
#[derive(Clone, Copy)]
pub(super) struct Failure<N> {
    pub(super) node: N,
    pub(super) letter: LetterId,
    pub(super) difference: Difference,
}

/// Scratch space: for each state, the lanes whose test it is in, before and after a step.
#[derive(Default)]
pub(super) struct Pullback {
    columns: Vec<Lanes>,
    pulled: Vec<Lanes>,
}

impl Pullback {
    /// Adds at least one new test, and at most one for each of the `failures`. Gives the basic steps that it took.
    pub(super) async fn add_tests<T: Trails>(
        &mut self,
        hypothesis: &mut Hypothesis,
        trails: &T,
        failures: &[Failure<T::Node>],
        pacer: &mut Pacer,
    ) -> Result<usize, Error> {
        let (nfa, level) = (&hypothesis.automaton.nfa, Level::new());
        pacer.meter.extend_to(&mut self.columns, nfa.state_count())?;
        pacer.meter.extend_to(&mut self.pulled, nfa.state_count())?;
        self.load(hypothesis, failures);
        let mut work = 8 * nfa.state_count();
        let mut links: Vec<_> = failures.iter().map(|failure| Some((failure.node, failure.letter))).collect();
        // Lanes with the same suffix have the same test. A collision of these hashes only drops a lane.
        let mut suffixes: Vec<_> = failures.iter().map(|failure| failure.difference.test as u64).collect();
        let (mut breaks, mut wanted) = (FxHashSet::default(), vec![true; failures.len()]);
        let (mut by_letter, mut set) = (vec![Lanes::default(); nfa.alphabet().len()], Vec::new());
        loop {
            let mut moving = Lanes::default();
            by_letter.fill(Lanes::default());
            for (lane, link) in links.iter_mut().enumerate() {
                let Some((node, letter)) = link.take() else { continue };
                let (class, passes) = (trails.node(node, &mut set), failures[lane].difference.passes);
                let is_member = |state: u32| bits::contains(&self.columns[state as usize], lane as u32);
                let successors = |&state: &u32| nfa.successors(StateId::new(state), letter).map(StateId::get);
                if hypothesis.successor(class, letter).iter().copied().any(is_member) == passes {
                    // One test is enough to move this successor to another class.
                    wanted[lane] = breaks.insert((class, letter));
                } else if set.iter().flat_map(successors).any(is_member) == passes {
                    bits::insert(&mut moving, lane as u32);
                    bits::insert(&mut by_letter[letter.index()], lane as u32);
                    suffixes[lane] = Rng::new(suffixes[lane].rotate_left(32) ^ u64::from(letter.get())).next_u64();
                    *link = trails.parent(node);
                }
                work += 4 * set.len();
            }
            if moving == Lanes::default() {
                break;
            }
            for first in (0..nfa.state_count()).step_by(STRETCH) {
                let done = dispatch!(level, _ => self.pull(nfa, first, &moving, &by_letter));
                work += done;
                tick!(pacer, done);
            }
            std::mem::swap(&mut self.columns, &mut self.pulled);
        }
        let mut seen = FxHashSet::default();
        let lanes: Vec<_> = (0..failures.len()).filter(|&lane| wanted[lane] && seen.insert(suffixes[lane])).collect();
        self.store(hypothesis, &lanes)?;
        Ok(work)
    }

    fn load<N>(&mut self, hypothesis: &Hypothesis, failures: &[Failure<N>]) {
        self.columns.fill(Lanes::default());
        for block in 0..hypothesis.tests.block_count() {
            let (mut tests, mut lanes_of) = (Block::default(), [Lanes::default(); BLOCK_TESTS]);
            for (failure, lane) in failures.iter().zip(0..) {
                if failure.difference.test / BLOCK_TESTS == block {
                    bits::insert(&mut tests.0, (failure.difference.test % BLOCK_TESTS) as u32);
                    bits::insert(&mut lanes_of[failure.difference.test % BLOCK_TESTS], lane);
                }
            }
            if tests == Block::default() {
                continue;
            }
            for (column, mut row) in self.columns.iter_mut().zip(hypothesis.tests.block(block).iter().copied()) {
                bits::intersect_into(&mut row.0, &tests.0);
                bits::ones(&row.0).for_each(|test| bits::union_into(column, &lanes_of[test as usize]));
            }
        }
    }

    /// Moves the `moving` lanes of a stretch of states back over their letters, and gives the basic steps.
    #[inline(always)]
    fn pull(&mut self, nfa: &Nfa, first: usize, moving: &Lanes, by_letter: &[Lanes]) -> usize {
        let mut work = 0;
        for state in first..nfa.state_count().min(first + STRETCH) {
            let edges = nfa.edges(StateId::new(state as u32));
            let mut column = self.columns[state];
            for word in 0..column.len() {
                column[word] &= !moving[word];
            }
            for edge in edges {
                let (target, lanes) = (&self.columns[edge.target.index()], &by_letter[edge.letter.index()]);
                for word in 0..column.len() {
                    column[word] |= target[word] & lanes[word];
                }
            }
            self.pulled[state] = column;
            work += 2 + edges.len();
        }
        work
    }

    fn store(&self, hypothesis: &mut Hypothesis, lanes: &[usize]) -> Result<(), Error> {
        let first_test = hypothesis.tests.add(lanes.len())?;
        let (mut kept, mut test_of) = (Lanes::default(), [0; LANES]);
        for (&lane, test) in lanes.iter().zip(first_test..) {
            bits::insert(&mut kept, lane as u32);
            test_of[lane] = test;
        }
        for (state, mut column) in self.columns.iter().copied().enumerate() {
            bits::intersect_into(&mut column, &kept);
            bits::ones(&column).for_each(|lane| hypothesis.tests.put(test_of[lane as usize], state));
        }
        Ok(())
    }
}
