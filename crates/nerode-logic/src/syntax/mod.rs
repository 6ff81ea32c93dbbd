//! From text to commands and formulas. Nothing here knows what a name means.

pub(crate) mod combination;
pub(crate) mod command;
pub(crate) mod cursor;
pub(crate) mod expression;
pub(crate) mod macros;
pub(crate) mod parse_command;
pub(crate) mod parse_formula;
pub(crate) mod regex;
pub(crate) mod research;
pub(crate) mod script;

/// The deepest nesting of brackets, quantifiers and prefix operators, in formulas and in regular expressions.
pub const MAX_NESTING: usize = 200;
