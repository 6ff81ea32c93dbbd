//! Globs, as the `globset` crate reads them when only `**` may cross a slash.

use nerode_core::classes::RangeSet;

use super::cursor::Cursor;
use crate::sets;
use crate::tree::{NodeId, Tree};
use nerode_letters::error::{Result, syntax};

pub(super) fn parse(pattern: &str, tree: &mut Tree) -> Result<NodeId> {
    let mut parser = Parser { cursor: Cursor::new(pattern, tree.unit), tree };
    match parser.parts(false)?[..] {
        _ if parser.cursor.peek().is_some() => Err(syntax("unopened brace", parser.cursor.rest())),
        [Part::Leading] => parser.tree.any_word(),
        ref parts => parser.sequence(parts),
    }
}

struct Parser<'p, 't> {
    cursor: Cursor<'p>,
    tree: &'t mut Tree,
}

/// A `**` that fills a component of the path takes the slashes beside it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Slash,
    /// `**/` at the start.
    Leading,
    /// `/**/`.
    Inner,
    /// `/**` at the end.
    Trailing,
    Other(NodeId),
}

impl Parser<'_, '_> {
    /// Reads to the end of the glob, or of a choice between braces.
    fn parts(&mut self, is_choice: bool) -> Result<Vec<Part>> {
        let (mut parts, ends) = (Vec::new(), if is_choice { ",}" } else { "}" });
        loop {
            let start = self.cursor.rest();
            let Some(next) = self.cursor.take_if(|c| !ends.contains(c)) else { return Ok(parts) };
            let set = match next {
                '*' => {
                    self.stars(&mut parts, is_choice)?;
                    continue;
                }
                '{' => {
                    parts.push(Part::Other(self.choices(start)?));
                    continue;
                }
                '?' => self.in_component(),
                '[' => self.class(start)?,
                '\\' => {
                    let letter = self.cursor.take().ok_or_else(|| syntax("the glob ends with a backslash", start))?;
                    RangeSet::single(letter.into())
                }
                letter => RangeSet::single(letter.into()),
            };
            let is_slash = set == sets::of("/");
            parts.push(if is_slash { Part::Slash } else { Part::Other(self.tree.word([set])?) });
        }
    }

    fn in_component(&self) -> RangeSet {
        sets::of("/").complement(self.tree.unit)
    }

    /// Reads on after a `*`.
    fn stars(&mut self, parts: &mut Vec<Part>, is_choice: bool) -> Result<()> {
        let is_double = self.cursor.eat("*");
        let next = self.cursor.peek();
        let is_last = next.is_none_or(|c| is_choice && !parts.is_empty() && ",}".contains(c));
        let fills_component =
            is_double && !matches!(parts.last(), Some(Part::Other(_))) && (is_last || self.cursor.eat("/"));
        let part = if fills_component {
            match parts.pop() {
                None | Some(Part::Leading) => Part::Leading,
                _ if is_last => Part::Trailing,
                _ => Part::Inner,
            }
        } else {
            let letter = self.tree.word([self.in_component()])?;
            Part::Other(self.tree.repeat(letter, 0, None)?)
        };
        parts.push(part);
        Ok(())
    }

    fn sequence(&mut self, parts: &[Part]) -> Result<NodeId> {
        let (slash, anything) = (self.tree.text("/")?, self.tree.any_word()?);
        let folders = self.tree.concat(&[anything, slash])?;
        let folders = self.tree.repeat(folders, 0, Some(1))?;
        let nodes = parts.iter().flat_map(|&part| match part {
            Part::Slash => [Some(slash), None],
            Part::Leading => [Some(folders), None],
            Part::Inner => [Some(slash), Some(folders)],
            Part::Trailing => [Some(slash), Some(anything)],
            Part::Other(node) => [Some(node), None],
        });
        self.tree.concat(&Vec::from_iter(nodes.flatten()))
    }

    /// Reads on after a `{`.
    fn choices(&mut self, start: &str) -> Result<NodeId> {
        self.cursor.enter()?;
        let (empty, mut choices) = (self.tree.empty()?, Vec::new());
        while choices.is_empty() || self.cursor.eat(",") {
            let parts = self.parts(true)?;
            choices.push(self.sequence(&parts).map_err(|error| error.at(start))?);
        }
        self.cursor.leave();
        if !self.cursor.eat("}") {
            return Err(syntax("unclosed brace", start));
        }
        if choices.iter().all(|&choice| choice == empty) {
            return Ok(empty);
        } else if choices.contains(&empty) {
            self.tree.warn("an empty choice between braces is dropped in the glob syntax, unlike in a shell");
            choices.retain(|&choice| choice != empty);
        }
        self.tree.choice(choices)
    }

    /// Reads on after a `[`. A backslash is a member, and so is a first `]`, and a `-` at either end. A slash never is.
    fn class(&mut self, start: &str) -> Result<RangeSet> {
        let (is_negated, mut ranges) = (self.cursor.eat_any(&["!", "^"]), Vec::<(u32, u32)>::new());
        while ranges.is_empty() || !self.cursor.eat("]") {
            let place = self.cursor.rest();
            if self.cursor.sees("[:") {
                self.tree.warn("the glob syntax has no classes such as `[:alpha:]`, so their characters are members");
            }
            let is_range = !ranges.is_empty() && !self.cursor.sees("-]") && self.cursor.eat("-");
            let letter = self.cursor.take().ok_or_else(|| syntax("unclosed character class", start))?.into();
            match ranges.last_mut().filter(|_| is_range) {
                Some(&mut (first, _)) if letter < first => return Err(syntax("a range ends before it starts", place)),
                Some((_, last)) => *last = letter,
                None => ranges.push((letter, letter)),
            }
        }
        let set = RangeSet::from_iter(ranges);
        Ok(if is_negated { set.complement(self.tree.unit) } else { set }.difference(&sets::of("/")))
    }
}
