//! What stands before the file of an acceptor to make it more: a checksummed header, and a checksummed section.

use super::header::{CHECKSUM_BYTES, VERSION};
use super::read::{cut_off, damaged, number, unseal};
use crate::error::Result;
use crate::format::BINARY_MAGIC;
use crate::write::Output;

/// The magic bytes, the version, the length of the section and the checksum.
const HEADER_BYTES: usize = 8 + 4 + 8 + CHECKSUM_BYTES;

/// The magic bytes and a version.
pub(super) fn opening(version: u32) -> Vec<u8> {
    [&BINARY_MAGIC[..], &version.to_le_bytes()].concat()
}

/// The section, which errors call `what`, and the file that follows it.
pub(super) fn read_section<'a>(bytes: &'a [u8], what: &str) -> Result<(&'a [u8], &'a [u8])> {
    let short = |expected: u128| cut_off(bytes.len(), format_args!("at least {expected}"));
    let (header, rest) = bytes.split_at_checked(HEADER_BYTES).ok_or_else(|| short(HEADER_BYTES as u128))?;
    let length = u128::from(number(&unseal(header, "header")?[12..])) + CHECKSUM_BYTES as u128;
    let parts = usize::try_from(length).ok().and_then(|length| rest.split_at_checked(length));
    let (section, inner) =
        parts.filter(|(_, inner)| inner.len() >= 12).ok_or_else(|| short(HEADER_BYTES as u128 + length + 12))?;
    let section = unseal(section, what)?;
    match inner.starts_with(&opening(VERSION)) {
        true => Ok((section, inner)),
        false => Err(damaged(format_args!("no automaton follows its {what}"))),
    }
}

pub(super) fn write_section(version: u32, section: &[u8], out: &mut Output<'_>) -> Result<()> {
    let header = [opening(version), (section.len() as u64).to_le_bytes().to_vec()].concat();
    [&header, section]
        .into_iter()
        .try_for_each(|part| out.bytes(part).bytes(&crc32fast::hash(part).to_le_bytes()).pump())
}

/// Takes a count, and that many items, off the front of `bytes`.
pub(super) fn list<'a>(bytes: &mut &'a [u8], item_bytes: usize) -> Option<&'a [u8]> {
    let count = number(bytes.split_off(..4)?) as usize;
    bytes.split_off(..count.checked_mul(item_bytes)?)
}
