//! What `java.util.regex` does its own way: classes, the ends of lines, and word boundaries.

use std::sync::LazyLock;

use nerode_core::classes::{RangeSet, Unit};

use super::Parser;
use super::escapes::Member;
use crate::sets;
use crate::tree::{NodeId, Side};
use nerode_letters::error::{Result, syntax, unsupported};

/// Each character that has another case, with its upper case and the lower case of that.
static CASES: LazyLock<Vec<[u32; 3]>> = LazyLock::new(|| {
    let cases = |c: char| {
        let upper = c.to_uppercase().next().filter(|_| c.to_uppercase().len() == 1).unwrap_or(c);
        [c, upper, upper.to_lowercase().next().unwrap_or(upper)].map(u32::from)
    };
    sets::known(r"\p{Changes_When_Casemapped}").values().filter_map(char::from_u32).map(cases).collect()
});

impl Parser<'_, '_> {
    /// Reads on after a `[`. Classes nest, `&&` intersects, and a first `^` negates the whole.
    pub(super) fn java_class(&mut self, start: &str) -> Result<RangeSet> {
        self.cursor.enter()?;
        let is_negated = self.cursor.eat("^");
        let mut set = self.operand(true, start)?;
        while self.eat_in_class("&&") {
            set = set.difference(&self.operand(false, start)?.complement(self.tree.unit));
            self.tree.meter.tick(4 * set.ranges().len())?;
        }
        self.cursor.take();
        self.cursor.leave();
        Ok(if is_negated { set.complement(self.tree.unit) } else { set })
    }

    /// The members up to the next `&&` or `]`. The very first may be a `]`.
    fn operand(&mut self, is_first: bool, start: &str) -> Result<RangeSet> {
        let mut ranges = Vec::new();
        for count in 0usize.. {
            self.skip_in_class();
            let sees = |text| !self.is_quoting && self.cursor.sees(text);
            let is_end = sees("&&") || (sees("]") && !(is_first && count == 0));
            if (is_end && count == 0) || (!is_first && !is_end && sees("&")) {
                let message = "Java's releases differ on a `&&` without an operand, and on a `&` after it";
                return Err(unsupported(message, self.cursor.rest()));
            } else if is_end {
                break;
            }
            let members = if self.eat_in_class("[") { self.java_class(start)? } else { self.range(start)? };
            self.tree.meter.reserve(&mut ranges, members.ranges().len())?;
            self.tree.meter.tick(4 * members.ranges().len())?;
            ranges.extend_from_slice(members.ranges());
        }
        self.tree.meter.release(size_of::<(u32, u32)>() * ranges.capacity());
        Ok(RangeSet::from_iter(ranges))
    }

    fn range(&mut self, start: &str) -> Result<RangeSet> {
        let place = self.cursor.rest();
        let first = match self.class_member(start)? {
            Member::Letter(letter) => letter,
            Member::Set(set) => return Ok(set),
        };
        self.skip_in_class();
        if self.cursor.sees("-]") || self.cursor.sees("-[") || !self.eat_in_class("-") {
            return Ok(self.folded(RangeSet::single(first)));
        }
        let last = match if self.cursor.eat(r"\v") { Member::Letter(0x0B) } else { self.class_member(start)? } {
            Member::Letter(last) if first <= last => last,
            _ => return Err(syntax("a range needs a single character at each end, and in order", place)),
        };
        let range = RangeSet::from_iter([(first, last)]);
        if !self.flags.ignores_case || !self.flags.folds_unicode || self.tree.unit == Unit::Bytes {
            return Ok(self.folded(range));
        }
        // Java maps the word's character into the range, so `[a-z]` has the Kelvin sign and `[A-Z]` has not.
        self.tree.meter.tick(CASES.len())?;
        let others = CASES.iter().filter(|cases| cases.iter().any(|case| (first..=last).contains(case)));
        Ok(range.union(&others.map(|cases| (cases[0], cases[0])).collect()))
    }

    /// `^` in multi-line mode. No line starts at the end of the word.
    pub(super) fn java_line_start(&mut self) -> Result<NodeId> {
        let both = [self.tree.line_edge(Side::Behind, self.line_breaks())?, self.tree.not_at(Side::Ahead)?];
        let edge = self.tree.concat(&both)?;
        self.between_line_breaks(edge)
    }

    /// The end of any line, or of the last.
    pub(super) fn java_line_end(&mut self, is_any_line: bool) -> Result<NodeId> {
        let edge = if is_any_line {
            self.tree.line_edge(Side::Ahead, self.line_breaks())?
        } else if self.flags.has_unix_lines {
            self.tree.end_of_last_line()?
        } else {
            let breaks =
                vec![self.tree.empty()?, self.tree.text("\r\n")?, self.tree.word([sets::of(self.line_breaks())])?];
            let rest = [self.tree.choice(breaks)?, self.tree.anchor(Side::Ahead)?];
            let rest = self.tree.concat(&rest)?;
            self.tree.look(Side::Ahead, rest)?
        };
        self.between_line_breaks(edge)
    }

    /// The places of `edge` that are not inside a CR LF.
    fn between_line_breaks(&mut self, edge: NodeId) -> Result<NodeId> {
        if self.flags.has_unix_lines {
            return Ok(edge);
        }
        let both = [edge, self.tree.outside_crlf()?];
        self.tree.concat(&both)
    }

    /// `\b`, or `\B`. The marks after any letter or digit count as letters of a word.
    pub(super) fn java_boundary(&mut self, is_negated: bool) -> Result<NodeId> {
        let letters = self.word_letters();
        if self.flags.is_unicode || self.tree.unit == Unit::Bytes {
            return self.tree.boundary(&letters, is_negated);
        }
        let tree = &mut *self.tree;
        let mut class = |class| tree.word([sets::known(class)]);
        let (base, mark, letter) = (class(r"[\pL\p{Nd}]")?, class(r"\p{Mn}")?, tree.word([letters])?);
        let marked = [base, tree.repeat(mark, 0, None)?];
        let marked = tree.concat(&marked)?;
        let attached = [tree.look(Side::Behind, marked)?, mark];
        let ways = vec![letter, tree.concat(&attached)?];
        let in_word = tree.choice(ways)?;
        let ends = [tree.look(Side::Behind, in_word)?, tree.look_not(Side::Behind, in_word)?];
        let mut starts = [tree.look_not(Side::Ahead, in_word)?, tree.look(Side::Ahead, in_word)?];
        starts.rotate_left(usize::from(is_negated));
        let ways = vec![tree.concat(&[ends[0], starts[0]])?, tree.concat(&[ends[1], starts[1]])?];
        tree.choice(ways)
    }
}
