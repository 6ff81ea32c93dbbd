//! The values of a count or a word at given numbers, and at the first few.

use std::sync::Arc;

use nerode_core::LetterId;
use num_bigint::BigInt;
use num_rational::BigRational;

use super::Series;
use crate::algebra::Engine;
use crate::error::{Result, invalid, too_large};
use crate::numeration::Order;
use crate::representation::{Sums, charge};
use crate::tuples::{Machine, Tracks};

/// The letters of some numbers, from the most significant.
fn letters(tracks: &Tracks, columns: &[&[i32]]) -> Vec<usize> {
    let length = columns.iter().map(|digits| digits.len()).max().unwrap_or(0);
    let digit = |digits: &[i32], place: usize| digits.iter().rev().nth(place).copied().unwrap_or(0);
    let letter =
        |place| tracks.letter(columns.iter().map(|digits| digit(digits, place))).expect("digits of the tracks");
    (0..length).rev().map(|place| letter(place).index()).collect()
}

impl Engine<'_> {
    pub(crate) fn value_at(&mut self, series: &Series, numbers: &[&BigInt]) -> Result<BigRational> {
        let tracks = &series.tracks;
        if numbers.len() != tracks.len() {
            return Err(invalid(format!("expected a number for each track of {tracks}, but found {}", numbers.len())));
        }
        let columns = tracks.iter().zip(numbers).map(|(track, number)| self.digits(track, number));
        let columns = columns.collect::<Result<Vec<_>>>()?;
        let letters = letters(tracks, &Vec::from_iter(columns.iter().map(Vec::as_slice)));
        series.msd_first.value_of(&letters, &mut self.meter())
    }

    /// The values where each variable is below `end`, with the last varying fastest.
    pub(crate) fn terms_of_count(&mut self, series: &Series, end: usize) -> Result<Vec<BigRational>> {
        let (representation, mut sums, mut meter) = (&series.msd_first, Sums::default(), self.meter());
        // Neighbours share most of their first letters, so the rows along the last string are kept.
        let (mut last, mut rows, mut charged) = (Vec::new(), vec![representation.start.clone()], 0);
        self.tabulate(&series.tracks, end, |letters, _| {
            let shared = letters.iter().zip(&last).take_while(|(ours, theirs)| ours == theirs).count();
            rows.truncate(shared + 1);
            for &letter in &letters[shared..] {
                rows.push(representation.step(&rows[rows.len() - 1], letter, &mut sums, &mut meter)?);
                if rows.len() > charged {
                    charged = rows.len();
                    charge(&rows[charged - 1].entries, &mut meter)?;
                }
            }
            last = letters;
            Ok(representation.value(&rows[rows.len() - 1]))
        })
    }

    /// The same for the letters of a word. A predicate gives 1 where it holds, and else 0.
    pub(crate) fn terms_of_word(&mut self, machine: &Arc<Machine>, end: usize) -> Result<Vec<BigRational>> {
        let (dfa, tracks) = (machine.dfa(), &machine.tracks);
        let Some(order) = tracks.order() else {
            return Err(invalid(format!("terms need numbers with one order of digits, but the tracks are [{tracks}]")));
        };
        self.tabulate(tracks, end, |mut letters, numbers| {
            if order == Order::Lsd {
                letters.reverse();
            }
            let last =
                letters.iter().try_fold(dfa.start(), |state, &letter| dfa.next(state, LetterId::new(letter as u32)));
            match last.and_then(|state| machine.graph.output(state)) {
                None if machine.graph.is_word() => Err(invalid(format!("the word has no letter at {numbers:?}"))),
                output => Ok(BigInt::from(output.unwrap_or(0)).into()),
            }
        })
    }

    /// Asks for the value at each tuple below `end`, by its letters from the most significant and by its numbers.
    fn tabulate(
        &mut self,
        tracks: &Tracks,
        end: usize,
        mut value: impl FnMut(Vec<usize>, &[usize]) -> Result<BigRational>,
    ) -> Result<Vec<BigRational>> {
        let total = end.checked_pow(tracks.len() as u32).ok_or_else(|| too_large("these are too many terms"))?;
        let (mut meter, mut values, mut digits) = (self.meter(), Vec::new(), Vec::new());
        meter.reserve(&mut values, total)?;
        for track in tracks.iter() {
            digits.push(self.digits_of_each(track, (0..end).map(BigInt::from), &mut meter)?);
        }
        let mut numbers = vec![0; tracks.len()];
        for _ in 0..total {
            let columns = Vec::from_iter(numbers.iter().zip(&digits).map(|(&number, digits)| &digits[number]));
            let letters = letters(tracks, &columns);
            meter.tick(64 + 8 * letters.len())?;
            let found = value(letters, &numbers)?;
            // The value, and its text.
            meter.charge(size_of::<BigRational>() + (found.numer().bits() + found.denom().bits()) as usize)?;
            values.push(found);
            for number in numbers.iter_mut().rev() {
                *number = (*number + 1) % end;
                if *number > 0 {
                    break;
                }
            }
        }
        Ok(values)
    }
}
