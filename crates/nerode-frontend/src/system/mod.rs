//! What the programs ask of the operating system. All their `unsafe` code is here.
#![allow(unsafe_code)]

mod allocator;
mod files;
mod halt;
mod memory;
mod signals;

pub use allocator::Allocator;
pub(crate) use allocator::{fit_to as fit_allocator_to, set_ceiling};
pub(crate) use files::{check_writable, close};
pub(crate) use halt::{Cause, Cleanup, claim_ending, lift_deadline, on_halt, set_deadline};
pub use memory::default_memory_limit;
pub(crate) use memory::{address_space_limit, peak_memory};
pub use signals::interruptible;
pub(crate) use signals::{Postponement, catch_signals, interruption};
