//! The line that `--json` prints for a command.

use nerode::logic::{self, Outcome, Place, Report};
use serde_json::{Value, json};

/// A number that does not fit in 64 bits is a string of its decimal digits.
fn value(value: &logic::Value) -> Value {
    match value {
        logic::Value::Number(number) => number.to_i64().map_or_else(|| json!(number.to_string()), Value::from),
        logic::Value::Digits(digits) => json!(digits),
    }
}

/// A fraction is a string too, such as `-7/2`.
fn rational(number: &logic::Rational) -> Value {
    number.to_i64().map_or_else(|| json!(number.to_string()), Value::from)
}

fn add_example(line: &mut Value, field: &str, example: &logic::Example) {
    line[field] = example.values().iter().map(|(name, own)| (name.as_str(), value(own))).collect();
}

fn add_automaton(line: &mut Value, automaton: &logic::Automaton) {
    line["states"] = json!(automaton.state_count());
    line["tracks"] = automaton.tracks().iter().map(ToString::to_string).collect();
    if !automaton.variables().is_empty() {
        line["variables"] = json!(automaton.variables());
    }
}

fn add_place(object: &mut Value, place: Option<&Place>) {
    if let Some(place) = place {
        (object["script"], object["line"], object["column"]) =
            (json!(place.script()), json!(place.line()), json!(place.column()));
    }
}

/// `failure` is what went wrong after the command itself had run.
pub(super) fn line(report: &Report, failure: Option<String>) -> Value {
    let command = report.keyword().map(logic::Keyword::name);
    let mut line = json!({ "name": report.name(), "command": command, "seconds": report.elapsed().as_secs_f64() });
    match (report.outcome(), failure) {
        (Err(error), _) => {
            line["error"] = json!(error.to_string());
            add_place(&mut line, error.place());
        }
        (Ok(_), Some(failure)) => line["error"] = json!(failure),
        (Ok(outcome), None) => add_outcome(&mut line, outcome),
    }
    if !report.warnings().is_empty() {
        let warning = |warning: &logic::Warning| {
            let mut object = json!({ "kind": warning.kind().name(), "message": warning.message() });
            add_place(&mut object, warning.place());
            object
        };
        line["warnings"] = report.warnings().iter().map(warning).collect();
    }
    line
}

fn add_outcome(line: &mut Value, outcome: &Outcome) {
    match outcome {
        Outcome::Verdict { holds, example } => {
            line["verdict"] = json!(holds);
            if let Some(example) = example {
                add_example(line, if *holds { "witness" } else { "counterexample" }, example);
            }
        }
        Outcome::Automaton { automaton, .. } | Outcome::Description(automaton) => add_automaton(line, automaton),
        Outcome::Terms(terms) if terms.arity() == 1 => line["terms"] = terms.values().iter().map(rational).collect(),
        Outcome::Terms(terms) => {
            line["terms"] = terms.rows().map(|row| Value::from_iter(row.iter().map(rational))).collect()
        }
        Outcome::Count(count) => {
            (line["rank"], line["zero"]) = (json!(count.rank()), json!(count.is_zero()));
            line["tracks"] = count.tracks().iter().map(ToString::to_string).collect();
            line["variables"] = json!(count.variables());
            if let Some((numbers, there)) = count.nonzero() {
                add_example(line, "at", numbers);
                line["value"] = rational(there);
            }
        }
        Outcome::Numeration(numeration) => {
            add_automaton(line, numeration.word());
            line["adder_states"] = json!(numeration.adder().map(logic::Automaton::state_count));
            line["counters"] = numeration.counters().map(|(letter, name)| (letter.to_string(), name)).collect();
        }
        Outcome::Guess(guess) => {
            add_automaton(line, guess.word());
            (line["needed"], line["confirming"]) = (json!(guess.needed()), json!(guess.confirming()));
        }
        Outcome::Strings(strings) => line["strings"] = json!(strings),
        Outcome::Tuples(tuples) => {
            line["tuples"] = tuples.iter().map(|tuple| Value::from_iter(tuple.iter().map(value))).collect()
        }
        Outcome::Infinite(family) => (line["verdict"], line["family"]) = (json!(family.is_some()), json!(family)),
        Outcome::Help(text) => line["text"] = json!(text),
        _ => {}
    }
}
