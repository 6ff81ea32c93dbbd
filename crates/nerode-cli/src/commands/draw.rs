//! `nerode draw`.

use std::io::IsTerminal;
use std::path::PathBuf;

use clap::ValueHint;
use nerode::{FileKind, PictureFormat};
use nerode_frontend::{
    AnyInput, Context, Destination, Failure, InputOptions, Result, Source, Status, check_legible, one_of, write_picture,
};

use crate::batch::{self, Row};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode draw exercise.jff -o exercise.svg
  nerode canonize 're:(a|b)*ab' | nerode draw -o minimal.tex
  nerode draw answers/*.jff --out-dir pictures";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A path, `-` or nothing for standard input, `re:PATTERN` or `ltlf:FORMULA`; several paths with --out-dir
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath)]
    inputs: Vec<Source>,
    /// Draw even an automaton that is too large to read
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    reading: InputOptions,
    /// Write the picture to FILE, which is replaced only on success [default: standard output]
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    output: Option<PathBuf>,
    /// Write SVG, a tikzpicture, or a whole LaTeX document with one [default: by the suffix of FILE, else svg]
    #[arg(long, value_name = "FORMAT", value_parser = one_of!(PictureFormat), help_heading = "Output")]
    to: Option<PictureFormat>,
    /// Write a picture for each input into DIR, going on past those that fail
    #[arg(long, value_name = "DIR", conflicts_with = "output", help_heading = "Output")]
    out_dir: Option<PathBuf>,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        if let Some(directory) = &self.out_dir {
            let format = self.to.unwrap_or(PictureFormat::Svg);
            return batch::run(&self.inputs, directory, Some(format.suffix()), context, &|from, to, context| {
                self.draw(from, format, to, context)
            });
        }
        let destination = Destination::new(self.output.as_deref())?;
        let format = self.to.map_or_else(|| self.implied_format(&destination), Ok)?;
        self.draw(batch::only(&self.inputs)?, format, &destination, context).map(|_| Status::Done)
    }

    fn implied_format(&self, destination: &Destination) -> Result<PictureFormat> {
        match destination.implied_kind()? {
            Some(FileKind::Picture(format)) => Ok(format),
            Some(other) => {
                Err(Failure::bad_input(format!("`draw` writes SVG or TikZ, and the suffix stands for {other}"))
                    .hint("name a .svg, .tex or .tikz file; `nerode convert --to dot` writes Graphviz"))
            }
            None if self.output.is_none() && std::io::stdout().is_terminal() => {
                Err(Failure::bad_input("a picture needs a file").hint("add `-o FILE.svg`, or `-o -` to see its text"))
            }
            None => Ok(PictureFormat::Svg),
        }
    }

    fn draw(
        &self,
        source: &Source,
        format: PictureFormat,
        destination: &Destination,
        context: &mut Context,
    ) -> Result<Row> {
        let input = self.reading.read_any(source, context)?;
        if !self.force {
            check_legible(match &input {
                AnyInput::Acceptor(input) => input.language.oversize()?,
                AnyInput::Machine(input) => input.machine.figure().oversize(),
            })?;
        }
        let (figure, sizes) = match &input {
            AnyInput::Acceptor(input) => (input.language.try_figure()?, input.sizes),
            AnyInput::Machine(input) => (input.machine.figure(), input.sizes),
        };
        write_picture(&figure, format, destination, context)?;
        context.summary(format_args!("drew {sizes}"));
        Ok(Row { input: sizes, output: sizes })
    }
}
