//! The options of a job.

use std::path::PathBuf;
use std::time::Duration;

use nerode_core::Budget;

/// Options for [`canonize_with`](crate::canonize_with).
///
/// All processes must have the same thread count, state limit, [peer timeout](Self::peer_timeout) and
/// [`complete`](Self::complete), and either all or none keep checkpoints.
#[derive(Clone, Debug)]
pub struct Config {
    pub(crate) budget: Budget,
    pub(crate) complete: bool,
    pub(crate) connect_timeout: Duration,
    pub(crate) peer_timeout: Duration,
    pub(crate) checkpoint: Option<PathBuf>,
    pub(crate) checkpoint_interval: Option<Duration>,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            budget: Budget::new(),
            complete: false,
            connect_timeout: Duration::from_secs(60),
            peer_timeout: Duration::from_secs(20),
            checkpoint: None,
            checkpoint_interval: None,
        }
    }
}

impl Config {
    /// No limits and no checkpoints.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the limits. Memory and threads are those of this process; states are the subsets of all processes.
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// Adds the dead state to the result, if it needs one. Off by default.
    #[must_use]
    pub fn complete(mut self, complete: bool) -> Self {
        self.complete = complete;
        self
    }

    /// Sets how long to wait for the other processes to appear. The default is 60 seconds.
    #[must_use]
    pub fn connect_timeout(mut self, time: Duration) -> Self {
        self.connect_timeout = time;
        self
    }

    /// Sets how long a process may be silent before it counts as lost. The default is 20 seconds, and the least is
    /// 0.1. A busy process is not silent: it sends heartbeats.
    #[must_use]
    pub fn peer_timeout(mut self, time: Duration) -> Self {
        self.peer_timeout = time.max(Duration::from_millis(100));
        self
    }

    /// Saves the work in `directory`, and resumes from what is there. Processes may share a directory.
    #[must_use]
    pub fn checkpoint(mut self, directory: impl Into<PathBuf>) -> Self {
        self.checkpoint = Some(directory.into());
        self
    }

    /// Sets the time between checkpoints; that of process 0 counts. The default is a tenth of the time since the
    /// start, within half a second and a minute.
    #[must_use]
    pub fn checkpoint_interval(mut self, time: Duration) -> Self {
        self.checkpoint_interval = Some(time);
        self
    }
}
