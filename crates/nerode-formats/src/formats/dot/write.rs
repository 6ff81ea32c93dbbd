//! Writing DOT in AutomataLib's convention: an edge for each letter, or one for all the classes between two states.

use nerode_core::{AutomatonRef, StateId};
use nerode_letters::{LetterKind, Meaning};

use super::attributes::{DIMENSIONS_ATTRIBUTE, EPSILON_ATTRIBUTE, LETTERS_ATTRIBUTE};
use super::classes::class_attributes;
use super::learned::{START_PREFIX, edge_attributes};
use super::lexer::quote;
use crate::error::Result;
use crate::write::{Formulas, Output};

pub(super) fn write_heading(name: &str, out: &mut Output<'_>) {
    write_heading_of(name, out.letters.kind(), &out.letters.dimensions(), out);
}

fn write_heading_of(name: &str, kind: LetterKind, dimensions: &[String], out: &mut Output<'_>) {
    out.text(&format!("digraph {name} {{\n  rankdir=LR;\n  {LETTERS_ATTRIBUTE}=\"{kind}\";\n"));
    if !dimensions.is_empty() {
        out.text(&format!("  {DIMENSIONS_ATTRIBUTE}={};\n", quote(&dimensions.join(" "))));
    }
}

pub(crate) fn write(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    write_heading("automaton", out);
    write_states(automaton, out)?;
    write_moves(automaton, out)?;
    out.text("}\n").pump()
}

pub(crate) fn write_formulas(automaton: AutomatonRef<'_>, formulas: &dyn Formulas, out: &mut Output<'_>) -> Result<()> {
    write_heading_of("automaton", LetterKind::Bits, formulas.variables(), out);
    write_states(automaton, out)?;
    out.bundles(automaton, |bundle, meter| Ok(vec![quote(&formulas.formula(bundle, meter)?)]), arrow)?;
    write_epsilon_moves(automaton, out)?;
    out.text("}\n").pump()
}

fn write_states(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    for state in automaton.states() {
        let shape = if automaton.accepting().contains(state) { "doublecircle" } else { "circle" };
        let name = quote(&out.names.get(state));
        out.text("  s")
            .number(state.get())
            .text(" [shape=\"")
            .text(shape)
            .text("\" label=")
            .text(&name)
            .text("];\n")
            .pump()?;
    }
    write_starts(automaton, out)
}

pub(super) fn write_starts(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    for (position, state) in automaton.initial().into_iter().enumerate() {
        let marker = format!("{START_PREFIX}{position}");
        out.text(&format!(
            "  {marker} [label=\"\" shape=\"none\" width=\"0\" height=\"0\"];\n  {marker} -> s{state};\n"
        ))
        .pump()?;
    }
    Ok(())
}

pub(super) fn write_moves(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    let letters = out.letters.clone();
    match letters.meaning() {
        Meaning::Names | Meaning::Tracks(_) => {
            let labels: Vec<_> = automaton.alphabet().names().map(|name| edge_attributes(name, &quote(name))).collect();
            for state in automaton.states() {
                automaton.for_edges(state, |edge| arrow_with(out, state, &labels[edge.letter.index()], edge.target));
                out.pump()?;
            }
        }
        Meaning::Ranges(classes) => out.bundles(
            automaton,
            |bundle, _| Ok(vec![class_attributes(&classes.union(bundle), classes.unit())]),
            arrow,
        )?,
        Meaning::Bits(classes) => {
            out.bundles(automaton, |bundle, meter| Ok(vec![quote(&classes.formula(bundle, meter)?)]), arrow)?
        }
    }
    write_epsilon_moves(automaton, out)
}

fn write_epsilon_moves(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    let epsilon = format!("{} {EPSILON_ATTRIBUTE}=true", quote(out.epsilon_label.unwrap_or("ε")));
    for (source, target) in automaton.epsilon_moves() {
        arrow(out, source, &epsilon, target);
        out.pump()?;
    }
    Ok(())
}

fn arrow(out: &mut Output<'_>, source: StateId, label: &str, target: StateId) {
    arrow_with(out, source, &format!("label={label}"), target);
}

pub(super) fn arrow_with(out: &mut Output<'_>, source: StateId, attributes: &str, target: StateId) {
    out.text("  s").number(source.get()).text(" -> s").number(target.get()).text(" [").text(attributes).text("];\n");
}
