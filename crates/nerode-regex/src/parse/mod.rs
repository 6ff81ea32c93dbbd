//! From the text of a pattern to its tree.

mod anchors;
mod atomic;
mod brics;
mod cursor;
mod glob;
mod interval;
mod perl;
pub(crate) mod posix;
mod rust;
pub(crate) mod textbook;

#[cfg(feature = "canonize")]
pub(crate) use cursor::MAX_NESTING;
pub(crate) use perl::Dialect;
#[cfg(feature = "canonize")]
pub(crate) use perl::MAX_RE2_COUNT;

use crate::Syntax;
use crate::tree::{MAX_PARTS, NodeId, Tree};
use nerode_letters::error::{Result, too_large, unsupported};

pub(crate) fn parse(pattern: &str, syntax: Syntax, tree: &mut Tree) -> Result<NodeId> {
    if pattern.len() > MAX_PARTS {
        return Err(too_large("bytes in the pattern", MAX_PARTS));
    }
    let root = match syntax {
        Syntax::Rust => rust::parse(pattern, tree),
        Syntax::Python => perl::parse(pattern, Dialect::Python, tree),
        Syntax::Pcre => perl::parse(pattern, Dialect::Pcre, tree),
        Syntax::Ecmascript => perl::parse(pattern, Dialect::Ecmascript, tree),
        Syntax::Re2 => perl::parse(pattern, Dialect::Re2, tree),
        Syntax::Java => perl::parse(pattern, Dialect::Java, tree),
        Syntax::Posix => posix::parse(pattern, tree),
        Syntax::Glob => glob::parse(pattern, tree),
        Syntax::Brics => brics::parse(pattern, tree),
        Syntax::Textbook => textbook::parse(pattern, tree),
    };
    root.map_err(|error| error.at(pattern))
}

fn backreference(text: &str) -> nerode_letters::FormatError {
    unsupported("backreferences are not supported", text)
}
