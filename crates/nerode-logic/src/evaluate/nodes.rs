//! Connectives and quantifiers.

use std::time::Instant;

use super::guards::Guarded;
use super::search::Search;
use crate::algebra::{Engine, Relation, Signed, Variable};
use crate::error::{At, Result};
use crate::formula::{Kind, Node};
use crate::operators::Connective;
use crate::rewrite::{Block, Part, branches, conjuncts, distributed, universal};
use crate::syntax::expression::Quantifier;
use crate::syntax::script::Verbosity;

impl Engine<'_> {
    /// The automaton of any formula, with a track for each free variable.
    pub(super) fn relation(&mut self, node: &Node) -> Result<Relation> {
        let signed = self.signed((node, true))?;
        self.resolve(signed).and_then(|relation| self.widen(relation, node.uses())).at(node.span)
    }

    /// The automaton of a formula or of its negation. That of a tidy one may lack variables that do not matter.
    pub(super) fn signed(&mut self, (node, is_positive): Part<'_>) -> Result<Signed> {
        let own = self.traced(node, |engine| match &node.kind {
            // The opposite comparison is as cheap, and then no complement is needed.
            Kind::Linear(system, sum, comparison) if !is_positive => {
                Ok(engine.linear(system, sum.clone(), comparison.negated())?.or_negated(false))
            }
            _ => engine.by_kind(node),
        })?;
        Ok(own.or_negated(is_positive))
    }

    /// Does the work on a formula, which progress, errors and a step then name.
    pub(super) fn traced(&mut self, node: &Node, work: impl FnOnce(&mut Self) -> Result<Signed>) -> Result<Signed> {
        let (started, outer) = (Instant::now(), self.trace.turn_to(node.span));
        let own = self.meter().check().map_err(Into::into).and_then(|()| work(self)).at(node.span)?;
        // What one written comparison was broken into gets no lines of its own.
        if outer != node.span {
            let name = self.trace.next_subject(node.span);
            let subject = || match name(&self.trace) {
                text if own.is_positive => text,
                text => format!("~({text})"),
            };
            self.trace.step(Verbosity::Steps, subject, own.relation.machine.state_count(), started);
        }
        self.trace.turn_to(outer);
        Ok(own)
    }

    fn by_kind(&mut self, node: &Node) -> Result<Signed> {
        let relation = match &node.kind {
            Kind::Truth(holds) => self.truth(*holds)?,
            Kind::Linear(system, sum, comparison) => return self.linear(system, sum.clone(), *comparison),
            Kind::Outputs(sides, comparison) => self.compare_outputs(sides, *comparison, node.is_tidy)?,
            Kind::Call(application) => self.call(application)?,
            Kind::Not(inner) if node.is_tidy => return self.signed((inner, false)),
            Kind::Not(inner) => return Ok(self.relation(inner)?.signed(false)),
            Kind::Reverse(inner) => {
                let inner = self.relation(inner)?;
                inner.with_machine(self.reverse(&inner.machine)?)
            }
            Kind::Join(connective @ (Connective::And | Connective::Or | Connective::Implies), _) if node.is_tidy => {
                let is_positive = *connective == Connective::And;
                let conjuncts = self.conjuncts(conjuncts((node, is_positive)), &mut Vec::new())?;
                return Ok(self.conjoin(conjuncts)?.or_negated(is_positive));
            }
            Kind::Join(connective, operands) => {
                operands[1..].iter().try_fold(self.relation(&operands[0])?, |left, right| {
                    let right = self.relation(right)?;
                    self.connect(&left, *connective, &right)
                })?
            }
            Kind::Quantified(Quantifier::InfinitelyMany, bound, body) => {
                let body = self.relation(body)?;
                let holds = self.is_infinite_in(&body, bound)?;
                self.truth(holds)?
            }
            Kind::Quantified(quantifier, bound, body) => {
                let is_positive = *quantifier == Quantifier::Exists;
                return Ok(self.exists(bound, (body, is_positive), node.free.is_empty())?.or_negated(is_positive));
            }
        };
        Ok(relation.signed(true))
    }

    /// The automata of tidy conjuncts. One that is never true spares the work on the rest.
    ///
    /// They may have more variables, which are added to those that a "there exists" before them has `bound`.
    fn conjuncts(&mut self, parts: Vec<Part<'_>>, bound: &mut Vec<Variable>) -> Result<Vec<Signed>> {
        let mut found = Vec::new();
        for conjunct in parts {
            if let Some(guarded) = Guarded::find(conjunct, bound) {
                bound.push(guarded.variable);
                found.extend(self.split_guard(guarded)?);
                continue;
            }
            // The branches of a "for all" are conjuncts like any other, and may be joined in any order.
            if let Some((inner, counterexample)) = universal(conjunct)
                && let Some(branches) = distributed(inner, counterexample)
            {
                found.extend(self.failures(inner, branches).at(conjunct.0.span)?);
                continue;
            }
            let conjunct = self.signed(conjunct)?;
            if conjunct.is_positive && conjunct.relation.machine.is_empty() {
                return Ok(vec![conjunct]);
            }
            found.push(conjunct);
        }
        Ok(found)
    }

    /// The variables and the automata of a "there exists", once it is rewritten. The first `kept` keep their solutions.
    pub(super) fn block(
        &mut self,
        bound: &[Variable],
        kept: usize,
        parts: &[Part<'_>],
    ) -> Result<(Vec<Variable>, Vec<Signed>)> {
        let Block { mut bound, parts, .. } = Block::new(bound, kept, parts, &mut self.fresh);
        let conjuncts =
            self.conjuncts(parts.iter().map(|(node, is_positive)| (&**node, *is_positive)).collect(), &mut bound)?;
        Ok((bound, conjuncts))
    }

    /// For each conjunction, that no values of `bound` satisfy it.
    fn failures(&mut self, bound: &[Variable], branches: Vec<Vec<Part<'_>>>) -> Result<Vec<Signed>> {
        let mut failures = Vec::new();
        for branch in branches {
            let (bound, conjuncts) = self.block(bound, 0, &branch)?;
            let rest = self.eliminate(&bound, conjuncts)?;
            failures.push(self.conjoin(rest)?.or_negated(false));
        }
        Ok(failures)
    }

    /// The automaton of any formula or of its complement, with a track for each free variable.
    pub(super) fn as_written(&mut self, (node, is_positive): Part<'_>) -> Result<Relation> {
        let relation = self.relation(node)?;
        self.resolve(relation.signed(is_positive))
    }

    fn exists(&mut self, bound: &[Variable], (body, is_positive): Part<'_>, is_closed: bool) -> Result<Signed> {
        if !body.is_tidy {
            let body = self.as_written((body, is_positive))?;
            return Ok(self.project(&body, bound)?.signed(true));
        }
        let branches = branches(bound, (body, is_positive));
        if !is_closed {
            let failures = self.failures(bound, branches)?;
            return Ok(self.conjoin(failures)?.or_negated(false));
        }
        for branch in branches {
            if Search::new(self, bound, &branch, false)?.has_solution() {
                return Ok(self.truth(true)?.signed(true));
            }
        }
        Ok(self.truth(false)?.signed(true))
    }
}
