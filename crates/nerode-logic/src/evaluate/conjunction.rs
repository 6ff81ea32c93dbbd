//! Tidy conjuncts as the parts of a plan, which says in what order to join them and drop their variables.

use nerode_plan::Backend;

use crate::algebra::{Engine, Relation, Signed, Variable};
use crate::error::{ProveError, Result};
use crate::rewrite::tuple_count;
use crate::tuples::MAX_TUPLES;

/// One conjunct, or several whose product has too many tuples of digits until a variable is dropped.
pub(crate) struct Factors(Vec<Signed>);

fn apart(conjuncts: Vec<Signed>) -> Vec<Factors> {
    conjuncts.into_iter().map(|conjunct| Factors(vec![conjunct])).collect()
}

impl Backend for Engine<'_> {
    type Variable = Variable;
    type Part = Factors;
    type Error = ProveError;

    fn variables(&self, Factors(factors): &Factors) -> impl Iterator<Item = (Variable, usize)> {
        let uses = factors.iter().flat_map(|own| own.relation.uses());
        let mut widths = Vec::from_iter(uses.map(|(variable, track)| (variable, track.digits().len())));
        widths.sort_unstable();
        widths.dedup();
        widths.into_iter()
    }

    fn size(&self, Factors(factors): &Factors) -> usize {
        factors.iter().map(|own| own.relation.machine.state_count()).fold(1, usize::saturating_mul)
    }

    fn is_false(&self, Factors(factors): &Factors) -> bool {
        matches!(&factors[..], [only] if only.is_positive && only.relation.machine.is_empty())
    }

    fn constant(&mut self, holds: bool) -> Result<Factors> {
        Ok(Factors(vec![self.truth(holds)?.signed(true)]))
    }

    fn join(&mut self, Factors(mut first): Factors, Factors(second): Factors) -> Result<Factors> {
        // A remembered product checks no limit.
        self.meter().check()?;
        first.extend(second);
        let fits = first.len() == 2 && tuple_count(first.iter().flat_map(|own| own.relation.uses())) <= MAX_TUPLES;
        Ok(Factors(if fits { vec![self.multiply(first)?] } else { first }))
    }

    fn project(&mut self, Factors(factors): Factors, dropped: &[Variable]) -> Result<Factors> {
        self.meter().check()?;
        let projection = match &factors[..] {
            [only] => self.resolve(only.clone()).and_then(|body| Engine::project(self, &body, dropped))?,
            _ => self.project_jointly(&factors, dropped)?,
        };
        Ok(Factors(vec![projection.signed(true)]))
    }
}

impl Engine<'_> {
    fn multiply(&mut self, mut factors: Vec<Signed>) -> Result<Signed> {
        let first = factors.remove(0);
        factors.iter().try_fold(first, |joined, factor| {
            let joined = self.resolve(joined)?;
            Ok(self.restrict(joined, factor)?.signed(true))
        })
    }

    pub(super) fn conjoin(&mut self, conjuncts: Vec<Signed>) -> Result<Signed> {
        let Factors(factors) = nerode_plan::conjoin(self, apart(conjuncts))?;
        self.multiply(factors)
    }

    pub(super) fn conjunction(&mut self, conjuncts: Vec<Signed>) -> Result<Relation> {
        let joined = self.conjoin(conjuncts)?;
        self.resolve(joined)
    }

    /// Conjuncts that say that some values of the `bound` variables satisfy these.
    pub(super) fn eliminate(&mut self, bound: &[Variable], conjuncts: Vec<Signed>) -> Result<Vec<Signed>> {
        Ok(nerode_plan::eliminate(self, bound, apart(conjuncts))?.into_iter().flat_map(|own| own.0).collect())
    }

    /// The solutions of some conjuncts, without as many of the `bound` variables as make them too wide to search.
    pub(super) fn narrow(&mut self, bound: &[Variable], conjuncts: Vec<Signed>) -> Result<Relation> {
        let narrowed = nerode_plan::narrow(self, bound, apart(conjuncts))?;
        self.conjunction(narrowed.into_iter().flat_map(|own| own.0).collect())
    }
}
