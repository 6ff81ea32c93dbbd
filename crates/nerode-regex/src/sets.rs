//! Sets of characters, and what each dialect calls them.

use nerode_core::classes::{RangeSet, Unit};
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};

pub(crate) const ASCII_DIGIT: &str = "[0-9]";
pub(crate) const ASCII_SPACE: &str = r"[\t-\r ]";
pub(crate) const ASCII_WORD: &str = "[0-9A-Z_a-z]";

pub(crate) fn everything(unit: Unit) -> RangeSet {
    RangeSet::default().complement(unit)
}

pub(crate) fn of(characters: &str) -> RangeSet {
    characters.chars().map(|c| (c.into(), c.into())).collect()
}

/// The members of `set` from `low` to `high`.
pub(crate) fn within(set: &RangeSet, low: u32, high: u32) -> RangeSet {
    set.ranges().iter().map(|&(first, last)| (first.max(low), last.min(high))).filter(|(a, b)| a <= b).collect()
}

pub(crate) fn from_class(class: &ClassUnicode) -> RangeSet {
    class.iter().map(|range| (range.start().into(), range.end().into())).collect()
}

/// The set that a class in Rust's syntax stands for, which is how the tables of Unicode are reached.
pub(crate) fn parse(class: &str) -> Option<RangeSet> {
    match regex_syntax::parse(class).ok()?.into_kind() {
        HirKind::Class(Class::Unicode(class)) => Some(from_class(&class)),
        HirKind::Class(Class::Bytes(class)) => class.to_unicode_class().as_ref().map(from_class),
        HirKind::Literal(literal) => str::from_utf8(&literal.0).ok().map(of),
        _ => None,
    }
}

/// Like [`parse`], for a class that is written in this crate.
pub(crate) fn known(class: &'static str) -> RangeSet {
    parse(class).expect("a valid class")
}

/// The ASCII characters of `[:name:]`.
pub(crate) fn ascii_class(name: &str) -> Option<RangeSet> {
    regex_syntax::ast::ClassAsciiKind::from_name(name).and_then(|_| parse(&format!("[[:{name}:]]")))
}

/// The set with both cases of its ASCII letters.
pub(crate) fn fold_ascii(set: &RangeSet) -> RangeSet {
    let letters = within(set, 'A'.into(), 'Z'.into()).union(&within(set, 'a'.into(), 'z'.into()));
    set.union(&letters.ranges().iter().map(|&(first, last)| (first ^ 0x20, last ^ 0x20)).collect())
}

/// The set with all that Unicode's simple case folding equates with a member.
pub(crate) fn fold_unicode(set: &RangeSet) -> RangeSet {
    // No letter after these has a case, and folding visits every member.
    let cased = within(set, 0, 0xD7FF).union(&within(set, 0xE000, 0x1_FFFF));
    let range =
        |&(first, last): &(u32, u32)| Some(ClassUnicodeRange::new(first.try_into().ok()?, last.try_into().ok()?));
    let mut class = ClassUnicode::new(cased.ranges().iter().filter_map(range));
    class.case_fold_simple();
    set.union(&from_class(&class))
}
