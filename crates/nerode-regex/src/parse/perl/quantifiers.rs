//! What may follow an item to repeat it.

use super::{Dialect, Item, MAX_RE2_COUNT, Parser};
use crate::parse::cursor::Cursor;
use crate::tree::{Node, NodeId, Repeat};
use nerode_letters::error::{Result, syntax, unsupported};

impl Parser<'_, '_> {
    pub(super) fn sees_quantifier(&mut self) -> bool {
        let here = self.cursor;
        self.bounds().inspect(|_| self.cursor = here).is_some()
    }

    /// What a quantifier without an operand repeats.
    pub(super) fn stray_quantifier(&mut self) -> Result<Item> {
        if self.dialect != Dialect::Java || !self.cursor.sees("{") {
            return Err(syntax("nothing to repeat", self.cursor.rest()));
        }
        self.tree.warn("bounds after another quantifier, or after nothing, have no effect in the java syntax");
        self.tree.empty().map(Item::Repeatable)
    }

    /// The quantifier that comes next.
    fn bounds(&mut self) -> Option<(u32, Option<u32>)> {
        let (dialect, start) = (self.dialect, self.cursor.rest());
        let has_blanks = dialect == Dialect::Pcre || (dialect == Dialect::Java && self.flags.is_verbose);
        let skip_blanks = |cursor: &mut Cursor<'_>| while has_blanks && cursor.eat_any(&[" ", "\t"]) {};
        let number = |cursor: &mut Cursor<'_>| {
            skip_blanks(cursor);
            // RE2 reads no number with a zero before it.
            let number = if dialect == Dialect::Re2 && cursor.eat("0") { Some(0) } else { cursor.decimal() };
            skip_blanks(cursor);
            number
        };
        let is_quoting = self.is_quoting;
        let bounds = self.cursor.attempt(|cursor| match cursor.take().filter(|_| !is_quoting)? {
            '?' => Some((0, Some(1))),
            '*' => Some((0, None)),
            '+' => Some((1, None)),
            '{' => {
                let min = number(cursor);
                let max = if cursor.eat(",") { number(cursor) } else { Some(min?) };
                let may_omit_min = dialect == Dialect::Python || (dialect == Dialect::Pcre && max.is_some());
                cursor.eat("}").then_some((min.or(may_omit_min.then_some(0))?, max))
            }
            _ => None,
        })?;
        let text = &start[..start.len() - self.cursor.rest().len()];
        if dialect == Dialect::Pcre && (text.starts_with("{,") || text.contains([' ', '\t'])) {
            self.tree.warn(format!("`{text}` is a quantifier, as in Perl; PCRE2 before 10.43 reads it as text"));
        }
        Some(bounds)
    }

    /// `body`, with the quantifier that follows it, if one does.
    pub(super) fn quantified(&mut self, mut body: NodeId) -> Result<NodeId> {
        self.skip_ignored()?;
        let start = self.cursor.rest();
        let Some((min, max)) = self.bounds() else { return Ok(body) };
        if max.is_some_and(|max| max < min) {
            return Err(syntax("the bounds of a repetition are out of order", start));
        }
        if self.dialect == Dialect::Re2 && max.unwrap_or(min) > MAX_RE2_COUNT {
            return Err(syntax(format!("bounds go up to {MAX_RE2_COUNT} in the re2 syntax"), start));
        }
        let facts = self.tree.facts(body);
        if self.dialect == Dialect::Java && min > 1 && facts.shortest == 0 && facts.longest > 0 && !facts.is_optional {
            let message =
                "Java leaves a loop after an empty round, so bounds on what may be an assertion are not supported";
            return Err(unsupported(message, start));
        }
        if matches!(self.dialect, Dialect::Pcre | Dialect::Java) {
            self.skip_ignored()?;
        }
        let is_possessive = !self.is_quoting && self.dialect.has_atomic_groups() && self.cursor.eat("+");
        let is_lazy = !is_possessive && (!self.is_quoting && self.cursor.eat("?")) != self.flags.is_ungreedy;
        let mut build = || {
            // Only PCRE goes back into an earlier round of a possessive repetition.
            if is_possessive && self.dialect != Dialect::Pcre {
                body = self.tree.atomic(body)?;
            }
            let node = self.tree.add(Node::Repeat(Repeat { body, min, max, is_lazy }))?;
            if is_possessive { self.tree.atomic(node) } else { Ok(node) }
        };
        build().map_err(|error| error.at(start))
    }
}
