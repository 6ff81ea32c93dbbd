#![doc = include_str!("../README.md")]

mod assignment;
mod canonize;
mod compare;
mod dfa;
pub mod diagram;
mod guarded;
mod moves;
mod nfa;
mod product;
mod search;
mod wide;
mod words;

pub use assignment::Assignment;
pub use compare::Relation;
pub use dfa::{DfaBuilder, Output, Replacement, SymbolicDfa};
pub use diagram::Variable;
pub use guarded::{Cube, Guard, GuardedNfa};
pub use nerode_core::{Budget, Error, StateId, StateSet, WordCount};
pub use nfa::{GuardedMove, SymbolicNfa};
pub use wide::{Effort, Listed, Variables, WideAutomaton};
pub use words::{SymbolicSample, SymbolicWords};
