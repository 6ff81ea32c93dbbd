//! What can go wrong with a program.

use std::fmt;

use nerode_core::support::place::{Place, Span, write_placed};

/// The kind of an [`Error`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is no program.
    Syntax,
    /// A name is unknown or declared twice, or an operand is of the wrong kind.
    Meaning,
    /// The program speaks of trees, or is nested too deeply.
    Unsupported,
    /// A file that the program names cannot be read.
    File,
    /// The work on automata stopped, as it does at a limit.
    Work(nerode_core::Error),
}

/// Why a program has no answer. It is shown after its place, and with `{:#}` above an excerpt.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    span: Option<Span>,
    place: Option<Place>,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(kind: ErrorKind, span: Span, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), span: Some(span), place: None }))
    }

    pub(crate) fn syntax(span: Span, message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Syntax, span, message)
    }

    pub(crate) fn meaning(span: Span, message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Meaning, span, message)
    }

    pub(crate) fn too_deep(span: Span) -> Self {
        Self::new(ErrorKind::Unsupported, span, format!("the nesting is deeper than {} levels", crate::MAX_NESTING))
    }

    /// The error with its span turned into a place. One without a span is put at `fallback`.
    pub(crate) fn placed(mut self, fallback: Option<Span>, place_of: impl FnOnce(Span) -> Place) -> Self {
        self.0.place = self.0.span.or(fallback).map(place_of);
        self
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> &ErrorKind {
        &self.0.kind
    }

    /// The cause in words, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Where the fault is, or the subformula at which the work stopped.
    pub fn place(&self) -> Option<&Place> {
        self.0.place.as_ref()
    }
}

impl From<nerode_core::Error> for Error {
    fn from(error: nerode_core::Error) -> Self {
        Self(Box::new(Details { message: error.to_string(), kind: ErrorKind::Work(error), span: None, place: None }))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_placed(f, self.place(), self.message())
    }
}

impl std::error::Error for Error {}

/// Something in a program that may not mean what it seems to. It is shown like an [`Error`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub(crate) place: Place,
    pub(crate) message: String,
}

impl Warning {
    /// The cause in words, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Where it points.
    pub fn place(&self) -> &Place {
        &self.place
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_placed(f, Some(&self.place), &self.message)
    }
}
