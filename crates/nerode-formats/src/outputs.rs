//! The outputs that a reader finds beside the states and moves.

use std::sync::Arc;

use nerode_core::StateId;

use crate::error::{ErrorKind, FormatError};
use crate::formats::rules::{Patterns, UnreadableRule};

nerode_core::named_enum! {
    /// The ways in which an automaton can give outputs.
    pub enum MachineKind {
        /// An output on each state.
        Moore = "moore",
        /// An output on each move.
        Mealy = "mealy",
        /// Named rules, of which the first that matches a word gives its name.
        Rules = "rules",
    }
}

impl MachineKind {
    /// The kind as a sentence names it, such as "a Moore machine".
    pub const fn description(self) -> &'static str {
        match self {
            Self::Moore => "a Moore machine",
            Self::Mealy => "a Mealy machine",
            Self::Rules => "a set of rules",
        }
    }

    /// The error of a reader that was asked for an acceptor.
    pub(crate) fn is_no_acceptor(self) -> FormatError {
        FormatError::new(ErrorKind::Unsupported, format!("this is {}, not an acceptor", self.description()))
    }
}

/// Each number is one more than a position among the texts.
#[derive(Clone, Debug)]
pub(crate) enum Outputs {
    /// A number for each state, which is zero if it has no output.
    OnStates { texts: Vec<String>, numbers: Vec<u32> },
    /// A number for each move, in order.
    OnMoves { texts: Vec<String>, numbers: Vec<u32> },
    /// The name and the accepting states of each rule, and its line if it stands in a list.
    Rules {
        ends: Vec<(String, Vec<StateId>)>,
        lines: Vec<usize>,
        unreadable: Vec<UnreadableRule>,
        patterns: Option<Arc<Patterns>>,
    },
}
