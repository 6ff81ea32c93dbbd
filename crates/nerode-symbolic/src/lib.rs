#![doc = include_str!("../README.md")]

mod assignment;
mod canonize;
mod dfa;
pub mod diagram;
mod moves;
mod nfa;
mod product;
mod search;

pub use assignment::Assignment;
pub use dfa::{DfaBuilder, Output, Replacement, SymbolicDfa};
pub use diagram::Variable;
pub use nerode_core::{Budget, Error, StateId, StateSet};
pub use nfa::{GuardedMove, SymbolicNfa};
