//! From an automaton to bytes.

use std::io::Write;

use nerode_core::AutomatonRef;

use crate::document::Document;
use crate::error::{FormatError, Result, Warning};
use crate::format::Format;
use crate::formats;
use crate::write::{Output, WriteOptions, Written, fit};

/// Writes an NFA or a DFA whose letters are plain names. `out` needs no buffering.
///
/// What is written always has the automaton's language. The warnings say what else had to change, such as epsilon
/// moves that the format lacks.
///
/// # Errors
/// If the format cannot express the language or a letter, or `out` fails.
pub fn write<'a>(
    automaton: impl Into<AutomatonRef<'a>>,
    format: Format,
    out: impl Write,
) -> Result<Vec<Warning>, FormatError> {
    write_with(automaton, format, out, &WriteOptions::new())
}

/// Like [`write()`], with options, among them what the letters stand for.
///
/// # Errors
/// As for [`write()`], or if the budget runs out.
pub fn write_with<'a>(
    automaton: impl Into<AutomatonRef<'a>>,
    format: Format,
    out: impl Write,
    options: &WriteOptions,
) -> Result<Vec<Warning>, FormatError> {
    write_and_count(automaton, format, out, options).map(|written| written.warnings)
}

/// Like [`write_with`], but it also tells the size of what was written, which fitting it to the format can change.
///
/// # Errors
/// As for [`write_with`].
pub fn write_and_count<'a>(
    automaton: impl Into<AutomatonRef<'a>>,
    format: Format,
    mut out: impl Write,
    options: &WriteOptions,
) -> Result<Written, FormatError> {
    write_fitted(automaton.into(), Output::new(&mut out, format, options), formats::write)
}

impl Document {
    /// Writes the automaton with its own letters and state names, which replace those of `options`.
    ///
    /// # Errors
    /// As for [`write_with`].
    pub fn write(&self, format: Format, out: impl Write, options: &WriteOptions) -> Result<Vec<Warning>, FormatError> {
        self.write_and_count(format, out, options).map(|written| written.warnings)
    }

    /// Like [`write`](Self::write), but it also tells the size of what was written.
    ///
    /// # Errors
    /// As for [`write_with`].
    pub fn write_and_count(
        &self,
        format: Format,
        mut out: impl Write,
        options: &WriteOptions,
    ) -> Result<Written, FormatError> {
        self.write_either(format, &mut out, &options.clone().budget(options.budget.start()))
    }
}

/// Writes the OpenFst symbol table that goes with the AT&T text of an automaton under the same options.
///
/// # Errors
/// As for [`write_with`].
pub fn write_symbol_table<'a>(
    automaton: impl Into<AutomatonRef<'a>>,
    mut out: impl Write,
    options: &WriteOptions,
) -> Result<(), FormatError> {
    write_fitted(automaton.into(), Output::new(&mut out, Format::Att, options), formats::att::write_symbols).map(drop)
}

fn write_fitted(
    automaton: AutomatonRef<'_>,
    mut out: Output<'_>,
    write: fn(AutomatonRef<'_>, &mut Output<'_>) -> Result<()>,
) -> Result<Written> {
    out.meter.check()?;
    let fitted = fit(automaton, &mut out)?;
    let _fitting = out.end_fitting();
    write(fitted.as_ref().map_or(automaton, Into::into), &mut out)?;
    out.finish()
}
