//! What `equiv` and `info` say about machines with outputs.

use nerode::compare::Config;
use nerode::formats::AnyMachine;
use nerode::{Discrepancy, Machine};
use nerode_frontend::{MachineInput, Result, Status};
use serde_json::{Value, json};

use crate::answer::answer;

/// Says yes, or no with a shortest word and both its outputs.
pub(crate) fn compare([left, right]: &[MachineInput; 2], config: &Config, as_json: bool) -> Result<Status> {
    let found = left.machine.counterexample_with(&right.machine, config)?;
    answer(found.is_none(), |out| match (&found, as_json) {
        (None, false) => writeln!(out, "yes"),
        (None, true) => writeln!(out, "{}", json!({ "holds": true })),
        (Some(Discrepancy { word, left, right, .. }), true) => {
            let witness = json!({ "word": word.as_str(), "length": word.len(), "left": left, "right": right });
            writeln!(out, "{}", json!({ "holds": false, "witness": witness }))
        }
        (Some(found), false) => {
            let word = if found.word.is_empty() { "the empty word".to_owned() } else { format!("'{}'", found.word) };
            let spell =
                |output: &Option<String>| output.as_ref().map_or("no output".to_owned(), |text| format!("'{text}'"));
            let (ours, theirs) = (spell(&found.left), spell(&found.right));
            writeln!(out, "no: on {word}, {} gives {ours} and {} gives {theirs}", left.name, right.name)
        }
    })
}

/// What can be told in linear time.
pub(crate) fn facts(machine: &Machine) -> Vec<(&'static str, Value)> {
    let (automaton, format) = (machine.held().automaton(), machine.document().format());
    let (rules, is_complete) = match machine.held() {
        AnyMachine::Moore(machine) => (None, machine.dfa().is_complete()),
        AnyMachine::Mealy(machine) => (None, machine.dfa().is_complete()),
        AnyMachine::Rules(rules) => (Some(rules.labels().len()), rules.nfa().is_complete()),
    };
    vec![
        ("format", format.map_or("rules", |format| format.name()).into()),
        ("machine", machine.kind().name().into()),
        ("rules", rules.into()),
        ("states", automaton.state_count().into()),
        ("transitions", automaton.transition_count().into()),
        ("epsilon_moves", automaton.epsilon_count().into()),
        ("letters", automaton.alphabet().len().into()),
        ("letter_kind", machine.letters().kind().name().into()),
        ("deterministic", automaton.is_deterministic().into()),
        ("complete", is_complete.into()),
        ("outputs", machine.outputs().len().into()),
        ("output_names", machine.outputs().into()),
    ]
}
