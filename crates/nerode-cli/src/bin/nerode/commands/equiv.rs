//! `nerode equiv`.

use nerode::compare::equivalence_with;
use nerode_cli::{Context, Result, Status};

use crate::answer::{Reply, Search};
use crate::operands::Two;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode equiv a.ba b.mata
  nerode equiv answer.jff 're:.*ab' --alphabet a,b --shortest";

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
        let operands = self.operands.read(context)?;
        let [a, b] = operands.pair();
        let verdict = equivalence_with(a, b, &self.search.config(context))?;
        self.reply.about_two(&verdict, &operands)
    }
}
