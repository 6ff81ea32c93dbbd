//! `nerode complement`.

use nerode_cli::{Context, Outcome, Result, Status};

use crate::operands::minimal;
use crate::transform::Transform;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode complement a.ba -o rejected.ba
  nerode complement 're:(ab)*' --alphabet a,b --to table";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    transform: Transform,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.transform.run(context, &|input, context| {
            let nfa = input.document.nfa();
            let complement = minimal(nfa, context)?.complement(nfa.alphabet(), &context.budget)?;
            Ok(Outcome::new(complement).letters(input.document.letters()))
        })
    }
}
