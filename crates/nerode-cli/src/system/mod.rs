//! What the programs ask of the operating system. All their `unsafe` code is here.
#![allow(unsafe_code)]

mod files;
mod memory;
mod signals;

pub(crate) use files::{check_writable, close};
pub use memory::default_memory_limit;
pub(crate) use memory::peak_memory;
pub(crate) use signals::{Postponement, catch_signals, interruption};
