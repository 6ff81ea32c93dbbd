//! A formula, and what can be asked of it.

use nerode_core::{Budget, Error};
use nerode_letters::{FormatError, Warning};
use nerode_symbolic::{Assignment, SymbolicDfa, Variable};
use rustc_hash::FxHashMap;

use crate::problem::Problem;
use crate::terms::{Operator, Term, Terms};
use crate::{Dialect, Monitor, Route, Trace, evaluate, syntax};

/// How to read a formula.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub(crate) dialect: Option<Dialect>,
    pub(crate) admits_empty: bool,
}

impl Options {
    /// The dialect is recognised from the text, and a trace is not empty.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads this dialect, and refuses the operators of others.
    #[must_use]
    pub fn dialect(self, dialect: impl Into<Option<Dialect>>) -> Self {
        Self { dialect: dialect.into(), ..self }
    }

    /// Admits the empty trace, as LTLf2DFA does. Atoms and the strong operators are false on it, so `G a` and `!a` hold.
    #[must_use]
    pub fn empty_trace(self, admits_empty: bool) -> Self {
        Self { admits_empty, ..self }
    }
}

/// A temporal formula on finite traces. Methods that take a budget fail if it runs out.
///
/// It is judged at the first position of a trace, unless all its temporal operators are about the past: then at the last.
#[derive(Clone, Debug)]
pub struct Formula {
    pub(crate) terms: Terms,
    pub(crate) root: Term,
    pub(crate) atoms: Vec<String>,
    pub(crate) accepts_empty: bool,
    pub(crate) warnings: Vec<Warning>,
}

impl Formula {
    /// Reads a formula in the dialect that it shows. Where it has two meanings, it gets the textbook's and a
    /// [warning](Self::warnings).
    ///
    /// # Errors
    /// If the text is no formula, or is nested deeper than [`MAX_NESTING`](crate::MAX_NESTING). The error has a column
    /// and a [caret](FormatError::caret).
    pub fn parse(text: &str) -> Result<Self, FormatError> {
        Self::parse_with(text, Options::new())
    }

    /// Like [`parse`](Self::parse), with options.
    ///
    /// # Errors
    /// Also if an operator is not in the dialect.
    pub fn parse_with(text: &str, options: Options) -> Result<Self, FormatError> {
        syntax::parse(text, options).map_err(|error| error.locate(text).with_caret(text))
    }

    /// The atoms, in the order in which the text first has them.
    pub fn atoms(&self) -> &[String] {
        &self.atoms
    }

    /// Where the text could have been read in another way.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Whether a trace satisfies it, which needs no automaton. Atoms that it lacks are ignored.
    pub fn holds_on(&self, trace: &Trace, budget: &Budget) -> Result<bool, Error> {
        evaluate::holds(self, trace, budget)
    }

    /// The minimal DFA, and the variable of each of the [atoms](Self::atoms).
    pub fn to_dfa(&self, budget: &Budget) -> Result<(SymbolicDfa, Vec<Variable>), Error> {
        self.to_dfa_by(Route::Race, budget)
    }

    /// Like [`to_dfa`](Self::to_dfa), by one route if that applies to the formula.
    pub fn to_dfa_by(&self, route: Route, budget: &Budget) -> Result<(SymbolicDfa, Vec<Variable>), Error> {
        let problem = Problem::new(self);
        Ok((problem.translate(route, budget)?, problem.variables))
    }

    /// A monitor that has read nothing yet.
    pub fn monitor(&self, budget: &Budget) -> Result<Monitor, Error> {
        let (dfa, variables) = self.to_dfa(budget)?;
        Ok(Monitor::with_variables(dfa, self.atoms.iter().cloned().zip(variables).collect()))
    }

    /// A shortest trace that satisfies it, from which no atom can be left out. The search stops there, without the DFA.
    pub fn shortest_trace(&self, budget: &Budget) -> Result<Option<Trace>, Error> {
        let problem = Problem::new(self);
        let names: FxHashMap<_, _> = problem.variables.iter().zip(&self.atoms).collect();
        let set = |letter: &Assignment| Vec::from_iter(letter.ones().iter().map(|variable| names[variable]));
        Ok(problem.shortest_trace(budget)?.map(|word| word.iter().map(set).collect()))
    }

    /// The formula of the traces that satisfy both. Each keeps the position at which it is judged.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        self.combine(other, self.accepts_empty && other.accepts_empty, |terms, pair| terms.and(&pair))
    }

    /// The formula of the traces that satisfy either.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        self.combine(other, self.accepts_empty || other.accepts_empty, |terms, [own, other]| {
            !terms.and(&[!own, !other])
        })
    }

    /// The formula of the traces that satisfy only this one. It has no trace if this one implies the other.
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        self.combine(other, self.accepts_empty && !other.accepts_empty, |terms, [own, other]| terms.and(&[own, !other]))
    }

    /// The formula of the traces that satisfy just one of the two. It has no trace if they are equivalent.
    #[must_use]
    pub fn symmetric_difference(&self, other: &Self) -> Self {
        self.combine(other, self.accepts_empty != other.accepts_empty, Terms::xor)
    }

    fn combine(&self, other: &Self, accepts_empty: bool, join: impl Fn(&mut Terms, [Term; 2]) -> Term) -> Self {
        let (mut terms, mut atoms) = (self.terms.clone(), self.atoms.clone());
        let known: FxHashMap<_, u32> = self.atoms.iter().zip(0..).collect();
        let number = |name: &String| {
            known.get(name).copied().unwrap_or_else(|| {
                atoms.push(name.clone());
                atoms.len() as u32 - 1
            })
        };
        let numbers: Vec<_> = other.atoms.iter().map(number).collect();
        let imported = terms.import(&other.terms, other.root, |operator| match *operator {
            Operator::Atom(atom) => Some(Operator::Atom(numbers[atom as usize])),
            _ => None,
        });
        let root = join(&mut terms, [self.root, imported]);
        Self { terms, root, atoms, accepts_empty, warnings: [&self.warnings[..], &other.warnings].concat() }
    }
}
