//! Keeping a large bound out of a quantifier, as in `Ei,p At 100*t<262*p => F[i+t]=F[i+p+t]`.
//!
//! If `g` bounds `t` from above, `At g(t) => f` says the same as `Em ~g(m) & At t<m => f`. The enclosing "there exists"
//! takes `m` over, and can then drop `i` before the automaton of `g` joins in.

use num_traits::Signed as _;

use crate::algebra::{Engine, Signed, Variable};
use crate::arithmetic::Sum;
use crate::error::Result;
use crate::formula::Kind;
use crate::numeration::System;
use crate::operators::Comparison;
use crate::rewrite::{Part, conjuncts, tuple_count, universal};

/// A bound whose coefficients add up to less costs little more than `t<m`, which would also need another track.
const HEAVY: u32 = 6;
/// With more tuples of digits than this, another track costs more than any bound.
const MAX_TUPLES: usize = 1 << 14;

/// A formula that denies that any values of `bound` satisfy both `guard` and the `rest`.
pub(super) struct Guarded<'n> {
    whole: Part<'n>,
    bound: &'n [Variable],
    guard: Part<'n>,
    system: &'n System,
    /// The one of `bound` that the guard has, and bounds from above.
    pub(super) variable: Variable,
    rest: Vec<Part<'n>>,
}

impl<'n> Guarded<'n> {
    /// The parts of a "for all" with a large bound that lacks one of the `outer` variables in it.
    pub(super) fn find(whole @ (node, _): Part<'n>, outer: &[Variable]) -> Option<Self> {
        let (bound, counterexample @ (body, _)) = universal(whole)?;
        let mut rest = conjuncts(counterexample);
        let (position, system, variable) = rest.iter().enumerate().find_map(|(position, &(guard, is_positive))| {
            let Kind::Linear(system, sum, comparison) = &guard.kind else { return None };
            let variable = bounded(sum, if is_positive { *comparison } else { comparison.negated() }, bound)?;
            let can_go_first = |own| outer.contains(&own) && sum.variables().all(|used| used != own);
            let pays = sum.weight() >= HEAVY.into() && node.uses().any(|(own, _)| can_go_first(own));
            let fits = tuple_count(body.uses()).saturating_mul(system.base.digits.len()) <= MAX_TUPLES;
            (pays && fits).then_some((position, system, variable))
        })?;
        Some(Self { whole, bound, guard: rest.remove(position), system, variable, rest })
    }
}

/// The variable that a comparison with zero bounds from above, if it has no other of these.
fn bounded(sum: &Sum, comparison: Comparison, among: &[Variable]) -> Option<Variable> {
    let mut terms = sum.terms.iter().filter(|(variable, _)| among.contains(variable));
    let ((variable, coefficient), None) = (terms.next()?, terms.next()) else { return None };
    let is_from_above = match comparison {
        Comparison::Less | Comparison::AtMost => coefficient.is_positive(),
        Comparison::Greater | Comparison::AtLeast => coefficient.is_negative(),
        Comparison::Equal | Comparison::Unequal => false,
    };
    is_from_above.then_some(*variable)
}

impl Engine<'_> {
    /// Two conjuncts that some value of the guarded variable satisfies exactly where the formula holds.
    pub(super) fn split_guard(&mut self, guarded: Guarded<'_>) -> Result<[Signed; 2]> {
        let Guarded { whole: (node, is_universal), bound, guard: (guard, is_positive), system, variable, rest } =
            guarded;
        let below_end = self.traced(node, |engine| {
            let end = Variable::SPARE;
            let mut parts = rest.into_iter().map(|part| engine.signed(part)).collect::<Result<Vec<_>>>()?;
            parts.push(engine.linear(system, Sum::from(variable).plus(-1, end), Comparison::Less)?);
            let parts = engine.eliminate(bound, parts)?;
            let mut failure = engine.conjoin(parts)?;
            failure.relation.variables.iter_mut().filter(|own| **own == end).for_each(|own| *own = variable);
            Ok(failure.or_negated(!is_universal))
        })?;
        Ok([self.signed((guard, !is_positive))?, below_end.or_negated(is_universal)])
    }
}
