//! `nerode union`.

use nerode::Language;
use nerode_frontend::{Context, Result, Status};

use crate::operands::Several;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode union a.ba b.ba c.ba -o all.ba
  nerode union 're:a+' 're:b+' | nerode canonize --to table";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operands: Several,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.operands.fold(context, Language::union)
    }
}
