//! From bytes to text with `\n` line breaks. What a file marks is believed, and a code page is never guessed.

use std::borrow::Cow;

use nerode_core::support::Meter;
use nerode_letters::encoding::WideEncoding;

use crate::error::{ErrorKind, FormatError, Result, excerpt};

/// How much of a file is searched for signs of its encoding.
const SAMPLE_BYTES: usize = 256;
const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";
const ESCAPE: u8 = 0x1B;

pub(super) fn decode<'a>(bytes: &'a [u8], encoding: Option<&str>, meter: &mut Meter) -> Result<Cow<'a, str>> {
    let text = if let Some(rest) = bytes.strip_prefix(UTF8_MARK) {
        utf8(rest)?.into()
    } else if let Some(wide) = named_wide(bytes, encoding).or_else(|| WideEncoding::detect(bytes)) {
        meter.charge(bytes.len().saturating_mul(2))?;
        wide.decode(bytes)?.into()
    } else if let Some(label) = encoding.or_else(|| declared_in_xml(bytes)).filter(|label| !is_unicode(label)) {
        meter.charge(bytes.len().saturating_mul(3))?;
        legacy(bytes, label)?
    } else {
        match utf8(bytes) {
            Err(_) if encoding.is_none() && declares_latin1_in_dot(bytes) => {
                meter.charge(bytes.len().saturating_mul(2))?;
                bytes.iter().copied().map(char::from).collect()
            }
            text => text?.into(),
        }
    };
    plain_lines(text, meter)
}

/// Text in a code page that nothing names, with a character for each byte that no format takes for a blank. `None` if
/// the bytes are no such text.
pub(super) fn byte_by_byte(bytes: &[u8], encoding: Option<&str>, meter: &mut Meter) -> Result<Option<String>> {
    if encoding.is_some() || bytes.starts_with(UTF8_MARK) || memchr::memchr2(0, ESCAPE, bytes).is_some() {
        return Ok(None);
    }
    meter.charge(bytes.len().saturating_mul(2))?;
    // Latin-1 has controls and a blank here, so these move to where it has letters.
    let character = |byte: u8| {
        if (0x80..=0xA0).contains(&byte) { char::from_u32(u32::from(byte) + 0x80) } else { Some(byte.into()) }
    };
    let text: String = bytes.iter().copied().filter_map(character).collect();
    Ok(Some(plain_lines(text.into(), meter)?.into_owned()))
}

fn plain_lines<'a>(mut text: Cow<'a, str>, meter: &mut Meter) -> Result<Cow<'a, str>> {
    if let Some(position) = memchr::memchr2(0, ESCAPE, text.as_bytes()) {
        let what = if text.as_bytes()[position] == ESCAPE { "a terminal's escape code" } else { "a zero byte" };
        let error = FormatError::new(ErrorKind::Encoding, format!("the input holds {what}, so it is not plain text"));
        return Err(error.at(&text[position..]).locate(&text));
    }
    let is_lone_return = |position| !matches!(text.as_bytes().get(position + 1), Some(b'\n' | b'\r') | None);
    if memchr::memchr_iter(b'\r', text.as_bytes()).any(is_lone_return) {
        meter.charge(text.len().saturating_mul(2))?;
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    Ok(text)
}

/// UTF-16 or UTF-32, if the user names it. The name serves several files, and one that is plainly UTF-8 stays so.
fn named_wide(bytes: &[u8], encoding: Option<&str>) -> Option<WideEncoding> {
    let is_utf8 = || bytes.ends_with(b"\n") && memchr::memchr(0, bytes).is_none() && str::from_utf8(bytes).is_ok();
    WideEncoding::named(encoding?, bytes).filter(|_| !is_utf8())
}

/// Text that claims to be in UTF-16 or UTF-32, and has been found not to be, is UTF-8.
fn is_unicode(label: &str) -> bool {
    ["utf8", "utf-8"].iter().any(|name| label.to_ascii_lowercase().starts_with(name))
        || WideEncoding::named(label, &[]).is_some()
}

fn utf8(bytes: &[u8]) -> Result<&str> {
    str::from_utf8(bytes).map_err(|cause| {
        let valid = cause.valid_up_to();
        let message = format!(
            "the byte 0x{:02X} is not UTF-8; save the file as UTF-8, or name its encoding, such as windows-1252",
            bytes[valid]
        );
        let text = String::from_utf8_lossy(&bytes[..bytes.len().min(valid + SAMPLE_BYTES)]);
        FormatError::new(ErrorKind::Encoding, message).at(&text[valid..]).locate(&text)
    })
}

fn declared_in_xml(bytes: &[u8]) -> Option<&str> {
    let sample = bytes.trim_ascii_start().strip_prefix(b"<?xml")?;
    let declaration = sample[..sample.len().min(SAMPLE_BYTES)].split(|&byte| byte == b'?').next()?;
    str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

/// Whether the text has Graphviz's attribute `charset=latin1`, under any of its names.
fn declares_latin1_in_dot(bytes: &[u8]) -> bool {
    memchr::memmem::find_iter(bytes, "charset").any(|position| {
        let value = bytes[position + "charset".len()..].iter().take(24).filter(|byte| byte.is_ascii_alphanumeric());
        let value: Vec<_> = value.map(u8::to_ascii_lowercase).collect();
        [&b"latin1"[..], b"l1", b"iso88591"].iter().any(|name| value.starts_with(name))
    })
}

#[cfg(feature = "encodings")]
fn legacy<'a>(bytes: &'a [u8], label: &str) -> Result<Cow<'a, str>> {
    let error = |what| FormatError::new(ErrorKind::Encoding, format!("{what} `{}`", excerpt(label)));
    let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).ok_or_else(|| error("there is no encoding"))?;
    match encoding.decode_without_bom_handling(bytes) {
        (text, false) => Ok(text),
        (text, true) => {
            let position = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
            Err(error("the text is not in the encoding").at(&text[position..]).locate(&text))
        }
    }
}

#[cfg(not(feature = "encodings"))]
fn legacy<'a>(_: &'a [u8], label: &str) -> Result<Cow<'a, str>> {
    Err(crate::error::disabled(&format!("the encoding `{}`", excerpt(label)), "encodings"))
}
