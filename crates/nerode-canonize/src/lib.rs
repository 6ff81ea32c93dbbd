#![doc = include_str!("../README.md")]

mod config;
mod learn;
mod race;
mod report;
mod side;
mod verify;

pub use config::{Algorithm, Config, UseSimulation};
use nerode_core::{Budget, Dfa, Error, Nfa};
use nerode_determinize::internal::Prepared;
use race::{Task, race};
pub use report::Report;
use side::Side;
pub use verify::{Flaw, verify};

/// The minimal DFA of `nfa`, in [canonical form](Dfa#the-canonical-form). The algorithm is chosen as the work goes.
///
/// # Errors
/// If the work outgrows 32-bit state numbers or the memory. [`canonize_with`] takes limits.
pub fn canonize(nfa: &Nfa) -> Result<Dfa, Error> {
    canonize_with(nfa, &Config::new())
}

/// Like [`canonize`], with a choice of algorithm and limits.
///
/// # Errors
/// If the budget runs out.
pub fn canonize_with(nfa: &Nfa, config: &Config) -> Result<Dfa, Error> {
    canonize_with_report(nfa, config).map(|(dfa, _)| dfa)
}

/// Like [`canonize_with`], and tells how the result was reached.
///
/// # Errors
/// If the budget runs out.
pub fn canonize_with_report(nfa: &Nfa, config: &Config) -> Result<(Dfa, Report), Error> {
    let budget = &config.budget.start();
    let Prepared { nfa, letters } = Prepared::new(nfa, budget)?;
    let (dfa, report) = canonize_prepared(nfa, config, budget)?;
    Ok((letters.expand(dfa, budget)?, report))
}

fn canonize_prepared(nfa: Nfa, config: &Config, budget: &Budget) -> Result<(Dfa, Report), Error> {
    const FORWARD: bool = false;
    const BACKWARD: bool = true;
    let forward = Side::forward(nfa, budget)?;
    let mut tasks = match config.algorithm {
        Algorithm::Auto => vec![
            (Task::Subsets, FORWARD),
            (Task::Subsets, BACKWARD),
            (Task::Learning, FORWARD),
            (Task::Learning, BACKWARD),
            (Task::Simulation, FORWARD),
            (Task::Simulation, BACKWARD),
        ],
        Algorithm::Subset | Algorithm::Otf => vec![(Task::Subsets, FORWARD), (Task::Simulation, FORWARD)],
        Algorithm::Brzozowski | Algorithm::BrzozowskiOtf => {
            vec![(Task::Subsets, BACKWARD), (Task::Simulation, BACKWARD)]
        }
        Algorithm::Learn => vec![(Task::Learning, learn::knob("BACK", 0) > 0)],
    };
    if config.simulation != UseSimulation::Auto {
        tasks.retain(|&(task, _)| task != Task::Simulation);
    }
    race(forward, &tasks, config.simulation == UseSimulation::On, budget)
}
