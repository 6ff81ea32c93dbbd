//! The files of the learning libraries AALpy and AutomataLib. Each draws an edge for each letter, and puts letters and
//! outputs into labels as they are, so nothing in a label is a list, a formula, an entity or a line break.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::graph::{Graph, Node};
use super::lexer::Id;

/// AutomataLib's markers are named so, and AALpy's and ours too.
pub(super) const START_PREFIX: &str = "__start";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Library {
    /// It escapes nothing.
    Aalpy,
    /// LearnLib's. It escapes quotes and backslashes.
    AutomataLib,
}

impl Library {
    /// Both label every state, and end with the marker of the start. Only AALpy gives its arrow an empty label.
    pub(super) fn of(graph: &Graph<'_>) -> Option<Self> {
        let is_marker = |node: &Node<'_>| node.id.0.starts_with(START_PREFIX);
        let mut states = graph.nodes.iter().rev().skip_while(|node| is_marker(node));
        let entry = graph.arrows.last().filter(|arrow| is_marker(&graph.nodes[arrow.source]))?;
        let mut labels = graph.arrows.iter().filter_map(|arrow| arrow.attributes.label);
        if !states.all(|node| !is_marker(node) && node.attributes.label.is_some()) || labels.clone().any(Id::is_html) {
            return None;
        }
        let is_its_own = |label: Id<'_>| label.0.starts_with('"') && !label.text().replace("\\\\", "").contains('\\');
        match entry.attributes.label {
            Some(label) => label.is_empty().then_some(Self::Aalpy),
            None => (graph.name?.0 == "g" && labels.all(is_its_own)).then_some(Self::AutomataLib),
        }
    }

    /// The text that the library put into this label.
    pub(super) fn text(self, label: Id<'_>) -> Cow<'_, str> {
        match label.text() {
            text if self == Self::AutomataLib && text.contains('\\') => text.replace("\\\\", "\\").into(),
            text => text,
        }
    }
}

/// Whether every state has one move for each input, as in a learned machine and seldom in one whose labels are lists.
pub(super) fn is_complete<'t>(states: usize, moves: impl Iterator<Item = (usize, &'t str)>) -> bool {
    let (mut inputs, mut pairs) = (FxHashSet::default(), FxHashSet::default());
    for (source, input) in moves {
        inputs.insert(input);
        if !pairs.insert((source, input)) {
            return false;
        }
    }
    pairs.len() == states.saturating_mul(inputs.len())
}

/// Whether AALpy, which takes all between two quotes as it stands, could be given this text.
pub(super) fn suits_aalpy(text: &str) -> bool {
    let last_backslashes = text.bytes().rev().take_while(|&byte| byte == b'\\').count();
    !text.contains(|c: char| c == '"' || c.is_control()) && last_backslashes % 2 == 0 && text.len() < MAX_QUOTED_BYTES
}

/// Graphviz limits the length of one quoted string.
const MAX_QUOTED_BYTES: usize = 8000;

/// An attribute that gives AALpy this text. It takes the first whose name ends in `label`, and Graphviz ignores it.
pub(super) fn aalpy_attribute(text: &str) -> String {
    // AALpy drops a pair of braces.
    let (open, close) = if text.starts_with('{') && text.ends_with('}') { ("{", "}") } else { ("", "") };
    format!("aalpy_label=\"{open}{text}{close}\" ")
}

/// The attributes of an edge that reads `text` and shows the string `quoted`.
pub(super) fn edge_attributes(text: &str, quoted: &str) -> String {
    let is_plain = quoted[1..quoted.len() - 1] == *text && !(text.starts_with('{') && text.ends_with('}'));
    let own = if is_plain || !suits_aalpy(text) { String::new() } else { aalpy_attribute(text) };
    format!("{own}label={quoted}")
}
