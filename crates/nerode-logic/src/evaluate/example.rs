//! A whole formula: its automaton or its truth, and the values that show why.

use std::sync::Arc;

use nerode_plan::narrow;
use rustc_hash::FxHashMap;

use crate::algebra::{Engine, Relation, Signed, Variable};
use crate::error::{At, ErrorKind, Result};
use crate::formula::{Kind, Lowered, Node};
use crate::integer::Value;
use crate::syntax::expression::Quantifier;
use crate::tuples::{Flaws, Machine};
use crate::warning::{Warning, WarningKind};

pub(crate) struct Evaluation {
    /// Without tracks for a closed formula.
    pub(crate) machine: Arc<Machine>,
    /// The free variables, in the order of the tracks.
    pub(crate) variables: Vec<String>,
    /// Values of the outermost variables that refute a "for all" or confirm a "there exists".
    pub(crate) example: Vec<(String, Value)>,
}

pub(crate) fn evaluate(formula: &Lowered, engine: &mut Engine<'_>, warnings: &mut Vec<Warning>) -> Result<Evaluation> {
    let (root, mut inner, mut keeps_sign) = (&formula.root, &formula.root, true);
    while let Kind::Not(operand) = &inner.kind {
        (inner, keeps_sign) = (operand, !keeps_sign);
    }
    if let Kind::Quantified(quantifier, bound, body) = &inner.kind
        && root.free.is_empty()
        && *quantifier != Quantifier::InfinitelyMany
    {
        let is_existential = *quantifier == Quantifier::Exists;
        let search = Search::new(engine, bound, body, is_existential).at(inner.span)?;
        let (has_solution, mut example) = (!search.solutions.machine.is_empty(), Vec::new());
        match has_solution.then(|| search.least(engine)).transpose() {
            Ok(values) => example = values.unwrap_or_default(),
            Err(error) if matches!(error.kind(), ErrorKind::Limit(limit) if limit != nerode_core::Limit::Cancelled) => {
                let message = format!("the verdict stands, but there is no example: {}", error.message());
                warnings.push(Warning::new(WarningKind::NoExample, message, inner.span));
            }
            Err(error) => return Err(error),
        }
        let named = example.into_iter().map(|(variable, value)| (formula.name(variable).to_owned(), value));
        let machine = engine.truth((has_solution == is_existential) == keeps_sign)?.machine;
        return Ok(Evaluation {
            machine,
            variables: Vec::new(),
            example: named.filter(|(name, _)| !name.is_empty()).collect(),
        });
    }
    let relation = engine.relation(root)?;
    let mut order = relation.variables.clone();
    order.sort_by_key(|&variable| formula.name(variable));
    let machine = engine.arrange(&relation, &order)?;
    if root.is_tidy {
        machine.flaws.get_or_init(Flaws::default);
    }
    Ok(Evaluation {
        machine,
        variables: order.into_iter().map(|own| formula.name(own).to_owned()).collect(),
        example: Vec::new(),
    })
}

/// The values of a closed formula's outermost variables that decide it.
struct Search<'n> {
    bound: &'n [Variable],
    body: &'n Node,
    /// Those, and any more that the conjuncts have.
    variables: Vec<Variable>,
    /// What they satisfy, if the body is tidy.
    conjuncts: Vec<Signed>,
    /// Has the first variable, if that matters, and perhaps others.
    solutions: Relation,
}

impl<'n> Search<'n> {
    fn new(engine: &mut Engine<'_>, bound: &'n [Variable], body: &'n Node, is_positive: bool) -> Result<Self> {
        let mut variables = bound.to_vec();
        if !body.is_tidy {
            let solutions = engine.as_written((body, is_positive))?;
            return Ok(Self { bound, body, variables, conjuncts: Vec::new(), solutions });
        }
        let conjuncts = engine.conjuncts((body, is_positive), &mut variables)?;
        let narrowed = narrow(engine, &variables[1..], conjuncts.clone())?;
        Ok(Self { bound, body, variables, conjuncts, solutions: engine.conjunction(narrowed)? })
    }

    /// The least value of the first variable, then the least of the second that goes with it, and so on.
    fn least(mut self, engine: &mut Engine<'_>) -> Result<Vec<(Variable, Value)>> {
        if !self.body.is_tidy {
            return self.shortest(engine);
        }
        let (tracks, mut example) = (FxHashMap::from_iter(self.body.uses()), Vec::new());
        for (position, &variable) in self.bound.iter().enumerate() {
            let Some(system) = tracks.get(&variable).and_then(|track| track.system.as_ref()) else { continue };
            let digits = if self.solutions.has(variable) { engine.least(&self.solutions, variable)? } else { None };
            let digits = digits.unwrap_or_default();
            example.push((variable, engine.value(system, &digits)?));
            let Some(&next) = self.bound.get(position + 1) else { break };
            let fixed = Relation::new(engine.exactly(system, &digits)?, [variable]).signed(true);
            self.conjuncts.push(fixed.clone());
            self.solutions = if self.bound.iter().all(|&own| self.solutions.has(own)) {
                engine.restrict(self.solutions, &fixed)?
            } else {
                let others: Vec<_> = self.variables.iter().copied().filter(|&other| other != next).collect();
                let narrowed = narrow(engine, &others, self.conjuncts.clone())?;
                engine.conjunction(narrowed)?
            };
        }
        Ok(example)
    }

    /// Where padding matters, the values can only be read from one string.
    fn shortest(self, engine: &mut Engine<'_>) -> Result<Vec<(Variable, Value)>> {
        let machine = engine.arrange(&self.solutions, self.bound)?;
        let columns = engine.first_tuples(&machine, 1)?.pop().unwrap_or_default();
        Ok(self.bound.iter().copied().zip(engine.values(&machine.tracks, columns)?).collect())
    }
}
