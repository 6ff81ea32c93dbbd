//! What names stand for.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::meaning::Operand;
use super::predicates::Predicate;
use crate::Error;
use crate::error::Result;
use crate::logic::Var;
use crate::syntax::{Definition, Name, Symbol, Tree};

#[derive(Clone)]
pub(super) enum Binding<'a> {
    Variable(Var),
    /// A constant, or the argument of a macro with the variables that it mentions.
    Operand(Operand, Rc<[Var]>),
    Predicate(Rc<Predicate<'a>>),
    Macro(&'a Definition),
}

pub(super) struct Scope<'a> {
    tree: &'a Tree,
    /// By symbol, with the number of the declaration.
    globals: Vec<Option<(usize, Binding<'a>)>>,
    /// By symbol, innermost last, with the position in `entered`.
    locals: Vec<Vec<(usize, Binding<'a>)>>,
    entered: Vec<Symbol>,
    /// The locals before this position belong to those who called the macro at hand.
    pub(super) first_visible: usize,
    /// The number of the declaration at hand.
    pub(super) declaration: usize,
    pub(super) names: FxHashMap<Var, Name>,
}

impl<'a> Scope<'a> {
    pub(super) fn new(tree: &'a Tree) -> Self {
        let (globals, locals) = (vec![None; tree.spellings.len()], vec![Vec::new(); tree.spellings.len()]);
        Self {
            tree,
            globals,
            locals,
            entered: Vec::new(),
            first_visible: 0,
            declaration: 0,
            names: FxHashMap::default(),
        }
    }

    fn declared_twice(&self, name: Name) -> Error {
        Error::meaning(name.span, format!("`{}` is declared twice", self.tree.spelling(name)))
    }

    pub(super) fn declare(&mut self, name: Name, binding: Binding<'a>) -> Result<()> {
        self.note_name(name, &binding);
        match self.globals[name.symbol.0].replace((self.declaration, binding)) {
            Some(_) => Err(self.declared_twice(name)),
            None => Ok(()),
        }
    }

    /// Where a list of locals begins.
    pub(super) fn mark(&self) -> usize {
        self.entered.len()
    }

    /// Adds a local to the list that began at `mark`.
    pub(super) fn enter(&mut self, mark: usize, name: Name, binding: Binding<'a>) -> Result<()> {
        if self.locals[name.symbol.0].last().is_some_and(|&(position, _)| position >= mark) {
            return Err(self.declared_twice(name));
        }
        self.note_name(name, &binding);
        self.locals[name.symbol.0].push((self.entered.len(), binding));
        self.entered.push(name.symbol);
        Ok(())
    }

    fn note_name(&mut self, name: Name, binding: &Binding) {
        if let Binding::Variable(variable) = binding {
            self.names.insert(*variable, name);
        }
    }

    pub(super) fn leave(&mut self, mark: usize) {
        for symbol in self.entered.drain(mark..) {
            self.locals[symbol.0].pop();
        }
    }

    pub(super) fn find(&self, name: Name) -> Result<Binding<'a>> {
        let local = self.locals[name.symbol.0].last().filter(|(position, _)| *position >= self.first_visible);
        let global = self.globals[name.symbol.0].as_ref().filter(|(declaration, _)| *declaration <= self.declaration);
        let unknown = || Error::meaning(name.span, format!("`{}` is not declared", self.tree.spelling(name)));
        local.or(global).map(|(_, binding)| binding.clone()).ok_or_else(unknown)
    }
}
