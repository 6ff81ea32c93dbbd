//! Formulas as conjunctions.

use crate::formula::{Kind, Node};
use crate::operators::Connective;

/// A tidy formula, which is wanted as it is or else negated.
pub(super) type Part<'n> = (&'n Node, bool);

/// The parts whose conjunction is this one, after negations are pushed inward.
pub(super) fn conjuncts(part: Part<'_>) -> Vec<Part<'_>> {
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
