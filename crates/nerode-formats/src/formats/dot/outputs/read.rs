//! From a drawing to a machine with outputs.

use nerode_core::support::text::only_char;
use rustc_hash::FxHashSet;

use super::super::dialect::Dialect;
use super::super::drawing::Drawing;
use super::super::labels::{EdgeLabel, Reading, interpret};
use super::super::learned::START_PREFIX;
use super::super::read::{add_letters, add_states, finish, is_learned, number_labels, read_learned};
use super::labels::{exchanges, state_parts};
use crate::document::Document;
use crate::error::Result;
use crate::outputs::MachineKind;
use crate::read::{Collector, EdgeLabels, Label, OutputTable, ReadOptions, StateKey};

pub(crate) fn add_machine(
    drawing: &Drawing<'_, '_>,
    kind: MachineKind,
    mut collector: Collector<'_>,
) -> Result<Document> {
    if !collector.options.takes_outputs {
        return Err(kind.is_no_acceptor());
    }
    let is_moore = kind == MachineKind::Moore;
    collector.outputs = Some(if is_moore { OutputTable::for_states() } else { OutputTable::for_moves() });
    let states =
        if is_moore { add_moore_states(drawing, &mut collector)? } else { add_states(drawing, &mut collector)? };
    drawing.starts.iter().filter_map(|&node| states[node]).try_for_each(|state| collector.add_initial(state))?;
    if drawing.starts.is_empty() {
        let first = drawing.graph.nodes.first().map_or("", |node| node.id.0);
        collector.lacks_start("no arrow marks a start beyond doubt", first);
    }
    let (labels, moves) = number_labels(drawing, &mut collector)?;
    let is_learned = is_learned(drawing, collector.options);
    let rows = match is_moore {
        true => labels.iter().map(|label| vec![(label.text.to_string(), String::new())]).collect(),
        false => exchanges(&labels, drawing.dialect, is_learned, collector.options)?,
    };
    let (mut inputs, mut firsts) = (Vec::new(), Vec::new());
    for (label, row) in labels.iter().zip(&rows) {
        firsts.push(inputs.len());
        inputs.extend(row.iter().map(|(input, _)| EdgeLabel { text: input.as_str().into(), ..*label }));
    }
    // A deterministic machine has no epsilon moves, so `tau` and the like are letters.
    let mut options = collector.options.clone();
    options.epsilon_labels.get_or_insert_default();
    let reading = if is_learned {
        read_learned(drawing, &inputs, &moves, &options)?
    } else {
        read_inputs(&inputs, drawing, options)?
    };
    let letters = add_letters(&reading, &mut collector)?;
    for (source, label, target) in moves {
        let (Some(source), Some(target)) = (states[source], states[target]) else { continue };
        let Some(label) = label else {
            collector.add_move(source, Label::EPSILON, target)?;
            continue;
        };
        for ((_, output), letters) in rows[label].iter().zip(&letters[firsts[label]..]) {
            letters.iter().try_for_each(|&letter| match is_moore {
                true => collector.add_move(source, letter, target),
                false => collector.add_move_with_output(source, letter, target, output),
            })?;
        }
    }
    finish(drawing, &inputs, reading, collector)
}

/// The state of each node that is one. It goes by the name that it shows, if those tell the states apart.
fn add_moore_states(drawing: &Drawing<'_, '_>, collector: &mut Collector<'_>) -> Result<Vec<Option<StateKey>>> {
    collector.meter.charge(160 * drawing.graph.nodes.len())?;
    let parts: Vec<_> = drawing.states().map(|(_, node)| state_parts(node, drawing.dialect)).collect();
    let is_named = |id: &str| collector.options.initial_states.iter().flatten().any(|name| name == id);
    let uses_names = parts.iter().map(|(name, _)| name).collect::<FxHashSet<_>>().len() == parts.len()
        && !drawing.states().any(|(_, node)| is_named(&node.id.text()));
    let mut states = vec![None; drawing.graph.nodes.len()];
    for ((number, node), (name, output)) in drawing.states().zip(&parts) {
        let state = if uses_names { collector.state(name)? } else { collector.state(&node.id.text())? };
        output.iter().try_for_each(|output| collector.add_output(state, output))?;
        states[number] = Some(state);
    }
    Ok(states)
}

/// A drawing with the start marker of the learning libraries likely has an edge for each letter. Other inputs are read
/// as an acceptor's labels are.
fn read_inputs(inputs: &[EdgeLabel<'_>], drawing: &Drawing<'_, '_>, mut options: ReadOptions) -> Result<Reading> {
    let has_marker = drawing.graph.nodes.iter().any(|node| node.id.text().starts_with(START_PREFIX));
    let lists_characters = |input: &EdgeLabel<'_>| {
        input.text.contains(',') && input.text.split(',').all(|part| only_char(part.trim()).is_some())
    };
    if drawing.dialect == Dialect::General && has_marker && !inputs.iter().any(lists_characters) {
        options.edge_labels.get_or_insert(EdgeLabels::Letter);
    }
    interpret(inputs, drawing.dialect, &options)
}
