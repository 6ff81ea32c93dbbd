//! Formulas with two truth values, shared up to the names of their variables.
//!
//! A word gives every variable a value: a number whose track has no 1 stands just after the word's end. So no
//! automaton need remember which numbers it has seen, and restrictions are formulas like any other.

mod arrange;
mod build;
mod formula;
mod quantify;

pub(crate) use build::Logic;
pub(crate) use formula::{Atom, Formula, ImportId, Kind, Shape, ShapeId, Var};
