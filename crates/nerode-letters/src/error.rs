//! Errors and warnings, with their places in the input.

use std::{fmt, io};

use nerode_core::Limit;
use nerode_core::support::place::Place;
pub use nerode_core::support::text::{excerpt, printable};

/// A result whose error is a [`FormatError`].
pub type Result<T, E = FormatError> = std::result::Result<T, E>;

/// About how many characters are shown before a caret.
const CARET_LEAD: usize = 40;

/// The broad cause of a [`FormatError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Reading or writing bytes failed.
    Io,
    /// The bytes are not text in a known encoding.
    Encoding,
    /// The content is in none of the formats.
    UnknownFormat,
    /// The input breaks the rules of its format.
    Syntax,
    /// The input is well formed, but is not a finite word automaton or uses something that is not supported.
    Unsupported,
    /// The input has two readings, and an option must choose.
    Ambiguous,
    /// A compressed or binary file is cut off or fails its checksum.
    Damaged,
    /// The input is past a fixed limit on nesting, repetition or size.
    TooLarge,
    /// The format cannot express the automaton.
    Inexpressible,
    /// Letters of different kinds were combined.
    Incompatible,
    /// The cargo feature that is needed is off.
    Disabled,
    /// The budget ran out; [`FormatError::limit`] says which part.
    Budget,
}

/// The error of reading, writing and aligning. It displays as `file:line:column: message: offending text`.
#[derive(Debug)]
pub struct FormatError(Box<Details>);

#[derive(Debug)]
struct Details {
    kind: ErrorKind,
    message: String,
    file: Option<String>,
    /// Where the offending text lies in memory, until `locate` finds its line. Readers thus count no lines.
    address: Option<usize>,
    position: Option<(usize, usize)>,
    excerpt: Option<String>,
    caret: Option<String>,
    limit: Option<Limit>,
    io: Option<io::Error>,
}

impl FormatError {
    /// An error without a place.
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        let (message, file, address, position, excerpt) = (message.into(), None, None, None, None);
        Self(Box::new(Details { kind, message, file, address, position, excerpt, caret: None, limit: None, io: None }))
    }

    /// Points at `text`, a slice of the input. An earlier place is kept, being the more exact.
    #[cold]
    pub fn at(mut self, text: &str) -> Self {
        if self.0.address.is_none() && self.0.kind != ErrorKind::Budget {
            self.0.address = Some(text.as_ptr().addr());
            self.0.excerpt = text.lines().next().filter(|line| !line.is_empty()).map(excerpt);
        }
        self
    }

    /// Points at `text`, a slice of the input, from a copy of a part of it. The excerpt stays that of the copy.
    pub fn moved_to(mut self, text: &str) -> Self {
        self.0.address = self.0.address.map(|_| text.as_ptr().addr());
        self
    }

    /// Points at a place that is known already.
    pub fn at_place(mut self, place: &Place) -> Self {
        (self.0.file, self.0.position) = (Some(place.script().to_owned()), Some((place.line(), place.column())));
        self.0.caret = Some(place.excerpt().to_owned());
        self
    }

    /// Finds the line and column of the offending text in the whole input.
    pub fn locate(mut self, input: &str) -> Self {
        if let Some((before, _)) = self.split(input) {
            let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
            self.0.position = Some((before.matches('\n').count() + 1, column));
        }
        self
    }

    /// Keeps the line of `input` that has the offending text, for [`caret`](Self::caret).
    pub fn with_caret(mut self, input: &str) -> Self {
        if let Some((before, after)) = self.split(input) {
            let line = before.rsplit('\n').next().unwrap_or(before);
            let cut = line.char_indices().nth_back(CARET_LEAD).map_or(0, |(cut, _)| cut);
            let lead = if cut > 0 { "...".to_owned() } else { String::new() } + &excerpt(&line[cut..]);
            let rest = excerpt(after.lines().next().unwrap_or(after));
            self.0.caret = Some(format!("{lead}{rest}\n{:width$}^", "", width = lead.chars().count()));
        }
        self
    }

    /// Where the offending text starts in `input`, in bytes, if it is a slice of it.
    pub fn offset_in(&self, input: &str) -> Option<usize> {
        self.split(input).map(|(before, _)| before.len())
    }

    /// The input before the offending text, and from there on.
    fn split<'i>(&self, input: &'i str) -> Option<(&'i str, &'i str)> {
        input.split_at_checked(self.0.address?.checked_sub(input.as_ptr().addr())?)
    }

    /// Names the input, unless it has a name already.
    pub fn in_file(mut self, file: Option<&str>) -> Self {
        self.0.file = self.0.file.or(file.map(str::to_owned));
        self
    }

    /// The broad cause.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause in words, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The name of the input, if it has one.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line of the offending text, from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.position.map(|(line, _)| line)
    }

    /// The column of the offending text in characters, from 1.
    pub fn column(&self) -> Option<usize> {
        self.0.position.map(|(_, column)| column)
    }

    /// The offending text, shortened and with control characters escaped.
    pub fn excerpt(&self) -> Option<&str> {
        self.0.excerpt.as_deref()
    }

    /// For an error in a pattern, two lines: the pattern round the place, and a caret under the place.
    pub fn caret(&self) -> Option<&str> {
        self.0.caret.as_deref()
    }

    /// The limit of the budget that was passed, if that is the cause.
    pub fn limit(&self) -> Option<Limit> {
        self.0.limit
    }

    /// The failure to read or write bytes, if that is the cause.
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.io.as_ref()
    }
}

/// `text`, a slice of the input, breaks the rules of its format.
pub fn syntax(message: impl Into<String>, text: &str) -> FormatError {
    FormatError::new(ErrorKind::Syntax, message).at(text)
}

/// `text`, a slice of the input, is well formed but not supported.
pub fn unsupported(message: impl Into<String>, text: &str) -> FormatError {
    FormatError::new(ErrorKind::Unsupported, message).at(text)
}

/// There are more of `what` than a fixed limit allows.
pub fn too_large(what: &str, limit: usize) -> FormatError {
    FormatError::new(ErrorKind::TooLarge, format!("too many {what}: the limit is {limit}"))
}

/// `what` needs a cargo feature that is off.
pub fn disabled(what: &str, feature: &str) -> FormatError {
    FormatError::new(ErrorKind::Disabled, format!("{what} needs the `{feature}` feature of nerode-formats"))
}

impl fmt::Display for FormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.0.file, self.0.position) {
            (Some(file), Some((line, column))) => write!(f, "{file}:{line}:{column}: ")?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, Some((line, column))) => write!(f, "line {line}, column {column}: ")?,
            (None, None) => {}
        }
        f.write_str(&self.0.message)?;
        self.0.excerpt.iter().try_for_each(|excerpt| write!(f, ": `{excerpt}`"))
    }
}

impl std::error::Error for FormatError {}

impl From<nerode_core::Error> for FormatError {
    #[cold]
    fn from(cause: nerode_core::Error) -> Self {
        let kind = match cause {
            nerode_core::Error::Limit(_) => ErrorKind::Budget,
            nerode_core::Error::TooLarge { .. } => ErrorKind::TooLarge,
            nerode_core::Error::IncompatibleLetters { .. } => ErrorKind::Incompatible,
            _ => ErrorKind::Syntax,
        };
        let mut error = Self::new(kind, cause.to_string());
        error.0.limit = cause.limit();
        error
    }
}

impl From<io::Error> for FormatError {
    #[cold]
    fn from(cause: io::Error) -> Self {
        let mut error = Self::new(ErrorKind::Io, cause.to_string());
        error.0.io = Some(cause);
        error
    }
}

/// Something that was read or written in a way that the user may not expect.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning(String);

impl Warning {
    /// A warning with this text.
    pub fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
