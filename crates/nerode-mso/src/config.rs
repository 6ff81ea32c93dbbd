//! The options of deciding a program.

use std::fmt;
use std::sync::Arc;

use nerode_core::{Budget, Progress};

pub(crate) type ProgressCallback = dyn Fn(&str, &Progress) + Send + Sync;

/// Limits, and who is told of progress.
#[derive(Clone, Default)]
pub struct Config {
    pub(crate) budget: Budget,
    pub(crate) on_progress: Option<Arc<ProgressCallback>>,
}

impl Config {
    /// No limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the limits.
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// The limits.
    pub fn limits(&self) -> &Budget {
        &self.budget
    }

    /// Calls `callback` about ten times a second during long work, with the subformula at work. It takes the place of
    /// the budget's own callback.
    #[must_use]
    pub fn on_progress(mut self, callback: impl Fn(&str, &Progress) + Send + Sync + 'static) -> Self {
        self.on_progress = Some(Arc::new(callback));
        self
    }
}

impl fmt::Debug for Config {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Config").field("budget", &self.budget).finish_non_exhaustive()
    }
}
