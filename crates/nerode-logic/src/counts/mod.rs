//! Counts: functions from tuples of numbers to the rationals, each given by a linear representation.

mod combination;
mod semigroup;
mod summing;
mod terms;

use std::sync::Arc;

pub(crate) use combination::{Part, combine};
use nerode_core::Phase;
use nerode_core::support::Meter;
use num_rational::BigRational;
pub(crate) use summing::Counted;

use crate::algebra::Engine;
use crate::error::Result;
use crate::integer::Value;
use crate::numeration::Order;
use crate::representation::Representation;
use crate::results::Example;
use crate::tuples::Tracks;

/// A count. Its tracks are numbers of one order, and a string that is not valid has the value 0.
///
/// It reads the most significant digit first whatever the order, and the matrix of zeros leaves its start as it is.
#[derive(Clone, Debug)]
pub(crate) struct Series {
    /// A name for each track, or none if it came from a word.
    pub(crate) variables: Vec<String>,
    pub(crate) tracks: Tracks,
    pub(crate) msd_first: Arc<Representation>,
    is_least: bool,
}

impl Series {
    /// The representation that reads digits as the tracks do.
    pub(crate) fn in_own_order(&self, meter: &mut Meter) -> Result<Arc<Representation>> {
        Ok(match self.tracks.order() {
            Some(Order::Lsd) => Arc::new(self.msd_first.transposed(meter)?),
            _ => Arc::clone(&self.msd_first),
        })
    }
}

impl Engine<'_> {
    /// The same count with the least rank.
    pub(crate) fn least_rank(&mut self, series: &Series) -> Result<Series> {
        if series.is_least {
            return Ok(series.clone());
        }
        let least = series.msd_first.least(&mut Meter::new(&self.budget, Phase::Reduce))?;
        Ok(Series { msd_first: Arc::new(least), is_least: true, ..series.clone() })
    }

    /// Where a count of the least rank is not 0, and its value there.
    pub(crate) fn somewhere_nonzero(&mut self, series: &Series) -> Result<Option<(Example, BigRational)>> {
        let mut meter = self.meter();
        let Some(letters) = series.msd_first.string_with_a_value(&mut meter)? else { return Ok(None) };
        let value = series.msd_first.value_of(&letters, &mut meter)?;
        Ok(Some((self.numbers_of(&series.variables, &series.tracks, &letters)?, value)))
    }

    /// What some letters stand for, from the most significant.
    fn numbers_of(&mut self, variables: &[String], tracks: &Tracks, letters: &[usize]) -> Result<Example> {
        let mut numbers = Vec::<(String, Value)>::new();
        for (position, (variable, track)) in variables.iter().zip(tracks.iter()).enumerate() {
            let digits = Vec::from_iter(letters.iter().map(|&letter| tracks.digit(letter, position)));
            let system = track.system.as_ref().expect("the tracks of a count are numbers");
            numbers.push((variable.clone(), self.value(system, &digits)?));
        }
        Ok(Example(numbers))
    }
}
