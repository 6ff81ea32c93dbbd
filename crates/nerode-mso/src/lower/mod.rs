//! From the tree of a program to formulas with two truth values.

mod calls;
mod declarations;
mod formulas;
mod meaning;
mod mentions;
mod numbers;
mod predicates;
mod scope;
mod sets;

pub(crate) use declarations::lower;
use meaning::{Meaning, Operand};
use mentions::Mentions;
use nerode_core::support::Meter;
use nerode_core::support::place::Span;
use predicates::Origin;
use rustc_hash::FxHashMap;
use scope::Scope;

use crate::error::Result;
use crate::logic::{Formula, Logic, Var};
use crate::sources::Sources;
use crate::syntax::{ExpressionId, Tree};
use crate::{Automaton, Error, Files, MAX_NESTING, Order, deeper};

/// A formula whose automaton is wanted.
#[derive(Clone, Debug)]
pub(crate) struct Goal {
    pub(crate) value: Formula,
    /// Where the value matters.
    pub(crate) care: Formula,
    /// The variables that are shown, with their names.
    pub(crate) tracks: Vec<(Var, String)>,
    /// All variables, in the order of the diagrams.
    pub(crate) layout: Vec<Var>,
    /// The variable of `allpos` or `lastpos`.
    pub(crate) tie: Option<Var>,
}

#[derive(Debug)]
pub(crate) struct Lowered {
    pub(crate) logic: Logic,
    pub(crate) main: Goal,
    pub(crate) exports: Vec<(String, Goal)>,
    pub(crate) imports: Vec<Automaton>,
    pub(crate) warnings: Vec<(Span, String)>,
}

#[derive(Clone)]
struct Export {
    file: String,
    meaning: Meaning,
    variables: Vec<Var>,
}

struct Lowerer<'a> {
    tree: &'a Tree,
    sources: &'a Sources,
    files: &'a mut dyn Files,
    meter: &'a mut Meter,
    logic: Logic,
    scope: Scope<'a>,
    mentions: Mentions,
    /// For numbers and for sets: a variable, and its restriction.
    defaults: [Option<(Var, Vec<Formula>)>; 2],
    imports: Vec<Automaton>,
    exports: Vec<Export>,
    /// Whether a definition is only being checked, for which the calls in it need not be expanded.
    is_checking: bool,
    /// For the parameters of predicates, those of their first arguments.
    origins: FxHashMap<Var, Origin>,
    open_restrictions: usize,
    warnings: Vec<(Span, String)>,
    depth: usize,
    /// The part of the logic's memory that the meter knows of.
    charged: usize,
}

impl Lowerer<'_> {
    fn operand(&mut self, id: ExpressionId) -> Result<Operand> {
        let span = self.tree.span(id);
        if self.depth == MAX_NESTING {
            return Err(Error::too_deep(span));
        }
        self.meter.tick(256)?;
        self.meter.charge(self.logic.bytes - std::mem::replace(&mut self.charged, self.logic.bytes))?;
        let outer = std::mem::replace(&mut self.logic.span, span);
        self.depth += 1;
        let operand = deeper(|| self.by_kind(id));
        (self.depth, self.logic.span) = (self.depth - 1, outer);
        operand
    }

    /// An operand of this order. A constant becomes a number like any other.
    fn operand_of(&mut self, order: Order, id: ExpressionId) -> Result<Operand> {
        Ok(match order {
            Order::Boolean => Operand::Formula(self.formula(id)?),
            Order::Number => Operand::Number(self.number(id)?),
            Order::Set => Operand::Set(self.set(id)?),
        })
    }

    fn mismatch(&self, id: ExpressionId, wanted: impl std::fmt::Display, found: &Operand) -> Error {
        Error::meaning(self.tree.span(id), format!("expected {wanted}, but this is {}", found.order()))
    }
}
