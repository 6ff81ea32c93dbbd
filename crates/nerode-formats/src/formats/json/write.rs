//! Writing Nerode's JSON.

use nerode_core::{AutomatonRef, StateId};
use nerode_letters::LetterKind;

use super::text::{FORMAT, VERSION, list, quote};
use crate::error::Result;
use crate::names::StateNames;
use crate::write::Output;

pub(crate) fn write(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    write_states(automaton, "", out, |state, out| mark(automaton, state, out))
}

pub(super) fn mark(automaton: AutomatonRef<'_>, state: StateId, out: &mut Output<'_>) -> Result<()> {
    let accepts = automaton.accepting().contains(state);
    out.text(if accepts { "\"accepting\": true, " } else { "\"accepting\": false, " }).pump()
}

/// The whole file, with more `keys` before the alphabet. `marks` writes what precedes a state's moves.
pub(super) fn write_states(
    automaton: AutomatonRef<'_>,
    keys: &str,
    out: &mut Output<'_>,
    marks: impl Fn(StateId, &mut Output<'_>) -> Result<()>,
) -> Result<()> {
    let (kind, labels) = (out.letters.kind(), out.letters.labels(&mut out.meter)?);
    let string = |out: &mut Output<'_>, text: String| _ = out.text(&quote(&text));
    out.text(&format!("{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {VERSION},\n  \"letters\": \"{kind}\""));
    if matches!(kind, LetterKind::Bits | LetterKind::Tracks) {
        let dimensions = out.letters.dimensions();
        out.text(if kind == LetterKind::Bits { ",\n  \"variables\": " } else { ",\n  \"tracks\": " });
        list(out, dimensions, string)?;
    }
    list(out.text(keys).text(",\n  \"alphabet\": "), labels, string)?;
    write_rest(automaton, out, marks)
}

/// What follows the alphabet.
pub(super) fn write_rest(
    automaton: AutomatonRef<'_>,
    out: &mut Output<'_>,
    marks: impl Fn(StateId, &mut Output<'_>) -> Result<()>,
) -> Result<()> {
    let number = |out: &mut Output<'_>, state: StateId| _ = out.number(state.get());
    list(out.text(",\n  \"initial\": "), automaton.initial(), number)?;
    out.text(",\n  \"states\": [");
    let has_names = out.names != StateNames::default();
    for state in automaton.states() {
        out.text(if state.get() == 0 { "\n    {" } else { ",\n    {" });
        if has_names {
            let name = quote(&out.names.get(state));
            out.text("\"name\": ").text(&name).text(", ");
        }
        marks(state, out)?;
        out.text("\"moves\": [");
        let mut opening = "[";
        automaton.for_edges(state, |edge| {
            out.text(opening).number(edge.letter.get()).text(", ").number(edge.target.get()).text("]");
            opening = ", [";
        });
        out.text("]");
        if !automaton.epsilon_successors(state).is_empty() {
            list(out.text(", \"epsilon\": "), automaton.epsilon_successors(state).iter().copied(), number)?;
        }
        out.text("}").pump()?;
    }
    out.text(if automaton.state_count() == 0 { "]\n}\n" } else { "\n  ]\n}\n" }).pump()
}
