//! Rows modulo a prime, which are added up in 64 bits and seldom reduced.

use nerode_core::support::Meter;

use super::Sparse;
use crate::error::Result;

/// A product of two residues has twice as many bits.
const PRIME_BITS: u32 = 28;
/// This many products, and one more, can be added to a number of 63 bits.
const UNCHECKED_ADDITIONS: usize = (1 << (63 - 2 * PRIME_BITS)) - 2;
/// A row is dense if one entry in so many is not 0.
const DENSE_FROM: usize = 4;

#[derive(Clone, Copy, Debug)]
pub(super) struct Prime(pub(super) u32);

impl Prime {
    /// From the largest downwards.
    pub(super) fn all() -> impl Iterator<Item = Self> {
        let is_prime = |&odd: &u32| (3..=odd.isqrt()).step_by(2).all(|factor| !odd.is_multiple_of(factor));
        (3..1 << PRIME_BITS).rev().step_by(2).filter(is_prime).map(Self)
    }

    pub(super) fn times(self, left: u32, right: u32) -> u32 {
        (u64::from(left) * u64::from(right) % u64::from(self.0)) as u32
    }

    pub(super) fn negated(self, value: u32) -> u32 {
        if value == 0 { 0 } else { self.0 - value }
    }

    /// By Fermat's little theorem.
    pub(super) fn inverse(self, value: u32) -> u32 {
        (0..PRIME_BITS).rev().fold(1, |power, bit| {
            self.times(self.times(power, power), if (self.0 - 2) >> bit & 1 == 1 { value } else { 1 })
        })
    }

    pub(super) fn residues(self, row: &Sparse) -> Vec<(u32, u32)> {
        row.iter().map(|(column, entry)| (*column, entry.residue(self.0))).filter(|&(_, own)| own != 0).collect()
    }

    pub(super) fn dot(self, row: impl IntoIterator<Item = (u32, u32)>, column: &[u32]) -> u32 {
        let product = |(index, entry): (u32, u32)| u128::from(u64::from(entry) * u64::from(column[index as usize]));
        (row.into_iter().map(product).sum::<u128>() % u128::from(self.0)) as u32
    }
}

pub(super) enum Row {
    Sparse(Vec<(u32, u32)>),
    Dense { first: u32, entries: Vec<u32> },
}

impl Row {
    /// The row with these entries, which come by increasing column.
    pub(super) fn new(sparse: &[(u32, u32)], meter: &mut Meter) -> Result<Self> {
        let row = match sparse {
            [(first, _), .., (last, _)] if sparse.len() >= 16.max((last - first) as usize / DENSE_FROM) => {
                let mut entries = vec![0; (last - first + 1) as usize];
                sparse.iter().for_each(|&(column, entry)| entries[(column - first) as usize] = entry);
                Self::Dense { first: *first, entries }
            }
            _ => Self::Sparse(sparse.to_vec()),
        };
        meter.tick(4 + sparse.len())?;
        meter.charge(row.bytes())?;
        Ok(row)
    }

    pub(super) fn bytes(&self) -> usize {
        size_of::<Self>()
            + match self {
                Self::Sparse(entries) => size_of_val(&entries[..]),
                Self::Dense { entries, .. } => size_of_val(&entries[..]),
            }
    }

    /// The entries other than 0.
    pub(super) fn entries(&self) -> impl Iterator<Item = (u32, u32)> {
        let (sparse, first, dense) = match self {
            Self::Sparse(entries) => (&entries[..], 0, &[][..]),
            Self::Dense { first, entries } => (&[][..], *first, &entries[..]),
        };
        sparse.iter().copied().chain((first..).zip(dense.iter().copied()).filter(|&(_, entry)| entry != 0))
    }
}

/// A row that is being added up, and is taken apart from its first column.
pub(super) struct Cells {
    prime: Prime,
    /// The largest multiple of the prime that has 63 bits.
    multiple: u64,
    cells: Vec<u64>,
    /// A bit for each cell that may not be 0.
    touched: Vec<u64>,
    /// No word of `touched` before this one has a bit.
    first_word: usize,
    dense_additions: usize,
}

impl Cells {
    pub(super) fn new(prime: Prime, len: usize, meter: &mut Meter) -> Result<Self> {
        let (words, multiple) = (len.div_ceil(64), (1 << 63) / u64::from(prime.0) * u64::from(prime.0));
        let (cells, touched) = (meter.vec(0, 64 * words)?, meter.vec(0, words)?);
        Ok(Self { prime, multiple, cells, touched, first_word: words, dense_additions: 0 })
    }

    pub(super) fn add_sparse(&mut self, factor: u32, entries: &[(u32, u32)]) {
        self.first_word = entries.first().map_or(usize::MAX, |&(first, _)| first as usize / 64).min(self.first_word);
        for &(column, entry) in entries {
            let cell = &mut self.cells[column as usize];
            let sum = *cell + u64::from(factor) * u64::from(entry);
            *cell = sum - (sum >> 63) * self.multiple;
            self.touched[column as usize / 64] |= 1 << (column % 64);
        }
    }

    /// Adds a multiple of a row, and tells how much work that was.
    pub(super) fn add(&mut self, factor: u32, row: &Row) -> usize {
        let (first, entries) = match row {
            Row::Sparse(entries) => {
                self.add_sparse(factor, entries);
                return 2 + entries.len();
            }
            Row::Dense { first, entries } => (*first as usize, entries),
        };
        if self.dense_additions == UNCHECKED_ADDITIONS {
            let multiple = self.multiple;
            self.cells.iter_mut().for_each(|cell| *cell -= (*cell >> 63) * multiple);
            self.dense_additions = 0;
        }
        self.dense_additions += 1;
        // Nothing wraps. Saying so lets the loop be vectorized where overflow is checked, too.
        for (cell, &entry) in self.cells[first..].iter_mut().zip(entries) {
            *cell = cell.wrapping_add(u64::from(factor).wrapping_mul(u64::from(entry)));
        }
        self.first_word = self.first_word.min(first / 64);
        self.touched[first / 64] |= u64::MAX << (first % 64);
        self.touched[first / 64 + 1..(first + entries.len()).div_ceil(64)].fill(u64::MAX);
        2 + entries.len() / 4
    }

    /// Takes out the first entry that is not 0.
    pub(super) fn pop(&mut self) -> Option<(u32, u32)> {
        while let Some(word) = self.touched.get_mut(self.first_word) {
            if *word == 0 {
                self.first_word += 1;
                continue;
            }
            let column = 64 * self.first_word + word.trailing_zeros() as usize;
            *word &= *word - 1;
            let cell = std::mem::take(&mut self.cells[column]);
            let entry = if cell < u64::from(self.prime.0) { cell } else { cell % u64::from(self.prime.0) };
            if entry != 0 {
                return Some((column as u32, entry as u32));
            }
        }
        self.dense_additions = 0;
        None
    }
}
