//! The store of shapes, and the connectives.

use std::ops::Index;

use nerode_core::support::place::Span;
use rustc_hash::{FxHashMap, FxHashSet};

use super::arrange::Arranger;
use super::{Atom, Formula, ImportId, Kind, Shape, ShapeId, Var};
use crate::Order;

/// A conjunction within another stays whole if it has more operands, or a long nest of them would take quadratic time.
const MOST_MERGED: usize = 256;

#[derive(Debug)]
pub(crate) struct Variable {
    pub(crate) order: Order,
    /// Conjuncts that hold wherever the value of a formula with this variable matters.
    pub(crate) restriction: Vec<Formula>,
    /// Whether it meets so many others that it says nothing of which belong together.
    pub(crate) is_hub: bool,
}

#[derive(Debug)]
pub(crate) struct Logic {
    shapes: Vec<Shape>,
    ids: FxHashMap<(Kind, Box<[Order]>), ShapeId>,
    pub(crate) variables: Vec<Variable>,
    /// For each variable, its number in the shape that is being made.
    locals: Vec<Var>,
    arranger: Arranger,
    /// The text from which shapes are being made.
    pub(crate) span: Span,
    /// An estimate of the memory in use.
    pub(crate) bytes: usize,
}

impl Index<ShapeId> for Logic {
    type Output = Shape;

    fn index(&self, id: ShapeId) -> &Shape {
        &self.shapes[id.0 as usize]
    }
}

impl Logic {
    pub(crate) fn new() -> Self {
        let (shapes, ids, variables, locals, arranger, span) = Default::default();
        let mut logic = Self { shapes, ids, variables, locals, arranger, span, bytes: 0 };
        logic.intern(Kind::True, Box::default());
        logic
    }

    pub(crate) fn fresh(&mut self, order: Order) -> Var {
        self.bytes += 128;
        self.variables.push(Variable { order, restriction: Vec::new(), is_hub: order == Order::Number });
        self.locals.push(Var(0));
        Var(self.variables.len() as u32 - 1)
    }

    pub(crate) fn order(&self, variable: Var) -> Order {
        self.variables[variable.index()].order
    }

    fn intern(&mut self, kind: Kind, orders: Box<[Order]>) -> ShapeId {
        *self.ids.entry((kind, orders)).or_insert_with_key(|(kind, orders)| {
            let mut is_tidy =
                !matches!(kind, Kind::Prefix(_) | Kind::Imported { .. } | Kind::Atom(Atom::Placed | Atom::Last));
            let mut size = 1u32;
            for operand in kind.operands() {
                let shape = &mut self.shapes[operand.shape.0 as usize];
                (is_tidy, size) = (is_tidy && shape.is_tidy, size.saturating_add(shape.size));
                shape.uses += 1;
                self.bytes += 80 + 4 * operand.arguments.len();
            }
            self.bytes += 400 + 2 * orders.len();
            self.shapes.push(Shape {
                kind: kind.clone(),
                orders: orders.clone(),
                is_tidy,
                size,
                uses: 0,
                span: self.span,
            });
            ShapeId(self.shapes.len() as u32 - 1)
        })
    }

    /// A formula of these distinct variables. `kind` gets the function that gives an operand the shape's own.
    pub(super) fn make(
        &mut self,
        free: &[Var],
        bound: &[Var],
        kind: impl FnOnce(&dyn Fn(&Formula) -> Formula) -> Kind,
    ) -> Formula {
        let all = free.iter().chain(bound);
        all.clone().zip(0..).for_each(|(variable, local)| self.locals[variable.index()] = Var(local));
        let kind = kind(&|operand| operand.renamed(|variable| self.locals[variable.index()]));
        let shape = self.intern(kind, all.map(|&variable| self.order(variable)).collect());
        Formula { shape, arguments: free.into(), is_negated: false }
    }

    /// The distinct variables of some formulas, with those that belong together near each other.
    pub(crate) fn arrange(&mut self, formulas: &[Formula]) -> Vec<Var> {
        self.arranger.merge(formulas, &self.variables)
    }

    fn leaf(&mut self, kind: Kind, arguments: &[Var]) -> Formula {
        let shape = self.intern(kind, arguments.iter().map(|&variable| self.order(variable)).collect());
        Formula { shape, arguments: arguments.into(), is_negated: false }
    }

    pub(crate) fn atom(&mut self, atom: Atom, arguments: &[Var]) -> Formula {
        match (atom, arguments) {
            (Atom::Plus(0) | Atom::Subset | Atom::SameSet, [left, right]) if left == right => Formula::truth(true),
            (Atom::Plus(_) | Atom::Less, [left, right]) if left == right => Formula::truth(false),
            _ => self.leaf(Kind::Atom(atom), arguments),
        }
    }

    pub(crate) fn imported(&mut self, id: ImportId, or_rejected: bool, arguments: &[Var]) -> Formula {
        self.leaf(Kind::Imported { id, or_rejected }, arguments)
    }

    /// The operands of a formula whose shape is a conjunction, whatever its sign.
    pub(super) fn operands(&self, formula: &Formula) -> Option<impl ExactSizeIterator<Item = Formula>> {
        let Kind::And(operands) = &self[formula.shape].kind else { return None };
        Some(operands.iter().map(|operand| operand.renamed(|local| formula.arguments[local.index()])))
    }

    /// Formulas that all hold exactly where this one does.
    pub(crate) fn conjuncts(&self, formula: Formula) -> Vec<Formula> {
        let operands = self.operands(&formula).filter(|_| !formula.is_negated).map(Iterator::collect);
        operands.unwrap_or_else(|| if formula.as_truth() == Some(true) { Vec::new() } else { vec![formula] })
    }

    pub(crate) fn and(&mut self, operands: impl IntoIterator<Item = Formula>) -> Formula {
        let mut all = Vec::new();
        for operand in operands {
            match self.operands(&operand) {
                Some(inner) if !operand.is_negated && inner.len() <= MOST_MERGED => all.extend(inner),
                _ if operand.as_truth() == Some(true) => {}
                _ => all.push(operand.clone()),
            }
        }
        let (mut seen, mut is_false) = (FxHashSet::default(), false);
        all.retain(|operand| {
            is_false |= operand.as_truth() == Some(false) || seen.contains(&!operand.clone());
            seen.insert(operand.clone())
        });
        if is_false || all.len() <= 1 {
            return all.pop().filter(|_| !is_false).unwrap_or(Formula::truth(!is_false));
        }
        let variables = self.arrange(&all);
        self.make(&variables, &[], |own| Kind::And(all.iter().map(own).collect()))
    }

    pub(crate) fn or(&mut self, operands: impl IntoIterator<Item = Formula>) -> Formula {
        !self.and(operands.into_iter().map(|operand| !operand))
    }

    pub(crate) fn iff(&mut self, left: Formula, right: Formula) -> Formula {
        let is_negated = left.is_negated != right.is_negated;
        let operands = [left, right].map(|operand| Formula { is_negated: false, ..operand });
        let positive = match &operands {
            [left, right] if left == right => Formula::truth(true),
            [constant, other] | [other, constant] if constant.as_truth().is_some() => other.clone(),
            _ => {
                let variables = self.arrange(&operands);
                self.make(&variables, &[], |own| Kind::Iff(operands.each_ref().map(own)))
            }
        };
        positive.negated_if(is_negated)
    }

    /// The formula as the body of a predicate.
    pub(crate) fn sealed(&mut self, body: Formula) -> Formula {
        if !matches!(self[body.shape].kind, Kind::And(_)) {
            return body;
        }
        let (is_negated, body) = (body.is_negated, Formula { is_negated: false, ..body });
        let variables = self.arrange(std::slice::from_ref(&body));
        self.make(&variables, &[], |own| Kind::Call(own(&body))).negated_if(is_negated)
    }

    pub(crate) fn prefix(&mut self, body: &Formula) -> Formula {
        let variables = self.arrange(std::slice::from_ref(body));
        self.make(&variables, &[], |own| Kind::Prefix(own(body)))
    }

    /// That each number among these variables has its 1.
    pub(crate) fn placed(&mut self, variables: &[Var]) -> Vec<Formula> {
        let numbers: Vec<_> = variables.iter().filter(|&&variable| self.order(variable) == Order::Number).collect();
        numbers.into_iter().map(|&number| self.atom(Atom::Placed, &[number])).collect()
    }
}
