//! `nerode convert`.

use nerode_frontend::{Context, Outcome, Result, Status};

use crate::transform::Transform;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode convert input.ba -o output.mata
  nerode convert exercise.jff --to table
  nerode convert inputs/*.ba --to att --out-dir converted";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    transform: Transform,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.transform.run_either(
            context,
            &|input, _| Ok(Outcome::new(input.language)),
            Some(&|machine| Ok(machine.clone())),
        )
    }
}
