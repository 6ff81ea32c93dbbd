//! From a drawing to an acceptor.

use std::borrow::Cow;

use nerode_letters::LetterKind;
use rustc_hash::{FxHashMap, FxHashSet};

use super::attributes::Shape;
use super::classes::exact_class;
use super::dialect::Dialect;
use super::drawing::{Drawing, Move};
use super::graph::Node;
use super::labels::{EdgeLabel, Item, Reading, interpret, interpret_learned, without_weight};
use super::learned::is_complete;
use super::lexer::Id;
use crate::document::Document;
use crate::error::{Result, syntax, unsupported};
use crate::formats::mona::DONT_CARE_WARNING;
use crate::read::symbols::ANY_SYMBOL;
use crate::read::text::is_number;
use crate::read::{
    Collector, EdgeLabels, Label, ReadOptions, StateKey, Verdict, ZeroArcs, doubt, epsilon_options, push,
};

pub(super) fn add_acceptor(drawing: &Drawing<'_, '_>, mut collector: Collector<'_>) -> Result<Document> {
    let graph = drawing.graph;
    if let Some(node) = drawing.state_with_output() {
        return Err(unsupported("this is a Moore machine, not an acceptor: a state shows an output", node.id.0));
    }
    // Spot shows the acceptance condition as the graph's label.
    if let Some(label) =
        graph.label.filter(|label| ["[Büchi]", "Inf(", "Fin("].iter().any(|sign| label.0.contains(sign)))
    {
        return Err(unsupported("this is an automaton on infinite words, not on finite ones", label.0));
    }
    let states = add_states(drawing, &mut collector)?;
    mark_ends(drawing, &states, &mut collector)?;
    let (labels, moves) = number_labels(drawing, &mut collector)?;
    let mut reading = match is_learned(drawing, collector.options) {
        true => read_learned(drawing, &labels, &moves, collector.options)?,
        false => interpret(&labels, drawing.dialect, collector.options)?,
    };
    if drawing.dialect == Dialect::OpenFst && collector.options.epsilon_labels.is_none() {
        settle_zero(drawing, &labels, &moves, &mut reading)?;
    }
    let letters = add_letters(&reading, &mut collector)?;
    for (source, label, target) in moves {
        let (Some(source), Some(target)) = (states[source], states[target]) else { continue };
        let letters = label.map_or(&[Label::EPSILON][..], |label| &letters[label]);
        letters.iter().try_for_each(|&letter| collector.add_move(source, letter, target))?;
    }
    finish(drawing, &labels, reading, collector)
}

/// Whether each label is one letter, because a learning library drew it and no option says otherwise.
pub(super) fn is_learned(drawing: &Drawing<'_, '_>, options: &ReadOptions) -> bool {
    matches!(drawing.dialect, Dialect::Learned(_)) && options.edge_labels.is_none_or(|kind| kind == EdgeLabels::Letter)
}

/// `inputs` has one for each label of `moves`.
pub(super) fn read_learned(
    drawing: &Drawing<'_, '_>,
    inputs: &[EdgeLabel<'_>],
    moves: &[NumberedMove],
    options: &ReadOptions,
) -> Result<Reading> {
    options.meter().charge(2 * size_of_val(moves))?;
    let moves = moves.iter().filter_map(|&(source, label, _)| Some((source, &*inputs[label?].text)));
    interpret_learned(inputs, is_complete(drawing.states().count(), moves), options)
}

/// The state of each node that is one.
pub(super) fn add_states(drawing: &Drawing<'_, '_>, collector: &mut Collector<'_>) -> Result<Vec<Option<StateKey>>> {
    // A node is known by its id. Labels make better names, if they tell the states apart and no option names an id.
    let named = || collector.options.initial_states.iter().chain(&collector.options.accepting_states).flatten();
    let mut shown = FxHashSet::default();
    let uses_labels = drawing.states().all(|(_, node)| {
        node.attributes.inner_label().is_some_and(|label| !label.is_html() && shown.insert(label.label()))
            && !named().any(|name| *name == node.id.text())
    });
    let mut states = vec![None; drawing.graph.nodes.len()];
    for (number, Node { id, attributes }) in drawing.states() {
        let name = attributes.inner_label().filter(|_| uses_labels).map_or_else(|| id.text(), Id::label);
        states[number] = Some(collector.state(&name)?);
    }
    Ok(states)
}

fn mark_ends(drawing: &Drawing<'_, '_>, states: &[Option<StateKey>], collector: &mut Collector<'_>) -> Result<()> {
    drawing.starts.iter().filter_map(|&node| states[node]).try_for_each(|state| collector.add_initial(state))?;
    for (node, state) in drawing.accepting.iter().filter_map(|&node| Some((&drawing.graph.nodes[node], states[node]?)))
    {
        let shown = || node.attributes.inner_label().unwrap_or(node.id).label();
        if !drawing.dialect.has_weights() || without_weight(&shown(), node.id.0, collector.options)?.is_some() {
            collector.add_mark(state)?;
        }
    }
    if drawing.dialect == Dialect::Nerode {
        return Ok(());
    }
    if drawing.dialect == Dialect::Mona && drawing.states().any(|(_, node)| node.attributes.shape == Shape::Angular) {
        collector.warn(DONT_CARE_WARNING);
    }
    if drawing.starts.is_empty() {
        collector.lacks_start(
            "no arrow marks a start beyond doubt",
            drawing.graph.nodes.first().map_or("", |node| node.id.0),
        );
    }
    if drawing.accepting.is_empty() && collector.options.accepting_states.is_none() {
        if drawing.dialect.may_be_typed()
            && let Some(odd) = drawing.odd_state()
        {
            let message = "no state is a double circle, but some are drawn unlike the others and may accept";
            return Err(doubt(message, "--accepting NAME, or --accepting '' if none does", odd.id.0));
        }
        collector.warn("no node is a double circle, so the language is empty");
    }
    Ok(())
}

/// A source, the number of a label unless the edge is one of our epsilon moves, and a target.
type NumberedMove = (usize, Option<usize>, usize);

/// The different labels, and the moves.
pub(super) fn number_labels<'a>(
    drawing: &Drawing<'_, 'a>,
    collector: &mut Collector<'_>,
) -> Result<(Vec<EdgeLabel<'a>>, Vec<NumberedMove>)> {
    let (mut labels, mut numbers, mut moves) = (Vec::new(), FxHashMap::default(), Vec::new());
    let is_literal = is_learned(drawing, collector.options);
    let text_of = |id: Id<'a>| if is_literal { drawing.dialect.text(id) } else { id.label() };
    for edge in drawing.moves() {
        let Move { source, target, arrow } = edge?;
        let (id, mut number) = (arrow.attributes.label.unwrap_or(Id("\"\"")), None);
        if !arrow.attributes.is_epsilon {
            let named = drawing.graph.label_with_names(arrow).filter(|_| !is_literal);
            let class = arrow.attributes.class;
            let key = (
                named.clone().map_or(Cow::Borrowed(id.0), |text| format!("\\{text}").into()),
                class.map(|class| class.0),
            );
            number = Some(*numbers.entry(key).or_insert(labels.len()));
            if number == Some(labels.len()) {
                // Its parts are copied several times over.
                collector.meter.charge(64 * id.0.len() + 8 * class.map_or(0, |class| class.0.len()) + 128)?;
                let text = named.map_or_else(|| text_of(id), Cow::Owned);
                let text = match class {
                    Some(class) => exact_class(text, class, drawing.graph.letters, arrow.place)?,
                    None => text,
                };
                push(&mut labels, EdgeLabel { id, text, place: arrow.place }, &mut collector.meter)?;
            }
        }
        push(&mut moves, (source, number, target), &mut collector.meter)?;
    }
    Ok((labels, moves))
}

/// Without a symbol table `fstdraw` shows numbers, of which 0 is epsilon. A table of digits gives the same picture.
fn settle_zero(
    drawing: &Drawing<'_, '_>,
    labels: &[EdgeLabel<'_>],
    moves: &[NumberedMove],
    reading: &mut Reading,
) -> Result<()> {
    let zero = Item::Text("0".to_owned());
    let are_numbers = reading.items.iter().flatten().all(|item| item.text().is_some_and(is_number));
    let Some(first) = reading.items.iter().position(|items| are_numbers && items.contains(&zero)) else {
        return Ok(());
    };
    let (mut survey, name) = (ZeroArcs::default(), |node: usize| drawing.graph.nodes[node].id.0);
    // As a final line before all arcs, this names the start and rules foma out.
    drawing.starts.iter().for_each(|&start| survey.note(&[name(start)]));
    for &(source, label, target) in moves {
        let texts = label.iter().flat_map(|&label| &reading.items[label]).filter_map(Item::text);
        texts.for_each(|text| survey.note(&[name(source), name(target), text]));
    }
    match survey.verdict() {
        Verdict::Letter => {}
        Verdict::Epsilon => {
            reading.items.iter_mut().flatten().filter(|item| **item == zero).for_each(|item| *item = Item::Epsilon)
        }
        Verdict::LetterOfDfa | Verdict::Unknown => {
            let message = "the label 0 is epsilon, unless `fstdraw` had a symbol table";
            return Err(doubt(message, &epsilon_options("0"), labels[first].place));
        }
    }
    Ok(())
}

/// The letters of each label.
pub(super) fn add_letters(reading: &Reading, collector: &mut Collector<'_>) -> Result<Vec<Vec<Label>>> {
    let mut letter = |item: &Item| match item {
        Item::Epsilon => Ok(Label::EPSILON),
        Item::Text(text) => collector.letter(text),
        Item::Any => collector.letter(ANY_SYMBOL),
    };
    reading.items.iter().map(|items| items.iter().map(&mut letter).collect()).collect()
}

pub(super) fn finish(
    drawing: &Drawing<'_, '_>,
    labels: &[EdgeLabel<'_>],
    reading: Reading,
    mut collector: Collector<'_>,
) -> Result<Document> {
    let graph = drawing.graph;
    if let Some(id) = graph.letters {
        let kind = id.text().parse().map_err(|_| syntax("there is no such kind of letters", id.0))?;
        let dimensions = graph.dimensions.map(Id::text).unwrap_or_default();
        return collector.finish_as(kind, &dimensions.split_whitespace().collect::<Vec<_>>(), id.0);
    }
    if drawing.dialect == Dialect::Pyfoma {
        let label = graph.label.map(Id::label).unwrap_or_default();
        let alphabet = label.strip_prefix("Σ: {").and_then(|rest| rest.strip_suffix('}')).unwrap_or_default();
        alphabet
            .split(',')
            .filter(|&name| !matches!(name, "" | "." | "\\."))
            .try_for_each(|name| collector.letter(name).map(drop))?;
    }
    match (labels.iter().zip(&reading.items).find(|(_, items)| items.contains(&Item::Any)), reading.kind) {
        (Some((label, _)), _) => collector.finish_with_any_symbol(label.place),
        (None, LetterKind::Names) => collector.finish(),
        (None, kind) => {
            let dimensions: Vec<_> = reading.dimensions.iter().map(String::as_str).collect();
            collector.finish_as(kind, &dimensions, labels.first().map_or("", |label| label.place))
        }
    }
}
