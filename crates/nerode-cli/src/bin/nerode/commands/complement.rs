//! `nerode complement`.

use nerode::{Dfa, Nfa};
use nerode_cli::{Context, Outcome, Result, Status};

use crate::operands::{Universe, minimal};
use crate::transform::Transform;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode complement a.ba -o rejected.ba
  nerode complement 're:(ab)*' --alphabet a,b --to table";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    universe: Universe,
    #[command(flatten)]
    transform: Transform,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.transform.run(context, &|input, context| {
            let (nfa, letters) = self.universe.restrict(&input, context)?;
            let mut complement = minimal(&nfa, context)?.complement(nfa.alphabet(), &context.budget)?;
            if nfa.alphabet() != letters.alphabet() {
                // Classes of letters must cover everything, also what no move reads.
                complement = Dfa::try_from(&Nfa::from(&complement).with_alphabet(letters.alphabet()))?;
            }
            Ok(Outcome::new(complement).letters(&letters))
        })
    }
}
