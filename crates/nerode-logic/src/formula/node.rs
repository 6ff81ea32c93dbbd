//! Formulas that are ready to be evaluated.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::algebra::Variable;
use crate::arithmetic::Sum;
use crate::error::Result;
use crate::numeration::System;
use crate::operators::{Arithmetic, Comparison, Connective, as_output};
use crate::place::Span;
use crate::syntax::expression::Quantifier;
use crate::tuples::{Machine, Track};

#[derive(Clone)]
pub(crate) struct Node {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
    /// The free variables, with the tracks that they get.
    pub(crate) free: Vec<(Variable, Track)>,
    /// Whether it is a relation among numbers of one order, whatever their padding. Then the laws of logic hold, and it
    /// may be rearranged. Any other formula is evaluated as it stands, to give Walnut's answer.
    pub(crate) is_tidy: bool,
    pub(super) depth: usize,
}

#[derive(Clone)]
pub(crate) enum Kind {
    Truth(bool),
    /// A sum compared with zero.
    Linear(System, Sum, Comparison),
    Outputs(Box<[Output; 2]>, Comparison),
    Call(Application),
    Not(Box<Node>),
    Reverse(Box<Node>),
    /// Two or more operands, grouped to the left.
    Join(Connective, Vec<Node>),
    Quantified(Quantifier, Vec<Variable>, Box<Node>),
}

/// A predicate or a word with its arguments.
#[derive(Clone)]
pub(crate) struct Application {
    pub(crate) machine: Arc<Machine>,
    pub(crate) arguments: Vec<Variable>,
    /// What defines each hidden argument, and what restricts others.
    pub(crate) conditions: Vec<(Option<Variable>, Node)>,
    /// Whether the machine and the conditions are tidy, and agree on each variable's system.
    pub(crate) is_tidy: bool,
}

/// Arithmetic on the outputs of words.
#[derive(Clone)]
pub(crate) enum Output {
    Constant(i64),
    Letter(Application),
    /// Applied from the left.
    Chain(Box<Output>, Vec<(Arithmetic, Output)>),
}

impl Node {
    pub(crate) fn linear(system: &System, sum: Sum, comparison: Comparison, span: Span) -> Self {
        let free = sum.variables().map(|variable| (variable, Track::of_system(system))).collect();
        Self { kind: Kind::Linear(system.clone(), sum, comparison), span, free, is_tidy: true, depth: 0 }
    }

    /// Becomes the join of a tidy formula with itself. That one must have no variable that this lacks.
    pub(crate) fn put_after(&mut self, first: Self, connective: Connective) {
        let kind = std::mem::replace(&mut self.kind, Kind::Truth(true));
        self.kind = Kind::Join(connective, vec![first, Self { kind, free: self.free.clone(), ..*self }]);
        self.depth += 1;
    }

    /// Those of a tidy call, or of a tidy comparison of outputs.
    pub(crate) fn tidy_applications(&self) -> Vec<&Application> {
        match &self.kind {
            Kind::Call(application) if application.is_tidy => vec![application],
            Kind::Outputs(sides, _) if self.is_tidy => sides.iter().flat_map(Output::applications).collect(),
            _ => Vec::new(),
        }
    }

    pub(crate) fn tidy_applications_mut(&mut self) -> Vec<&mut Application> {
        match &mut self.kind {
            Kind::Call(application) if application.is_tidy => vec![application],
            Kind::Outputs(sides, _) if self.is_tidy => sides.iter_mut().flat_map(Output::applications_mut).collect(),
            _ => Vec::new(),
        }
    }

    /// Finds the free variables again, after its tidy applications have changed.
    pub(crate) fn recount_arguments(&mut self) {
        let mut free = Vec::new();
        for application in self.tidy_applications() {
            let arguments = application.arguments.iter().copied().zip(application.machine.tracks.iter());
            let uses = arguments.chain(application.conditions.iter().flat_map(|(_, condition)| condition.uses()));
            let shown = uses.filter(|(variable, _)| application.hidden().all(|hidden| hidden != *variable));
            free.extend(shown.map(|(variable, track)| (variable, track.clone())));
        }
        free.sort_by_key(|&(variable, _)| variable);
        free.dedup_by_key(|&mut (variable, _)| variable);
        self.free = free;
    }

    pub(crate) fn uses(&self) -> impl Iterator<Item = (Variable, &Track)> + Clone {
        self.free.iter().map(|(variable, track)| (*variable, track))
    }
}

impl Application {
    pub(crate) fn hidden(&self) -> impl Iterator<Item = Variable> {
        self.conditions.iter().filter_map(|&(hidden, _)| hidden)
    }
}

impl Output {
    pub(crate) fn applications(&self) -> Vec<&Application> {
        match self {
            Self::Constant(_) => Vec::new(),
            Self::Letter(application) => vec![application],
            Self::Chain(first, rest) => [&**first]
                .into_iter()
                .chain(rest.iter().map(|(_, operand)| operand))
                .flat_map(Self::applications)
                .collect(),
        }
    }

    fn applications_mut(&mut self) -> Vec<&mut Application> {
        match self {
            Self::Constant(_) => Vec::new(),
            Self::Letter(application) => vec![application],
            Self::Chain(first, rest) => {
                let operands = [&mut **first].into_iter().chain(rest.iter_mut().map(|(_, operand)| operand));
                operands.flat_map(Self::applications_mut).collect()
            }
        }
    }

    /// The values that it can have, and perhaps more. `tick` is told of the work.
    pub(super) fn range(&self, tick: &mut impl FnMut(usize) -> Result<()>) -> Result<BTreeSet<i64>> {
        match self {
            Self::Constant(constant) => Ok([*constant].into()),
            Self::Letter(application) => Ok(application.machine.graph.outputs().iter().copied().collect()),
            Self::Chain(first, rest) => rest.iter().try_fold(first.range(tick)?, |lefts, (operation, operand)| {
                let rights = operand.range(tick)?;
                tick(lefts.len() * rights.len())?;
                let pairs = lefts.iter().flat_map(|&left| rights.iter().map(move |&right| (left, right)));
                // A result that cannot be had is an error only if the words do give it.
                Ok(pairs
                    .filter_map(|(left, right)| as_output(&operation.apply(&left.into(), &right.into()).ok()?).ok())
                    .collect())
            }),
        }
    }
}
