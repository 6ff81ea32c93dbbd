#![doc = include_str!("../README.md")]

mod document;
mod error;
mod file;
mod format;
mod formats;
mod load;
mod load_machine;
mod machine;
mod names;
mod operations;
mod outputs;
mod read;
mod save;
mod save_machine;
mod wide;
mod write;

pub use document::Document;
pub use file::write_file;
pub use format::{Format, List};
pub use formats::mona::{MonaAutomaton, MonaOrder, MonaVariable, read_mona_export, write_mona_export};
pub use formats::rules::{RulesInContext, UnreadableRule};
pub use load::program::{file_content, mona_program, program_text};
pub use load::{read, read_file, read_regex, read_regex_with, read_with};
pub use load_machine::{read_any, read_any_file, read_machine, read_machine_file, read_patterns_as_rules};
pub use machine::{AnyDocument, AnyMachine, MachineDocument};
pub use names::StateNames;
pub use nerode_core::{Alphabet, AutomatonRef, Budget, Dfa, Error, LetterId, Limit, Nfa, StateId};
pub use nerode_core::{LabelledNfa, Mealy, Moore};
pub use nerode_letters::{Aligned, Change, ErrorKind, FormatError, LetterKind, Letters, Warning};
#[cfg(feature = "regex")]
pub use nerode_regex::{Compiled, Syntax};
pub use nerode_symbolic::{Effort, WideAutomaton};
pub use operations::align;
pub use outputs::MachineKind;
pub use read::{AttColumns, EdgeLabels, ReadOptions};
pub use save::{write, write_and_count, write_symbol_table, write_with};
pub use write::{WriteOptions, Written};
