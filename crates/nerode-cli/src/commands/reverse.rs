//! `nerode reverse`.

use nerode::Machine;
use nerode_frontend::{Context, Input, Outcome, Result, Status};

use crate::transform::Transform;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode reverse a.mata -o reversed.mata
  nerode reverse a.ba | nerode canonize";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    transform: Transform,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let on_acceptor = |input: Input, _: &mut Context| Ok(Outcome::new(input.language.reverse()?));
        let on_machine = |machine: &Machine| Ok(machine.reverse()?);
        self.transform.run_either(context, &on_acceptor, Some(&on_machine))
    }
}
