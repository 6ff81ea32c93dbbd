//! Which tool drew a graph. Several have habits that no other shares.

use std::borrow::Cow;

use super::graph::{Graph, Node};
use super::learned::Library;
use super::lexer::Id;
use crate::read::text::is_number;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// People, and the tools that draw as they do.
    General,
    Nerode,
    /// `print dot`.
    Foma,
    /// `hfst-fst2txt --format dot`.
    Hfst,
    /// `fstdraw`.
    OpenFst,
    Pyfoma,
    /// `mona -gw`, and the tools that rewrite its labels as formulas.
    Mona,
    /// dk.brics.automaton, and Lucene.
    Brics,
    /// Mata's `print_to_dot`.
    Mata,
    /// The same in earlier releases, with blanks between numbers.
    OldMata,
    Learned(Library),
}

fn lists_numbers(label: Id<'_>) -> bool {
    let text = label.text();
    text.contains(' ') && text.split_whitespace().all(is_number)
}

/// Whether a node of dk.brics.automaton or Lucene shows nothing but its number.
fn is_unnamed(node: &Node<'_>) -> bool {
    node.attributes.label.is_some_and(|label| label.is_empty() || is_number(&label.text()))
}

impl Dialect {
    pub(super) fn of(graph: &Graph<'_>, text: &str) -> Self {
        let styles = || graph.nodes.iter().map(|node| node.attributes.style);
        let are_filled = || styles().all(|style| style.is_filled);
        let has_one_bold = || styles().filter(|style| style.is_bold).count() == 1;
        let has_node = |name| graph.nodes.iter().any(|node| node.id.0 == name);
        let end_in = |endings: &[&str]| {
            let ends_so = |label: Id<'_>| endings.iter().any(|ending| label.0.ends_with(ending));
            graph.arrows.iter().all(|arrow| arrow.attributes.label.is_some_and(ends_so))
        };
        match &*graph.name.map(Id::text).unwrap_or_default() {
            _ if graph.letters.is_some() => Self::Nerode,
            _ if text.trim_start().starts_with("// This graph generated with hfst") => Self::Hfst,
            "A" if are_filled() && has_node("0") && end_in(&[" \"", "\\n\""]) => Self::Foma,
            "FST" if has_one_bold() && are_filled() => Self::Pyfoma,
            "FST" if has_one_bold() => Self::OpenFst,
            "finiteAutomaton" if graph.arrows.iter().filter_map(|arrow| arrow.attributes.label).all(lists_numbers) => {
                Self::OldMata
            }
            "finiteAutomaton" => Self::Mata,
            "MONA_DFA" => Self::Mona,
            "Automaton" if has_node("initial") && graph.nodes.iter().all(is_unnamed) => Self::Brics,
            _ => Library::of(graph).map_or(Self::General, Self::Learned),
        }
    }

    /// The text of a label: what Graphviz shows, unless the tool pays that no heed.
    pub(super) fn text(self, label: Id<'_>) -> Cow<'_, str> {
        if let Self::Learned(library) = self { library.text(label) } else { label.label() }
    }

    /// Whether a drawing may have been made or changed by hand.
    pub(super) fn may_be_typed(self) -> bool {
        matches!(self, Self::General | Self::Learned(_) | Self::Mata)
    }

    /// The node at which the tool always starts, if it marks none.
    pub(super) fn start(self) -> Option<&'static str> {
        match self {
            Self::Foma => Some("0"),
            Self::Hfst => Some("q0"),
            _ => None,
        }
    }

    /// Whether a `/` in a label precedes a weight.
    pub(super) fn has_weights(self) -> bool {
        matches!(self, Self::Hfst | Self::OpenFst | Self::Pyfoma)
    }
}
