//! Changing an automaton, but not its language, until a format can hold it.

use std::borrow::Cow;

use nerode_core::classes::Classes;
use nerode_core::support::Rows;
use nerode_core::{Alphabet, AutomatonRef, Edge, Nfa, StateId};
use nerode_letters::{LetterKind, MAX_LISTED_LETTERS};

use super::output::Output;
use crate::error::{ErrorKind, FormatError, Result};
use crate::format::Format;
use crate::read::symbols::ANY_SYMBOL;

/// One change, which gives `None` where it is not needed.
type Step = fn(AutomatonRef<'_>, &mut Output<'_>) -> Result<Option<Nfa>>;

/// The changed automaton, if any change was needed. Afterwards its alphabet is that of `out.letters`.
pub(crate) fn fit(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<Option<Nfa>> {
    let mut changed = None;
    for step in [adopt_letters as Step, list_classes, merge_classes, remove_epsilon, join_starts] {
        if let Some(nfa) = step(changed.as_ref().map_or(automaton, Into::into), out)? {
            changed = Some(nfa);
        }
    }
    out.tally(changed.as_ref().map_or(automaton, Into::into))?;
    Ok(changed)
}

fn adopt_letters(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<Option<Nfa>> {
    let (own, given) = (automaton.alphabet(), out.letters.alphabet());
    if own == given {
        return Ok(None);
    }
    if own.classes().is_some() {
        out.letters = own.clone().into();
        return Ok(None);
    }
    let image: Option<Vec<_>> = own.names().map(|name| Some([given.find(name)?])).collect();
    match (image, out.letters.kind()) {
        (_, LetterKind::Names) | (None, LetterKind::Tracks) => {
            out.letters = own.clone().into();
            Ok(None)
        }
        (Some(image), _) => Ok(Some(automaton.substitute(given, |letter| &image[letter.index()], &mut out.meter)?)),
        (None, _) => {
            Err(FormatError::new(ErrorKind::Incompatible, "the automaton's letters are not among the classes given"))
        }
    }
}

/// These formats list the classes, so they would show how the input happened to cut them.
fn merge_classes(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<Option<Nfa>> {
    if !matches!(out.format, Format::Json | Format::Binary) {
        return Ok(None);
    }
    let budget = out.meter.budget();
    let merged = match automaton {
        AutomatonRef::Nfa(nfa) => if_changed(nfa.coarsen(budget)?),
        AutomatonRef::Dfa(dfa) => if_changed(dfa.coarsen(budget)?).as_ref().map(Nfa::from),
    };
    let Some(merged) = merged else { return Ok(None) };
    out.meter.charge(merged.memory_usage())?;
    out.letters = merged.alphabet().clone().into();
    Ok(Some(merged))
}

fn if_changed<T: Clone>(automaton: Cow<'_, T>) -> Option<T> {
    matches!(automaton, Cow::Owned(_)).then(|| automaton.into_owned())
}

fn list_classes(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<Option<Nfa>> {
    let kind = out.letters.kind();
    if matches!(out.format, Format::Mona | Format::Hoa) {
        return Ok(None);
    }
    let has_classes = matches!(out.format, Format::Mata | Format::Dot | Format::Json | Format::Binary)
        || (out.format, kind) == (Format::Vtf, LetterKind::Bits);
    if (has_classes && !out.options.lists_classes) || !out.letters.is_symbolic() {
        return Ok(None);
    }
    let Some(nfa) = out.letters.list_names(automaton, &mut out.meter)? else {
        let advice = if has_classes { " as explicit letters" } else { "; mata, dot and json can" };
        let refusal = out.refuse(format!("classes of {kind} with over {MAX_LISTED_LETTERS} members in all{advice}"));
        return with_any_symbol(automaton, out)?.map(Some).ok_or(refusal);
    };
    if automaton.used_letters().len() < automaton.alphabet().len() {
        let (count, members) =
            (nfa.alphabet().len(), if kind == LetterKind::Bits { "assignments" } else { kind.name() });
        out.warn(format!(
            "the alphabet shrinks from all {members} to the {count} in use, which changes the complement"
        ));
    }
    if kind == LetterKind::Bits {
        let variables = out.letters.dimensions().join(" ");
        out.warn(format!("in place of formulas, each letter is a vector of the bits {variables}"));
    }
    out.letters = out.letters.derived(nfa.alphabet());
    Ok(Some(nfa))
}

/// In AT&T, one class of characters can be the symbol that stands for all that the file does not name.
fn with_any_symbol(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<Option<Nfa>> {
    if (out.format, out.letters.kind()) != (Format::Att, LetterKind::Characters) {
        return Ok(None);
    }
    let nfa = automaton.to_nfa(&mut out.meter)?;
    let nfa = nfa.coarsen(out.meter.budget())?;
    let Some(Classes::Ranges(classes)) = nfa.alphabet().classes() else { return Ok(None) };
    let (mut names, mut count) = (Vec::new(), 0);
    let rest = nfa.alphabet().letters().max_by_key(|&letter| classes.class(letter).len());
    for letter in nfa.alphabet().letters() {
        let members = classes.class(letter).values().filter_map(char::from_u32).map(String::from);
        let row: Vec<_> =
            if Some(letter) == rest { vec![ANY_SYMBOL.to_owned()] } else { members.take(MAX_LISTED_LETTERS).collect() };
        count += row.len();
        if count > MAX_LISTED_LETTERS {
            return Ok(None);
        }
        names.push(row);
    }
    let alphabet = Alphabet::new(names.iter().flatten());
    let image: Vec<Vec<_>> =
        names.iter().map(|row| row.iter().filter_map(|name| alphabet.find(name)).collect()).collect();
    let listed = AutomatonRef::from(&*nfa).substitute(&alphabet, |letter| &image[letter.index()], &mut out.meter)?;
    (out.letters, out.has_any_symbol) = (alphabet.into(), true);
    Ok(Some(listed))
}

pub(crate) fn remove_epsilon(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<Option<Nfa>> {
    let lacks_epsilon =
        matches!(out.format, Format::Ba | Format::Mata | Format::Timbuk | Format::Walnut | Format::Grail);
    if !lacks_epsilon || automaton.epsilon_count() == 0 {
        return Ok(None);
    }
    out.mention(format!("the {} format has no epsilon moves, so they were replaced by ordinary ones", out.format));
    let nfa = automaton.to_nfa(&mut out.meter)?;
    let nfa = nfa.bypass_junctions(out.meter.budget())?.remove_epsilon(out.meter.budget())?;
    out.meter.charge(nfa.memory_usage())?;
    Ok(Some(nfa))
}

/// Adds a state that acts like all the initial states together.
fn join_starts(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<Option<Nfa>> {
    let AutomatonRef::Nfa(nfa) = automaton else { return Ok(None) };
    let initial = nfa.initial_states();
    let fits = match out.format {
        Format::Ba if out.options.keeps_starts && nfa.transition_count() > 0 => !initial.is_empty(),
        format if format.has_one_start() => initial.len() == 1,
        // Such a file would seem to have lost its start.
        Format::Grail | Format::Timbuk | Format::Fado => !initial.is_empty(),
        _ => true,
    };
    if fits {
        return Ok(None);
    }
    out.mention(format!(
        "the {} format needs one initial state in place of {}, so one was added",
        out.format,
        initial.len()
    ));
    out.name_added_state(nfa.state_count());
    let (start, mut accepting) = (StateId::new(nfa.state_count() as u32), nfa.accepting_states().clone());
    accepting.push(initial.iter().any(|&state| nfa.is_accepting(state)));
    let mut rows = Rows::default();
    nfa.states().try_for_each(|state| rows.push_charged(nfa.edges(state), &mut out.meter))?;
    let first_moves: Vec<Edge> = initial.iter().flat_map(|&state| nfa.edges(state)).copied().collect();
    rows.push_charged(&first_moves, &mut out.meter)?;
    let first_epsilon = initial.iter().flat_map(|&state| nfa.epsilon_successors(state)).map(|&target| (start, target));
    let joined = Nfa::from_rows(nfa.alphabet().clone(), vec![start], accepting, rows);
    Ok(Some(joined.with_epsilon_moves(nfa.epsilon_moves().chain(first_epsilon))?))
}
