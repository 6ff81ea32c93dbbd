//! The digits of many numbers at once. Where a system is known only by its automata, n is its n-th valid string.

use std::sync::Arc;

use nerode_core::support::{Meter, Rows};
use num_bigint::BigInt;
use num_traits::Signed;

use crate::algebra::Engine;
use crate::error::{Result, invalid};
use crate::numeration::{Order, Rule};
use crate::tuples::{Machine, Track, Tracks};

/// The valid strings of a system in which they stand in the order of their digits.
pub(super) struct Ranks {
    valid: Arc<Machine>,
    /// For each length, how many strings each state accepts.
    counts: Vec<Vec<BigInt>>,
    meter: Meter,
}

impl Ranks {
    /// The digits of a number, most significant first.
    pub(super) fn digits(&mut self, number: &BigInt) -> Result<Vec<i32>> {
        let (dfa, tracks) = (self.valid.dfa(), &self.valid.tracks);
        let (start, unwritable) =
            (dfa.start().index(), || invalid(format!("{tracks} cannot write the number {number}")));
        while let Some(last) = self.counts.last().filter(|last| last[start] <= *number) {
            // No more strings for as many digits as there are states means that there are no more at all.
            if self.counts.iter().rev().nth(dfa.state_count()).is_some_and(|earlier| earlier[start] == last[start]) {
                return Err(unwritable());
            }
            let bytes = size_of::<BigInt>() + last[start].bits() as usize / 8;
            self.meter.tick(dfa.transition_count() * bytes / 8)?;
            self.meter.charge(dfa.state_count() * bytes)?;
            let longer =
                dfa.states().map(|state| dfa.edges(state).map(|edge| &last[edge.target.index()]).sum()).collect();
            self.counts.push(longer);
        }
        let length = self.counts.partition_point(|counts| counts[start] <= *number);
        let (mut state, mut rest, mut digits) = (dfa.start(), number.clone(), Vec::new());
        for counts in self.counts[..length].iter().rev() {
            self.meter.tick(16 + rest.bits() as usize / 16)?;
            for edge in dfa.edges(state) {
                if rest < counts[edge.target.index()] {
                    digits.push(tracks.digit(edge.letter.index(), 0));
                    state = edge.target;
                    break;
                }
                rest -= &counts[edge.target.index()];
            }
        }
        if number.is_negative() { Err(unwritable()) } else { Ok(digits) }
    }
}

impl Engine<'_> {
    /// The ranks of a track, if its system has neither place values nor an order of its own.
    pub(super) fn ranks(&mut self, track: &Track) -> Result<Option<Ranks>> {
        let Some(system) = track.system.as_ref().filter(|system| !system.is_negative()) else { return Ok(None) };
        if !matches!(&system.base.rule, Rule::Custom(custom) if custom.less_than.0.is_empty()) || track.digits()[0] != 0
        {
            return Ok(None);
        }
        let valid = self.valid(&Tracks::of_system(&system.in_order(Order::Msd), 1)?)?;
        let (is_padded, dfa) = (!self.flaws(&valid)?.is_unpadded, valid.dfa());
        let counts = vec![dfa.states().map(|state| u8::from(dfa.is_accepting(state)).into()).collect()];
        Ok(is_padded.then(|| Ranks { valid: Arc::clone(&valid), counts, meter: self.meter() }))
    }

    /// The digits of each number, most significant first.
    pub(crate) fn digits_of_each(
        &mut self,
        track: &Track,
        numbers: impl Iterator<Item = BigInt>,
        meter: &mut Meter,
    ) -> Result<Rows<i32>> {
        let (mut ranks, mut rows) = (self.ranks(track)?, Rows::default());
        for number in numbers {
            let digits = match &mut ranks {
                Some(ranks) => ranks.digits(&number)?,
                None => self.digits(track, &number)?,
            };
            meter.tick(16 * digits.len())?;
            rows.push_charged(&digits, meter)?;
        }
        Ok(rows)
    }
}
