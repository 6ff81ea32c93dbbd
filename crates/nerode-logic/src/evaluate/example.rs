//! A whole formula: its automaton or its truth, and the values that show why.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::search::Search;
use crate::algebra::{Engine, Relation, Variable};
use crate::error::{At, ErrorKind, Result};
use crate::formula::{Kind, Lowered, Node};
use crate::integer::Value;
use crate::rewrite::conjuncts;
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
        let solutions = Solutions::new(engine, bound, body, is_existential).at(inner.span)?;
        let (has_solution, mut example) = (solutions.exist(), Vec::new());
        match has_solution.then(|| solutions.least(engine, bound, body)).transpose() {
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
enum Solutions {
    Tidy(Search),
    AsWritten(Relation),
}

impl Solutions {
    fn new(engine: &mut Engine<'_>, bound: &[Variable], body: &Node, is_positive: bool) -> Result<Self> {
        match body.is_tidy {
            true => Search::new(engine, bound, &conjuncts((body, is_positive)), true).map(Self::Tidy),
            false => engine.as_written((body, is_positive)).map(Self::AsWritten),
        }
    }

    fn exist(&self) -> bool {
        match self {
            Self::Tidy(search) => search.has_solution(),
            Self::AsWritten(solutions) => !solutions.machine.is_empty(),
        }
    }

    /// The least value of the first variable, then the least of the second that goes with it, and so on.
    fn least(self, engine: &mut Engine<'_>, bound: &[Variable], body: &Node) -> Result<Vec<(Variable, Value)>> {
        match self {
            Self::Tidy(mut search) => {
                let (tracks, mut example) = (FxHashMap::from_iter(body.uses()), Vec::new());
                for &variable in bound {
                    let Some(system) = tracks.get(&variable).and_then(|track| track.system.as_ref()) else { continue };
                    let digits = search.fix_least(engine, variable, system)?;
                    example.push((variable, engine.value(system, &digits)?));
                }
                Ok(example)
            }
            // Where padding matters, the values can only be read from one string.
            Self::AsWritten(solutions) => {
                let machine = engine.arrange(&solutions, bound)?;
                let columns = engine.first_tuples(&machine, 1)?.pop().unwrap_or_default();
                Ok(bound.iter().copied().zip(engine.values(&machine.tracks, columns)?).collect())
            }
        }
    }
}
