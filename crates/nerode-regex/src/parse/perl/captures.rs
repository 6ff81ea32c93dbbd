//! Capturing groups, and PCRE's calls of them. A call that is not recursive is a copy of its group.

use rustc_hash::FxHashMap;

use super::flags::Flags;
use super::{Dialect, Parser};
use crate::parse::cursor::Cursor;
use crate::tree::NodeId;
use nerode_letters::error::{Result, syntax, unsupported};

const WHOLE_PATTERN: &str = "0";

/// What it takes to read a group when a call comes before it.
#[derive(Clone, Copy)]
struct Group<'p> {
    /// The pattern from its parenthesis on.
    start: &'p str,
    body: Cursor<'p>,
    flags: Flags,
}

#[derive(Default)]
pub(super) struct Captures<'p> {
    /// How many were opened before the place at hand.
    pub(super) count: usize,
    /// The first group of each number, as far as they are known.
    groups: Vec<Group<'p>>,
    /// The position of the first group of each name.
    names: FxHashMap<&'p str, usize>,
    /// By the length of a group's `start`. The body is missing while it is being read.
    bodies: FxHashMap<usize, Option<NodeId>>,
    has_early_call: bool,
    are_all_known: bool,
}

impl Captures<'_> {
    /// What a second reading starts with, if a call came before its group in the first.
    pub(super) fn for_second_reading(self) -> Option<Self> {
        let Self { groups, names, has_early_call, .. } = self;
        has_early_call.then(|| Self { groups, names, are_all_known: true, ..Self::default() })
    }

    /// The position of a group that is called by its number, which counts from here if it has a sign.
    fn position(&self, target: &str) -> Option<usize> {
        let number: usize = target.trim_start_matches(['-', '+']).parse().ok().filter(|&number| number > 0)?;
        match target.as_bytes()[0] {
            b'-' => self.count.checked_sub(number),
            b'+' => self.count.checked_add(number - 1),
            _ => Some(number - 1),
        }
    }
}

impl<'p> Parser<'p, '_> {
    /// Gives the next capture this name.
    pub(super) fn name_capture(&mut self, name: &'p str) -> Result<()> {
        let is_repeated = *self.captures.names.entry(name).or_insert(self.captures.count) != self.captures.count;
        let may_repeat = self.flags.may_repeat_names || matches!(self.dialect, Dialect::Ecmascript | Dialect::Re2);
        if is_repeated && !may_repeat { Err(syntax("two groups have this name", name)) } else { Ok(()) }
    }

    pub(super) fn capture(&mut self, start: &'p str) -> Result<NodeId> {
        self.captures.count += 1;
        if self.dialect != Dialect::Pcre {
            return self.body(start);
        }
        if self.captures.groups.len() < self.captures.count {
            self.tree.meter.charge(4 * size_of::<Group<'_>>())?;
            self.captures.groups.push(Group { start, body: self.cursor, flags: self.flags });
        }
        self.captures.bodies.insert(start.len(), None);
        self.body(start).inspect(|&body| _ = self.captures.bodies.insert(start.len(), Some(body)))
    }

    /// The name or number in a call such as `(?&name)` or `(?-1)`, if one follows the `(?`.
    pub(super) fn call_target(&mut self) -> Option<&'p str> {
        self.cursor.attempt(|cursor| {
            let mut ahead = *cursor;
            ahead.eat_any(&["-", "+"]);
            if cursor.eat("R)") {
                return Some(WHOLE_PATTERN);
            }
            (cursor.eat_any(&["&", "P>"]) || ahead.decimal().is_some()).then(|| cursor.until(")"))?
        })
    }

    pub(super) fn call(&mut self, target: &str, start: &str) -> Result<NodeId> {
        let recursion = || unsupported("recursion is not supported", start);
        if target == WHOLE_PATTERN {
            return Err(recursion());
        }
        let position = self.captures.names.get(target).copied().or_else(|| self.captures.position(target));
        let Some((position, &group)) = position.and_then(|at| Some((at, self.captures.groups.get(at)?))) else {
            self.captures.has_early_call = true;
            let error = syntax("there is no such group to call", start);
            return if self.captures.are_all_known { Err(error) } else { self.tree.nothing() };
        };
        if let Some(body) = self.captures.bodies.get(&group.start.len()) {
            return body.ok_or_else(recursion);
        }
        let here = (self.cursor, self.flags, self.captures.count);
        self.cursor.move_to(&group.body);
        (self.flags, self.captures.count) = (group.flags, position);
        let body = self.capture(group.start);
        (self.cursor, self.flags, self.captures.count) = here;
        body
    }
}
