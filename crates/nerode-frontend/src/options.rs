//! The options that every command takes.

use std::path::PathBuf;
use std::time::Duration;

use nerode::Budget;

use crate::{guard, system, values};

/// Eight times a thread's stack, so that the stacks fit beside the default limit on memory.
const ADDRESS_SPACE_PER_THREAD: usize = 16 << 20;

// Not a doc comment, which clap would show as the description of every command.
#[expect(missing_docs)]
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Limits and reports", next_display_order = 900)]
pub struct CommonOptions {
    /// Use at most N threads [default: one per core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=4096))]
    pub threads: Option<u16>,

    /// Stop when a construction passes N states, such as 5000 or 10M
    #[arg(long, global = true, value_name = "N", value_parser = values::count)]
    pub max_states: Option<usize>,

    /// Stop at this much memory, such as 512M or 4G [default: 3/4 of the machine's or container's]
    #[arg(long, global = true, value_name = "SIZE", value_parser = values::bytes)]
    pub max_memory: Option<usize>,

    /// Stop after this long, such as 90s, 5m or 2h
    #[arg(long, global = true, value_name = "TIME", value_parser = values::duration)]
    pub timeout: Option<Duration>,

    /// Show no progress, summary or warning
    #[arg(short, long, global = true)]
    pub quiet: bool,

    /// Write the strategy, sizes, seconds per phase and peak memory to FILE as JSON
    #[arg(long, global = true, value_name = "FILE")]
    pub stats: Option<PathBuf>,
}

impl CommonOptions {
    /// The limits, with their clock not yet running.
    pub(crate) fn limits(&self) -> Budget {
        let mut budget = Budget::new().threads(self.threads.map_or(0, usize::from)).cancel_on(&system::interruption());
        if let Some(bytes) = self.max_memory.or_else(system::default_memory_limit) {
            budget = budget.max_memory(bytes).max_process_memory(guard::process_limit(bytes));
        }
        if let Some(bytes) = system::address_space_limit() {
            let threads = budget.thread_count().min(bytes / ADDRESS_SPACE_PER_THREAD).max(1);
            budget = budget.threads(threads);
        }
        if let Some(states) = self.max_states {
            budget = budget.max_states(states);
        }
        if let Some(time) = self.timeout {
            budget = budget.timeout(time);
        }
        budget
    }
}
