//! The tokens of HOA, each a slice of the input.

use crate::error::{ErrorKind, FormatError, Result, syntax};
use crate::read::text::decimal;

pub(super) struct Tokens<'a>(pub(super) &'a str);

impl<'a> Tokens<'a> {
    /// Passes over blanks and comments, which nest.
    fn skip(&mut self) {
        let mut depth = 0usize;
        loop {
            self.0 = self.0.trim_start();
            let length = match self.0.chars().next() {
                _ if self.0.starts_with("/*") => (depth += 1, 2).1,
                _ if depth > 0 && self.0.starts_with("*/") => (depth -= 1, 2).1,
                Some(character) if depth > 0 => character.len_utf8(),
                _ => return,
            };
            self.0 = &self.0[length..];
        }
    }

    /// The next token, which is empty at the end: a string with its quotes, a word with any colon after it, or a sign.
    pub(super) fn peek(&mut self) -> &'a str {
        self.skip();
        let text = self.0;
        let word = text.find(|c: char| !c.is_ascii_alphanumeric() && !matches!(c, '_' | '-' | '@' | '.'));
        let length = match word.unwrap_or(text.len()) {
            0 if text.starts_with('"') => {
                let mut is_escaped = true;
                let is_end = |c| {
                    let ends = c == '"' && !is_escaped;
                    is_escaped = c == '\\' && !is_escaped;
                    ends
                };
                text.find(is_end).map_or(text.len(), |end| end + 1)
            }
            0 => text.chars().next().map_or(0, char::len_utf8),
            word => word + usize::from(text[word..].starts_with(':')),
        };
        &text[..length]
    }

    pub(super) fn next(&mut self) -> Result<&'a str> {
        let token = self.peek();
        self.0 = &self.0[token.len()..];
        if token.is_empty() {
            return Err(FormatError::new(ErrorKind::Damaged, "the automaton is cut off").at(token));
        }
        Ok(token)
    }

    pub(super) fn takes(&mut self, wanted: &str) -> bool {
        self.peek() == wanted && self.next().is_ok()
    }

    /// The tokens up to the next heading.
    pub(super) fn values(&mut self) -> Result<Vec<&'a str>> {
        let mut values = Vec::new();
        while !self.peek().ends_with(':') && self.peek() != "--BODY--" {
            values.push(self.next()?);
        }
        Ok(values)
    }

    /// The tokens before the next `end`, which is passed too.
    pub(super) fn until(&mut self, end: &str) -> Result<Vec<&'a str>> {
        let mut tokens = Vec::new();
        while !self.takes(end) {
            tokens.push(self.next()?);
        }
        Ok(tokens)
    }
}

pub(super) fn number(token: &str) -> Result<u32> {
    decimal(token.as_bytes()).ok_or_else(|| syntax("expected a number", token))
}

pub(super) fn string(token: &str) -> Result<String> {
    let inside = token.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let (mut characters, mut text) =
        (inside.ok_or_else(|| syntax("expected a name in quotes", token))?.chars(), String::new());
    while let Some(character) = characters.next() {
        text.extend(if character == '\\' { characters.next() } else { Some(character) });
    }
    Ok(text)
}
