//! The input options for machines with outputs.

use nerode::{Automaton, Machine};

use super::any_input::AnyInput;
use crate::{Context, Failure, Result};

// Not a doc comment, which clap would show as the description of every command.
#[derive(Clone, Debug, Default, clap::Args)]
pub(super) struct MachineOptions {
    /// Read a machine with outputs, or a set of rules, as the acceptor of the words with this output; may be repeated
    #[arg(long, value_name = "OUTPUT", allow_hyphen_values = true, help_heading = "Input", hide_short_help = true)]
    with_output: Vec<String>,

    /// Let a set of rules give the names of all rules that match, not only the first
    #[arg(long, help_heading = "Input", hide_short_help = true)]
    all_matches: bool,
}

impl MachineOptions {
    /// The inputs of one command, from their automata and names.
    pub(super) fn apply(&self, automata: Vec<(Automaton, String)>, context: &mut Context) -> Result<Vec<AnyInput>> {
        // Walnut's acceptors count as machines only where no input is surely one.
        let has_machine = automata.iter().any(|(automaton, _)| matches!(automaton, Automaton::Machine(_)));
        let (mut inputs, mut has_picked) = (Vec::new(), false);
        for (mut automaton, name) in automata {
            if let Automaton::Machine(machine) = automaton {
                automaton = Automaton::Machine(self.resolving(machine));
            }
            let may_pick = !self.with_output.is_empty() && has_machine == matches!(automaton, Automaton::Machine(_));
            if may_pick && let Ok(machine) = automaton.clone().into_machine() {
                automaton = Automaton::Language(machine.words_with(&self.with_output)?);
                has_picked = true;
            }
            inputs.push(AnyInput::new(automaton, name, context)?);
        }
        if !self.with_output.is_empty() && !has_picked {
            return Err(Failure::bad_input("--with-output needs a machine with outputs or a set of rules"));
        }
        Ok(inputs)
    }

    fn resolving(&self, machine: Machine) -> Machine {
        if self.all_matches { machine.with_all_matches() } else { machine }
    }
}
