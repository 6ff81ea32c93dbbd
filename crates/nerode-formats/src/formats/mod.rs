//! The reader and the writer of each format.

pub(crate) mod att;
mod aut;
pub(crate) mod ba;
#[cfg(feature = "binary")]
mod binary;
pub(crate) mod dot;
pub(crate) mod fado;
pub(crate) mod grail;
pub(crate) mod hoa;
#[cfg(feature = "jflap")]
mod jflap;
#[cfg(feature = "json")]
mod json;
mod mata;
pub(crate) mod mona;
pub(crate) mod rules;
pub(crate) mod timbuk;
mod walnut;
pub(crate) mod walnut_tracks;
mod walnut_writer;

use nerode_core::AutomatonRef;
use nerode_core::classes::Classes;
use nerode_core::support::Meter;
use nerode_symbolic::{Variables, WideAutomaton};

use crate::document::Document;
use crate::error::Result;
use crate::format::{BINARY_MAGIC, Format};
use crate::machine::AnyMachine;
use crate::read::Collector;
use crate::wide::Parts;
use crate::write::{Formulas, Output};

/// Evaluates `$call` if the feature is on, and else gives the error that says so.
macro_rules! gated {
    ($feature:literal, $what:literal, $module:ident::$function:ident($($argument:expr),*)) => {{
        #[cfg(feature = $feature)]
        let result = $module::$function($($argument),*);
        #[cfg(not(feature = $feature))]
        let result = {
            let _ = ($($argument),*);
            Err(crate::error::disabled($what, $feature))
        };
        result
    }};
}

/// A file that is cut off or damaged within the magic bytes counts too.
pub(crate) fn is_binary(bytes: &[u8]) -> bool {
    bytes.get(1..7) == BINARY_MAGIC.get(1..7) && !bytes[0].is_ascii()
        || !bytes.is_empty() && BINARY_MAGIC.starts_with(bytes)
}

pub(crate) fn read_binary(bytes: &[u8], takes_outputs: bool, meter: Meter) -> Result<Document> {
    gated!("binary", "the binary format", binary::read(bytes, takes_outputs, meter))
}

fn read_json_rule_list(text: &str) -> Result<rules::List<'_>> {
    gated!("json", "a list of rules in JSON", json::read_rule_list(text))
}

pub(crate) fn read_text(format: Format, text: &str, collector: Collector<'_>) -> Result<Document> {
    match format {
        Format::Ba => ba::read(text, collector),
        Format::Mata | Format::Vtf => mata::read(text, collector),
        Format::Timbuk => timbuk::read(text, collector),
        Format::Att => att::read(text, collector),
        Format::Aut => aut::read(text, collector),
        Format::Walnut => walnut::read(text, collector),
        Format::Grail => grail::read(text, collector),
        Format::Fado => fado::read(text, collector),
        Format::Jflap => gated!("jflap", "the jflap format", jflap::read(text, collector)),
        Format::Dot => dot::read(text, collector),
        Format::Mona => mona::read(text, collector),
        Format::Hoa => hoa::read(text, collector),
        Format::Json => gated!("json", "the json format", json::read(text, collector)),
        Format::Binary => read_binary(text.as_bytes(), collector.options.takes_outputs, collector.meter),
    }
}

/// The automaton must be fitted to the format.
pub(crate) fn write(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    match out.format {
        Format::Ba => ba::write(automaton, out),
        Format::Mata => mata::write_mata(automaton, out),
        Format::Vtf => mata::write_vtf(automaton, out),
        Format::Timbuk => timbuk::write(automaton, out),
        Format::Att => att::write(automaton, out),
        Format::Aut => aut::write(automaton, out),
        Format::Walnut => walnut_writer::write(automaton, out),
        Format::Grail => grail::write(automaton, out),
        Format::Fado => fado::write(automaton, out),
        Format::Jflap => gated!("jflap", "the jflap format", jflap::write(automaton, out)),
        Format::Dot => dot::write(automaton, out),
        Format::Mona => mona::write(&widened(automaton, out)?, out),
        Format::Hoa => hoa::write(&widened(automaton, out)?, out),
        Format::Json => gated!("json", "the json format", json::write(automaton, out)),
        Format::Binary => gated!("binary", "the binary format", binary::write(automaton, out)),
    }
}

/// Writes an automaton whose letters are spelled by `formulas`, in Mata, VTF or DOT.
pub(crate) fn write_formulas(skeleton: AutomatonRef<'_>, formulas: &dyn Formulas, out: &mut Output<'_>) -> Result<()> {
    match out.format {
        Format::Mata => mata::write_formulas(skeleton, formulas, out),
        Format::Vtf => mata::write_vectors(skeleton, formulas, out),
        _ => dot::write_formulas(skeleton, formulas, out),
    }
}

/// Writes a wide automaton as JSON or in the binary format.
pub(crate) fn write_parts(skeleton: AutomatonRef<'_>, parts: &Parts, out: &mut Output<'_>) -> Result<()> {
    match out.format {
        Format::Json => gated!("json", "the json format", json::write_wide(skeleton, parts, out)),
        _ => gated!("binary", "the binary format", binary::write_wide(skeleton, parts, out)),
    }
}

/// The format must [hold](Format::holds) the machine and its letters.
pub(crate) fn write_machine(machine: &AnyMachine, out: &mut Output<'_>) -> Result<()> {
    match out.format {
        Format::Walnut => walnut_writer::write_machine(machine, out),
        Format::Jflap => gated!("jflap", "the jflap format", jflap::write_machine(machine, out)),
        Format::Dot => dot::write_machine(machine, out),
        Format::Json => gated!("json", "the json format", json::write_machine(machine, out)),
        Format::Binary => gated!("binary", "the binary format", binary::write_machine(machine, out)),
        _ => Err(out.refuse(machine.kind().description())),
    }
}

/// A listed automaton, for a format that has only wide letters.
fn widened(automaton: AutomatonRef<'_>, out: &Output<'_>) -> Result<WideAutomaton> {
    if !matches!(automaton.alphabet().classes(), Some(Classes::Bits(_))) {
        return Err(out.refuse(format!("{} as letters, only bits", out.letters.kind())));
    }
    Ok(WideAutomaton::from_listed(automaton, &Variables::default(), out.meter.budget())?)
}
