//! The pieces of JSON text that acceptors and machines share.

use serde::Deserialize;

use crate::error::{ErrorKind, FormatError, Result, syntax};
use crate::write::Output;

pub(super) const FORMAT: &str = "nerode";
pub(super) const VERSION: u64 = 1;
/// Only an automaton whose classes of letters are not listed has this version.
pub(super) const WIDE_VERSION: u64 = 2;

pub(super) fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| {
        if error.is_eof() {
            return FormatError::new(ErrorKind::Damaged, "the JSON is cut off").at(&text[text.len()..]);
        }
        let line: usize = text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let offset = (line + error.column().saturating_sub(1)).min(text.len());
        let place = (0..=offset).rev().find_map(|offset| text.get(offset..)).unwrap_or(text);
        let message = error.to_string();
        syntax(crate::error::printable(message.rsplit_once(" at line ").map_or(&message, |(cause, _)| cause)), place)
    })
}

pub(super) fn quote(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

pub(super) fn list<T>(
    out: &mut Output<'_>,
    items: impl IntoIterator<Item = T>,
    item: impl Fn(&mut Output<'_>, T),
) -> Result<()> {
    out.text("[");
    for (position, value) in items.into_iter().enumerate() {
        item(out.text(if position > 0 { ", " } else { "" }), value);
        out.pump()?;
    }
    out.text("]").pump()
}
