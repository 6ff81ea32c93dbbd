//! `nerode symdiff`.

use nerode::Language;
use nerode_frontend::{Context, OutputOptions, Result, Status};

use crate::operands::Two;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode symdiff a.ba b.ba -o disagreement.ba
  nerode symdiff answer.jff solution.jff | nerode words --limit 5";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operands: Two,
    #[command(flatten)]
    writing: OutputOptions,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.operands.combine(&self.writing, context, Language::symmetric_difference)
    }
}
