//! How a command ends.

use std::process::ExitCode;
use std::{fmt, io};

use nerode::formats::{ErrorKind, FormatError};
use nerode::logic::{self, ProveError};
use nerode::{Error, LanguageError, Limit};

/// The result of a step of a command.
pub type Result<T, E = Failure> = std::result::Result<T, E>;

/// The exit status of a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// The work is done, or the answer is yes.
    Done = 0,
    /// The answer is no.
    No = 1,
    /// The input or the usage is bad, or a file cannot be read or written.
    BadInput = 2,
    /// A limit was reached.
    Limit = 3,
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

/// Why a command stopped early.
#[derive(Clone, Debug)]
pub struct Failure {
    pub(crate) status: Status,
    message: String,
    /// The place in a pattern, on lines of its own.
    pub(crate) caret: Option<String>,
    pub(crate) hint: Option<String>,
    limit: Option<Limit>,
    /// Only [`Destination::write`](crate::Destination::write) sees such a failure.
    pub(crate) is_closed_pipe: bool,
}

impl Failure {
    /// A failure with this exit status.
    pub fn new(status: Status, message: impl Into<String>) -> Self {
        Self { status, message: message.into(), caret: None, hint: None, limit: None, is_closed_pipe: false }
    }

    /// Bad input or usage.
    pub fn bad_input(message: impl Into<String>) -> Self {
        Self::new(Status::BadInput, message)
    }

    /// The system's refusal of `action`, such as "read x.ba".
    pub fn io(action: impl fmt::Display, cause: &io::Error) -> Self {
        let status = if cause.kind() == io::ErrorKind::OutOfMemory { Status::Limit } else { Status::BadInput };
        Self::new(status, format!("cannot {action}: {cause}"))
    }

    /// An error whose message, if it is about text, names the input.
    pub fn in_input(error: LanguageError, name: &str) -> Self {
        match error {
            LanguageError::Text(error) => error.in_file(Some(name)).into(),
            other => other.into(),
        }
    }

    /// Adds what the user can do about it.
    #[must_use]
    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }

    /// The exit status.
    pub fn status(&self) -> Status {
        self.status
    }

    /// The limit of the budget that was passed, if that is the cause.
    pub fn limit(&self) -> Option<Limit> {
        self.limit
    }

    pub(crate) fn with_caret(self, caret: Option<&str>) -> Self {
        Self { caret: caret.map(|caret| format!("  {}", caret.replace('\n', "\n  "))), ..self }
    }

    pub(crate) fn past(limit: Limit, message: String) -> Self {
        let option = match limit {
            Limit::States(_) => Some("--max-states"),
            Limit::Memory(_) => Some("--max-memory"),
            Limit::Time(_) => Some("--timeout"),
            _ => None,
        };
        let hint = option.map(|option| format!("{option} sets this limit"));
        Self { hint, limit: Some(limit), ..Self::new(Status::Limit, message) }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match (&error, error.limit()) {
            (_, Some(limit)) => Self::past(limit, error.to_string()),
            (Error::TooLarge { .. }, _) => Self::new(Status::Limit, error.to_string()),
            _ => Self::bad_input(error.to_string()),
        }
    }
}

impl From<LanguageError> for Failure {
    fn from(error: LanguageError) -> Self {
        match error {
            LanguageError::Text(error) => error.into(),
            LanguageError::Automaton(error) => error.into(),
            other => Self::bad_input(other.to_string()),
        }
    }
}

impl From<&ProveError> for Failure {
    fn from(error: &ProveError) -> Self {
        match error.kind() {
            logic::ErrorKind::Limit(limit) => Self::past(limit, format!("{error:#}")),
            logic::ErrorKind::TooLarge => Self::new(Status::Limit, format!("{error:#}")),
            _ => Self::bad_input(format!("{error:#}")),
        }
    }
}

impl From<ProveError> for Failure {
    fn from(error: ProveError) -> Self {
        Self::from(&error)
    }
}

impl From<FormatError> for Failure {
    fn from(error: FormatError) -> Self {
        if let Some(limit) = error.limit() {
            return Self::past(limit, error.to_string());
        }
        let failure = Self::bad_input(error.to_string()).with_caret(error.caret());
        match error.kind() {
            ErrorKind::UnknownFormat => failure.hint("--from names the format"),
            ErrorKind::Encoding => failure.hint("--encoding names the encoding"),
            ErrorKind::Inexpressible => failure.hint("--to chooses another format; json holds everything"),
            _ => failure,
        }
    }
}
