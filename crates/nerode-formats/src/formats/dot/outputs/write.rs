//! Writing machines so that AutomataLib and AALpy both load them.

use nerode_core::{Mealy, Moore};

use super::super::learned::{aalpy_attribute, edge_attributes, suits_aalpy};
use super::super::lexer::quote;
use super::super::write::{arrow_with, write_heading, write_moves, write_starts};
use crate::error::{Result, excerpt};
use crate::machine::AnyMachine;
use crate::write::Output;

pub(crate) fn write_machine(machine: &AnyMachine, out: &mut Output<'_>) -> Result<()> {
    write_heading(machine.kind().name(), out);
    match machine {
        AnyMachine::Moore(machine) => write_moore(machine, out)?,
        AnyMachine::Mealy(machine) => write_mealy(machine, out)?,
        AnyMachine::Rules(_) => unreachable!("the format holds no rules"),
    }
    out.text("}\n").pump()
}

/// The quoted text up to its closing quote, with no slash that could be taken for the separator.
fn first_half(text: &str) -> String {
    let mut half = quote(text).replace('/', "&#47;");
    half.pop();
    half
}

/// The quoted text after its opening quote.
fn second_half(text: &str) -> String {
    quote(text).split_off(1)
}

/// Warns of the first letter or output that AALpy would misread. It takes `in_input` and `in_output` for its own syntax.
fn warn_of_aalpy(outputs: &[String], [in_input, in_output]: [&str; 2], out: &mut Output<'_>) {
    let letters = out.letters.clone();
    let inputs = letters.alphabet().names().filter(|_| !letters.is_symbolic()).map(|input| (input, in_input));
    let mut texts = inputs.chain(outputs.iter().map(|output| (output.as_str(), in_output)));
    if let Some((text, _)) = texts.find(|(text, reserved)| !suits_aalpy(text) || text.contains(reserved)) {
        out.warn(format!("AALpy has no way to spell `{}`, and would misread this file", excerpt(text)));
    }
}

fn write_moore(machine: &Moore<String>, out: &mut Output<'_>) -> Result<()> {
    warn_of_aalpy(machine.outputs(), ["__start0 ->", "->"], out);
    let outputs: Vec<_> = machine.outputs().iter().map(|output| second_half(output)).collect();
    for (state, &number) in machine.dfa().states().zip(machine.output_numbers()) {
        let (name, output) = (first_half(&out.names.get(state)), outputs.get((number as usize).wrapping_sub(1)));
        // AALpy wants `name|output`.
        let text = machine.output(state).filter(|output| suits_aalpy(output)).map_or("", String::as_str);
        out.text("  s").number(state.get()).text(" [").text(&aalpy_attribute(&format!("s{state}|{text}")));
        out.text("shape=\"circle\" label=").text(&name);
        match output {
            Some(output) => out.text(" / ").text(output),
            None => out.text("\""),
        };
        out.text("];\n").pump()?;
    }
    write_starts(machine.dfa().into(), out)?;
    write_moves(machine.dfa().into(), out)
}

/// AALpy would keep blanks round the slash as part of the input and the output.
fn write_mealy(machine: &Mealy<String>, out: &mut Output<'_>) -> Result<()> {
    warn_of_aalpy(machine.outputs(), ["/", "__start0 ->"], out);
    let inputs = out.letters.labels(&mut out.meter)?;
    let shown_inputs: Vec<_> = inputs.iter().map(|input| first_half(input) + "/").collect();
    let outputs: Vec<_> = machine.outputs().iter().map(|output| second_half(output)).collect();
    for state in machine.dfa().states() {
        let name = quote(&out.names.get(state));
        out.text("  s").number(state.get()).text(" [shape=\"circle\" label=").text(&name).text("];\n").pump()?;
    }
    write_starts(machine.dfa().into(), out)?;
    for state in machine.dfa().states() {
        for (edge, &number) in machine.dfa().edges(state).zip(machine.output_numbers(state)) {
            let (input, output) = (edge.letter.index(), number as usize - 1);
            let quoted = format!("{}{}", shown_inputs[input], outputs[output]);
            let attributes = match inputs[input].contains('/') {
                true => format!("label={quoted}"),
                false => edge_attributes(&format!("{}/{}", inputs[input], machine.outputs()[output]), &quoted),
            };
            arrow_with(out, state, &attributes, edge.target);
        }
        out.pump()?;
    }
    Ok(())
}
