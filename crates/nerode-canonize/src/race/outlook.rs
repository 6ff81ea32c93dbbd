//! Who deserves how much of the cores, judged by how the engines have fared.
//!
//! No weight is ever zero, so a wrong guess costs a bounded factor.

use std::time::Duration;

use super::entrant::{Engine, Entrant, Task};

/// Many inputs fall to a subset construction this quickly, whatever the signs, so until then it has a fair weight.
const GRACE: Duration = Duration::from_millis(24);
/// The weight of a learner with nothing against it.
const LEARNING: f64 = 4.0;
/// The weights of a subset construction whose end is not in sight, and of one that is about to close.
const OPEN: f64 = 0.75;
const CLOSING: f64 = 16.0;
/// Past this many classes a learner pays more for each than a subset construction pays for many subsets.
const MANY_CLASSES: f64 = 10_000.0;
/// With this many subsets per class, nearly all of a subset construction is waste.
const MANY_SUBSETS_PER_CLASS: f64 = 2000.0;

/// With more moves than this, most subsets are found long before they are expanded, even if there are few.
const MANY_MOVES: f64 = 64.0;
/// From this many subsets on, the memory of the other entrants is worth having.
const LARGE: f64 = 500_000.0;

/// What is known about an entrant between its turns.
#[derive(Clone, Copy, Debug)]
pub(super) struct Outlook {
    pub(super) task: Task,
    pub(super) reversed: bool,
    pub(super) is_second_pass: bool,
    spent: Duration,
    /// The subsets found or the classes of the hypothesis; zero before the first turn.
    states: f64,
    /// The subsets that wait for each one that is expanded. It counts for less when each has very many moves.
    backlog: f64,
    typical_size: f64,
}

impl Outlook {
    pub(super) fn of(entrant: &Entrant) -> Self {
        let (states, expanded, typical_size, moves) = match &entrant.engine {
            Engine::Subsets(run, _) => (run.found(), run.expanded(), run.typical_size(), run.typical_moves() as f64),
            Engine::SecondPass { run, .. } => (run.found(), run.expanded(), run.typical_size(), 0.0),
            Engine::Learning(run, _) => (run.classes(), 0, run.typical_size(), 0.0),
            Engine::Unstarted | Engine::Simulation(..) => (0, 0, 0, 0.0),
        };
        Self {
            task: entrant.task,
            reversed: entrant.reversed,
            is_second_pass: matches!(entrant.engine, Engine::SecondPass { .. }),
            spent: entrant.spent,
            states: states as f64,
            backlog: (states - expanded + 1) as f64 / (expanded + 1) as f64 / (moves / MANY_MOVES).max(1.0).sqrt(),
            typical_size: typical_size as f64,
        }
    }

    pub(super) fn can_use_threads(&self) -> bool {
        self.task == Task::Subsets || self.is_second_pass
    }

    /// Whether this is a subset construction that shows no sign of blowing up on an NFA with so many states.
    pub(super) fn is_tame(&self, states: usize) -> bool {
        self.task == Task::Subsets
            && self.states <= 2.0 * states as f64
            && self.typical_size <= 16.0
            && self.backlog < 2.0
    }

    /// Whether a large subset construction is closing while this entrant has next to no prospect.
    pub(super) fn is_outclassed(&self, field: &[Self]) -> bool {
        let dominates = |other: &Self| other.states > LARGE && other.weight(field) > 8.0 * self.weight(field);
        field.iter().any(|other| other.task == Task::Subsets && other.weight(field) >= CLOSING && dominates(other))
    }

    /// How far this entrant is ahead of its share of the time. The least goes next.
    pub(super) fn lead(&self, field: &[Self]) -> f64 {
        (self.spent + GRACE / 100).as_secs_f64() / self.weight(field)
    }

    /// This entrant's share of the time, relative to the others in `field`.
    pub(super) fn weight(&self, field: &[Self]) -> f64 {
        let find = |task, reversed| {
            field.iter().find(|other| (other.task, other.reversed, other.is_second_pass) == (task, reversed, false))
        };
        let started = |task, reversed| find(task, reversed).filter(|other| other.typical_size > 0.0);
        let ratio = |part: f64, whole: f64, least: f64| (part / whole).clamp(least, 1.0);
        // Small sets mark the good direction. Those of a hypothesis say so within milliseconds.
        let direction = match (started(Task::Learning, self.reversed), started(Task::Learning, !self.reversed)) {
            (Some(own), Some(other)) => ratio(other.typical_size, own.typical_size, 0.0),
            _ => 1.0,
        };
        // A hypothesis is a lower bound on the size of the DFA for its direction.
        let classes = |reversed| started(Task::Learning, reversed).map(|learner| learner.states.max(1.0));
        let smallness = |reversed| classes(reversed).map_or(1.0, |classes| ratio(MANY_CLASSES, classes, 1.0 / 16.0));
        // A second pass has a set over the reversed DFA for each state of the answer, which is hopeless if both are large.
        let reversed_smallness = match self.task {
            Task::Subsets => ratio(MANY_CLASSES, self.states.max(1.0), 1.0 / 16.0),
            _ => smallness(true),
        };
        let detour = if self.reversed { smallness(false).max(reversed_smallness) } else { 1.0 };
        let weight = match self.task {
            _ if self.is_second_pass => {
                let forward = started(Task::Subsets, false).map_or(f64::INFINITY, |forward| forward.typical_size);
                CLOSING * ratio(32.0 * forward, self.typical_size.max(1.0), 1.0 / 64.0)
            }
            Task::Learning => LEARNING * (direction * smallness(self.reversed)).powi(2).max(1.0 / 128.0) * detour,
            Task::Subsets => {
                let closing = self.backlog.powi(-2).clamp(OPEN, CLOSING);
                let subsets_per_class = classes(self.reversed).map_or(0.0, |classes| self.states / (classes + 100.0));
                let usefulness = ratio(MANY_SUBSETS_PER_CLASS, subsets_per_class, 1.0 / 16.0);
                closing * usefulness * direction.powf(0.25).max(0.5) * detour.powi(2)
            }
            // Most of what a subset construction does before its simulation is ready is thrown away.
            Task::Simulation => {
                let subsets = find(Task::Subsets, self.reversed).map_or(0.0, |run| run.weight(field));
                (2.0 * subsets.max(OPEN * detour)).min(0.75 * LEARNING) * direction.powf(0.25)
            }
        };
        // Closing is only half of the way for a backward construction.
        let (grace, fair, most) = match self.reversed && !self.is_second_pass {
            true => (GRACE / 2, LEARNING / 3.0, LEARNING),
            false => (GRACE, LEARNING * 0.75, f64::INFINITY),
        };
        if self.spent < grace && self.task == Task::Subsets { weight.clamp(fair, most) } else { weight.min(most) }
    }
}
