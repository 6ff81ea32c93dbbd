//! From formulas to minimal automata.

mod algebra;
mod atoms;
mod block;
mod goal;
mod part;
mod search;

use std::sync::{Arc, Mutex, PoisonError};

use algebra::{Algebra, Effort, Stop};
use nerode_core::support::Meter;
use nerode_core::support::place::Span;
use nerode_core::{Budget, Phase};
use nerode_symbolic::Variable;
use part::{Part, variable_at};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::logic::{Formula, Kind, ShapeId};
use crate::lower::Lowered;
use crate::{DONT_CARE, Order, deeper};

/// An automaton of more bytes is kept only if its shape stands in several places.
const SMALL_BYTES: usize = 1 << 14;
/// About what one level of the evaluation takes on the stack.
const BYTES_PER_LEVEL: usize = 1 << 11;

/// The subformula at work. Progress can be reported from any thread.
#[derive(Clone, Default)]
pub(crate) struct AtWork(Arc<Mutex<Option<Span>>>);

impl AtWork {
    pub(crate) fn get(&self) -> Option<Span> {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn replace(&self, span: Option<Span>) -> Option<Span> {
        std::mem::replace(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner), span)
    }
}

/// The position of each argument of a shape in the order of the diagrams. Equal arguments have equal ranks.
type Ranks = Box<[u32]>;

pub(crate) struct Evaluator<'a> {
    program: &'a Lowered,
    budget: Budget,
    trial_budget: Budget,
    meter: Meter,
    at_work: AtWork,
    known: FxHashMap<(ShapeId, Ranks), Part>,
    /// The shapes whose trial failed.
    heavy: FxHashSet<ShapeId>,
}

impl<'a> Evaluator<'a> {
    pub(crate) fn new(program: &'a Lowered, budget: &Budget, at_work: AtWork) -> Self {
        let (budget, (known, heavy)) = (budget.start(), Default::default());
        let (meter, trial_budget) = (Meter::new(&budget, Phase::Combine).helper(), Effort::trial_budget(&budget));
        Self { program, budget, trial_budget, meter, at_work, known, heavy }
    }

    fn algebra<'e>(&'e self, orders: &'e [Order], effort: Effort) -> Algebra<'e> {
        let budget = if effort == Effort::Trial { &self.trial_budget } else { &self.budget };
        Algebra { orders, effort, budget, meter: &self.meter, is_tidy: true }
    }

    /// The automaton of a formula, whose variables have their positions in the order of the diagrams.
    fn automaton(&mut self, formula: &Formula, position: &dyn Fn(usize) -> u32, effort: Effort) -> Result<Part, Stop> {
        let positions: Vec<_> = formula.arguments.iter().map(|argument| position(argument.index())).collect();
        let mut distinct = positions.clone();
        distinct.sort_unstable();
        distinct.dedup();
        let ranks = positions.iter().map(|position| distinct.partition_point(|other| other < position) as u32);
        let part = self.of_shape(formula.shape, ranks.collect(), effort)?;
        Ok(part.moved(&distinct, &self.meter)?.negated_if(formula.is_negated))
    }

    fn of_shape(&mut self, id: ShapeId, ranks: Ranks, effort: Effort) -> Result<Part, Stop> {
        self.meter.tick(256)?;
        let (key, shape) = ((id, ranks), &self.program.logic[id]);
        if let Some(part) = self.known.get(&key) {
            return Ok(part.clone());
        } else if effort == Effort::Trial && self.heavy.contains(&id) {
            return Err(Stop::Heavy);
        }
        self.meter.charge(BYTES_PER_LEVEL)?;
        let outer = self.at_work.replace(Some(shape.span));
        let result = deeper(|| self.by_kind(id, &key.1, effort));
        self.meter.release(BYTES_PER_LEVEL);
        match &result {
            // The place stays, for the message.
            Err(Stop::Error(_)) => return result,
            Err(Stop::Heavy) => drop(self.heavy.insert(id)),
            Ok(part) if shape.uses > 1 || part.dfa().memory_usage() <= SMALL_BYTES => {
                self.meter.charge(128 + size_of_val(&*key.1))?;
                self.known.insert(key, part.clone());
            }
            Ok(_) => {}
        }
        self.at_work.replace(outer);
        result
    }

    fn by_kind(&mut self, id: ShapeId, ranks: &[u32], effort: Effort) -> Result<Part, Stop> {
        let (shape, rank) = (&self.program.logic[id], &|argument: usize| ranks[argument]);
        let variables = || ranks.iter().map(|&rank| variable_at(rank)).collect::<Vec<_>>();
        let dfa = match &shape.kind {
            Kind::True => return Ok(Part::constant(true, &self.meter)?),
            Kind::And(_) | Kind::Exists { .. } => return self.block(id, ranks, effort),
            Kind::Call(body) => return self.automaton(body, rank, effort),
            Kind::Iff([left, right]) => {
                let (left, right) = (self.automaton(left, rank, effort)?, self.automaton(right, rank, effort)?);
                return self.algebra(&[], effort).product(&left, &right, |left, right| left == right);
            }
            Kind::Atom(atom) => atoms::automaton(*atom, &variables(), &self.budget)?,
            Kind::Prefix(body) => {
                let body = self.automaton(body, rank, effort)?.into_dfa();
                // In a minimal automaton, only the dead state begins no accepted word.
                body.clone()
                    .with_outputs(|state, output| output.accepts() || !body.is_sink(state))
                    .minimize(&self.budget)?
            }
            &Kind::Imported { id, or_rejected } => {
                let (imported, ours) = (&self.program.imports[id.0], variables());
                let ours: FxHashMap<Variable, _> =
                    imported.tracks.iter().map(|track| track.variable).zip(ours).collect();
                let holds = |_, output: nerode_symbolic::Output| {
                    if or_rejected { output != DONT_CARE } else { output.accepts() }
                };
                imported
                    .dfa
                    .clone()
                    .with_outputs(holds)
                    .minimize(&self.budget)?
                    .rename(|own| ours[&own], &self.budget)?
            }
        };
        Ok(Part::new(dfa, &self.meter)?)
    }
}
