//! Finding the outputs in the labels of a drawing.

use super::super::attributes::Shape;
use super::super::dialect::Dialect;
use super::super::drawing::Drawing;
use super::super::graph::Node;
use super::super::labels::EdgeLabel;
use super::super::learned::Library;
use super::super::lexer::Id;
use crate::error::{Result, syntax};
use crate::outputs::MachineKind;
use crate::read::text::split_outside_brackets;
use crate::read::{EdgeLabels, ReadOptions, doubt};

/// The kind of machine that a drawing shows, unless it is an acceptor.
pub(crate) fn kind_of(drawing: &Drawing<'_, '_>, options: &ReadOptions) -> Option<MachineKind> {
    if drawing.dialect == Dialect::Nerode {
        let kind = drawing.graph.name?.text().parse().ok();
        return kind.filter(|&kind| kind != MachineKind::Rules);
    }
    // Where a state accepts, a slash precedes a weight or belongs to a transducer.
    let accepts = !drawing.accepting.is_empty() || options.accepting_states.is_some();
    let is_learned = matches!(drawing.dialect, Dialect::Learned(_));
    let wants_letters = !options.takes_outputs && (!is_learned || options.edge_labels.is_some());
    if !drawing.dialect.may_be_typed() || wants_letters || accepts {
        return None;
    }
    if drawing.state_with_output().is_some() {
        return Some(MachineKind::Moore);
    }
    let has_output = |text: &str| text.trim().split_once('/').is_some_and(|(input, _)| !input.is_empty());
    let mut labels = drawing.moves().filter_map(|edge| edge.ok()?.arrow.attributes.label);
    labels.any(|label| label.0.contains('/') && has_output(&label.label())).then_some(MachineKind::Mealy)
}

/// The texts round the first `separator` of one of our own labels, in whose first half every slash is an entity.
fn own_halves(label: Id<'_>, separator: &str) -> Option<(String, String)> {
    let (before, after) = label.0.split_once(separator).filter(|_| label.0.starts_with('"'))?;
    Some((Id(&format!("{before}\"")).label().into_owned(), Id(&format!("\"{after}")).label().into_owned()))
}

/// The name and the output of a Moore machine's state: `name / output`, `name/output` or the record `{name|output}`.
pub(super) fn state_parts(node: &Node<'_>, dialect: Dialect) -> (String, Option<String>) {
    let label = node.attributes.inner_label().unwrap_or(node.id);
    if dialect == Dialect::Nerode {
        return own_halves(label, " / ").map_or_else(|| (label.label().into_owned(), None), |(a, b)| (a, Some(b)));
    }
    let shown = dialect.text(label);
    let halves = if node.attributes.shape == Shape::Record {
        let fields = shown.trim();
        fields.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(fields).split_once('|')
    } else {
        shown.split_once(" / ").or_else(|| shown.split_once('/'))
    };
    let (name, output) = halves.unwrap_or((&shown, ""));
    (name.trim().to_owned(), Some(output.trim().to_owned()).filter(|output| !output.is_empty()))
}

/// An input, which may be a list, and its output.
pub(super) type Exchange = (String, String);

/// What each label of a Mealy machine holds. That is one exchange if `is_learned`.
pub(super) fn exchanges(
    labels: &[EdgeLabel<'_>],
    dialect: Dialect,
    is_learned: bool,
    options: &ReadOptions,
) -> Result<Vec<Vec<Exchange>>> {
    // Inputs and outputs may hold slashes too. AutomataLib puts blanks round the one between them, and AALpy takes the first.
    let is_spaced = |text: &str| match dialect {
        Dialect::Learned(Library::Aalpy) => text.find(" / ").is_some_and(|at| !text[..at].contains('/')),
        _ => text.contains(" / "),
    };
    let separator = if labels.iter().all(|label| is_spaced(&label.text)) { " / " } else { "/" };
    let row = |label: &EdgeLabel<'_>| {
        let row = match dialect {
            Dialect::Nerode => own_halves(label.id, "/").map(|exchange| vec![exchange]),
            _ if is_learned => {
                label.text.split_once(separator).map(|(input, output)| vec![(input.into(), output.into())])
            }
            _ => match in_two_lines(label) {
                None => listed(label, separator, options)?,
                row => row,
            },
        };
        row.ok_or_else(|| {
            syntax("other edges are a Mealy machine's, but this label is not `input / output`", label.place)
        })
    };
    labels.iter().map(row).collect()
}

/// An HTML label with inputs such as `a | b` above and the output below.
fn in_two_lines(label: &EdgeLabel<'_>) -> Option<Vec<Exchange>> {
    let (inputs, output) = label.text.split_once('\n').filter(|_| label.id.is_html())?;
    let fits = !inputs.contains('/') && !output.contains('\n') && !output.starts_with('/');
    fits.then(|| inputs.split(" | ").map(|input| (input.trim().to_owned(), output.to_owned())).collect())
}

/// One exchange, or one in each line or between commas.
fn listed(label: &EdgeLabel<'_>, separator: &str, options: &ReadOptions) -> Result<Option<Vec<Exchange>>> {
    let exchange = |text: &str| {
        let (input, output) = text.split_once(separator).or_else(|| text.split_once('/'))?;
        let output = output.trim().replace('\n', " ");
        (!input.trim().is_empty()).then(|| (input.trim().to_owned(), output))
    };
    // In an HTML table, the slash has a cell of its own.
    let text = label.text.trim().replace("\n/\n", " / ");
    let all =
        |parts: Vec<&str>| parts.into_iter().filter(|part| !part.is_empty()).map(exchange).collect::<Option<Vec<_>>>();
    let by_line = all(text.lines().map(str::trim).collect()).filter(|lines| !lines.is_empty());
    let several = all(split_outside_brackets(&text, |c| c == '\n' || c == ','))
        .filter(|several| several.len() > by_line.as_ref().map_or(1, Vec::len))
        .filter(|_| options.edge_labels != Some(EdgeLabels::Letter));
    // `a/0,b/1` is plainly a list, and `GET/200,text/html` need not be.
    let has_word = |several: &Vec<Exchange>| {
        several.iter().any(|(input, _)| input.chars().nth(1).is_some_and(char::is_alphabetic))
    };
    if options.edge_labels.is_none() && !text.contains(", ") && several.as_ref().is_some_and(has_word) {
        let message = "a comma in this label may belong to the output, or start another `input/output`";
        return Err(doubt(message, "--labels letter or --labels list", label.place));
    }
    Ok(several.or(by_line).or_else(|| Some(vec![exchange(&text)?])))
}
