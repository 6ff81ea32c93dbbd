//! Whether conjuncts have a solution, by a search for one against the construction of all.

use std::sync::mpsc::channel;
use std::time::Duration;

use nerode_core::CancelToken;

use crate::algebra::{Engine, Relation, Signed, Solution, Variable};
use crate::error::Result;
use crate::rewrite::tuple_count;

/// A product that cannot have more moves than this is just built.
const SMALL: f64 = (1u64 << 22) as f64;
/// Without a second thread, the search gets all its work first only if the product can have more moves than this.
const HUGE: f64 = (1u64 << 36) as f64;
/// The steps of a part that the search takes before the construction starts, and that it takes at most.
const FIRST_WORK: usize = 1 << 13;
const MOST_WORK: usize = 1 << 27;
/// Most constructions end this soon, and should have the cores to themselves.
const HEAD_START: Duration = Duration::from_millis(5);

pub(super) enum Finding {
    /// The search's: a solution, or that there is none.
    One(Option<Solution>),
    /// The construction's: the solutions on some of the variables.
    All(Relation),
}

impl Finding {
    pub(super) fn has_solution(&self) -> bool {
        match self {
            Self::One(solution) => solution.is_some(),
            Self::All(solutions) => !solutions.machine.is_empty(),
        }
    }
}

impl Engine<'_> {
    /// The construction may drop the variables that are `unwanted`.
    pub(super) fn race(&mut self, unwanted: &[Variable], conjuncts: Vec<Signed>) -> Result<Finding> {
        let states: f64 = conjuncts.iter().map(|own| own.relation.machine.state_count() as f64).product();
        let most_moves = states * tuple_count(conjuncts.iter().flat_map(|own| own.relation.uses())) as f64;
        if most_moves <= SMALL {
            return self.narrow(unwanted, conjuncts).map(Finding::All);
        }
        let (joint, is_alone) = (self.joint(&conjuncts)?, self.budget.thread_count() == 1);
        let first_work = if is_alone && most_moves > HUGE { MOST_WORK } else { FIRST_WORK };
        if let Some(solution) = joint.probe(first_work, &self.budget) {
            return Ok(Finding::One(solution));
        } else if is_alone {
            return self.narrow(unwanted, conjuncts).map(Finding::All);
        }
        let (is_decided, whole_budget) = (CancelToken::new(), self.budget.clone());
        self.budget = whole_budget.clone().cancel_on(&is_decided);
        let (joint, is_decided, budget) = (&joint, &is_decided, self.budget.clone().without_progress());
        let finding = std::thread::scope(|scope| {
            let (is_building, has_built) = channel::<()>();
            let search = std::thread::Builder::new().spawn_scoped(scope, move || {
                _ = has_built.recv_timeout(HEAD_START);
                joint.probe(MOST_WORK, &budget).inspect(|_| is_decided.cancel())
            });
            let built = self.narrow(unwanted, conjuncts).inspect(|_| is_decided.cancel());
            drop(is_building);
            // A construction that fails, as at a limit, still waits for the search.
            let found = search.ok().and_then(|own| own.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            built.map(Finding::All).or_else(|error| found.map(Finding::One).ok_or(error))
        });
        self.budget = whole_budget;
        finding
    }
}
