//! From bytes to a machine with outputs.

use std::path::Path;

use crate::document::Document;
use crate::error::{FormatError, Result};
use crate::formats::rules::{Entry, Rules, compile};
use crate::load::{read_file, read_with};
use crate::machine::{AnyDocument, MachineDocument};
use crate::read::ReadOptions;

/// Like [`read_with`], but the input may also be a machine with outputs.
///
/// # Errors
/// If the input is malformed, a machine is not deterministic, or the budget runs out.
pub fn read_any(input: impl AsRef<[u8]>, options: &ReadOptions) -> Result<AnyDocument, FormatError> {
    sort(options.clone(), |options| read_with(input, options))
}

/// Like [`read_any`], from a file.
///
/// # Errors
/// As for [`read_any`], or if the file cannot be read.
pub fn read_any_file(path: impl AsRef<Path>, options: &ReadOptions) -> Result<AnyDocument, FormatError> {
    sort(options.clone().file_name(path.as_ref().display().to_string()), |options| read_file(path, options))
}

/// Reads a Moore machine, a Mealy machine or a set of rules.
///
/// # Errors
/// As for [`read_any`] and [`AnyDocument::into_machine`].
pub fn read_machine(input: impl AsRef<[u8]>, options: &ReadOptions) -> Result<MachineDocument, FormatError> {
    read_any(input, options)?.into_machine().map_err(|error| error.in_file(options.file_name.as_deref()))
}

/// Like [`read_machine`], from a file.
///
/// # Errors
/// As for [`read_machine`], or if the file cannot be read.
pub fn read_machine_file(path: impl AsRef<Path>, options: &ReadOptions) -> Result<MachineDocument, FormatError> {
    let name = path.as_ref().display().to_string();
    read_any_file(path, options)?.into_machine().map_err(|error| error.in_file(Some(&name)))
}

fn sort(mut options: ReadOptions, read: impl FnOnce(&ReadOptions) -> Result<Document>) -> Result<AnyDocument> {
    options.takes_outputs = true;
    AnyDocument::new(read(&options)?).map_err(|error| error.in_file(options.file_name.as_deref()))
}

/// A set of rules from their names and patterns.
///
/// # Errors
/// If a pattern is malformed, or the budget runs out.
pub fn read_patterns_as_rules(rules: &[(&str, &str)], options: &ReadOptions) -> Result<MachineDocument, FormatError> {
    let entries = rules.iter().map(|&(name, place)| Entry {
        name: name.to_owned(),
        line: None,
        pattern: Ok(place.into()),
        place,
    });
    let Rules { rules, warnings, unreadable, patterns } = compile(entries.collect(), None, options)?;
    let mut document = MachineDocument::from(rules);
    (document.warnings, document.unreadable_rules) = (warnings, unreadable.into());
    document.patterns = Some(patterns);
    Ok(document)
}
