#![doc = include_str!("../README.md")]

mod certified;
mod config;
mod everyday;
mod learn;
mod origin;
pub mod otf;
mod outputs;
mod race;
mod report;
mod residual;
mod shortcuts;
mod side;
mod subsets;
mod tiny;
mod verify;

pub use certified::{Certified, canonize_certified, canonize_verified};
pub use config::{Algorithm, Config, UseSimulation};
pub use nerode_check::{Certificate, CheckError, Defect};
pub use nerode_core::{Budget, Dfa, Error, LabelledNfa, Labels, Moore, Nfa, StateId};
use nerode_determinize::Prepared;
pub use nerode_search::race::Turn;
pub use outputs::{all_matches, first_match, reverse_moore};
pub use race::Canonization;
pub use report::Report;
use side::{Evidence, Side};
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
    let takes_shortcuts = config.algorithm == Algorithm::Auto && config.simulation != UseSimulation::On;
    if takes_shortcuts && let Some(result) = shortcuts::without_race(nfa, budget)? {
        return Ok(result);
    }
    let had_epsilon_moves = nfa.epsilon_count() > 0;
    let Prepared { nfa, letters } = Prepared::new(nfa, budget)?;
    if takes_shortcuts {
        let tame = if had_epsilon_moves { everyday::if_tame(&nfa, budget)? } else { None };
        if let Some((dfa, report)) = tame {
            return Ok((letters.expand(dfa, budget)?, report));
        } else if everyday::is_backward_deterministic(&nfa) {
            let (dfa, report) = everyday::minimal_subsets(nfa, budget)?;
            return Ok((letters.expand(dfa, budget)?, report));
        }
    }
    let nfa = if config.unify_ends { nerode_simulation::unify_ends(&nfa, budget)? } else { nfa };
    let forward = Side::forward(nfa, Evidence::None, budget)?;
    let found = match config.algorithm {
        Algorithm::Otf | Algorithm::BrzozowskiOtf => otf::run(forward, config, budget),
        algorithm => race::run(forward, algorithm, config.simulation, budget),
    }?;
    Ok((letters.expand(found.dfa, budget)?, found.report))
}
