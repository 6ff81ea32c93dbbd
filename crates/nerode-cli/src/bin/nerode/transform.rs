//! The frame of the commands that make one automaton from one.

use std::path::PathBuf;

use clap::ValueHint;
use nerode::Dfa;
use nerode_cli::{
    Context, Destination, Input, InputOptions, Outcome, OutputFormat, OutputOptions, Result, Source, Status,
};

use crate::batch::{self, Row};

#[derive(clap::Args)]
pub(crate) struct Transform {
    /// A path, `-` or nothing for standard input, or `re:PATTERN`; several paths with --out-dir
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath)]
    inputs: Vec<Source>,
    #[command(flatten)]
    reading: InputOptions,
    #[command(flatten)]
    writing: OutputOptions,
    /// Write a result for each input into DIR, going on past those that fail
    #[arg(long, value_name = "DIR", conflicts_with_all = ["output", "write_symbols"], help_heading = "Output")]
    out_dir: Option<PathBuf>,
}

impl Transform {
    /// Reads the one input, for a command that writes no automaton this time.
    pub(crate) fn read_sole_input(&self, context: &mut Context) -> Result<Input> {
        self.reading.read(batch::only(&self.inputs)?, context)
    }

    /// Reads each input, applies `work` to it and writes the result.
    pub(crate) fn run(
        &self,
        context: &mut Context,
        work: &(dyn Fn(Input, &mut Context) -> Result<Outcome> + Sync),
    ) -> Result<Status> {
        let one = |source: &Source, destination: &Destination, context: &mut Context| {
            let input = self.reading.read(source, context)?;
            let (sizes, format) = (input.sizes, input.document.format());
            let outcome = work(input, context)?.made_from(sizes, format);
            self.writing.write(&outcome, destination, context)?;
            Ok(Row { input: sizes, output: outcome.sizes() })
        };
        match &self.out_dir {
            Some(directory) => {
                batch::run(&self.inputs, directory, self.writing.to.map(OutputFormat::suffix), context, &one)
            }
            None => one(batch::only(&self.inputs)?, &self.writing.destination()?, context).map(|_| Status::Done),
        }
    }
}

#[derive(clap::Args)]
pub(crate) struct Completion {
    /// Add the dead state, so that every state has a move on every letter
    #[arg(long)]
    complete: bool,
}

impl Completion {
    pub(crate) fn apply(&self, dfa: Dfa, context: &Context) -> Result<Dfa> {
        Ok(if self.complete && !dfa.is_complete() { dfa.complete(&context.budget)? } else { dfa })
    }
}
