//! Checking one condition for every state, on several threads.

use nerode_core::support::{Meter, run_jobs};
use nerode_core::{Edge, LetterId, StateId};

use crate::bit_rows::Scratch;
use crate::defect::{CheckError, Defect};
use crate::ordered::Ordered;
use crate::sets::Coverage;

const STATES_PER_JOB: usize = 512;

/// The targets of some moves, by letter.
pub(crate) struct Targets {
    by_letter: Vec<Vec<u32>>,
    /// The letters that have a target.
    pub(crate) letters: Vec<LetterId>,
    pub(crate) count: usize,
}

impl Targets {
    pub(crate) fn collect(&mut self, edges: impl Iterator<Item = Edge>) {
        self.letters.drain(..).for_each(|letter| self.by_letter[letter.index()].clear());
        self.count = 0;
        edges.for_each(|edge| {
            let targets = &mut self.by_letter[edge.letter.index()];
            if targets.is_empty() {
                self.letters.push(edge.letter);
            }
            targets.push(edge.target.get());
            self.count += 1;
        });
    }

    pub(crate) fn on(&self, letter: LetterId) -> &[u32] {
        &self.by_letter[letter.index()]
    }
}

/// One thread's scratch space.
pub(crate) struct Worker<'a> {
    pub(crate) coverage: Coverage<'a>,
    pub(crate) targets: Targets,
    pub(crate) set: Vec<u32>,
    pub(crate) scratch: Scratch,
    pub(crate) meter: Meter,
    defect: Option<(usize, Defect)>,
}

/// Calls `check` for each state below `states`, and gives the failure of the least one.
pub(crate) fn for_each_state<'a>(
    states: usize,
    automaton: Ordered<'a>,
    meter: &Meter,
    check: impl Fn(&mut Worker<'a>, StateId) -> Result<(), CheckError> + Sync,
) -> Result<(), CheckError> {
    let mut workers = Vec::new();
    for _ in 0..meter.budget().thread_count().min(1 + states / STATES_PER_JOB) {
        let mut meter = meter.helper();
        meter.charge(automaton.nfa.memory_usage())?;
        let by_letter = meter.vec(Vec::new(), automaton.nfa.alphabet().len())?;
        let targets = Targets { by_letter, letters: Vec::new(), count: 0 };
        workers.push(Worker {
            coverage: automaton.coverage(),
            targets,
            set: Vec::new(),
            scratch: Scratch::default(),
            meter,
            defect: None,
        });
    }
    run_jobs(&mut workers, (0..states).step_by(STATES_PER_JOB), |worker, first| {
        for state in first..states.min(first + STATES_PER_JOB) {
            if worker.defect.is_some() {
                break;
            }
            match check(worker, StateId::new(state as u32)) {
                Ok(()) => {}
                Err(CheckError::Defect(defect)) => worker.defect = Some((state, defect)),
                Err(CheckError::Stopped(error)) => return Err(error),
            }
        }
        Ok(())
    })?;
    let first = workers.iter().filter_map(|worker| worker.defect).min_by_key(|&(state, _)| state);
    first.map_or(Ok(()), |(_, defect)| Err(defect.into()))
}
