//! The front door for automata with outputs. Each file adds one group of its methods.

mod classifier;
mod comparison;
mod either;
mod files;
mod held;
mod lexing;
mod matching;
mod operations;
mod rules;
mod showing;
mod words;

pub use classifier::Classifier;
pub use comparison::Discrepancy;
pub use either::Automaton;
pub use held::Machine;
pub use rules::{Rule, RuleCheck, RuleOverlap, RuleOverlaps, UnusedRule, UnusedRules};
