//! From an argument to its bytes.

use std::ffi::OsString;
use std::fmt;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::PathBuf;

use nerode_core::support::Meter;
use nerode_core::support::text::excerpt;

use crate::{Failure, Result};

/// What is read from a pipe between two looks at the budget.
const CHUNK_BYTES: usize = 1 << 16;
/// Messages show only the start of a longer pattern.
const MAX_SHOWN_PATTERN_BYTES: usize = 160;

/// Where an automaton comes from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Source {
    /// Standard input, because no input was named.
    #[default]
    Unnamed,
    /// Standard input, named `-`.
    Stdin,
    /// The pattern after `re:`.
    Regex(String),
    /// The temporal formula after `ltlf:`.
    Formula(String),
    /// A path.
    File(PathBuf),
}

impl Source {
    pub(super) fn is_long_pattern(&self) -> bool {
        matches!(self, Self::Regex(pattern) if pattern.len() > MAX_SHOWN_PATTERN_BYTES)
    }
}

impl From<OsString> for Source {
    fn from(argument: OsString) -> Self {
        match argument.to_str().and_then(|text| text.strip_prefix("re:")) {
            Some(pattern) => Self::Regex(pattern.to_owned()),
            None if argument == "-" => Self::Stdin,
            None => match argument.to_str().and_then(|text| text.strip_prefix("ltlf:")) {
                Some(formula) => Self::Formula(formula.to_owned()),
                None => Self::File(argument.into()),
            },
        }
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unnamed | Self::Stdin => f.write_str("standard input"),
            Self::Regex(pattern) if self.is_long_pattern() => write!(f, "re:{}", excerpt(pattern)),
            Self::Regex(pattern) => write!(f, "re:{pattern}"),
            Self::Formula(text) if text.len() > MAX_SHOWN_PATTERN_BYTES => write!(f, "ltlf:{}", excerpt(text)),
            Self::Formula(text) => write!(f, "ltlf:{text}"),
            Self::File(path) => path.display().fmt(f),
        }
    }
}

/// All bytes of a file or of standard input, within the budget.
pub(super) fn load(source: &Source, meter: &mut Meter) -> Result<Vec<u8>> {
    let fail = |cause: io::Error| Failure::io(format_args!("read {source}"), &cause);
    let (mut reader, expected): (Box<dyn Read>, _) = match source {
        Source::File(path) => {
            let file = File::open(path).map_err(|cause| {
                let is_pattern = path.to_string_lossy().contains(['|', '(', '+']);
                if is_pattern { fail(cause).hint("a regular expression starts with `re:`") } else { fail(cause) }
            })?;
            let length = file.metadata().map_err(fail)?.len();
            (Box::new(file), usize::try_from(length).unwrap_or(usize::MAX))
        }
        Source::Unnamed if io::stdin().is_terminal() => {
            return Err(Failure::bad_input("no input").hint("name a file or `re:PATTERN`, or `-` to type an automaton"));
        }
        _ => (Box::new(io::stdin().lock()), 0),
    };
    let mut bytes = Vec::new();
    meter.reserve(&mut bytes, expected.saturating_add(1))?;
    loop {
        let room = bytes.capacity() - bytes.len();
        if reader.by_ref().take(room as u64).read_to_end(&mut bytes).map_err(fail)? < room {
            return Ok(bytes);
        }
        meter.check()?;
        meter.reserve(&mut bytes, CHUNK_BYTES)?;
    }
}
