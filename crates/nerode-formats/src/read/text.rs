//! Small tools for cutting up text.

/// `text` without the blanks round it.
#[inline]
pub(crate) fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim(),
    }
}

/// The lines of `text` with their blanks and carriage returns.
#[inline]
pub(crate) fn raw_lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let mut start = 0;
    memchr::memchr_iter(b'\n', text.as_bytes())
        .chain([text.len()])
        .map(move |end| &text[std::mem::replace(&mut start, end + 1)..end])
}

/// The trimmed lines of `text` that are not empty.
#[inline]
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    raw_lines(text).map(trim).filter(|line| !line.is_empty())
}

/// The text before and after the first `separator`. Faster than `split_once` on short text.
#[inline]
pub(crate) fn split_at_byte(text: &str, separator: u8) -> Option<(&str, &str)> {
    let position = text.bytes().position(|byte| byte == separator)?;
    Some((&text[..position], &text[position + 1..]))
}

/// The value of one or more decimal digits, if it fits.
#[inline]
pub(crate) fn decimal(digits: &[u8]) -> Option<u32> {
    if digits.is_empty() {
        return None;
    }
    digits.iter().try_fold(0u32, |value, &byte| {
        byte.is_ascii_digit().then(|| value.checked_mul(10)?.checked_add(u32::from(byte - b'0')))?
    })
}
