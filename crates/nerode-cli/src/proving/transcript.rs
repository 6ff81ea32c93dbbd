//! Telling what became of each command, and keeping its files.

use std::io::IsTerminal;
use std::ops::ControlFlow;

use nerode::Budget;
use nerode::logic::{Outcome, Prover, Purpose, Report, Script};
use nerode_frontend::{Context, Failure, Result, Status, print};

use super::json;
use super::shelves::Shelves;

const CLEAR_SCREEN: &str = "\x1b[2J\x1b[H";

pub(crate) struct Transcript<'a> {
    context: &'a mut Context,
    shelves: Shelves,
    limits: Budget,
    is_json: bool,
    /// A limit outweighs any other failure.
    status: Status,
    commands: usize,
    failures: usize,
}

impl<'a> Transcript<'a> {
    pub(crate) fn new(context: &'a mut Context, shelves: Shelves, limits: Budget, is_json: bool) -> Self {
        Self { context, shelves, limits, is_json, status: Status::Done, commands: 0, failures: 0 }
    }

    /// Runs a script, and breaks if it quits. Only a failure to print stops it.
    pub(crate) fn run(&mut self, prover: &mut Prover, script: Script) -> Result<ControlFlow<()>> {
        for report in prover.run(script) {
            let (notes, failure) =
                self.keep_files(&report).map_or_else(|failure| (Vec::new(), Some(failure)), |notes| (notes, None));
            let text = match report.outcome() {
                Ok(Outcome::Clear) if std::io::stdout().is_terminal() => CLEAR_SCREEN.to_owned(),
                Ok(_) => Vec::from_iter([report.to_string()].into_iter().chain(notes).filter(|line| !line.is_empty()))
                    .join("\n"),
                Err(_) => String::new(),
            };
            self.tell(&report, &text, failure)?;
            if matches!(report.outcome(), Ok(Outcome::Quit)) {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// Tells whether a statement is true. An error counts as neither, and shows in the status.
    pub(crate) fn decide(&mut self, prover: &mut Prover, formula: &str) -> Result<bool> {
        let report = prover.evaluate(formula);
        let failure = report.automaton().map(|automaton| {
            Failure::bad_input(format!(
                "the formula is no statement: nothing binds {}",
                automaton.variables().join(", ")
            ))
            .hint("put `A` or `E` and the variables before it, or store it with `def` in a script")
        });
        let text = report.outcome().ok().filter(|_| failure.is_none()).map(ToString::to_string);
        self.tell(&report, &text.unwrap_or_default(), failure)?;
        Ok(report.verdict() == Some(true))
    }

    /// Writes the files of a result, and gives a line for each that was asked for by name.
    fn keep_files(&self, report: &Report) -> Result<Vec<String>> {
        let (mut notes, mut has_lost_matrices) = (Vec::new(), false);
        for file in report.files() {
            match (self.shelves.put(file, &self.limits)?, file.purpose()) {
                (Some(path), Purpose::Export | Purpose::Matrices) => notes.push(format!("wrote {}", path.display())),
                (None, Purpose::Matrices) => has_lost_matrices = true,
                _ => {}
            }
        }
        notes.extend(has_lost_matrices.then(|| "its matrices are written only with --out-dir or --save".to_owned()));
        Ok(notes)
    }

    fn tell(&mut self, report: &Report, text: &str, failure: Option<Failure>) -> Result<()> {
        report.warnings().iter().for_each(|warning| self.context.warn(format_args!("{warning:#}")));
        if self.is_json {
            print(|out| writeln!(out, "{}", json::line(report, failure.as_ref().map(Failure::to_string))))?;
        } else if !text.is_empty() {
            print(|out| writeln!(out, "{text}"))?;
        }
        self.commands += 1;
        if let Some(failure) = report.outcome().err().map(Failure::from).or(failure) {
            self.failures += 1;
            self.status = if self.status == Status::Limit { self.status } else { failure.status() };
            self.context.error(failure);
        }
        Ok(())
    }

    pub(crate) fn finish(self) -> Status {
        self.context.stats.set("commands", self.commands);
        self.context.stats.set("failed_commands", self.failures);
        self.status
    }
}
