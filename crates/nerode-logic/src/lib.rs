#![doc = include_str!("../README.md")]

mod algebra;
mod arithmetic;
mod counts;
mod error;
mod evaluate;
mod explore;
mod formula;
mod guess;
mod integer;
mod library;
mod long_numbers;
mod morphic;
mod morphism;
mod numeration;
mod operators;
mod recipes;
mod representation;
mod results;
mod rewrite;
mod session;
mod syntax;
mod text;
mod trace;
mod transducer;
mod tuples;
mod warning;

pub use error::{ErrorKind, ProveError};
pub use integer::{Integer, Value};
pub use library::Folder;
use nerode_core::support::place;
pub use nerode_core::{Budget, CancelToken, Dfa, Limit, Moore, Progress};
pub use place::Place;
pub use results::{
    Automaton, Count, Example, Guess, Matrices, Numeration, Outcome, Purpose, Rational, ResultFile, Terms,
};
pub use session::{Prover, Report, Run, prove};
pub use syntax::MAX_NESTING;
pub use syntax::command::Keyword;
pub use syntax::script::Script;
pub use trace::Step;
pub use tuples::{MAX_TUPLES, Track};
pub use warning::{Warning, WarningKind};
