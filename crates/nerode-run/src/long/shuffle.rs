//! Small DFAs, whose moves on a byte fit in one vector.
//!
//! Shuffling that vector by a vector of states steps all of them at once. So a part of the text can be read before its
//! first state is known, and several parts side by side.

use alloc::vec;
use alloc::vec::Vec;
use core::array;

use fearless_simd::{Level, Simd, SimdBase, dispatch, u8x16, u8x32, u8x64};

use crate::table::{State, Table};

const PARTS: usize = 4;
const LINE: usize = 64;

#[derive(Clone)]
pub(super) struct Shuffles {
    level: Level,
    /// The bytes in a vector.
    size: usize,
    /// For each byte a vector, with the row that each row leads to. They start at `first`, on a line of the cache unless
    /// this is a clone.
    moves: Vec<u8>,
    first: usize,
}

impl Shuffles {
    pub(super) fn new(table: &Table, level: Level) -> Option<Self> {
        let size = (table.state_count() + 1).next_power_of_two().max(16);
        if size > widest_shuffle(level) {
            return None;
        }
        let mut moves = vec![0; 256 * size + LINE];
        let first = moves.as_ptr().addr().wrapping_neg() % LINE;
        for (state, row) in table.states().zip(1..) {
            let targets = Vec::from_iter(table.row(state).map(|target| table.row_number(target) as u8));
            for (byte, &class) in table.classes.iter().enumerate() {
                moves[first + byte * size + row] = targets[usize::from(class)];
            }
        }
        Some(Self { level, size, moves, first })
    }

    pub(super) fn memory_usage(&self) -> usize {
        self.moves.len()
    }

    pub(super) fn read(&self, table: &Table, state: State, piece: &[u8]) -> State {
        let (moves, row) = (&self.moves[self.first..], table.row_number(state) as u8);
        let row = dispatch!(self.level, simd => match self.size {
            16 => read::<_, u8x16<_>>(simd, moves, row, piece),
            32 => read::<_, u8x32<_>>(simd, moves, row, piece),
            _ => read::<_, u8x64<_>>(simd, moves, row, piece),
        });
        State(u32::from(row) * table.stride() as u32)
    }
}

/// The most bytes that the processor shuffles in a few instructions.
pub(super) fn widest_shuffle(level: Level) -> usize {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let sizes = [(level.as_avx512().is_some(), 64), (level.as_avx2().is_some(), 32), (level.as_sse4_2().is_some(), 16)];
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let sizes = [(!level.is_fallback(), 16)];
    sizes.into_iter().find(|&(is_there, _)| is_there).map_or(0, |(_, size)| size)
}

#[inline(always)]
fn read<S: Simd, V: SimdBase<S, Element = u8, ByteVector = V>>(simd: S, moves: &[u8], row: u8, piece: &[u8]) -> u8 {
    const ROUND: usize = 4;
    let (moves, rounds) = (&moves[..256 * V::LEN], piece.len() / (PARTS * ROUND));
    let chunks = piece.as_chunks::<ROUND>().0;
    let parts: [_; PARTS] = array::from_fn(|part| &chunks[part * rounds..][..rounds]);
    let mut reached = [V::from_fn(simd, |row| row as u8); PARTS];
    for round in 0..rounds {
        for (reached, part) in reached.iter_mut().zip(parts) {
            for &byte in &part[round] {
                *reached = V::from_slice(simd, &moves[usize::from(byte) * V::LEN..][..V::LEN]).swizzle_dyn(*reached);
            }
        }
    }
    let row = reached.iter().fold(row, |row, reached| reached[usize::from(row)]);
    piece[PARTS * ROUND * rounds..].iter().fold(row, |row, &byte| moves[usize::from(byte) * V::LEN + usize::from(row)])
}
