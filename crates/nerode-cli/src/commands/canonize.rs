//! `nerode canonize`.

use nerode::Machine;
use nerode::canonize::otf::FixedThreshold;
use nerode::canonize::{Algorithm, CheckError, Config, UseSimulation};
use nerode_frontend::{Context, Failure, Input, Outcome, Result, Status, one_of, values};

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
    /// Start from an NFA with one initial and one accepting state, in which more states are similar
    #[arg(long, conflicts_with = "verify")]
    unify_ends: bool,
    /// When `otf` and `brzozowski-otf` minimize: `adaptive`, `never`, or after every N states [default: adaptive]
    #[arg(long, value_name = "WHEN", value_parser = threshold)]
    threshold: Option<Threshold>,
    /// Have an independent checker confirm the result by a certificate; the status is 1 if it cannot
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
        let config = Config::new().algorithm(self.algorithm).simulation(self.simulation).unify_ends(self.unify_ends);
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
        let on_acceptor = |input: Input, context: &mut Context| {
            let (minimal, report) = match self.verify {
                false => input.language.canonize_with(&config)?,
                true => input.language.canonize_verified(&config).map_err(|error| match error {
                    CheckError::Stopped(error) => error.into(),
                    defect => Failure::new(Status::No, format!("{}: {defect}", input.name))
                        .hint("this is a fault of Nerode's; please report it"),
                })?,
            };
            context.stats.set("reduced_states", report.reduced_states());
            context.stats.set("explored_sets", report.explored_sets());
            let outcome = Outcome::new(self.completion.apply(minimal)?);
            Ok(outcome.strategy(format_args!("{report}{}", if self.verify { ", verified" } else { "" })))
        };
        let on_machine = |machine: &Machine| {
            if self.verify {
                return Err(Failure::bad_input("--verify needs an acceptor").hint("--with-output OUTPUT picks one"));
            }
            self.completion.apply_to_machine(machine.minimize_with(&config)?)
        };
        self.transform.run_either(context, &on_acceptor, Some(&on_machine))
    }
}
