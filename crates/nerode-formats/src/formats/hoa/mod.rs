//! The Hanoi Omega-Automata format, for finite words.
//!
//! A word is accepted if it ends in a marked state, or with a marked edge. The format itself means infinite words, so a
//! file is read only if its name says otherwise or the caller asks for this format. Spot's tools keep that name.

mod read;
mod tokens;

use nerode_symbolic::WideAutomaton;
pub(crate) use read::read;

use crate::error::Result;
use crate::write::{Output, remove_epsilon};

const NAME: &str = "name: \"finite words\"";
/// A longer formula is worth the search for a shorter one.
const SHORT_FORMULA_BYTES: usize = 1 << 10;

/// Whether a text is in this format, and says that it is about finite words.
pub(crate) fn is_finite(text: &str) -> bool {
    text.trim_start().starts_with("HOA:") && text.split("--BODY--").next().is_some_and(|header| header.contains(NAME))
}

/// The atoms are listed from the last that the diagrams test to the first, which reading relies on.
pub(crate) fn write(wide: &WideAutomaton, out: &mut Output<'_>) -> Result<()> {
    let budget = &out.meter.budget().clone();
    let wide = wide.by_name(budget)?;
    let mut nfa = wide.guarded(budget)?;
    if let Some(free) = remove_epsilon(nfa.skeleton().into(), out)? {
        nfa = nfa.with_skeleton(free)?;
    }
    let nfa = if wide.dfa().is_some() { nfa } else { nfa.merged(budget)? };
    out.meter.charge(nfa.memory_usage())?;
    let (skeleton, variables) = (nfa.skeleton(), wide.variables());
    (out.written.states, out.written.transitions) = (skeleton.state_count(), skeleton.transition_count());
    let _fitting = out.end_fitting();

    out.text("HOA: v1\n").text(NAME).text("\nStates: ").number(skeleton.state_count() as u32);
    skeleton.initial_states().iter().try_for_each(|state| out.text("\nStart: ").number(state.get()).pump())?;
    out.text("\nAP: ").number(variables.width());
    for name in variables.names() {
        out.text(" \"").text(&name.replace('\\', "\\\\").replace('"', "\\\"")).text("\"");
    }
    out.text("\nacc-name: Buchi\nAcceptance: 1 Inf(0)\nproperties: trans-labels explicit-labels state-acc\n--BODY--\n");
    let numbers: Vec<_> = (0..variables.width()).map(|number| number.to_string()).collect();
    for state in skeleton.states() {
        out.text("State: ")
            .number(state.get())
            .text(if skeleton.is_accepting(state) { " {0}\n" } else { "\n" })
            .pump()?;
        for edge in skeleton.edges(state) {
            let guard = nfa.guard(edge.letter);
            let formula = match guard.formula_bytes(&numbers, &mut out.meter)? {
                ..=SHORT_FORMULA_BYTES => guard.formula(&numbers, &mut out.meter)?,
                _ => guard.short_formula(&numbers, &mut out.meter)?,
            };
            let formula = formula.strip_prefix('\\').map_or(&formula[..], |constant| &constant[..1]);
            out.text("[").text(formula).text("] ").number(edge.target.get()).text("\n").pump()?;
        }
    }
    out.text("--END--\n");
    Ok(())
}
