//! The stored form. Numbers are little-endian, and have 32 bits unless they are cells.
//!
//! | Part | Content |
//! |---|---|
//! | Head | The magic bytes, the version, and flags: 1 for bytes, 2 for a lexer |
//! | Names | Their count, and then each one's length and UTF-8 |
//! | Table | The count of states, 256 classes, the cells row by row, and a value for each state |
//! | Lexer | Three more tables: behind, tokens, ahead |
//! | End | The CRC-32 of all that |
//!
//! A cell is one more than its target, or 0 for no move, in the fewest bytes that hold the count of states.

use alloc::string::String;
use alloc::vec::Vec;

use crate::error::{MatcherError, require};
use crate::lexer::Lexer;
use crate::matcher::{Encoding, Matcher};
use crate::table::{Table, width_of};

/// The first byte is not ASCII and the last is a line break, so a transfer as text shows.
const MAGIC: &[u8; 8] = b"\x89NRDRUN\n";
const VERSION: u32 = 1;
const READS_BYTES: u32 = 1;
const HAS_LEXER: u32 = 2;

impl Matcher {
    /// The stored form. It is the same on every platform, and every later release loads it.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut out = MAGIC.to_vec();
        let encoding = if self.encoding() == Encoding::Bytes { READS_BYTES } else { 0 };
        let flags = encoding | self.lexer().map_or(0, |_| HAS_LEXER);
        out.extend([VERSION, flags, self.names().len() as u32].into_iter().flat_map(u32::to_le_bytes));
        for name in self.names() {
            out.extend((name.len() as u32).to_le_bytes().into_iter().chain(name.bytes()));
        }
        let lexer = self.lexer().into_iter().flat_map(|lexer| [&lexer.behind, &lexer.tokens, &lexer.ahead]);
        [self.table()].into_iter().chain(lexer).for_each(|table| write_table(table, &mut out));
        out.extend(crc32(&out).to_le_bytes());
        out
    }

    /// Loads what [`to_bytes`](Self::to_bytes) gave. The bytes need no alignment, and need not be trusted: time and memory
    /// are linear in their length.
    ///
    /// # Errors
    /// If they are no stored matcher, are damaged, or come from a later release.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, MatcherError> {
        let mut input = Reader(bytes.strip_prefix(MAGIC).ok_or(MatcherError::NotAMatcher)?);
        let version = input.number()?;
        if version != VERSION {
            return Err(MatcherError::UnknownVersion(version));
        }
        let (body, checksum) = input.0.split_last_chunk().ok_or(MatcherError::Damaged)?;
        if crc32(&bytes[..bytes.len() - checksum.len()]) != u32::from_le_bytes(*checksum) {
            return Err(MatcherError::Damaged);
        }
        let mut input = Reader(body);
        let flags = input.number()?;
        require(flags & !(READS_BYTES | HAS_LEXER) == 0, "it has an unknown flag")?;
        let names = (0..input.number()?).map(|_| input.name()).collect::<Result<_, _>>()?;
        let encoding = if flags & READS_BYTES == 0 { Encoding::Utf8 } else { Encoding::Bytes };
        let mut matcher = Self::new(input.table()?, names, encoding)?;
        if flags & HAS_LEXER != 0 {
            let lexer = Lexer { behind: input.table()?, tokens: input.table()?, ahead: input.table()? };
            matcher = matcher.with_lexer(lexer)?;
        }
        require(input.0.is_empty(), "there are bytes after its last table")?;
        Ok(matcher)
    }
}

fn cell_size(states: u32) -> usize {
    (u32::BITS - (states | 1).leading_zeros()).div_ceil(8) as usize
}

fn write_table(table: &Table, out: &mut Vec<u8>) {
    let states = table.state_count() as u32;
    out.extend(states.to_le_bytes());
    out.extend(table.classes());
    for target in table.states().flat_map(|state| table.row(state)) {
        out.extend(&(table.row_number(target) as u32).to_le_bytes()[..cell_size(states)]);
    }
    out.extend(table.states().flat_map(|state| table.value(state).unwrap_or(Table::NONE).to_le_bytes()));
}

struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> Result<&'a [u8], MatcherError> {
        self.0.split_off(..length).ok_or(MatcherError::Damaged)
    }

    fn number(&mut self) -> Result<u32, MatcherError> {
        self.take(4).map(little_endian)
    }

    fn numbers(&mut self, count: usize, size: usize) -> Result<impl Iterator<Item = u32> + use<'a>, MatcherError> {
        Ok(self.take(count.saturating_mul(size))?.chunks(size).map(little_endian))
    }

    fn name(&mut self) -> Result<String, MatcherError> {
        let length = self.number()? as usize;
        str::from_utf8(self.take(length)?).map(String::from).or(Err(MatcherError::Inconsistent("a name is not UTF-8")))
    }

    fn table(&mut self) -> Result<Table, MatcherError> {
        let states = self.number()?;
        let classes = self.take(256)?.first_chunk().ok_or(MatcherError::Damaged)?;
        let cells = self.numbers((states as usize).saturating_mul(width_of(classes)), cell_size(states))?;
        let moves: Vec<_> = cells.map(|cell| cell.wrapping_sub(1)).collect();
        Table::new(classes, &moves, &Vec::from_iter(self.numbers(states as usize, 4)?))
    }
}

fn little_endian(bytes: &[u8]) -> u32 {
    bytes.iter().rev().fold(0, |number, &byte| number << 8 | u32::from(byte))
}

/// The checksum of zlib and PNG.
fn crc32(bytes: &[u8]) -> u32 {
    let halve = |rest: u32, _| (rest >> 1) ^ if rest & 1 == 0 { 0 } else { 0xEDB8_8320 };
    let remainders: [u32; 256] = core::array::from_fn(|byte| (0..8).fold(byte as u32, halve));
    !bytes.iter().fold(!0, |sum, &byte| (sum >> 8) ^ remainders[usize::from(sum as u8 ^ byte)])
}

#[cfg(test)]
mod tests {
    use nerode_testkit::for_each_seed;

    use super::*;
    use crate::long::tests::{random_table, random_text};

    #[test]
    fn the_checksum_is_the_usual_one() {
        assert_eq!(crc32(b"123456789"), 0xCBF4_3926);
    }

    #[test]
    fn damage_is_refused_and_a_forgery_is_refused_or_runs() {
        for_each_seed(60, |rng| {
            let [table, behind, tokens, ahead] = [300, 5, 9, 5].map(|most| random_table(rng, most));
            let plain = Matcher::new(table, ["a", "é", ""].map(String::from).into(), Encoding::Utf8).unwrap();
            let matcher = plain.clone().with_lexer(Lexer { behind, tokens, ahead }).unwrap_or(plain);
            let (stored, text) = (matcher.to_bytes(), random_text(rng, matcher.table(), 100));
            assert_eq!(Matcher::from_bytes(&stored), Ok(matcher));
            for _ in 0..20 {
                assert!(Matcher::from_bytes(&stored[..rng.below(stored.len())]).is_err());
                let (mut changed, end) = (stored.clone(), stored.len() - 4);
                let reach = if rng.chance(0.5) { 50 } else { end };
                changed[rng.below(reach)] ^= 1 + rng.below(255) as u8;
                assert!(Matcher::from_bytes(&changed).is_err());
                let checksum = crc32(&changed[..end]).to_le_bytes();
                changed[end..].copy_from_slice(&checksum);
                if let Ok(forged) = Matcher::from_bytes(&changed) {
                    assert!(forged.tokens(&text).flatten().all(|token| token.output.index() < forged.names().len()));
                }
            }
        });
    }

    #[test]
    fn a_later_version_is_named() {
        assert_eq!(Matcher::from_bytes(b"\x89NRDRUN\n\x02\0\0\0"), Err(MatcherError::UnknownVersion(2)));
    }
}
