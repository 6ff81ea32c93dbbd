//! `nerode empty`.

use nerode_frontend::{Context, Result, Status};

use crate::answer::Reply;
use crate::operands::One;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode empty a.ba
  nerode empty 'ltlf:G !a & F a'
  nerode intersect 're:a+' 're:b+' | nerode empty";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operand: One,
    #[command(flatten)]
    reply: Reply,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let (word, name) = self.operand.shortest_word(context)?;
        self.reply.about_one(word, &name, "accepts")
    }
}
