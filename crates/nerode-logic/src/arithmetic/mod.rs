//! Linear relations among the numbers of one system, and the values of strings.

mod adders;
mod linear;
mod ranks;
mod sum;
mod values;

pub(crate) use sum::Sum;
