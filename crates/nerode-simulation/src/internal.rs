//! What the other Nerode crates need. Not part of the public interface: it may change in any release.

use std::sync::Arc;
use std::time::Instant;

use nerode_core::internal::Rows;
use nerode_core::{Budget, Error, Nfa, Phase};

use crate::pacer::{Pacer, Sliced, finish, tick};

/// The quotient of an NFA by forward simulation equivalence, with the order that is left on its states.
#[derive(Clone, Debug)]
pub struct Simulated {
    /// The quotient. No transition is pruned.
    pub nfa: Nfa,
    /// For each state, the states strictly above it, in order. Transitively closed.
    pub above: Rows<u32>,
    /// Whether `above` is the whole order. It is only a part if the whole would be too large.
    pub is_complete: bool,
}

/// Computes [`Simulated`] in one go.
pub fn simulate(nfa: &Nfa, budget: &Budget) -> Result<Simulated, Error> {
    finish(run(nfa, &mut Pacer::blocking(budget, Phase::Simulation)))
}

/// Computes [`Simulated`] in time slices.
pub struct SimulationRun(Sliced<Simulated>);

impl SimulationRun {
    /// A run that has done no work yet.
    pub fn new(nfa: Arc<Nfa>, budget: &Budget) -> Result<Self, Error> {
        let work = |mut pacer: Pacer| async move {
            pacer.meter.resume();
            run(&nfa, &mut pacer).await
        };
        Sliced::new(budget, Phase::Simulation, work).map(Self)
    }

    /// Works until the result is there, or until soon after `until`. After a result or an error the run is over.
    pub fn advance(&mut self, until: Instant) -> Result<Option<Simulated>, Error> {
        self.0.advance(until)
    }
}

async fn run(nfa: &Nfa, pacer: &mut Pacer) -> Result<Simulated, Error> {
    let nfa = crate::bisimulation::refine(nfa, pacer).await?.quotient(nfa);
    let preorder = crate::simulation::refine(&nfa, pacer).await?;
    let classes = preorder.equivalence();
    let (mut above, mut row) = (Rows::default(), Vec::new());
    for state in nfa.states() {
        let class = classes.class_of(state);
        if class.index() == above.len() {
            row.clear();
            row.extend(preorder.above(state).map(|upper| classes.class_of(upper).get()).filter(|&c| c != class.get()));
            row.sort_unstable();
            row.dedup();
            above.push_charged(&row, &mut pacer.meter)?;
            tick!(pacer, 64 + row.len());
        }
    }
    Ok(Simulated { nfa: classes.quotient(&nfa), above, is_complete: true })
}
