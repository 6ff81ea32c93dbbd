//! The first failure of a process, for all its threads to see.

use std::sync::OnceLock;
use std::time::{Duration, Instant};

use nerode_core::CancelToken;

use crate::Error;

#[derive(Default)]
pub(crate) struct Alarm {
    first: OnceLock<(Error, Instant)>,
    /// Cancelled along with the alarm, to stop work under a budget.
    pub(crate) token: CancelToken,
}

impl Alarm {
    /// Records `error` unless another came first, and gives the first. Later ones are mere consequences.
    pub(crate) fn raise(&self, error: Error) -> Error {
        let first = self.first.get_or_init(|| (error, Instant::now())).0.clone();
        self.token.cancel();
        first
    }

    pub(crate) fn error(&self) -> Option<&Error> {
        self.first.get().map(|(error, _)| error)
    }

    pub(crate) fn is_older_than(&self, age: Duration) -> bool {
        self.first.get().is_some_and(|(_, raised)| raised.elapsed() > age)
    }
}
