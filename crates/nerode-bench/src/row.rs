//! One engine's result on one case, and the CSV file of all of them. A report is made from these rows alone.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::cases::{Case, Task};
use crate::{Result, at};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Status {
    /// The answer is right.
    Ok,
    /// No answer is known and no independent engine finished. The time is shown, and compared with nothing.
    Unchecked,
    /// The answer is right, and the work took less than the engine's clock resolves.
    TooShort,
    Wrong,
    TimeOut,
    OutOfMemory,
    #[default]
    Failed,
    /// The peer is not installed.
    Skipped,
}

/// What a time covers. Only times of the same span are compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Span {
    /// From the input in memory to the result in memory.
    #[default]
    Work,
    /// A whole command, with starting, reading and writing.
    Command,
    /// Someone else's measurement on another machine.
    Published,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Row {
    pub(crate) suite: String,
    pub(crate) case: String,
    pub(crate) engine: String,
    pub(crate) status: Status,
    /// The median of the runs.
    pub(crate) seconds: Option<f64>,
    pub(crate) min_seconds: Option<f64>,
    pub(crate) max_seconds: Option<f64>,
    pub(crate) runs: usize,
    /// These three are of the whole child process, with loading and all runs.
    pub(crate) process_seconds: Option<f64>,
    pub(crate) cpu_seconds: Option<f64>,
    pub(crate) peak_bytes: Option<u64>,
    pub(crate) answer: Option<u64>,
    pub(crate) size: Option<u64>,
    pub(crate) span: Span,
    pub(crate) limit_seconds: Option<f64>,
    pub(crate) task: Task,
    /// `key=value`, separated by spaces.
    pub(crate) parameters: String,
    pub(crate) version: String,
    pub(crate) machine: String,
    pub(crate) note: String,
}

impl Row {
    pub(crate) fn new(case: &Case, engine: &str) -> Self {
        Self {
            suite: case.suite.clone(),
            case: case.name.clone(),
            engine: engine.to_owned(),
            task: case.task,
            parameters: case.parameters.clone(),
            ..Self::default()
        }
    }

    /// The time, if a right answer earned it.
    pub(crate) fn time(&self) -> Option<f64> {
        self.seconds.filter(|_| self.status == Status::Ok)
    }

    pub(crate) fn parameter(&self, key: &str) -> Option<&str> {
        self.parameters.split(' ').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))
    }

    pub(crate) fn is_ours(&self) -> bool {
        self.is_default() || self.engine.starts_with("nerode:")
    }

    /// Whether this is Nerode without options.
    pub(crate) fn is_default(&self) -> bool {
        ["nerode", "program"].contains(&self.engine.as_str())
    }

    pub(crate) fn is_peer(&self) -> bool {
        !self.is_ours() && self.span != Span::Published && self.status != Status::Skipped
    }

    pub(crate) fn has_case_of(&self, other: &Self) -> bool {
        self.case == other.case && self.suite == other.suite
    }

    /// Whether both rows measure the same engine on the same work.
    pub(crate) fn repeats(&self, other: &Self) -> bool {
        self.has_case_of(other) && self.engine == other.engine && self.parameters == other.parameters
    }

    pub(crate) fn reject(&mut self, note: String) {
        (self.status, self.note) = (Status::Wrong, note);
        (self.seconds, self.min_seconds, self.max_seconds) = (None, None, None);
    }
}

pub(crate) fn read(path: &Path) -> Result<Vec<Row>> {
    let mut reader = csv::Reader::from_path(path).map_err(at(path))?;
    let rows: Vec<Row> = reader.deserialize().collect::<csv::Result<_>>().map_err(at(path))?;
    if rows.is_empty() {
        return Err(at(path)("no results in this file").into());
    }
    match rows.iter().position(|row| row.seconds.is_some_and(|time| !(time > 0.0 && time.is_finite()))) {
        Some(index) => Err(at(path)(format!("line {}: the time must be above zero", index + 2)).into()),
        None => Ok(rows),
    }
}
