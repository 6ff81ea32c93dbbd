#![doc = include_str!("../README.md")]

mod automaton;
mod compile;
mod context;
mod hints;
mod options;
mod parse;
mod sets;
mod table;
mod tree;
mod words;
#[cfg(feature = "canonize")]
mod write;

pub use compile::{Compiled, compile, compile_each, compile_union, compile_with};
pub use context::{InContext, compile_in_context};
pub use hints::{grouped_union_hint, stray_letter_hint, union_hint};
pub use nerode_core::{Alphabet, Budget, Error, Limit, Nfa};
pub use nerode_letters::{ErrorKind, FormatError, Warning};
pub use options::{Options, Syntax};
pub use words::compile_words;
#[cfg(feature = "canonize")]
pub use write::{WriteOptions, to_regex, to_regex_with};
