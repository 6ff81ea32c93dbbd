//! `nerode reduce`.

use nerode::simulation::{Config, Method, Relation};
use nerode_frontend::{Context, Failure, Outcome, Result, Status, one_of, values};

use crate::transform::Transform;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode reduce input.mata -o smaller.mata
  nerode reduce input.ba --method preorders --relation higher-order --order 3";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The rules that shrink the automaton
    #[arg(long, value_name = "NAME", default_value = Method::default().name(), value_parser = one_of!(Method))]
    method: Method,
    /// The preorder on states that the rules rely on
    #[arg(long, value_name = "NAME", default_value = Relation::default().name(), value_parser = one_of!(Relation))]
    relation: Relation,
    /// How many states may simulate one together, with `--relation higher-order` [default: 2]
    #[arg(long, value_name = "K", value_parser = values::count)]
    order: Option<usize>,
    #[command(flatten)]
    transform: Transform,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let config = Config::new().method(self.method).relation(self.relation);
        let config = match self.order {
            None => config,
            Some(order) if self.relation == Relation::HigherOrder => config.order(order),
            Some(_) => return Err(Failure::bad_input("--order needs `--relation higher-order`")),
        };
        self.transform.run(context, &|input, _| {
            let reduced = input.language.reduce_with(&config)?;
            let has_several_starts = input.language.initial_states().len() > 1;
            let keeps_starts = has_several_starts && reduced.state_count() >= input.sizes.states;
            Ok(Outcome::new(reduced).keep_starts(keeps_starts).strategy(self.method))
        })
    }
}
