//! Graphviz's DOT. A double circle accepts, and an edge from an invisible node marks a start.
//!
//! The files that we write add attributes that Graphviz ignores, so that they read back exactly.

mod graph;
mod lexer;
mod read;
mod write;

pub(crate) use graph::starts_graph;
pub(crate) use read::read;
pub(crate) use write::write;

const LETTERS_ATTRIBUTE: &str = "nerode_letters";
const DIMENSIONS_ATTRIBUTE: &str = "nerode_dimensions";
const EPSILON_ATTRIBUTE: &str = "nerode_epsilon";
const EPSILON: &str = "ε";
const START_PREFIX: &str = "__start";
