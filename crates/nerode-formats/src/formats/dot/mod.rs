//! Graphviz's DOT. It describes drawings, so the automaton rests on the conventions of whoever drew it.

mod attributes;
mod choose;
mod classes;
mod dialect;
mod drawing;
mod entities;
mod graph;
mod labels;
mod learned;
mod lexer;
mod outputs;
mod read;
mod write;

pub(crate) use choose::read;
pub(crate) use lexer::starts_graph;
pub(crate) use outputs::write_machine;
pub(crate) use write::{write, write_formulas};
