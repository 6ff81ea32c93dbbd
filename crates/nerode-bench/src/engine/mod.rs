//! Who does the work: Nerode with some options, a peer, or a user's command.

mod command;
mod foma;
mod mona;
mod openfst;
mod ours;
mod outputs;
mod peers;
mod prover;
mod rules;
mod selection;
mod temporal;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

pub(crate) use selection::Engines;
use serde::{Deserialize, Serialize};

use crate::Result;
use crate::cases::{Case, FOR_NERODE, FOR_PEERS};
use crate::options::{Job, Limits};
use crate::row::{Row, Span};

/// Java repeats this many times longer, so that its median is of compiled code.
const JAVA_WARM_UP: u32 = 5;

#[derive(Clone)]
pub(crate) struct Engine {
    pub(crate) name: String,
    pub(crate) version: String,
    runner: Runner,
}

#[derive(Clone)]
enum Runner {
    Harness(InProcess),
    /// The harness of another build, and the options for its Nerode.
    Build(PathBuf, String),
    /// A program and its first arguments.
    Program(Vec<OsString>),
    /// The class path of Brics.java.
    Java(OsString),
}

/// The runners that are part of the harness's own program.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum InProcess {
    Nerode {
        options: String,
        memory: usize,
    },
    Foma,
    OpenFst,
    Mona,
    Translator(temporal::Translator),
    /// `nerode prove`
    Decider {
        threads: Option<usize>,
    },
    Command {
        template: String,
    },
}

impl Engine {
    pub(crate) fn span(&self) -> Span {
        if matches!(
            self.runner,
            Runner::Harness(
                InProcess::Command { .. } | InProcess::Translator(_) | InProcess::Mona | InProcess::Decider { .. }
            )
        ) {
            Span::Command
        } else {
            Span::Work
        }
    }

    /// The child for a prepared case, and the memory limit that the system is to set on it.
    pub(crate) fn command(&self, case: &Case, directory: &Path, limits: Limits) -> Result<(Command, Option<usize>)> {
        let (mut input, mut repeat, mut memory) = (FOR_PEERS, limits.repeat, Some(limits.memory));
        let mut command;
        let mut harness = |program: PathBuf, mut runner: InProcess| -> Result<Command> {
            if let InProcess::Nerode { options, memory } = &mut runner {
                // As in the program, the budget leaves a quarter for what it does not count.
                (input, *memory) = (FOR_NERODE, limits.memory / 4 * 3);
                *options = format!("{}+{options}", case.options);
            }
            let mut command = Command::new(program);
            command.arg("run").arg(serde_json::to_string(&runner)?);
            Ok(command)
        };
        match self.runner.clone() {
            Runner::Harness(runner) => command = harness(std::env::current_exe()?, runner)?,
            Runner::Build(program, options) => command = harness(program, InProcess::Nerode { options, memory: 0 })?,
            Runner::Program(words) => {
                command = Command::new(&words[0]);
                command.args(&words[1..]);
            }
            Runner::Java(class_path) => {
                (repeat, memory) = (repeat * JAVA_WARM_UP, None);
                command = Command::new("java");
                command.args([&format!("-Xmx{}k", limits.memory >> 10), "-Xss512m", "-cp"]);
                command.arg(class_path).arg("Brics");
            }
        }
        command.arg(case.task.name()).arg(directory.join(input)).arg(repeat.as_secs_f64().to_string());
        Ok((command, memory))
    }
}

/// Is the runner for `job`.
pub(crate) fn run(job: &Job) -> Result {
    match serde_json::from_str(&job.engine)? {
        InProcess::Nerode { options, memory } => ours::run(job, &options, memory),
        InProcess::Mona => mona::run_mona(job),
        InProcess::Decider { threads } => mona::run_program(job, threads),
        InProcess::Foma => foma::run(job),
        InProcess::Translator(translator) => translator.run(job),
        InProcess::OpenFst => openfst::run(job),
        InProcess::Command { template } => command::run(job, &template),
    }
}

/// Whether two engines reach their answers by different code. Nerode's default may use any of its algorithms.
pub(crate) fn are_independent(a: &Row, b: &Row) -> bool {
    if !(a.is_ours() && b.is_ours()) {
        return a.engine != b.engine;
    }
    fixed_algorithm(&a.engine).zip(fixed_algorithm(&b.engine)).is_some_and(|(a, b)| a != b)
}

/// The algorithm that one of Nerode's engines is held to.
pub(crate) fn fixed_algorithm(engine: &str) -> Option<&str> {
    let mut options = engine.strip_prefix("nerode:")?.split('+');
    let algorithm =
        options.find_map(|option| option.strip_prefix("successors=").or((!option.contains('=')).then_some(option)));
    algorithm.filter(|&name| name != "auto" && !name.is_empty())
}
