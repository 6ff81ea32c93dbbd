//! Running commands one after another.

mod execute;
mod help;
mod prover;
mod report;
mod research;
mod run;

pub use prover::Prover;
pub use report::Report;
pub use run::{Run, prove};
