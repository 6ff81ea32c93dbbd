//! `nerode shortest`.

use nerode_frontend::{Context, Result, Status, count, print};

use crate::operands::One;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode shortest a.ba
  nerode intersect a.ba b.ba | nerode shortest";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operand: One,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let (word, name) = self.operand.shortest_word(context)?;
        let Some(word) = word else {
            context.summary(format_args!("{name} accepts no word"));
            return Ok(Status::No);
        };
        print(|out| writeln!(out, "{word}"))?;
        context.summary(count(word.len(), "letter"));
        Ok(Status::Done)
    }
}
