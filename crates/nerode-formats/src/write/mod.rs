//! From an automaton to bytes.

mod options;
mod output;
mod spelling;

use std::io::Write;

use nerode_core::internal::Meter;
use nerode_core::{Nfa, Phase, StateId, Transition};
pub use options::WriteOptions;
pub(crate) use output::Output;

use crate::error::Result;
use crate::{AutomatonRef, Format, FormatError, Warning, formats};

/// Writes an NFA or a DFA whose letters are plain names. `out` needs no buffering.
///
/// What is written always has the automaton's language. The warnings say what else had to change, such as epsilon
/// moves that the format lacks.
///
/// # Errors
/// If the format cannot express the language or a letter, or `out` fails.
pub fn write<'a>(
    automaton: impl Into<AutomatonRef<'a>>,
    format: Format,
    out: impl Write,
) -> Result<Vec<Warning>, FormatError> {
    write_with(automaton, format, out, &WriteOptions::new())
}

/// Like [`write()`], with options, among them what the letters stand for.
///
/// # Errors
/// As for [`write()`], or if the budget runs out.
pub fn write_with<'a>(
    automaton: impl Into<AutomatonRef<'a>>,
    format: Format,
    mut out: impl Write,
    options: &WriteOptions,
) -> Result<Vec<Warning>, FormatError> {
    let mut out = Output::new(&mut out, format, options.state_names.clone(), Meter::new(&options.budget, Phase::Write));
    if format != Format::Ba {
        return Err(out.refuse("anything yet"));
    }
    let automaton = automaton.into();
    let changed = match automaton {
        AutomatonRef::Nfa(nfa) if automaton.epsilon_count() > 0 || nfa.initial_states().len() != 1 => {
            Some(with_one_start(&nfa.remove_epsilon(out.meter.budget())?, &mut out)?)
        }
        _ => None,
    };
    formats::ba::write(changed.as_ref().map_or(automaton, Into::into), &mut out)?;
    out.finish()
}

fn with_one_start(nfa: &Nfa, out: &mut Output<'_>) -> Result<Nfa> {
    let (start, mut accepting) = (StateId::new(nfa.state_count() as u32), nfa.accepting_states().clone());
    accepting.push(nfa.initial_states().iter().any(|&state| nfa.is_accepting(state)));
    let edges = nfa.initial_states().iter().flat_map(|&state| nfa.edges(state));
    let transitions = nfa.transitions().chain(edges.map(|edge| Transition::new(start, edge.letter, edge.target)));
    out.name_added_state(nfa.state_count());
    Ok(Nfa::new(nfa.alphabet().clone(), [start], accepting, transitions)?)
}

/// Writes the OpenFst symbol table that goes with the AT&T text of an automaton under the same options.
///
/// # Errors
/// As for [`write_with`].
pub fn write_symbol_table<'a>(
    _automaton: impl Into<AutomatonRef<'a>>,
    _out: impl Write,
    _options: &WriteOptions,
) -> Result<(), FormatError> {
    Err(FormatError::new(crate::ErrorKind::Unsupported, "symbol tables cannot be written yet"))
}
