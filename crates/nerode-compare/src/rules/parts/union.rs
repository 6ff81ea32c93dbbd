//! Some rules side by side, to be run together on sets of states.

use nerode_core::support::{Meter, Rows, check_state_count};
use nerode_core::{Error, LetterId, StateId, StateSet};

use super::{LetterSets, Move, Parts, SetId};
use crate::rules::report::RuleId;

/// A set of its states is a sorted list of their numbers, as the collections take it.
#[derive(Default)]
pub(crate) struct Union {
    pub(crate) rules: Vec<RuleId>,
    /// The initial states of each of those rules.
    pub(crate) initial: Rows<u32>,
    moves: Rows<Move>,
    /// The rule that each state accepts for.
    accepted: Vec<Option<RuleId>>,
    sinks: StateSet,
}

impl Union {
    pub(crate) fn push(&mut self, rule: RuleId, parts: &Parts, meter: &mut Meter) -> Result<(), Error> {
        let (part, offset) = (&parts[rule], self.state_count() as u32);
        check_state_count(u128::from(offset) + part.state_count() as u128)?;
        meter.charge(2 * (part.moves.memory_usage() + 8 * part.state_count()))?;
        meter.tick(part.state_count() + part.moves.items().len())?;
        self.rules.push(rule);
        self.initial.push(part.initial.iter().map(|state| offset + state.get()));
        for (moves, state) in part.moves.iter().zip((0..).map(StateId::new)) {
            self.moves.push(moves.iter().map(|&step| Move { target: (offset + step.target.get()).into(), ..step }));
            self.accepted.push(part.accepting.contains(state).then_some(rule));
            self.sinks.push(part.sink == Some(state));
        }
        Ok(())
    }

    pub(crate) fn state_count(&self) -> usize {
        self.moves.len()
    }

    /// Puts the successors of `set` into `next`, and returns the work that this took.
    pub(crate) fn step(&self, set: &[u32], letter: LetterId, sets: &LetterSets, next: &mut Vec<u32>) -> usize {
        next.clear();
        let mut work = 1;
        for &state in set {
            let moves = &self.moves[state as usize];
            work += moves.len();
            next.extend(moves.iter().filter(|step| sets.contains(step.letters, letter)).map(|step| step.target.get()));
        }
        if !next.is_sorted_by(|a, b| a < b) {
            next.sort_unstable();
            next.dedup();
        }
        work + next.len()
    }

    /// What the moves of these states read.
    pub(crate) fn sets_read(&self, set: &[u32]) -> impl Iterator<Item = SetId> {
        set.iter().flat_map(|&state| &self.moves[state as usize]).map(|step| step.letters)
    }

    /// The rules that these states accept for, in the order of their pushing and perhaps repeated.
    pub(crate) fn accepted(&self, set: &[u32]) -> impl Iterator<Item = RuleId> {
        set.iter().filter_map(|&state| self.accepted[state as usize])
    }

    /// One of these states that accepts whatever follows.
    pub(crate) fn sink_in(&self, set: &[u32]) -> Option<u32> {
        set.iter().copied().find(|&state| self.sinks.contains(state.into()))
    }
}
