//! Files of other tools that are not read, but known by their content.

use crate::error::{ErrorKind, FormatError, Result};

/// How much of a file is searched for the root of GOAL's XML.
const SAMPLE_BYTES: usize = 1024;

/// The first bytes, the tool, and its command that prints AT&T text.
const BINARY_FILES: [(&[u8], &str, &str); 4] = [
    (b"\xD6\xFD\xB2\x7E", "OpenFst", "fstprint FILE"),
    (b"HFST\0", "HFST", "hfst-fst2txt FILE"),
    (b"##foma-net", "foma", "foma -e 'load stack FILE' -e 'write att OUT.att' -s"),
    (b"LTTB\0", "lttoolbox", "lt-print FILE"),
];

fn refusal(message: impl Into<String>) -> Result<()> {
    Err(FormatError::new(ErrorKind::Unsupported, message))
}

pub(super) fn refuse_binary(bytes: &[u8]) -> Result<()> {
    BINARY_FILES.iter().filter(|(magic, ..)| bytes.starts_with(magic)).try_for_each(|(_, tool, command)| {
        refusal(format!("this is a binary file of {tool}; `{command}` converts it to AT&T text"))
    })
}

pub(super) fn refuse_text(text: &str) -> Result<()> {
    let mut start = text.trim_start();
    while let Some((_, after)) = start.strip_prefix("/*").and_then(|comment| comment.split_once("*/")) {
        start = after.trim_start();
    }
    if start.strip_prefix("HOA:").is_some_and(|rest| rest.trim_start().starts_with('v')) {
        return refusal(
            "this is a HOA file, which holds an automaton on infinite words; if it is meant for finite words, --from hoa reads it",
        );
    }
    let sample = &start.as_bytes()[..start.len().min(SAMPLE_BYTES)];
    if start.starts_with('<')
        && [b"<Structure", b" label-on="].iter().any(|sign| memchr::memmem::find(sample, *sign).is_some())
    {
        return refusal(
            "this is a GOAL file, most of which hold automata on infinite words; GOAL can save one in the BA format",
        );
    }
    Ok(())
}
