//! Tokens that depend on the text around them.

use crate::error::{MatcherError, require};
use crate::matcher::Encoding;
use crate::table::{State, Table};

/// The DFAs of rules with look-around, anchors, `\b` or lazy quantifiers.
///
/// Two of them are probes. A probe reads until it has no move or the text ends, and answers with the value of the state
/// where it stopped. So it reads no further than the answer needs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lexer {
    /// A probe of the characters before a token, nearest first, each with its bytes in their usual order. It answers with
    /// the state of `tokens` to start in.
    pub behind: Table,
    /// Reads the token. With `n` outputs, a value below `n` is the output of a token that ends here, and any other is `n`
    /// more than the state of `ahead` that decides it.
    pub tokens: Table,
    /// A probe of the text after a token. It answers with the token's output.
    pub ahead: Table,
}

impl Lexer {
    pub(crate) fn check(&self, outputs: usize) -> Result<(), MatcherError> {
        require(self.behind.has_values_below(self.tokens.state_count()), "a look-behind leads to no state")?;
        require(self.tokens.has_values_below(outputs + self.ahead.state_count()), "a look-ahead has no state")?;
        require(self.ahead.has_values_below(outputs), "an output has no name")
    }

    /// The length and the output of the longest token at `start`.
    pub(crate) fn longest(&self, text: &[u8], start: usize, outputs: u32, encoding: Encoding) -> Option<(usize, u32)> {
        let (before, rest) = text.split_at(start);
        let mut state = self.tokens.state(self.look_behind(before, encoding)? as usize)?;
        let (mut length, mut found) = (0, None);
        while !state.is_dead() {
            let output = self.tokens.value(state).and_then(|value| match value.checked_sub(outputs) {
                None => Some(value),
                Some(probe) => self.look_ahead(probe, &rest[length..]),
            });
            found = output.map(|output| (length, output)).or(found);
            let Some(&byte) = rest.get(length) else { break };
            (state, length) = (self.tokens.step(state, byte), length + 1);
        }
        found
    }

    fn look_ahead(&self, probe: u32, after: &[u8]) -> Option<u32> {
        let (Ok(state) | Err(state)) = read_while_live(&self.ahead, self.ahead.state(probe as usize)?, after);
        self.ahead.value(state)
    }

    fn look_behind(&self, mut before: &[u8], encoding: Encoding) -> Option<u32> {
        let mut state = self.behind.start();
        while let Some((earlier, last)) = split_last_character(before, encoding) {
            let Ok(next) = read_while_live(&self.behind, state, last) else { break };
            (state, before) = (next, earlier);
        }
        self.behind.value(state)
    }
}

/// The state after the text, or as an error the one that has no move.
#[inline]
fn read_while_live(table: &Table, state: State, text: &[u8]) -> Result<State, State> {
    text.iter().try_fold(state, |state, &byte| Some(table.step(state, byte)).filter(|to| !to.is_dead()).ok_or(state))
}

/// Goes by the lengths that first bytes announce. The probe refuses whatever else is invalid.
#[inline]
fn split_last_character(text: &[u8], encoding: Encoding) -> Option<(&[u8], &[u8])> {
    let mut length = 1;
    if encoding == Encoding::Utf8 && !text.last()?.is_ascii() {
        length += text.iter().rev().take(3).take_while(|&&byte| byte & 0xC0 == 0x80).count();
        let first = text[text.len().checked_sub(length)?];
        if first.leading_ones() as usize != length {
            return None;
        }
    }
    text.split_at_checked(text.len().checked_sub(length)?)
}
