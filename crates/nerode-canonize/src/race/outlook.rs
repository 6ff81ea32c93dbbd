//! Who deserves how much of the cores, judged by how the engines have fared.

use super::entrant::{Engine, Entrant, Task};

/// What is known about an entrant between its turns.
#[derive(Clone, Copy, Debug)]
pub(super) struct Outlook {
    pub(super) task: Task,
    pub(super) is_second_pass: bool,
    /// The subsets found, or the classes of the hypothesis.
    states: usize,
}

impl Outlook {
    pub(super) fn of(entrant: &Entrant) -> Self {
        let states = match &entrant.engine {
            Engine::Subsets(run, _) | Engine::SecondPass { run, .. } => run.found(),
            Engine::Learning(run, _) => run.classes(),
            Engine::Unstarted | Engine::Simulation(..) => 0,
        };
        let is_second_pass = matches!(entrant.engine, Engine::SecondPass { .. });
        Self { task: entrant.task, is_second_pass, states }
    }

    pub(super) fn can_use_threads(&self) -> bool {
        self.task == Task::Subsets || self.is_second_pass
    }

    /// This entrant's share of the time, relative to the others in `field`.
    pub(super) fn weight(&self, _field: &[Self]) -> f64 {
        match self.task {
            Task::Learning if self.states > 20_000 => 0.05,
            Task::Simulation => 2.0,
            _ => 1.0,
        }
    }
}
