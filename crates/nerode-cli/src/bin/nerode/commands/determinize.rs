//! `nerode determinize`.

use nerode::determinize::{Algorithm, Config, Quotient, determinize_with, subsets};
use nerode::formats::{Document, StateNames};
use nerode::{Budget, Dfa, Phase};
use nerode_cli::{Context, Outcome, Result, Status, one_of};
use nerode_core::internal::Meter;

use crate::transform::{Completion, Transform};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode determinize input.ba -o dfa.ba
  nerode determinize exercise.jff --subsets --to table
  nerode determinize input.ba --algorithm subset-compress --max-states 1M";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The construction
    #[arg(long, value_name = "NAME", default_value = Algorithm::default().name(), value_parser = one_of!(Algorithm))]
    algorithm: Algorithm,
    /// Which NFA states to merge first; `none` gives the textbook's DFA [default: bisimulation; none with --subsets]
    #[arg(long, value_name = "NAME", value_parser = one_of!(Quotient))]
    quotient: Option<Quotient>,
    /// Name each DFA state by the NFA states that make it up, as in {q0,q2}
    #[arg(long)]
    subsets: bool,
    #[command(flatten)]
    completion: Completion,
    #[command(flatten)]
    transform: Transform,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let quotient = self.quotient.unwrap_or(if self.subsets { Quotient::None } else { Quotient::default() });
        self.transform.run(context, &|input, context| {
            let config = Config::new().algorithm(self.algorithm).quotient(quotient).budget(context.budget.clone());
            let dfa = self.completion.apply(determinize_with(input.document.nfa(), &config)?, context)?;
            let names = if self.subsets {
                subset_names(&input.document, &dfa, &context.budget)?
            } else {
                StateNames::default()
            };
            Ok(Outcome::new(dfa).letters(input.document.letters()).state_names(&names).strategy(self.algorithm))
        })
    }
}

fn subset_names(input: &Document, dfa: &Dfa, budget: &Budget) -> Result<StateNames> {
    let subsets = subsets(input.nfa(), dfa, budget)?;
    let (mut meter, mut names) = (Meter::new(budget, Phase::Write), Vec::new());
    for state in dfa.states() {
        let members: Vec<_> = subsets.members(state).iter().map(|&member| input.state_names().get(member)).collect();
        let name = format!("{{{}}}", members.join(","));
        meter.tick(name.len())?;
        meter.charge(name.len() + 2 * size_of::<String>())?;
        names.push(name);
    }
    Ok(StateNames::new(names))
}
