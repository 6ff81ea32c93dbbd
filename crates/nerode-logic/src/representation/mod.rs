//! Linear representations over the rationals: a string's value is a row, times each letter's matrix, times a column.

mod least;
mod lifting;
mod modular;
mod span;
#[cfg(test)]
mod tests;
mod whole;

use nerode_core::support::Meter;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};
pub(crate) use whole::{Sparse, Sums, Whole, charge};

use crate::error::Result;

/// The rows of a square matrix.
pub(crate) type Matrix = Vec<Sparse>;

/// The entries are integers, and the divisors stand apart.
#[derive(Clone, Debug)]
pub(crate) struct Representation {
    pub(crate) dimension: usize,
    pub(crate) start: Vector,
    /// One for each letter.
    pub(crate) matrices: Vec<Matrix>,
    /// Divides every matrix.
    pub(crate) divisor: BigInt,
    pub(crate) end: Vector,
}

/// A row or a column in lowest terms, so that equal ones have equal parts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Vector {
    pub(crate) entries: Sparse,
    pub(crate) divisor: BigInt,
}

/// Divides the entries and their positive divisor by what they have in common.
fn cancel<'a>(divisor: &mut BigInt, rows: impl IntoIterator<Item = &'a mut Sparse>) {
    if divisor.is_one() {
        return;
    }
    let (rows, mut common) = (Vec::from_iter(rows), divisor.clone());
    for (_, entry) in rows.iter().flat_map(|row| row.iter()) {
        common = common.gcd(&(entry.to_big() % &common));
        if common.is_one() {
            return;
        }
    }
    *divisor /= &common;
    rows.into_iter().flatten().for_each(|(_, entry)| *entry = (entry.to_big() / &common).into());
}

impl Vector {
    pub(crate) fn new(mut entries: Sparse, mut divisor: BigInt) -> Self {
        cancel(&mut divisor, [&mut entries]);
        Self { entries, divisor }
    }

    pub(crate) fn of_integers(entries: Sparse) -> Self {
        Self { entries, divisor: BigInt::one() }
    }
}

impl Representation {
    /// The constant 1, on strings of one letter.
    pub(crate) fn one() -> Self {
        let unit = Vector::of_integers(vec![(0, Whole::ONE)]);
        let matrices = vec![vec![unit.entries.clone()]];
        Self { dimension: 1, start: unit.clone(), matrices, divisor: BigInt::one(), end: unit }
    }

    /// A row times the matrix of a letter.
    pub(crate) fn step(&self, row: &Vector, letter: usize, sums: &mut Sums, meter: &mut Meter) -> Result<Vector> {
        Ok(Vector::new(sums.product(&row.entries, &self.matrices[letter], meter)?, &row.divisor * &self.divisor))
    }

    /// A row times the last column.
    pub(crate) fn value(&self, row: &Vector) -> BigRational {
        BigRational::new(whole::dot(&row.entries, &self.end.entries), &row.divisor * &self.end.divisor)
    }

    pub(crate) fn value_of(&self, letters: &[usize], meter: &mut Meter) -> Result<BigRational> {
        let mut sums = Sums::default();
        let row = letters.iter().try_fold(self.start.clone(), |row, &letter| self.step(&row, letter, &mut sums, meter));
        Ok(self.value(&row?))
    }

    /// The one that gives the same values to the reversed strings.
    pub(crate) fn transposed(&self, meter: &mut Meter) -> Result<Self> {
        let mut matrices = Vec::new();
        for matrix in &self.matrices {
            let mut columns = meter.vec(Sparse::new(), self.dimension)?;
            for (row, index) in matrix.iter().zip(0..) {
                charge(row, meter)?;
                row.iter().for_each(|(column, entry)| columns[*column as usize].push((index, entry.clone())));
            }
            matrices.push(columns);
        }
        let (start, end) = (self.end.clone(), self.start.clone());
        Ok(Self { dimension: self.dimension, start, matrices, divisor: self.divisor.clone(), end })
    }

    /// The sum of multiples of representations that have this many letters, each in a block of its own.
    pub(crate) fn sum(parts: &[(BigRational, &Self)], letters: usize, meter: &mut Meter) -> Result<Self> {
        let parts = Vec::from_iter(parts.iter().filter(|(factor, _)| !factor.is_zero()));
        let scale = |(factor, part): &(BigRational, &Self)| factor / (&part.start.divisor * &part.end.divisor);
        let divisor = parts.iter().fold(BigInt::one(), |common, (_, part)| common.lcm(&part.divisor));
        let end_divisor = parts.iter().fold(BigInt::one(), |common, part| common.lcm(scale(part).denom()));
        let (mut start, mut end, mut matrices) = (Sparse::new(), Sparse::new(), meter.vec(Matrix::new(), letters)?);
        let mut dimension = 0;
        for own @ (_, part) in parts {
            let moved = |row: &Sparse, factor: &Whole| {
                Sparse::from_iter(row.iter().map(|(column, entry)| (column + dimension as u32, entry.times(factor))))
            };
            start.extend(moved(&part.start.entries, &Whole::ONE));
            end.extend(moved(&part.end.entries, &(scale(own) * &end_divisor).to_integer().into()));
            let factor = Whole::from(&divisor / &part.divisor);
            for (matrix, block) in matrices.iter_mut().zip(&part.matrices) {
                block.iter().try_for_each(|row| charge(row, meter).map(|()| matrix.push(moved(row, &factor))))?;
            }
            dimension += part.dimension;
        }
        Ok(Self { dimension, start: Vector::of_integers(start), matrices, divisor, end: Vector::new(end, end_divisor) })
    }
}
