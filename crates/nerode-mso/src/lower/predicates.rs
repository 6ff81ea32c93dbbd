//! Predicates, whose bodies are lowered once for many calls.
//!
//! MONA gives a parameter the default restriction if its argument is a variable, and not if that is another term. But it
//! decides so at the first call whose variables stand in some order, for all later calls with that order. We do the same,
//! and warn where it matters.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::meaning::{Meaning, Operand};
use super::scope::Binding;
use super::{Export, Lowerer};
use crate::Order;
use crate::error::Result;
use crate::logic::{Formula, Var};
use crate::syntax::{Definition, Name};

/// Where a variable stands in MONA's order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Origin {
    /// By the place of its name.
    Declared(usize),
    /// It holds an argument that is no variable.
    Temporary(Var),
}

pub(super) struct Predicate<'a> {
    pub(super) definition: &'a Definition,
    /// The free variables that it mentions.
    globals: Vec<Var>,
    /// By the order of the arguments and the globals.
    instances: RefCell<FxHashMap<Vec<usize>, Rc<Instance>>>,
}

struct Instance {
    parameters: Vec<Var>,
    /// For each parameter, whether it was given a temporary, and so lacks a default restriction.
    is_spared: Vec<bool>,
    /// For each parameter, whether a default restriction would have an effect on it.
    is_affected: Vec<bool>,
    body: Meaning,
    /// They count once the predicate is called.
    exports: RefCell<Vec<Export>>,
}

impl<'a> Lowerer<'a> {
    /// Checks a definition. Without default restrictions, that gives the one instance that all calls share.
    pub(super) fn predicate(&mut self, definition: &'a Definition) -> Result<Predicate<'a>> {
        self.is_checking = self.has_defaults();
        let origins: Vec<_> =
            definition.parameters.iter().map(|binder| Origin::Declared(binder.name.span.start)).collect();
        let (instance, mut globals) = self.aside(|own| own.instance(definition, &origins))?;
        globals.sort_unstable();
        let shared = (!std::mem::take(&mut self.is_checking)).then(|| (Vec::new(), Rc::new(instance)));
        Ok(Predicate { definition, globals, instances: RefCell::new(shared.into_iter().collect()) })
    }

    fn has_defaults(&self) -> bool {
        self.defaults.iter().any(Option::is_some)
    }

    fn instance(&mut self, definition: &Definition, origins: &[Origin]) -> Result<Instance> {
        let (mark, earlier_exports, mut parameters) = (self.scope.mark(), self.exports.len(), Vec::new());
        let outer = std::mem::replace(&mut self.scope.first_visible, mark);
        let is_spared: Vec<_> = origins.iter().map(|origin| matches!(origin, Origin::Temporary(_))).collect();
        for ((binder, &origin), is_spared) in definition.parameters.iter().zip(origins).zip(&is_spared) {
            let variable = self.logic.fresh(binder.order);
            self.scope.enter(mark, binder.name, Binding::Variable(variable))?;
            self.origins.insert(variable, origin);
            if binder.restriction.is_some() || !is_spared {
                self.restrict(variable, binder)?;
            }
            parameters.push(variable);
        }
        let mut body = self.formula(definition.body)?;
        self.scope.leave(mark);
        self.scope.first_visible = outer;
        let is_affected = definition.parameters.iter().zip(&parameters).map(|(binder, &variable)| {
            let has_default =
                binder.order != Order::Boolean && self.defaults[usize::from(binder.order == Order::Set)].is_some();
            has_default && binder.restriction.is_none() && self.mentions.has(variable)
        });
        let is_affected = is_affected.collect();
        self.close_scope(&parameters, &mut body);
        let outer = std::mem::replace(&mut self.logic.span, self.tree.span(definition.body));
        body.value = self.logic.sealed(body.value);
        self.logic.span = outer;
        Ok(Instance {
            parameters,
            is_spared,
            is_affected,
            body,
            exports: self.exports.split_off(earlier_exports).into(),
        })
    }

    fn origin(&self, variable: Var) -> Origin {
        let declared = || self.scope.names.get(&variable).map(|name| Origin::Declared(name.span.start));
        self.origins.get(&variable).copied().or_else(declared).unwrap_or(Origin::Temporary(variable))
    }

    fn instance_for(&mut self, predicate: &Predicate, name: Name, actual: &[Var]) -> Result<Rc<Instance>> {
        let (mut origins, mut order) = (Vec::new(), Vec::new());
        if self.has_defaults() {
            origins.extend(actual.iter().chain(&predicate.globals).map(|&variable| self.origin(variable)));
            let mut sorted = origins.clone();
            sorted.sort_unstable();
            order.extend(origins.iter().map(|origin| sorted.partition_point(|other| other < origin)));
        }
        let known = predicate.instances.borrow().get(&order).cloned();
        let Some(instance) = known else {
            let instance = Rc::new(self.instance(predicate.definition, &origins[..actual.len()])?);
            // MONA comes to restrictions last.
            if self.open_restrictions == 0 {
                predicate.instances.borrow_mut().insert(order, Rc::clone(&instance));
            }
            return Ok(instance);
        };
        let is_temporary = |at: usize| matches!(origins[at], Origin::Temporary(_));
        if let Some(at) =
            (0..actual.len()).find(|&at| instance.is_affected[at] && is_temporary(at) && !instance.is_spared[at])
        {
            let message = format!(
                "as in MONA, argument {} of `{}` must meet the default restriction, since an earlier call gave a variable there",
                at + 1,
                self.tree.spelling(name),
            );
            self.warnings.push((name.span, message));
        }
        Ok(instance)
    }

    /// An argument that is no variable gets a temporary one, which "there exists" binds around the call.
    pub(super) fn apply(&mut self, predicate: &Predicate, name: Name, operands: Vec<Operand>) -> Result<Meaning> {
        self.mentions.note(&predicate.globals);
        if self.is_checking {
            return Ok(Formula::truth(true).into());
        }
        let (mut actual, mut hidden, mut parts) = (Vec::new(), Vec::new(), Vec::new());
        for operand in operands {
            actual.push(self.as_variable(&operand).unwrap_or_else(|| {
                let variable = self.logic.fresh(operand.order());
                hidden.push(variable);
                parts.push(self.defines(variable, operand));
                variable
            }));
        }
        let instance = self.instance_for(predicate, name, &actual)?;
        self.exports.extend(instance.exports.take());
        let actual: FxHashMap<_, _> = instance.parameters.iter().copied().zip(actual).collect();
        let body = instance.body.renamed(|variable| actual.get(&variable).copied().unwrap_or(variable));
        if hidden.is_empty() {
            return Ok(body);
        }
        parts.insert(0, body);
        Ok(Meaning::connect(parts, |values| self.logic.and(values)).exists(&hidden, &hidden, &mut self.logic))
    }
}
