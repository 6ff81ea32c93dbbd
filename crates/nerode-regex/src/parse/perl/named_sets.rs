//! What `\w` and `[:alpha:]` stand for in each dialect. The sets are spelled in Rust's syntax.

use nerode_core::classes::{RangeSet, Unit};

use super::{Dialect, Parser};
use crate::sets::{self, ASCII_DIGIT, ASCII_SPACE, ASCII_WORD};
use nerode_letters::error::{Result, syntax, unsupported};

pub(super) const PCRE_UNICODE_SPACE: &str = r"[\s\x{180E}]";
pub(super) const PCRE_UNICODE_WORD: &str = r"[\pL\pN\p{Mn}\p{Pc}]";

impl Dialect {
    /// The set that a backslash and this small letter stand for.
    pub(crate) fn shorthand(self, letter: char, unit: Unit, is_unicode: bool) -> Option<RangeSet> {
        let class = match (letter, self) {
            ('d', _) if is_unicode => r"\d",
            ('d', _) => ASCII_DIGIT,
            ('w', Self::Python) if is_unicode => r"[\pL\pN_]",
            ('w', Self::Java) if is_unicode => r"\w",
            ('w', _) if is_unicode => PCRE_UNICODE_WORD,
            ('w', _) => ASCII_WORD,
            ('s', Self::Python) if is_unicode => r"[\s\x1C-\x1F]",
            ('s', Self::Java) if is_unicode => r"\s",
            ('s', Self::Re2) => r"[\t\n\f\r ]",
            ('s', _) if is_unicode => PCRE_UNICODE_SPACE,
            ('s', Self::Ecmascript) if unit != Unit::Bytes => r"[\t-\r\p{Zs}\x{2028}\x{2029}\x{FEFF}]",
            ('s', _) => ASCII_SPACE,
            ('h', Self::Pcre | Self::Java) => r"[\t\p{Zs}\x{180E}]",
            ('v', Self::Pcre | Self::Java) => r"[\n-\r\x85\x{2028}\x{2029}]",
            _ => return None,
        };
        Some(clipped(sets::known(class), unit))
    }
}

pub(super) fn clipped(set: RangeSet, unit: Unit) -> RangeSet {
    if unit == Unit::Bytes { sets::within(&set, 0, u8::MAX.into()) } else { set }
}

impl Parser<'_, '_> {
    pub(super) fn shorthand(&self, letter: char) -> Option<RangeSet> {
        let set = self.dialect.shorthand(letter, self.tree.unit, self.flags.is_unicode)?;
        // The long s and the Kelvin sign fold to ASCII letters.
        Some(if matches!(self.dialect, Dialect::Ecmascript | Dialect::Re2) && letter == 'w' {
            self.folded(set)
        } else {
            set
        })
    }

    pub(super) fn word_letters(&self) -> RangeSet {
        match self.dialect {
            Dialect::Re2 => sets::known(ASCII_WORD),
            _ => self.shorthand('w').expect("every dialect has `\\w`"),
        }
    }

    /// `[:name:]` or `[:^name:]`.
    pub(super) fn posix_class(&self, name: &str, start: &str) -> Result<RangeSet> {
        let (is_negated, name) = name.strip_prefix('^').map_or((false, name), |name| (true, name));
        let name = if self.flags.ignores_case && ["lower", "upper"].contains(&name) { "alpha" } else { name };
        let ascii = sets::ascii_class(name).ok_or_else(|| syntax("unknown POSIX class", start))?;
        let set = match (name, self.flags.is_unicode) {
            _ if self.dialect == Dialect::Re2 => Some(self.folded(ascii)),
            (_, false) | ("ascii", _) => Some(ascii),
            ("alnum", _) => sets::parse(r"[\pL\pN]"),
            ("alpha", _) => sets::parse(r"\pL"),
            ("lower", _) => sets::parse(r"\p{Ll}"),
            ("upper", _) => sets::parse(r"\p{Lu}"),
            ("cntrl", _) => sets::parse(r"\p{Cc}"),
            ("blank", _) => self.shorthand('h'),
            ("digit" | "space" | "word", _) => name.chars().next().and_then(|letter| self.shorthand(letter)),
            _ => None,
        };
        let set = set.ok_or_else(|| unsupported("this POSIX class is not supported under `(*UCP)`", start))?;
        Ok(if is_negated { set.complement(self.tree.unit) } else { set })
    }
}
