//! Choosing the searches for a comparison, and letting them take turns.
//!
//! Turns are counted in work and not in time, so the same question always gets the same witness.

use std::sync::Arc;
use std::time::Instant;

use nerode_core::internal::{Meter, OrderedNfa};
use nerode_core::{Budget, Error, LetterId, Phase};
use nerode_simulation::internal::{Simulated, SimulationRun};
use nerode_simulation::{Direction, bisimulation};

use crate::pairs::PairSearch;
use crate::problem::{Joint, Problem, Question, Relation};
use crate::search::{Order, Search, Step};
use crate::{Algorithm, Config};

/// The basic steps of one turn, which is also what a simulation does between two looks at the clock.
const TURN: usize = 1 << 15;

/// Where a search stands.
pub(crate) enum Outcome {
    Open,
    Holds,
    Fails(Vec<LetterId>),
}

/// A word that refutes the question, if there is one.
pub(crate) fn find_witness(
    question: &Question,
    config: &Config,
    budget: &Budget,
) -> Result<Option<Vec<LetterId>>, Error> {
    let meter = &mut Meter::new(budget, Phase::Compare);
    let order = if config.shortest { Order::BreadthFirst } else { Order::SmallestFirst };
    let antichains = |direction, meter: &Meter| Antichains::new(question, direction, order, meter.helper());
    let pairs = |joint: &Joint, up_to_congruence, meter: &Meter| {
        PairSearch::new(joint, up_to_congruence, meter).map(|search| Runner::Pairs(Box::new(search)))
    };
    let is_dfa = |automaton: &OrderedNfa| automaton.nfa.is_deterministic();
    let runners = match config.algorithm {
        Algorithm::Antichain => vec![antichains(Direction::Forward, meter).and_then(Antichains::after_simulation)],
        Algorithm::BackwardAntichain => {
            vec![antichains(Direction::Backward, meter).and_then(Antichains::after_simulation)]
        }
        Algorithm::Hkc => vec![pairs(&question.join(meter)?, true, meter)],
        Algorithm::HopcroftKarp => vec![pairs(&question.join(meter)?, false, meter)],
        Algorithm::Auto
            if question.relation == Relation::Equivalence && is_dfa(&question.left) && is_dfa(&question.right) =>
        {
            vec![pairs(&question.join(meter)?, false, meter)]
        }
        Algorithm::Auto => {
            match head_start(question, order, meter.helper()) {
                Ok(Outcome::Holds) => return Ok(None),
                Ok(Outcome::Fails(word)) => return Ok(Some(word)),
                Err(error) if !error.is_local() => return Err(error),
                Ok(Outcome::Open) | Err(_) => {}
            }
            let (forward, backward) = (antichains(Direction::Forward, meter), antichains(Direction::Backward, meter));
            let joint = forward.as_ref().ok().and_then(|forward| forward.joint.as_ref());
            let hkc =
                joint.filter(|joint| joint.relation == Relation::Equivalence).map(|joint| pairs(joint, true, meter));
            [forward, backward].into_iter().map(|runner| runner.map(Runner::from)).chain(hkc).collect()
        }
    };
    take_turns(runners)
}

/// The plain forward search, for about as long as preparing the others would take.
fn head_start(question: &Question, order: Order, mut meter: Meter) -> Result<Outcome, Error> {
    let (left, right) = (&question.left, &question.right);
    let (problem, is_polynomial) = match question.relation {
        Relation::Inclusion => (Problem::inclusion(Arc::clone(left), Arc::clone(right)), right.nfa.is_deterministic()),
        Relation::Equivalence => (question.join(&mut meter)?.problem(), false),
    };
    let moves = left.nfa.transition_count() + right.nfa.transition_count();
    let mut search = Search::new(&problem, order, &meter)?;
    advance(&mut search, if is_polynomial { usize::MAX } else { 4 * TURN + 32 * moves })
}

fn advance(search: &mut Search, work: usize) -> Result<Outcome, Error> {
    Ok(match search.advance(work, &mut |_, _| false)? {
        Step::Paused => Outcome::Open,
        Step::Exhausted => Outcome::Holds,
        Step::Found(pair) => Outcome::Fails(search.word(pair)),
    })
}

enum Runner {
    Antichains(Box<Antichains>),
    Pairs(Box<PairSearch>),
}

impl From<Antichains> for Runner {
    fn from(antichains: Antichains) -> Self {
        Self::Antichains(Box::new(antichains))
    }
}

fn take_turns(runners: Vec<Result<Runner, Error>>) -> Result<Option<Vec<LetterId>>, Error> {
    let mut runners = std::collections::VecDeque::from(runners);
    loop {
        let turn = runners.pop_front().expect("a runner is left").and_then(|mut runner| {
            let outcome = match &mut runner {
                Runner::Antichains(antichains) => antichains.take_turn()?,
                Runner::Pairs(search) => search.advance(TURN)?,
            };
            Ok((runner, outcome))
        });
        match turn {
            Ok((_, Outcome::Holds)) => return Ok(None),
            Ok((_, Outcome::Fails(word))) => return Ok(Some(word)),
            Ok((runner, Outcome::Open)) => runners.push_back(Ok(runner)),
            Err(error) if runners.is_empty() || !error.is_local() => return Err(error),
            Err(_) => {}
        }
    }
}

/// The antichain search in one direction. It starts anew when the simulation that runs beside it is ready.
struct Antichains {
    direction: Direction,
    order: Order,
    left: Arc<OrderedNfa>,
    /// Absent if only the right operand is simulated.
    joint: Option<Joint>,
    search: Option<Search>,
    simulation: Option<SimulationRun>,
    meter: Meter,
}

impl Antichains {
    fn new(question: &Question, direction: Direction, order: Order, mut meter: Meter) -> Result<Self, Error> {
        let reversed = (direction == Direction::Backward).then(|| question.reverse(&mut meter)).transpose()?;
        let Question { left, right, relation } = reversed.as_ref().unwrap_or(question);
        // Relating the operands to each other prunes most, but not enough to pay for a far larger left one.
        let is_lopsided = left.nfa.state_count() > 4 * right.nfa.state_count() + 10_000;
        let (joint, problem) = if is_lopsided && *relation == Relation::Inclusion {
            (None, Problem::inclusion(Arc::clone(left), Arc::clone(right)))
        } else {
            let joint = reversed.as_ref().unwrap_or(question).join(&mut meter)?;
            let classes = bisimulation(&joint.automaton.nfa, Direction::Forward, meter.budget())?;
            let quotient = OrderedNfa::plain(classes.quotient(&joint.automaton.nfa));
            let joint = joint.on_quotient(quotient, |state| classes.class_of(state));
            let problem = joint.problem();
            (Some(joint), problem)
        };
        meter.charge(problem.right.memory_usage())?;
        let simulation = Some(SimulationRun::new(Arc::new(problem.right.nfa.clone()), meter.budget())?);
        let search = Some(Search::new(&problem, order, &meter)?);
        Ok(Self { direction, order, left: Arc::clone(left), joint, search, simulation, meter })
    }

    fn after_simulation(mut self) -> Result<Runner, Error> {
        self.search = None;
        Ok(self.into())
    }

    fn take_turn(&mut self) -> Result<Outcome, Error> {
        match self.simulation.as_mut().map(|run| run.advance(Instant::now())) {
            Some(Ok(Some(simulated))) => self.restart(simulated)?,
            Some(Err(error)) if self.search.is_none() || !error.is_local() => return Err(error),
            Some(Err(_)) => self.simulation = None,
            Some(Ok(None)) | None => {}
        }
        match self.search.as_mut().map_or(Ok(Outcome::Open), |search| advance(search, TURN)) {
            Ok(Outcome::Fails(mut word)) if self.direction == Direction::Backward => {
                word.reverse();
                Ok(Outcome::Fails(word))
            }
            Err(error) if self.simulation.is_some() && error.is_local() => {
                self.search = None;
                Ok(Outcome::Open)
            }
            outcome => outcome,
        }
    }

    fn restart(&mut self, Simulated { nfa, classes, above, .. }: Simulated) -> Result<(), Error> {
        (self.simulation, self.search) = (None, None);
        let simulated = OrderedNfa::new(nfa, above);
        self.meter.charge(simulated.memory_usage())?;
        let problem = match &self.joint {
            Some(joint) => joint.on_quotient(simulated, |state| classes.class_of(state)).problem(),
            None => Problem::inclusion(Arc::clone(&self.left), Arc::new(simulated)),
        };
        self.search = Some(Search::new(&problem, self.order, &self.meter)?);
        Ok(())
    }
}
