//! The runners for programs in MONA's language. Both time a whole command.

use std::process::Command;

use serde_json::Value;

use super::command::time_whole;
use crate::Result;
use crate::cases::Lengths;
use crate::options::Job;

pub(super) fn version() -> Option<String> {
    let usage = String::from_utf8(Command::new("mona").output().ok()?.stdout).ok()?;
    Some(
        usage
            .split_whitespace()
            .find_map(|word| word.strip_prefix("v1"))
            .map_or_else(String::new, |rest| format!("1{rest}")),
    )
}

pub(super) fn run_mona(job: &Job) -> Result {
    let length = |text: &str, kind: &str| text.split_once(kind)?.1.split(['(', ')']).nth(1)?.parse().ok();
    time_whole(job, Command::new("mona").arg("-q").arg(&job.input), |text| {
        Ok(Lengths { counterexample: length(text, "A counter-example"), witness: length(text, "A satisfying example") }
            .answer())
    })
}

pub(super) fn run_program(job: &Job, threads: Option<usize>) -> Result {
    // The suffix says what the file is.
    let input = job.input.with_extension("mona");
    std::fs::copy(&job.input, &input)?;
    let mut command = Command::new(std::env::current_exe()?.with_file_name("nerode"));
    command.args(["prove", "--json"]).arg(input).args(threads.map(|threads| format!("--threads={threads}")));
    time_whole(job, &mut command, |text| {
        let line: Value = serde_json::from_str(text)?;
        Ok(Lengths { counterexample: line["counterexample_length"].as_u64(), witness: line["witness_length"].as_u64() }
            .answer())
    })
}
