//! Minimal automata whose tracks are variables, and the operations that formulas need of them.

mod cache;
mod engine;
mod projection;
mod relation;
mod strings;
mod validity;

pub(crate) use cache::{Cache, Key};
pub(crate) use engine::Engine;
pub(crate) use relation::{Relation, Signed, Variable, variables};
pub(crate) use strings::{Columns, has_infinite_count};
