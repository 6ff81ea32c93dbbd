//! Holding the whole process to `--max-memory` and `--timeout`, also where work is not charged to the budget.
//!
//! The promise is a resident size of at most the limit, a tenth of it and 16 MiB. Two lines lie within that margin. At
//! the first, the budget fails, so a race drops an engine and a batch goes on. At the second, the process halts.

use std::time::Duration;

use nerode::{Budget, Limit};

use crate::system::{self, Cause};
use crate::{Failure, Status};

/// The most resident bytes at which work under a limit of `bytes` may go on.
pub(crate) fn process_limit(bytes: usize) -> usize {
    bytes.saturating_add(bytes / 20 + (12 << 20))
}

/// Leaves room for what is touched without being allocated: code, stacks and the rest of a huge page.
fn ceiling(bytes: usize) -> usize {
    bytes.saturating_add(bytes / 12 + (14 << 20))
}

/// Gives the budget the time to stop the work itself, with a better message.
fn deadline(time: Duration) -> Duration {
    time.saturating_add(time / 50 + Duration::from_millis(250))
}

/// Halts the process once it passes `limits`, after a call of `report`.
pub(crate) fn install(limits: &Budget, report: impl Fn(Failure) + Send + Sync + 'static) {
    let (memory, time) = (limits.memory_limit(), limits.time_limit());
    system::on_halt(move |cause| {
        let limit = match cause {
            Cause::MemoryLimit => memory.map(Limit::Memory),
            Cause::TimeLimit => time.map(Limit::Time),
            Cause::OutOfMemory => None,
        };
        report(match limit {
            Some(limit) => Failure::past(limit, limit.to_string()),
            None => Failure::new(Status::Limit, "the system's memory limit was reached")
                .hint("`ulimit -v` or a container may set it; fewer --threads need less"),
        });
    });
    system::fit_allocator_to(memory, system::address_space_limit());
    if let Some(bytes) = memory {
        system::set_ceiling(ceiling(bytes));
    }
    if let Some(time) = time {
        system::set_deadline(deadline(time));
    }
}
