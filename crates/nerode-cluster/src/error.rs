//! What can go wrong in a job.

use std::fmt;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// The longest message that is passed on to other processes, in characters.
const MAX_RELAYED_CHARS: usize = 1000;

/// Why a job ended without a result.
#[derive(Clone, Debug)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    process: Option<usize>,
    core: Option<Box<nerode_core::Error>>,
    /// Whether the message already says which process reported it.
    is_relayed: bool,
}

/// The kinds of [`Error`]. When one process fails, the others report the same kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A limit of a budget, or of the data structures, was reached.
    Limit,
    /// An address is unusable, or the system refused a socket or a thread.
    Setup,
    /// The processes differ in their input, options or version.
    Mismatch,
    /// A process never appeared, died or fell silent.
    PeerLost,
    /// A connection delivered data that breaks the protocol.
    Malformed,
    /// A checkpoint is damaged, belongs to another job, or cannot be read or written.
    Checkpoint,
}

impl ErrorKind {
    const ALL: [Self; 6] =
        [Self::Limit, Self::Setup, Self::Mismatch, Self::PeerLost, Self::Malformed, Self::Checkpoint];
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), process: None, core: None, is_relayed: false }
    }

    pub(crate) fn caused_by(mut self, process: usize) -> Self {
        self.process = Some(process);
        self
    }

    /// The kind of error.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The index of the process at fault, if this process learnt of the fault over the network.
    pub fn process(&self) -> Option<usize> {
        self.process
    }

    /// The error of an algorithm in this process, such as a limit of its own budget, if that is the cause.
    pub fn core_error(&self) -> Option<&nerode_core::Error> {
        self.core.as_deref()
    }

    /// The error as this process, which has this index and name, tells it to the others.
    pub(crate) fn to_bytes(&self, index: usize, name: &str) -> Vec<u8> {
        let message = if self.is_relayed { self.message.clone() } else { format!("{name} stopped: {self}") };
        let mut bytes = vec![self.kind as u8];
        bytes.extend((self.process.unwrap_or(index) as u32).to_le_bytes());
        bytes.extend(printable(&message).bytes());
        bytes
    }

    pub(crate) fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let (&kind, rest) = bytes.split_first()?;
        let (&process, message) = rest.split_first_chunk()?;
        let error = Self::new(*ErrorKind::ALL.get(usize::from(kind))?, printable(str::from_utf8(message).ok()?));
        Some(Self { is_relayed: true, ..error.caused_by(u32::from_le_bytes(process) as usize) })
    }
}

/// Text from the network, made fit for a terminal.
pub(crate) fn printable(text: &str) -> String {
    text.chars().filter(|c| !c.is_control()).take(MAX_RELAYED_CHARS).collect()
}

impl From<nerode_core::Error> for Error {
    fn from(error: nerode_core::Error) -> Self {
        use nerode_core::Error::{Limit, TooLarge};
        let kind = if matches!(error, Limit(_) | TooLarge { .. }) { ErrorKind::Limit } else { ErrorKind::Malformed };
        let message = error.to_string();
        Self { core: Some(Box::new(error)), ..Self::new(kind, message) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
