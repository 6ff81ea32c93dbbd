//! Flags, and the groups that set them.

use nerode_core::classes::{RangeSet, Unit};

use super::{Dialect, Parser};
use crate::sets;
use nerode_letters::error::{Result, syntax, unsupported};

/// Python and Java equate the Turkish letters I with the plain ones.
const LETTERS_I: &str = "Iiİı";

#[derive(Clone, Copy, Default)]
pub(super) struct Flags {
    pub(super) ignores_case: bool,
    pub(super) is_multi_line: bool,
    pub(super) dot_is_all: bool,
    pub(super) is_verbose: bool,
    /// Whether blanks are ignored inside classes too.
    pub(super) is_very_verbose: bool,
    pub(super) is_ungreedy: bool,
    /// Whether only named groups capture.
    pub(super) needs_names: bool,
    pub(super) may_repeat_names: bool,
    /// Whether `\w`, `\d`, `\s` and `\b` reach beyond ASCII.
    pub(super) is_unicode: bool,
    /// Whether Java ignores case beyond ASCII.
    pub(super) folds_unicode: bool,
    /// Whether Java takes only LF for a line break.
    pub(super) has_unix_lines: bool,
}

impl Flags {
    pub(super) fn new(dialect: Dialect, unit: Unit) -> Self {
        Self { is_unicode: dialect == Dialect::Python && unit != Unit::Bytes, ..Self::default() }
    }
}

impl Parser<'_, '_> {
    /// Reads the settings that PCRE allows at the very start.
    pub(super) fn leading_settings(&mut self) {
        while self.dialect == Dialect::Pcre && self.tree.unit != Unit::Bytes {
            if self.cursor.eat("(*UCP)") {
                self.flags.is_unicode = true;
            } else if !self.cursor.eat_any(&["(*UTF)", "(*UTF8)", "(*LF)"]) {
                break;
            }
        }
    }

    /// Reads flags such as `i-s` up to a `:` or a `)`, and puts them in force.
    pub(super) fn set_flags(&mut self, start: &str) -> Result<()> {
        let known = match self.dialect {
            Dialect::Python => "aimsuxL",
            Dialect::Pcre => "imnsxJU",
            Dialect::Ecmascript => "ims",
            Dialect::Re2 => "imsU",
            Dialect::Java => "dimsuxU",
        };
        if self.dialect == Dialect::Pcre && self.cursor.eat("^") {
            let Flags { is_ungreedy, may_repeat_names, is_unicode, .. } = self.flags;
            self.flags = Flags { is_ungreedy, may_repeat_names, is_unicode, ..Flags::default() };
        }
        let mut is_on = true;
        loop {
            let place = self.cursor.rest();
            match self.cursor.take_if(|c| c != ':' && c != ')') {
                None if self.cursor.peek().is_none() => return Err(syntax("unclosed group", start)),
                None if self.dialect == Dialect::Python && !is_on && self.cursor.sees(")") => {
                    return Err(syntax("a flag can be turned off only for a group, as in `(?-i:...)`", start));
                }
                None => return Ok(()),
                Some('-') if self.dialect == Dialect::Re2 && self.cursor.peek().is_some_and(|c| ":)".contains(c)) => {
                    return Err(syntax("no flag follows the `-`", place));
                }
                Some('-') if is_on => is_on = false,
                Some(flag) if !known.contains(flag) => return Err(syntax("unknown flag or kind of group", place)),
                Some('i') => self.flags.ignores_case = is_on,
                Some('m') => self.flags.is_multi_line = is_on,
                Some('s') => self.flags.dot_is_all = is_on,
                Some('n') => self.flags.needs_names = is_on,
                Some('J') => self.flags.may_repeat_names = is_on,
                Some('d') => self.flags.has_unix_lines = is_on,
                Some('u') if self.dialect == Dialect::Java => self.flags.folds_unicode = is_on,
                Some('U') if self.dialect == Dialect::Java => {
                    (self.flags.is_unicode, self.flags.folds_unicode) = (is_on && self.tree.unit != Unit::Bytes, is_on);
                }
                Some('U') => self.flags.is_ungreedy = is_on,
                Some('x') => {
                    self.flags.is_verbose = is_on;
                    self.flags.is_very_verbose = self.dialect == Dialect::Pcre && self.cursor.eat("x") && is_on;
                }
                Some('a') if is_on => self.flags.is_unicode = false,
                Some('u') if is_on && self.tree.unit != Unit::Bytes => self.flags.is_unicode = true,
                Some('L') => {
                    return Err(unsupported("the flag `L` is not supported, as it depends on the locale", place));
                }
                Some(_) => return Err(syntax("this flag cannot be set here", place)),
            }
        }
    }

    /// The set with the other cases of its letters, if case is ignored.
    pub(super) fn folded(&self, set: RangeSet) -> RangeSet {
        match self.dialect {
            _ if !self.flags.ignores_case => set,
            _ if self.tree.unit == Unit::Bytes => sets::fold_ascii(&set),
            Dialect::Python if !self.flags.is_unicode => sets::fold_ascii(&set),
            Dialect::Java if !self.flags.folds_unicode => sets::fold_ascii(&set),
            Dialect::Python | Dialect::Java if LETTERS_I.chars().any(|c| set.contains(c.into())) => {
                sets::fold_unicode(&set.union(&sets::of(LETTERS_I)))
            }
            _ => sets::fold_unicode(&set),
        }
    }
}
