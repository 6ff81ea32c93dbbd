//! Short texts without which a rule cannot match.
//!
//! They are read off the automaton, so they need no pattern. A move is *telling* if every word that goes on through it
//! starts with one of a few literals. The first telling moves on the paths from the start give one requirement, and the
//! search goes on behind their literals for the next.

use nerode_core::classes::Classes;
use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, Error, LetterId, StateId, StateSet};
use rustc_hash::FxHashMap;

use crate::rules::parts::{LetterSets, Move, Part, SetId};

/// Requirements of one rule. They are counted in the bits of a byte.
pub(super) const MAX_REQUIREMENTS: usize = 8;
const MAX_LENGTH: usize = 8;
/// Shorter literals are used only for a rule that has no better.
const GOOD_LENGTH: usize = 3;
const MAX_SYMBOLS_OF_MOVE: usize = 4;
const MAX_LITERALS_OF_MOVE: usize = 16;

/// Symbols. Only the first `len` count.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Literal {
    symbols: [u8; MAX_LENGTH],
    len: u8,
}

impl AsRef<[u8]> for Literal {
    fn as_ref(&self) -> &[u8] {
        &self.symbols[..self.len.into()]
    }
}

/// A byte for each letter, which both cases of a character share. Any such map is sound: merging only lets more pass.
pub(super) struct Symbols {
    pub(super) of_letter: Vec<u8>,
    /// The symbols of each set, or none if it has many.
    of_set: Rows<u8>,
}

impl Symbols {
    pub(super) fn new(alphabet: &Alphabet, sets: &LetterSets, meter: &mut Meter) -> Result<Self, Error> {
        let key = |letter: LetterId| match alphabet.classes() {
            Some(Classes::Ranges(classes)) => {
                let least = classes.class(letter).ranges()[0].0;
                char::from_u32(least)
                    .and_then(|c| c.to_uppercase().next()?.to_lowercase().next())
                    .map_or(least, u32::from)
            }
            _ => letter.get(),
        };
        let mut numbers = FxHashMap::default();
        let mut symbol = |letter| {
            let fresh = numbers.len() as u8;
            *numbers.entry(key(letter)).or_insert(fresh)
        };
        let of_letter: Vec<_> = alphabet.letters().map(&mut symbol).collect();
        let mut of_set = Rows::default();
        for set in (0..sets.len() as u32).map(SetId) {
            let mut row: Vec<_> = sets.members(set).map(|letter| of_letter[letter.index()]).collect();
            meter.tick(16 + 4 * row.len())?;
            row.sort_unstable();
            row.dedup();
            of_set.push_charged(if row.len() <= MAX_SYMBOLS_OF_MOVE { &row } else { &[] }, meter)?;
        }
        Ok(Self { of_letter, of_set })
    }

    /// Lists of literals. Every word of the rule has one of each list in it.
    pub(super) fn requirements(&self, part: &Part, meter: &mut Meter) -> Result<Vec<Vec<Literal>>, Error> {
        let mut found = Vec::new();
        for length in (1..=GOOD_LENGTH).rev() {
            let mut from = part.initial.clone();
            while found.len() < MAX_REQUIREMENTS
                && let Some((literals, behind)) = self.first_literals(part, from, length, meter)?
            {
                found.push(literals);
                from = behind;
            }
            if !found.is_empty() {
                break;
            }
        }
        Ok(found)
    }

    /// The literals of the first moves after `pending` that tell `length` symbols, and the states behind them. There are
    /// none if some word passes no such move.
    #[expect(clippy::type_complexity)]
    fn first_literals(
        &self,
        part: &Part,
        mut pending: Vec<StateId>,
        length: usize,
        meter: &mut Meter,
    ) -> Result<Option<(Vec<Literal>, Vec<StateId>)>, Error> {
        let (mut seen, mut literals, mut behind) = (StateSet::new(part.state_count()), Vec::new(), Vec::new());
        while let Some(state) = pending.pop() {
            if part.accepting.contains(state) {
                return Ok(None);
            } else if !seen.insert(state) {
                continue;
            }
            for &step in &part.moves[state.index()] {
                meter.tick(64)?;
                let paths = self.paths_through(part, step);
                if usize::from(paths[0].0.len) < length {
                    pending.push(step.target);
                    continue;
                }
                literals.extend(paths.iter().map(|&(literal, _)| literal));
                behind.extend(paths.iter().map(|&(_, state)| state));
            }
        }
        literals.sort_unstable();
        literals.dedup();
        Ok(Some((literals, behind)))
    }

    /// All paths that start with this move, as far as they are few and none can end.
    fn paths_through(&self, part: &Part, first: Move) -> Vec<(Literal, StateId)> {
        let mut paths = Vec::new();
        if self.extend(Literal::default(), &[first], &mut paths).is_none() {
            return vec![(Literal::default(), first.target)];
        }
        for _ in 1..MAX_LENGTH {
            let mut longer = Vec::new();
            let goes_on = |&(literal, state): &(Literal, StateId)| {
                !part.accepting.contains(state)
                    && self.extend(literal, &part.moves[state.index()], &mut longer).is_some()
            };
            if !paths.iter().all(goes_on) {
                break;
            }
            paths = longer;
        }
        paths
    }

    /// Adds the paths that are one of these moves longer, unless they are too many.
    fn extend(&self, mut literal: Literal, moves: &[Move], paths: &mut Vec<(Literal, StateId)>) -> Option<()> {
        let position = usize::from(literal.len);
        literal.len += 1;
        for step in moves {
            let symbols = &self.of_set[step.letters.0 as usize];
            if symbols.is_empty() || paths.len() + symbols.len() > MAX_LITERALS_OF_MOVE {
                return None;
            }
            for &symbol in symbols {
                literal.symbols[position] = symbol;
                paths.push((literal, step.target));
            }
        }
        Some(())
    }
}
