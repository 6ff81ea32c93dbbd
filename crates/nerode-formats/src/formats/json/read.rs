//! Reading Nerode's JSON.

use nerode_letters::{LetterKind, Letters};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::read_outputs::{self, Marks};
use super::text::{FORMAT, VERSION, WIDE_VERSION, parse};
use super::wide;
use crate::document::Document;
use crate::error::{ErrorKind, FormatError, Result, syntax, too_large, unsupported};
use crate::names::StateNames;
use crate::read::{Collector, Label, MAX_STATES};

/// What every version has.
#[derive(Deserialize)]
struct Header {
    format: Option<String>,
    version: Option<u64>,
}

/// The parts that are checked later stay text, so that errors can point at them.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File<'a> {
    format: String,
    version: u64,
    #[serde(borrow)]
    letters: Option<&'a RawValue>,
    #[serde(default, alias = "tracks")]
    variables: Vec<String>,
    #[serde(borrow)]
    machine: Option<&'a RawValue>,
    #[serde(borrow)]
    rules: Option<&'a RawValue>,
    #[serde(borrow)]
    nodes: Option<&'a RawValue>,
    #[serde(borrow)]
    roots: Option<&'a RawValue>,
    alphabet: &'a RawValue,
    initial: &'a RawValue,
    states: Vec<&'a RawValue>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct State {
    name: Option<String>,
    #[serde(default)]
    accepting: bool,
    #[serde(default)]
    moves: Vec<(u32, u32)>,
    #[serde(default)]
    epsilon: Vec<u32>,
    output: Option<String>,
    #[serde(default)]
    outputs: Vec<String>,
}

fn check_header(format: Option<&str>, version: Option<u64>, text: &str) -> Result<()> {
    match (format, version) {
        (Some(FORMAT), Some(VERSION | WIDE_VERSION) | None) => Ok(()),
        (Some(FORMAT), Some(version)) => {
            let (age, known) = if version > VERSION { ("newer than", WIDE_VERSION) } else { ("not", VERSION) };
            let message =
                format!("the file has version {version}, which is {age} version {known} that this program reads");
            Err(FormatError::new(ErrorKind::Unsupported, message))
        }
        _ => Err(unsupported("this JSON is not Nerode's, which has `\"format\": \"nerode\"`", text.trim_start())),
    }
}

pub(crate) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    collector.meter.charge(text.len())?;
    let file: File<'_> = parse(text).or_else(|error| {
        // Another version may have any layout.
        if let Ok(header) = parse::<Header>(text) {
            check_header(header.format.as_deref(), header.version, text)?;
        }
        Err(error)
    })?;
    check_header(Some(&file.format), Some(file.version), text)?;
    let machine = read_outputs::kind(file.machine, &mut collector)?;
    let kind = match file.letters.map(RawValue::get) {
        None => LetterKind::Names,
        Some(raw) => parse::<String>(raw)?.parse().map_err(|_| syntax("there is no such kind of letters", raw))?,
    };
    let (letters, members) = match (file.version, file.nodes.or(file.roots)) {
        (WIDE_VERSION, _) => {
            let nodes = file.nodes.filter(|_| kind == LetterKind::Bits && machine.is_none());
            let nodes =
                nodes.ok_or_else(|| syntax("version 2 is an acceptor of `bits` with `nodes`", text.trim_start()))?;
            wide::read_parts(&file.variables, [nodes, file.alphabet], file.roots, &mut collector)?
        }
        (_, Some(stray)) => return Err(syntax("`nodes` and `roots` need version 2", stray.get())),
        (_, None) => {
            let labels: Vec<String> = parse(file.alphabet.get())?;
            let [variables, labels] =
                [&file.variables, &labels].map(|texts| texts.iter().map(String::as_str).collect::<Vec<_>>());
            let split = match machine.is_some() {
                true => Letters::from_labels(kind, &variables, &labels, &mut collector.meter),
                false => collector.split_labels(kind, &variables, &labels),
            };
            split.map_err(|error| error.moved_to(file.alphabet.get()))?
        }
    };

    let count = file.states.len();
    if count >= MAX_STATES as usize {
        return Err(too_large("states", MAX_STATES as usize));
    }
    let state = |number: u32, place: &RawValue, collector: &mut Collector<'_>| match (number as usize) < count {
        true => collector.numbered_state(number),
        false => Err(syntax(format!("there is no state {number}"), place.get())),
    };
    for number in parse::<Vec<u32>>(file.initial.get())? {
        let initial = state(number, file.initial, &mut collector)?;
        collector.add_initial(initial)?;
    }
    let mut names = Vec::new();
    for (raw, number) in file.states.iter().zip(0..) {
        let (stored, source) = (parse::<State>(raw.get())?, collector.numbered_state(number)?);
        let marks = Marks { accepting: stored.accepting, output: stored.output.as_deref(), outputs: &stored.outputs };
        marks.add(machine, source, stored.moves.len(), &mut collector, raw.get())?;
        if stored.accepting {
            collector.add_mark(source)?;
        }
        if let Some((letter, _)) = stored.moves.iter().find(|(letter, _)| *letter as usize >= members.len()) {
            return Err(syntax(format!("the alphabet has no letter {letter}"), raw.get()));
        }
        let moves = stored.moves.into_iter().map(|(letter, target)| (Label(letter), target));
        let moves = moves.chain(stored.epsilon.into_iter().map(|target| (Label::EPSILON, target)));
        for (position, (label, target)) in moves.enumerate() {
            let target = state(target, raw, &mut collector)?;
            marks.add_move(position, (source, label, target), &mut collector)?;
        }
        if let Some(name) = stored.name {
            collector.meter.charge(64 * (number as usize + 1 - names.len()))?;
            names.extend((names.len()..number as usize).map(|unnamed| unnamed.to_string()).chain([name]));
        }
    }
    let mut document = collector.finish_with(letters, &members)?;
    if let Some(rules) = read_outputs::rules(machine, file.rules, count, text)? {
        document.outputs = Some(rules.into());
    }
    if !names.is_empty() {
        names.extend((names.len()..count).map(|unnamed| unnamed.to_string()));
        document.state_names = StateNames::new(names);
    }
    Ok(document)
}
