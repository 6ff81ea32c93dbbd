//! Reading inputs and writing results.

mod any_input;
mod destination;
mod formulas;
mod input;
mod input_format;
mod machine_options;
mod machine_output;
mod matcher_output;
mod outcome;
mod output;
mod patterns;
mod picture;
mod source;

pub use any_input::{AnyInput, Input, MachineInput};
pub use destination::{Destination, print};
pub use formulas::FormulaInput;
pub use input::InputOptions;
pub use outcome::Outcome;
pub use output::OutputOptions;
pub use picture::{check_legible, write_picture};
pub use source::Source;
