//! Minimal automata whose tracks are variables, and the operations that formulas need of them.

mod cache;
mod engine;
mod joint;
mod probe;
mod projection;
mod relation;
mod strings;
mod validity;

pub(crate) use cache::{Cache, Key};
pub(crate) use engine::Engine;
pub(crate) use joint::Joint;
pub(crate) use probe::Solution;
pub(crate) use relation::{Fresh, Relation, Signed, Variable, variables};
pub(crate) use strings::Columns;
