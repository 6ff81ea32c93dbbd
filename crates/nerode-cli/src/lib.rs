//! The `nerode` [program], as a library so that the Python package can run it too. Not a public interface.
#![doc(hidden)]

mod answer;
mod batch;
mod commands;
mod help;
mod machine_answers;
mod operands;
pub mod program;
mod proving;
mod texts;
mod transform;

// These were first released here.
pub use nerode_frontend::*;
