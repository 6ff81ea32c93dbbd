//! `nerode finite`.

use nerode_frontend::{Context, Result, Status};

use crate::answer::answer;
use crate::operands::One;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode finite a.ba
  nerode finite 're:a{2,5}' && nerode words 're:a{2,5}'";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operand: One,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let is_finite = self.operand.read(context)?.language.is_finite();
        answer(is_finite, |out| writeln!(out, "{}", if is_finite { "yes" } else { "no" }))
    }
}
