//! Deciding a closed "there exists" with a tidy body, and finding its least witness.

use super::race::Finding;
use crate::algebra::{Engine, Relation, Signed, Variable};
use crate::error::{ErrorKind, Result};
use crate::numeration::System;
use crate::rewrite::{Part, with_constants_named};

/// After this many ever smaller witnesses, all are built.
const MAX_DESCENTS: usize = 8;

pub(super) struct Search {
    variables: Vec<Variable>,
    conjuncts: Vec<Signed>,
    /// If it is a relation, it has the variable whose value is asked for next, if that matters.
    finding: Finding,
}

impl Search {
    /// With `wants_values`, the solutions for the `bound` variables can be asked for, in their order.
    pub(super) fn new(
        engine: &mut Engine<'_>,
        bound: &[Variable],
        parts: &[Part<'_>],
        wants_values: bool,
    ) -> Result<Self> {
        let kept = if wants_values { bound.len() } else { 0 };
        if let Some((nodes, equations)) = with_constants_named(parts, &mut engine.fresh) {
            let bound = Vec::from_iter(bound.iter().copied().chain(equations.iter().map(|&(variable, _)| variable)));
            let signed = nodes.iter().zip(parts).map(|(node, &(_, is_positive))| (node, is_positive));
            let parts = Vec::from_iter(signed.chain(equations.iter().map(|(_, equation)| (equation, true))));
            match Self::as_given(engine, &bound, kept, &parts) {
                // The new tracks were too many.
                Err(error) if error.kind() == ErrorKind::TooLarge => {}
                search => return search,
            }
        }
        Self::as_given(engine, bound, kept, parts)
    }

    fn as_given(engine: &mut Engine<'_>, bound: &[Variable], kept: usize, parts: &[Part<'_>]) -> Result<Self> {
        let (variables, conjuncts) = engine.block(bound, kept, parts)?;
        let finding = engine.race(&variables[kept.min(1)..], conjuncts.clone())?;
        Ok(Self { variables, conjuncts, finding })
    }

    pub(super) fn has_solution(&self) -> bool {
        self.finding.has_solution()
    }

    /// The digits of the least value that the variable takes, which it keeps from then on.
    pub(super) fn fix_least(
        &mut self,
        engine: &mut Engine<'_>,
        variable: Variable,
        system: &System,
    ) -> Result<Vec<i32>> {
        let others: Vec<_> = self.variables.iter().copied().filter(|&other| other != variable).collect();
        let matters = self.conjuncts.iter().any(|own| own.relation.has(variable));
        if matches!(&self.finding, Finding::All(solutions) if matters && !solutions.has(variable)) {
            self.finding = engine.race(&others, self.conjuncts.clone())?;
        }
        let mut descents = 0..MAX_DESCENTS;
        let digits = loop {
            let digits = match &self.finding {
                Finding::All(solutions) if solutions.has(variable) => break engine.least(solutions, variable)?,
                Finding::One(Some(solution)) => solution.get(&variable).filter(|digits| !digits.is_empty()).cloned(),
                _ => None,
            };
            let Some(digits) = digits else { break None };
            let mut smaller = self.conjuncts.clone();
            smaller.push(Relation::new(engine.before(system, &digits)?, [variable]).signed(true));
            let finding = match descents.next() {
                Some(_) => engine.race(&others, smaller)?,
                None => Finding::All(engine.narrow(&others, smaller)?),
            };
            if !finding.has_solution() {
                break Some(digits);
            }
            self.finding = finding;
        };
        let digits = digits.unwrap_or_default();
        let fixed = Relation::new(engine.exactly(system, &digits)?, [variable]).signed(true);
        if let Finding::All(solutions) = &mut self.finding
            && solutions.has(variable)
        {
            *solutions = engine.restrict(solutions.clone(), &fixed)?;
        }
        self.conjuncts.push(fixed);
        Ok(digits)
    }
}
