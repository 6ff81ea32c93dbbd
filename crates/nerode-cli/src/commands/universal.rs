//! `nerode universal`.

use nerode_frontend::{Context, Result, Status};

use crate::answer::{Reply, Search};
use crate::operands::One;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode universal a.ba
  nerode universal 're:(a*b*)*' --alphabet a,b";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operand: One,
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    reply: Reply,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let input = self.operand.read(context)?;
        input.warn_of_unknown_validity(context);
        let word = input.language.missing_word_with(&self.search.config(context))?;
        self.reply.about_one(word, &input.name, "rejects")
    }
}
