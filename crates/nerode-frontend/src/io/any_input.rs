//! An input that was read: an acceptor, or a machine with outputs. It counts against the memory limit while it lives.

use nerode::formats::Format;
use nerode::{Automaton, Language, Machine, Phase};
use nerode_core::support::Meter;
use nerode_core::support::text::excerpt;
use serde_json::Value;

use crate::{Context, Failure, Result, Sizes};

/// An acceptor that was read.
pub struct Input {
    /// The language, under the command's limits.
    pub language: Language,
    /// The input as messages name it.
    pub name: String,
    /// Its size as it was read.
    pub sizes: Sizes,
    memory: Meter,
}

/// A machine with outputs that was read.
pub struct MachineInput {
    /// The machine, under the command's limits.
    pub machine: Machine,
    /// The input as messages name it.
    pub name: String,
    /// Its size as it was read.
    pub sizes: Sizes,
    _memory: Meter,
}

/// An input of either kind.
pub enum AnyInput {
    /// An acceptor.
    Acceptor(Input),
    /// A machine with outputs.
    Machine(MachineInput),
}

impl Input {
    /// For a command that depends on which words are valid representations.
    pub fn warn_of_unknown_validity(&self, context: &Context) {
        if let Some(warning) = self.language.unknown_validity() {
            context.warn(format_args!("{}: {warning}", self.name));
        }
    }
}

impl AnyInput {
    /// Charges the automaton's memory, and adds it to the statistics.
    pub(super) fn new(automaton: Automaton, name: String, context: &mut Context) -> Result<Self> {
        let (bytes, sizes) = match &automaton {
            Automaton::Language(language) => (language.memory_usage(), Sizes::from(language)),
            Automaton::Machine(machine) => (machine.held().memory_usage(), Sizes::from(machine)),
        };
        let mut memory = Meter::new(&context.budget, Phase::Read);
        memory.charge(bytes)?;
        memory.pause();
        let mut entry = Value::from(sizes);
        entry["name"] = name.as_str().into();
        entry["format"] = automaton.format().map(Format::name).into();
        context.stats.push("inputs", entry);
        Ok(match automaton {
            Automaton::Language(language) => Self::Acceptor(Input { language, name, sizes, memory }),
            Automaton::Machine(machine) => Self::Machine(MachineInput { machine, name, sizes, _memory: memory }),
        })
    }

    /// The input of a command that needs an acceptor.
    pub fn into_acceptor(self) -> Result<Input> {
        let MachineInput { machine, name, .. } = match self {
            Self::Acceptor(input) => return Ok(input),
            Self::Machine(input) => input,
        };
        let example = machine.outputs().first().map(|output| format!(", such as `{}`", excerpt(output)));
        let message = format!("{name}: this is {}, and the command needs an acceptor", machine.kind().description());
        let hint = format!("--with-output OUTPUT picks the words with one output{}", example.unwrap_or_default());
        Err(Failure::bad_input(message).hint(hint))
    }

    /// The input of a command that needs outputs. `hint` says what to do about an acceptor.
    pub fn into_machine(self, hint: &str) -> Result<MachineInput> {
        let Input { language, name, sizes, memory } = match self {
            Self::Machine(input) => return Ok(input),
            Self::Acceptor(input) => input,
        };
        let machine = Automaton::Language(language).into_machine();
        let machine = machine.map_err(|error| Failure::in_input(error, &name).hint(hint))?;
        Ok(MachineInput { machine, name, sizes, _memory: memory })
    }
}
