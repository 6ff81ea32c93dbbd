//! The figures of a run, for the summary and for `--stats`.

use std::fmt;

use nerode::{AutomatonRef, Budget, Language, Machine};
use serde_json::{Map, Value, json};

use crate::{Failure, Result, Status};

/// The JSON object that `--stats` writes.
#[derive(Clone, Debug, Default)]
pub struct Stats(Map<String, Value>);

impl Stats {
    /// Sets a member.
    pub fn set(&mut self, key: &str, value: impl Into<Value>) {
        self.0.insert(key.to_owned(), value.into());
    }

    /// Appends to a member that is a list.
    pub fn push(&mut self, key: &str, value: impl Into<Value>) {
        if let Value::Array(list) = self.0.entry(key).or_insert_with(|| json!([])) {
            list.push(value.into());
        }
    }

    /// The object.
    pub fn into_json(self) -> Value {
        self.0.into()
    }

    /// Adds how the work ended, and what it spent.
    pub(crate) fn record_ending(&mut self, budget: &Budget, result: &Result<Status>) {
        self.set("status", result.as_ref().map_or_else(Failure::status, |&status| status) as u8);
        if let Err(failure) = result {
            self.set("error", failure.to_string());
        }
        let usage = budget.usage();
        self.set("seconds", usage.elapsed().as_secs_f64());
        self.set(
            "phase_seconds",
            usage.phases().map(|(phase, time)| (phase.name(), time.as_secs_f64())).collect::<Value>(),
        );
        self.set("peak_working_bytes", usage.peak_bytes());
        self.set("memory_limit_bytes", budget.memory_limit());
        self.set("threads", budget.thread_count());
    }
}

/// The size of an automaton.
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    /// The states.
    pub states: usize,
    /// For a DFA, the states together with the dead state if one is needed.
    pub complete_states: Option<usize>,
    /// The transitions, epsilon moves included.
    pub transitions: usize,
    /// The letters of the alphabet.
    pub letters: usize,
    /// For a wide automaton, whose transitions are guarded edges: its decision nodes and its variables.
    pub diagrams: Option<[usize; 2]>,
}

impl From<&Language> for Sizes {
    fn from(language: &Language) -> Self {
        let Some(wide) = language.wide() else { return language.automaton().into() };
        Self {
            states: wide.state_count(),
            complete_states: wide.dfa().map(|dfa| dfa.state_count()),
            transitions: wide.edge_count().unwrap_or(0),
            letters: 0,
            diagrams: Some([wide.node_count(), wide.variables().names().len()]),
        }
    }
}

impl From<&Machine> for Sizes {
    fn from(machine: &Machine) -> Self {
        machine.held().automaton().into()
    }
}

impl From<AutomatonRef<'_>> for Sizes {
    fn from(automaton: AutomatonRef<'_>) -> Self {
        match automaton {
            AutomatonRef::Nfa(nfa) => Self {
                states: nfa.state_count(),
                complete_states: None,
                transitions: nfa.transition_count() + nfa.epsilon_count(),
                letters: nfa.alphabet().len(),
                diagrams: None,
            },
            AutomatonRef::Dfa(dfa) => Self {
                states: dfa.state_count(),
                complete_states: Some(dfa.complete_state_count()),
                transitions: dfa.transition_count(),
                letters: dfa.alphabet().len(),
                diagrams: None,
            },
        }
    }
}

impl From<Sizes> for Value {
    fn from(sizes: Sizes) -> Self {
        let mut value = json!({ "states": sizes.states, "transitions": sizes.transitions, "letters": sizes.letters });
        if let Some(states) = sizes.complete_states {
            value["complete_states"] = states.into();
        }
        if let Some([nodes, variables]) = sizes.diagrams {
            (value["decision_nodes"], value["variables"], value["letters"]) =
                (nodes.into(), variables.into(), Self::Null);
            value["transitions"] = Some(sizes.transitions).filter(|&edges| edges > 0 || nodes == 0).into();
        }
        value
    }
}

impl fmt::Display for Sizes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&count(self.states, "state"))?;
        match self.complete_states {
            Some(states) if states == self.states => f.write_str(" (complete)")?,
            Some(states) => write!(f, " ({states} with the dead state)")?,
            None => {}
        }
        match self.diagrams {
            Some([nodes, variables]) => {
                write!(f, ", {} over {}", count(nodes, "decision node"), count(variables, "variable"))
            }
            None => write!(f, ", {}", count(self.transitions, "transition")),
        }
    }
}

/// A number with its noun, as in "1 state" and "2 states".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
