//! The declarations of a program, and the goals that they make up.

use std::rc::Rc;

use nerode_core::support::Meter;
use rustc_hash::FxHashSet;

use super::meaning::{Meaning, Operand};
use super::scope::{Binding, Scope};
use super::{Goal, Lowered, Lowerer};
use crate::error::Result;
use crate::logic::{Formula, Logic, Var};
use crate::sources::Sources;
use crate::syntax::{Binder, Declaration, ExpressionId, Name, Tree};
use crate::{Error, Files, Order};

pub(crate) fn lower(tree: &Tree, sources: &Sources, files: &mut dyn Files, meter: &mut Meter) -> Result<Lowered> {
    let (logic, scope, (mentions, defaults, imports, exports, origins, warnings)) =
        (Logic::new(), Scope::new(tree), Default::default());
    let mut lowerer = Lowerer {
        tree,
        sources,
        files,
        meter,
        logic,
        scope,
        mentions,
        defaults,
        imports,
        exports,
        is_checking: false,
        origins,
        open_restrictions: 0,
        warnings,
        depth: 0,
        charged: 0,
    };
    let (variables, tie) = lowerer.declare_variables()?;
    let meaning = lowerer.conjoin_formulas()?;
    let main = lowerer.goal(meaning, variables, tie);
    let exports = std::mem::take(&mut lowerer.exports).into_iter();
    let exports = exports.map(|export| (export.file, lowerer.goal(export.meaning, export.variables, tie))).collect();
    Ok(Lowered { logic: lowerer.logic, main, exports, imports: lowerer.imports, warnings: lowerer.warnings })
}

impl Lowerer<'_> {
    /// The first pass, since a default restriction holds also for the variables before it. It gives the free variables,
    /// and the one that is tied to the string.
    fn declare_variables(&mut self) -> Result<(Vec<Var>, Option<Var>)> {
        let (mut variables, mut tie, mut defaults, mut has_definitions) = (Vec::new(), None, [None, None], false);
        for (number, declaration) in self.tree.declarations.iter().enumerate() {
            self.scope.declaration = number;
            match *declaration {
                Declaration::Variable(Binder { name, order, .. }) => {
                    variables.push(self.logic.fresh(order));
                    self.scope.declare(name, Binding::Variable(variables[variables.len() - 1]))?;
                }
                Declaration::Constant(name, value) => {
                    let value = Operand::Constant(self.constant(value)?);
                    self.scope.declare(name, Binding::Operand(value, Rc::default()))?;
                }
                Declaration::Tie(name, _) if tie.is_some() => {
                    return Err(Error::meaning(
                        name.span,
                        "there may be one `allpos` or `lastpos`, and `m2l-str` has it",
                    ));
                }
                Declaration::Tie(name, order) => {
                    let variable = *tie.insert(self.variable(name, order)?);
                    self.logic.variables[variable.index()].is_hub = true;
                }
                Declaration::DefaultRestriction(binder) => {
                    let slot = &mut defaults[usize::from(binder.order == Order::Set)];
                    if slot.is_some() || has_definitions {
                        let message = "a default restriction may stand once, before all predicates and macros, and not with `m2l-str`";
                        return Err(Error::meaning(binder.name.span, message));
                    }
                    let mark = self.scope.mark();
                    let variable = self.introduce(mark, &binder)?;
                    *slot = Some((variable, self.logic.variables[variable.index()].restriction.clone()));
                    self.scope.leave(mark);
                }
                Declaration::Predicate(_) | Declaration::Macro(_) => has_definitions = true,
                Declaration::Assert(_) | Declaration::Execute(_) | Declaration::Formula(_) => {}
            }
        }
        self.defaults = defaults;
        Ok((variables, tie))
    }

    fn conjoin_formulas(&mut self) -> Result<Meaning> {
        let mut parts = Vec::new();
        for (number, declaration) in self.tree.declarations.iter().enumerate() {
            self.scope.declaration = number;
            match declaration {
                Declaration::Variable(binder) => {
                    let variable = self.variable(binder.name, binder.order)?;
                    self.restrict(variable, binder)?;
                }
                Declaration::Predicate(definition) => {
                    let predicate = self.predicate(definition)?;
                    self.scope.declare(definition.name, Binding::Predicate(Rc::new(predicate)))?;
                }
                Declaration::Macro(definition) => {
                    self.check_macro(definition)?;
                    self.scope.declare(definition.name, Binding::Macro(definition))?;
                }
                &Declaration::Assert(formula) => {
                    parts.push(Meaning { value: Formula::truth(true), care: self.restriction(formula)? });
                }
                &Declaration::Execute(formula) => drop(self.formula(formula)?),
                &Declaration::Formula(formula) => {
                    parts.push(self.formula(formula)?);
                    self.logic.span = self.tree.span(formula);
                }
                Declaration::Constant(..) | Declaration::Tie(..) | Declaration::DefaultRestriction(_) => {}
            }
        }
        Ok(Meaning::connect(parts, |values| self.logic.and(values)))
    }

    /// A variable that is named where no other term will do.
    pub(super) fn variable(&mut self, name: Name, order: Order) -> Result<Var> {
        let variable = match self.scope.find(name)? {
            Binding::Variable(variable) => Some(variable),
            Binding::Operand(operand, _) => self.as_variable(&operand),
            _ => None,
        };
        self.mentions.note(variable.as_slice());
        let wanted = ["var0", "var1", "var2"][order as usize];
        let mismatch =
            || Error::meaning(name.span, format!("`{}` must be a `{wanted}` here", self.tree.spelling(name)));
        variable.filter(|&variable| self.logic.order(variable) == order).ok_or_else(mismatch)
    }

    /// Declares a local variable in the list that began at `mark`, with its restriction.
    pub(super) fn introduce(&mut self, mark: usize, binder: &Binder) -> Result<Var> {
        let variable = self.logic.fresh(binder.order);
        self.scope.enter(mark, binder.name, Binding::Variable(variable))?;
        self.restrict(variable, binder)?;
        Ok(variable)
    }

    /// Gives a variable its own restriction, or else the default one.
    pub(super) fn restrict(&mut self, variable: Var, binder: &Binder) -> Result<()> {
        let default = self.defaults[usize::from(binder.order == Order::Set)].as_ref();
        self.logic.variables[variable.index()].restriction = match (binder.restriction, default) {
            (Some(formula), _) => {
                let (restriction, mentioned) = self.aside(|own| own.restriction(formula))?;
                self.mentions.of_restriction.insert(variable, mentioned);
                restriction
            }
            (None, Some((stand_in, default))) if binder.order != Order::Boolean => {
                default.iter().map(|conjunct| conjunct.replaced(*stand_in, variable)).collect()
            }
            _ => Vec::new(),
        };
        Ok(())
    }

    fn restriction(&mut self, formula: ExpressionId) -> Result<Vec<Formula>> {
        self.open_restrictions += 1;
        let meaning = self.formula(formula)?;
        self.open_restrictions -= 1;
        Ok(meaning.into_restriction(&self.logic))
    }

    /// The meaning under the restrictions of these variables and of its own, and all the variables that this involves.
    pub(super) fn with_all_restrictions(&self, mut meaning: Meaning, mut variables: Vec<Var>) -> (Meaning, Vec<Var>) {
        let mut seen: FxHashSet<_> = variables.iter().copied().collect();
        variables.extend(meaning.variables().filter(|&variable| seen.insert(variable)));
        let mut next = 0;
        while let Some(variable) = variables.get(next) {
            for restriction in &self.logic.variables[variable.index()].restriction {
                variables.extend(restriction.arguments.iter().filter(|&&other| seen.insert(other)));
                meaning.care.push(restriction.clone());
            }
            next += 1;
        }
        variables.sort_unstable();
        (meaning, variables)
    }

    fn goal(&mut self, meaning: Meaning, variables: Vec<Var>, tie: Option<Var>) -> Goal {
        let (Meaning { value, care }, variables) = self.with_all_restrictions(meaning, variables);
        let care = self.logic.and(care);
        let all = Formula { arguments: variables.as_slice().into(), ..Formula::truth(true) };
        let layout = self.logic.arrange(&[value.clone(), care.clone(), all]);
        let shown = variables.iter().copied().filter(|&variable| Some(variable) != tie);
        let tracks =
            shown.map(|variable| (variable, self.tree.spelling(self.scope.names[&variable]).to_owned())).collect();
        Goal { value, care, tracks, layout, tie: tie.filter(|tie| variables.contains(tie)) }
    }
}
