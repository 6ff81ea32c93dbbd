//! Everything that starts with a parenthesis.

use super::{Dialect, Item, Parser};
use crate::parse::backreference;
use crate::parse::rust::LOOKS;
use crate::tree::{Look, Node, NodeId, Side};
use nerode_letters::error::{Result, syntax, unsupported};

impl<'p> Parser<'p, '_> {
    /// Reads on after a `(`. `start` is the pattern from there.
    pub(super) fn group(&mut self, start: &'p str) -> Result<Item> {
        let (is_pcre, is_ecmascript) = (self.dialect == Dialect::Pcre, self.dialect == Dialect::Ecmascript);
        let has_conditions = is_pcre || self.dialect == Dialect::Python;
        if let Some(look) = self.look_around(start)? {
            let node = self.tree.add(Node::Look(look))?;
            let is_repeatable = look.side == Side::Ahead || !is_ecmascript;
            return Ok(if is_repeatable { Item::Repeatable(node) } else { Item::Fixed(node) });
        }
        let node = if is_pcre && self.cursor.eat_any(&["*F)", "*FAIL)"]) {
            return self.tree.nothing().map(Item::Fixed);
        } else if is_pcre && ["*", "?*", "?<*", "?C"].iter().any(|opening| self.cursor.sees(opening)) {
            return Err(unsupported("backtracking verbs, callouts and such are not supported", start));
        } else if !self.cursor.eat("?") {
            if self.flags.needs_names { self.body(start) } else { self.capture(start) }
        } else if let Some(name) = self.name(start)? {
            self.name_capture(name)?;
            self.capture(start)
        } else if has_conditions && self.cursor.eat("P=") {
            Err(backreference(start))
        } else if self.dialect.has_atomic_groups() && self.cursor.eat(">") {
            self.body(start).and_then(|body| self.tree.atomic(body))
        } else if has_conditions && self.cursor.sees("(") {
            self.conditional(start)
        } else if is_pcre && self.cursor.eat("|") {
            let outer = self.flags.may_repeat_names;
            self.flags.may_repeat_names = true;
            let choices = self.branches(start, true)?;
            self.flags.may_repeat_names = outer;
            self.tree.choice(choices)
        } else if is_pcre && let Some(target) = self.call_target() {
            self.call(target, start)
        } else {
            return self.flagged(start);
        };
        node.map(Item::Repeatable)
    }

    /// The branches of a group, and its closing parenthesis. Flags that are set inside end there.
    fn branches(&mut self, start: &str, share_numbers: bool) -> Result<Vec<NodeId>> {
        let outer = self.flags;
        self.is_at_start = false;
        self.cursor.enter()?;
        let choices = self.alternatives(share_numbers)?;
        self.cursor.leave();
        self.flags = outer;
        self.cursor.eat(")").then_some(choices).ok_or_else(|| syntax("unclosed group", start))
    }

    pub(super) fn body(&mut self, start: &str) -> Result<NodeId> {
        let choices = self.branches(start, false)?;
        self.tree.choice(choices)
    }

    fn look_around(&mut self, start: &str) -> Result<Option<Look>> {
        let Some((_, side, is_negated)) = LOOKS.into_iter().find(|(opening, ..)| self.cursor.eat(&opening[1..])) else {
            return Ok(None);
        };
        let body = self.body(start)?;
        let facts = self.tree.facts(body);
        match (side, self.dialect) {
            (Side::Behind, Dialect::Python) if facts.shortest != facts.longest => {
                Err(syntax("a look-behind needs a fixed length in the python syntax, though not in rust", start))
            }
            (Side::Behind, Dialect::Pcre) if facts.longest == usize::MAX => {
                Err(syntax("a look-behind needs a bounded length in the pcre syntax, though not in rust", start))
            }
            (Side::Behind, Dialect::Java) if facts.longest == usize::MAX => {
                Err(unsupported("Java is erratic on a look-behind of unbounded length; the rust syntax has it", start))
            }
            (_, Dialect::Re2) => Err(syntax("the re2 syntax has no look-around, though rust has", start)),
            _ => Ok(Some(Look { side, is_negated, body })),
        }
    }

    /// The name of a group, if one follows the `(?`.
    fn name(&mut self, start: &str) -> Result<Option<&'p str>> {
        let openings: &[_] = match self.dialect {
            Dialect::Python => &[("P<", ">")],
            Dialect::Pcre => &[("P<", ">"), ("<", ">"), ("'", "'")],
            Dialect::Re2 => &[("P<", ">"), ("<", ">")],
            Dialect::Ecmascript | Dialect::Java => &[("<", ">")],
        };
        let Some((_, end)) = openings.iter().find(|(opening, _)| self.cursor.eat(opening)) else { return Ok(None) };
        let is_allowed = |c: char| match self.dialect {
            Dialect::Java => c.is_ascii_alphanumeric(),
            dialect => c.is_alphanumeric() || c == '_' || (c == '$' && dialect == Dialect::Ecmascript),
        };
        let may_lead = |c: char| !c.is_numeric() || self.dialect == Dialect::Re2;
        let is_name = |name: &&str| name.chars().all(is_allowed) && name.starts_with(may_lead);
        self.cursor.until(end).filter(is_name).map(Some).ok_or_else(|| syntax("bad name for a group", start))
    }

    /// `(?flags)` or `(?flags:...)`.
    fn flagged(&mut self, start: &str) -> Result<Item> {
        let (outer, has_no_flag) = (self.flags, self.cursor.sees(")"));
        self.set_flags(start)?;
        if self.cursor.eat(":") {
            let body = self.body(start)?;
            self.flags = outer;
            return Ok(Item::Repeatable(body));
        }
        self.cursor.take();
        match self.dialect {
            Dialect::Ecmascript => Err(syntax("flags need a group in the ecmascript syntax, as in `(?i:...)`", start)),
            Dialect::Python if has_no_flag => Err(syntax("unknown flag or kind of group", start)),
            Dialect::Python if !self.is_at_start => Err(syntax("flags for the whole pattern must come first", start)),
            _ => Ok(Item::Setting),
        }
    }

    /// `(?(condition)yes|no)`, where the condition is a look-around.
    fn conditional(&mut self, start: &str) -> Result<NodeId> {
        if self.dialect == Dialect::Pcre && self.cursor.eat("(DEFINE)") {
            return self.body(start).and_then(|_| self.tree.empty());
        }
        self.cursor.take();
        let look = if self.dialect == Dialect::Pcre { self.look_around(start)? } else { None };
        let look =
            look.ok_or_else(|| unsupported("conditions on groups are not supported, like backreferences", start))?;
        let (yes, no) = match self.branches(start, false)?[..] {
            [yes] => (yes, self.tree.empty()?),
            [yes, no] => (yes, no),
            _ => return Err(syntax("a conditional group has at most two branches", start)),
        };
        let mut branch = |is_negated, body| {
            let test = self.tree.add(Node::Look(Look { is_negated, ..look }))?;
            self.tree.concat(&[test, body])
        };
        let ways = vec![branch(look.is_negated, yes)?, branch(!look.is_negated, no)?];
        self.tree.choice(ways)
    }
}
