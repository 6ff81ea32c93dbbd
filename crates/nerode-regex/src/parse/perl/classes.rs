//! Classes in brackets.

use nerode_core::classes::RangeSet;

use super::escapes::{Member, Place};
use super::{Dialect, Parser};
use crate::parse::cursor::Cursor;
use nerode_letters::error::{Result, syntax};

impl Parser<'_, '_> {
    /// Reads on after a `[`. `start` is the pattern from there.
    pub(super) fn class(&mut self, start: &str) -> Result<RangeSet> {
        if self.dialect == Dialect::Pcre && posix_name(&mut { self.cursor }).is_some() {
            return Err(syntax("a POSIX class goes inside another, as in `[[:alpha:]]`", start));
        }
        let is_negated = self.eat_in_class("^");
        let (mut letters, mut named) = (Vec::new(), RangeSet::default());
        // Only in ECMAScript can a class be empty. Elsewhere a first `]` is a member.
        let mut may_close = self.dialect == Dialect::Ecmascript;
        while !(std::mem::replace(&mut may_close, true) && self.eat_in_class("]")) {
            let place = self.cursor.rest();
            let mut members = vec![self.class_member(start)?];
            let may_start_range = self.dialect != Dialect::Re2 || matches!(members[0], Member::Letter(_));
            if may_start_range && self.eat_in_class("-") {
                members.push(Member::Letter('-'.into()));
                self.skip_in_class();
                if self.is_quoting || !self.cursor.sees("]") {
                    // To RE2, the end of a range is never a POSIX class.
                    let is_bracket = self.dialect == Dialect::Re2 && self.cursor.eat("[");
                    members.push(if is_bracket { Member::Letter('['.into()) } else { self.class_member(start)? });
                }
            }
            match members[..] {
                [Member::Letter(first), _, Member::Letter(last)] if first <= last => letters.push((first, last)),
                [Member::Letter(_), _, Member::Letter(_)] => {
                    return Err(syntax("a range ends before it starts", place));
                }
                [_, _, _] if matches!(self.dialect, Dialect::Python | Dialect::Re2) => {
                    return Err(syntax("a range needs a single character at each end", place));
                }
                _ => {
                    for member in members {
                        match member {
                            Member::Letter(letter) => letters.push((letter, letter)),
                            Member::Set(set) => named = named.union(&set),
                        }
                        self.tree.meter.tick(4 * named.ranges().len())?;
                    }
                }
            }
        }
        let letters = RangeSet::from_iter(letters);
        if self.flags.ignores_case {
            self.tree.meter.check()?;
        }
        let set = self.folded(letters).union(&named);
        Ok(if is_negated { set.complement(self.tree.unit) } else { set })
    }

    pub(super) fn skip_in_class(&mut self) {
        match self.dialect {
            // Only a comment in parentheses can be malformed, and Java has none.
            Dialect::Java => _ = self.skip_ignored(),
            Dialect::Pcre => {
                self.skip_quotation_marks();
                while self.flags.is_very_verbose && !self.is_quoting && self.cursor.eat_any(&[" ", "\t"]) {
                    self.skip_quotation_marks();
                }
            }
            _ => {}
        }
    }

    pub(super) fn eat_in_class(&mut self, operator: &str) -> bool {
        self.skip_in_class();
        !self.is_quoting && self.cursor.eat(operator)
    }

    pub(super) fn class_member(&mut self, class: &str) -> Result<Member> {
        self.skip_in_class();
        let start = self.cursor.rest();
        let letter = self.cursor.take().ok_or_else(|| syntax("unclosed character class", class))?;
        if letter == '\\' && !self.is_quoting {
            return self.member(Place::InClass, start);
        }
        let name = match self.dialect {
            _ if letter != '[' || self.is_quoting => None,
            Dialect::Pcre => posix_name(&mut self.cursor),
            Dialect::Re2 => self.cursor.attempt(|cursor| cursor.eat(":").then(|| cursor.until_near(":]"))?),
            _ => None,
        };
        if let Some(name) = name {
            return self.posix_class(name, start).map(Member::Set);
        }
        Ok(Member::Letter(letter.into()))
    }
}

/// The name in `:name:]`, if that comes next. POSIX's `[.x.]` and `[=x=]` count too, so that they are refused.
fn posix_name<'p>(cursor: &mut Cursor<'p>) -> Option<&'p str> {
    cursor.attempt(|cursor| {
        let mark = cursor.take_if(|c| ":.=".contains(c))?;
        let name = cursor.until_near("]")?.strip_suffix(mark).filter(|name| !name.contains(&format!("[{mark}")))?;
        Some(if mark == ':' { name } else { "" })
    })
}
