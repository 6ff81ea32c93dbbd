//! The conjuncts of a "there exists", with its variables.

use std::borrow::Cow;

use super::Part;
use crate::algebra::{Fresh, Variable};
use crate::arithmetic::Sum;
use crate::formula::{Kind, Node};
use crate::numeration::System;
use crate::operators::Comparison;
use crate::place::Span;

/// Says that some values of the bound variables satisfy all parts.
pub(crate) struct Block<'n> {
    pub(crate) bound: Vec<Variable>,
    /// This many of the first variables keep their solutions, since their values are asked for.
    pub(super) kept: usize,
    pub(crate) parts: Vec<(Cow<'n, Node>, bool)>,
}

/// A comparison of a sum with zero, as a part.
#[derive(Clone)]
pub(super) struct Constraint {
    pub(super) system: System,
    pub(super) sum: Sum,
    pub(super) comparison: Comparison,
    pub(super) span: Span,
}

impl Constraint {
    pub(super) fn of((node, is_positive): &(Cow<'_, Node>, bool)) -> Option<Self> {
        let Kind::Linear(system, sum, comparison) = &node.kind else { return None };
        let comparison = if *is_positive { *comparison } else { comparison.negated() };
        Some(Self { system: system.clone(), sum: sum.clone(), comparison, span: node.span })
    }

    /// Another in the same system and place.
    pub(super) fn with(&self, sum: Sum, comparison: Comparison) -> Self {
        Self { system: self.system.clone(), sum, comparison, span: self.span }
    }

    pub(super) fn into_node(self) -> Node {
        Node::linear(&self.system, self.sum, self.comparison, self.span)
    }

    pub(super) fn into_part<'n>(self) -> (Cow<'n, Node>, bool) {
        (Cow::Owned(self.into_node()), true)
    }
}

impl<'n> Block<'n> {
    pub(crate) fn new(bound: &[Variable], kept: usize, parts: &[Part<'n>], fresh: &mut Fresh) -> Self {
        let parts = parts.iter().map(|&(node, is_positive)| (Cow::Borrowed(node), is_positive)).collect();
        let mut block = Self { bound: bound.to_vec(), kept, parts };
        block.name_wide_arguments();
        block.solve_for_variables();
        block.split_wide_sums(fresh);
        block.order_symmetric_variables();
        block
    }
}
