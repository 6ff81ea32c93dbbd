//! Moore's refinement on hashes of diagrams, after Jacobs and Wißmann, "Fast Coalgebraic Bisimilarity Minimization".
//!
//! A node's hash is that of the reduced diagram that it would be if its leaves were classes. Equivalent states thus
//! never part, and the caller catches those that a collision kept together. The largest part of a class keeps its
//! number, so a state changes its number at most log n times.

use nerode_collections::RefinablePartition;
use nerode_core::Error;
use nerode_core::support::{Meter, Rows};

use super::SymbolicDfa;
use crate::moves::Moves;

/// Listing the parents of all nodes costs about this many passes over them.
const PASSES_FOR_PARENTS: usize = 6;
/// Hashing a node that was found through its parents costs about as much as this many in a pass.
const COST_OF_SEARCH: usize = 12;

/// The class of each state, and the number of classes.
pub(super) fn candidate_classes(dfa: &SymbolicDfa, seed: u64, meter: &mut Meter) -> Result<(Vec<u32>, usize), Error> {
    let (moves, states) = (&dfa.moves, dfa.state_count());
    let (mut numbers, mut count) = ([u32::MAX; 256], 0);
    let mut labels = meter.vec(0, states)?;
    for (label, output) in labels.iter_mut().zip(&dfa.outputs) {
        let number = &mut numbers[usize::from(output.0)];
        if *number == u32::MAX {
            (*number, count) = (count, count + 1);
        }
        *label = *number;
    }
    if count == 1 {
        return Ok((labels, 1));
    }
    let mut refiner = Refiner {
        moves,
        seed: mix(seed ^ 0x243f_6a88_85a3_08d3, 0x1319_8a2e_0370_7345),
        partition: RefinablePartition::new(&labels, count as usize, meter)?,
        hashes: meter.vec(0, moves.size())?,
        signatures: meter.vec(0, states)?,
        moved: Vec::new(),
    };
    meter.reserve(&mut refiner.moved, states)?;
    refiner.hashes.iter_mut().zip(&labels).for_each(|(hash, &label)| *hash = hash_of_class(label, refiner.seed));
    refiner.run(meter)?;
    let count = refiner.partition.block_count() as usize;
    labels.iter_mut().zip(0..).for_each(|(label, state)| *label = refiner.partition.block_of(state));
    Ok((labels, count))
}

#[inline]
fn mix(left: u64, right: u64) -> u64 {
    let product = u128::from(left) * u128::from(right);
    product as u64 ^ (product >> 64) as u64
}

#[inline]
fn hash_of_class(class: u32, seed: u64) -> u64 {
    mix(u64::from(class) ^ seed, 0x9e37_79b9_7f4a_7c15)
}

struct Refiner<'a> {
    moves: &'a Moves,
    seed: u64,
    partition: RefinablePartition,
    /// By place: for a state that of its class, and for a node that of its diagram.
    hashes: Vec<u64>,
    /// The hash of each state's root when it was last looked at. It is the same throughout a class.
    signatures: Vec<u64>,
    /// The states whose class has just changed.
    moved: Vec<u32>,
}

/// What finds the nodes above some states.
struct Upward {
    parents: Rows<u32>,
    is_found: Vec<bool>,
    nodes: Vec<u32>,
    states: Vec<u32>,
}

impl Refiner<'_> {
    fn run(&mut self, meter: &mut Meter) -> Result<(), Error> {
        let (mut upward, mut wasted_passes) = (None, 0);
        self.hash_all(meter)?;
        while self.split(meter)? {
            let are_few = COST_OF_SEARCH * self.moved.len() < self.signatures.len();
            wasted_passes += usize::from(are_few);
            if upward.is_none() && wasted_passes > PASSES_FOR_PARENTS {
                let (parents, is_found) =
                    (self.moves.parents(|_, _| true, meter)?, meter.vec(false, self.hashes.len())?);
                upward = Some(Upward { parents, is_found, nodes: Vec::new(), states: Vec::new() });
            }
            let is_done = match upward.as_mut().filter(|_| are_few) {
                Some(upward) => self.hash_above_moved(upward, meter)?,
                None => false,
            };
            if !is_done {
                self.hash_all(meter)?;
            }
        }
        Ok(())
    }

    #[inline]
    fn hash_node(&mut self, position: usize) {
        let node = self.moves.diagrams.nodes[position];
        let [low, high] = node.branches().map(|link| self.hashes[self.moves.place(link)]);
        let variable = u64::from(node.variable.bits()).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let own = mix(low ^ self.seed, high.wrapping_add(variable) ^ 0x94d0_49bb_1331_11eb);
        self.hashes[self.signatures.len() + position] = if low == high { low } else { own };
    }

    #[inline]
    fn look_at(&mut self, state: u32) {
        let signature = self.hashes[self.moves.place(self.moves.roots[state as usize])];
        if std::mem::replace(&mut self.signatures[state as usize], signature) != signature {
            self.partition.mark(state);
        }
    }

    fn hash_all(&mut self, meter: &mut Meter) -> Result<(), Error> {
        meter.tick(self.hashes.len())?;
        (0..self.moves.diagrams.nodes.len()).for_each(|position| self.hash_node(position));
        (0..self.signatures.len() as u32).for_each(|state| self.look_at(state));
        Ok(())
    }

    /// Hashes what lies above the moved states, unless that is so much that a pass is faster.
    fn hash_above_moved(&mut self, upward: &mut Upward, meter: &mut Meter) -> Result<bool, Error> {
        let Upward { parents, is_found, nodes, states } = upward;
        let (first_node, most) = (self.signatures.len() as u32, self.hashes.len() / COST_OF_SEARCH);
        nodes.clear();
        states.clear();
        let mut next = 0;
        while let Some(&place) = self.moved.get(next).or_else(|| nodes.get(next - self.moved.len())) {
            for &parent in &parents[place as usize] {
                if parent < first_node {
                    states.push(parent);
                } else if !std::mem::replace(&mut is_found[parent as usize], true) {
                    nodes.push(parent);
                }
            }
            next += 1;
            if nodes.len() > most {
                break;
            }
        }
        meter.tick(COST_OF_SEARCH * (nodes.len() + states.len()))?;
        nodes.iter().for_each(|&place| is_found[place as usize] = false);
        if nodes.len() > most {
            return Ok(false);
        }
        nodes.sort_unstable();
        nodes.iter().for_each(|&place| self.hash_node((place - first_node) as usize));
        states.iter().for_each(|&state| self.look_at(state));
        Ok(true)
    }

    /// Splits the classes by the signatures, and tells whether another step is needed.
    fn split(&mut self, meter: &mut Meter) -> Result<bool, Error> {
        self.moved.clear();
        let note = |state: u32, _, class| {
            self.hashes[state as usize] = hash_of_class(class, self.seed);
            self.moved.push(state);
        };
        self.partition.split_marked_by(&self.signatures, note, meter)?;
        Ok(!self.moved.is_empty() && !self.partition.is_discrete())
    }
}
