//! Nerode's runner. Its options are an algorithm's name and `key=value` settings, joined by `+`.

use nerode::simulation::Direction;
use nerode::{Budget, Dfa, Nfa, canonize, compare, determinize, formats, minimize, simulation};

use super::{outputs, prover, rules};
use crate::cases::Task;
use crate::options::Job;
use crate::protocol::Answer;
use crate::{Result, exchange, read_text};

enum Work {
    Canonize(canonize::Config),
    Minimize(minimize::Config),
    Determinize(determinize::Config),
    Reduce(simulation::Config),
    Include(compare::Config),
    Simulate(simulation::Config),
    Outputs(outputs::Work),
    Rules(Budget),
    Prove { budget: Budget, verifies: bool },
    Temporal,
}

impl Work {
    fn new(task: Task, options: &str, mut budget: Budget) -> Result<Self> {
        let settings = options.split('+').filter(|option| !option.is_empty());
        let settings = settings.map(|option| option.split_once('=').unwrap_or(("algorithm", option)));
        let (threads, settings): (Vec<_>, Vec<_>) = settings.partition(|&(key, _)| key == "threads");
        // The first one wins: an engine's own setting comes before that of the whole run.
        if let Some((_, threads)) = threads.first() {
            budget = budget.threads(threads.parse()?);
        }
        let work = match task {
            Task::Canonize | Task::Regex => Self::Canonize(canonize::Config::new().budget(budget)),
            Task::Lexer | Task::CheckRules | Task::MinimizeMealy => Self::Outputs(outputs::Work::new(task, budget)),
            Task::HiddenRules | Task::Overlaps | Task::CompareRules | Task::Classify => Self::Rules(budget),
            Task::Prove => Self::Prove { budget, verifies: false },
            Task::Decide => return Err("programs are timed as whole commands, by the engine `program`".into()),
            Task::Temporal => Self::Temporal,
            Task::Minimize => Self::Minimize(minimize::Config::new().budget(budget)),
            Task::Determinize | Task::DeterminizeAndMinimize => {
                Self::Determinize(determinize::Config::new().budget(budget))
            }
            Task::Reduce => Self::Reduce(simulation::Config::new().budget(budget)),
            Task::Include => Self::Include(compare::Config::new().budget(budget)),
            Task::Simulate => Self::Simulate(simulation::Config::new().budget(budget)),
        };
        settings.into_iter().try_fold(work, |work, (key, value)| work.set(key, value))
    }

    fn set(self, key: &str, value: &str) -> Result<Self> {
        Ok(match (self, key) {
            (Self::Canonize(config), "algorithm") => Self::Canonize(config.algorithm(value.parse()?)),
            (Self::Canonize(config), "simulation") => Self::Canonize(config.simulation(value.parse()?)),
            (Self::Outputs(work), "algorithm") => Self::Outputs(work.algorithm(value)?),
            (Self::Canonize(config), "unify-ends") => Self::Canonize(config.unify_ends(value.parse()?)),
            (Self::Minimize(config), "algorithm") => Self::Minimize(config.algorithm(value.parse()?)),
            (Self::Determinize(config), "algorithm") => Self::Determinize(config.algorithm(value.parse()?)),
            (Self::Determinize(config), "quotient") => Self::Determinize(config.quotient(value.parse()?)),
            (Self::Determinize(config), "successors") => Self::Determinize(config.successors(value.parse()?)),
            (Self::Determinize(config), "store") => Self::Determinize(config.store(value.parse()?)),
            (Self::Reduce(config), "algorithm") => Self::Reduce(config.method(value.parse()?)),
            (Self::Reduce(config), "relation") => Self::Reduce(config.relation(value.parse()?)),
            (Self::Include(config), "algorithm") => Self::Include(config.algorithm(value.parse()?)),
            (Self::Simulate(config), "algorithm") => Self::Simulate(config.relation(value.parse()?)),
            (Self::Prove { budget, .. }, "verify") => Self::Prove { budget, verifies: value.parse()? },
            _ => return Err(format!("`{key}` is no option of this task").into()),
        })
    }
}

/// Fails unless `options` mean something for `task`.
pub(super) fn check_options(task: Task, options: &str) -> Result {
    Work::new(task, options, Budget::new()).map(drop)
}

/// The options that each hold Nerode to one way of doing `task`, with the same answer.
pub(super) fn fixed_options(task: Task) -> Vec<String> {
    fn names<T: ToString>(all: &[T]) -> Vec<String> {
        all.iter().map(T::to_string).filter(|name| name != "auto").collect()
    }
    match task {
        Task::Canonize | Task::Regex | Task::Lexer | Task::CheckRules => names(canonize::Algorithm::ALL),
        Task::Minimize | Task::MinimizeMealy => names(minimize::Algorithm::ALL),
        Task::HiddenRules | Task::Overlaps | Task::CompareRules | Task::Classify => Vec::new(),
        Task::Prove => names(&["verify=true"]),
        Task::Decide => Vec::new(),
        Task::Temporal => Vec::new(),
        Task::Reduce => names(simulation::Method::ALL),
        Task::Include => names(compare::Algorithm::ALL),
        Task::Simulate => names(&["simulation", "simulation-counters", "simulation-matrices"]),
        Task::DeterminizeAndMinimize => names(&["subset", "transset", "close", "subset-compress", "transset-compress"]),
        Task::Determinize => names(&["successors=indexed+store=signature", "successors=heap+store=trees"]),
    }
}

pub(super) fn run(job: &Job, options: &str, memory: usize) -> Result {
    let work = Work::new(job.task, options, Budget::new().max_memory(memory))?;
    if let (Task::Regex, Work::Canonize(config)) = (job.task, &work) {
        let patterns = read_text(&job.input)?;
        let compile = |pattern| Ok(nerode::canonize_with(formats::read_regex(pattern)?.nfa(), config)?);
        // No pattern of the suites matches every character, so there is always a dead state.
        return job.time(|| patterns.lines().collect(), compile, |dfa| Ok((dfa.state_count() + 1).into()));
    }
    match &work {
        Work::Outputs(work) => return work.run(job),
        Work::Rules(budget) => return rules::run(job, budget),
        Work::Temporal => return super::temporal::Translator::Nerode.run(job),
        Work::Prove { budget, verifies } => return prover::run(job, budget, *verifies),
        _ => {}
    }
    let inputs = exchange::read(&job.input)?;
    let each = || inputs.iter().collect::<Vec<_>>();
    let complete_size = |dfa: &Dfa| Ok(dfa.complete_state_count().into());
    match &work {
        Work::Canonize(config) => job.time(each, |nfa| Ok(nerode::canonize_with(nfa, config)?), complete_size),
        Work::Minimize(config) => {
            let dfas = inputs.into_iter().map(|nfa| Ok(Dfa::try_from(&nfa)?)).collect::<Result<Vec<_>>>()?;
            job.time(|| dfas.iter().collect(), |dfa| Ok(nerode::minimize_with(dfa, config)?), complete_size)
        }
        Work::Determinize(config) if job.task == Task::DeterminizeAndMinimize => {
            let both = |nfa| {
                let dfa = nerode::determinize_with(nfa, config)?;
                Ok(Answer { size: Some(dfa.state_count() as u64), ..complete_size(&nerode::minimize(&dfa)?)? })
            };
            job.time(each, both, |&answer| Ok(answer))
        }
        Work::Determinize(config) => {
            job.time(each, |nfa| Ok(nerode::determinize_with(nfa, config)?), |dfa| Ok(dfa.state_count().into()))
        }
        Work::Reduce(config) => {
            let answer = |nfa: &Nfa| {
                Ok(Answer { size: Some(nfa.state_count() as u64), ..complete_size(&nerode::canonize(nfa)?)? })
            };
            job.time(each, |nfa| Ok(nerode::reduce_with(nfa, config)?), answer)
        }
        Work::Include(config) => job.time(
            || inputs.as_chunks().0.iter().collect(),
            |[left, right]: &[Nfa; 2]| Ok(compare::inclusion_with(left, right, config)?),
            |verdict| Ok(usize::from(verdict.holds()).into()),
        ),
        Work::Outputs(..) | Work::Rules(_) | Work::Temporal | Work::Prove { .. } => {
            unreachable!("it has a runner of its own")
        }
        Work::Simulate(config) => job.time(
            each,
            |nfa| Ok(simulation::preorder(nfa, Direction::Forward, config)?),
            |preorder| Ok(Answer { value: preorder.pair_count(), size: None }),
        ),
    }
}
