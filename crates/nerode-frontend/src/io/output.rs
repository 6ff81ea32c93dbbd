//! From a result to its file and its summary.

use std::io::IsTerminal;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use nerode::emit::Name;
use nerode::formats::{Format, WriteOptions};
use nerode::{FileKind, LanguageError};

use super::patterns::PatternWriting;
use super::picture::{check_legible, write_picture};
use crate::{Context, Destination, Failure, Outcome, Result, Sizes};

/// The format of a result whose input had none. It keeps several initial states and classes of characters.
const DEFAULT_FORMAT: Format = Format::Mata;

fn kind_parser() -> impl TypedValueParser<Value = FileKind> {
    PossibleValuesParser::new(FileKind::all().map(FileKind::name))
        .try_map(|name| FileKind::all().find(|kind| kind.name() == name).ok_or("no such format"))
}

// Not a doc comment, which clap would show as the description of every command.
#[expect(missing_docs)]
#[derive(Clone, Debug, Default, clap::Args)]
pub struct OutputOptions {
    /// Write to FILE, which is replaced only on success [default: standard output]
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    pub output: Option<PathBuf>,

    /// Write this format [default: by the suffix of FILE, else the input's, else mata]
    #[arg(long, value_name = "FORMAT", value_parser = kind_parser(), help_heading = "Output")]
    pub to: Option<FileKind>,

    /// Start the names in --to rust and --to c with NAME [default: nerode]
    #[arg(long = "name", id = "source_name", value_name = "NAME", help_heading = "Output", hide_short_help = true)]
    pub(super) name: Option<Name>,

    /// Write epsilon moves with this label in AT&T, Aldebaran and DOT
    #[arg(long, value_name = "LABEL", help_heading = "Output", hide_short_help = true)]
    write_epsilon: Option<String>,

    /// Write the OpenFst symbol table of AT&T output to FILE
    #[arg(long, value_name = "FILE", help_heading = "Output", hide_short_help = true)]
    pub(super) write_symbols: Option<PathBuf>,

    /// Write blanks in AT&T as @_SPACE_@, for HFST and lttoolbox; foma does not know it
    #[arg(long, help_heading = "Output", hide_short_help = true)]
    escape_blanks: bool,

    /// List each letter in place of ranges and formulas; Mata's own library needs that for ranges
    #[arg(long, help_heading = "Output", hide_short_help = true)]
    explicit_letters: bool,

    #[command(flatten)]
    patterns: PatternWriting,
}

impl OutputOptions {
    /// Checks where the result will go. Call it before the work.
    pub fn destination(&self) -> Result<Destination> {
        Destination::new(self.write_symbols.as_deref())?;
        let destination = Destination::new(self.output.as_deref())?;
        if !matches!(self.chosen_kind(&destination)?, Some(FileKind::Source(_))) && self.name.is_some() {
            return Err(Failure::bad_input("--name needs --to rust or --to c"));
        }
        Ok(destination)
    }

    /// Writes the result, then its statistics and the summary.
    pub fn write(&self, outcome: &Outcome, destination: &Destination, context: &mut Context) -> Result<()> {
        self.write_and_count(outcome, destination, context).map(drop)
    }

    /// Like [`write`](Self::write), and gives the size of what was written.
    pub fn write_and_count(
        &self,
        outcome: &Outcome,
        destination: &Destination,
        context: &mut Context,
    ) -> Result<Sizes> {
        context.stats.set("output", outcome.sizes());
        context.stats.set("strategy", outcome.strategy.clone());
        let sizes = match self.kind(outcome.language.format().unwrap_or(DEFAULT_FORMAT), destination, context) {
            FileKind::Pattern => {
                let language = outcome.language.clone().with_budget(context.budget.clone());
                let pattern = self.patterns.pattern_of(&language, context)?;
                destination.write_text(|out| writeln!(out, "{pattern}"))?;
                outcome.sizes()
            }
            FileKind::Automaton(format) => self.write_file(outcome, format, destination, context)?,
            FileKind::Table => {
                destination.write_text(|out| writeln!(out, "{}", outcome.language))?;
                outcome.sizes()
            }
            FileKind::Picture(format) => {
                check_legible(outcome.language.oversize()?)?;
                write_picture(&outcome.language.try_figure()?, format, destination, context)?;
                outcome.sizes()
            }
            kind @ (FileKind::Matcher | FileKind::Source(_)) => {
                let matcher = outcome.language.clone().with_budget(context.budget.clone()).matcher()?;
                self.write_matcher(&matcher, kind, destination, context)?
            }
            other => return Err(unwritten(other)),
        };
        context.stats.set("output", sizes);
        context.summary(outcome.summary(sizes));
        Ok(sizes)
    }

    /// What `--to` names, or else the suffix.
    fn chosen_kind(&self, destination: &Destination) -> Result<Option<FileKind>> {
        if self.to.is_some() { Ok(self.to) } else { destination.implied_kind() }
    }

    /// The chosen kind, or else `default`. Only a result that has its input's name gets here with a refused suffix.
    pub(super) fn kind(&self, default: Format, destination: &Destination, context: &Context) -> FileKind {
        self.chosen_kind(destination).ok().flatten().unwrap_or_else(|| {
            if let Some(suffix) = destination.path().and_then(Format::unknown_suffix) {
                context.warn(format_args!(
                    "no format is written with the suffix `.{suffix}`, so the file is in {default}; --to chooses one"
                ));
            }
            FileKind::Automaton(default)
        })
    }

    fn write_file(
        &self,
        outcome: &Outcome,
        format: Format,
        destination: &Destination,
        context: &Context,
    ) -> Result<Sizes> {
        if format == Format::Binary && destination.path().is_none() && std::io::stdout().is_terminal() {
            return Err(Failure::bad_input("the binary format is not written to a terminal").hint("use -o or --to"));
        }
        let budget = context.budget.clone();
        // Progress would get in between the lines of a result on the same terminal.
        let budget = if destination.path().is_none() { budget.on_progress(|_| {}) } else { budget };
        let is_chosen = matches!(self.chosen_kind(destination), Ok(Some(_)));
        let mut options = WriteOptions::new()
            .explicit_letters(self.explicit_letters)
            .att_for_foma(!self.escape_blanks && self.write_symbols.is_none())
            .keep_starts(outcome.keeps_starts && outcome.language.format() == Some(format))
            // That an operation's own epsilon moves and initial states were fitted to its input's format is no news.
            .fit_quietly(!is_chosen && !outcome.has_subset_names)
            .finish_late(true);
        if let Some(label) = &self.write_epsilon {
            options = options.epsilon_label(label);
        }
        let language = outcome.named_for(format, context).with_budget(budget);
        let written =
            destination.write(|out| language.write_with(format, out, &options).map_err(failure_at(destination)))?;
        written.iter().flat_map(|written| &written.warnings).for_each(|warning| context.warn(warning));
        if let Some(path) = &self.write_symbols {
            // The automaton is written, and of no use without its table.
            let language = language.with_budget(context.budget.clone().timeout(Duration::MAX));
            let table = Destination::new(Some(path))?;
            table.write(|out| language.write_symbol_table(out, &options).map_err(failure_at(&table)))?;
        }
        let held = outcome.sizes();
        let Some(written) = written else { return Ok(held) };
        let complete_states = held.complete_states.filter(|_| written.states == held.states);
        Ok(Sizes {
            states: written.states,
            complete_states,
            transitions: written.transitions,
            letters: written.letters,
            ..held
        })
    }
}

pub(super) fn unwritten(kind: FileKind) -> Failure {
    Failure::bad_input(format!("this result cannot be written as {kind}"))
}

pub(super) fn failure_at<E: Into<LanguageError>>(destination: &Destination) -> impl Fn(E) -> Failure {
    |error| match error.into() {
        LanguageError::Text(error) => match error.io_error() {
            Some(cause) => destination.failure(cause),
            None => error.into(),
        },
        other => other.into(),
    }
}
