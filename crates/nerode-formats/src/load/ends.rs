//! The initial and accepting states that the options name.

use nerode_core::support::Meter;
use nerode_core::{Nfa, StateId, StateSet};

use crate::document::Document;
use crate::error::{ErrorKind, FormatError, Result, Warning, excerpt};
use crate::read::ReadOptions;

impl Document {
    pub(super) fn with_named_ends(mut self, options: &ReadOptions, meter: &mut Meter) -> Result<Self> {
        if options.initial_states.is_none() && options.accepting_states.is_none() {
            return Ok(self);
        }
        if self.outputs.is_some() && options.accepting_states.is_some() {
            return Err(FormatError::new(
                ErrorKind::Incompatible,
                "--accepting does not apply to a machine with outputs",
            ));
        }
        let (has_initial, has_accepting) =
            (!self.nfa().initial_states().is_empty(), !self.nfa().accepting_states().is_empty());
        let mut chosen = |names: &Option<Vec<String>>, has_own, option: &str| match names {
            Some(_) if has_own && options.keeps_own_ends => {
                self.warnings
                    .push(Warning::new(format!("{option} does not apply, as the input marks such states itself")));
                Ok(None)
            }
            _ => names.as_ref().map(|names| self.states_named(names, option, meter)).transpose(),
        };
        let initial = chosen(&options.initial_states, has_initial, "--initial")?;
        let accepting = chosen(&options.accepting_states, has_accepting, "--accepting")?;
        let old = self.nfa();
        meter.charge(old.memory_usage().saturating_mul(3))?;
        let accepting = accepting.map(|states| StateSet::from_states(old.state_count(), states));
        let nfa = Nfa::new(
            old.alphabet().clone(),
            initial.unwrap_or_else(|| old.initial_states().to_vec()),
            accepting.unwrap_or_else(|| old.accepting_states().clone()),
            old.transitions(),
        )?;
        let mut document = Self::from(nfa.with_epsilon_moves(old.epsilon_moves())?);
        (document.format, document.letters) = (self.format, self.letters);
        (document.state_names, document.warnings) = (self.state_names, self.warnings);
        (document.outputs, document.parts) = (self.outputs, self.parts);
        Ok(document)
    }

    fn states_named(&self, names: &[String], option: &str, meter: &mut Meter) -> Result<Vec<StateId>> {
        let find = |name: &String| {
            meter.tick(self.nfa().state_count().saturating_mul(16))?;
            self.nfa().states().find(|&state| self.state_names.get(state) == *name).ok_or_else(|| {
                FormatError::new(
                    ErrorKind::Incompatible,
                    format!("{option} names `{}`, which is no state", excerpt(name)),
                )
            })
        };
        names.iter().map(find).collect()
    }
}
