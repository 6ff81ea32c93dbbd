//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand};
use nerode_frontend::values;

use crate::cases::{Case, Task};

/// Times Nerode and its peers on cases with known answers
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench", args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
pub(crate) struct Options {
    #[command(subcommand)]
    pub(crate) child: Option<Child>,

    /// Run only these suites
    #[arg(long = "suite", value_name = "NAMES", value_delimiter = ',', help_heading = "Cases")]
    pub(crate) suites: Vec<String>,
    /// Run only the cases whose names contain one of these texts
    #[arg(long = "case", value_name = "TEXTS", value_delimiter = ',', help_heading = "Cases")]
    pub(crate) cases: Vec<String>,
    /// Run the suites at their full size, which takes hours
    #[arg(long, help_heading = "Cases")]
    pub(crate) full: bool,
    /// Add a folder of automata, or its subfolders that have an expected.tsv, as suites
    #[arg(long, value_name = "DIR", help_heading = "Cases")]
    pub(crate) corpus: Vec<PathBuf>,
    /// Add the reversals of the corpus's automata, as the suites NAME-reversed
    #[arg(long, requires = "corpus", help_heading = "Cases")]
    pub(crate) reversed: bool,
    /// Take the suites from this file, and their answers from answers.tsv beside it
    #[arg(long, value_name = "FILE", help_heading = "Cases")]
    pub(crate) suites_file: Option<PathBuf>,
    /// In place of the suites, time matchers and generated lexers beside regex-automata, logos and re2c
    #[arg(long, conflicts_with_all = ["suites", "corpus", "list", "record", "engines", "from"], help_heading = "Cases")]
    pub(crate) running: bool,
    /// List the cases and their engines, and run nothing
    #[arg(long, help_heading = "Cases")]
    pub(crate) list: bool,
    /// Time nothing, and add to answers.tsv the missing answers on which two independent engines agree
    #[arg(long, conflicts_with_all = ["corpus", "list"], help_heading = "Cases")]
    pub(crate) record: bool,

    /// Run these instead of each case's own: nerode, nerode:OPTIONS, fixed, eight, peers, program, or a peer's name
    #[arg(long = "engine", value_name = "NAMES", value_delimiter = ',', help_heading = "Engines")]
    pub(crate) engines: Vec<String>,
    /// Add a peer: a shell command that reads {ba}, {att} or another format, and prints the minimal DFA
    #[arg(long = "peer", value_name = "NAME=COMMAND", value_parser = named, help_heading = "Engines")]
    pub(crate) peers: Vec<(String, String)>,
    /// Add a peer that times itself, by the runner protocol
    #[arg(long = "runner", value_name = "NAME=COMMAND", value_parser = named, help_heading = "Engines")]
    pub(crate) runners: Vec<(String, String)>,
    /// Add another build of Nerode as a peer, by the nerode-bench program of its checkout
    #[arg(long = "build", value_name = "NAME=PROGRAM", value_parser = named, help_heading = "Engines")]
    pub(crate) builds: Vec<(String, String)>,

    /// The time for one run [default: 2s, or 120s with --full and for a corpus]
    #[arg(long, value_name = "TIME", value_parser = values::duration, help_heading = "Limits")]
    timeout: Option<Duration>,
    /// The memory for one run [default: three quarters of the machine's, at most 8G]
    #[arg(long, value_name = "SIZE", value_parser = values::bytes, help_heading = "Limits")]
    max_memory: Option<usize>,
    /// Repeat a short run for this long, and keep the median [default: 100ms, or 1s with --full and for a corpus]
    #[arg(long, value_name = "TIME", value_parser = values::duration, help_heading = "Limits")]
    repeat: Option<Duration>,
    /// Nerode's threads [default: all cores]
    #[arg(long, value_name = "N", value_parser = values::count, help_heading = "Limits")]
    pub(crate) threads: Option<usize>,

    /// Where results.csv, report.html and the plots go [default: target/bench]
    #[arg(long, value_name = "DIR", help_heading = "Output")]
    pub(crate) out: Option<PathBuf>,
    /// Compare with an earlier results.csv
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub(crate) baseline: Option<PathBuf>,
    /// Run nothing, and report on these results. A later file's rows replace an earlier one's
    #[arg(long, value_name = "FILE", num_args = 1.., help_heading = "Output")]
    #[arg(conflicts_with_all = ["corpus", "list", "record", "engines", "peers", "runners", "builds"])]
    pub(crate) from: Vec<PathBuf>,
}

/// What the harness starts itself for.
#[derive(Subcommand)]
pub(crate) enum Child {
    #[command(hide = true)]
    Prepare { source: String, directory: PathBuf },
    #[command(hide = true)]
    Run(Job),
}

/// One engine's work on one case.
#[derive(Args)]
pub(crate) struct Job {
    /// An [`InProcess`](crate::engine::InProcess), in JSON.
    pub(crate) engine: String,
    pub(crate) task: Task,
    pub(crate) input: PathBuf,
    pub(crate) repeat_seconds: f64,
}

#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub(crate) time: Duration,
    pub(crate) memory: usize,
    pub(crate) repeat: Duration,
}

impl Options {
    pub(crate) fn limits(&self, case: &Case) -> Limits {
        const MOST_MEMORY: u64 = 8 << 30;
        let (time, repeat) = if self.full || case.source.input.is_file() { (120_000, 1000) } else { (2000, 100) };
        let available = nerode_frontend::default_memory_limit().unwrap_or(usize::MAX);
        Limits {
            time: self.timeout.unwrap_or(Duration::from_millis(time)),
            memory: self.max_memory.unwrap_or((available as u64).min(MOST_MEMORY) as usize),
            repeat: self.repeat.unwrap_or(Duration::from_millis(repeat)),
        }
    }

    pub(crate) fn selects(&self, suite: &str, case: &str) -> bool {
        (self.suites.is_empty() || self.suites.iter().any(|name| name == suite))
            && (self.cases.is_empty() || self.cases.iter().any(|text| case.contains(text)))
    }
}

fn named(text: &str) -> Result<(String, String), &'static str> {
    let is_name = |name: &str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c));
    let parts = text.split_once('=').filter(|(name, command)| is_name(name) && !command.trim().is_empty());
    parts.map(|(name, command)| (name.to_owned(), command.to_owned())).ok_or("expected NAME=COMMAND")
}
