//! Giving a large constant in an index a variable of its own.
//!
//! The automaton of `T[i+c]` can have more than c states. That of `T[i+h]` has a few, and `h=c` one for each digit.

use num_bigint::BigInt;
use num_traits::Signed;

use super::Part;
use crate::algebra::{Fresh, Variable};
use crate::arithmetic::Sum;
use crate::formula::{Kind, Node};
use crate::numeration::System;
use crate::operators::Comparison;
use crate::syntax::expression::Quantifier;
use crate::tuples::Track;

/// A constant is large from this many times the square of the number of digits, as another track costs more there.
const LARGE: usize = 128;
/// The most constants that are looked for among those named already.
const SHARED: usize = 64;

struct Naming<'f> {
    named: Vec<(Variable, System, BigInt)>,
    fresh: &'f mut Fresh,
}

/// Each variable for a constant, with its equation.
type Equations = Vec<(Variable, Node)>;

/// The formulas of some parts with variables in place of their large constants, if they have any.
pub(crate) fn with_constants_named(parts: &[Part<'_>], fresh: &mut Fresh) -> Option<(Vec<Node>, Equations)> {
    let (mut nodes, mut naming) =
        (Vec::from_iter(parts.iter().map(|&(node, _)| node.clone())), Naming { named: Vec::new(), fresh });
    nodes.iter_mut().for_each(|node| drop(naming.visit(node, false)));
    let equation = |(variable, system, value): (Variable, System, BigInt)| {
        (variable, Node::linear(&system, Sum::from(variable).plus(-1, value), Comparison::Equal, nodes[0].span))
    };
    let equations: Vec<_> = naming.named.into_iter().map(equation).collect();
    (!equations.is_empty()).then_some((nodes, equations))
}

impl Naming<'_> {
    fn name(&mut self, system: &System, value: BigInt) -> Variable {
        let known = self.named.iter().take(SHARED).find(|(_, own, known)| own == system && *known == value);
        known.map(|&(variable, ..)| variable).unwrap_or_else(|| {
            self.named.push((self.fresh.variable(), system.clone(), value));
            self.named[self.named.len() - 1].0
        })
    }

    /// Gives the variables that the formula gains. A closed one takes care of its own constants.
    fn visit(&mut self, node: &mut Node, is_argument: bool) -> Vec<(Variable, Track)> {
        let mut gained = Vec::new();
        match &mut node.kind {
            _ if !node.is_tidy || node.free.is_empty() => {}
            Kind::Linear(system, sum, _) => {
                let is_large = *sum.constant.magnitude() >= (LARGE * system.base.digits.len().pow(2)).into();
                if is_argument && is_large && sum.terms.len() > 1 {
                    let constant = std::mem::take(&mut sum.constant);
                    let variable = self.name(system, constant.abs());
                    *sum = std::mem::take(sum).plus(constant.signum(), variable);
                    gained.push((variable, Track::of_system(system)));
                }
            }
            Kind::Truth(_) | Kind::Reverse(_) | Kind::Quantified(Quantifier::InfinitelyMany, ..) => {}
            Kind::Not(inner) | Kind::Quantified(_, _, inner) => gained = self.visit(inner, is_argument),
            Kind::Join(_, operands) => operands.iter_mut().for_each(|own| gained.extend(self.visit(own, is_argument))),
            Kind::Call(_) | Kind::Outputs(..) => {
                for (_, condition) in node.tidy_applications_mut().into_iter().flat_map(|own| &mut own.conditions) {
                    gained.extend(self.visit(condition, true));
                }
            }
        }
        gained.sort_by_key(|&(variable, _)| variable);
        gained.dedup_by_key(|&mut (variable, _)| variable);
        node.free.extend(gained.iter().cloned());
        gained
    }
}
