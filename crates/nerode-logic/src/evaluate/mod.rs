//! From a formula to its minimal automaton, bottom up.

mod applications;
mod conjunction;
mod example;
mod guards;
mod nodes;
mod race;
mod search;

pub(crate) use example::{Evaluation, evaluate};
