//! The dialects that descend from Perl's. They share a grammar, and differ in many details.

mod captures;
mod classes;
mod escapes;
mod flags;
mod groups;
mod java;
mod named_sets;
mod properties;
mod quantifiers;

use captures::Captures;
use flags::Flags;
use nerode_core::classes::{RangeSet, Unit};

use super::cursor::Cursor;
use crate::parse::backreference;
use crate::sets;
use crate::tree::{NodeId, Side, Tree};
use nerode_letters::error::{Result, syntax};

/// RE2 repeats nothing more often, even by repetitions inside each other.
pub(crate) const MAX_RE2_COUNT: u32 = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    Python,
    Pcre,
    Ecmascript,
    Re2,
    Java,
}

impl Dialect {
    fn has_atomic_groups(self) -> bool {
        matches!(self, Self::Python | Self::Pcre | Self::Java)
    }

    /// What `.` leaves out.
    pub(crate) fn line_breaks(self, unit: Unit) -> &'static str {
        match (self, unit) {
            (Self::Ecmascript | Self::Java, Unit::Bytes) => "\n\r",
            (Self::Ecmascript, _) => "\n\r\u{2028}\u{2029}",
            (Self::Java, _) => "\n\r\u{85}\u{2028}\u{2029}",
            _ => "\n",
        }
    }
}

pub(super) fn parse(pattern: &str, dialect: Dialect, tree: &mut Tree) -> Result<NodeId> {
    let mut captures = Captures::default();
    loop {
        let (cursor, flags) = (Cursor::new(pattern, tree.unit), Flags::new(dialect, tree.unit));
        let (is_at_start, is_quoting, numbered_escapes) = (true, false, Vec::new());
        let mut parser = Parser { cursor, dialect, flags, tree, is_at_start, is_quoting, captures, numbered_escapes };
        let root = parser.whole()?;
        let Some(known) = parser.captures.for_second_reading() else { return Ok(root) };
        captures = known;
    }
}

struct Parser<'p, 't> {
    cursor: Cursor<'p>,
    dialect: Dialect,
    flags: Flags,
    tree: &'t mut Tree,
    /// Whether nothing but flags and comments came so far.
    is_at_start: bool,
    /// Whether a `\Q` is in force.
    is_quoting: bool,
    captures: Captures<'p>,
    /// ECMAScript's `\1` and the like, which are backreferences if the pattern turns out to have that many groups.
    numbered_escapes: Vec<(u32, &'p str)>,
}

/// What a sequence is made of.
enum Item {
    Repeatable(NodeId),
    /// An anchor, say, which no quantifier may follow.
    Fixed(NodeId),
    /// A change of flags.
    Setting,
}

impl Parser<'_, '_> {
    fn whole(&mut self) -> Result<NodeId> {
        self.leading_settings();
        let choices = self.alternatives(false)?;
        if self.cursor.peek().is_some() {
            return Err(syntax("unopened group", self.cursor.rest()));
        }
        match self.numbered_escapes.iter().find(|(number, _)| *number as usize <= self.captures.count) {
            Some((_, place)) => Err(backreference(place)),
            None => self.tree.choice(choices),
        }
    }

    /// The branches up to the end of the group. If they `share_numbers`, each counts its captures from the same start.
    fn alternatives(&mut self, share_numbers: bool) -> Result<Vec<NodeId>> {
        let (mut choices, captures_before, mut most_captures) = (Vec::new(), self.captures.count, 0);
        let mut size = 0;
        loop {
            let choice = self.sequence()?;
            choices.push(self.tree.tally(choice, &mut size)?);
            most_captures = most_captures.max(self.captures.count);
            if !self.cursor.eat("|") {
                self.captures.count = most_captures;
                return Ok(choices);
            }
            if share_numbers {
                self.captures.count = captures_before;
            }
            self.is_at_start = false;
        }
    }

    fn sequence(&mut self) -> Result<NodeId> {
        let (mut parts, mut size) = (Vec::new(), 0);
        loop {
            self.skip_ignored()?;
            let start = self.cursor.rest();
            if self.cursor.peek().is_none_or(|c| !self.is_quoting && "|)".contains(c)) {
                return self.tree.concat(&parts);
            }
            let item = if self.sees_quantifier() { self.stray_quantifier() } else { self.item() };
            let part = match item.map_err(|error| error.at(start))? {
                Item::Repeatable(node) => self.quantified(node)?,
                Item::Fixed(node) if matches!(self.dialect, Dialect::Re2 | Dialect::Java) => self.quantified(node)?,
                Item::Fixed(node) => node,
                // To RE2, a quantifier after flags belongs to what came before them.
                Item::Setting => match parts.pop_if(|_| self.dialect == Dialect::Re2) {
                    Some(last) => {
                        size -= self.tree.facts(last).parts;
                        self.quantified(last)?
                    }
                    None => continue,
                },
            };
            self.is_at_start = false;
            parts.push(self.tree.tally(part, &mut size).map_err(|error| error.at(start))?);
        }
    }

    /// Passes comments, the marks of a quotation, and in verbose mode blanks.
    fn skip_ignored(&mut self) -> Result<()> {
        let (dialect, is_text) = (self.dialect, self.tree.unit != Unit::Bytes);
        let is_blank = |c: char| match c {
            '\t'..='\r' | ' ' => true,
            '\u{85}' | '\u{200E}' | '\u{200F}' | '\u{2028}' | '\u{2029}' => dialect == Dialect::Pcre && is_text,
            _ => false,
        };
        loop {
            self.skip_quotation_marks();
            let start = self.cursor.rest();
            if self.is_quoting {
                return Ok(());
            } else if matches!(dialect, Dialect::Python | Dialect::Pcre) && self.cursor.eat("(?#") {
                self.skip_comment(")").ok_or_else(|| syntax("unclosed comment", start))?;
            } else if self.flags.is_verbose && self.cursor.eat("#") {
                self.skip_comment(self.line_breaks());
            } else if !self.flags.is_verbose || self.cursor.take_if(is_blank).is_none() {
                return Ok(());
            }
        }
    }

    fn skip_comment(&mut self, ends: &str) -> Option<()> {
        loop {
            match self.cursor.take()? {
                c if ends.contains(c) => return Some(()),
                '\\' if self.dialect == Dialect::Python => _ = self.cursor.take(),
                _ => {}
            }
        }
    }

    fn skip_quotation_marks(&mut self) {
        while matches!(self.dialect, Dialect::Pcre | Dialect::Re2 | Dialect::Java) {
            if (self.is_quoting || self.dialect == Dialect::Pcre) && self.cursor.eat(r"\E") {
                self.is_quoting = false;
            } else if !self.is_quoting && self.cursor.eat(r"\Q") {
                self.is_quoting = true;
            } else {
                break;
            }
        }
    }

    fn item(&mut self) -> Result<Item> {
        let start = self.cursor.rest();
        let next = self.cursor.take().expect("the sequence goes on");
        let set = match next {
            _ if self.is_quoting => self.folded(RangeSet::single(next.into())),
            '(' => return self.group(start),
            '\\' => return self.escape(start),
            '^' => return self.line_start().map(Item::Fixed),
            '$' => return self.line_end().map(Item::Fixed),
            '[' if self.dialect == Dialect::Java => self.java_class(start)?,
            '[' if self.dialect == Dialect::Pcre && self.cursor.eat("[:<:]]") => return self.word_edge(Side::Ahead),
            '[' if self.dialect == Dialect::Pcre && self.cursor.eat("[:>:]]") => return self.word_edge(Side::Behind),
            '[' => self.class(start)?,
            '{' if self.dialect == Dialect::Java => {
                return Err(syntax("a brace that starts no quantifier needs an escape in the java syntax", start));
            }
            '.' if self.flags.dot_is_all => sets::everything(self.tree.unit),
            '.' => sets::of(self.line_breaks()).complement(self.tree.unit),
            _ => self.folded(RangeSet::single(next.into())),
        };
        self.tree.word([set]).map(Item::Repeatable)
    }

    /// PCRE's `[[:<:]]` or `[[:>:]]`: a boundary, and a look at the word's side, to which alone a quantifier applies.
    fn word_edge(&mut self, side: Side) -> Result<Item> {
        let letters = self.word_letters();
        let look = self.tree.beside(side, &letters, true)?;
        let both = [self.tree.boundary(&letters, false)?, self.quantified(look)?];
        self.tree.concat(&both).map(Item::Fixed)
    }

    fn line_breaks(&self) -> &'static str {
        if self.flags.has_unix_lines { "\n" } else { self.dialect.line_breaks(self.tree.unit) }
    }

    fn line_start(&mut self) -> Result<NodeId> {
        if !self.flags.is_multi_line {
            return self.tree.anchor(Side::Behind);
        } else if self.dialect == Dialect::Java {
            return self.java_line_start();
        }
        let edge = self.tree.line_edge(Side::Behind, self.line_breaks())?;
        if self.dialect != Dialect::Pcre {
            return Ok(edge);
        }
        // No line starts after a last line feed.
        let inner = [edge, self.tree.not_at(Side::Ahead)?];
        let ways = vec![self.tree.anchor(Side::Behind)?, self.tree.concat(&inner)?];
        self.tree.choice(ways)
    }

    fn line_end(&mut self) -> Result<NodeId> {
        match self.dialect {
            Dialect::Java => self.java_line_end(self.flags.is_multi_line),
            _ if self.flags.is_multi_line => self.tree.line_edge(Side::Ahead, self.line_breaks()),
            Dialect::Ecmascript | Dialect::Re2 => self.tree.anchor(Side::Ahead),
            Dialect::Python | Dialect::Pcre => self.tree.end_of_last_line(),
        }
    }
}
