//! `nerode canonize`.

use nerode::canonize::{Algorithm, Config, UseSimulation, canonize_with_report, verify};
use nerode_cli::{Context, Failure, Outcome, Result, Status, one_of};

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
    /// Whether to use the simulation preorder, which shrinks subsets but takes quadratic time
    #[arg(long, value_name = "WHEN", default_value = UseSimulation::default().name(), value_parser = one_of!(UseSimulation))]
    simulation: UseSimulation,
    /// Check afresh that the result is minimal and has the input's language; the status is 1 if not
    #[arg(long)]
    verify: bool,
    #[command(flatten)]
    completion: Completion,
    #[command(flatten)]
    transform: Transform,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.transform.run(context, &|input, context| {
            let nfa = input.document.nfa();
            let config = Config::new().algorithm(self.algorithm).simulation(self.simulation);
            let (dfa, report) = canonize_with_report(nfa, &config.budget(context.budget.clone()))?;
            context.stats.set("reduced_states", report.reduced_states());
            context.stats.set("explored_sets", report.explored_sets());
            if self.verify
                && let Some(flaw) = verify(nfa, &dfa, &context.budget)?
            {
                return Err(Failure::new(Status::No, format!("{}: verification failed: {flaw}", input.name))
                    .hint(format!("this is a fault of Nerode's ({report}); please report it")));
            }
            let outcome = Outcome::new(self.completion.apply(dfa, context)?).letters(input.document.letters());
            Ok(outcome.strategy(format_args!("{report}{}", if self.verify { ", verified" } else { "" })))
        })
    }
}
