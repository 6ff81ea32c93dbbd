//! `nerode canonize`.

use nerode::canonize::{Algorithm, Config, canonize_with};
use nerode_cli::{Context, Outcome, Result, Status, one_of};

use crate::transform::{Completion, Transform};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode canonize input.ba -o minimal.ba
  nerode canonize 're:(a|b)*ab' --to table
  nerode canonize inputs/*.ba --out-dir minimal --timeout 5m --max-memory 4G";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The way to the result, which is the same for all
    #[arg(long, value_name = "NAME", default_value = Algorithm::default().name(), value_parser = one_of!(Algorithm))]
    algorithm: Algorithm,
    #[command(flatten)]
    completion: Completion,
    #[command(flatten)]
    transform: Transform,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.transform.run(context, &|input, context| {
            let config = Config::new().algorithm(self.algorithm).budget(context.budget.clone());
            let dfa = canonize_with(input.document.nfa(), &config)?;
            Ok(Outcome::new(self.completion.apply(dfa, context)?)
                .letters(input.document.letters())
                .strategy(self.algorithm))
        })
    }
}
