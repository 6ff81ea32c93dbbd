//! Why a matcher is refused.

use core::fmt;

/// Why bytes or tables make no matcher.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MatcherError {
    /// The bytes do not start as a stored matcher does.
    NotAMatcher,
    /// It was stored in this version of the form, which a later release introduced.
    UnknownVersion(u32),
    /// It was cut short, or its checksum is wrong.
    Damaged,
    /// Its parts do not fit together, for this reason.
    Inconsistent(&'static str),
    /// A table has more cells than 32 bits can number.
    TooLarge,
}

impl fmt::Display for MatcherError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAMatcher => f.write_str("this is not a stored matcher"),
            Self::UnknownVersion(version) => {
                write!(f, "the matcher is stored in version {version}, which this release cannot read")
            }
            Self::Damaged => f.write_str("the stored matcher is damaged or cut short"),
            Self::Inconsistent(reason) => write!(f, "the matcher is not valid: {reason}"),
            Self::TooLarge => f.write_str("the matcher's table has more cells than 32 bits can number"),
        }
    }
}

impl core::error::Error for MatcherError {}

pub(crate) fn require(holds: bool, otherwise: &'static str) -> Result<(), MatcherError> {
    if holds { Ok(()) } else { Err(MatcherError::Inconsistent(otherwise)) }
}
