//! Writing Mata and VTF.

use nerode_core::classes::Unit;
use nerode_core::{AutomatonRef, StateId};
use nerode_letters::{MAX_LISTED_LETTERS, Meaning, ranges};

use super::lexer::quote;
use super::section::{MATA_EPSILON, VTF_EPSILON, default_variables};
use crate::error::{Result, too_large};
use crate::write::{Formulas, Output};

/// Needs no epsilon move.
pub(crate) fn write_mata(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    mark_states(automaton, out);
    match out.letters.clone().meaning() {
        Meaning::Names | Meaning::Tracks(_) => {
            let header = match out.has_unused_letters {
                false => "@NFA-explicit\n%Alphabet-auto\n".to_owned(),
                true => format!("@NFA-explicit\n{}", alphabet_line("%Alphabet-enum", automaton)),
            };
            if automaton.alphabet().find(MATA_EPSILON).is_some() {
                out.warn(format!("Mata's library takes the letter {MATA_EPSILON} for epsilon"));
            }
            write_plain(automaton, &header, out)
        }
        Meaning::Ranges(classes) => {
            let key = match classes.unit() {
                Unit::Characters => "%Alphabet-utf",
                Unit::Bytes => "%Alphabet-bytes",
                Unit::Numbers => "%Alphabet-numbers",
            };
            write_ends(automaton, &format!("@NFA-intervals\n{key}\n"), out)?;
            out.bundles(
                automaton,
                |letters, _| Ok(vec![ranges::write(&classes.union(letters), classes.unit(), "\"#%@()&|!")]),
                line,
            )
        }
        Meaning::Bits(classes) => write_formulas(automaton, classes, out),
    }
}

fn mark_states(automaton: AutomatonRef<'_>, out: &mut Output<'_>) {
    // Mata knows a state by its first letter.
    let is_marked = |name: &str| name.starts_with('q') && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    out.spell_states(automaton.state_count(), "q", |name| is_marked(name).then(|| name.to_owned()));
}

/// Needs no epsilon move.
pub(crate) fn write_formulas(automaton: AutomatonRef<'_>, formulas: &dyn Formulas, out: &mut Output<'_>) -> Result<()> {
    mark_states(automaton, out);
    // Mata knows a variable by its first letter too, unless it is declared.
    let header = match formulas.variables().iter().all(|name| name.starts_with('a')) {
        true => "@NFA-bits\n".to_owned(),
        false => format!("@NFA-bits\n%Alphabet-enum {}\n", formulas.variables().join(" ")),
    };
    write_ends(automaton, &header, out)?;
    let enclose = |formula: String| if formula.contains(' ') { format!("({formula})") } else { formula };
    out.bundles(automaton, |letters, meter| Ok(vec![enclose(formulas.formula(letters, meter)?)]), line)
}

/// Needs plain letters or bits.
pub(crate) fn write_vtf(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    if let Meaning::Bits(classes) = out.letters.clone().meaning() {
        return write_vectors(automaton, classes, out);
    }
    out.spell_states(automaton.state_count(), "q", quote);
    write_plain(automaton, &format!("@NFA\n{}", alphabet_line("%Alphabet", automaton)), out)?;
    write_epsilon_moves(automaton, out)
}

pub(crate) fn write_vectors(automaton: AutomatonRef<'_>, formulas: &dyn Formulas, out: &mut Output<'_>) -> Result<()> {
    out.spell_states(automaton.state_count(), "q", quote);
    let variables = formulas.variables();
    let mut header = format!("@NFA-BDD\n%Symbol-Vars {}\n", variables.len());
    if variables != default_variables(variables.len()) {
        header += &format!("%Symbol-Names {}\n", variables.join(" "));
    }
    write_ends(automaton, &header, out)?;
    let too_many = || too_large("vectors for the moves between two states", MAX_LISTED_LETTERS);
    out.bundles(automaton, |letters, meter| formulas.vectors(letters, meter)?.ok_or_else(too_many), line)?;
    write_epsilon_moves(automaton, out)
}

fn write_epsilon_moves(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    automaton.epsilon_moves().try_for_each(|(source, target)| {
        line(out, source, VTF_EPSILON, target);
        out.pump()
    })
}

fn alphabet_line(key: &str, automaton: AutomatonRef<'_>) -> String {
    let line = automaton.alphabet().names().filter_map(quote).fold(key.to_owned(), |line, token| line + " " + &token);
    // A last backslash would continue the line.
    if line.ends_with('\\') { line + " #\n" } else { line + "\n" }
}

fn write_ends(automaton: AutomatonRef<'_>, header: &str, out: &mut Output<'_>) -> Result<()> {
    out.text(header).state_line("%Initial", automaton.initial())?;
    out.state_line("%Final", automaton.accepting().iter())
}

fn write_plain(automaton: AutomatonRef<'_>, header: &str, out: &mut Output<'_>) -> Result<()> {
    let rule = "symbols hold no control character, and no backslash just before a quote";
    let labels = out.spell_letters(automaton, rule, |name| Some(format!(" {} ", quote(name)?)))?;
    write_ends(automaton, header, out)?;
    automaton.states().try_for_each(|state| {
        automaton.for_edges(state, |edge| {
            out.state(state).snippet(&labels[edge.letter.index()]).state(edge.target).text("\n");
        });
        out.pump()
    })
}

fn line(out: &mut Output<'_>, source: StateId, label: &str, target: StateId) {
    out.state(source).text(" ").text(label).text(" ").state(target).text("\n");
}
