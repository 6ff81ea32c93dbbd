//! `nerode determinize`.

use nerode::determinize::{Algorithm, Config, Quotient, Store, SuccessorMethod};
use nerode::{Error, LanguageError, Limit};
use nerode_frontend::{Context, Failure, Outcome, Result, Sizes, Status, one_of, print};

use crate::transform::{Completion, Transform};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode determinize input.ba -o dfa.ba
  nerode determinize exercise.jff --subsets --to table
  nerode determinize input.ba --algorithm subset-compress --max-states 1M
  nerode determinize input.ba --successors bit-plane --store trees --count";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The construction
    #[arg(long, value_name = "NAME", default_value = Algorithm::default().name(), value_parser = one_of!(Algorithm))]
    algorithm: Algorithm,
    /// Which NFA states to merge first; `none` gives the textbook's DFA [default: bisimulation; none with --subsets]
    #[arg(long, value_name = "NAME", value_parser = one_of!(Quotient))]
    quotient: Option<Quotient>,
    /// How to compute the successors of a subset; the result is the same for all
    #[arg(long, value_name = "NAME", default_value = SuccessorMethod::default().name(), value_parser = one_of!(SuccessorMethod))]
    successors: SuccessorMethod,
    /// How to store and find subsets; the result is the same for all
    #[arg(long, value_name = "NAME", default_value = Store::default().name(), value_parser = one_of!(Store))]
    store: Store,
    /// Print only the numbers of states and transitions, which needs no memory for the transitions
    #[arg(long, conflicts_with_all = ["subsets", "complete", "output", "to", "out_dir", "write_epsilon", "write_symbols"])]
    count: bool,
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
        if self.count {
            return self.count(context);
        }
        self.transform.run(context, &|input, _| {
            let dfa = input.language.determinize_with(&self.config()).map_err(|error| self.explain(error))?;
            let dfa = self.completion.apply(dfa)?;
            let dfa = if self.subsets { dfa.named_by_subsets_of(&input.language)? } else { dfa };
            Ok(Outcome::new(dfa).subset_names(self.subsets).strategy(self.algorithm))
        })
    }

    fn config(&self) -> Config {
        Config::new()
            .algorithm(self.algorithm)
            .quotient(self.quotient.unwrap_or(if self.subsets { Quotient::None } else { Quotient::default() }))
            .successors(self.successors)
            .store(self.store)
    }

    fn count(&self, context: &mut Context) -> Result<Status> {
        let input = self.transform.read_sole_input(context)?;
        let (states, transitions) =
            input.language.determinized_size(&self.config()).map_err(|error| self.explain(error))?;
        print(|out| writeln!(out, "states       {states}\ntransitions  {transitions}"))?;
        context.stats.set("output", Sizes { states, complete_states: None, transitions, ..input.sizes });
        context.stats.set("strategy", self.algorithm.name());
        Ok(Status::Done)
    }

    /// Names the likely cause when a power-set table does not fit.
    fn explain(&self, error: LanguageError) -> Failure {
        let is_size = matches!(error, LanguageError::Automaton(Error::TooLarge { .. }))
            || matches!(error.limit(), Some(Limit::Memory(_)));
        if is_size && matches!(self.store, Store::PowerSet | Store::BlockPowerSet) {
            let hint = format!("the table of --store {} doubles with each NFA state; try another store", self.store);
            return Failure::from(error).hint(hint);
        }
        error.into()
    }
}
