//! `nerode difference`.

use nerode::Language;
use nerode_frontend::{Context, OutputOptions, Result, Status};

use crate::operands::Two;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode difference a.ba b.ba -o only-a.ba
  nerode difference 're:[a-z]{2}' 're:if|do' | nerode count --length 2";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operands: Two,
    #[command(flatten)]
    writing: OutputOptions,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.operands.combine(&self.writing, context, Language::difference)
    }
}
