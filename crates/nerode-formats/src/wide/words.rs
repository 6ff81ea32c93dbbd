//! Letters of wide automata as people type them.

use nerode_core::support::Meter;
use nerode_core::{Alphabet, AutomatonRef, Nfa};
use nerode_symbolic::{Assignment, Variables, WideAutomaton};

use crate::error::{Result, excerpt, syntax};

fn parse_letter(variables: &Variables, token: &str) -> Result<Assignment> {
    variables.letter(token).ok_or_else(|| {
        let example = excerpt(&variables.spell(&Assignment::default()));
        syntax(format!("expected a 0 or 1 for every variable, as in `{example}`"), token)
    })
}

pub(crate) fn parse_word(variables: &Variables, word: &str) -> Result<Vec<Assignment>> {
    word.split_whitespace().map(|token| parse_letter(variables, token)).collect()
}

/// The automaton over exactly these plain letters, which each name an assignment.
pub(crate) fn over_vectors(wide: &WideAutomaton, alphabet: &Alphabet, meter: &mut Meter) -> Result<Nfa> {
    let nfa = wide.by_name(meter.budget())?;
    let letters = alphabet.names().map(|name| parse_letter(nfa.variables(), name)).collect::<Result<Vec<_>>>()?;
    let (nfa, mut images) = (nfa.guarded(meter.budget())?, Vec::new());
    for guard in nfa.skeleton().alphabet().letters().map(|letter| nfa.guard(letter)) {
        meter.tick(16 * letters.len())?;
        images.push(Vec::from_iter(alphabet.letters().filter(|letter| guard.holds(&letters[letter.index()]))));
    }
    Ok(AutomatonRef::from(nfa.skeleton()).substitute(alphabet, |letter| &images[letter.index()], meter)?)
}
