//! Calls, and the expansion of macros.

use super::Lowerer;
use super::meaning::{Meaning, Operand, Term};
use super::scope::Binding;
use crate::Error;
use crate::Order;
use crate::error::Result;
use crate::logic::{Atom, Formula, Kind, Var};
use crate::syntax::{Definition, ExpressionId, Name};

/// An operand, and the variables that it mentions.
type Argument = (Operand, Vec<Var>);

impl<'a> Lowerer<'a> {
    pub(super) fn check_macro(&mut self, definition: &'a Definition) -> Result<()> {
        for restriction in definition.parameters.iter().filter_map(|binder| binder.restriction) {
            let message = "the restriction of a macro's parameter has no effect; a predicate's has";
            self.warnings.push((self.tree.span(restriction), message.into()));
        }
        let fresh: Vec<_> = definition.parameters.iter().map(|binder| self.logic.fresh(binder.order)).collect();
        let operands = fresh.into_iter().map(|variable| (self.operand_for(variable), Vec::new())).collect();
        let exports = self.exports.len();
        self.is_checking = true;
        self.expand(definition, operands)?;
        self.is_checking = false;
        self.exports.truncate(exports);
        Ok(())
    }

    pub(super) fn call(&mut self, name: Name, arguments: &[ExpressionId]) -> Result<Meaning> {
        match self.scope.find(name)? {
            Binding::Macro(definition) => {
                let orders = definition.parameters.iter().map(|binder| binder.order).collect();
                let operands = self.arguments(name, orders, arguments)?;
                if self.is_checking { Ok(Formula::truth(true).into()) } else { self.expand(definition, operands) }
            }
            Binding::Predicate(predicate) => {
                let orders = predicate.definition.parameters.iter().map(|binder| binder.order).collect();
                let operands = self.arguments(name, orders, arguments)?;
                operands.iter().for_each(|(_, mentioned)| self.mentions.note(mentioned));
                self.apply(&predicate, name, operands.into_iter().map(|(operand, _)| operand).collect())
            }
            _ => Err(Error::meaning(name.span, format!("`{}` is no predicate or macro", self.tree.spelling(name)))),
        }
    }

    fn arguments(&mut self, name: Name, orders: Vec<Order>, arguments: &[ExpressionId]) -> Result<Vec<Argument>> {
        if orders.len() != arguments.len() {
            let (spelling, wanted, plural) =
                (self.tree.spelling(name), orders.len(), if orders.len() == 1 { "" } else { "s" });
            let message = format!("`{spelling}` takes {wanted} argument{plural}, and is given {}", arguments.len());
            return Err(Error::meaning(name.span, message));
        }
        orders
            .into_iter()
            .zip(arguments)
            .map(|(order, &argument)| self.aside(|own| own.operand_of(order, argument)))
            .collect()
    }

    fn expand(&mut self, definition: &'a Definition, operands: Vec<Argument>) -> Result<Meaning> {
        let mark = self.scope.mark();
        let outer = std::mem::replace(&mut self.scope.first_visible, mark);
        for (binder, (operand, mentioned)) in definition.parameters.iter().zip(operands) {
            self.scope.enter(mark, binder.name, Binding::Operand(operand, mentioned.into()))?;
        }
        let body = self.formula(definition.body)?;
        self.scope.leave(mark);
        self.scope.first_visible = outer;
        Ok(body)
    }

    pub(super) fn as_variable(&self, operand: &Operand) -> Option<Var> {
        match operand {
            Operand::Number(Term::Variable(variable)) | Operand::Set(Term::Variable(variable)) => Some(*variable),
            Operand::Formula(Meaning { value, care }) if care.is_empty() && !value.is_negated => {
                (self.logic[value.shape].kind == Kind::Atom(Atom::Holds)).then(|| value.arguments[0])
            }
            _ => None,
        }
    }
}
