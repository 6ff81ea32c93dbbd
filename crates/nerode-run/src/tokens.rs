//! Cutting a text into longest matches.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::matcher::{Encoding, Matcher, Output};

/// A match in a text. Its offsets count bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Token {
    /// What matched.
    pub output: Output,
    /// The offset of its first byte.
    pub start: usize,
    /// The offset after its last byte.
    pub end: usize,
}

impl Token {
    /// Its bytes in the text.
    #[inline]
    pub const fn range(&self) -> Range<usize> {
        self.start..self.end
    }
}

/// A character at which no token starts. It is a single byte for a matcher of bytes, and in invalid UTF-8.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Unmatched {
    /// The offset of its first byte.
    pub start: usize,
    /// The offset after its last byte.
    pub end: usize,
}

impl fmt::Display for Unmatched {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "no token starts at byte {}", self.start)
    }
}

impl core::error::Error for Unmatched {}

/// The iterator of [`Matcher::tokens`].
#[derive(Clone, Debug)]
pub struct Tokens<'m, 't> {
    matcher: &'m Matcher,
    text: &'t [u8],
    offset: usize,
}

impl<'m, 't> Tokens<'m, 't> {
    pub(crate) fn new(matcher: &'m Matcher, text: &'t [u8]) -> Self {
        Self { matcher, text, offset: 0 }
    }

    /// Where the next token starts.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// Goes on from another offset, as after a part of the text that the caller has read itself.
    #[must_use]
    pub fn starting_at(self, offset: usize) -> Self {
        Self { offset, ..self }
    }
}

impl Iterator for Tokens<'_, '_> {
    type Item = Result<Token, Unmatched>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let start = self.offset;
        if start >= self.text.len() {
            return None;
        }
        if let Some(token) = self.matcher.longest_at(self.text, start).filter(|token| token.end > start) {
            self.offset = token.end;
            return Some(Ok(token));
        }
        self.offset += match self.matcher.encoding() {
            Encoding::Utf8 => first_character_length(&self.text[start..]).unwrap_or(1),
            Encoding::Bytes => 1,
        };
        Some(Err(Unmatched { start, end: self.offset }))
    }
}

impl FusedIterator for Tokens<'_, '_> {}

fn first_character_length(text: &[u8]) -> Option<usize> {
    text[..text.len().min(4)].utf8_chunks().next()?.valid().chars().next().map(char::len_utf8)
}
