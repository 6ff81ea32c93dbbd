//! Why a command fails.

use std::fmt;

use nerode_core::Limit;
use nerode_letters::FormatError;

use crate::place::{Lines, Place, Span, write_placed};

pub(crate) type Result<T, E = ProveError> = std::result::Result<T, E>;

/// The kind of a [`ProveError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not a command or a formula.
    Syntax,
    /// Nothing has this name.
    UnknownName,
    /// The parts do not fit together, as when two variables are multiplied.
    Invalid,
    /// A file cannot be read, or does not hold what it should.
    File,
    /// A count is beyond a fixed limit, such as that on nesting.
    TooLarge,
    /// A limit of the budget was passed.
    Limit(Limit),
    /// A determinization did not pass its check, which is a fault of Nerode's.
    Unverified,
}

/// Why a command failed. The alternate form, `{:#}`, adds the line of the script with carets under the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProveError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    span: Option<Span>,
    place: Option<Place>,
}

impl ProveError {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), span: None, place: None }))
    }

    /// What kind of error this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Where in its script the command failed. For a limit, that is the subformula at work.
    pub fn place(&self) -> Option<&Place> {
        self.0.place.as_ref()
    }

    /// Points at `span`, unless the error points somewhere already.
    pub(crate) fn at(mut self, span: Span) -> Self {
        self.0.span.get_or_insert(span);
        self
    }

    pub(crate) fn without_span(mut self) -> Self {
        self.0.span = None;
        self
    }

    /// Translates the span into another text.
    pub(crate) fn map_span(mut self, image: impl FnOnce(Span) -> Span) -> Self {
        self.0.span = self.0.span.map(image);
        self
    }

    /// Turns the span into a line and a column.
    pub(crate) fn locate(mut self, script: &str, text: &str, lines: &Lines) -> Self {
        self.0.place = self.0.span.take().map(|span| Place::with_lines(script, text, lines, span));
        self
    }

    /// An error in the text of a file, as one that can still point at the file's use in a script.
    pub(crate) fn in_file(self, path: &str, text: &str) -> Self {
        if matches!(self.kind(), ErrorKind::Limit(_) | ErrorKind::TooLarge) {
            return Self::new(self.kind(), format!("{path}: {}", self.message()));
        }
        let located = self.locate(path, text, &Lines::default());
        let message = if located.place().is_some() { located.to_string() } else { format!("{path}: {located}") };
        Self::new(ErrorKind::File, message)
    }
}

pub(crate) fn syntax(message: impl Into<String>, span: Span) -> ProveError {
    ProveError::new(ErrorKind::Syntax, message).at(span)
}

pub(crate) fn invalid(message: impl Into<String>) -> ProveError {
    ProveError::new(ErrorKind::Invalid, message)
}

pub(crate) fn too_large(message: impl Into<String>) -> ProveError {
    ProveError::new(ErrorKind::TooLarge, message)
}

/// Lets a result point at a span.
pub(crate) trait At {
    fn at(self, span: Span) -> Self;
}

impl<T> At for Result<T> {
    fn at(self, span: Span) -> Self {
        self.map_err(|error| error.at(span))
    }
}

impl From<nerode_core::Error> for ProveError {
    fn from(error: nerode_core::Error) -> Self {
        let kind = match (&error, error.limit()) {
            (_, Some(limit)) => ErrorKind::Limit(limit),
            (nerode_core::Error::TooLarge { .. }, _) => ErrorKind::TooLarge,
            _ => ErrorKind::Invalid,
        };
        Self::new(kind, error.to_string())
    }
}

/// The error of a reader, which points at a slice of `text`.
pub(crate) fn misread(error: FormatError, text: &str) -> ProveError {
    let kind = match (error.limit(), error.kind()) {
        (Some(limit), _) => ErrorKind::Limit(limit),
        (_, nerode_letters::ErrorKind::TooLarge) => ErrorKind::TooLarge,
        _ => ErrorKind::Syntax,
    };
    let span = error.offset_in(text).map(|offset| Span::new(offset, offset));
    ProveError(Box::new(Details { kind, message: error.message().to_owned(), span, place: None }))
}

impl fmt::Display for ProveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_placed(f, self.place(), self.message())
    }
}

impl std::error::Error for ProveError {}
