//! The tuned subset construction.
//!
//! Subsets are packed into words ([`encoding`]) and stored once ([`store`]). The frontier is expanded in chunks, by
//! merging lists or 512 subsets at a time ([`expander`]). Workers look successors up without writing, and the new ones
//! are then numbered in order ([`chunk`], [`run`]), so the result is breadth first for any number of threads.

mod chunk;
mod encoding;
mod expander;
mod keys;
mod moves;
mod plan;
mod run;
mod sliced;
mod store;
#[cfg(test)]
mod tests;

pub use encoding::Encoding;
pub use expander::{Expander, Move, Successors};
pub use keys::{Keys, hash_key};
pub use plan::Plan;
pub use run::SubsetRun;
pub use store::SubsetStore;
