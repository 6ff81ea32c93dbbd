//! `nerode include`.

use nerode::Side;
use nerode_frontend::{Context, Result, Status};

use crate::answer::{Reply, Search};
use crate::operands::Two;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode include system.mata specification.mata
  nerode include 're:pqr?' 're:pq' --shortest --json";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operands: Two,
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    reply: Reply,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        if let Some(operands) = self.operands.read_formulas(context)? {
            return self.reply.about_formulas(
                &operands[0].formula.difference(&operands[1].formula),
                &operands,
                context,
            );
        }
        let operands = self.operands.read(context)?;
        let word = operands[0].language.word_not_in_with(&operands[1].language, &self.search.config(context))?;
        self.reply.about_two(word.map(|word| (Side::Left, word)), &operands)
    }
}
