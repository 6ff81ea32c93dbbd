//! Rules that were passed over.

use std::fmt;

#[cfg(feature = "regex")]
use crate::error::FormatError;

/// A rule that could not be read, under [`ReadOptions::skip_unreadable_rules`](crate::ReadOptions::skip_unreadable_rules).
/// It displays as its place, its name and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnreadableRule {
    /// Its position among the rules, from 0.
    pub index: usize,
    /// Its name, or else the start of its text.
    pub name: String,
    /// The line of the fault, from 1.
    pub line: Option<usize>,
    /// The place and the cause, as the error would have said them.
    pub error: String,
    /// The pattern round the place, as [`FormatError::caret`] shows it.
    pub caret: Option<String>,
}

impl UnreadableRule {
    #[cfg(feature = "regex")]
    pub(super) fn new(index: usize, name: &str, error: &FormatError) -> Self {
        Self {
            index,
            name: name.to_owned(),
            line: error.line(),
            error: error.to_string(),
            caret: error.caret().map(str::to_owned),
        }
    }
}

impl fmt::Display for UnreadableRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (rule {})", self.error, crate::error::printable(&self.name))
    }
}
