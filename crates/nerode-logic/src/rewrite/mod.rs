//! Saying the same in a way that needs smaller automata. Only tidy formulas are rewritten.

mod arguments;
mod block;
mod branches;
mod constants;
mod parts;
mod shadows;
mod sums;
mod symmetry;

pub(crate) use block::Block;
pub(crate) use branches::{branches, distributed};
pub(crate) use constants::with_constants_named;
pub(crate) use parts::{Part, conjuncts, tuple_count, universal};
