//! The tests, and which of them a set of states passes.
//!
//! A test is the set of NFA states that accept some suffix, and a set passes it by meeting it. Tests are stored
//! transposed, as a row of bits per state, so the signature of a set is the OR of its members' rows.

use fearless_simd::{Level, dispatch};
use nerode_core::internal::{Meter, bits};
use nerode_core::{Error, Nfa};
use nerode_determinize::internal::hash_key;

/// The tests of one [`Block`].
pub(super) const BLOCK_TESTS: usize = 512;

/// One bit for each of 512 tests.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(super) struct Block(pub(super) [u64; BLOCK_TESTS / 64]);

impl PartialEq for Block {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        bits::same(&self.0, &other.0)
    }
}

/// The hash of a signature.
pub(super) fn hash(signature: &[Block]) -> u64 {
    signature.iter().fold(0, |hash, block| hash.rotate_left(5) ^ hash_key(&block.0))
}

impl Block {
    #[inline(always)]
    fn with(mut self, other: &Self) -> Self {
        bits::union_into(&mut self.0, &other.0);
        self
    }

    /// Whether this has a test that `other` lacks.
    #[inline(always)]
    pub(super) fn exceeds(&self, other: &Self) -> bool {
        bits::exceeds(&self.0, &other.0)
    }

    /// The first test that this has and `other` lacks.
    pub(super) fn first_excess(&self, other: &Self) -> Option<usize> {
        let excess: [u64; BLOCK_TESTS / 64] = std::array::from_fn(|word| self.0[word] & !other.0[word]);
        bits::ones(&excess).next().map(|test| test as usize)
    }
}

/// The tests so far. Test zero is the empty suffix.
pub(super) struct Tests {
    /// For each block of tests, its part of every state's row.
    blocks: Vec<Vec<Block>>,
    len: usize,
    /// How many tests each state is in.
    weights: Vec<u32>,
    level: Level,
    meter: Meter,
}

impl Tests {
    pub(super) fn new(nfa: &Nfa, meter: &Meter) -> Result<Self, Error> {
        let mut meter = meter.helper();
        let weights = meter.vec(0, nfa.state_count())?;
        let mut tests = Self { blocks: Vec::new(), len: 0, weights, level: Level::new(), meter };
        let acceptance = tests.add(1)?;
        nfa.accepting_states().iter().for_each(|state| tests.put(acceptance, state.index()));
        Ok(tests)
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn block_count(&self) -> usize {
        self.blocks.len()
    }

    /// Every state's part of one block.
    #[inline(always)]
    pub(super) fn block(&self, block: usize) -> &[Block] {
        &self.blocks[block]
    }

    /// Appends `count` empty tests, and gives the number of the first.
    pub(super) fn add(&mut self, count: usize) -> Result<usize, Error> {
        while self.blocks.len() * BLOCK_TESTS < self.len + count {
            self.blocks.push(self.meter.vec(Block::default(), self.weights.len())?);
        }
        self.len += count;
        Ok(self.len - count)
    }

    /// Makes `state` a member of `test`.
    #[inline]
    pub(super) fn put(&mut self, test: usize, state: usize) {
        bits::insert(&mut self.blocks[test / BLOCK_TESTS][state].0, (test % BLOCK_TESTS) as u32);
        self.weights[state] += 1;
    }

    /// One block of the signature of `set`.
    #[inline]
    pub(super) fn signature_block(&self, set: &[u32], block: usize) -> Block {
        let rows = &self.blocks[block][..];
        dispatch!(self.level, _ => {
            let mut sum = Block::default();
            for &state in set {
                sum = sum.with(&rows[state as usize]);
            }
            sum
        })
    }

    /// Replaces `signature` with that of `set`.
    pub(super) fn signature(&self, set: &[u32], signature: &mut Vec<Block>) {
        signature.clear();
        signature.extend((0..self.blocks.len()).map(|block| self.signature_block(set, block)));
    }
}

/// Scratch space for cutting a set down to a minimal subset with the same signature.
#[derive(Default)]
pub(super) struct Shrinker {
    ranked: Vec<u64>,
    /// For each member that is still kept, the signature of the heavier ones.
    heavier: Vec<Block>,
    lighter: Vec<Block>,
    pub(super) signature: Vec<Block>,
    pub(super) kept: Vec<u32>,
}

impl Shrinker {
    /// Computes the signature of `set`, and a sorted minimal subset that prefers states which are in many tests.
    pub(super) fn shrink(&mut self, set: &[u32], tests: &Tests) {
        self.ranked.clear();
        self.ranked.extend(set.iter().map(|&state| u64::from(!tests.weights[state as usize]) << 32 | u64::from(state)));
        self.ranked.sort_unstable();
        dispatch!(tests.level, _ => self.select(&tests.blocks));
        self.kept.sort_unstable();
    }

    #[inline(always)]
    fn select(&mut self, blocks: &[Vec<Block>]) {
        for sum in [&mut self.signature, &mut self.lighter] {
            sum.clear();
            sum.resize(blocks.len(), Block::default());
        }
        self.heavier.clear();
        let mut candidates = 0;
        for position in 0..self.ranked.len() {
            let state = self.ranked[position] as u32 as usize;
            let mut adds = false;
            for (block, rows) in blocks.iter().enumerate() {
                adds |= rows[state].exceeds(&self.signature[block]);
            }
            if adds {
                self.heavier.extend_from_slice(&self.signature);
                add_row(&mut self.signature, blocks, state);
                self.ranked[candidates] = state as u64;
                candidates += 1;
            }
        }
        self.kept.clear();
        for candidate in (0..candidates).rev() {
            let (state, mut is_needed) = (self.ranked[candidate], false);
            for (block, rows) in blocks.iter().enumerate() {
                let others = self.heavier[candidate * blocks.len() + block].with(&self.lighter[block]);
                is_needed |= rows[state as usize].exceeds(&others);
            }
            if is_needed {
                add_row(&mut self.lighter, blocks, state as usize);
                self.kept.push(state as u32);
            }
        }
    }
}

#[inline(always)]
fn add_row(signature: &mut [Block], blocks: &[Vec<Block>], state: usize) {
    for (block, rows) in blocks.iter().enumerate() {
        signature[block] = signature[block].with(&rows[state]);
    }
}
