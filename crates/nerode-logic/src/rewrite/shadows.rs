//! Dropping a variable that only comparisons have, by algebra and with no automaton.
//!
//! These are the exact steps of Pugh, "The Omega Test: a fast and practical integer programming algorithm for
//! dependence analysis". They are kept only where they leave much cheaper comparisons.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::block::{Block, Constraint};
use crate::algebra::Variable;
use crate::arithmetic::Sum;
use crate::formula::Kind;
use crate::operators::Comparison::{AtLeast, AtMost, Equal, Greater, Less, Unequal};

/// Comparisons that cost less than this are not worth a thought.
const CHEAP: f64 = 16_384.0;
/// The steps must leave at most this share of the cost.
const GAIN: f64 = 0.75;
/// These bound the work on a block.
const MAX_TERMS: usize = 256;
const MAX_PAIRS: usize = 16;
const MAX_BITS: u64 = 1024;

impl Constraint {
    /// The same with `=`, `!=` or `<=`, and without the variables that cancel.
    fn normal(&self) -> Self {
        let mut sum = match self.comparison {
            Equal | Unequal | AtMost => self.sum.clone(),
            Less => self.sum.clone().plus(1, BigInt::one()),
            AtLeast => self.sum.clone().times(-1),
            Greater => self.sum.clone().times(-1).plus(1, BigInt::one()),
        };
        sum.terms.retain(|(_, coefficient)| !coefficient.is_zero());
        self.with(sum, if matches!(self.comparison, Equal | Unequal) { self.comparison } else { AtMost })
    }

    /// Whether a normal one plainly holds for all numbers.
    fn is_trivial(&self) -> bool {
        let never_rises =
            |(_, coefficient): &(Variable, BigInt)| coefficient.is_negative() && !self.system.is_negative();
        (self.sum.terms.is_empty() || self.comparison == AtMost && self.sum.terms.iter().all(never_rises))
            && self.comparison.holds(&self.sum.constant, &BigInt::ZERO)
    }

    /// About the moves of its automaton.
    fn cost(&self) -> f64 {
        let states = self.sum.weight().to_f64().unwrap_or(f64::MAX).powi(self.system.degree() as i32);
        let tuples = (self.system.base.digits.len() as f64).powi(self.sum.terms.len() as i32);
        states * tuples * if self.comparison == AtMost { 2.0 } else { 1.0 }
    }
}

fn cost(constraints: &[Constraint]) -> f64 {
    constraints.iter().map(Constraint::cost).sum()
}

/// Normal constraints that hold exactly where these do for some value of the variable, if there is a simple way.
fn without(variable: Variable, constraints: &[Constraint]) -> Option<Vec<Constraint>> {
    let (mut having, rest): (Vec<_>, Vec<_>) =
        constraints.iter().cloned().partition(|own| own.sum.coefficient(variable).is_some());
    if !having.first()?.system.is_negative() {
        having.push(having[0].with(Sum::from(variable).times(-1), AtMost));
    }
    let factor = |own: &Constraint| own.sum.coefficient(variable).cloned().unwrap_or_default();
    let mut found = Vec::new();
    if let Some(equation) = having.iter().find(|own| own.comparison == Equal && factor(own).abs().is_one()) {
        let substituted =
            |own: &Constraint| own.sum.clone().plus(-factor(own) * factor(equation), equation.sum.clone());
        found.extend(having.iter().map(|own| own.with(substituted(own), own.comparison).normal()));
    } else {
        let (upper, lower): (Vec<_>, Vec<_>) = having.iter().partition(|own| factor(own).is_positive());
        if having.iter().any(|own| own.comparison != AtMost) || upper.len() * lower.len() > MAX_PAIRS {
            return None;
        }
        for (upper, lower) in upper.iter().flat_map(|upper| lower.iter().map(move |lower| (upper, lower))) {
            let (above, below) = (factor(upper), -factor(lower));
            // The real shadow says that a rational number lies between the bounds, and the dark one that they are so
            // far apart that an integer must.
            let real =
                upper.with(upper.sum.clone().times(below.clone()).plus(above.clone(), lower.sum.clone()), AtMost);
            let slack: BigInt = (above - 1) * (below - 1);
            let dark = real.with(real.sum.clone().plus(1, slack.clone()), AtMost).normal();
            let (real, is_exact) = (real.normal(), slack.is_zero() || dark.is_trivial());
            // A multiple of the variable that is at least 0 has no gap below it.
            let is_from_zero = lower.sum.terms.len() == 1 && lower.sum.constant.is_zero();
            found.push((is_exact || is_from_zero).then_some(real)?);
        }
    }
    let is_short = |own: &Constraint| own.sum.weight().bits() <= MAX_BITS;
    found.iter().all(is_short).then(|| rest.into_iter().chain(found).filter(|own| !own.is_trivial()).collect())
}

impl Block<'_> {
    pub(super) fn solve_for_variables(&mut self) {
        // What a custom adder does is for the user to prove, not for us to assume.
        let is_plain = |kind: &Kind| matches!(kind, Kind::Linear(system, ..) if system.has_place_values());
        let (linear, others): (Vec<_>, Vec<_>) = self.parts.iter().partition(|(node, _)| is_plain(&node.kind));
        if linear.iter().map(|(node, _)| node.free.len()).sum::<usize>() > MAX_TERMS {
            return;
        }
        let mut constraints: Vec<_> = linear.into_iter().filter_map(Constraint::of).map(|own| own.normal()).collect();
        let (mut best, mut least_cost) = (None, GAIN * cost(&constraints));
        if least_cost < CHEAP {
            return;
        }
        let mut candidates = self.bound[self.kept..].to_vec();
        candidates.retain(|&own| constraints.iter().any(|constraint| constraint.sum.coefficient(own).is_some()));
        candidates.retain(|&own| others.iter().all(|(node, _)| node.uses().all(|(used, _)| used != own)));
        while constraints.len() <= MAX_TERMS
            && let Some(fewer) = candidates.iter().find_map(|&variable| without(variable, &constraints))
        {
            constraints = fewer;
            if cost(&constraints) < least_cost {
                (best, least_cost) = (Some(constraints.clone()), cost(&constraints));
            }
        }
        if let Some(best) = best {
            self.parts.retain(|(node, _)| !is_plain(&node.kind));
            self.parts.splice(..0, best.into_iter().map(Constraint::into_part));
        }
    }
}
