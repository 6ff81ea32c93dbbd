//! Nerode's benchmark harness. docs/reference/harness.md is its manual.
//!
//! The harness itself never holds an automaton: Linux counts a parent's memory in the peak of its children. One child
//! generates the input of a case, and one more runs each engine on it.
#![cfg(unix)]

mod cases;
mod engine;
mod exchange;
mod measure;
mod options;
mod process;
mod protocol;
mod report;
mod row;
mod running;
mod session;

use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
use options::{Child, Options};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Runs the harness with the process's arguments.
pub fn main() -> ExitCode {
    let options = Options::parse();
    let result = match &options.child {
        Some(Child::Prepare { source, directory }) => cases::prepare(source, directory).map(|()| true),
        Some(Child::Run(job)) => engine::run(job).map(|()| true),
        None if options.running => running::run(&options.cases),
        None => session::run(&options),
    };
    match result {
        Ok(is_clean) => ExitCode::from(u8::from(!is_clean)),
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

/// The crate's directory, which holds the suites and the peers' runners.
fn home() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Puts `path` in front of an error.
fn at<E: std::fmt::Display>(path: &Path) -> impl Fn(E) -> String {
    move |error| format!("{}: {error}", path.display())
}

fn read_text(path: &Path) -> Result<String> {
    Ok(std::fs::read_to_string(path).map_err(at(path))?)
}
