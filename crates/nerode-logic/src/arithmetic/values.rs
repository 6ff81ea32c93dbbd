//! Between digits and numbers.

use num_bigint::BigInt;
use num_traits::Signed;

use super::Sum;
use crate::algebra::{Columns, Engine, Variable};
use crate::error::{Result, invalid};
use crate::integer::{Integer, Value};
use crate::numeration::{Order, Rule, System, radix_digits, radix_value};
use crate::operators::Comparison;
use crate::tuples::{Machine, Track};

impl Engine<'_> {
    /// The first tuples that a machine accepts.
    pub(crate) fn tuples(&mut self, machine: &Machine, count: usize) -> Result<Vec<Vec<Value>>> {
        self.first_tuples(machine, count)?.into_iter().map(|columns| self.values(&machine.tracks, columns)).collect()
    }

    /// The digits of a number on a track, most significant first.
    pub(crate) fn digits(&mut self, track: &Track, number: &BigInt) -> Result<Vec<i32>> {
        let unwritable = || invalid(format!("{track} cannot write the number {number}"));
        let (system, variable) = (track.system.as_ref().ok_or_else(unwritable)?, Variable(0));
        match &system.base.rule {
            _ if number.is_negative() && !system.is_negative() => Err(unwritable()),
            Rule::Radix(radix) => radix_digits(*radix, number, &mut self.meter()),
            Rule::Recurrence(recurrence, _) => recurrence.digits(number, &mut self.meter()),
            Rule::Custom(_) => {
                if let Some(mut ranks) = self.ranks(track)? {
                    return ranks.digits(number);
                }
                let exactly =
                    self.linear_relation(system, Sum::from(variable).plus(-1, number.clone()), Comparison::Equal)?;
                self.least(&exactly, variable)?.ok_or_else(unwritable)
            }
        }
    }

    /// What each track's digits stand for.
    pub(crate) fn values(&mut self, tracks: &[Track], columns: Columns) -> Result<Vec<Value>> {
        let value = |(track, mut digits): (&Track, Vec<i32>)| {
            let Some(system) = &track.system else { return Ok(Value::Digits(digits)) };
            if system.order == Order::Lsd {
                digits.reverse();
            }
            self.value(system, &digits)
        };
        tracks.iter().zip(columns).map(value).collect()
    }

    /// The number with these digits, most significant first.
    pub(crate) fn value(&mut self, system: &System, digits: &[i32]) -> Result<Value> {
        Ok(Value::Number(Integer(match &system.base.rule {
            Rule::Radix(radix) => radix_value(*radix, digits),
            Rule::Recurrence(recurrence, _) => recurrence.value(digits),
            // A custom base names no place values, but the strings of one length write an interval.
            Rule::Custom(_) => self.count_below(system, digits)? - self.count_below(system, &vec![0; digits.len()])?,
        })))
    }

    /// How many strings of the same length are smaller numbers.
    fn count_below(&mut self, system: &System, digits: &[i32]) -> Result<BigInt> {
        let (less, mut meter) = (self.less_than(&system.in_order(Order::Msd))?, self.meter());
        let dfa = less.dfa();
        let mut paths = vec![BigInt::ZERO; dfa.state_count()];
        paths[dfa.start().index()] = 1.into();
        for &digit in digits {
            meter.tick(dfa.transition_count() * (1 + digits.len() / 64))?;
            let mut longer = vec![BigInt::ZERO; dfa.state_count()];
            for step in dfa.transitions().filter(|step| less.tracks.digit(step.letter.index(), 1) == digit) {
                longer[step.target.index()] += &paths[step.source.index()];
            }
            paths = longer;
        }
        Ok(dfa.accepting_states().iter().map(|state| &paths[state.index()]).sum())
    }
}
