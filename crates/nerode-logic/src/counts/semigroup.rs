//! The word of a count with finitely many values. At the least rank, its rows are then finitely many as well, and each
//! is a state. This is the "semigroup trick" of Shallit, "The Logical Approach to Automatic Sequences".

use std::rc::Rc;
use std::sync::Arc;

use nerode_core::support::Meter;
use nerode_core::{Dfa, Moore, Phase, StateId, StateSet};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Series;
use crate::algebra::Engine;
use crate::error::{ErrorKind, ProveError, Result, invalid, too_large};
use crate::representation::{Representation, Sparse, Sums, Vector, Whole};
use crate::tuples::{Graph, Machine};

/// The limit on states where the budget has none.
const MAX_STATES: usize = 1 << 20;
/// Growth is looked for when there are this many states, and at each power of two after it.
const FIRST_PROBE: usize = 1 << 10;
const LONGEST_PUMPED: usize = 12;
const MAX_PUMPS: usize = 200;
/// A key's share of the table and the lists.
const BYTES_PER_STATE: usize = 112;

struct Orbit<'a> {
    representation: &'a Representation,
    rows: Vec<Rc<[u8]>>,
    numbers: FxHashMap<Rc<[u8]>, u32>,
    /// For each state but the first, its position in `table`.
    origins: Vec<usize>,
    outputs: Vec<i64>,
    table: Vec<u32>,
    sums: Sums,
    meter: Meter,
}

impl Engine<'_> {
    /// The word with the values of a count of the least rank.
    pub(crate) fn semigroup(&mut self, series: &Series) -> Result<Arc<Machine>> {
        let mut meter = Meter::new(&self.budget, Phase::Generate);
        let representation = series.in_own_order(&mut meter)?;
        let (rows, numbers, origins, outputs, table, sums) = Default::default();
        let mut orbit = Orbit { representation: &representation, rows, numbers, origins, outputs, table, sums, meter };
        orbit.explore().map_err(|error| orbit.explain(error))?;
        let (outputs, table) = (std::mem::take(&mut orbit.outputs), std::mem::take(&mut orbit.table));
        drop(orbit);
        let alphabet = self.alphabet(series.tracks.letter_count())?;
        let dfa = Dfa::from_table(alphabet, StateId::new(0), StateSet::full(outputs.len()), table)?;
        let word = Graph::Word(Moore::from_dfa(dfa, |state| outputs[state.index()]));
        let word = self.minimal(series.tracks.clone(), word)?;
        self.only_valid(&word)
    }
}

impl Orbit<'_> {
    fn explore(&mut self) -> Result<()> {
        let representation = self.representation;
        self.number(&representation.start)?;
        let (mut done, mut next_probe) = (0, FIRST_PROBE);
        while let Some(row) = self.rows.get(done).map(|bytes| unpack(bytes)) {
            self.meter.reserve(&mut self.table, representation.matrices.len())?;
            for letter in 0..representation.matrices.len() {
                let next = representation.step(&row, letter, &mut self.sums, &mut self.meter)?;
                let target = self.number(&next)?;
                self.table.push(target);
            }
            if self.rows.len() >= next_probe {
                self.probe()?;
                next_probe *= 2;
            }
            done += 1;
        }
        Ok(())
    }

    fn number(&mut self, row: &Vector) -> Result<u32> {
        let bytes = pack(row);
        self.meter.tick(32 + bytes.len())?;
        if let Some(&known) = self.numbers.get(&bytes[..]) {
            return Ok(known);
        } else if self.rows.len() == MAX_STATES && self.meter.budget().state_limit().is_none() {
            let message = format!("the limit of {MAX_STATES} states was passed, which a limit of your own replaces");
            return Err(ProveError::new(ErrorKind::Limit(nerode_core::Limit::States(MAX_STATES)), message));
        }
        self.meter.set_states(self.rows.len() + 1)?;
        self.meter.charge(BYTES_PER_STATE + bytes.len())?;
        self.outputs.push(as_letter(&self.representation.value(row))?);
        let (bytes, number) = (Rc::<[u8]>::from(bytes), self.rows.len() as u32);
        self.numbers.insert(Rc::clone(&bytes), number);
        self.rows.push(bytes);
        self.origins.push(self.table.len());
        Ok(number)
    }

    /// Fails if repeating a piece of the way to the last state shows growth. It takes about as long as the search so far.
    fn probe(&mut self) -> Result<()> {
        let letter_count = self.representation.matrices.len();
        let way = std::iter::successors(Some(self.rows.len() - 1), |&state| Some(self.origins[state] / letter_count));
        let mut steps = Vec::from_iter(way.take_while(|&state| state > 0).map(|state| self.origins[state]));
        steps.reverse();
        let mut allowance = self.table.len();
        for piece in (1..=LONGEST_PUMPED).flat_map(|length| steps.windows(length).rev()) {
            let letters = Vec::from_iter(piece.iter().map(|step| step % letter_count));
            let pumps = self.pump(unpack(&self.rows[piece[0] / letter_count]), &letters)?;
            let Some(left) = allowance.checked_sub(pumps * letters.len()) else { break };
            allowance = left;
        }
        Ok(())
    }

    /// Reads some letters again and again until a row repeats, and tells how often.
    fn pump(&mut self, mut row: Vector, letters: &[usize]) -> Result<usize> {
        let (mut seen, mut last_gain) = (FxHashSet::default(), None);
        while seen.len() < MAX_PUMPS && seen.insert(pack(&row)) {
            let read =
                |row: Vector, &letter: &usize| self.representation.step(&row, letter, &mut self.sums, &mut self.meter);
            let next = letters.iter().try_fold(row.clone(), read)?;
            as_letter(&self.representation.value(&next))?;
            // A gain that the letters leave as it is comes again each time.
            let gain = Some(difference(&next, &row, &mut self.sums));
            if gain == last_gain {
                return Err(too_large("the count is unbounded, so it passes any limit on the letters of a word"));
            }
            (row, last_gain) = (next, gain);
        }
        Ok(seen.len())
    }

    fn explain(&self, error: ProveError) -> ProveError {
        let (Some(least), Some(greatest)) = (self.outputs.iter().min(), self.outputs.iter().max()) else {
            return error;
        };
        if !matches!(error.kind(), ErrorKind::Limit(limit) if limit != nerode_core::Limit::Cancelled) {
            return error;
        }
        let message =
            format!("{}; the count may be unbounded, and has reached {least} and {greatest}", error.message());
        ProveError::new(error.kind(), message)
    }
}

fn as_letter(value: &BigRational) -> Result<i64> {
    if !value.is_integer() {
        return Err(invalid(format!("the count has the value {value}, but the letters of a word are integers")));
    }
    let beyond = || too_large("the count seems unbounded: it passes the limit of 64 bits on the letters of a word");
    value.numer().to_i64().ok_or_else(beyond)
}

fn difference(left: &Vector, right: &Vector, sums: &mut Sums) -> Vector {
    for (row, factor) in [(left, Whole::from(right.divisor.clone())), (right, Whole::from(-&left.divisor))] {
        row.entries.iter().for_each(|(column, entry)| sums.add(*column, entry, &factor));
    }
    Vector::new(sums.take(), &left.divisor * &right.divisor)
}

/// A row in about two bytes for each entry: its divisor, and then each entry after the gap before its column.
fn pack(row: &Vector) -> Vec<u8> {
    fn varint(bytes: &mut Vec<u8>, mut value: u128) {
        while value >= 0x80 {
            bytes.push(value as u8 | 0x80);
            value >>= 7;
        }
        bytes.push(value as u8);
    }
    // The lowest two bits tell a number that is not negative, a negative one, and the length of a large one.
    fn whole(bytes: &mut Vec<u8>, value: &Whole) {
        match value {
            Whole::Small(small) => varint(bytes, u128::from(small.unsigned_abs()) << 2 | u128::from(*small < 0)),
            Whole::Large(large) => {
                let digits = large.to_signed_bytes_le();
                varint(bytes, (digits.len() as u128) << 2 | 2);
                bytes.extend(digits);
            }
        }
    }
    let (mut bytes, mut last) = (Vec::with_capacity(2 * row.entries.len() + 1), 0);
    whole(&mut bytes, &row.divisor.clone().into());
    for (column, entry) in &row.entries {
        varint(&mut bytes, (column - std::mem::replace(&mut last, *column)).into());
        whole(&mut bytes, entry);
    }
    bytes
}

fn unpack(mut bytes: &[u8]) -> Vector {
    fn varint(bytes: &mut &[u8]) -> u128 {
        let (own, rest) = bytes.split_at(1 + bytes.iter().take_while(|&&byte| byte >= 0x80).count());
        *bytes = rest;
        own.iter().rev().fold(0, |value, &byte| value << 7 | u128::from(byte & 0x7f))
    }
    fn whole(bytes: &mut &[u8]) -> Whole {
        let tagged = varint(bytes);
        let size = (tagged >> 2) as i128;
        match tagged & 3 {
            0 => size.into(),
            1 => (-size).into(),
            _ => {
                let (digits, rest) = bytes.split_at(size as usize);
                *bytes = rest;
                BigInt::from_signed_bytes_le(digits).into()
            }
        }
    }
    let (divisor, mut entries, mut column) = (whole(&mut bytes).to_big(), Sparse::new(), 0);
    while !bytes.is_empty() {
        column += varint(&mut bytes) as u32;
        entries.push((column, whole(&mut bytes)));
    }
    Vector { entries, divisor }
}
