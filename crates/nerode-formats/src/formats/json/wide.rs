//! Version 2 of Nerode's JSON, which has decision diagrams in place of classes.

use nerode_core::support::Rows;
use nerode_core::{AutomatonRef, LetterId};
use nerode_letters::Letters;
use nerode_symbolic::Variables;
use nerode_symbolic::diagram::{Link, Node};
use serde_json::value::RawValue;

use super::text::{FORMAT, WIDE_VERSION, list, parse, quote};
use super::write::{mark, write_rest};
use crate::error::{FormatError, Result, syntax};
use crate::read::Collector;
use crate::wide::{Links, Parts};
use crate::write::Output;

/// Gives the collector the diagrams, and returns the letters of the skeleton.
pub(super) fn read_parts(
    variables: &[String],
    [nodes, alphabet]: [&RawValue; 2],
    roots: Option<&RawValue>,
    collector: &mut Collector<'_>,
) -> Result<(Letters, Rows<LetterId>)> {
    collector.meter.charge(4 * nodes.get().len())?;
    let guards: Vec<i32> = parse(alphabet.get())?;
    let (links, kind): (_, fn(_) -> _) = match roots {
        None => (guards, Links::Guards),
        Some(roots) if guards.is_empty() => (parse(roots.get())?, Links::Roots),
        Some(_) => return Err(syntax("an automaton with `roots` has an empty alphabet", alphabet.get())),
    };
    let (numbers, meter) = (parse::<Vec<[i32; 3]>>(nodes.get())?.into_iter(), &mut collector.meter);
    let parts = Parts::from_numbers(Variables::new(variables)?, numbers, links.into_iter(), kind, meter);
    collector.keep_parts(parts.map_err(|error: FormatError| error.at(nodes.get()))?)
}

pub(crate) fn write_wide(skeleton: AutomatonRef<'_>, parts: &Parts, out: &mut Output<'_>) -> Result<()> {
    let link = |out: &mut Output<'_>, link: Link| {
        let number = Parts::number_of(link);
        out.text(if number < 0 { "-" } else { "" }).number(number.unsigned_abs());
    };
    let node = |out: &mut Output<'_>, node: &Node| {
        link(out.text("[").number(node.variable.get()).text(", "), node.low);
        link(out.text(", "), node.high);
        out.text("]");
    };
    out.text(&format!("{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {WIDE_VERSION},\n  \"letters\": \"bits\""));
    list(out.text(",\n  \"variables\": "), parts.variables.names(), |out, name| _ = out.text(&quote(name)))?;
    list(out.text(",\n  \"nodes\": "), parts.diagrams.nodes(), node)?;
    match &parts.links {
        Links::Guards(guards) => list(out.text(",\n  \"alphabet\": "), guards.iter().copied(), link)?,
        Links::Roots(roots) => list(out.text(",\n  \"alphabet\": [],\n  \"roots\": "), roots.iter().copied(), link)?,
    }
    write_rest(skeleton, out, |state, out| mark(skeleton, state, out))
}
