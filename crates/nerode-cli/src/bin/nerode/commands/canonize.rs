//! `nerode canonize`.

use nerode::canonize::otf::FixedThreshold;
use nerode::canonize::{Algorithm, Config, UseSimulation, canonize_with_report, verify};
use nerode_cli::{Context, Failure, Outcome, Result, Status, one_of, values};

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
    /// When `otf` and `brzozowski-otf` minimize: `adaptive`, `never`, or after every N states [default: adaptive]
    #[arg(long, value_name = "WHEN", value_parser = threshold)]
    threshold: Option<Threshold>,
    /// Check afresh that the result is minimal and has the input's language; the status is 1 if not
    #[arg(long)]
    verify: bool,
    #[command(flatten)]
    completion: Completion,
    #[command(flatten)]
    transform: Transform,
}

#[derive(Clone)]
enum Threshold {
    Adaptive,
    Fixed(FixedThreshold),
}

fn threshold(text: &str) -> Result<Threshold, &'static str> {
    match text {
        "adaptive" => Ok(Threshold::Adaptive),
        "never" => Ok(Threshold::Fixed(FixedThreshold::never())),
        _ => match values::count(text) {
            Ok(interval) => Ok(Threshold::Fixed(FixedThreshold::new(interval))),
            Err(_) => Err("expected `adaptive`, `never`, or a count above zero, such as 5000"),
        },
    }
}

impl Arguments {
    fn config(&self) -> Result<Config> {
        let config = Config::new().algorithm(self.algorithm).simulation(self.simulation);
        match &self.threshold {
            Some(_) if !matches!(self.algorithm, Algorithm::Otf | Algorithm::BrzozowskiOtf) => {
                Err(Failure::bad_input("--threshold needs --algorithm otf or brzozowski-otf"))
            }
            Some(Threshold::Fixed(fixed)) => Ok(config.threshold(fixed.clone())),
            Some(Threshold::Adaptive) | None => Ok(config),
        }
    }

    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let config = self.config()?;
        self.transform.run(context, &|input, context| {
            let nfa = input.document.nfa();
            let (dfa, report) = canonize_with_report(nfa, &config.clone().budget(context.budget.clone()))?;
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
