//! `nerode concat`.

use nerode::Language;
use nerode_frontend::{Context, Result, Status};

use crate::operands::Several;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode concat prefix.ba suffix.ba -o both.ba
  nerode star a.ba | nerode concat - b.ba | nerode canonize";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operands: Several,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.operands.fold(context, Language::concat)
    }
}
