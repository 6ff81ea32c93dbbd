//! Reading inputs and writing results.

mod destination;
mod input;
mod output;
mod table;

pub use destination::{Destination, print};
pub use input::{Input, InputOptions, Source};
pub use output::{Outcome, OutputFormat, OutputOptions};
