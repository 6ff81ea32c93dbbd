//! The lines of MONA's files, which stand in a fixed order.

use nerode_symbolic::Variables;

use crate::error::{ErrorKind, FormatError, Result, syntax};
use crate::read::text::{decimal, next_line};

pub(super) struct Lines<'a>(pub(super) &'a str);

impl<'a> Lines<'a> {
    /// What follows `key` on the next line, if that starts with it.
    pub(super) fn optional(&mut self, key: &str) -> Option<&'a str> {
        let mut rest = self.0;
        let value = next_line(&mut rest)?.strip_prefix(key)?;
        self.0 = rest;
        Some(value.trim())
    }

    pub(super) fn after(&mut self, key: &str) -> Result<&'a str> {
        self.optional(key).ok_or_else(|| match next_line(&mut { self.0 }) {
            Some(line) => syntax(format!("expected `{key}`"), line),
            None => self.cut_off(),
        })
    }

    pub(super) fn cut_off(&self) -> FormatError {
        FormatError::new(ErrorKind::Damaged, "the automaton is cut off").at(&self.0[self.0.len()..])
    }
}

/// A number below `bound`, which errors call `what`.
pub(super) fn number_below(text: &str, bound: usize, what: &str) -> Result<u32> {
    let number = decimal(text.as_bytes()).ok_or_else(|| syntax("expected a number", text))?;
    if (number as usize) < bound { Ok(number) } else { Err(syntax(format!("there is no such {what}"), text)) }
}

/// A count of things that each take at least a byte of `rest`, so that it cannot make a small file allocate much.
pub(super) fn count(text: &str, rest: &Lines<'_>) -> Result<usize> {
    let count = decimal(text.as_bytes()).ok_or_else(|| syntax("expected a number", text))? as usize;
    if count <= rest.0.len() { Ok(count) } else { Err(rest.cut_off()) }
}

/// The variables of a list of names, of which the first is the greatest.
pub(super) fn variables(names: &str) -> Result<Variables> {
    let variables = Variables::new(names.split_whitespace().rev()).map_err(|error| syntax(error.to_string(), names))?;
    Ok(variables.declare(names.split_whitespace()))
}
