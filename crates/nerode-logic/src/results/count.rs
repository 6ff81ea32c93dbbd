//! A count, as its user sees it.

use std::fmt;

use nerode_core::Budget;
use num_bigint::BigInt;
use num_rational::BigRational;

use super::automaton::{with_engine, write_tracks};
use super::findings::Terms;
use super::listing::{Dialect, Listing};
use super::outcome::Example;
use crate::algebra::Engine;
use crate::counts::Series;
use crate::error::Result;
use crate::integer::Integer;
use crate::representation::{Representation, Sparse};
use crate::tuples::Track;

/// A rational number of any size, in lowest terms. It displays as `7` or `-7/2`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rational(pub(crate) BigRational);

impl Rational {
    /// What stands above the line, with the sign.
    pub fn numerator(&self) -> Integer {
        Integer(self.0.numer().clone())
    }

    /// What stands below the line, which is positive.
    pub fn denominator(&self) -> Integer {
        Integer(self.0.denom().clone())
    }

    /// The value, if it is an integer that fits.
    pub fn to_i64(&self) -> Option<i64> {
        self.numerator().to_i64().filter(|_| self.0.is_integer())
    }
}

impl From<i64> for Rational {
    fn from(value: i64) -> Self {
        Self(BigInt::from(value).into())
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A function from numbers to the rationals, as a linear representation of the least rank. Clones share it.
///
/// Its value is the [start](Self::start), times the [matrix](Self::matrix) of each tuple of digits as the tracks read
/// them, times the [end](Self::end). Padding changes nothing, and a string that is not valid gives 0.
#[derive(Clone)]
pub struct Count {
    series: Series,
    in_own_order: std::sync::Arc<Representation>,
    nonzero: Option<(Example, Rational)>,
}

impl Count {
    /// `series` must have the least rank.
    pub(crate) fn new(mut series: Series, engine: &mut Engine<'_>) -> Result<Self> {
        series.variables = series.names();
        let nonzero = engine.somewhere_nonzero(&series)?.map(|(numbers, value)| (numbers, Rational(value)));
        Ok(Self { in_own_order: series.in_own_order(&mut engine.meter())?, series, nonzero })
    }

    /// The size of its matrices.
    pub fn rank(&self) -> usize {
        self.in_own_order.dimension
    }

    /// Whether it is 0 everywhere.
    pub fn is_zero(&self) -> bool {
        self.rank() == 0
    }

    /// Some short numbers at which it is not 0, and its value there.
    pub fn nonzero(&self) -> Option<(&Example, &Rational)> {
        self.nonzero.as_ref().map(|(numbers, value)| (numbers, value))
    }

    /// The variable of each track.
    pub fn variables(&self) -> &[String] {
        &self.series.variables
    }

    /// What each variable is written in.
    pub fn tracks(&self) -> &[Track] {
        &self.series.tracks
    }

    /// Its value at these numbers.
    ///
    /// # Errors
    /// If there is not one number for each track, a track cannot write its number, or the budget runs out.
    pub fn value(&self, numbers: &[Integer], budget: &Budget) -> Result<Rational> {
        let numbers = Vec::from_iter(numbers.iter().map(|number| &number.0));
        with_engine(budget, |engine| engine.value_at(&self.series, &numbers).map(Rational))
    }

    /// Its values where each variable is below `end`.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn terms(&self, end: usize, budget: &Budget) -> Result<Terms> {
        let values = with_engine(budget, |engine| engine.terms_of_count(&self.series, end))?;
        Ok(Terms::new(values, self.tracks().len(), end))
    }

    /// The row that comes first.
    pub fn start(&self) -> Vec<Rational> {
        self.dense(&self.in_own_order.start.entries, &self.in_own_order.start.divisor)
    }

    /// The column that comes last.
    pub fn end(&self) -> Vec<Rational> {
        self.dense(&self.in_own_order.end.entries, &self.in_own_order.end.divisor)
    }

    /// The rows of the matrix of these digits, if they are digits of the tracks.
    pub fn matrix(&self, digits: &[i32]) -> Option<Vec<Vec<Rational>>> {
        let letter =
            self.series.tracks.letter(digits.iter().copied()).filter(|_| digits.len() == self.tracks().len())?;
        Some(self.rows(letter.index()).collect())
    }

    fn rows(&self, letter: usize) -> impl Iterator<Item = Vec<Rational>> {
        self.in_own_order.matrices[letter].iter().map(|row| self.dense(row, &self.in_own_order.divisor))
    }

    fn dense(&self, row: &Sparse, divisor: &BigInt) -> Vec<Rational> {
        let mut dense = vec![Rational::from(0); self.rank()];
        row.iter()
            .for_each(|(column, entry)| dense[*column as usize].0 = BigRational::new(entry.to_big(), divisor.clone()));
        dense
    }

    pub(super) fn text(&self, dialect: Dialect, meter: &mut nerode_core::support::Meter) -> Result<String> {
        let (variables, tracks, field) = (self.variables(), &self.series.tracks, "QQ");
        let listing = Listing { variables, tracks, field, start: self.start(), end: self.end(), is_padded: true };
        listing.text(dialect, |letter| self.rows(letter), meter)
    }
}

/// As in `rank 3 over n in msd_2, with the value 2 at n = 1`.
impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "rank {} over ", self.rank())?;
        write_tracks(f, self.variables(), &self.series.tracks)?;
        match &self.nonzero {
            Some((numbers, value)) => write!(f, ", with the value {value} at {numbers}"),
            None => f.write_str(", so it is zero everywhere"),
        }
    }
}

impl fmt::Debug for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Count({self})")
    }
}
