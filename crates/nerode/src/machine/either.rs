//! An acceptor or a machine with outputs, whichever a file holds.

use std::path::Path;

use nerode_formats::{self as formats, AnyDocument, Format, LetterKind, Letters, ReadOptions, Warning};

use super::held::{Machine, Result};
use crate::language::Language;
use crate::language::formulas::read_formula_or;

/// What a file holds, for a caller that takes either.
#[derive(Clone, Debug)]
pub enum Automaton {
    /// An acceptor.
    Language(Language),
    /// A machine with outputs.
    Machine(Machine),
}

impl From<Language> for Automaton {
    fn from(language: Language) -> Self {
        Self::Language(language)
    }
}

impl Automaton {
    /// As [`Language::read_with`] or [`Machine::read_with`], whichever suits the file.
    ///
    /// # Errors
    /// As for those.
    pub fn read_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        read_formula_or(path.as_ref(), options, || {
            Ok(Self::new(formats::read_any_file(&path, &options.clone().wide(true))?, options))
        })
    }

    /// Like [`read_with`](Self::read_with), from the content of a file.
    ///
    /// # Errors
    /// As for [`read_with`](Self::read_with).
    pub fn parse_with(content: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Self> {
        if let Some(language) = Language::of_formula(content.as_ref(), options)? {
            return Ok(language.into());
        }
        Ok(Self::new(formats::read_any(content, &options.clone().wide(true))?, options))
    }

    /// The format of the file that it came from.
    pub fn format(&self) -> Option<Format> {
        match self {
            Self::Language(language) => language.format(),
            Self::Machine(machine) => machine.document.format(),
        }
    }

    /// What its letters stand for.
    pub fn letters(&self) -> &Letters {
        match self {
            Self::Language(language) => language.letters(),
            Self::Machine(machine) => machine.letters(),
        }
    }

    /// What its letters are. It lists none.
    pub fn letter_kind(&self) -> LetterKind {
        match self {
            Self::Language(language) => language.letter_kind(),
            Self::Machine(machine) => machine.letters().kind(),
        }
    }

    /// What was read in a way that the caller may not expect.
    pub fn warnings(&self) -> &[Warning] {
        match self {
            Self::Language(language) => language.warnings(),
            Self::Machine(machine) => machine.document.warnings(),
        }
    }

    /// As [`Language::over`] or [`Machine::over`].
    ///
    /// # Errors
    /// As for those.
    pub fn over<S: AsRef<str>>(&self, letters: impl IntoIterator<Item = S>) -> Result<Self> {
        match self {
            Self::Language(language) => language.over(letters).map(Self::Language),
            Self::Machine(machine) => machine.over(letters).map(Self::Machine),
        }
    }

    /// The machine. Walnut writes an acceptor as it does a word with the outputs 0 and 1, so such a file gives that
    /// Moore machine.
    ///
    /// # Errors
    /// If it is any other acceptor.
    pub fn into_machine(self) -> Result<Machine> {
        match self {
            Self::Machine(machine) => Ok(machine),
            Self::Language(language) => {
                let document = AnyDocument::Acceptor(language.document().clone()).into_machine()?;
                Ok(Machine::from(document).with_budget(language.budget().clone()))
            }
        }
    }

    fn new(document: AnyDocument, options: &ReadOptions) -> Self {
        let budget = options.limits().clone();
        match document {
            AnyDocument::Acceptor(document) => Self::Language(Language::from(document).with_budget(budget)),
            AnyDocument::Machine(document) => Self::Machine(Machine::from(document).with_budget(budget)),
        }
    }
}
