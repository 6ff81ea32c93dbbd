//! Tidy conjuncts as the parts of a plan, which says in what order to join them and drop their variables.

use nerode_plan::{Backend, conjoin};

use crate::algebra::{Engine, Relation, Signed, Variable};
use crate::error::{ProveError, Result};

impl Backend for Engine<'_> {
    type Variable = Variable;
    type Part = Signed;
    type Error = ProveError;

    fn variables(&self, part: &Signed) -> impl Iterator<Item = (Variable, usize)> {
        part.relation.uses().map(|(variable, track)| (variable, track.digits().len()))
    }

    fn size(&self, part: &Signed) -> usize {
        part.relation.machine.state_count()
    }

    fn is_false(&self, part: &Signed) -> bool {
        part.is_positive && part.relation.machine.is_empty()
    }

    fn constant(&mut self, holds: bool) -> Result<Signed> {
        Ok(self.truth(holds)?.signed(true))
    }

    fn join(&mut self, first: Signed, second: Signed) -> Result<Signed> {
        // A remembered product checks no limit.
        self.meter().check()?;
        let first = self.resolve(first)?;
        Ok(self.restrict(first, &second)?.signed(true))
    }

    fn project(&mut self, part: Signed, dropped: &[Variable]) -> Result<Signed> {
        self.meter().check()?;
        let body = self.resolve(part)?;
        Ok(Engine::project(self, &body, dropped)?.signed(true))
    }
}

impl Engine<'_> {
    pub(super) fn conjunction(&mut self, conjuncts: Vec<Signed>) -> Result<Relation> {
        let joined = conjoin(self, conjuncts)?;
        self.resolve(joined)
    }
}
