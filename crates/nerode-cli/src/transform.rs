//! The frame of the commands that make one automaton from one.

use std::path::PathBuf;

use clap::ValueHint;
use nerode::{FileKind, Language, Machine};
use nerode_frontend::{
    AnyInput, Context, Destination, Input, InputOptions, Outcome, OutputOptions, Result, Source, Status,
};

use crate::batch::{self, Row};

type MachineWork<'a> = dyn Fn(&Machine) -> Result<Machine> + Sync + 'a;

#[derive(clap::Args)]
pub(crate) struct Transform {
    /// A path, `-` or nothing for standard input, `re:PATTERN` or `ltlf:FORMULA`; several paths with --out-dir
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
        self.run_either(context, work, None)
    }

    /// Like [`run`](Self::run), with `machine_work` for an input that has outputs.
    pub(crate) fn run_either(
        &self,
        context: &mut Context,
        work: &(dyn Fn(Input, &mut Context) -> Result<Outcome> + Sync),
        machine_work: Option<&MachineWork<'_>>,
    ) -> Result<Status> {
        let one = |source: &Source, destination: &Destination, context: &mut Context| {
            let input = match (self.reading.read_any(source, context)?, machine_work) {
                (AnyInput::Machine(input), Some(work)) => {
                    let output =
                        self.writing.write_machine(&work(&input.machine)?, input.sizes, destination, context)?;
                    return Ok(Row { input: input.sizes, output });
                }
                (input, _) => input.into_acceptor()?,
            };
            let sizes = input.sizes;
            let outcome = work(input, context)?.made_from(sizes);
            Ok(Row { input: sizes, output: self.writing.write_and_count(&outcome, destination, context)? })
        };
        match &self.out_dir {
            Some(directory) => {
                batch::run(&self.inputs, directory, self.writing.to.map(FileKind::suffix), context, &one)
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
    pub(crate) fn apply_to_machine(&self, machine: Machine) -> Result<Machine> {
        Ok(if self.complete { machine.complete()? } else { machine })
    }

    pub(crate) fn apply(&self, language: Language) -> Result<Language> {
        Ok(if self.complete { language.complete()? } else { language })
    }
}
