//! A matcher as source code that needs nothing else.

mod c;
mod plan;
mod rust;
mod tables;

use std::fmt;
use std::str::FromStr;

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase};
use nerode_run::Matcher;

use plan::Plan;
use tables::Tables;

/// The most text that a cell of a table becomes, with the growth of the string.
const BYTES_PER_CELL: usize = 28;

nerode_core::named_enum! {
    /// A language that a matcher can be written in.
    pub enum SourceLanguage {
        /// Safe Rust that needs neither `std` nor `alloc`, for `include!` or as a module.
        Rust = "rust",
        /// C99, which is also C++.
        C = "c",
    }
}

impl SourceLanguage {
    /// The suffix of its files, without the dot.
    pub const fn suffix(self) -> &'static str {
        match self {
            Self::Rust => "rs",
            Self::C => "c",
        }
    }

    /// The source of the functions `NAME_match`, `NAME_longest` and `NAME_longest_at`, and in Rust `NAME_tokens`. They
    /// answer as the matcher does. The names of its outputs stand only in string literals.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn source(self, matcher: &Matcher, name: &Name, budget: &Budget) -> Result<String, Error> {
        let (tables, mut meter) = (Tables::new(matcher), Meter::new(budget, Phase::Write));
        meter.charge(tables.all().map(|table| table.len()).sum::<usize>().saturating_mul(BYTES_PER_CELL))?;
        let mut out = Source { text: String::new(), name: &name.0, meter };
        match self {
            Self::Rust => rust::write(matcher, &tables, &Plan::new(matcher), &mut out)?,
            Self::C => c::write(matcher, &tables, &Plan::new(matcher), &mut out)?,
        }
        Ok(out.text)
    }
}

/// What the names in generated code start with: ASCII letters, digits and `_`, with a letter first. By default `nerode`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Name(String);

impl Default for Name {
    fn default() -> Self {
        Self("nerode".to_owned())
    }
}

impl FromStr for Name {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let starts_well = name.starts_with(|c: char| c.is_ascii_alphabetic());
        match starts_well && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
            true => Ok(Self(name.to_owned())),
            false => Err(Error::invalid_argument("name", "it must be an ASCII letter and then letters, digits or `_`")),
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// The text so far.
struct Source<'n> {
    text: String,
    name: &'n str,
    meter: Meter,
}

impl Source<'_> {
    /// Adds code and a line break. `$` stands for the name, and `$$` for the name in capitals.
    fn code(&mut self, code: impl AsRef<str>) {
        self.text += &code.as_ref().replace("$$", &self.name.to_ascii_uppercase()).replace('$', self.name);
        self.text.push('\n');
    }

    /// Adds the items of an array, as they are.
    fn items(&mut self, items: impl IntoIterator<Item: fmt::Display>) -> Result<(), Error> {
        use fmt::Write;
        let mut line_start = None;
        for item in items {
            self.meter.tick(16)?;
            if line_start.is_none_or(|start| self.text.len() - start > 100) {
                self.text += if line_start.is_some() { "\n   " } else { "   " };
                line_start = Some(self.text.len());
            }
            write!(self.text, " {item},").expect("a string takes any text");
        }
        self.text.push('\n');
        Ok(())
    }
}
