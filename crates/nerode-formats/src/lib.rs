#![doc = include_str!("../README.md")]

mod automaton;
mod document;
mod error;
mod format;
mod formats;
mod letters;
mod names;
mod read;
mod write;

pub use automaton::AutomatonRef;
pub use document::Document;
pub use error::{ErrorKind, FormatError, Warning};
pub use format::Format;
pub use letters::{Aligned, LetterKind, Letters, align};
pub use names::StateNames;
pub use read::{AttColumns, ReadOptions, read, read_file, read_regex, read_regex_with, read_with};
pub use write::{WriteOptions, write, write_symbol_table, write_with};
