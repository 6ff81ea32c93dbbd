//! A place in a pattern.

use nerode_core::classes::Unit;

use nerode_letters::error::{Result, too_large};

/// The parsers recurse once for each level.
pub(crate) const MAX_NESTING: usize = 250;
const MAX_NAME_BYTES: usize = 256;

/// Reads characters, or for a pattern of bytes each byte of its UTF-8 as a character below 256.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'p> {
    pattern: &'p str,
    offset: usize,
    unit: Unit,
    nesting: usize,
}

impl<'p> Cursor<'p> {
    pub(super) fn new(pattern: &'p str, unit: Unit) -> Self {
        Self { pattern, offset: 0, unit, nesting: 0 }
    }

    /// The rest of the pattern, from the start of the character at hand.
    pub(super) fn rest(&self) -> &'p str {
        (0..=self.offset).rev().find_map(|start| self.pattern.get(start..)).unwrap_or(self.pattern)
    }

    pub(super) fn peek(&self) -> Option<char> {
        match self.unit {
            Unit::Bytes => self.pattern.as_bytes().get(self.offset).map(|&byte| byte.into()),
            _ => self.pattern[self.offset..].chars().next(),
        }
    }

    pub(super) fn take(&mut self) -> Option<char> {
        self.take_if(|_| true)
    }

    pub(super) fn take_if(&mut self, is_wanted: impl Fn(char) -> bool) -> Option<char> {
        let next = self.peek().filter(|&c| is_wanted(c))?;
        self.offset += if self.unit == Unit::Bytes { 1 } else { next.len_utf8() };
        Some(next)
    }

    /// Gives back the last character, which was ASCII.
    pub(super) fn back(&mut self) {
        self.offset -= 1;
    }

    pub(super) fn sees(&self, text: &str) -> bool {
        self.pattern.as_bytes()[self.offset..].starts_with(text.as_bytes())
    }

    /// Passes `text` if it comes next.
    pub(super) fn eat(&mut self, text: &str) -> bool {
        let is_next = self.sees(text);
        self.offset += if is_next { text.len() } else { 0 };
        is_next
    }

    pub(super) fn eat_any(&mut self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.eat(text))
    }

    /// Passes the next `end` and returns what stands before it. Stays if there is none.
    pub(super) fn until(&mut self, end: &str) -> Option<&'p str> {
        let (text, _) = self.pattern.get(self.offset..)?.split_once(end)?;
        self.offset += text.len() + end.len();
        Some(text)
    }

    /// Like [`until`](Self::until), for the end of a name. It looks only a short way, as it may be asked at every place.
    pub(super) fn until_near(&mut self, end: &str) -> Option<&'p str> {
        let mut near = self.pattern.as_bytes()[self.offset..].windows(end.len()).take(MAX_NAME_BYTES);
        near.any(|bytes| bytes == end.as_bytes()).then(|| self.until(end))?
    }

    /// A number of `fewest` to `most` digits, capped at `u32::MAX`. Stays if there are too few.
    pub(super) fn number(&mut self, radix: u32, fewest: usize, most: usize) -> Option<u32> {
        let bytes = self.pattern.as_bytes()[self.offset..].iter().take(most);
        let digits = bytes.map_while(|&byte| char::from(byte).to_digit(radix));
        let add = |(count, value): (usize, u32), digit| (count + 1, value.saturating_mul(radix).saturating_add(digit));
        let (count, value) = Some(digits.fold((0, 0), add)).filter(|&(count, _)| count >= fewest)?;
        self.offset += count;
        Some(value)
    }

    pub(super) fn decimal(&mut self) -> Option<u32> {
        self.number(10, 1, usize::MAX)
    }

    /// What `read` gives. The cursor moves only if that is something.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    /// Goes to the place of `other`, as deeply nested as now.
    pub(super) fn move_to(&mut self, other: &Self) {
        self.offset = other.offset;
    }

    /// Goes one level deeper.
    pub(super) fn enter(&mut self) -> Result<()> {
        self.nesting += 1;
        if self.nesting > MAX_NESTING {
            return Err(too_large("levels of nesting", MAX_NESTING).at(self.rest()));
        }
        Ok(())
    }

    pub(super) fn leave(&mut self) {
        self.nesting -= 1;
    }
}
