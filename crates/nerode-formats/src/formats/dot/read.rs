//! From a drawing to an automaton.

use rustc_hash::FxHashSet;

use super::graph::{Arrow, Attributes, Graph, Node, Shape};
use super::lexer::Id;
use super::{EPSILON, START_PREFIX};
use crate::error::{Result, syntax, unsupported};
use crate::read::{Collector, Label};
use crate::{Document, LetterKind, Letters};

pub(crate) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    let graph = Graph::parse(text, &mut collector.meter)?;
    let kind = graph.letters.map(|id| id.text().parse().map_err(|_| syntax("there is no such kind of letters", id.0)));
    let kind: Option<LetterKind> = kind.transpose()?;
    let is_marker = find_markers(&graph);
    let states = || graph.nodes.iter().zip(&is_marker).filter(|&(_, &is_marker)| !is_marker).map(|(node, _)| node);
    if let Some(node) = states().find(|node| shows_output(node)) {
        return Err(unsupported("this is a Moore machine, not an acceptor: a state shows an output", node.id.0));
    }
    // A node is known by its id. Labels make better names, if they tell the states apart.
    let mut labels = FxHashSet::default();
    let uses_labels =
        states().all(|node| node.attributes.label.is_some_and(|id| !id.is_html() && labels.insert(id.label())));
    let mut keys = Vec::new();
    for (Node { id, attributes }, &is_marker) in graph.nodes.iter().zip(&is_marker) {
        let name = attributes.label.filter(|_| uses_labels).map_or_else(|| id.text(), Id::label);
        let key = (!is_marker).then(|| collector.state(&name)).transpose()?;
        if let Some(key) = key.filter(|_| accepts(attributes)) {
            collector.add_mark(key)?;
        }
        keys.push(key);
    }
    let (mut labels, mut has_start) = (Vec::new(), false);
    for arrow in &graph.arrows {
        match (keys[arrow.source], keys[arrow.target]) {
            (_, None) => {}
            (None, Some(target)) => {
                has_start = true;
                collector.add_initial(target)?;
            }
            // Invisible edges only arrange the drawing.
            _ if arrow.attributes.is_invisible => {}
            (Some(source), Some(target)) => {
                let label = read_label(arrow, kind.is_some(), &mut collector)?;
                if label.0 as usize == labels.len() {
                    labels.push(arrow.attributes.label.map(Id::label).unwrap_or_default());
                }
                collector.add_move(source, label, target)?;
            }
        }
    }
    let Some((kind, place)) = kind.zip(graph.letters) else {
        if !has_start {
            collector.warn("no edge from an invisible node marks a start, so the language is empty");
        } else if !states().any(|node| accepts(&node.attributes)) {
            collector.warn("no node is a double circle, so the language is empty");
        }
        return collector.finish();
    };
    let dimensions = graph.dimensions.map(Id::text).unwrap_or_default();
    let (dimensions, labels): (Vec<_>, Vec<_>) =
        (dimensions.split_whitespace().collect(), labels.iter().map(AsRef::as_ref).collect());
    let (letters, members) = Letters::from_labels(kind, &dimensions, &labels, &mut collector.meter)
        .map_err(|error| error.moved_to(place.0))?;
    collector.finish_with(letters, &members)
}

fn accepts(attributes: &Attributes<'_>) -> bool {
    attributes.shape == Shape::Double || attributes.has_two_borders
}

fn shows_output(node: &Node<'_>) -> bool {
    node.attributes.shape == Shape::Record && node.attributes.label.is_some_and(|label| label.0.contains('|'))
}

/// For each node, whether it only serves to draw an arrow into a start.
fn find_markers(graph: &Graph<'_>) -> Vec<bool> {
    let has_start_name = |node: &Node<'_>| node.id.text().starts_with(START_PREFIX);
    let is_hidden = |node: &Node<'_>| node.attributes.shape == Shape::Marker || node.attributes.is_invisible;
    let mut is_marker: Vec<_> = graph.nodes.iter().map(|node| has_start_name(node) || is_hidden(node)).collect();
    for arrow in graph.arrows.iter().filter(|arrow| !arrow.attributes.is_invisible) {
        is_marker[arrow.target] = false;
        let is_move =
            || arrow.attributes.label.is_some_and(|label| !matches!(label.text().trim(), "" | "start" | "Start"));
        if is_marker[arrow.source] && !has_start_name(&graph.nodes[arrow.source]) && is_move() {
            is_marker[arrow.source] = false;
        }
    }
    is_marker
}

/// In a file of our own, labels are exact. In any other they follow conventions.
fn read_label(arrow: &Arrow<'_>, is_exact: bool, collector: &mut Collector<'_>) -> Result<Label> {
    if arrow.attributes.is_epsilon {
        return Ok(Label::EPSILON);
    }
    if let Some(html) = arrow.attributes.label.filter(|label| label.is_html()) {
        return Err(unsupported("an HTML label on an edge is not supported", html.0));
    }
    let name = arrow.attributes.label.map(Id::label).unwrap_or_default();
    collector.meter.tick(name.len())?;
    if is_exact {
        return collector.label(&name, &[]);
    }
    let name = if name.trim().is_empty() { &name } else { name.trim() };
    let label = collector.label(name, &[EPSILON])?;
    if label != Label::EPSILON && name.is_empty() {
        return Err(syntax("an edge between states has no label; if it reads nothing, label it `ε`", arrow.place));
    }
    if name.split_once('/').is_some_and(|(input, output)| !input.is_empty() && !output.is_empty()) {
        return Err(unsupported("this is a Mealy machine, not an acceptor: a label is `input / output`", arrow.place));
    }
    if name.len() > 1 && name.contains([',', '\n']) && !name.ends_with([')', ']']) {
        collector.warn(
            "a label with commas or line breaks was read as one letter, not as a list; give each letter its own edge",
        );
    }
    Ok(label)
}
