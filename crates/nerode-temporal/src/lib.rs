#![doc = include_str!("../README.md")]

mod evaluate;
mod formula;
mod functions;
mod mona;
mod monitor;
mod order;
mod problem;
#[cfg(test)]
#[allow(dead_code, reason = "the tests outside the crate use the rest")]
#[path = "../tests/temporal/random_formulas.rs"]
mod random_formulas;
mod routes;
mod syntax;
mod tableau;
mod tenses;
mod terms;
mod trace;

pub use formula::{Formula, Options};
pub use monitor::{Monitor, Verdict};
pub use nerode_core::{Budget, Error};
pub use nerode_letters::{ErrorKind, FormatError, Warning};
pub use routes::Route;
pub use syntax::{Dialect, MAX_NESTING};
pub use trace::Trace;
