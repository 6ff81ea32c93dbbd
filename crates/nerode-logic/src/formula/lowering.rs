//! Connectives, quantifiers and the tracks of variables.

use std::sync::Arc;

use nerode_core::support::Meter;
use rustc_hash::{FxHashMap, FxHashSet};

use super::node::{Kind, Node};
use crate::algebra::{Engine, Variable};
use crate::error::{At, Result, invalid, syntax, too_large};
use crate::numeration::System;
use crate::operators::Connective;
use crate::place::Span;
use crate::syntax::MAX_NESTING;
use crate::syntax::cursor::Name;
use crate::syntax::expression::{Expression, Formula, Quantifier, Shape};
use crate::tuples::{Machine, Track, Tracks, shared_order};
use crate::warning::{Warning, WarningKind};

/// Each change of connective in a chain, and each hidden variable, nests a formula more than its brackets do.
const MAX_DEPTH: usize = 2 * MAX_NESTING;

/// What the names in a formula stand for.
pub(crate) trait Vocabulary {
    fn system(&mut self, engine: &mut Engine<'_>, name: &str) -> Result<System>;
    fn predicate(&mut self, engine: &mut Engine<'_>, name: &str) -> Result<Arc<Machine>>;
    fn word(&mut self, engine: &mut Engine<'_>, name: &str) -> Result<Arc<Machine>>;
}

pub(crate) struct Lowered {
    pub(crate) root: Node,
    /// The name of each variable. Those of hidden ones are empty.
    names: Vec<String>,
}

impl Lowered {
    pub(crate) fn name(&self, variable: Variable) -> &str {
        &self.names[variable.0 as usize]
    }
}

pub(crate) fn lower(
    formula: &Formula,
    vocabulary: &mut dyn Vocabulary,
    engine: &mut Engine<'_>,
    warnings: &mut Vec<Warning>,
) -> Result<Lowered> {
    let systems = formula.systems.iter().map(|name| vocabulary.system(engine, &name.text).at(name.span));
    let systems = systems.collect::<Result<_>>()?;
    let (meter, (warned, names, meanings)) = (engine.meter(), Default::default());
    let mut lowering = Lowering { engine, meter, vocabulary, warnings, warned, systems, names, meanings };
    let root = lowering.formula(&formula.root)?;
    // A result that is too wide is refused before any work on it.
    Tracks::new(root.uses().map(|(_, track)| track.clone())).at(root.span)?;
    Ok(Lowered { root, names: lowering.names })
}

pub(super) struct Lowering<'l, 'a> {
    pub(super) engine: &'l mut Engine<'a>,
    pub(super) meter: Meter,
    pub(super) vocabulary: &'l mut dyn Vocabulary,
    warnings: &'l mut Vec<Warning>,
    warned: FxHashSet<String>,
    pub(super) systems: Vec<System>,
    names: Vec<String>,
    /// The variables of each name: the free one, and those of the enclosing quantifiers, innermost last.
    meanings: FxHashMap<String, Vec<Variable>>,
}

/// The variables of some parts of a formula, with their tracks.
#[derive(Default)]
pub(super) struct Uses {
    pub(super) tracks: Vec<(Variable, Track)>,
    /// Where each stands among the tracks, as long as none is taken out.
    positions: FxHashMap<Variable, usize>,
    /// Whether some variable is not read the same way throughout.
    pub(super) disagree: bool,
    /// Whether one is even read in two number systems.
    pub(super) mix_systems: bool,
}

impl Uses {
    pub(super) fn have_one_order(&self) -> bool {
        self.tracks.is_empty() || shared_order(self.tracks.iter().map(|(_, track)| track)).is_some()
    }
}

impl Lowering<'_, '_> {
    pub(super) fn warn(&mut self, kind: WarningKind, message: String, span: Span) {
        if self.warned.insert(message.clone()) {
            self.warnings.push(Warning::new(kind, message, span));
        }
    }

    fn declare(&mut self, name: &str) -> Variable {
        self.names.push(name.to_owned());
        Variable(self.names.len() as u32 - 1)
    }

    pub(super) fn hidden(&mut self) -> Variable {
        self.declare("")
    }

    pub(super) fn variable(&mut self, name: &str) -> Variable {
        let known = self.meanings.get(name).and_then(|meanings| meanings.last());
        known.copied().unwrap_or_else(|| self.enter(name))
    }

    /// Gives a name a new meaning.
    fn enter(&mut self, name: &str) -> Variable {
        let variable = self.declare(name);
        self.meanings.entry(name.to_owned()).or_default().push(variable);
        variable
    }

    /// The named ones among some variables, for a message.
    pub(super) fn listed(&self, variables: impl Iterator<Item = Variable>) -> Option<String> {
        let names = variables.map(|variable| &self.names[variable.0 as usize]).filter(|name| !name.is_empty());
        Some(names.map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")).filter(|list| !list.is_empty())
    }

    /// Notes more uses of variables. The first number system of each is the one that its track gets.
    pub(super) fn add_uses<'t>(
        &mut self,
        uses: &mut Uses,
        more: impl Iterator<Item = (Variable, &'t Track)>,
        span: Span,
    ) -> Result<()> {
        for (variable, track) in more {
            self.meter.tick(8)?;
            let position = *uses.positions.entry(variable).or_insert(uses.tracks.len());
            let Some((_, known)) = uses.tracks.get_mut(position) else {
                uses.tracks.push((variable, track.clone()));
                continue;
            };
            if known == track {
                continue;
            }
            let subject = self.listed([variable].into_iter()).unwrap_or_else(|| "a term here".into());
            let message = format!("{subject} is read both as {known} and as {track}");
            if known.digits() != track.digits() {
                let hint = "a formula is in msd_2 until `?name` sets another system";
                return Err(invalid(format!("{message}, which have different digits; {hint}")).at(span));
            } else if known.is_number() && track.is_number() {
                uses.mix_systems = true;
                self.warn(WarningKind::MixedSystems, format!("{message}; its digits are passed on unchanged"), span);
            }
            uses.disagree = true;
            *known = known.or(track).clone();
        }
        Ok(())
    }

    pub(super) fn node(
        kind: Kind,
        span: Span,
        free: Vec<(Variable, Track)>,
        is_tidy: bool,
        depth: usize,
    ) -> Result<Node> {
        if depth > MAX_DEPTH {
            return Err(too_large(format!("this changes its operator more than {MAX_DEPTH} times in a row")).at(span));
        }
        Ok(Node { kind, span, free, is_tidy, depth })
    }

    pub(super) fn formula(&mut self, expression: &Expression) -> Result<Node> {
        let span = expression.span;
        self.meter.tick(64)?;
        match &expression.shape {
            Shape::Comparison(sides, comparison, in_force) => self.comparison(sides, *comparison, *in_force, span),
            Shape::Call(name, arguments) => self.call(name, arguments, span),
            Shape::Not(inner) => {
                let inner = self.formula(inner)?;
                let (free, is_tidy, depth) = (inner.free.clone(), inner.is_tidy, inner.depth);
                Self::node(Kind::Not(Box::new(inner)), span, free, is_tidy, depth + 1)
            }
            Shape::Reverse(inner) => {
                let inner = self.formula(inner)?;
                let free = inner.uses().map(|(variable, track)| (variable, track.reversed())).collect();
                let (is_tidy, depth) = (inner.is_tidy, inner.depth);
                Self::node(Kind::Reverse(Box::new(inner)), span, free, is_tidy, depth + 1)
            }
            Shape::Logic(first, rest) => self.chain(first, rest),
            Shape::Quantified(quantifier, names, body) => self.quantified(*quantifier, names, body, span),
            _ => Err(syntax("expected a formula, but this is a term; compare it with something", span)),
        }
    }

    fn chain(&mut self, first: &Expression, rest: &[(Connective, Expression)]) -> Result<Node> {
        let mut node = self.formula(first)?;
        for run in rest.chunk_by(|(left, _), (right, _)| left == right && *left != Connective::Implies) {
            let mut operands = vec![node];
            for (_, operand) in run {
                operands.push(self.formula(operand)?);
            }
            node = self.join(run[0].0, operands, first.span.to(run[run.len() - 1].1.span))?;
        }
        Ok(node)
    }

    pub(super) fn join(&mut self, connective: Connective, mut operands: Vec<Node>, span: Span) -> Result<Node> {
        if operands.len() < 2 {
            let neutral = || Self::node(Kind::Truth(connective == Connective::And), span, Vec::new(), true, 0);
            return operands.pop().map_or_else(neutral, Ok);
        }
        let mut uses = Uses::default();
        for operand in &operands {
            self.add_uses(&mut uses, operand.uses(), operand.span)?;
        }
        let is_tidy = !uses.disagree && uses.have_one_order() && operands.iter().all(|operand| operand.is_tidy);
        let depth = operands.iter().map(|operand| operand.depth).max().unwrap_or(0);
        Self::node(Kind::Join(connective, operands), span, uses.tracks, is_tidy, depth + 1)
    }

    fn quantified(&mut self, quantifier: Quantifier, names: &[Name], body: &Expression, span: Span) -> Result<Node> {
        let mut seen = FxHashSet::default();
        let names: Vec<_> = names.iter().filter(|name| seen.insert(&name.text)).collect();
        let bound: Vec<_> = names.iter().map(|name| self.enter(&name.text)).collect();
        let body = self.formula(body)?;
        for name in &names {
            self.meanings.get_mut(&name.text).and_then(Vec::pop);
        }
        if body.free.is_empty() {
            return Ok(body);
        }
        let used: FxHashSet<_> = body.uses().map(|(used, _)| used).collect();
        if let Some((_, name)) = bound.iter().zip(names).find(|(variable, _)| !used.contains(variable)) {
            return Err(invalid(format!("`{}` is not free in the formula that follows", name.text)).at(name.span));
        }
        let others = self.listed(body.uses().map(|(used, _)| used).filter(|used| bound.binary_search(used).is_err()));
        if let Some(others) = others.filter(|_| quantifier == Quantifier::InfinitelyMany) {
            let message = format!("`I` gives one truth value, not a predicate, so {others} may take any value");
            self.warn(WarningKind::InfinitelyManyWithFreeVariables, message, span);
        }
        Self::bind(quantifier, bound, body, span)
    }

    pub(super) fn bind(quantifier: Quantifier, mut bound: Vec<Variable>, mut body: Node, span: Span) -> Result<Node> {
        if bound.is_empty() {
            return Ok(body);
        }
        let is_bound: FxHashSet<_> = bound.iter().copied().collect();
        let stays_free = |(variable, _): &(Variable, Track)| {
            quantifier != Quantifier::InfinitelyMany && !is_bound.contains(variable)
        };
        let free: Vec<_> = body.free.iter().filter(|own| stays_free(own)).cloned().collect();
        body = match body.kind {
            Kind::Quantified(inner, more, innermost)
                if inner == quantifier && innermost.is_tidy && !body.free.is_empty() =>
            {
                bound.extend(more);
                *innermost
            }
            _ => body,
        };
        let (is_tidy, depth) = (body.is_tidy || free.is_empty(), body.depth);
        Self::node(Kind::Quantified(quantifier, bound, Box::new(body)), span, free, is_tidy, depth + 1)
    }
}
