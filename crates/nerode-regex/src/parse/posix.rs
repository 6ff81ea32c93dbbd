//! POSIX's extended expressions, with the GNU C library's additions. Classes and ranges are those of the C locale.

use nerode_core::classes::RangeSet;

use super::backreference;
use super::cursor::Cursor;
use crate::sets;
use crate::tree::{NodeId, Side, Tree};
use nerode_letters::error::{Result, syntax};

/// `RE_DUP_MAX`.
pub(crate) const MAX_COUNT: u32 = 0x7FFF;

pub(super) fn parse(pattern: &str, tree: &mut Tree) -> Result<NodeId> {
    Parser { cursor: Cursor::new(pattern, tree.unit), tree }.union(false)
}

struct Parser<'p, 't> {
    cursor: Cursor<'p>,
    tree: &'t mut Tree,
}

/// What a class in brackets lists.
enum Member {
    /// Only this can be an end of a range.
    Letter(u32),
    Set(RangeSet),
}

impl Parser<'_, '_> {
    /// Outside a group, a `)` is a letter.
    fn union(&mut self, is_in_group: bool) -> Result<NodeId> {
        let (mut choices, mut parts) = (Vec::new(), Vec::new());
        loop {
            if self.cursor.peek().is_some_and(|c| c != '|' && !(is_in_group && c == ')')) {
                let start = self.cursor.rest();
                parts.push(self.anchor().unwrap_or_else(|| self.repetition()).map_err(|error| error.at(start))?);
                continue;
            }
            choices.push(self.tree.concat(&std::mem::take(&mut parts))?);
            if !self.cursor.eat("|") {
                return self.tree.choice(choices);
            }
        }
    }

    fn anchor(&mut self) -> Option<Result<NodeId>> {
        let sign = self.cursor.attempt(|cursor| {
            let signs = if cursor.eat("\\") { "`'bB<>" } else { "^$" };
            cursor.take_if(|c| signs.contains(c))
        })?;
        let word = || sets::known(sets::ASCII_WORD);
        Some(match sign {
            '^' | '`' => self.tree.anchor(Side::Behind),
            '$' | '\'' => self.tree.anchor(Side::Ahead),
            '<' | '>' => self.tree.between(&word(), sign == '>', sign == '<'),
            _ => self.tree.boundary(&word(), sign == 'B'),
        })
    }

    fn repetition(&mut self) -> Result<NodeId> {
        let mut node = self.atom()?;
        loop {
            let start = self.cursor.rest();
            let (min, max) = match self.cursor.take_if(|c| "?*+{".contains(c)) {
                None => return Ok(node),
                Some('?') => (0, Some(1)),
                Some('*') => (0, None),
                Some('+') => (1, None),
                Some(_) => self.bounds().ok_or_else(|| {
                    syntax(format!("expected `{{n}}`, `{{n,}}` or `{{n,m}}`, in order and up to {MAX_COUNT}"), start)
                })?,
            };
            if self.cursor.sees("?") {
                self.tree.warn("a `?` after a quantifier makes it optional in the posix syntax, not lazy");
            }
            node = self.tree.repeat(node, min, max).map_err(|error| error.at(start))?;
        }
    }

    fn bounds(&mut self) -> Option<(u32, Option<u32>)> {
        let min = self.cursor.decimal();
        let max = if self.cursor.eat(",") { self.cursor.decimal() } else { Some(min?) };
        let min = min.unwrap_or(0);
        (self.cursor.eat("}") && (min..=MAX_COUNT).contains(&max.unwrap_or(min))).then_some((min, max))
    }

    fn atom(&mut self) -> Result<NodeId> {
        let start = self.cursor.rest();
        let set = match self.cursor.take().expect("the sequence goes on") {
            '(' => {
                self.cursor.enter()?;
                let inner = self.union(true)?;
                self.cursor.leave();
                return self.cursor.eat(")").then_some(inner).ok_or_else(|| syntax("unclosed group", start));
            }
            '?' | '*' | '+' | '{' => return Err(syntax("nothing to repeat", start)),
            '.' => RangeSet::single(0).complement(self.tree.unit),
            '[' => self.class(start)?,
            '\\' => self.escape(start)?,
            letter => RangeSet::single(letter.into()),
        };
        self.tree.word([set])
    }

    fn escape(&mut self, start: &str) -> Result<RangeSet> {
        let letter = self.cursor.take().ok_or_else(|| syntax("the pattern ends with a backslash", start))?;
        let set = match letter {
            '1'..='9' => return Err(backreference(start)),
            'w' | 'W' => sets::known(sets::ASCII_WORD),
            's' | 'S' => sets::known(sets::ASCII_SPACE),
            _ => {
                if letter.is_ascii_alphabetic() {
                    self.tree.warn(format!("`\\{letter}` is the letter {letter} in the posix syntax"));
                }
                return Ok(RangeSet::single(letter.into()));
            }
        };
        Ok(if letter.is_uppercase() { set.complement(self.tree.unit) } else { set })
    }

    /// Reads on after a `[`. A backslash is a member like any other.
    fn class(&mut self, start: &str) -> Result<RangeSet> {
        let (is_negated, mut ranges) = (self.cursor.eat("^"), Vec::new());
        while ranges.is_empty() || !self.cursor.eat("]") {
            let place = self.cursor.rest();
            if !ranges.is_empty() && self.cursor.sees("-") && !self.cursor.sees("-]") {
                return Err(syntax("a `-` that is a member goes first or last", place));
            }
            match self.member(start)? {
                Member::Set(set) => ranges.extend_from_slice(set.ranges()),
                Member::Letter(only) if self.cursor.sees("-]") || !self.cursor.eat("-") => ranges.push((only, only)),
                Member::Letter(first) => match self.member(start)? {
                    Member::Letter(last) if first <= last => ranges.push((first, last)),
                    _ => return Err(syntax("a range needs a single character at each end, and in order", place)),
                },
            }
        }
        let set = RangeSet::from_iter(ranges);
        Ok(if is_negated { set.complement(self.tree.unit) } else { set })
    }

    fn member(&mut self, class: &str) -> Result<Member> {
        let (start, unclosed) = (self.cursor.rest(), || syntax("unclosed character class", class));
        let letter = self.cursor.take().ok_or_else(unclosed)?;
        let Some(mark) = self.cursor.take_if(|c| letter == '[' && ":.=".contains(c)) else {
            return Ok(Member::Letter(letter.into()));
        };
        let name = self.cursor.until(&format!("{mark}]")).ok_or_else(unclosed)?;
        let member = match (mark, name.as_bytes()) {
            (':', b"word" | b"ascii") => None,
            (':', _) => sets::ascii_class(name).map(Member::Set),
            ('.', &[only]) => Some(Member::Letter(only.into())),
            (_, &[only]) => Some(Member::Set(RangeSet::single(only.into()))),
            _ => None,
        };
        member.ok_or_else(|| syntax("the C locale has no such class or collating element", start))
    }
}
