//! Ordered decision diagrams whose leaves are numbers.
//!
//! Each automaton owns its nodes in one flat array, in which children stand before their parents. So nothing is ever
//! collected, and a pass over all nodes is a loop. No walk recurses, so the number of variables has no limit.

mod nodes;
mod store;
mod walk;

pub use nodes::{Diagrams, Link, Node, Variable};
pub use store::Store;
pub use walk::Memo;
pub(crate) use walk::Rule;
