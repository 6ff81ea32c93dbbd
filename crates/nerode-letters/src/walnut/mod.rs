//! The grammar of Walnut's files: a header with a number system or a set of digits for each track, then a block of
//! moves for each state. What a system's digits are, and what is built from the lines, is left to the caller.

mod labels;
mod lines;
mod writing;

pub use labels::{Declared, digit_value, digits, header_entries, tuples};
pub use lines::{File, Line, Move};
pub use writing::{Sink, write_blocks};
