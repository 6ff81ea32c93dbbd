//! Nerode's binary format: a checksummed header, then arrays of little-endian numbers, then a checksum of those.
//!
//! The header gives the exact length of the file, so a cut is told from damage and no count exceeds the file.

mod header;
mod outputs;
mod read;
mod sections;
mod wide;
mod write;

pub(crate) use outputs::{read, write_machine};
pub(crate) use wide::write_wide;
pub(crate) use write::write;
