//! Characters in a line of a list that no editor shows, and that change what it matches.

use crate::error::Warning;

/// Files that were joined have one at the start of a later line.
pub(crate) const BYTE_ORDER_MARK: char = '\u{feff}';
const ZERO_WIDTH: [char; 6] = ['\u{AD}', '\u{200B}', '\u{200E}', '\u{200F}', '\u{2060}', BYTE_ORDER_MARK];

/// A blank other than the space and the tab, or a character of no width, that is likely there by accident.
pub(crate) fn unseen_in(entry: &str) -> Option<char> {
    if entry.is_ascii() && !entry.ends_with('\x1A') {
        return None;
    }
    let is_unseen = |c: &char| (c.is_whitespace() && !c.is_ascii()) || ZERO_WIDTH.contains(c) || *c == '\x1A';
    let ends = entry.chars().next().into_iter().chain(entry.chars().next_back());
    ends.chain(entry.contains(BYTE_ORDER_MARK).then_some(BYTE_ORDER_MARK)).find(is_unseen)
}

pub(crate) fn unseen_warning(line: usize, unseen: char) -> Warning {
    Warning::new(format!("line {line} has the invisible U+{:04X}, which is part of its entry", u32::from(unseen)))
}
