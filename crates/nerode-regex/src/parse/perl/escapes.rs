//! Everything that starts with a backslash.

use nerode_core::classes::{RangeSet, Unit};

use super::{Dialect, Item, Parser};
use crate::parse::backreference;
use crate::parse::cursor::Cursor;
use crate::sets;
use crate::tree::{NodeId, Side};
use nerode_letters::error::{Result, syntax, unsupported};

const HIGH_SURROGATES: std::ops::Range<u32> = 0xD800..0xDC00;
const LOW_SURROGATES: std::ops::Range<u32> = 0xDC00..0xE000;

/// An escape that may also stand inside a class.
pub(super) enum Member {
    Letter(u32),
    /// Ignoring case does not widen it.
    Set(RangeSet),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    InClass,
    Outside,
}

impl<'p> Parser<'p, '_> {
    /// Reads on after a backslash outside a class. `start` is the pattern from there.
    pub(super) fn escape(&mut self, start: &'p str) -> Result<Item> {
        let assertions = match self.dialect {
            Dialect::Python => "bBAZz",
            Dialect::Pcre => "bBAZzGK",
            Dialect::Ecmascript => "bB",
            Dialect::Re2 => "bBAz",
            Dialect::Java => "bBAZzG",
        };
        if let Some(letter) = self.cursor.take_if(|c| assertions.contains(c)) {
            return self.assertion(letter, start).map(Item::Fixed);
        }
        if matches!(self.dialect, Dialect::Pcre | Dialect::Java) && self.cursor.eat("R") {
            return self.line_break().map(Item::Repeatable);
        }
        let calls = [("g<", ">"), ("g'", "'")];
        if self.dialect == Dialect::Pcre
            && let Some((_, end)) = calls.into_iter().find(|(opening, _)| self.cursor.eat(opening))
        {
            let target = self.cursor.until(end).ok_or_else(|| syntax("unclosed call", start))?;
            return self.call(target, start).map(Item::Repeatable);
        }
        self.refuse_backreference(start)?;
        let set = match self.member(Place::Outside, start)? {
            Member::Letter(letter) => self.folded(RangeSet::single(letter)),
            Member::Set(set) => set,
        };
        self.tree.word([set]).map(Item::Repeatable)
    }

    fn assertion(&mut self, letter: char, start: &str) -> Result<NodeId> {
        match (letter, self.dialect) {
            ('b' | 'B', Dialect::Pcre | Dialect::Java)
                if ["{wb}", "{gcb}", "{g}", "{sb}", "{lb}"].iter().any(|kind| self.cursor.sees(kind)) =>
            {
                Err(unsupported("Unicode's boundaries are not supported", start))
            }
            ('B', Dialect::Python) => {
                // Python's `\B` fails in the empty word.
                let has_letter = vec![self.tree.not_at(Side::Behind)?, self.tree.not_at(Side::Ahead)?];
                let both = [self.tree.boundary(&self.word_letters(), true)?, self.tree.choice(has_letter)?];
                self.tree.concat(&both)
            }
            ('b' | 'B', Dialect::Java) => self.java_boundary(letter == 'B'),
            ('b' | 'B', _) => self.tree.boundary(&self.word_letters(), letter == 'B'),
            ('A' | 'G', _) => self.tree.anchor(Side::Behind),
            ('Z', Dialect::Pcre) => self.tree.end_of_last_line(),
            ('Z', Dialect::Java) => self.java_line_end(false),
            ('Z' | 'z', _) => self.tree.anchor(Side::Ahead),
            // `\K` changes what is reported of a match, not whether there is one.
            _ => self.tree.empty(),
        }
    }

    /// `\R`. Java may take the CR of a CR LF alone, unless it repeats the escape.
    fn line_break(&mut self) -> Result<NodeId> {
        let single = self.shorthand('v').expect("the dialect has vertical space");
        let ways = vec![self.tree.text("\r\n")?, self.tree.word([single])?];
        let either = self.tree.choice(ways)?;
        self.skip_ignored()?;
        if self.dialect == Dialect::Java && !self.sees_quantifier() { Ok(either) } else { self.tree.atomic(either) }
    }

    /// Each dialect has its own way to tell a group's number from an octal escape.
    fn refuse_backreference(&mut self, start: &'p str) -> Result<()> {
        let mut ahead = self.cursor;
        let is_backreference = match (ahead.peek(), self.dialect) {
            (Some('1'..='9'), Dialect::Python) => ahead.number(8, 3, 3).is_none(),
            (Some(first @ '1'..='9'), Dialect::Pcre) => {
                first > '7' || ahead.decimal().is_some_and(|number| number as usize <= self.captures.count.max(9))
            }
            (Some('1'..='9'), Dialect::Ecmascript) => {
                self.numbered_escapes.extend(ahead.decimal().map(|number| (number, start)));
                false
            }
            (Some('1'..='9'), Dialect::Re2) => ahead.number(8, 2, 3).is_none(),
            (Some('1'..='9' | 'k'), Dialect::Java) => true,
            (Some('g' | 'k'), Dialect::Pcre) => true,
            (_, Dialect::Ecmascript) => ahead.sees("k<"),
            _ => false,
        };
        if is_backreference { Err(backreference(start)) } else { Ok(()) }
    }

    /// Reads on after a backslash that starts a letter or a set.
    pub(super) fn member(&mut self, place: Place, start: &str) -> Result<Member> {
        if let Some(set) = self.named_set(place, start)? {
            return Ok(Member::Set(set));
        }
        let dialect = self.dialect;
        let octal = self.cursor.attempt(|cursor| match dialect {
            Dialect::Java => cursor.eat("0").then(|| cursor.number(8, 1, 3))?,
            Dialect::Re2 => cursor.number(8, if cursor.sees("0") { 1 } else { 2 }, 3),
            _ => cursor.number(8, 1, 3),
        });
        let letter = match octal {
            Some(octal) => self.octal(octal, start)?,
            None => self.escaped_letter(place, start)?,
        };
        if letter > if self.tree.unit == Unit::Bytes { u8::MAX.into() } else { char::MAX.into() } {
            return Err(syntax(format!("the escape is beyond the {}", self.tree.unit), start));
        }
        if char::from_u32(letter).is_none() {
            self.tree.warn("a surrogate matches nothing, since words are made of whole characters");
        }
        Ok(Member::Letter(letter))
    }

    fn octal(&mut self, value: u32, start: &str) -> Result<u32> {
        match self.dialect {
            Dialect::Python if value > 0o377 => Err(syntax("an octal escape goes up to `\\377`", start)),
            Dialect::Ecmascript | Dialect::Java if value > 0o377 => {
                self.cursor.back();
                Ok(value / 8)
            }
            _ => Ok(value),
        }
    }

    fn escaped_letter(&mut self, place: Place, start: &str) -> Result<u32> {
        use Dialect::{Ecmascript, Java, Pcre, Python, Re2};
        let letter = self.cursor.take().ok_or_else(|| syntax("the pattern ends with a backslash", start))?;
        let value = match (letter, self.dialect) {
            ('t', _) => Some(0x09),
            ('n', _) => Some(0x0A),
            ('v', _) => Some(0x0B),
            ('f', _) => Some(0x0C),
            ('r', _) => Some(0x0D),
            ('b', Python | Pcre | Ecmascript) => Some(0x08),
            ('a', Python | Pcre | Re2 | Java) => Some(0x07),
            ('e', Pcre | Java) => Some(0x1B),
            ('x', Pcre | Re2 | Java) if self.cursor.sees("{") => braced(&mut self.cursor, "{", 16),
            ('x', Pcre) => self.cursor.number(16, 0, 2),
            ('x', _) => self.cursor.number(16, 2, 2),
            ('o', Pcre) => braced(&mut self.cursor, "{", 8),
            ('N', Pcre) => braced(&mut self.cursor, "{U+", 16),
            ('N', Python | Java) => return Err(unsupported("names of characters are not supported", start)),
            ('X', Pcre | Java) | ('C', Pcre | Re2) => {
                return Err(unsupported(format!("`\\{letter}` is not supported"), start));
            }
            ('u', Python) if self.tree.unit != Unit::Bytes => self.cursor.number(16, 4, 4),
            ('U', Python) if self.tree.unit != Unit::Bytes => self.cursor.number(16, 8, 8),
            ('u', Ecmascript) => braced(&mut self.cursor, "{", 16).or_else(|| self.utf16()),
            ('u', Java) => self.utf16(),
            ('c', Java) => self.cursor.take().map(|c| c as u32 ^ 0x40),
            ('c', Pcre) => {
                self.cursor.take_if(|c| (' '..='~').contains(&c)).map(|c| c.to_ascii_uppercase() as u32 ^ 0x40)
            }
            ('c', Ecmascript) => {
                let is_control =
                    |c: char| c.is_ascii_alphabetic() || (place == Place::InClass && (c.is_ascii_digit() || c == '_'));
                let control = self.cursor.take_if(is_control).map(|c| c as u32 % 32);
                // Otherwise the backslash is a letter.
                control.or_else(|| {
                    self.cursor.back();
                    Some('\\'.into())
                })
            }
            ('8' | '9', Pcre | Ecmascript) => Some(letter.into()),
            (_, Re2) if !letter.is_ascii() => None,
            _ => (!letter.is_ascii_alphanumeric()).then_some(letter.into()),
        };
        if value.is_none() && self.dialect == Ecmascript {
            self.tree.warn(format!("`\\{letter}` is the letter {letter} in the ecmascript syntax"));
            return Ok(letter.into());
        }
        value.ok_or_else(|| syntax("bad escape", start))
    }

    /// Four hex digits, and a second such escape if the two are a surrogate pair.
    fn utf16(&mut self) -> Option<u32> {
        let first = self.cursor.number(16, 4, 4)?;
        let pair = self.cursor.attempt(|cursor| {
            let second = cursor.eat(r"\u").then(|| cursor.number(16, 4, 4))??;
            (HIGH_SURROGATES.contains(&first) && LOW_SURROGATES.contains(&second))
                .then(|| 0x1_0000 + ((first - HIGH_SURROGATES.start) << 10) + (second - LOW_SURROGATES.start))
        });
        pair.or(Some(first))
    }

    fn named_set(&mut self, place: Place, start: &str) -> Result<Option<RangeSet>> {
        let (mut ahead, unit) = (self.cursor, self.tree.unit);
        let Some(letter) = ahead.take() else { return Ok(None) };
        let set = match (letter, self.dialect) {
            ('p' | 'P', Dialect::Python) => None,
            ('v', Dialect::Java) if place == Place::InClass && ahead.sees("-") => None,
            ('p' | 'P', _) if ahead.eat("{") => {
                Some(self.property(ahead.until("}").unwrap_or_default(), letter == 'P', start)?)
            }
            ('p' | 'P', Dialect::Pcre | Dialect::Re2 | Dialect::Java) => {
                Some(self.property(&ahead.take().map(String::from).unwrap_or_default(), letter == 'P', start)?)
            }
            ('N', Dialect::Pcre) if place == Place::Outside && !opens_name(ahead) => {
                Some(sets::of("\n").complement(unit))
            }
            ('A'..='Z', _) => self.shorthand(letter.to_ascii_lowercase()).map(|set| set.complement(unit)),
            _ => self.shorthand(letter),
        };
        Ok(set.inspect(|_| self.cursor = ahead))
    }
}

/// A number between `opening` and a closing brace.
fn braced(cursor: &mut Cursor<'_>, opening: &str, radix: u32) -> Option<u32> {
    cursor
        .attempt(|cursor| cursor.eat(opening).then(|| cursor.number(radix, 1, usize::MAX))?.filter(|_| cursor.eat("}")))
}

/// Whether a brace comes next that starts no quantifier.
fn opens_name(mut cursor: Cursor<'_>) -> bool {
    let is_bounds =
        |text: &str| text.contains(|c: char| c.is_ascii_digit()) && text.chars().all(|c| "0123456789, ".contains(c));
    cursor.eat("{") && !cursor.until("}").is_some_and(is_bounds)
}
