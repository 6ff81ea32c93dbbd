//! Running work under limits, with the interpreter released and Ctrl-C heard.
//!
//! Python hears a signal only when its main thread asks. So work goes to a thread of its own while the caller watches.
//! Starting a thread takes longer than most small jobs, so those first get a short trial on the caller's thread.

use std::panic::resume_unwind;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use nerode::{Budget, CancelToken, Limit};
use nerode_core::support::memory::{resident_bytes, return_free_pages};
use pyo3::prelude::*;

use crate::failure::{Failure, Kind, Result};

/// The largest input that gets a trial, in states and moves or bytes of text.
const TRIAL_SIZE: usize = 20_000;
const TRIAL_TIME: Duration = Duration::from_millis(2);
const TRIAL_MEMORY: usize = 32 << 20;
const WATCH_INTERVAL: Duration = Duration::from_millis(20);
/// How long work that should have stopped is waited for. After that it is left to end by itself.
const PATIENCE: Duration = Duration::from_millis(500);
/// That of a program's main thread, for which the limits on nesting are set.
const STACK_BYTES: usize = 8 << 20;

/// The limits of one call.
#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct Limits(Budget);

/// A number, or a text such as `4G`.
#[derive(FromPyObject)]
enum Amount {
    Number(f64),
    Text(String),
}

impl Amount {
    fn parse<T>(&self, name: &str, parser: fn(&str) -> Result<T, String>) -> Result<T> {
        let text = match self {
            Self::Number(number) => number.to_string(),
            Self::Text(text) => text.clone(),
        };
        parser(&text).map_err(|reason| Kind::InvalidArgument.saying(format!("invalid {name} `{text}`: {reason}")))
    }
}

#[pymethods]
impl Limits {
    #[new]
    #[pyo3(signature = (*, timeout=None, max_memory=None, max_states=None, threads=None))]
    fn new(
        timeout: Option<Amount>,
        max_memory: Option<Amount>,
        max_states: Option<Amount>,
        threads: Option<Amount>,
    ) -> Result<Self> {
        use nerode_frontend::values::{bytes, count, duration};
        let mut budget = Budget::new();
        if let Some(time) = timeout {
            budget = budget.timeout(time.parse("timeout", duration)?);
        }
        if let Some(size) = max_memory {
            budget = budget.max_memory(size.parse("max_memory", bytes)?);
        }
        if let Some(states) = max_states {
            budget = budget.max_states(states.parse("max_states", count)?);
        }
        if let Some(threads) = threads {
            budget = budget.threads(threads.parse("threads", count)?.min(4096));
        }
        Ok(Self(budget))
    }
}

impl Limits {
    /// Runs work that may be done twice, on an input of this size.
    pub(crate) fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        size: usize,
        work: impl Fn(Budget) -> Result<T> + Send + Sync + 'static,
    ) -> Result<T> {
        if size <= TRIAL_SIZE {
            let time = self.0.time_limit().map_or(TRIAL_TIME, |time| time.min(TRIAL_TIME));
            let memory = self.0.memory_limit().map_or(TRIAL_MEMORY, |bytes| bytes.min(TRIAL_MEMORY));
            match py.detach(|| work(self.0.clone().timeout(time).max_memory(memory).start())) {
                Err(failure) if failure.limit().is_some() => {}
                result => return result,
            }
        }
        self.run_once(py, work)
    }

    /// Runs work without a trial.
    pub(crate) fn run_once<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(Budget) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (sender, receiver) = mpsc::channel();
        self.watch(py, Box::new(move |budget| drop(sender.send(work(budget)))))?;
        let result = receiver.try_recv().expect("work that ended has sent its result");
        if result.as_ref().is_err_and(|failure| failure.limit().is_some()) {
            return_free_pages();
        }
        result
    }

    /// Not generic, so that it is compiled once.
    fn watch(&self, py: Python<'_>, work: Box<dyn FnOnce(Budget) + Send>) -> Result<()> {
        let (token, started) = (CancelToken::new(), Instant::now());
        let budget = self.with_memory_limits().cancel_on(&token).start();
        let (is_working, mut ending) = mpsc::channel::<()>();
        let worker = thread::Builder::new().name("nerode".to_owned()).stack_size(STACK_BYTES).spawn(move || {
            let _until_the_end = is_working;
            work(budget);
        });
        let worker = worker.map_err(PyErr::from)?;
        // Only the waiting is detached. `Python::attach` would panic once the interpreter shuts down, while coming back
        // from `detach` parks a daemon thread for good.
        let mut is_busy_after = |time| {
            let ending = &mut ending;
            py.detach(move || ending.recv_timeout(time)) == Err(RecvTimeoutError::Timeout)
        };
        while is_busy_after(WATCH_INTERVAL) {
            let overdue = self.0.time_limit().filter(|&time| started.elapsed() > time.saturating_add(PATIENCE));
            let failure = match (py.check_signals(), overdue.map(Limit::Time)) {
                (Err(error), _) => Failure::Python(error),
                (Ok(()), Some(limit)) => Kind::Limit(limit).saying(limit.to_string()),
                (Ok(()), None) => continue,
            };
            token.cancel();
            is_busy_after(PATIENCE);
            py.detach(return_free_pages);
            return Err(failure);
        }
        py.detach(|| worker.join()).map_err(|panic| resume_unwind(panic))
    }

    /// A call's memory comes on top of what the process holds. The second limit catches what no meter was charged for.
    fn with_memory_limits(&self) -> Budget {
        let resident = resident_bytes().unwrap_or(0);
        let Some(bytes) = self.0.memory_limit().or_else(|| default_memory_limit(resident)) else {
            return self.0.clone();
        };
        let process = resident.saturating_add(bytes).saturating_add(bytes / 20 + (16 << 20));
        self.0.clone().max_memory(bytes).max_process_memory(process)
    }
}

/// Half of the machine or container, or less if that is not free. A notebook shares its machine and holds other data.
fn default_memory_limit(resident: usize) -> Option<usize> {
    const LEAST: usize = 64 << 20;
    let three_quarters = nerode_frontend::default_memory_limit()?;
    let free = available_memory().map_or(usize::MAX, |bytes| bytes / 4 * 3);
    Some((three_quarters / 3 * 2).min(three_quarters.saturating_sub(resident)).min(free).max(LEAST))
}

/// What Linux can hand out without swapping.
fn available_memory() -> Option<usize> {
    let text = std::fs::read_to_string("/proc/meminfo").ok()?;
    text.split_once("MemAvailable:")?.1.split_whitespace().next()?.parse::<usize>().ok()?.checked_mul(1024)
}
