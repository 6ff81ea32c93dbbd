//! Formulas as conjunctions.

use crate::algebra::Variable;
use crate::formula::{Kind, Node};
use crate::operators::Connective;
use crate::syntax::expression::Quantifier;
use crate::tuples::Track;

/// A tidy formula, which is wanted as it is or else negated.
pub(crate) type Part<'n> = (&'n Node, bool);

/// The parts whose conjunction is this one, after negations are pushed inward.
pub(crate) fn conjuncts(part: Part<'_>) -> Vec<Part<'_>> {
    let (mut pending, mut found) = (vec![part], Vec::new());
    while let Some((node, is_positive)) = pending.pop() {
        match (&node.kind, is_positive) {
            (Kind::Not(inner), _) => pending.push((inner, !is_positive)),
            (Kind::Join(Connective::And, operands), true) | (Kind::Join(Connective::Or, operands), false) => {
                pending.extend(operands.iter().rev().map(|operand| (operand, is_positive)));
            }
            (Kind::Join(Connective::Implies, operands), false) => {
                pending.extend([(&operands[1], false), (&operands[0], true)])
            }
            _ => found.push((node, is_positive)),
        }
    }
    found
}

/// For a "for all" with a tidy body: its variables, and what no values of them satisfy.
pub(crate) fn universal((node, is_positive): Part<'_>) -> Option<(&[Variable], Part<'_>)> {
    let Kind::Quantified(quantifier, bound, body) = &node.kind else { return None };
    let wanted = if is_positive { Quantifier::ForAll } else { Quantifier::Exists };
    (*quantifier == wanted && body.is_tidy).then_some((bound, (body, !is_positive)))
}

/// How many tuples of digits the different variables among these have, or the most that can be counted.
pub(crate) fn tuple_count<'t>(uses: impl Iterator<Item = (Variable, &'t Track)>) -> usize {
    let mut widths = Vec::from_iter(uses.map(|(variable, track)| (variable, track.digits().len())));
    widths.sort_unstable();
    widths.dedup();
    widths.into_iter().fold(1, |count, (_, width)| count.saturating_mul(width))
}
