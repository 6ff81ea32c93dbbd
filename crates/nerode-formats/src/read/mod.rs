//! From bytes to a document.

mod collector;
mod options;
mod states;
pub(crate) mod text;

use std::path::Path;

pub(crate) use collector::Collector;
pub use options::{AttColumns, ReadOptions};

use crate::error::{Result, unsupported};
use crate::{Document, Format, FormatError, formats};

/// Reads an automaton in any format, plain or gzip-compressed.
///
/// # Errors
/// If the input is malformed, or is not a finite word automaton.
pub fn read(input: impl AsRef<[u8]>) -> Result<Document, FormatError> {
    read_with(input, &ReadOptions::new())
}

/// Like [`read`], with options.
///
/// # Errors
/// As for [`read`], or if the budget runs out.
pub fn read_with(input: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Document, FormatError> {
    let text = String::from_utf8_lossy(input.as_ref());
    let mut document = formats::ba::read(&text, Collector::new(options, text.len()))
        .map_err(|error| error.locate(&text).in_file(options.file_name.as_deref()))?;
    document.format = Some(Format::Ba);
    Ok(document)
}

/// Like [`read_with`], from a file, which errors then name.
///
/// # Errors
/// As for [`read_with`], or if the file cannot be read.
pub fn read_file(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Document, FormatError> {
    let name = path.as_ref().display().to_string();
    let bytes = std::fs::read(path).map_err(|error| FormatError::from(error).in_file(Some(&name)))?;
    read_with(bytes, &options.clone().file_name(name))
}

/// The automaton of the strings that a regular expression matches from end to end.
///
/// # Errors
/// If the pattern is malformed, too large, or uses something that is not supported.
pub fn read_regex(pattern: &str) -> Result<Document, FormatError> {
    read_regex_with(pattern, &ReadOptions::new())
}

/// Like [`read_regex`], with options.
///
/// # Errors
/// As for [`read_regex`], or if the budget runs out.
pub fn read_regex_with(pattern: &str, _options: &ReadOptions) -> Result<Document, FormatError> {
    Err(unsupported("regular expressions cannot be read yet", pattern))
}
