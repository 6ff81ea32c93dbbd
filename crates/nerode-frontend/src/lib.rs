#![doc = include_str!("../README.md")]

mod context;
mod failure;
mod guard;
mod io;
mod options;
mod stats;
mod system;
mod terminal;
pub mod values;

pub use context::{Context, run};
pub use failure::{Failure, Result, Status};
pub use io::{
    AnyInput, Destination, FormulaInput, Input, InputOptions, MachineInput, Outcome, OutputOptions, Source,
    check_legible, print, write_picture,
};
pub use options::CommonOptions;
pub use stats::{Sizes, Stats, count};
pub use system::{Allocator, default_memory_limit, interruptible};
