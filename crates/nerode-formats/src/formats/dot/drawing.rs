//! Which nodes of a graph are states, which edges are moves, and where the machine starts.

use rustc_hash::FxHashSet;

use super::attributes::{Attributes, Direction, Shape};
use super::dialect::Dialect;
use super::graph::{Arrow, Graph, Node};
use super::learned::START_PREFIX;
use super::lexer::Id;
use crate::error::{Result, unsupported};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    State,
    /// It only serves to draw an arrow into a start, or to arrange the drawing.
    Entry,
    /// It only serves to draw an arrow out of an accepting state.
    Exit,
    /// A remark that is tied to states.
    Note,
}

/// An edge between states, the way that its arrow points.
pub(super) struct Move<'g, 'a> {
    pub(super) source: usize,
    pub(super) target: usize,
    pub(super) arrow: &'g Arrow<'a>,
}

/// A graph as a machine. States are known by the numbers of their nodes.
pub(super) struct Drawing<'g, 'a> {
    pub(super) graph: &'g Graph<'a>,
    pub(super) dialect: Dialect,
    roles: Vec<Role>,
    /// Empty if nothing marks a start beyond doubt.
    pub(super) starts: Vec<usize>,
    pub(super) accepting: Vec<usize>,
}

/// What the visible edges do at a node.
#[derive(Clone, Copy, Default)]
struct Traffic {
    comes_in: bool,
    goes_out: bool,
    has_label: bool,
}

impl<'g, 'a> Drawing<'g, 'a> {
    /// `text` is the file that the graph was parsed from.
    pub(super) fn new(graph: &'g Graph<'a>, text: &str) -> Self {
        let mut drawing =
            Self { graph, dialect: Dialect::of(graph, text), roles: roles(graph), starts: vec![], accepting: vec![] };
        drawing.starts = drawing.marked_starts();
        if drawing.starts.is_empty() && drawing.dialect != Dialect::Nerode {
            drawing.starts = drawing.implied_starts();
        }
        let exits =
            visible(graph).filter(|edge| drawing.is_state(edge.source) && drawing.roles[edge.target] == Role::Exit);
        let doubled = drawing.states().filter(|(_, node)| node.attributes.accepts()).map(|(number, _)| number);
        drawing.accepting = doubled.chain(exits.map(|edge| edge.source)).collect();
        drawing
    }

    fn is_state(&self, node: usize) -> bool {
        self.roles[node] == Role::State
    }

    pub(super) fn states(&self) -> impl Iterator<Item = (usize, &'g Node<'a>)> + Clone {
        self.graph.nodes.iter().enumerate().filter(|&(number, _)| self.is_state(number))
    }

    /// The moves. An edge with an arrow at each end is two, and an invisible one none.
    pub(super) fn moves(&self) -> impl Iterator<Item = Result<Move<'g, 'a>>> {
        visible(self.graph).filter(|edge| self.is_state(edge.source) && self.is_state(edge.target)).flat_map(|edge| {
            let Move { source, target, arrow } = edge;
            match arrow.attributes.direction() {
                Direction::Neither if source != target => [
                    Some(Err(unsupported("an edge between states has no arrow, so it has no direction", arrow.place))),
                    None,
                ],
                Direction::Both => [Some(Ok(edge)), Some(Ok(Move { source: target, target: source, arrow }))],
                _ => [Some(Ok(edge)), None],
            }
            .into_iter()
            .flatten()
        })
    }

    /// A state that shows an output, as those of a Moore machine do.
    pub(super) fn state_with_output(&self) -> Option<&'g Node<'a>> {
        let shows =
            |node: &Node<'_>, separator| node.attributes.inner_label().is_some_and(|id| id.0.contains(separator));
        let mut nodes = self.states().map(|(_, node)| node);
        let has_slashes =
            self.dialect != Dialect::Nerode && self.accepting.is_empty() && nodes.clone().all(|node| shows(node, '/'));
        nodes.find(|node| has_slashes || (node.attributes.shape == Shape::Record && shows(node, '|')))
    }

    /// A state whose look may say that it accepts. That a start alone stands out says nothing.
    pub(super) fn odd_state(&self) -> Option<&'g Node<'a>> {
        let starts: FxHashSet<_> = self.starts.iter().collect();
        let mut others = self.states().filter(|(number, _)| !starts.contains(number)).map(|(_, node)| node);
        let plain = self.states().map(|(_, node)| node).find(|node| node.attributes.looks_like(&Attributes::default()));
        let usual = plain.or_else(|| others.next())?;
        others.find(|node| !node.attributes.looks_like(&usual.attributes))
    }

    /// The states that an arrow from a marker points to.
    fn marked_starts(&self) -> Vec<usize> {
        let entries =
            || visible(self.graph).filter(|edge| self.roles[edge.source] == Role::Entry && self.is_state(edge.target));
        // Beside a real marker, one with other text may be a note that points at a state.
        let has_text = |edge: &Move<'_, '_>| {
            let label = self.graph.nodes[edge.source].attributes.inner_label();
            label.is_some_and(|label| {
                !is_blank_or_start(&label.label()) && label.text() != self.graph.nodes[edge.source].id.text()
            })
        };
        if entries().any(|edge| has_text(&edge)) && !entries().all(|edge| has_text(&edge)) {
            return Vec::new();
        }
        entries().map(|edge| edge.target).collect()
    }

    /// The starts of a drawing in which no visible arrow marks one.
    fn implied_starts(&self) -> Vec<usize> {
        let nodes = &self.graph.nodes;
        let states_with = |test: &dyn Fn(&Node<'_>) -> bool| -> Vec<usize> {
            self.states().filter(|(_, node)| test(node)).map(|(number, _)| number).collect()
        };
        if let Some(name) = self.dialect.start() {
            return states_with(&|node| node.id.text() == name);
        }
        let is_entry = |node: usize| self.roles[node] == Role::Entry && is_start_name(&nodes[node].id.text());
        let unseen = self.graph.arrows.iter().filter(|arrow| arrow.attributes.style.is_invisible);
        let mut starts = states_with(&|node| node.attributes.starts());
        starts.extend(
            unseen.filter(|arrow| is_entry(arrow.source) && self.is_state(arrow.target)).map(|arrow| arrow.target),
        );
        // Without double circles, a bold outline may as well mean that the state accepts.
        let bold = states_with(&|node| node.attributes.style.is_bold);
        let bold_starts = !self.dialect.may_be_typed() || nodes.iter().any(|node| node.attributes.accepts());
        if starts.is_empty() && bold.len() == 1 && bold_starts { bold } else { starts }
    }
}

fn visible<'g, 'a>(graph: &'g Graph<'a>) -> impl Iterator<Item = Move<'g, 'a>> {
    graph.arrows.iter().filter(|arrow| !arrow.attributes.style.is_invisible).map(|arrow| {
        match arrow.attributes.direction() {
            Direction::Back => Move { source: arrow.target, target: arrow.source, arrow },
            _ => Move { source: arrow.source, target: arrow.target, arrow },
        }
    })
}

fn roles(graph: &Graph<'_>) -> Vec<Role> {
    let mut traffic = vec![Traffic::default(); graph.nodes.len()];
    for Move { source, target, arrow } in visible(graph) {
        (traffic[source].goes_out, traffic[target].comes_in) = (true, true);
        if !(traffic[source].has_label && traffic[target].has_label)
            && arrow
                .attributes
                .label
                .is_some_and(|label| !matches!(label.label().trim(), "" | "start" | "Start" | "START"))
        {
            (traffic[source].has_label, traffic[target].has_label) = (true, true);
        }
    }
    let role = |(node, traffic): (&Node<'_>, &Traffic)| match *traffic {
        Traffic { comes_in: false, .. } if node.id.text().starts_with(START_PREFIX) => Role::Entry,
        Traffic { has_label: true, .. } => Role::State,
        Traffic { comes_in: false, .. } if node.attributes.is_hidden() => Role::Entry,
        Traffic { goes_out: false, .. } if node.attributes.is_hidden() => Role::Exit,
        _ => Role::State,
    };
    let mut roles: Vec<_> = graph.nodes.iter().zip(&traffic).map(role).collect();
    notes(graph).for_each(|note| roles[note] = Role::Note);
    if !roles.iter().zip(&traffic).any(|(&role, traffic)| role == Role::Entry && traffic.goes_out) {
        // A marker may then be an ordinary node, which its name or its lack of a label gives away.
        for ((role, traffic), node) in roles.iter_mut().zip(traffic).zip(&graph.nodes) {
            let shown = || node.attributes.inner_label().unwrap_or(node.id).label();
            if matches!(traffic, Traffic { comes_in: false, goes_out: true, has_label: false })
                && *role != Role::Note
                && !node.attributes.accepts()
                && is_blank_or_start(&shown())
            {
                *role = Role::Entry;
            }
        }
    }
    roles
}

/// The nodes with text whose edges are all bare ties: broken lines without an arrow, or any from the shape `note`.
fn notes(graph: &Graph<'_>) -> impl Iterator<Item = usize> {
    let mut is_tied = vec![None; graph.nodes.len()];
    for Move { source, target, arrow } in visible(graph) {
        let is_bare = source != target && arrow.attributes.label.is_none_or(Id::is_empty);
        let is_line = arrow.attributes.style.is_broken && arrow.attributes.direction() == Direction::Neither;
        for end in [source, target] {
            let is_tie = is_bare && (is_line || graph.nodes[end].attributes.shape == Shape::Note);
            is_tied[end] = Some(is_tie && is_tied[end].unwrap_or(true));
        }
    }
    let is_remark = |Node { id, attributes }: &Node<'_>| {
        let text = attributes.inner_label().unwrap_or(*id).label();
        let is_marker = text.trim().is_empty() || (is_start_name(&text) && !text.contains(char::is_whitespace));
        !is_marker && !attributes.accepts() && !attributes.starts()
    };
    (0..graph.nodes.len()).filter(move |&node| is_tied[node] == Some(true) && is_remark(&graph.nodes[node]))
}

fn is_start_name(name: &str) -> bool {
    let name = name.trim_start_matches(|c: char| !c.is_alphanumeric()).to_ascii_lowercase();
    ["start", "init", "begin", "entry"].iter().any(|word| name.starts_with(word))
}

fn is_blank_or_start(text: &str) -> bool {
    text.trim().is_empty() || is_start_name(text)
}
