//! Python's texts as bytes, and offsets in them.

use nerode::run::Encoding;
use pyo3::exceptions::PyTypeError;
use pyo3::marker::Ungil;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyMemoryView, PyString};

/// A shorter text is read without releasing the interpreter.
const LONG_TEXT: usize = 1 << 14;

enum Bytes<'a> {
    Borrowed(&'a [u8]),
    Held(PyBackedBytes),
}

/// A `str`, whose offsets count characters, or anything with a buffer.
pub(super) struct Text<'a> {
    py: Python<'a>,
    bytes: Bytes<'a>,
    /// Whether some characters have several bytes.
    is_wide: bool,
}

pub(super) fn bytes_of(value: &Bound<'_, PyAny>) -> PyResult<PyBackedBytes> {
    match value.extract() {
        Ok(bytes) => Ok(bytes),
        Err(_) => Ok(PyMemoryView::from(value)?.call_method0("tobytes")?.extract()?),
    }
}

fn starts_character(byte: &u8) -> bool {
    byte & 0xC0 != 0x80
}

impl<'a> Text<'a> {
    pub(super) fn new(value: &'a Bound<'a, PyAny>, encoding: Encoding) -> PyResult<Self> {
        let py = value.py();
        let Ok(text) = value.cast::<PyString>() else {
            return Ok(Self { py, bytes: Bytes::Held(bytes_of(value)?), is_wide: false });
        };
        if encoding == Encoding::Bytes {
            return Err(PyTypeError::new_err("the letters are bytes, so a text is bytes; found str"));
        }
        Ok(match text.to_str() {
            Ok(utf8) => Self { py, bytes: Bytes::Borrowed(utf8.as_bytes()), is_wide: utf8.len() != value.len()? },
            // Half a surrogate pair becomes invalid UTF-8, which matches no character.
            Err(_) => {
                let bytes = text.call_method1("encode", ("utf-8", "surrogatepass"))?.extract()?;
                Self { py, bytes: Bytes::Held(bytes), is_wide: true }
            }
        })
    }

    fn bytes(&self) -> &[u8] {
        match &self.bytes {
            Bytes::Borrowed(bytes) => bytes,
            Bytes::Held(bytes) => bytes,
        }
    }

    pub(super) fn read<T: Ungil + Send>(&self, work: impl FnOnce(&[u8]) -> T + Send) -> T {
        let bytes = self.bytes();
        if bytes.len() < LONG_TEXT { work(bytes) } else { self.py.detach(|| work(bytes)) }
    }

    /// The offset in bytes of one of Python's offsets, unless it is past the end.
    pub(super) fn byte_offset(&self, offset: usize) -> Option<usize> {
        let bytes = self.bytes();
        if !self.is_wide {
            return (offset <= bytes.len()).then_some(offset);
        }
        (0..=bytes.len()).filter(|&at| bytes.get(at).is_none_or(starts_character)).nth(offset)
    }

    /// The length of some bytes, as Python counts it.
    pub(super) fn length(&self, range: std::ops::Range<usize>) -> usize {
        if self.is_wide { self.bytes()[range].iter().copied().filter(starts_character).count() } else { range.len() }
    }
}
