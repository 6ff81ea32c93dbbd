//! Ordered decision diagrams whose leaves are numbers. Classes of assignments and `nerode-symbolic` are made of them.
//!
//! Each owner keeps its nodes in one flat array, in which children stand before their parents. So nothing is ever
//! collected, and a pass over all nodes is a loop. No walk recurses, so the number of variables has no limit.

mod formula;
mod nodes;
mod parts;
mod store;
mod walk;

pub use nodes::{Diagrams, Link, Node, Variable};
pub use parts::Cube;
pub(crate) use parts::Paths;
pub use store::Store;
pub use walk::Memo;
#[doc(hidden)]
pub use walk::Rule;
