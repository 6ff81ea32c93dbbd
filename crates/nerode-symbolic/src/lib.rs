#![doc = include_str!("../README.md")]

mod assignment;
mod canonize;
mod compare;
mod dfa;
mod grid;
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
pub use diagram::{Cube, Variable};
pub use guarded::{Guard, GuardedNfa};
#[doc(inline)]
pub use nerode_core::support::diagram;
pub use nerode_core::{Budget, Error, StateId, StateSet, WordCount};
pub use nfa::{GuardedMove, SymbolicNfa};
pub use wide::{Effort, Listed, Variables, WideAutomaton};
pub use words::{SymbolicSample, SymbolicWords};
