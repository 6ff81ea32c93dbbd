//! Reading a drawing as an acceptor or as a machine with outputs.

use super::dialect::Dialect;
use super::drawing::Drawing;
use super::graph::Graph;
use super::learned::Library;
use super::outputs::{add_machine, kind_of};
use super::read::add_acceptor;
use crate::document::Document;
use crate::error::{Result, unsupported};
use crate::read::{Collector, EdgeLabels, ReadOptions};

pub(crate) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    let graph = Graph::parse(text, &mut collector.meter)?;
    let drawing = Drawing::new(&graph, text);
    if graph.has_replaced_label {
        collector.warn("an edge is given twice, and as in Graphviz its last label replaced the first");
    }
    refuse_other_machines(&drawing, collector.options)?;
    match kind_of(&drawing, collector.options) {
        Some(kind) => add_machine(&drawing, kind, collector),
        None => add_acceptor(&drawing, collector),
    }
}

/// Refuses Markov chains, decision processes and AALpy's pushdown automata, whose labels would pass for letters.
fn refuse_other_machines(drawing: &Drawing<'_, '_>, options: &ReadOptions) -> Result<()> {
    let labels = || drawing.moves().filter_map(|edge| edge.ok()?.arrow.attributes.label);
    let Some(first) = labels().next() else { return Ok(()) };
    if !drawing.dialect.may_be_typed() || options.edge_labels == Some(EdgeLabels::Letter) {
        return Ok(());
    }
    let has_probability = |label: &str| {
        let number = label.rsplit(':').next().unwrap_or(label).trim();
        number.starts_with(|c: char| c.is_ascii_digit()) && number.parse().is_ok_and(|p: f64| p <= 1.0)
    };
    let moves_stack = |label: &str| [" / push(", " / pop(", " / ('"].iter().any(|sign| label.contains(sign));
    let what = if drawing.accepting.is_empty() {
        let has_no_end = options.accepting_states.is_none() && drawing.state_with_output().is_none();
        let are_probabilities = labels().all(|label| has_probability(&label.text()));
        (has_no_end && are_probabilities && labels().any(|label| label.0.contains('.'))).then_some("probabilistic")
    } else {
        let is_aalpy = drawing.dialect == Dialect::Learned(Library::Aalpy);
        (is_aalpy && labels().any(|label| moves_stack(label.0))).then_some("pushdown")
    };
    let Some(what) = what else { return Ok(()) };
    Err(unsupported(format!("this is a {what} automaton; if its labels are plain text, use --labels letter"), first.0))
}
