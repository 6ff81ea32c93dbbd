//! The race between the subset construction on diagrams and the engines for listed letters.

use std::time::{Duration, Instant};

use nerode_canonize::Canonization;
use nerode_core::support::Meter;
use nerode_core::{Budget, Dfa, Error, Nfa};
use nerode_search::race::{self, Clock, Race, Status, Turn};

use super::classes::{Classes, Lowering};
use super::subsets::Subsets;
use crate::{SymbolicDfa, SymbolicNfa};

/// Pieces of work between two looks at the clock.
const PIECES_PER_LOOK: u32 = 16;

enum Entrant<'a> {
    Diagrams(&'a SymbolicNfa, Option<Box<Subsets<'a>>>),
    Listed(&'a SymbolicNfa, Stage<'a>),
}

enum Stage<'a> {
    Waiting,
    Lowering(Box<Lowering<'a>>),
    Racing(Box<Racing>),
}

struct Racing {
    nfa: Nfa,
    classes: Classes,
    engines: Canonization,
    minimal: Option<Dfa>,
    _memory: Meter,
}

/// The minimal DFA. The subset construction goes on from where `started` is.
pub(super) fn run<'a>(
    nfa: &'a SymbolicNfa,
    started: Option<Subsets<'a>>,
    budget: &Budget,
) -> Result<SymbolicDfa, Error> {
    let diagrams = Entrant::Diagrams(nfa, started.map(Box::new));
    Race::new([Entrant::Listed(nfa, Stage::Waiting), diagrams], Clock::Wall, budget).run()
}

fn is_over(until: Instant) -> impl FnMut() -> bool {
    let mut pieces = 0u32;
    move || {
        pieces = pieces.wrapping_add(1);
        pieces.is_multiple_of(PIECES_PER_LOOK) && Instant::now() >= until
    }
}

impl race::Entrant for Entrant<'_> {
    type Answer = SymbolicDfa;
    /// Whether it has a race of engines within.
    type Outlook = bool;

    fn take_turn(&mut self, turn: &mut Turn) -> Result<Status, Error> {
        let mut is_over = is_over(turn.until());
        let is_done = match self {
            Self::Diagrams(nfa, subsets) => match subsets {
                Some(subsets) => subsets.advance(|_| is_over())?,
                None => subsets.insert(Box::new(Subsets::new(nfa, turn.budget())?)).advance(|_| is_over())?,
            },
            Self::Listed(_, Stage::Racing(racing)) => {
                while racing.minimal.is_none() && Instant::now() < turn.until() {
                    racing.minimal = racing.engines.step(&racing.nfa, turn)?;
                }
                racing.minimal.is_some()
            }
            Self::Listed(nfa, stage) => {
                let mut lowering = match std::mem::replace(stage, Stage::Waiting) {
                    Stage::Lowering(lowering) => lowering,
                    _ => Box::new(Lowering::new(nfa, turn.budget())?),
                };
                *stage = if lowering.advance(is_over)? {
                    let ((nfa, classes, _memory), engines) = (lowering.finish()?, Canonization::new());
                    Stage::Racing(Box::new(Racing { nfa, classes, engines, minimal: None, _memory }))
                } else {
                    Stage::Lowering(lowering)
                };
                false
            }
        };
        Ok(if is_done { Status::Won } else { Status::Open })
    }

    fn finish(self, budget: &Budget) -> Result<SymbolicDfa, Error> {
        match self {
            Self::Diagrams(_, Some(subsets)) => subsets.finish(budget),
            Self::Listed(_, Stage::Racing(racing)) => {
                let Racing { classes, minimal, .. } = *{ racing };
                classes.raise(&minimal.expect("the engines have finished"), budget)
            }
            _ => unreachable!("only an entrant that has worked can win"),
        }
    }

    fn stop(&mut self) {
        match self {
            Self::Diagrams(_, subsets) => *subsets = None,
            Self::Listed(_, stage) => *stage = Stage::Waiting,
        }
    }

    fn outlook(&self, _: Duration) -> bool {
        matches!(self, Self::Listed(_, Stage::Racing(_)))
    }

    fn weight(&has_engines: &bool, _: &[bool]) -> f64 {
        if has_engines { 4.0 } else { 1.0 }
    }

    fn can_use_threads(&has_engines: &bool) -> bool {
        has_engines
    }
}
