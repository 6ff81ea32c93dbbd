//! The representation of the least rank, as in Berstel and Reutenauer, "Noncommutative Rational Series with
//! Applications": keep the space that the start row reaches, and then do the same from the last column.
//!
//! A space is found modulo primes, where its dimension can only come out too low. Exact arithmetic then confirms that
//! the lifted basis holds the start and is closed under the matrices, so the dimension is not too low either.

use nerode_core::support::Meter;
use num_bigint::BigInt;

use super::lifting::{ExactBasis, Residues};
use super::modular::Prime;
use super::span::Span;
use super::whole::dot;
use super::{Matrix, Representation, Sparse, Sums, Vector, Whole, cancel, charge};
use crate::error::{Result, too_large};

fn first_prime() -> Prime {
    Prime::all().next().expect("there are primes")
}

impl Representation {
    /// The same values from the least dimension.
    pub(crate) fn least(&self, meter: &mut Meter) -> Result<Self> {
        // The cost grows with the dimension that is found, and one side's is often far lower, so the two race.
        let (transposed, prime) = (self.transposed(meter)?, first_prime());
        let mut spans = [Span::new(self, prime, meter.helper())?, Span::new(&transposed, prime, meter.helper())?];
        while !spans.iter().any(Span::is_finished) {
            let behind = usize::from(spans[1].work < spans[0].work);
            spans[behind].advance()?;
        }
        let [rows, columns] = spans;
        let is_by_rows = rows.is_finished();
        let (first, [winner, loser]) =
            if is_by_rows { (self, [rows, columns]) } else { (&transposed, [columns, rows]) };
        let least = if winner.is_whole_space() {
            drop(winner);
            if is_by_rows { &transposed } else { self }.reached(loser, meter)?
        } else {
            drop(loser);
            let second = first.reached(winner, meter)?.transposed(meter)?;
            second.reached(Span::new(&second, prime, meter.helper())?, meter)?
        };
        if is_by_rows { least.transposed(meter) } else { Ok(least) }
    }

    /// A short string whose value is not 0, unless the rank is 0. The representation must be of the least rank.
    pub(crate) fn string_with_a_value(&self, meter: &mut Meter) -> Result<Option<Vec<usize>>> {
        for prime in Prime::all().take_while(|_| self.dimension > 0) {
            let mut column = meter.vec(0, self.dimension)?;
            prime.residues(&self.end.entries).into_iter().for_each(|(index, entry)| column[index as usize] = entry);
            if let Some(letters) = Span::new(self, prime, meter.helper())?.first_string_seen_by(&column)? {
                return Ok(Some(letters));
            }
        }
        Ok(None)
    }

    /// The part that the start row reaches. The search for it modulo the first prime has begun.
    fn reached(&self, begun: Span, meter: &mut Meter) -> Result<Self> {
        let (mut residues, mut begun, mut next_attempt) = (Residues::new(meter.helper()), Some(begun), 0);
        for (used, prime) in Prime::all().enumerate() {
            let mut scratch = meter.helper();
            let mut span = begun.take().map_or_else(|| Span::new(self, prime, meter.helper()), Ok)?;
            span.finish()?;
            if span.is_whole_space() {
                self.matrices.iter().flatten().try_for_each(|row| charge(row, meter))?;
                return Ok(self.clone());
            }
            residues.join(span.prime(), span.into_basis(&mut scratch)?)?;
            if used < next_attempt {
                continue;
            }
            next_attempt = used + 1 + used / 4;
            if let Some(basis) = residues.lift(&mut scratch)?
                && let Some(part) = self.within(&basis, &mut scratch)?
            {
                drop(scratch);
                part.matrices.iter().flatten().try_for_each(|row| charge(row, meter))?;
                return Ok(part);
            }
        }
        Err(too_large("the entries of this representation need more primes than there are"))
    }

    /// The representation in the coordinates of a basis, if that holds the start and is closed under the matrices.
    fn within(&self, basis: &ExactBasis, meter: &mut Meter) -> Result<Option<Self>> {
        let mut positions = meter.vec(None, self.dimension)?;
        basis.pivots.iter().zip(0u32..).for_each(|(&pivot, position)| positions[pivot as usize] = Some(position));
        let (leading, negated) = (Whole::from(basis.divisor.clone()), Whole::from(-&basis.divisor));
        // A row of the space is the sum of the rows of the basis, each times the row's entry at its pivot.
        let coordinates = |row: &Sparse, sums: &mut Sums, meter: &mut Meter| -> Result<Option<Sparse>> {
            let mut found = Sparse::new();
            for (column, entry) in row {
                match positions[*column as usize] {
                    Some(position) => {
                        sums.add_row(entry, &basis.tails[position as usize], meter)?;
                        found.push((position, entry.clone()));
                    }
                    None => sums.add(*column, entry, &negated),
                }
            }
            charge(&found, meter)?;
            Ok(sums.take().is_empty().then_some(found))
        };
        let (mut sums, mut end, mut matrices) =
            (Sums::default(), Sparse::new(), vec![Matrix::new(); self.matrices.len()]);
        let Some(start) = coordinates(&self.start.entries, &mut sums, meter)? else { return Ok(None) };
        for ((&pivot, tail), position) in basis.pivots.iter().zip(&basis.tails).zip(0..) {
            let row = Sparse::from_iter([(pivot, leading.clone())].into_iter().chain(tail.iter().cloned()));
            for (old, new) in self.matrices.iter().zip(&mut matrices) {
                let product = sums.product(&row, old, meter)?;
                let Some(found) = coordinates(&product, &mut sums, meter)? else { return Ok(None) };
                new.push(found);
            }
            let value = dot(&row, &self.end.entries);
            end.extend((value != BigInt::ZERO).then(|| (position, value.into())));
        }
        let mut divisor = &self.divisor * &basis.divisor;
        cancel(&mut divisor, matrices.iter_mut().flatten());
        let start = Vector::new(start, self.start.divisor.clone());
        let end = Vector::new(end, &self.end.divisor * &basis.divisor);
        Ok(Some(Self { dimension: basis.pivots.len(), start, matrices, divisor, end }))
    }
}
