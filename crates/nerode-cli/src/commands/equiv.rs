//! `nerode equiv`.

use nerode_frontend::{Context, Result, Status};

use crate::answer::{Reply, Search};
use crate::machine_answers::compare;
use crate::operands::{Alike, Two};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode equiv a.ba b.mata
  nerode equiv learned.dot specified.dot
  nerode equiv old.rules new.rules --search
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
        if let Some(operands) = self.operands.read_formulas(context)? {
            return self.reply.about_formulas(
                &operands[0].formula.symmetric_difference(&operands[1].formula),
                &operands,
                context,
            );
        }
        let operands = match self.operands.read_alike(context)? {
            Alike::Acceptors(operands) => operands,
            Alike::Machines(machines) => {
                return compare(&machines, &self.search.config(context), self.reply.json, context);
            }
        };
        let found = operands[0].language.counterexample_with(&operands[1].language, &self.search.config(context))?;
        self.reply.about_two(found.map(|found| (found.accepted_by(), found.into_word())), &operands)
    }
}
