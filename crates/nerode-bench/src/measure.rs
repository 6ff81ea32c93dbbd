//! One measurement, and the check of its answer.

use std::path::Path;
use std::process::Command;

use crate::cases::Case;
use crate::engine::Engine;
use crate::options::Limits;
use crate::process::{self, Ended};
use crate::protocol::Message;
use crate::row::{Row, Status};
use crate::{Result, engine};

/// Has a child write the input of `case` into `directory`.
pub(crate) fn prepare(case: &Case, directory: &Path, limits: Limits) -> Result {
    let mut command = Command::new(std::env::current_exe()?);
    command.arg("prepare").arg(serde_json::to_string(&case.source)?).arg(directory);
    let ended = process::run(&mut command, limits.time, Some(limits.memory))?;
    if ended.status.is_some_and(|status| status.success()) { Ok(()) } else { Err(ended.complaint().into()) }
}

/// Runs `engine` on a prepared case. Its answer is still to be [checked](check). `None` if it declines the work.
pub(crate) fn measure(case: &Case, engine: &Engine, directory: &Path, limits: Limits) -> Result<Option<Row>> {
    let (mut command, memory) = engine.command(case, directory, limits)?;
    let ended = process::run(&mut command, limits.time, memory)?;
    if ended.messages.contains(&Message::Unsupported) {
        return Ok(None);
    }
    let mut row = Row {
        span: engine.span(),
        version: engine.version.clone(),
        limit_seconds: Some(limits.time.as_secs_f64()),
        process_seconds: Some(ended.wall_seconds),
        cpu_seconds: Some(ended.cpu_seconds),
        peak_bytes: Some(ended.peak_bytes),
        ..Row::new(case, &engine.name)
    };
    match ended.status {
        None => row.status = Status::TimeOut,
        Some(status) if status.success() => summarize(&ended.messages, &mut row),
        Some(_) => {
            row.status = if lacked_memory(&ended, limits) { Status::OutOfMemory } else { Status::Failed };
            row.note = ended.complaint();
        }
    }
    Ok(Some(row))
}

/// A C library whose allocation fails often just crashes, so a high peak counts as well as a message.
fn lacked_memory(ended: &Ended, limits: Limits) -> bool {
    let errors = ended.errors.to_lowercase();
    errors.contains("memory") || errors.contains("bad_alloc") || ended.peak_bytes > limits.memory as u64 / 2
}

fn summarize(messages: &[Message], row: &mut Row) {
    let run = |messages: &[Message]| match *messages {
        [Message::Start, Message::Stop(seconds), Message::Answer(answer)] => Some((seconds, answer)),
        _ => None,
    };
    let Some(mut runs) = messages.chunks(3).map(run).collect::<Option<Vec<_>>>().filter(|runs| !runs.is_empty()) else {
        row.note = "expected the lines `start`, `stop SECONDS` and `answer NUMBER` for each run".to_owned();
        return;
    };
    runs.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (count, answer) = (runs.len(), runs[0].1);
    let median = (runs[(count - 1) / 2].0 + runs[count / 2].0) / 2.0;
    (row.status, row.runs, row.answer, row.size) = (Status::Unchecked, count, Some(answer.value), answer.size);
    if median > 0.0 {
        (row.seconds, row.min_seconds, row.max_seconds) = (Some(median), Some(runs[0].0), Some(runs[count - 1].0));
    }
    if runs.iter().any(|run| run.1.value != answer.value) {
        row.reject("the answer changed between runs".to_owned());
    }
}

/// Two independent engines that gave the same answer.
pub(crate) fn agreeing(rows: &[Row]) -> Option<[&Row; 2]> {
    let finished = || rows.iter().filter(|row| row.status == Status::Unchecked);
    let mut pairs = finished().flat_map(|a| finished().map(move |b| [a, b]));
    pairs.find(|[a, b]| a.answer == b.answer && engine::are_independent(a, b))
}

/// Checks the rows of one case against its known answer, or else against each other.
pub(crate) fn check(rows: &mut [Row], known: Option<u64>) {
    let answers: Vec<_> = rows.iter().filter(|row| row.status == Status::Unchecked).map(|row| row.answer).collect();
    let is_disputed = known.is_none() && answers.iter().any(|&answer| answer != answers[0]);
    let expected = known.or_else(|| agreeing(rows)?[0].answer);
    for row in rows.iter_mut().filter(|row| row.status == Status::Unchecked) {
        let answer = row.answer.unwrap_or_default();
        match expected {
            _ if is_disputed => row.reject(format!("answered {answer}, and the engines disagree")),
            Some(expected) if expected != answer => row.reject(format!("answered {answer} instead of {expected}")),
            Some(_) => row.status = if row.seconds.is_some() { Status::Ok } else { Status::TooShort },
            None => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn checked(answers: &[(&str, u64)], known: Option<u64>) -> Vec<Status> {
        let row = |&(engine, answer): &(&str, u64)| Row {
            engine: engine.to_owned(),
            answer: Some(answer),
            seconds: Some(1.0),
            status: Status::Unchecked,
            ..Row::default()
        };
        let mut rows: Vec<_> = answers.iter().map(row).collect();
        check(&mut rows, known);
        assert!(rows.iter().all(|row| row.seconds.is_none() == (row.status == Status::Wrong)));
        rows.iter().map(|row| row.status).collect()
    }

    #[test]
    fn a_known_answer_decides() {
        assert_eq!(checked(&[("nerode", 5), ("foma", 5), ("brics", 6)], Some(6))[1..], [Status::Wrong, Status::Ok]);
    }

    #[test]
    fn an_unknown_answer_needs_two_independent_engines() {
        assert_eq!(checked(&[("nerode", 5), ("foma", 5)], None), [Status::Ok; 2]);
        assert_eq!(checked(&[("nerode:learn", 5), ("nerode:subset", 5)], None), [Status::Ok; 2]);
        assert_eq!(checked(&[("nerode", 5), ("nerode:subset", 5)], None), [Status::Unchecked; 2]);
        assert_eq!(checked(&[("nerode:otf", 5), ("nerode:otf+threads=1", 5)], None), [Status::Unchecked; 2]);
        assert_eq!(checked(&[("nerode", 5), ("foma", 5), ("brics", 6)], None), [Status::Wrong; 3]);
    }

    #[test]
    fn the_median_run_is_kept() {
        let run = |seconds| [Message::Start, Message::Stop(seconds), Message::Answer(7.into())];
        let mut row = Row::default();
        summarize(&[9.0, 1.0, 2.0].map(run).concat(), &mut row);
        assert_eq!((row.seconds, row.min_seconds, row.runs, row.answer), (Some(2.0), Some(1.0), 3, Some(7)));
    }
}
