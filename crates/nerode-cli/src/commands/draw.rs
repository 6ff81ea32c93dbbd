//! `nerode draw`.

use std::io::IsTerminal;
use std::path::PathBuf;

use clap::ValueHint;
use nerode::formats::Format;
use nerode_frontend::{AnyInput, Context, Destination, Failure, InputOptions, Result, Source, Status};

use crate::batch::{self, Row};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode draw exercise.jff -o exercise.svg
  nerode canonize 're:(a|b)*ab' | nerode draw -o minimal.svg
  nerode draw answers/*.jff --out-dir pictures";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A path, `-` or nothing for standard input, or `re:PATTERN`; several paths with --out-dir
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath)]
    inputs: Vec<Source>,
    /// Draw even an automaton that is too large to read
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    reading: InputOptions,
    /// Write the SVG to FILE, which is replaced only on success [default: standard output]
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    output: Option<PathBuf>,
    /// Write a picture for each input into DIR, going on past those that fail
    #[arg(long, value_name = "DIR", conflicts_with = "output", help_heading = "Output")]
    out_dir: Option<PathBuf>,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        if let Some(directory) = &self.out_dir {
            return batch::run(&self.inputs, directory, Some("svg"), context, &|from, to, context| {
                self.draw(from, to, context)
            });
        }
        let destination = Destination::new(self.output.as_deref())?;
        if let Some(path) = destination.path() {
            let is_other_picture =
                path.extension().is_some_and(|suffix| ["png", "pdf", "jpg"].iter().any(|other| suffix == *other));
            if is_other_picture || Format::from_path(path).is_some() {
                return Err(Failure::bad_input(format!(
                    "`draw` writes SVG, which {} does not suggest",
                    path.display()
                ))
                .hint("name a .svg file; `nerode convert --to dot` writes Graphviz"));
            }
        } else if self.output.is_none() && std::io::stdout().is_terminal() {
            return Err(
                Failure::bad_input("a picture needs a file").hint("add `-o FILE.svg`, or `-o -` to see its text")
            );
        }
        self.draw(batch::only(&self.inputs)?, &destination, context).map(|_| Status::Done)
    }

    fn draw(&self, source: &Source, destination: &Destination, context: &mut Context) -> Result<Row> {
        let input = self.reading.read_any(source, context)?;
        let (figure, sizes) = match &input {
            AnyInput::Acceptor(input) => (input.language.figure(), input.sizes),
            AnyInput::Machine(input) => (input.machine.figure(), input.sizes),
        };
        if let Some(excess) = figure.oversize().filter(|_| !self.force) {
            return Err(Failure::new(Status::Limit, format!("too large to draw: {excess}"))
                .hint("`nerode canonize` or `nerode reduce` may shrink it; --force draws it anyway"));
        }
        let svg = figure.svg(&context.budget)?;
        destination.write_text(|out| out.write_all(svg.as_bytes()))?;
        context.summary(format_args!("drew {sizes}"));
        Ok(Row { input: sizes, output: sizes })
    }
}
