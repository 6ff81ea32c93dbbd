//! The reader and the writer of each format.

pub(crate) mod ba;
