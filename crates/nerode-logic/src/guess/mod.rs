//! A small word that fits some terms.

mod file;
mod tree;

use std::sync::Arc;

pub(crate) use file::parse_terms;
use nerode_core::support::{Meter, Rows};
use nerode_core::{Dfa, LetterId, Phase, StateId};
use num_bigint::BigInt;
use tree::{Hypothesis, Sample};

use crate::algebra::Engine;
use crate::error::{Result, invalid};
use crate::explore::Explored;
use crate::numeration::{Order, System};
use crate::tuples::{Graph, Machine, Track, Tracks};

/// An index, and the letter there.
pub(crate) type Term = (i64, i64);

/// The terms as strings in one order of digits.
struct Reading {
    system: System,
    valid: Arc<Machine>,
    strings: Rows<LetterId>,
}

impl Engine<'_> {
    /// The smallest word found that has these terms, and how many of them, from the first, lead to it as well.
    pub(crate) fn guess(&mut self, system: &System, terms: &[Term]) -> Result<(Arc<Machine>, usize)> {
        if terms.is_empty() {
            return Err(invalid("there are no terms to guess from"));
        }
        let (mut meter, letters) =
            (Meter::new(&self.budget, Phase::Learn), Vec::from_iter(terms.iter().map(|term| term.1)));
        // A word may be far smaller in the other order, and then needs far fewer terms there.
        let mut best: Option<(Reading, Hypothesis, usize)> = None;
        for order in [system.order, system.order.reversed()] {
            let reading = self.reading(system.in_order(order), terms, &mut meter)?;
            let sample = Sample { valid: reading.valid.dfa(), order, strings: &reading.strings, letters: &letters };
            let limit = best.as_ref().map_or(usize::MAX, |(_, known, _)| known.len() - 1);
            let Some(found) = sample.smallest(terms.len(), limit, &meter)? else { continue };
            let needed = sample.needed_for(&found, &mut meter)?;
            // Reversing a word that only lists its terms can take very long.
            if best.as_ref().is_none_or(|&(.., known)| needed < known && 2 * needed <= terms.len()) {
                best = Some((reading, found, needed));
            }
        }
        let (reading, hypothesis, needed) = best.expect("the first order has no limit");
        meter.pause();
        let word = self.word_of(&reading, &hypothesis)?;
        Ok((if reading.system == *system { word } else { self.reverse(&word)? }, needed))
    }

    fn reading(&mut self, system: System, terms: &[Term], meter: &mut Meter) -> Result<Reading> {
        let (track, tracks) = (Track::of_system(&system), Tracks::of_system(&system, 1)?);
        let digits = self.digits_of_each(&track, terms.iter().map(|term| BigInt::from(term.0)), meter)?;
        let (valid, mut strings) = (self.valid(&tracks)?, Rows::default());
        for (digits, term) in digits.iter().zip(terms) {
            let mut string = Vec::from_iter(digits.iter().filter_map(|&digit| tracks.letter([digit])));
            if system.order == Order::Lsd {
                string.reverse();
            }
            if !valid.dfa().accepts_letters(string.iter().copied()) {
                return Err(invalid(format!("{system} has no valid string for the number {}", term.0)));
            }
            strings.push_charged(&string, meter)?;
        }
        if self.flaws(&valid)?.is_unpadded || track.digits()[0] != 0 {
            return Err(invalid(format!("a guess needs a system whose least digit is 0 and can pad, unlike {system}")));
        }
        Ok(Reading { system, valid, strings })
    }

    /// In lsd, the letter is the one after the last digit other than 0, so that padding changes nothing.
    fn word_of(&mut self, reading: &Reading, hypothesis: &Hypothesis) -> Result<Arc<Machine>> {
        let (valid, tracks): (&Dfa, _) = (reading.valid.dfa(), reading.valid.tracks.clone());
        let successor = |&(state, validity, letter): &(Option<usize>, StateId, i64), digit: usize| {
            let validity = valid.next(validity, LetterId::new(digit as u32))?;
            let next = state.and_then(|state| hypothesis.next(state, digit));
            let is_padding = reading.system.order == Order::Lsd && digit == 0;
            Some((next, validity, if is_padding { letter } else { hypothesis.letter(next) }))
        };
        let start = (Some(0), valid.start(), hypothesis.letter(Some(0)));
        let explored = Explored::new([start], tracks.letter_count(), 0, &self.budget, successor)?;
        let alphabet = self.alphabet(tracks.letter_count())?;
        let word =
            explored.into_moore(alphabet, |&(_, validity, letter)| valid.is_accepting(validity).then_some(letter))?;
        self.minimal(tracks, Graph::Word(word))
    }
}
