//! From a formula in which no tense stands inside the other to its minimal DFA, by a race of three routes.

mod claims;
mod products;
mod progression;
mod skeleton;

use std::sync::Arc;
use std::time::{Duration, Instant};

use nerode_core::support::{Pacer, Sliced};
use nerode_core::{Budget, Error, Phase};
use nerode_search::race::{self, Clock, Race, Status, Turn};
use nerode_symbolic::SymbolicDfa;
use products::Shelf;
use progression::Progression;
use skeleton::{Part, Skeleton};

use crate::terms::{Operator, Term, Terms};

/// Steps of the progression between two looks at the clock, and before a part gets a race.
const STEPS_PER_LOOK: usize = 1 << 10;
const HEAD_START: usize = 1 << 13;

nerode_core::named_enum! {
    /// A way from a formula to its minimal DFA. All give the same automaton.
    pub enum Route {
        /// The other three take turns, until one has the answer.
        Race = "race",
        /// States are formulas: what the rest of the trace must satisfy.
        Progression = "progression",
        /// Products of the minimal DFAs of the parts that the outer connectives join.
        Products = "products",
        /// The DFA of the mirror image, which is a formula about the past, is turned round.
        Reversal = "reversal",
    }
}

/// A formula to translate. Its atoms are the numbers of variables.
#[derive(Clone)]
pub(crate) struct Task {
    pub(crate) terms: Arc<Terms>,
    pub(crate) root: Term,
    pub(crate) accepts_empty: bool,
}

impl Task {
    pub(crate) fn translate(&self, route: Route, budget: &Budget) -> Result<SymbolicDfa, Error> {
        // The favourite is seldom wrong, and a second thread would let a loser take as much memory as the winner.
        Race::new(self.entrants(route), Clock::Wall, &budget.clone().threads(1)).run()
    }

    /// The routes that apply, of those that are wanted.
    pub(crate) fn entrants(&self, wanted: Route) -> Vec<Entrant> {
        let is_at_last = |term| matches!(self.terms.operator(term), Operator::AtLast(_));
        let has_past =
            self.terms.below(self.root, |term| skeleton::is_joint(&self.terms, term)).into_iter().any(is_at_last);
        let shares: &[_] = match (skeleton::is_joint(&self.terms, self.root), has_past) {
            (true, true) => &[(Route::Products, 1.0)],
            (true, false) => &[(Route::Products, 16.0), (Route::Progression, 1.0), (Route::Reversal, 0.25)],
            (false, true) => &[(Route::Reversal, 1.0)],
            (false, false) => &[(Route::Progression, 16.0), (Route::Reversal, 1.0)],
        };
        let applies = shares.iter().any(|share| share.0 == wanted);
        let shares = shares.iter().filter(|share| !applies || share.0 == wanted);
        shares.map(|&(route, weight)| Entrant { task: self.clone(), route, weight, stage: Stage::Waiting }).collect()
    }

    async fn reverse(self, mut pacer: Pacer) -> Result<SymbolicDfa, Error> {
        let mirror = products::cascade(&self.terms, self.root, self.accepts_empty, &mut pacer).await?;
        match self.terms.operator(self.root) {
            Operator::AtLast(_) => Ok(mirror),
            _ => mirror.paced_reverse(&mut pacer).await,
        }
    }
}

pub(crate) struct Entrant {
    task: Task,
    route: Route,
    weight: f64,
    stage: Stage,
}

enum Stage {
    Waiting,
    Progressing(Box<Progression>),
    Parts(Box<Parts>),
    Paced(Sliced<SymbolicDfa>),
    Done(SymbolicDfa),
}

/// The translation of the leaves of a skeleton, one after another.
struct Parts {
    skeleton: Skeleton,
    terms: Arc<Terms>,
    shelf: Shelf,
    current: Option<(Part, Race<Entrant>)>,
}

impl Parts {
    /// Works on one leaf, and tells whether there was one.
    fn advance(&mut self, turn: &mut Turn) -> Result<bool, Error> {
        if let Some((part, race)) = &mut self.current {
            if let Some(dfa) = race.step(turn)? {
                self.skeleton.shelve(*part, dfa, &mut self.shelf)?;
                self.current = None;
            }
            return Ok(true);
        }
        let Some(part @ (root, accepts_empty)) = self.skeleton.leaves.pop() else { return Ok(false) };
        let task = Task { terms: Arc::clone(&self.terms), root, accepts_empty };
        let mut entrants = task.entrants(Route::Race);
        if entrants[0].route == Route::Progression {
            let mut progression = Box::new(Progression::new(&task, turn.budget())?);
            match progression.advance(HEAD_START) {
                Ok(true) => {
                    self.skeleton.shelve(part, progression.finish(turn.budget())?, &mut self.shelf)?;
                    return Ok(true);
                }
                Ok(false) => entrants[0].stage = Stage::Progressing(progression),
                Err(error) if error.is_local() => {}
                Err(error) => return Err(error),
            }
        }
        self.current = Some((part, Race::within(entrants, turn)));
        Ok(true)
    }
}

impl Entrant {
    fn start(&self, budget: &Budget) -> Result<Stage, Error> {
        let task = &self.task;
        Ok(match self.route {
            Route::Products => {
                let skeleton = Skeleton::new(&task.terms, (task.root, task.accepts_empty));
                let (terms, shelf) = (Arc::new(skeleton.terms.clone()), Shelf::new(budget));
                Stage::Parts(Box::new(Parts { skeleton, terms, shelf, current: None }))
            }
            Route::Reversal => Stage::Paced(Sliced::new(budget, Phase::Combine, |pacer| task.clone().reverse(pacer))?),
            _ => Stage::Progressing(Box::new(Progression::new(task, budget)?)),
        })
    }
}

impl race::Entrant for Entrant {
    type Answer = SymbolicDfa;
    /// Its weight.
    type Outlook = f64;

    fn take_turn(&mut self, turn: &mut Turn) -> Result<Status, Error> {
        loop {
            match &mut self.stage {
                Stage::Waiting => self.stage = self.start(turn.budget())?,
                Stage::Progressing(progression) => {
                    if progression.advance(STEPS_PER_LOOK)? {
                        return Ok(Status::Won);
                    }
                }
                Stage::Parts(parts) => {
                    if !parts.advance(turn)?
                        && let Stage::Parts(parts) = std::mem::replace(&mut self.stage, Stage::Waiting)
                    {
                        let join = |pacer| parts.skeleton.join(parts.shelf, pacer);
                        self.stage = Stage::Paced(Sliced::new(turn.budget(), Phase::Combine, join)?);
                    }
                }
                Stage::Paced(work) => {
                    if let Some(dfa) = work.advance(turn.until())? {
                        self.stage = Stage::Done(dfa);
                        return Ok(Status::Won);
                    }
                }
                Stage::Done(_) => return Ok(Status::Won),
            }
            if Instant::now() >= turn.until() {
                return Ok(Status::Open);
            }
        }
    }

    fn finish(self, budget: &Budget) -> Result<SymbolicDfa, Error> {
        match self.stage {
            Stage::Progressing(progression) => progression.finish(budget),
            Stage::Done(dfa) => Ok(dfa),
            _ => unreachable!("only an entrant that has worked can win"),
        }
    }

    fn stop(&mut self) {
        self.stage = Stage::Waiting;
    }

    fn outlook(&self, _: Duration) -> f64 {
        self.weight
    }

    fn weight(&weight: &f64, _: &[f64]) -> f64 {
        weight
    }
}
