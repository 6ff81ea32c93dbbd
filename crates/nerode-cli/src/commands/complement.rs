//! `nerode complement`.

use nerode_frontend::{Context, Outcome, Result, Status};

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
            input.warn_of_unknown_validity(context);
            Ok(Outcome::new(input.language.complement()?))
        })
    }
}
