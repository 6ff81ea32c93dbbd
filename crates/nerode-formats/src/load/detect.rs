//! Recognising a text format from its first lines.

use std::cell::RefCell;

use nerode_core::support::Meter;

use crate::error::Result;
use crate::format::Format;
use crate::formats::{ba, dot, fado, grail, hoa, mona, timbuk, walnut_tracks};
use crate::read::text::{is_number, lines};

/// How many lines are looked at. Only a file with none but single words among them is read further.
const SAMPLE_LINES: usize = 64;

/// `suffix` is the format that the file's name suggests. It decides only where the content does not.
pub(super) fn detect(text: &str, suffix: Option<Format>, meter: &mut Meter) -> Result<Option<Format>> {
    let shared = RefCell::new(meter);
    // The lines end early if the budget does, and the guess is then dropped.
    let format = guess(text, lines(text).take_while(|_| shared.borrow_mut().tick(16).is_ok()), suffix);
    shared.into_inner().check()?;
    Ok(format)
}

fn guess<'a>(text: &str, all_lines: impl Iterator<Item = &'a str> + Clone, suffix: Option<Format>) -> Option<Format> {
    let start = text.trim_start();
    if ["<?xml", "<!", "<structure"].iter().any(|opening| start.starts_with(opening)) {
        return Some(Format::Jflap);
    }
    if is_json(start) {
        return Some(Format::Json);
    }
    if dot::starts_graph(text) {
        return Some(Format::Dot);
    }
    if hoa::is_finite(text) {
        return Some(Format::Hoa);
    }
    if mona::is_output(text) {
        return Some(Format::Mona);
    }
    let lines = all_lines.clone().filter(|line| !line.starts_with(['#', '%']));
    let sample: Vec<_> = lines.clone().take(SAMPLE_LINES).collect();
    let Some(first) = sample.first().copied() else { return suffix.or(has_ba_transition(text)) };
    let is_word = |line: &&str| !line.contains(|c: char| c.is_whitespace() || c == ',' || c == '>');
    let telling = lines.clone().find(|line| !is_word(line));
    let is_ba =
        telling.is_some_and(|line| ba::is_transition(line) && !line.contains('"') && !is_arc(line, |c| c == '\t'));
    if fado::is_header(first, || all_lines.clone().any(|line| line.starts_with('%')))
        && (first.contains('"') || !ba::is_transition(first))
    {
        return Some(Format::Fado);
    }
    if let Some(section) = first.strip_prefix('@').and_then(|rest| rest.split([' ', '\t', '#']).next())
        && !ba::is_transition(first)
    {
        let is_vtf = matches!(section, "NFA" | "DFA" | "NFA-BDD" | "NTA") && suffix != Some(Format::Mata);
        if section.starts_with("NFA") || !is_ba {
            return Some(if is_vtf { Format::Vtf } else { Format::Mata });
        }
    }
    if is_ba {
        return Some(Format::Ba);
    }
    if first.strip_prefix("des").is_some_and(|rest| rest.trim_start().starts_with('(')) {
        return Some(Format::Aut);
    }
    if timbuk::is_header(first) && (first.starts_with("Ops ") || lines.clone().any(|line| line == "Transitions")) {
        return Some(Format::Timbuk);
    }
    if grail::has_instruction(text) {
        return Some(Format::Grail);
    }
    if is_walnut(&sample, suffix) {
        return Some(Format::Walnut);
    }
    let starts_with_number = |line: &&str| line.split_whitespace().next().is_some_and(is_number);
    if telling.is_some() && starts_with_number(&first) && lines.clone().any(|line| is_arc(line, char::is_whitespace)) {
        return Some(Format::Att);
    }
    suffix.or(has_ba_transition(text)).or_else(|| match sample[..] {
        [line] if is_number(line) => Some(Format::Att),
        _ if telling.is_none() => sample.iter().all(|line| ba::is_usual_state(line)).then_some(Format::Ba),
        _ => sample.iter().all(starts_with_number).then_some(Format::Att),
    })
}

pub(super) fn is_json(text: &str) -> bool {
    text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']))
}

fn has_ba_transition(text: &str) -> Option<Format> {
    lines(text).take(SAMPLE_LINES).any(ba::is_transition).then_some(Format::Ba)
}

/// Whether a line is two numbers and more.
fn is_arc(line: &str, is_separator: fn(char) -> bool) -> bool {
    let mut columns = line.split(is_separator).filter(|column| !column.is_empty());
    columns.by_ref().take(2).all(is_number) && columns.next().is_some()
}

fn is_walnut(sample: &[&str], suffix: Option<Format>) -> bool {
    let is_state = |line: &str| line.split_whitespace().all(|word| word.parse::<i64>().is_ok());
    match sample {
        ["true" | "false"] => true,
        [header, ..] if header.starts_with("msd") || header.starts_with("lsd") => true,
        [header, state, rest @ ..] if is_state(state) => {
            let is_move = |line: &&str| line.contains("->") && !line.contains([',', '\t']);
            // In AT&T such lines would be final states with weights, which no tool writes with a blank.
            let is_block = |line: &&str| line.split_whitespace().count() == 2 && is_state(line) && !line.contains('\t');
            let has_no_move = suffix != Some(Format::Att) && sample[1..].iter().all(is_block);
            header.starts_with('{')
                || (!header.contains('\t') && state.contains(' ') && rest.iter().any(is_move))
                || (walnut_tracks::is_header(header) && (has_no_move || rest.iter().any(is_move)))
        }
        _ => false,
    }
}
