//! What can be said in a system that has an order and no adder: comparisons, and steps of a constant size.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use crate::algebra::{Engine, Relation, variables};
use crate::error::{Result, invalid};
use crate::numeration::{Goal, System};
use crate::tuples::{Machine, Merge, Track, Tracks};

impl Engine<'_> {
    /// The numbers whose sum with these coefficients meets the goal. `reason` says why there is no adder.
    pub(crate) fn by_order(
        &mut self,
        system: &System,
        coefficients: &[BigInt],
        goal: &Goal,
        reason: &str,
    ) -> Result<Arc<Machine>> {
        let ([x, y, z], bound) = (variables(), goal.bound());
        let is_equality = goal.is_equality();
        let less = self.less_than(system)?;
        match Vec::from_iter(coefficients.iter().map(BigInt::to_i8))[..] {
            [Some(1)] if bound.is_negative() => self.nothing(Tracks::of_system(system, 1)?),
            [Some(-1)] if !is_equality && !bound.is_negative() => self.valid(&Tracks::of_system(system, 1)?),
            [Some(sign @ (1 | -1))] if sign == 1 || !is_equality => {
                let digits = self.digits(&Track::of_system(system), &bound.abs())?;
                let constant = self.exactly(system, &digits)?;
                if is_equality {
                    return Ok(constant);
                }
                let beyond = Relation::new(less, if sign == 1 { [y, x] } else { [x, y] });
                let beyond = self.through(&beyond, &Relation::new(constant, [y]))?;
                Ok(self.complement(&beyond)?.machine)
            }
            [Some(-1), Some(1)] => {
                // The goal is about y - x. The variable that is ahead is the second of a step.
                let step = self.step_of(system, bound.magnitude())?;
                let relation = if is_equality {
                    Relation::new(step, if bound.is_negative() { [y, x] } else { [x, y] })
                } else {
                    let (step, beyond) = match bound.is_negative() {
                        true => (Relation::new(step, [y, z]), Relation::new(less, [x, z])),
                        false => (Relation::new(step, [x, z]), Relation::new(less, [z, y])),
                    };
                    let beyond = self.through(&beyond, &step)?;
                    self.complement(&beyond)?
                };
                self.arrange(&relation, &[x, y])
            }
            _ => Err(invalid(format!(
                "{system} can compare numbers and add constants, but has no adder, since {reason}"
            ))),
        }
    }

    /// Two relations joined, without the last variable of the second.
    fn through(&mut self, first: &Relation, second: &Relation) -> Result<Relation> {
        let joined = self.merge(first, second, Merge::Within)?;
        self.project(&joined, &second.variables[second.variables.len() - 1..])
    }

    /// The pairs with y = x + size, from the successor by doubling.
    fn step_of(&mut self, system: &System, size: &BigUint) -> Result<Arc<Machine>> {
        let ([x, y, z], less) = (variables(), self.less_than(system)?);
        let compose = |engine: &mut Self, first: &Arc<Machine>, second: &Arc<Machine>| {
            let joined = engine
                .through(&Relation::new(Arc::clone(second), [z, y]), &Relation::new(Arc::clone(first), [x, z]))?;
            engine.arrange(&joined, &[x, y])
        };
        let with_one_between = compose(self, &less, &less)?;
        let successor = self.merge_machines(&less, &with_one_between, Merge::Without)?;
        (0..size.bits()).rev().try_fold(self.ordering(system, std::cmp::Ordering::Equal)?, |step, bit| {
            let doubled = compose(self, &step, &step)?;
            if size.bit(bit) { compose(self, &doubled, &successor) } else { Ok(doubled) }
        })
    }
}
