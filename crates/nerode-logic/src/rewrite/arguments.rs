//! Making an argument with many variables a variable of the enclosing "there exists", as in `Eh h=i+t+p & W[h]=@1`.

use std::borrow::Cow;

use num_traits::Signed;

use super::Block;
use super::sums::is_wide;
use crate::algebra::Variable;
use crate::formula::{Kind, Node};
use crate::operators::Comparison;

/// Whether the condition is one equation for its hidden argument, which can stand outside a formula of this sign.
fn can_leave((hidden, condition): &(Option<Variable>, Node), is_positive: bool) -> bool {
    let (Some(hidden), Kind::Linear(system, sum, Comparison::Equal)) = (hidden, &condition.kind) else { return false };
    // Under a negation the term must always have a value. The equation is the term less the argument.
    let others = sum.terms.iter().filter(|(variable, _)| variable != hidden).map(|(_, coefficient)| coefficient);
    is_positive || system.is_negative() || !others.chain([&sum.constant]).any(Signed::is_negative)
}

impl Block<'_> {
    pub(super) fn name_wide_arguments(&mut self) {
        for position in 0..self.parts.len() {
            let (node, is_positive) = &mut self.parts[position];
            let has_wide_argument = node.tidy_applications().iter().flat_map(|own| &own.conditions).any(|condition| {
                can_leave(condition, *is_positive)
                    && matches!(&condition.1.kind, Kind::Linear(system, sum, _) if is_wide(system, sum.terms.len()))
            });
            if !has_wide_argument {
                continue;
            }
            let (node, mut definitions) = (node.to_mut(), Vec::new());
            for application in node.tidy_applications_mut() {
                definitions.extend(application.conditions.extract_if(.., |own| can_leave(own, *is_positive)));
            }
            node.recount_arguments();
            for (hidden, definition) in definitions {
                self.bound.extend(hidden);
                self.parts.push((Cow::Owned(definition), true));
            }
        }
    }
}
