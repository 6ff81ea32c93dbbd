//! Text in UTF-16 and UTF-32, which the readers of files and of scripts share.

use crate::error::{ErrorKind, FormatError};

/// How much of a text is searched for signs of its encoding.
const SAMPLE_BYTES: usize = 256;
const BYTE_ORDER_MARK: u32 = 0xFEFF;

/// UTF-16 or UTF-32, in one order of bytes.
///
/// ```
/// use nerode_letters::encoding::WideEncoding;
///
/// let bytes = b"o\0k\0";
/// assert_eq!(WideEncoding::detect(bytes).unwrap().decode(bytes)?, "ok");
/// # Ok::<(), nerode_letters::FormatError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WideEncoding {
    unit_bytes: usize,
    is_big_endian: bool,
}

impl WideEncoding {
    fn all() -> impl DoubleEndedIterator<Item = Self> + Clone {
        let all = [(4, false), (4, true), (2, false), (2, true)];
        all.into_iter().map(|(unit_bytes, is_big_endian)| Self { unit_bytes, is_big_endian })
    }

    /// Goes by the byte-order mark, or else by the zero bytes of ASCII characters.
    pub fn detect(bytes: &[u8]) -> Option<Self> {
        let is_mostly_ascii =
            |wide: &Self| 2 * wide.ascii_count(bytes) > bytes.len().min(SAMPLE_BYTES) / wide.unit_bytes;
        Self::marked(bytes).or_else(|| Self::all().find(is_mostly_ascii))
    }

    /// The encoding that a name such as `UTF-16LE` stands for. A byte-order mark overrules it, and where it has no
    /// order, that with more ASCII characters is taken.
    pub fn named(name: &str, bytes: &[u8]) -> Option<Self> {
        let name = name.trim().replace(['-', '_'], "").to_ascii_lowercase();
        let fits = |wide: &Self| {
            let order = name.strip_prefix(if wide.unit_bytes == 2 { "utf16" } else { "utf32" });
            order.is_some_and(|order| order.is_empty() || order == if wide.is_big_endian { "be" } else { "le" })
        };
        let named = Self::all().filter(fits).rev().max_by_key(|wide| wide.ascii_count(bytes))?;
        Self::marked(bytes).or(Some(named))
    }

    /// The text, without its byte-order mark.
    ///
    /// # Errors
    /// If it is cut off, or has a unit that is no character.
    pub fn decode(self, bytes: &[u8]) -> Result<String, FormatError> {
        let (text, first_fault) = self.decode_all(bytes);
        let Some(position) = first_fault else { return Ok(text) };
        let message = format!("the UTF-{} text is cut off or damaged", 8 * self.unit_bytes);
        let before = &text[..position];
        Err(FormatError::new(ErrorKind::Encoding, message).at(&before[position..]).locate(before))
    }

    /// Like [`decode`](Self::decode), with U+FFFD for what is no character.
    pub fn decode_lossy(self, bytes: &[u8]) -> String {
        self.decode_all(bytes).0
    }

    fn decode_all(self, bytes: &[u8]) -> (String, Option<usize>) {
        let (mut text, mut first_fault) = (String::with_capacity(bytes.len() / self.unit_bytes), None);
        let mut push = |c: Option<char>| {
            first_fault = first_fault.or(c.is_none().then_some(text.len()));
            text.push(c.unwrap_or(char::REPLACEMENT_CHARACTER));
        };
        let units = self.units(bytes).skip_while(|&unit| unit == BYTE_ORDER_MARK);
        match self.unit_bytes {
            2 => char::decode_utf16(units.map(|unit| unit as u16)).for_each(|c| push(c.ok())),
            _ => units.for_each(|unit| push(char::from_u32(unit))),
        }
        if !bytes.len().is_multiple_of(self.unit_bytes) {
            push(None);
        }
        (text, first_fault)
    }

    fn marked(bytes: &[u8]) -> Option<Self> {
        Self::all().find(|wide| wide.units(bytes).next() == Some(BYTE_ORDER_MARK))
    }

    fn ascii_count(self, bytes: &[u8]) -> usize {
        self.units(&bytes[..bytes.len().min(SAMPLE_BYTES)]).filter(|unit| (1..0x80).contains(unit)).count()
    }

    fn units(self, bytes: &[u8]) -> impl Iterator<Item = u32> {
        let append = |value: u32, &byte| value << 8 | u32::from(byte);
        bytes.chunks_exact(self.unit_bytes).map(move |unit| {
            if self.is_big_endian { unit.iter().fold(0, append) } else { unit.iter().rev().fold(0, append) }
        })
    }
}
