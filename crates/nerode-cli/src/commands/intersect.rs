//! `nerode intersect`.

use nerode::Language;
use nerode_frontend::{Context, Result, Status};

use crate::operands::Several;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode intersect a.ba b.ba -o both.ba
  nerode intersect 're:[a-c]+x' 're:b[x-z]' | nerode words";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operands: Several,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.operands.fold(context, Language::intersect)
    }
}
