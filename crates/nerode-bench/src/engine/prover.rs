//! Nerode's runner for scripts.

use nerode::Budget;
use nerode::logic::{Count, Outcome, Prover, Report, Script};

use crate::options::Job;
use crate::{Result, read_text};

/// Each run has a new prover, so it also derives the words and adders that it needs.
pub(super) fn run(job: &Job, budget: &Budget, verifies: bool) -> Result {
    let text = read_text(&job.input)?;
    let prove = |()| {
        let mut prover = Prover::new().budget(budget.clone()).verify(verifies);
        prover.run(Script::new("script", &text)).map(|report| score(&report)).sum::<Result<usize>>()
    };
    job.time(|| vec![()], prove, |&score| Ok(score.into()))
}

fn score(report: &Report) -> Result<usize> {
    if let Outcome::Numeration(numeration) = report.outcome().map_err(Clone::clone)? {
        return Ok(numeration.adder().map_or(0, |adder| adder.state_count()));
    }
    Ok(match report.automaton() {
        Some(automaton) => automaton.state_count(),
        None => report.count().map_or(usize::from(report.verdict() == Some(true)), Count::rank),
    })
}
