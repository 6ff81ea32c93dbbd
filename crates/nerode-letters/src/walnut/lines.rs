//! The lines of a file, and the states that they declare.

use std::collections::BTreeMap;

use nerode_core::support::Meter;
use rustc_hash::FxHashMap;

use super::tuples;
use crate::error::{Result, syntax};
use crate::systems::is_number;
use crate::tracks::Track;

/// A state's entry in a hash table that has just doubled.
const BYTES_PER_STATE: usize = 64;
/// A move's entry in a search tree.
const BYTES_PER_MOVE: usize = 128;

/// A file whose header has been found.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct File<'t> {
    /// The line of the tracks, which is empty for a constant.
    pub header: &'t str,
    /// The value of a file that holds only `true` or `false`.
    pub constant: Option<bool>,
    /// The line of the first state, if it has no output. The moves then have outputs.
    pub transducer_start: Option<&'t str>,
    body: &'t str,
}

/// What a line after the header says.
#[derive(Clone, Copy, Debug)]
pub enum Line<'t> {
    /// The start of a block. The first is that of the initial state.
    State {
        /// The whole line.
        text: &'t str,
        /// The state's number, without leading zeros.
        name: &'t str,
        /// It is 0 in a transducer.
        output: i64,
    },
    /// A move of the state last named. A line with several targets gives one for each.
    Move(Move<'t>),
}

/// The moves on one label to one state.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Move<'t> {
    /// What stands before the arrow.
    pub label: &'t str,
    /// The target's number, without leading zeros.
    pub target: &'t str,
    /// How many blocks precede the target's.
    pub position: u32,
    /// It is 0 unless the file is a transducer.
    pub output: i64,
}

impl<'t> File<'t> {
    /// Reads up to the first state.
    pub fn new(text: &'t str, meter: &mut Meter) -> Result<Self> {
        let mut body = text;
        let header = next_line(&mut body, meter)?.ok_or_else(|| syntax("expected a header such as `msd_2`", text))?;
        match (header.parse().ok(), next_line(&mut { body }, meter)?) {
            (Some(_), Some(line)) => Err(syntax("nothing may follow a constant", line)),
            (None, None) => {
                super::header_entries(header).try_for_each(|entry| entry.map(drop))?;
                Err(syntax("no state follows the header", header))
            }
            (constant, first) => Ok(Self {
                header: if constant.is_some() { &header[..0] } else { header },
                constant,
                transducer_start: first.filter(|line| is_number(line)),
                body,
            }),
        }
    }

    /// Calls `visit` on each line in turn. Every state that it is told of is declared, and only once.
    pub fn for_each_line(&self, meter: &mut Meter, mut visit: impl FnMut(Line<'t>) -> Result<()>) -> Result<()> {
        let (positions, mut rest) = (self.positions(meter)?, self.body);
        while let Some(text) = next_line(&mut rest, meter)? {
            let Some((label, targets)) = split_at_arrow(text) else {
                let (name, output) = self.state(text)?;
                visit(Line::State { text, name, output })?;
                continue;
            };
            let (targets, output) = match (targets.split_once('/'), self.transducer_start) {
                (None, None) => (targets, 0),
                (Some((targets, output)), Some(_)) => (targets, read_output(output.trim())?),
                (None, Some(_)) => return Err(syntax("a transducer's move ends in `/ output`", text)),
                (Some(_), None) => return Err(syntax("only a transducer's move has an output", text)),
            };
            let mut targets = targets.split_whitespace().peekable();
            targets.peek().ok_or_else(|| syntax("the target is missing", text))?;
            while let Some(written) = targets.next() {
                if let Some(second) = targets.peek().filter(|_| self.transducer_start.is_some()) {
                    return Err(syntax("a transducer's move has one target", second));
                }
                let target = state_name(written)?;
                let undeclared = || syntax("this state is not declared; the file may be cut off", written);
                let position = *positions.get(target).ok_or_else(undeclared)?;
                meter.tick(4)?;
                visit(Line::Move(Move { label: label.trim_end(), target, position, output }))?;
            }
        }
        Ok(())
    }

    /// Each state of a transducer with its move for each of [`tuples`]. A later line overrides an earlier one.
    pub fn transducer(&self, tracks: &[Track], meter: &mut Meter) -> Result<Vec<(&'t str, BTreeMap<usize, Move<'t>>)>> {
        let mut states = Vec::new();
        self.for_each_line(&mut meter.helper(), |line| {
            match line {
                Line::State { name, .. } => states.push((name, BTreeMap::new())),
                Line::Move(own) => {
                    let (tuples, last) = (tuples(own.label, tracks)?, states.len() - 1);
                    meter.tick(16 * tuples.len()).and_then(|()| meter.charge(BYTES_PER_MOVE * tuples.len()))?;
                    states[last].1.extend(tuples.into_iter().map(|tuple| (tuple, own)));
                }
            }
            Ok(())
        })?;
        Ok(states)
    }

    fn positions(&self, meter: &mut Meter) -> Result<FxHashMap<&'t str, u32>> {
        let (mut positions, mut rest) = (FxHashMap::default(), self.body);
        while let Some(line) = next_line(&mut rest, meter)? {
            if split_at_arrow(line).is_none() {
                meter.charge(BYTES_PER_STATE)?;
                if positions.insert(self.state(line)?.0, positions.len() as u32).is_some() {
                    return Err(syntax("this state is declared twice", line));
                }
            } else if positions.is_empty() {
                return Err(syntax("a move precedes the first state", line));
            }
        }
        Ok(positions)
    }

    fn state(&self, line: &'t str) -> Result<(&'t str, i64)> {
        let mut words = line.split_whitespace();
        match [words.next(), words.next(), words.next()] {
            _ if self.transducer_start.is_some() => Ok((state_name(line)?, 0)),
            [Some(state), Some(output), None] => Ok((state_name(state)?, read_output(output)?)),
            _ => Err(syntax("expected `state output` or `digits -> targets`", line)),
        }
    }
}

/// Takes lines off `rest` up to the first that is neither empty nor a comment, and gives it trimmed.
fn next_line<'t>(rest: &mut &'t str, meter: &mut Meter) -> Result<Option<&'t str>> {
    while !rest.is_empty() {
        let end = rest.bytes().position(|byte| matches!(byte, b'\n' | b'\r')).map_or(rest.len(), |end| end + 1);
        let line = rest[..end].trim();
        *rest = &rest[end..];
        meter.tick(4 + end)?;
        if !line.is_empty() && !line.starts_with('#') {
            return Ok(Some(line));
        }
    }
    Ok(None)
}

fn split_at_arrow(line: &str) -> Option<(&str, &str)> {
    let position = line.as_bytes().windows(2).position(|pair| pair == b"->")?;
    Some((&line[..position], &line[position + 2..]))
}

fn state_name(text: &str) -> Result<&str> {
    if !is_number(text) {
        return Err(syntax("expected the number of a state", text));
    }
    Ok(&text[text.bytes().take(text.len() - 1).take_while(|&byte| byte == b'0').count()..])
}

fn read_output(text: &str) -> Result<i64> {
    text.parse().map_err(|_| syntax("expected an integer as the output", text))
}
