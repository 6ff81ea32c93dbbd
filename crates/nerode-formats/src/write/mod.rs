//! What the writers share: the options, the buffer, and the fitting of an automaton and its names to a format.

mod bundles;
mod fit;
mod formulas;
mod options;
mod output;
mod spelling;
mod tally;
mod written;

pub(crate) use fit::fit;
pub(crate) use fit::remove_epsilon;
pub(crate) use formulas::Formulas;
pub use options::WriteOptions;
pub(crate) use output::{Output, Snippet};
pub use written::Written;
