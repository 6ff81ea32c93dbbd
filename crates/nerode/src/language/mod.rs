//! The front door: one type that holds an automaton with its letters. Each file adds one group of its methods.

mod algorithms;
mod error;
mod files;
pub(crate) mod formulas;
mod held;
mod matching;
mod operations;
#[cfg(feature = "regex")]
mod patterns;
mod questions;
mod sampling;
mod showing;
mod temporal;
mod wide;
mod word;
mod words;

pub use error::LanguageError;
pub use held::Language;
pub(crate) use matching::spelling;
pub use sampling::LanguageSample;
pub use word::{Counterexample, Word};
pub use words::LanguageWords;
