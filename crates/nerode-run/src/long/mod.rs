//! Long texts. Each plain step waits for the one before, so these ways do several at once, or none.
//!
//! A text is read piece by piece. A piece is skipped while that pays, else shuffled if the DFA is small, else read in
//! lanes while their guesses hold, else walked. Pieces grow with what has been read, so an early mismatch costs little.

mod lanes;
#[cfg(feature = "simd")]
mod shuffle;
#[cfg(feature = "simd")]
mod skip;
#[cfg(test)]
pub(crate) mod tests;

use lanes::Guesses;

use crate::table::{State, Table};

/// A shorter text is walked.
pub(crate) const LONG_TEXT: usize = 64;
/// So is this much of a longest match, as the last piece of a longer one is read twice.
const LONG_MATCH: usize = 512;
const LARGEST_PIECE: usize = 1 << 16;

/// What is worked out once for a table.
#[derive(Clone, Default)]
pub(crate) struct Shortcuts {
    guesses: Guesses,
    #[cfg(feature = "simd")]
    shuffles: Option<shuffle::Shuffles>,
    #[cfg(feature = "simd")]
    skips: Option<skip::Skips>,
}

impl Shortcuts {
    pub(crate) fn new(table: &Table) -> Self {
        Self {
            guesses: Guesses::new(table),
            #[cfg(feature = "simd")]
            shuffles: shuffle::Shuffles::new(table, fearless_simd::Level::new()),
            #[cfg(feature = "simd")]
            skips: skip::Skips::new(table, fearless_simd::Level::new()),
        }
    }

    pub(crate) fn memory_usage(&self) -> usize {
        let bytes = self.guesses.memory_usage();
        #[cfg(feature = "simd")]
        let bytes = bytes
            + self.shuffles.as_ref().map_or(0, shuffle::Shuffles::memory_usage)
            + self.skips.as_ref().map_or(0, skip::Skips::memory_usage);
        bytes
    }
}

/// A place in a text, with the state there.
#[derive(Clone, Copy)]
struct Place {
    offset: usize,
    state: State,
}

struct Reader<'a> {
    table: &'a Table,
    text: &'a [u8],
    /// A piece is at most the part of what has been read that this divides off.
    caution: usize,
    /// Lanes are not tried before this offset, since their guesses have failed.
    lanes_from: usize,
    #[cfg(feature = "simd")]
    has_skipped: bool,
}

impl<'a> Reader<'a> {
    fn new(table: &'a Table, text: &'a [u8], caution: usize) -> Self {
        Self {
            table,
            text,
            caution,
            lanes_from: 0,
            #[cfg(feature = "simd")]
            has_skipped: false,
        }
    }

    /// The place after one more piece.
    fn read(&mut self, Place { offset, state }: Place) -> Place {
        let (table, rest) = (self.table, &self.text[offset..]);
        #[cfg(feature = "simd")]
        if let Some(skips) = &table.shortcuts.skips {
            self.has_skipped = !self.has_skipped;
            if self.has_skipped {
                let (state, length) = skips.read(table, state, rest);
                return Place { offset: offset + length, state };
            }
        }
        let piece = &rest[..rest.len().min((offset / self.caution).clamp(4 * LONG_TEXT, LARGEST_PIECE))];
        let end = offset + piece.len();
        #[cfg(feature = "simd")]
        if let Some(shuffles) = &table.shortcuts.shuffles {
            return Place { offset: end, state: shuffles.read(table, state, piece) };
        }
        if piece.len() < lanes::SHORTEST_PIECE || offset < self.lanes_from {
            return Place { offset: end, state: table.walk(state, piece) };
        }
        let (state, has_paid) = table.shortcuts.guesses.read(table, state, piece);
        if !has_paid {
            self.lanes_from = end.saturating_mul(2).min(end.saturating_add(16 * LARGEST_PIECE));
        }
        Place { offset: end, state }
    }
}

impl Table {
    pub(crate) fn feed_long(&self, state: State, text: &[u8]) -> State {
        // Most texts that fail do so at once.
        let mut place = Place { offset: LONG_TEXT / 8, state: self.walk(state, &text[..LONG_TEXT / 8]) };
        let mut reader = Reader::new(self, text, 1);
        while place.offset < text.len() && !place.state.is_dead() {
            place = reader.read(place);
        }
        place.state
    }

    /// The length and the value of the longest prefix that has a value.
    #[inline]
    pub(crate) fn longest(&self, state: State, text: &[u8]) -> Option<(usize, u32)> {
        let head = &text[..text.len().min(LONG_MATCH)];
        match self.walk_to_longest(Place { offset: 0, state }, head) {
            (found, state) if state.is_dead() || head.len() == text.len() => found,
            (found, state) => self.longest_after(Place { offset: head.len(), state }, text).or(found),
        }
    }

    /// Reads pieces until the DFA dies, and then looks for the last value: in the last piece, or else after the last
    /// place between pieces that had one.
    #[cold]
    fn longest_after(&self, mut live: Place, text: &[u8]) -> Option<(usize, u32)> {
        let (mut reader, mut anchor) = (Reader::new(self, text, 4), live);
        loop {
            let next = reader.read(live);
            if next.state.is_dead() {
                break;
            }
            if self.value(next.state).is_some() {
                anchor = next;
            } else if next.offset == text.len() {
                break;
            }
            live = next;
            if next.offset == text.len() {
                break;
            }
        }
        self.walk_to_longest(live, text).0.or_else(|| self.walk_to_longest(anchor, &text[..live.offset]).0)
    }

    /// Also gives the state where it stopped.
    #[inline(always)]
    fn walk_to_longest(&self, Place { offset, mut state }: Place, text: &[u8]) -> (Option<(usize, u32)>, State) {
        let mut found = self.value(state).map(|value| (offset, value));
        for (&byte, end) in text[offset..].iter().zip(offset + 1..) {
            state = self.step(state, byte);
            if state.is_dead() {
                break;
            }
            if let Some(value) = self.value(state) {
                found = Some((end, value));
            }
        }
        (found, state)
    }
}
