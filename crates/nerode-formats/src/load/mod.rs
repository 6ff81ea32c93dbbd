//! From bytes to a document.

mod decode;
mod detect;
mod ends;
mod foreign;
#[cfg(feature = "gzip")]
mod gzip;
#[cfg(feature = "regex")]
mod patterns;
pub(crate) mod program;
mod stray_lists;

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use nerode_core::support::Meter;
use nerode_letters::LetterKind;

use crate::document::Document;
use crate::error::{ErrorKind, FormatError, Result, Warning};
use crate::format::Format;
use crate::formats;
use crate::read::{Collector, ReadOptions, text};

const GZIP_MAGIC: &[u8] = b"\x1F\x8B";
/// What is read of a file between two looks at the budget.
const PIECE_BYTES: usize = 1 << 20;

/// Reads an automaton in any format, plain or gzip-compressed.
///
/// # Errors
/// If the input is malformed, or is not a finite word automaton.
pub fn read(input: impl AsRef<[u8]>) -> Result<Document, FormatError> {
    read_with(input, &ReadOptions::new())
}

/// Like [`read`], with options.
///
/// # Errors
/// As for [`read`], or if the budget runs out.
pub fn read_with(input: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Document, FormatError> {
    let meter = options.meter();
    read_bytes(input.as_ref(), options, meter).map_err(|error| error.in_file(options.file_name.as_deref()))
}

/// Like [`read_with`], from a file, which errors then name. Its bytes count against the budget.
///
/// # Errors
/// As for [`read_with`], or if the file cannot be read.
pub fn read_file(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Document, FormatError> {
    let options = options.clone().file_name(path.as_ref().display().to_string());
    let mut meter = options.meter();
    let document = load(path.as_ref(), &mut meter).and_then(|bytes| read_bytes(&bytes, &options, meter));
    document.map_err(|error| error.in_file(options.file_name.as_deref()))
}

fn load(path: &Path, meter: &mut Meter) -> Result<Vec<u8>> {
    let (file, mut bytes) = (File::open(path)?, Vec::new());
    // One byte more shows that the end is reached.
    meter.reserve(&mut bytes, usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX).saturating_add(1))?;
    loop {
        meter.check()?;
        meter.reserve(&mut bytes, 1)?;
        let room = (bytes.capacity() - bytes.len()).min(PIECE_BYTES);
        if (&file).take(room as u64).read_to_end(&mut bytes)? < room {
            return Ok(bytes);
        }
    }
}

fn read_bytes(bytes: &[u8], options: &ReadOptions, mut meter: Meter) -> Result<Document> {
    read_content(&unpacked(bytes, &mut meter)?, options, meter)
}

fn unpacked<'a>(bytes: &'a [u8], meter: &mut Meter) -> Result<Cow<'a, [u8]>> {
    meter.check()?;
    if !bytes.starts_with(GZIP_MAGIC) {
        return Ok(bytes.into());
    }
    #[cfg(feature = "gzip")]
    return Ok(gzip::decompress(bytes, meter)?.into());
    #[cfg(not(feature = "gzip"))]
    Err(crate::error::disabled("compressed input", "gzip"))
}

fn read_content(bytes: &[u8], options: &ReadOptions, mut meter: Meter) -> Result<Document> {
    foreign::refuse_binary(bytes)?;
    if let Some(list) = options.expected_list() {
        let text = decode::decode(bytes, options.encoding.as_deref(), &mut meter)?;
        #[cfg(feature = "regex")]
        return patterns::read_list(list, text.trim_start_matches('\u{feff}'), options);
        #[cfg(not(feature = "regex"))]
        return Err(crate::error::disabled(&format!("a list of the kind `{list}`"), "regex").at(&text));
    }
    let document = if options.format.map_or_else(|| formats::is_binary(bytes), |format| format == Format::Binary) {
        with_format(Format::Binary, formats::read_binary(bytes, options.takes_outputs, meter.helper())?)
    } else {
        match decode::decode(bytes, options.encoding.as_deref(), &mut meter) {
            Ok(text) => read_text(&text, options, meter.helper())?,
            Err(error) if error.kind() == ErrorKind::Encoding => {
                read_any_code_page(bytes, options, &mut meter)?.ok_or(error)?
            }
            Err(error) => return Err(error),
        }
    };
    document.with_named_ends(options, &mut meter)?.assembled(options.takes_wide, meter.budget())
}

fn with_format(format: Format, mut document: Document) -> Document {
    document.format = Some(format);
    document
}

/// The document of a text in an unknown code page, if that shows only in the names of states and in comments.
fn read_any_code_page(bytes: &[u8], options: &ReadOptions, meter: &mut Meter) -> Result<Option<Document>> {
    let Some(text) = decode::byte_by_byte(bytes, options.encoding.as_deref(), meter)? else { return Ok(None) };
    let mut document = match read_text(&text, options, meter.helper()) {
        Err(error) if error.kind() == ErrorKind::Budget => return Err(error),
        Err(_) => return Ok(None),
        Ok(document) => document,
    };
    let is_ascii = matches!(document.letters.kind(), LetterKind::Names | LetterKind::Tracks | LetterKind::Bits)
        && document.outputs.is_none()
        && document.parts.as_ref().is_none_or(|parts| parts.variables.names().iter().all(|name| name.is_ascii()))
        && document.letters.alphabet().names().all(str::is_ascii)
        && document.letters.dimensions().iter().all(|name| name.is_ascii());
    let note = "the text is not UTF-8, which changes no letter; --encoding lets the states keep their true names";
    document.warnings.push(Warning::new(note));
    Ok(is_ascii.then_some(document))
}

fn read_text(decoded: &str, options: &ReadOptions, mut meter: Meter) -> Result<Document> {
    // DOS editors end a file with Ctrl-Z, and careless conversion doubles a byte-order mark.
    let whole = decoded.trim_start_matches('\u{feff}').trim_end_matches('\x1A');
    let is_rule_list = matches!(options.format, None | Some(Format::Json))
        && formats::rules::is_json_list(whole)
        && whole.contains("\"pattern\"");
    if is_rule_list || options.expects_rules() && !detect::is_json(whole) {
        return formats::rules::read(whole, Collector::new(options, whole.len(), meter))
            .map_err(|error| error.locate(whole));
    }
    let mut text = whole;
    text::skip_blank_lines(&mut text);
    if options.format != Some(Format::Hoa) && !formats::hoa::is_finite(text) {
        foreign::refuse_text(text)?;
    }
    let format = match options.format {
        None => detect::detect(text, options.file_name.as_ref().and_then(Format::from_path), &mut meter)?,
        named => named,
    };
    let first_line = text::lines(text).next();
    let format = match (format, first_line) {
        // In AT&T alone, an empty file is an automaton.
        (Some(format @ Format::Att), _) | (Some(format), Some(_)) => format,
        (_, None) => return Err(FormatError::new(ErrorKind::UnknownFormat, "the input is empty")),
        (None, Some(line)) => {
            let names: Vec<_> = Format::ALL.iter().map(|format| format.name()).collect();
            let message = format!("the format is not recognised as one of {}", names.join(", "));
            return Err(FormatError::new(ErrorKind::UnknownFormat, message).at(line).locate(whole));
        }
    };
    let document = formats::read_text(format, text, Collector::new(options, whole.len(), meter.helper()))
        .and_then(|document| stray_lists::refuse(&document, format, text, &mut meter).map(|()| document));
    Ok(with_format(format, document.map_err(|error| error.locate(whole))?))
}

/// The automaton of the strings that a regular expression matches from end to end.
///
/// The syntax is that of the `regex` crate, with look-around besides.
///
/// # Errors
/// If the pattern is malformed, too large, or uses something that is not supported.
pub fn read_regex(pattern: &str) -> Result<Document, FormatError> {
    read_regex_with(pattern, &ReadOptions::new())
}

/// Like [`read_regex`], with options.
///
/// # Errors
/// As for [`read_regex`], or if the budget runs out.
pub fn read_regex_with(pattern: &str, options: &ReadOptions) -> Result<Document, FormatError> {
    #[cfg(feature = "regex")]
    let document = patterns::read_one(pattern, options);
    #[cfg(not(feature = "regex"))]
    let document = Err(crate::error::disabled("a regular expression", "regex").at(pattern));
    document.map_err(|error| error.in_file(options.file_name.as_deref()))
}
