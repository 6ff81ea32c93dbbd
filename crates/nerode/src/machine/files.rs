//! Reading and writing machines.

use std::io::Write;
use std::path::Path;

use nerode_formats::{self as formats, Format, MachineKind, ReadOptions, Warning, WriteOptions};

use super::held::{Machine, Result};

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

    /// Writes the machine in the format that the path's suffix stands for, else in its
    /// [default](Self::default_format). A last `.gz` compresses it, and `.svg` draws it.
    ///
    /// # Errors
    /// If the format cannot express the machine, which leaves the file untouched, or writing fails.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<Vec<Warning>> {
        let path = path.as_ref();
        if path.extension().is_some_and(|suffix| suffix.eq_ignore_ascii_case("svg")) {
            return Ok(formats::write_file(path, self.svg()?.as_bytes()).map(|()| Vec::new())?);
        }
        let (implied, mut content) = (Format::from_path(path), Vec::new());
        let format = implied.unwrap_or(self.default_format());
        let mut warnings = self.write_as(format, &mut content)?;
        if implied.is_none() {
            warnings.push(Warning::new(format!("the name of the file suggests no format, so it is in {format}")));
        }
        formats::write_file(path, &content)?;
        Ok(warnings)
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
