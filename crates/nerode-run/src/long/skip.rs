//! Searching for the next byte that leaves a state, by vectors.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use fearless_simd::{Level, Select, Simd, SimdBase, SimdMask, dispatch, u8x16};

use super::shuffle::widest_shuffle;
use crate::table::{State, Table};

/// A search costs about as much as reading this many bytes in another way, and so do this many single steps.
const SEARCH_COST: isize = 48;
const STEP_COST: isize = 6;
const FIRST_CREDIT: isize = 2 * SEARCH_COST;
const MOST_CREDIT: isize = 64 * SEARCH_COST;
/// Beyond this many, states have no search. It bounds the work of loading a matcher.
const MOST_SEARCHES: usize = u8::MAX as usize;

/// The bytes that leave a state.
#[derive(Clone, Copy)]
enum Exits {
    None,
    Few([u8; 3]),
    /// Bit `h` of entry `l` is set for the byte `16 * h + l`, and in the second half for that byte plus 128.
    Many([[u8; 16]; 2]),
}

#[derive(Clone)]
pub(super) struct Skips {
    level: Level,
    searches: Vec<Exits>,
    /// A position in `searches`, or past them, for each row. It is found by a state's upper bits, without a division.
    search_of: Vec<u8>,
    shift: u32,
}

impl Skips {
    pub(super) fn new(table: &Table, level: Level) -> Option<Self> {
        let shift = table.stride().ilog2();
        let mut search_of = alloc::vec![u8::MAX; (table.cells.len() >> shift) + 1];
        let (mut searches, mut known) = (Vec::new(), BTreeMap::new());
        for state in table.states().filter(|&state| table.row(state).any(|target| target == state)) {
            let leaving = Vec::from_iter(table.row(state).map(|target| target != state));
            if !known.contains_key(&leaving) && searches.len() < MOST_SEARCHES {
                known.insert(leaving.clone(), searches.len() as u8);
                searches.push(Exits::of(table, state));
            }
            search_of[state.position() >> shift] = known.get(&leaving).copied().unwrap_or(u8::MAX);
        }
        (!searches.is_empty() && widest_shuffle(level) > 0).then_some(Self { level, searches, search_of, shift })
    }

    pub(super) fn memory_usage(&self) -> usize {
        size_of_val(&self.searches[..]) + self.search_of.len()
    }

    /// Searches and steps for as long as that pays, and stops before a move to the dead state. Gives the state there and
    /// the bytes that were read.
    pub(super) fn read(&self, table: &Table, state: State, text: &[u8]) -> (State, usize) {
        dispatch!(self.level, simd => self.read_with(simd, table, state, text))
    }

    #[inline(always)]
    fn read_with<S: Simd>(&self, simd: S, table: &Table, mut state: State, text: &[u8]) -> (State, usize) {
        let (mut offset, mut credit) = (0, FIRST_CREDIT);
        while credit > 0 {
            if let Some(exits) = self.searches.get(usize::from(self.search_of[state.position() >> self.shift])) {
                let skipped = exits.skip(simd, &text[offset..]);
                offset += skipped;
                credit = credit.saturating_add_unsigned(skipped).min(MOST_CREDIT) - SEARCH_COST;
            }
            match text.get(offset).map(|&byte| table.step(state, byte)) {
                None | Some(State::DEAD) => break,
                Some(next) => (state, offset, credit) = (next, offset + 1, credit - STEP_COST),
            }
        }
        (state, offset)
    }
}

impl Exits {
    fn of(table: &Table, state: State) -> Self {
        let bytes = Vec::from_iter((0..=u8::MAX).filter(|&byte| table.step(state, byte) != state));
        match bytes[..] {
            [] => Self::None,
            [a] => Self::Few([a; 3]),
            [a, b] => Self::Few([a, b, b]),
            [a, b, c] => Self::Few([a, b, c]),
            _ => {
                let mut bits = [[0; 16]; 2];
                for byte in bytes.into_iter().map(usize::from) {
                    bits[byte >> 7][byte & 15] |= 1 << (byte >> 4 & 7);
                }
                Self::Many(bits)
            }
        }
    }

    /// The bytes before the first exit, or fewer where less than a vector is left.
    #[inline(always)]
    fn skip<S: Simd>(&self, simd: S, text: &[u8]) -> usize {
        match self {
            Self::None => text.len(),
            &Self::Few([a, b, _]) if a == b => search(simd, text, One(S::u8s::splat(simd, a))),
            &Self::Few([a, b, c]) => {
                search(simd, text, Three([S::u8s::splat(simd, a), S::u8s::splat(simd, b), S::u8s::splat(simd, c)]))
            }
            Self::Many([ascii, others]) => {
                let bits = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];
                let (ascii, others, bits) = (spread(simd, ascii), spread(simd, others), spread(simd, &bits));
                search(simd, text, Set { ascii, others, bits })
            }
        }
    }
}

#[inline(always)]
fn spread<S: Simd>(simd: S, block: &[u8; 16]) -> S::u8s {
    S::u8s::block_splat(u8x16::from_slice(simd, block))
}

/// Closures would not inherit the processor's features.
trait Test<S: Simd> {
    fn hits(&self, bytes: S::u8s) -> S::mask8s;
}

struct One<S: Simd>(S::u8s);

struct Three<S: Simd>([S::u8s; 3]);

struct Set<S: Simd> {
    ascii: S::u8s,
    others: S::u8s,
    bits: S::u8s,
}

impl<S: Simd> Test<S> for One<S> {
    #[inline(always)]
    fn hits(&self, bytes: S::u8s) -> S::mask8s {
        bytes.simd_eq(self.0)
    }
}

impl<S: Simd> Test<S> for Three<S> {
    #[inline(always)]
    fn hits(&self, bytes: S::u8s) -> S::mask8s {
        bytes.simd_eq(self.0[0]) | bytes.simd_eq(self.0[1]) | bytes.simd_eq(self.0[2])
    }
}

impl<S: Simd> Test<S> for Set<S> {
    #[inline(always)]
    fn hits(&self, bytes: S::u8s) -> S::mask8s {
        let low = bytes & 15;
        let [ascii, others] = [self.ascii.swizzle_dyn_within_blocks(low), self.others.swizzle_dyn_within_blocks(low)];
        let column = bytes.simd_lt(128).select(ascii, others);
        (column & self.bits.swizzle_dyn_within_blocks(bytes >> 4)).simd_ne(0)
    }
}

#[inline(always)]
fn search<S: Simd>(simd: S, text: &[u8], test: impl Test<S>) -> usize {
    let (size, mut offset) = (S::u8s::LEN, 0);
    while let Some(bytes) = text.get(offset..offset + size) {
        let hits = test.hits(S::u8s::from_slice(simd, bytes)).to_bitmask();
        if hits != 0 {
            return offset + hits.trailing_zeros() as usize;
        }
        let is_first = offset == 0;
        offset += size - bytes.as_ptr().addr() % size;
        // A gap of one vector is likely to be longer, so four aligned ones are tested at a time.
        while is_first && let Some(bytes) = text.get(offset..offset + 4 * size) {
            let mut hits = S::mask8s::splat(simd, false);
            for vector in bytes.chunks_exact(size) {
                hits |= test.hits(S::u8s::from_slice(simd, vector));
            }
            if hits.any_true() {
                break;
            }
            offset += 4 * size;
        }
    }
    offset
}
