//! Reading and writing machines.

use std::io::Write;
use std::path::Path;

use nerode_formats::{self as formats, Format, MachineKind, ReadOptions, Warning, WriteOptions};

use super::held::{Machine, Result};
use crate::file_kind::{FileKind, write_by_suffix};

impl Machine {
    /// The machine in a file of any format, which is recognised from the content. A list of rules is known by the suffix
    /// `.rules`.
    ///
    /// # Errors
    /// If the file cannot be read, or has no machine with outputs.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Self::read_with(path, &ReadOptions::new())
    }

    /// Like [`read`](Self::read), with options. Their budget becomes the machine's.
    ///
    /// # Errors
    /// As for [`read`](Self::read), or if the budget runs out.
    pub fn read_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        Ok(Self::from(formats::read_machine_file(path, options)?).with_budget(options.limits().clone()))
    }

    /// Like [`read`](Self::read), from the content of a file.
    ///
    /// # Errors
    /// If it has no machine with outputs.
    pub fn parse(content: impl AsRef<[u8]>) -> Result<Self> {
        Self::parse_with(content, &ReadOptions::new())
    }

    /// Like [`parse`](Self::parse), with options. Their budget becomes the machine's.
    ///
    /// # Errors
    /// As for [`parse`](Self::parse), or if the budget runs out.
    pub fn parse_with(content: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Self> {
        Ok(Self::from(formats::read_machine(content, options)?).with_budget(options.limits().clone()))
    }

    /// The set of rules in a text with a name and a pattern on each line. For options, see [`ReadOptions::rules`].
    ///
    /// # Errors
    /// If a line or a pattern is malformed.
    #[cfg(feature = "regex")]
    pub fn parse_rules(text: impl AsRef<[u8]>) -> Result<Self> {
        Self::parse_with(text, &ReadOptions::new().rules(true))
    }

    /// A rule for each of these names and patterns. The budget of the options becomes the machine's.
    ///
    /// # Errors
    /// If a pattern is malformed, or the budget runs out.
    #[cfg(feature = "regex")]
    pub fn from_patterns<S: AsRef<str>, P: AsRef<str>>(rules: &[(S, P)], options: &ReadOptions) -> Result<Self> {
        let rules: Vec<_> = rules.iter().map(|(name, pattern)| (name.as_ref(), pattern.as_ref())).collect();
        Ok(Self::from(formats::read_patterns_as_rules(&rules, options)?).with_budget(options.limits().clone()))
    }

    /// The format in which it is written if none is named: the one that it was read in, else JSON.
    pub fn default_format(&self) -> Format {
        self.document.format().unwrap_or(Format::Json)
    }

    /// Writes [what the path's suffix stands for](FileKind::from_path), else its [default format](Self::default_format).
    /// A last `.gz` compresses it.
    ///
    /// # Errors
    /// If the suffix is refused or its format cannot express the machine, which leaves the file untouched, or if writing
    /// fails.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<Vec<Warning>> {
        write_by_suffix(path.as_ref(), self.default_format(), &|kind, out| {
            let text = match kind {
                FileKind::Automaton(format) => return self.write_as(format, out),
                FileKind::Table => format!("{}\n", self.fitted_to(Format::Json)?),
                FileKind::Pattern => return Err(self.lacks("regular expression")),
                FileKind::Picture(format) => self.picture(format)?,
                FileKind::Source(language) => {
                    *out = language.source(&self.matcher()?, &Default::default(), &self.budget)?.into_bytes();
                    return Ok(self.lexer_warnings()?.to_vec());
                }
                FileKind::Matcher => {
                    *out = self.matcher()?.to_bytes();
                    return Ok(self.lexer_warnings()?.to_vec());
                }
            };
            *out = text.into_bytes();
            Ok(Vec::new())
        })
    }

    /// Writes the machine, [fitted](Self::fitted_to) to this format. `out` needs no buffering.
    ///
    /// # Errors
    /// If the format cannot express the machine, `out` fails, or the budget runs out.
    pub fn write_as(&self, format: Format, out: impl Write) -> Result<Vec<Warning>> {
        let fitted = self.started().fitted_to(format)?;
        Ok(fitted.document.write(format, out, &WriteOptions::new().budget(fitted.budget.clone()))?)
    }

    /// What is written in this format: the machine itself, or for rules that the format cannot hold as they are, their
    /// minimal Moore machine.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn fitted_to(&self, format: Format) -> Result<Self> {
        let is_held = format.holds(self.kind()) && !self.keeps_all_matches;
        if is_held || !format.holds(MachineKind::Moore) { Ok(self.clone()) } else { self.resolved() }
    }
}
