//! Reading and writing languages.

use std::io::Write;
use std::path::Path;

use nerode_formats::{self as formats, Format, ReadOptions, Warning, WriteOptions, Written};

use super::formulas::read_formula_or;
use super::held::{Language, Result};
use crate::file_kind::{FileKind, write_by_suffix};

impl Language {
    /// The words that a pattern in the syntax of the `regex` crate matches from start to end.
    ///
    /// # Errors
    /// If the pattern is malformed or is not regular.
    #[cfg(feature = "regex")]
    pub fn regex(pattern: &str) -> Result<Self> {
        Self::regex_with(pattern, &ReadOptions::new())
    }

    /// Like [`regex`](Self::regex), with options. Their budget becomes the language's.
    ///
    /// # Errors
    /// As for [`regex`](Self::regex), or if the budget runs out.
    #[cfg(feature = "regex")]
    pub fn regex_with(pattern: &str, options: &ReadOptions) -> Result<Self> {
        Ok(Self::from(formats::read_regex_with(pattern, options)?).with_budget(options.limits().clone()))
    }

    /// The automaton in a file of any format, which is recognised from the content. A [`.ltlf` file](Self::is_formula_file)
    /// has a temporal formula.
    ///
    /// # Errors
    /// If the file cannot be read, or has no automaton or more than one reading.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Self::read_with(path, &ReadOptions::new())
    }

    /// Like [`read`](Self::read), with options. Their budget becomes the language's.
    ///
    /// # Errors
    /// As for [`read`](Self::read), or if the budget runs out.
    pub fn read_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        read_formula_or(path.as_ref(), options, || {
            Ok(Self::from(formats::read_file(&path, &options.clone().wide(true))?)
                .with_budget(options.limits().clone()))
        })
    }

    /// Like [`read`](Self::read), from the content of a file.
    ///
    /// # Errors
    /// If it has no automaton or more than one reading.
    pub fn parse(content: impl AsRef<[u8]>) -> Result<Self> {
        Self::parse_with(content, &ReadOptions::new())
    }

    /// Like [`parse`](Self::parse), with options. Their budget becomes the language's.
    ///
    /// # Errors
    /// As for [`parse`](Self::parse), or if the budget runs out.
    pub fn parse_with(content: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Self> {
        if let Some(language) = Self::of_formula(content.as_ref(), options)? {
            return Ok(language);
        }
        Ok(Self::from(formats::read_with(content, &options.clone().wide(true))?).with_budget(options.limits().clone()))
    }

    /// Writes [what the path's suffix stands for](FileKind::from_path), else the format that it was read in, else Mata's.
    /// A last `.gz` compresses it. The warnings say what had to change, which is never the language.
    ///
    /// # Errors
    /// If the suffix is refused or its format cannot express the automaton, which leaves the file untouched, or if
    /// writing fails.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<Vec<Warning>> {
        write_by_suffix(path.as_ref(), self.format().unwrap_or(Format::Mata), &|kind, out| {
            let text = match kind {
                FileKind::Automaton(format) => return self.write_as(format, out),
                FileKind::Table => format!("{self}\n"),
                #[cfg(feature = "regex")]
                FileKind::Pattern => self.to_regex()? + "\n",
                #[cfg(not(feature = "regex"))]
                FileKind::Pattern => {
                    let message = "a pattern needs the `regex` feature of nerode";
                    return Err(formats::FormatError::new(formats::ErrorKind::Disabled, message).into());
                }
                FileKind::Picture(format) => self.picture(format)?,
                FileKind::Source(language) => language.source(&self.matcher()?, &Default::default(), &self.budget)?,
                FileKind::Matcher => {
                    *out = self.matcher()?.to_bytes();
                    return Ok(Vec::new());
                }
            };
            *out = text.into_bytes();
            Ok(Vec::new())
        })
    }

    /// Writes the automaton in this format. `out` needs no buffering. AT&T text is
    /// [for foma](WriteOptions::att_for_foma).
    ///
    /// # Errors
    /// If the format cannot express the automaton, `out` fails, or the budget runs out.
    pub fn write_as(&self, format: Format, out: impl Write) -> Result<Vec<Warning>> {
        Ok(self.write_with(format, out, &WriteOptions::new().att_for_foma(true))?.warnings)
    }

    /// Like [`write_as`](Self::write_as), with options, and tells the size of what was written. The letters, the names of
    /// the states and the budget are the language's.
    ///
    /// # Errors
    /// As for [`write_as`](Self::write_as).
    pub fn write_with(&self, format: Format, out: impl Write, options: &WriteOptions) -> Result<Written> {
        Ok(self.document.write_and_count(format, out, &options.clone().budget(self.budget.clone()))?)
    }

    /// Writes the OpenFst symbol table that goes with its AT&T text under the same options.
    ///
    /// # Errors
    /// As for [`write_as`](Self::write_as).
    pub fn write_symbol_table(&self, out: impl Write, options: &WriteOptions) -> Result<()> {
        let listed = self.started().listed()?;
        let options = options.clone().letters(listed.letters()).state_names(self.state_names());
        Ok(formats::write_symbol_table(listed.automaton(), out, &options.budget(listed.budget.clone()))?)
    }
}
