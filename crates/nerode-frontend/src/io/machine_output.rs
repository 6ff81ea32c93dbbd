//! From a machine with outputs to its file and its summary.

use std::io::IsTerminal;
use std::time::Duration;

use nerode::formats::{Format, WriteOptions};
use nerode::{FileKind, Machine};

use super::output::{OutputOptions, failure_at, unwritten};
use super::picture::{check_legible, write_picture};
use crate::{Context, Destination, Failure, Result, Sizes, count};

impl OutputOptions {
    /// Writes a machine that was made from an input of the size `from`, then its statistics and the summary.
    pub fn write_machine(
        &self,
        machine: &Machine,
        from: Sizes,
        destination: &Destination,
        context: &mut Context,
    ) -> Result<Sizes> {
        if self.write_symbols.is_some() {
            return Err(Failure::bad_input("--write-symbols is for AT&T text, which holds no machine with outputs"));
        }
        let written = match self.kind(machine.default_format(), destination, context) {
            FileKind::Automaton(format) => write_file(machine, format, destination, context)?,
            FileKind::Pattern => {
                let failure = Failure::bad_input("a regular expression has no outputs");
                return Err(failure.hint("--with-output OUTPUT picks the words with one output"));
            }
            FileKind::Table => {
                let shown = machine.fitted_to(Format::Json)?;
                destination.write_text(|out| writeln!(out, "{shown}")).map(|()| shown)?
            }
            FileKind::Picture(format) => {
                let shown = machine.fitted_to(Format::Json)?;
                check_legible(shown.figure().oversize())?;
                write_picture(&shown.figure(), format, destination, context)?;
                shown
            }
            kind @ (FileKind::Matcher | FileKind::Source(_)) => {
                machine.lexer_warnings()?.iter().for_each(|warning| context.warn(warning));
                let matcher = machine.matcher()?;
                let sizes = self.write_matcher(&matcher, kind, destination, context)?;
                return Ok(summarize(from, sizes, matcher.names().len(), context));
            }
            other => return Err(unwritten(other)),
        };
        Ok(summarize(from, Sizes::from(&written), written.outputs().len(), context))
    }
}

fn summarize(from: Sizes, sizes: Sizes, outputs: usize, context: &mut Context) -> Sizes {
    context.stats.set("output", sizes);
    context.summary(format_args!("{} -> {sizes}, {}", count(from.states, "state"), count(outputs, "output")));
    sizes
}

/// Gives the machine as it was written.
fn write_file(machine: &Machine, format: Format, destination: &Destination, context: &Context) -> Result<Machine> {
    if format == Format::Binary && destination.path().is_none() && std::io::stdout().is_terminal() {
        return Err(Failure::bad_input("the binary format is not written to a terminal").hint("use -o or --to"));
    }
    let fitted = machine.fitted_to(format)?;
    // As for an acceptor, the time limit does not cut a finished result short.
    let options = WriteOptions::new().budget(context.budget.clone().timeout(Duration::MAX).on_progress(|_| {}));
    let warnings =
        destination.write(|out| fitted.document().write(format, out, &options).map_err(failure_at(destination)))?;
    warnings.iter().flatten().for_each(|warning| context.warn(warning));
    Ok(fitted)
}
