//! What `equiv` and `info` say about machines with outputs.

use nerode::compare::Config;
use nerode::formats::AnyMachine;
use nerode::{Discrepancy, Machine, Rule};
use nerode_frontend::{Context, MachineInput, Result, Status};
use serde_json::{Value, json};

use crate::answer::answer;

/// Says yes, or no with a shortest word and both its outputs.
pub(crate) fn compare(
    [left, right]: &[MachineInput; 2],
    config: &Config,
    as_json: bool,
    context: &Context,
) -> Result<Status> {
    let found = left.machine.counterexample_with(&right.machine, config)?;
    let status = answer(found.is_none(), |out| match (&found, as_json) {
        (None, false) => writeln!(out, "yes"),
        (None, true) => writeln!(out, "{}", json!({ "holds": true })),
        (Some(Discrepancy { word, left, right, left_rules, right_rules, .. }), true) => {
            let mut witness = json!({ "word": word.as_str(), "length": word.len(), "left": left, "right": right });
            if !left_rules.is_empty() || !right_rules.is_empty() {
                (witness["left_rules"], witness["right_rules"]) = (rules_json(left_rules), rules_json(right_rules));
            }
            writeln!(out, "{}", json!({ "holds": false, "witness": witness }))
        }
        (Some(found), false) => {
            let word = if found.word.is_empty() { "the empty word".to_owned() } else { format!("'{}'", found.word) };
            let spell =
                |output: &Option<String>| output.as_ref().map_or("no output".to_owned(), |text| format!("'{text}'"));
            let (ours, theirs) = (spell(&found.left), spell(&found.right));
            writeln!(out, "no: on {word}, {} gives {ours} and {} gives {theirs}", left.name, right.name)
        }
    })?;
    let sides = found.iter().flat_map(|found| [(&found.left_rules, left), (&found.right_rules, right)]);
    let rules: Vec<_> =
        sides.flat_map(|(rules, input)| rules.iter().map(|rule| format!("{rule} of {}", input.name))).collect();
    if !rules.is_empty() {
        context.summary(format_args!("the word goes to {}", rules.join(" and ")));
    }
    Ok(status)
}

pub(crate) fn rule_json(rule: &Rule) -> Value {
    json!({ "name": rule.name, "index": rule.index, "line": rule.line })
}

pub(crate) fn rules_json(rules: &[Rule]) -> Value {
    rules.iter().map(rule_json).collect()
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
