//! Reading text from left to right, past blanks.

use std::str::FromStr;

use super::MAX_NESTING;
use crate::error::{ProveError, Result, syntax, too_large};
use crate::place::Span;

/// A name and where it stands.
#[derive(Clone, Debug)]
pub(crate) struct Name {
    pub(crate) text: String,
    pub(crate) span: Span,
}

#[derive(Clone)]
pub(crate) struct Cursor<'a> {
    /// Ends where reading must stop, and starts where spans count from.
    text: &'a str,
    position: usize,
    /// The end of the last thing that was read.
    last_end: usize,
    depth: usize,
}

pub(crate) fn is_name_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(text: &'a str, span: Span) -> Self {
        let mut cursor = Self { text: &text[..span.end], position: span.start, last_end: span.start, depth: 0 };
        cursor.advance(0);
        cursor
    }

    pub(crate) fn whole(text: &'a str) -> Self {
        Self::new(text, Span::new(0, text.len()))
    }

    pub(crate) fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    pub(crate) fn position(&self) -> usize {
        self.position
    }

    pub(crate) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    /// Reads this many bytes, and the blanks after them.
    pub(crate) fn advance(&mut self, bytes: usize) -> Span {
        let span = Span::new(self.position, self.position + bytes);
        self.last_end = span.end;
        self.position = self.text.len() - self.text[span.end..].trim_start().len();
        span
    }

    /// From `start` to the end of what was last read.
    pub(crate) fn since(&self, start: usize) -> Span {
        Span::new(start, self.last_end.max(start))
    }

    pub(crate) fn eat(&mut self, token: &str) -> bool {
        self.rest().starts_with(token).then(|| self.advance(token.len())).is_some()
    }

    pub(crate) fn expect(&mut self, token: &str) -> Result<()> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(&format!("`{token}`"))) }
    }

    pub(crate) fn expect_end(&self, expected: &str) -> Result<()> {
        if self.rest().is_empty() { Ok(()) } else { Err(self.expected(expected)) }
    }

    fn run(&self, is_part: impl Fn(char) -> bool) -> usize {
        self.rest().find(|c| !is_part(c)).unwrap_or(self.rest().len())
    }

    pub(crate) fn next_character(&self) -> Span {
        Span::new(self.position, self.position + self.peek().map_or(0, char::len_utf8))
    }

    /// The next word or character.
    pub(crate) fn next_span(&self) -> Span {
        let bytes = self.run(is_name_character).max(self.peek().map_or(0, char::len_utf8));
        Span::new(self.position, self.position + bytes)
    }

    /// The error for finding something else here.
    pub(crate) fn expected(&self, what: &str) -> ProveError {
        match self.next_span().of(self.text) {
            "" => syntax(format!("expected {what}, but nothing follows"), Span::new(self.last_end, self.last_end)),
            found => syntax(format!("expected {what}, but found `{found:.40}`"), self.next_span()),
        }
    }

    /// One or more letters, digits and underscores.
    pub(crate) fn word(&mut self, what: &str) -> Result<Name> {
        match self.run(is_name_character) {
            0 => Err(self.expected(what)),
            bytes => {
                let span = self.advance(bytes);
                Ok(Name { text: span.of(self.text).to_owned(), span })
            }
        }
    }

    pub(crate) fn is_at_name(&self) -> bool {
        self.peek().is_some_and(|c| c.is_ascii_alphabetic())
    }

    /// A word that starts with a letter.
    pub(crate) fn name(&mut self, what: &str) -> Result<Name> {
        if self.is_at_name() { self.word(what) } else { Err(self.expected(what)) }
    }

    /// One decimal digit, if one is next.
    pub(crate) fn digit(&mut self) -> Option<i32> {
        let digit = self.peek()?.to_digit(10)?;
        self.advance(1);
        Some(digit as i32)
    }

    /// Whether a minus sign is next, and the decimal digits after any sign.
    pub(crate) fn numeral(&mut self, what: &str) -> Result<(bool, &'a str)> {
        let is_negative = !self.eat("+") && self.eat("-");
        match self.run(|c| c.is_ascii_digit()) {
            0 => Err(self.expected(what)),
            bytes => Ok((is_negative, self.advance(bytes).of(self.text))),
        }
    }

    /// A numeral that fits a small type.
    pub(crate) fn integer<T: FromStr>(&mut self, what: &str) -> Result<T> {
        let start = self.position;
        let (is_negative, digits) = self.numeral(what)?;
        let parsed = if is_negative { format!("-{digits}").parse() } else { digits.parse() };
        parsed.map_err(|_| syntax(format!("this is out of range for {what}"), self.since(start)))
    }

    /// What stands between two quotation marks.
    pub(crate) fn quoted(&mut self, what: &str) -> Result<Span> {
        let start = self.position;
        let inside = self.rest().strip_prefix('"').ok_or_else(|| self.expected(&format!("{what} in `\"`")))?;
        let length = inside.find('"').ok_or_else(|| syntax("this `\"` is never closed", self.next_span()))?;
        self.advance(length + 2);
        Ok(Span::new(start + 1, start + 1 + length))
    }

    /// What stands between quotation marks, or else all that is left.
    pub(crate) fn file_name(&mut self) -> Result<Span> {
        match self.peek() {
            None => Err(self.expected("the name of a file")),
            Some('"') => self.quoted("the name of a file"),
            Some(_) => Ok(self.advance(self.rest().len())),
        }
    }

    /// Goes one level deeper. The limit keeps every recursion over the result within the stack.
    pub(crate) fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(too_large(format!("this is nested more than {MAX_NESTING} deep")).at(self.next_span()));
        }
        Ok(())
    }

    pub(crate) fn ascend(&mut self) {
        self.depth -= 1;
    }
}
