//! Reading the binary format. A right checksum proves nothing about the writer, so every number is checked too.

use nerode_core::support::{Meter, Rows, check_state_count};
use nerode_core::{Dfa, Edge, Nfa, StateId, StateSet};
use nerode_letters::Letters;

use super::header::{CHECKSUM_BYTES, HEADER_BYTES, Header, Layout, VERSION, WIDE_VERSION, width};
use crate::document::Document;
use crate::error::{ErrorKind, FormatError, Result};
use crate::format::BINARY_MAGIC;
use crate::names::StateNames;

/// The cells that are read between two looks at the budget.
const CELLS_PER_CHECK: usize = 1 << 20;

pub(super) fn damaged(cause: impl std::fmt::Display) -> FormatError {
    FormatError::new(ErrorKind::Damaged, format!("the binary file is damaged: {cause}"))
}

pub(super) fn cut_off(length: usize, expected: impl std::fmt::Display) -> FormatError {
    FormatError::new(ErrorKind::Damaged, format!("the binary file is cut off: it has {length} of {expected} bytes"))
}

#[inline]
pub(super) fn number(bytes: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte))
}

/// The bytes before their checksum.
pub(super) fn unseal<'a>(bytes: &'a [u8], what: &str) -> Result<&'a [u8]> {
    let (content, checksum) = bytes.split_at(bytes.len() - CHECKSUM_BYTES);
    if u64::from(crc32fast::hash(content)) != number(checksum) {
        return Err(damaged(format_args!("the checksum of its {what} is wrong")));
    }
    Ok(content)
}

fn read_header(bytes: &[u8]) -> Result<Header> {
    if bytes.iter().zip(BINARY_MAGIC).any(|(byte, expected)| byte != expected) {
        return Err(damaged("it does not start with Nerode's mark"));
    }
    if let Some(version) = bytes.get(8..12).map(number).filter(|&version| version > WIDE_VERSION.into()) {
        let message = format!(
            "the file has version {version}, which is newer than version {WIDE_VERSION} that this program reads"
        );
        return Err(FormatError::new(ErrorKind::Unsupported, message));
    }
    let header =
        bytes.get(..HEADER_BYTES).ok_or_else(|| cut_off(bytes.len(), format_args!("at least {HEADER_BYTES}")))?;
    let header = unseal(header, "header")?;
    let layouts = [Layout::NfaLists, Layout::DfaLists, Layout::DfaTable];
    let layout = layouts.into_iter().find(|&layout| layout as u64 == number(&header[12..16]));
    let layout = layout
        .filter(|_| number(&header[8..12]) == u64::from(VERSION))
        .ok_or_else(|| damaged("its layout is unknown"))?;
    let [text_bytes, states, letters, initial, moves, max_degree, epsilon_moves] =
        std::array::from_fn(|position| number(&header[16 + 8 * position..][..8]));
    Ok(Header { layout, text_bytes, states, letters, initial, moves, max_degree, epsilon_moves })
}

pub(super) fn read(bytes: &[u8], mut meter: Meter) -> Result<Document> {
    let header = read_header(bytes)?;
    let sizes = header.section_bytes();
    let expected = sizes.into_iter().fold((HEADER_BYTES + CHECKSUM_BYTES) as u128, u128::saturating_add);
    match (bytes.len() as u128).checked_sub(expected) {
        None => return Err(cut_off(bytes.len(), expected)),
        Some(0) => {}
        Some(extra) => return Err(damaged(format_args!("{extra} bytes follow its end"))),
    }
    let mut body = unseal(&bytes[HEADER_BYTES..], "content")?;
    let [texts, initial, accepting, degrees, moves, epsilon] = sizes.map(|size| {
        let section;
        (section, body) = body.split_at(size as usize);
        section
    });
    let states = check_state_count(header.states.into())? as usize;
    meter.note_states(states);
    let (letters, state_names) = read_texts(texts, &header, &mut meter)?;
    let (alphabet, state_width) = (letters.alphabet().clone(), width(header.states));
    let state = |cell: &[u8]| match number(cell) {
        number if number < header.states => Ok(StateId::new(number as u32)),
        number => Err(damaged(format_args!("there is no state {number}"))),
    };
    meter.charge(4 * initial.len() + accepting.len() + 16 * epsilon.len())?;
    let initial = initial.chunks_exact(state_width).map(state).collect::<Result<Vec<_>>>()?;
    let accepting = StateSet::from_words(states, accepting.chunks(8).map(number).collect());
    let mut document: Document = match (header.layout, &initial[..], epsilon) {
        (Layout::NfaLists, _, _) => {
            let pairs = epsilon.chunks_exact(2 * state_width).map(|pair| pair.split_at(state_width));
            let pairs =
                pairs.map(|(source, target)| Ok((state(source)?, state(target)?))).collect::<Result<Vec<_>>>()?;
            let rows = read_lists(&header, degrees, moves, &mut meter)?;
            Nfa::from_rows(alphabet, initial, accepting, rows).with_epsilon_moves(pairs)?.into()
        }
        (Layout::DfaLists, &[start], []) => {
            let rows = read_lists(&header, degrees, moves, &mut meter)?;
            Dfa::from_rows(alphabet, start, accepting, rows).map_err(damaged)?.into()
        }
        (Layout::DfaTable, &[start], []) => {
            let read_table = [read_table::<1>, read_table::<2>, read_table::<3>, read_table::<4>][state_width - 1];
            Dfa::from_table(alphabet, start, accepting, read_table(moves, &mut meter)?).map_err(damaged)?.into()
        }
        _ => return Err(damaged("its DFA lacks a single start or has epsilon moves")),
    };
    (document.letters, document.state_names) = (letters, state_names);
    Ok(document)
}

fn read_table<const WIDTH: usize>(bytes: &[u8], meter: &mut Meter) -> Result<Vec<u32>> {
    let (cells, mut table) = (bytes.as_chunks::<WIDTH>().0, Vec::new());
    meter.reserve(&mut table, cells.len())?;
    for chunk in cells.chunks(CELLS_PER_CHECK) {
        meter.check()?;
        // Zero wraps to `Dfa::NO_MOVE`.
        table.extend(chunk.iter().map(|cell| (number(cell) as u32).wrapping_sub(1)));
    }
    Ok(table)
}

fn read_lists(header: &Header, degrees: &[u8], moves: &[u8], meter: &mut Meter) -> Result<Rows<Edge>> {
    let letter_width = width(header.letters);
    let mut moves = moves.chunks_exact(letter_width + width(header.states)).map(|cell| cell.split_at(letter_width));
    meter.charge((header.states as usize + moves.len()).saturating_mul(size_of::<Edge>()))?;
    let mut rows = Rows::with_capacity(header.states as usize, moves.len());
    let mut is_valid = true;
    for degree in degrees.chunks_exact(width(header.max_degree)).map(number) {
        if degree > moves.len() as u64 {
            return Err(damaged("its states have more moves than it holds"));
        }
        meter.tick(degree as usize + 1)?;
        rows.push(moves.by_ref().take(degree as usize).map(|(letter, target)| {
            let (letter, target) = (number(letter), number(target));
            is_valid &= letter < header.letters && target < header.states;
            Edge::new(letter as u32, target as u32)
        }));
    }
    if is_valid && moves.len() == 0 { Ok(rows) } else { Err(damaged("a move has no state or no letter")) }
}

fn read_texts(mut bytes: &[u8], header: &Header, meter: &mut Meter) -> Result<(Letters, StateNames)> {
    // The shortest text takes four bytes here, and a slice and a box in memory.
    meter.charge(bytes.len().saturating_mul(10))?;
    let mut take = |count: u64| bytes.split_off(..usize::try_from(count).ok()?);
    let mut list = || -> Option<Vec<&str>> {
        let count = number(take(4)?);
        let text = |_| {
            let length = number(take(4)?);
            str::from_utf8(take(length)?).ok()
        };
        (0..count).map(text).collect()
    };
    let malformed = || damaged("its names are malformed");
    let [Some(kind), Some(dimensions), Some(labels), Some(affixes), Some(names)] = std::array::from_fn(|_| list())
    else {
        return Err(malformed());
    };
    let kind = kind.first().and_then(|kind| kind.parse().ok()).ok_or_else(malformed)?;
    let (letters, members) = Letters::from_labels(kind, &dimensions, &labels, meter)
        .map_err(|error| if error.kind() == ErrorKind::Syntax { malformed() } else { error })?;
    let alphabet = letters.alphabet();
    let labels_are_letters =
        labels.len() == alphabet.len() && members.iter().zip(alphabet.letters()).all(|(row, l)| row == [l]);
    match affixes[..] {
        _ if !labels_are_letters || alphabet.len() as u64 != header.letters => Err(malformed()),
        [prefix, suffix] => Ok((letters, StateNames::numbered(prefix, suffix))),
        [] if names.len() as u64 == header.states => Ok((letters, StateNames::new(names))),
        _ => Err(malformed()),
    }
}
