//! What the readers share: the options, the collector of an automaton's parts, and tools for text.

mod classes;
mod collector;
mod doubt;
mod guards;
mod options;
mod outputs;
mod quick;
mod states;
pub(crate) mod symbols;
pub(crate) mod text;
pub(crate) mod unseen;
mod zero;

pub(crate) use classes::class_of_character;
pub(crate) use collector::{Collector, Label, push};
pub(crate) use doubt::{doubt, epsilon_options, is_greek_word};
pub use options::{AttColumns, EdgeLabels, ReadOptions};
pub(crate) use outputs::OutputTable;
pub(crate) use quick::QuickMove;
pub(crate) use states::{MAX_STATES, StateKey};
pub(crate) use zero::{Verdict, ZeroArcs};
