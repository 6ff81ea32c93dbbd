//! Version 2: a checksummed header, the checksummed diagrams, and then the skeleton as the whole file of an acceptor.

use nerode_core::AutomatonRef;
use nerode_core::support::Meter;
use nerode_symbolic::Variables;
use nerode_symbolic::diagram::Link;

use super::header::WIDE_VERSION;
use super::read::{damaged, number};
use super::sections::{list, read_section, write_section};
use crate::document::Document;
use crate::error::{ErrorKind, Result};
use crate::wide::{Links, Parts};
use crate::write::Output;

pub(super) fn read(bytes: &[u8], mut meter: Meter) -> Result<Document> {
    let (section, inner) = read_section(bytes, "diagrams")?;
    // The shortest name takes four bytes here, and a string and two numbers in memory.
    meter.charge(section.len().saturating_mul(2))?;
    let mut document = super::read::read(inner, meter.helper())?;
    let (names, nodes, kind, links) = split(section).ok_or_else(|| damaged("its diagrams are malformed"))?;
    let signed = |cell: &[u8]| number(cell) as u32 as i32;
    let nodes = nodes.chunks_exact(12).map(|node| [0, 4, 8].map(|start| signed(&node[start..start + 4])));
    let variables = Variables::new(names).map_err(damaged)?;
    let parts = Parts::from_numbers(variables, nodes, links.chunks_exact(4).map(signed), kind, &mut meter);
    let parts = parts.map_err(|error| if error.kind() == ErrorKind::Syntax { damaged(error) } else { error })?;
    document.parts = Some(parts.into());
    Ok(document)
}

type Kind = fn(Vec<Link>) -> Links;
/// The names, the nodes, whether the links are guards or roots, and the links.
type Pieces<'a> = (Vec<&'a str>, &'a [u8], Kind, &'a [u8]);

fn split(mut bytes: &[u8]) -> Option<Pieces<'_>> {
    let count = number(bytes.split_off(..4)?);
    let names = (0..count).map(|_| str::from_utf8(list(&mut bytes, 1)?).ok()).collect::<Option<_>>()?;
    let nodes = list(&mut bytes, 12)?;
    let kind = *[Links::Guards as Kind, Links::Roots].get(number(bytes.split_off(..4)?) as usize)?;
    let links = list(&mut bytes, 4)?;
    bytes.is_empty().then_some((names, nodes, kind, links))
}

pub(crate) fn write_wide(skeleton: AutomatonRef<'_>, parts: &Parts, out: &mut Output<'_>) -> Result<()> {
    let (nodes, count) = (parts.diagrams.nodes(), |count: usize| (count as u32).to_le_bytes());
    let (kind, links) = match &parts.links {
        Links::Guards(guards) => (0, guards),
        Links::Roots(roots) => (1, roots),
    };
    let mut section = count(parts.variables.names().len()).to_vec();
    for name in parts.variables.names() {
        let length = u32::try_from(name.len()).map_err(|_| out.refuse("a name of four gigabytes"))?;
        section.extend(length.to_le_bytes().into_iter().chain(name.bytes()));
    }
    out.meter.reserve(&mut section, 12 * (nodes.len() + 1) + 4 * links.len())?;
    section.extend(count(nodes.len()));
    for node in nodes {
        section.extend(node.variable.get().to_le_bytes());
        section.extend(node.branches().into_iter().flat_map(|link| Parts::number_of(link).to_le_bytes()));
    }
    section.extend(count(kind).into_iter().chain(count(links.len())));
    section.extend(links.iter().flat_map(|&link| Parts::number_of(link).to_le_bytes()));
    write_section(WIDE_VERSION, &section, out)?;
    super::write::write(skeleton, out)
}
