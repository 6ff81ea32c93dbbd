//! `nerode minimize`.

use nerode::minimize::{Algorithm, Config};
use nerode::{Error, LanguageError, Machine};
use nerode_frontend::{Context, Failure, Input, Outcome, Result, Status, one_of};

use crate::transform::{Completion, Transform};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode minimize dfa.att -o minimal.att
  nerode determinize input.ba | nerode minimize --algorithm hopcroft --complete";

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
        let on_acceptor = |input: Input, _: &mut Context| {
            let names = input.language.state_names().clone();
            let dfa = input.language.into_deterministic().map_err(|error| match error {
                LanguageError::Automaton(Error::Nondeterministic(state)) => Failure::bad_input(format!(
                    "{}: not a DFA: there is a choice at state {}",
                    input.name,
                    names.get(state)
                ))
                .hint("`nerode canonize` minimizes any automaton"),
                error => error.into(),
            })?;
            let minimal = dfa.minimize_dfa_with(&Config::new().algorithm(self.algorithm))?;
            Ok(Outcome::new(self.completion.apply(minimal)?).strategy(self.algorithm))
        };
        let on_machine = |machine: &Machine| self.completion.apply_to_machine(machine.minimize()?);
        self.transform.run_either(context, &on_acceptor, Some(&on_machine))
    }
}
