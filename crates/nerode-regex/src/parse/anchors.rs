//! Word boundaries and line anchors, in terms of look-around.

use nerode_core::classes::RangeSet;

use crate::sets;
use crate::tree::{Look, Node, NodeId, Side, Tree};
use nerode_letters::error::Result;

impl Tree {
    pub(super) fn anchor(&mut self, side: Side) -> Result<NodeId> {
        self.add(Node::Anchor(side))
    }

    /// Whether the next letter on that side is in `set`, or with `is_wanted` off whether there is no such letter.
    pub(super) fn beside(&mut self, side: Side, set: &RangeSet, is_wanted: bool) -> Result<NodeId> {
        let body = self.word([set.clone()])?;
        self.add(Node::Look(Look { side, is_negated: !is_wanted, body }))
    }

    /// A place with or without a member of `set` before it, and with or without one after it.
    pub(super) fn between(&mut self, set: &RangeSet, before: bool, after: bool) -> Result<NodeId> {
        let both = [self.beside(Side::Behind, set, before)?, self.beside(Side::Ahead, set, after)?];
        self.concat(&both)
    }

    /// `\b`, or `\B`.
    pub(super) fn boundary(&mut self, word: &RangeSet, is_negated: bool) -> Result<NodeId> {
        let ways = vec![self.between(word, true, is_negated)?, self.between(word, false, !is_negated)?];
        self.choice(ways)
    }

    /// A place where that side has one of `breaks` next, or nothing.
    pub(super) fn line_edge(&mut self, side: Side, breaks: &str) -> Result<NodeId> {
        self.beside(side, &sets::of(breaks).complement(self.unit), false)
    }

    /// Like [`line_edge`](Self::line_edge), where CR LF is one break.
    pub(super) fn crlf_edge(&mut self, side: Side) -> Result<NodeId> {
        let both = [self.line_edge(side, "\r\n")?, self.outside_crlf()?];
        self.concat(&both)
    }

    /// Any place but that between a CR and an LF.
    pub(super) fn outside_crlf(&mut self) -> Result<NodeId> {
        let ways =
            vec![self.beside(Side::Behind, &sets::of("\r"), false)?, self.beside(Side::Ahead, &sets::of("\n"), false)?];
        self.choice(ways)
    }

    /// The end, or the place before a last line feed.
    pub(super) fn end_of_last_line(&mut self) -> Result<NodeId> {
        let line_feed = self.text("\n")?;
        let rest = [self.repeat(line_feed, 0, Some(1))?, self.anchor(Side::Ahead)?];
        let rest = self.concat(&rest)?;
        self.look(Side::Ahead, rest)
    }

    /// Any place but that end of the word.
    pub(super) fn not_at(&mut self, side: Side) -> Result<NodeId> {
        self.beside(side, &sets::everything(self.unit), true)
    }
}
