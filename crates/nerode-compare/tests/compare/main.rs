//! Every algorithm against the naive minimal DFAs.

mod agreement;
mod differences;
mod limits;
mod outputs;
mod rules;
