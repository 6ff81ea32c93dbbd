//! From the command line to a command.

use std::ffi::OsString;

use clap::{CommandFactory, FromArgMatches, Parser};
use nerode_frontend::{CommonOptions, Status};

use crate::{commands, help};

/// Turns finite automata into minimal DFAs, and reduces, compares, combines and draws them
#[derive(Parser)]
#[command(
    name = "nerode",
    version,
    max_term_width = 110,
    after_help = "\
An input is a path, `-` or nothing for standard input, `re:PATTERN` or `ltlf:FORMULA`. Its format is recognised.
Exit status: 0 for success or a yes, 1 for a no, 2 for bad input or usage, 3 when a limit stops the work.

Examples:
  nerode canonize input.ba -o minimal.ba
  nerode canonize 're:(a|b)*ab' --to table
  nerode equiv answer.jff 're:(a|b)*ab'
  nerode union a.ba b.ba | nerode canonize | nerode draw -o both.svg
  nerode help canonize"
)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    command: commands::Command,
    #[command(flatten)]
    common: CommonOptions,
}

/// Runs a command line, whose first word is the program's name. It sets limits for the whole process and may end it, so
/// call it once and then exit.
pub fn run(arguments: Vec<OsString>) -> Status {
    let matches = help::with_groups(Arguments::command()).get_matches_from(arguments);
    let Arguments { command, common } = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    nerode_frontend::run(matches.subcommand_name().unwrap_or_default(), &common, |context| command.run(context))
}
