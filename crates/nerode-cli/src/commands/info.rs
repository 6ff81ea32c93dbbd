//! `nerode info`.

use std::io::{self, Write};

use clap::ValueHint;
use nerode::determinize::{Growth, Prediction, predict};
use nerode::formats::LetterKind;
use nerode::symbolic::{Effort, SymbolicDfa};
use nerode::{Language, WideAutomaton};
use nerode_core::support::text::quote_if_unclear;
use nerode_frontend::{AnyInput, Context, Failure, InputOptions, Result, Source, Status, print};
use serde_json::{Value, json};

use crate::{batch, machine_answers};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode info input.ba
  nerode info inputs/*.mata
  nerode canonize input.ba | nerode info --json";

/// The facts that the table of several inputs shows.
const COLUMNS: [&str; 7] = ["format", "states", "transitions", "letters", "deterministic", "empty", "finite"];

type Facts = Vec<(&'static str, Value)>;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Paths, `-` or nothing for standard input, `re:PATTERN` or `ltlf:FORMULA`; several give a table
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath)]
    inputs: Vec<Source>,
    #[command(flatten)]
    reading: InputOptions,
    /// Write a JSON object, or a list of them for several inputs
    #[arg(long)]
    json: bool,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        if self.inputs.len() > 1 {
            return self.run_on_several(context);
        }
        let facts = self.facts(batch::only(&self.inputs)?, context)?;
        print(|out| {
            if self.json {
                return writeln!(out, "{:#}", Value::from_iter(facts));
            }
            let mut known = facts.iter().filter_map(|(key, value)| Some((key.replace('_', " "), shown(value)?)));
            known.try_for_each(|(key, value)| writeln!(out, "{key:18}{value}"))
        })?;
        Ok(Status::Done)
    }

    /// A bad input gets its message in place of its facts, and the others go on.
    fn run_on_several(&self, context: &mut Context) -> Result<Status> {
        let describe = |source: &Source| {
            let mut part = context.part(1);
            let facts = self.facts(source, &mut part);
            part.stats.set("name", source.to_string());
            let stats = part.into_stats(&facts.as_ref().map(|_| Status::Done).map_err(Failure::clone));
            context.stats.push("files", stats.into_json());
            (source.to_string(), facts)
        };
        let rows: Vec<_> = self.inputs.iter().map(describe).collect();
        print(|out| if self.json { write_list(&rows, out) } else { write_table(&rows, out) })?;
        Ok(batch::gravest(&Vec::from_iter(rows.iter().filter_map(|row| row.1.as_ref().err()).map(Failure::status))))
    }

    fn facts(&self, source: &Source, context: &mut Context) -> Result<Facts> {
        Ok(match self.reading.read_any(source, context)? {
            AnyInput::Acceptor(input) => {
                let is_dfa = input.language.wide().is_some_and(|wide| wide.dfa().is_some());
                let language = input.language.listed_within(if is_dfa { Effort::Slight } else { Effort::Utmost })?;
                match language.wide() {
                    Some(wide) => wide_facts(&language, wide)?,
                    None => facts(&language).into_iter().chain(self.estimate(predict(language.nfa()))).collect(),
                }
            }
            AnyInput::Machine(input) => machine_answers::facts(&input.machine),
        })
    }

    /// The density, and the size of the subset automaton that it suggests. A DFA needs no estimate.
    fn estimate(&self, prediction: Prediction) -> [(&'static str, Value); 2] {
        let (density, growth) = (prediction.deterministic_density(), prediction.growth());
        let log2_states = prediction.log2_states();
        let estimate = (growth != Growth::Deterministic).then(|| {
            if self.json {
                return json!({ "assumes": "a random NFA", "growth": growth.name(), "log2_states": log2_states });
            }
            format!("about 2^{log2_states:.0}, if the NFA were random ({growth} density); only an estimate").into()
        });
        let density = if self.json { density.into() } else { format!("{density:.2} per state and letter").into() };
        [("density", density), ("estimated_subsets", estimate.into())]
    }
}

fn write_list(rows: &[(String, Result<Facts>)], out: &mut dyn Write) -> io::Result<()> {
    let object = |(name, facts): &(String, Result<Facts>)| {
        let facts = facts.clone().unwrap_or_else(|failure| vec![("error", failure.to_string().into())]);
        Value::from_iter(facts.into_iter().chain([("file", name.as_str().into())]))
    };
    writeln!(out, "{:#}", Value::from_iter(rows.iter().map(object)))
}

fn write_table(rows: &[(String, Result<Facts>)], out: &mut dyn Write) -> io::Result<()> {
    let cells = |facts: &Facts| {
        COLUMNS
            .map(|column| facts.iter().find(|fact| fact.0 == column).and_then(|fact| shown(&fact.1)))
            .map(|cell| cell.unwrap_or_else(|| "-".to_owned()))
    };
    let rows = rows.iter().map(|(name, facts)| (name.as_str(), facts.as_ref().map(cells)));
    let rows: Vec<_> = [("file", Ok(COLUMNS.map(str::to_owned)))].into_iter().chain(rows).collect();
    let name_width = rows.iter().map(|row| row.0.chars().count()).max().unwrap_or(0);
    let widths: [usize; COLUMNS.len()] = std::array::from_fn(|column| {
        rows.iter().flat_map(|row| &row.1).map(|row| row[column].len()).max().unwrap_or(0)
    });
    rows.iter().try_for_each(|(name, cells)| {
        write!(out, "{name:name_width$}")?;
        match cells {
            Ok(cells) => cells.iter().zip(widths).try_for_each(|(cell, width)| write!(out, "  {cell:>width$}"))?,
            Err(failure) => write!(out, "  {failure}")?,
        }
        writeln!(out)
    })
}

/// A fact for people, unless it does not apply.
fn shown(value: &Value) -> Option<String> {
    Some(match value {
        Value::Null => return None,
        Value::Bool(yes) => if *yes { "yes" } else { "no" }.to_owned(),
        Value::String(text) if text.is_empty() => "ε".to_owned(),
        Value::String(text) => text.clone(),
        Value::Array(names) => listed(names),
        number => number.to_string(),
    })
}

/// The first of some names.
fn listed(names: &[Value]) -> String {
    const MOST: usize = 12;
    let shown = names.iter().take(MOST).filter_map(Value::as_str).map(quote_if_unclear);
    shown.chain((names.len() > MOST).then_some("...".into())).collect::<Vec<_>>().join(" ")
}

fn format_name(language: &Language) -> &'static str {
    let source = if language.letter_kind() == LetterKind::Bits { "formula" } else { "regex" };
    language.format().map_or(source, |format| format.name())
}

/// What can be told in linear time.
fn facts(language: &Language) -> Facts {
    let (nfa, letters) = (language.nfa(), language.letters());
    let shortest = language.shortest_word().map(|word| word.to_string());
    vec![
        ("format", format_name(language).into()),
        ("states", nfa.state_count().into()),
        ("initial_states", nfa.initial_states().len().into()),
        ("accepting_states", nfa.accepting_states().len().into()),
        ("useful_states", nfa.useful_states().len().into()),
        ("transitions", nfa.transition_count().into()),
        ("epsilon_moves", nfa.epsilon_count().into()),
        ("letters", nfa.alphabet().len().into()),
        ("letter_kind", letters.kind().name().into()),
        ("deterministic", nfa.is_deterministic().into()),
        ("complete", nfa.is_complete().into()),
        ("empty", shortest.is_none().into()),
        ("finite", nfa.is_finite().into()),
        ("shortest_word", shortest.into()),
    ]
}

/// Its transitions are edges with a guard. Those of a DFA are not counted, as they may far outnumber its nodes.
fn wide_facts(language: &Language, wide: &WideAutomaton) -> Result<Facts> {
    let (budget, shortest) = (language.budget(), language.shortest_word().map(|word| word.to_string()));
    let (accepting, useful, [edges, epsilon], is_complete) = match wide.dfa() {
        Some(dfa) => {
            let is_complete = dfa.state_count() == wide.state_count() && !dfa.is_dead(SymbolicDfa::START);
            (dfa.accepting_states().len(), dfa.live_states(budget)?.len(), [None, Some(0)], is_complete)
        }
        None => {
            let guarded = wide.guarded(budget)?;
            let nfa = guarded.skeleton();
            let moves = [nfa.transition_count(), nfa.epsilon_count()].map(Some);
            (nfa.accepting_states().len(), nfa.useful_states().len(), moves, guarded.is_complete(budget)?)
        }
    };
    Ok(vec![
        ("format", format_name(language).into()),
        ("states", wide.state_count().into()),
        ("initial_states", wide.initial_states().len().into()),
        ("accepting_states", accepting.into()),
        ("useful_states", useful.into()),
        ("transitions", edges.into()),
        ("epsilon_moves", epsilon.into()),
        ("letters", Value::Null),
        ("letter_kind", language.letter_kind().name().into()),
        ("variables", wide.variables().width().into()),
        ("decision_nodes", wide.node_count().into()),
        ("deterministic", wide.first_choice(budget)?.is_none().into()),
        ("complete", is_complete.into()),
        ("empty", shortest.is_none().into()),
        ("finite", wide.is_finite(budget)?.into()),
        ("shortest_word", shortest.into()),
    ])
}
