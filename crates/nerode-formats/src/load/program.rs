//! Telling a program in MONA's language from an automaton. Another crate gives it its meaning.

use std::path::Path;

use super::{decode, load, unpacked};
use crate::error::{ErrorKind, FormatError};
use crate::format::{Format, suffix};
use crate::formats::mona;
use crate::read::ReadOptions;

/// A program in a file of any name is known by a header within so many bytes.
const LOOKED_AT: usize = 1 << 12;

/// The text of `input`, if it is a program in MONA's language and no automaton. Its suffix `.mona`, the format
/// [`Format::Mona`] or its header says so.
///
/// # Errors
/// If it is a program that cannot be decoded, or the budget runs out.
pub fn mona_program(input: &[u8], options: &ReadOptions) -> Result<Option<String>, FormatError> {
    let has_suffix = |name: &String| suffix(name.as_ref()).is_some_and(|suffix| suffix == "mona");
    let is_expected = match options.format {
        Some(format) => format == Format::Mona,
        None if options.expected_list().is_some() || options.expects_rules() => false,
        None => options.file_name.as_ref().is_some_and(has_suffix) || has_header(input),
    };
    let text = is_expected.then(|| program_text(input, options)).transpose()?;
    Ok(text.filter(|text| !mona::is_output(text)))
}

fn has_header(input: &[u8]) -> bool {
    let mut lines = input[..input.len().min(LOOKED_AT)].split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    let first = lines.find(|line| !line.is_empty() && !line.starts_with(b"#")).unwrap_or_default();
    ["ws1s;", "m2l-str;", "ws2s;", "m2l-tree;"].iter().any(|header| first.starts_with(header.as_bytes()))
}

/// The text of a program whose language is ASCII. Its comments may be in an unknown code page.
///
/// # Errors
/// If it cannot be decompressed or decoded, or the budget runs out.
pub fn program_text(input: &[u8], options: &ReadOptions) -> Result<String, FormatError> {
    let (meter, encoding) = (&mut options.meter(), options.encoding.as_deref());
    let text = unpacked(input, meter).and_then(|bytes| match decode::decode(&bytes, encoding, meter) {
        Err(error) if error.kind() == ErrorKind::Encoding => {
            decode::byte_by_byte(&bytes, encoding, meter)?.ok_or(error)
        }
        text => Ok(text?.trim_start_matches('\u{feff}').trim_end_matches('\x1A').to_owned()),
    });
    text.map_err(|error| error.in_file(options.file_name.as_deref()))
}

/// The bytes of a file, within the budget of `options`.
///
/// # Errors
/// If it cannot be read, or the budget runs out.
pub fn file_content(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Vec<u8>, FormatError> {
    load(path.as_ref(), &mut options.meter()).map_err(|error| error.in_file(Some(&path.as_ref().display().to_string())))
}
