//! What commands give back, and the files that hold it.

mod automaton;
mod count;
mod files;
mod findings;
mod listing;
mod matrices;
mod outcome;
mod writers;

pub use automaton::Automaton;
pub use count::{Count, Rational};
pub(crate) use files::Content;
pub use files::{Purpose, ResultFile};
pub use findings::{Guess, Numeration, Terms};
pub use matrices::Matrices;
pub use outcome::{Example, Outcome};
