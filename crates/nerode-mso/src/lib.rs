#![doc = include_str!("../README.md")]

mod answer;
mod automaton;
mod config;
mod error;
mod evaluate;
mod files;
mod logic;
mod lower;
mod program;
mod sources;
mod syntax;

pub use answer::{Answer, Example, Value, Verdict};
pub use automaton::{Automaton, DONT_CARE, Order, Track};
pub use config::Config;
pub use error::{Error, ErrorKind, Warning};
pub use files::{Files, NoFiles};
pub use nerode_core::Budget;
pub use nerode_core::support::place::Place;
pub use program::Program;

/// The most levels of parentheses, operators, quantifiers and macros within each other. A chain of `&`, `|`, `=>` or
/// `<=>` is one level, however long.
pub const MAX_NESTING: usize = 10_000;

/// Runs one level of a recursion on formulas, on a new piece of stack if this one is nearly full.
fn deeper<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, work)
}
