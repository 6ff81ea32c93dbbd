//! `nerode star`.

use nerode_frontend::{Context, Outcome, Result, Status};

use crate::transform::Transform;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode star a.ba -o repeated.ba
  nerode star 're:ab|c' | nerode words --limit 10";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    transform: Transform,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.transform.run(context, &|input, _| Ok(Outcome::new(input.language.star()?)))
    }
}
