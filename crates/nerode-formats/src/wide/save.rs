//! Writing a document of either form. Where both fit, they give the same bytes.

use std::cell::Cell;
use std::io::Write;

use nerode_core::support::Meter;
use nerode_core::support::text::EMPTY_ASSIGNMENT;
use nerode_core::{AutomatonRef, LetterId};
use nerode_letters::bits::Space;
use nerode_letters::{LetterKind, MAX_LISTED_LETTERS};
use nerode_symbolic::diagram::Diagrams;
use nerode_symbolic::{Effort, GuardedNfa, WideAutomaton};

use super::Parts;
use crate::document::Document;
use crate::error::{Result, excerpt};
use crate::format::Format;
use crate::formats::{self, hoa, mona};
use crate::save::write_and_count;
use crate::write::{Formulas, Output, WriteOptions, Written, remove_epsilon};

/// A longer formula is shortened, unless the listed form would have written it.
const SHORT_FORMULA_BYTES: usize = 1 << 10;

impl Document {
    pub(crate) fn write_either(&self, format: Format, sink: &mut dyn Write, options: &WriteOptions) -> Result<Written> {
        let (budget, options) = (&options.budget, &options.clone().state_names(&self.state_names));
        let odd_name = self.variables().into_iter().find(|name| !Space::is_variable(name));
        let has_formulas = matches!(format, Format::Mata | Format::Vtf | Format::Dot) && !options.lists_classes;
        let is_stored = matches!(format, Format::Json | Format::Binary) && !options.lists_classes;
        let listed = match format {
            _ if self.letter_kind() != LetterKind::Bits => Some(self.clone()),
            Format::Mona | Format::Hoa => None,
            _ if (has_formulas || is_stored) && odd_name.is_some() => None,
            _ if has_formulas => self.wide().is_none().then(|| self.clone()),
            _ => self.listed_with(if is_stored { Effort::Fair } else { Effort::Utmost }, budget)?,
        };
        if let Some(listed) = listed {
            return write_and_count(listed.automaton(), format, sink, &options.clone().letters(&listed.letters));
        }
        let (wide, mut out) = (self.to_wide(None, budget)?, Output::new(sink, format, options));
        match odd_name {
            _ if format == Format::Mona => mona::write(&wide, &mut out)?,
            _ if format == Format::Hoa => hoa::write(&wide, &mut out)?,
            _ if is_stored => write_stored(&wide.by_name(budget)?, &mut out)?,
            Some(name) if has_formulas => return Err(out.refuse(format!("the variable `{}`; json can", excerpt(name)))),
            _ if has_formulas => write_guards(&wide.by_name(budget)?, &mut out)?,
            _ => {
                let count = wide.variables().width();
                return Err(out.refuse(format!("each letter over {count} bits; mata, dot and json have formulas")));
            }
        }
        out.finish()
    }
}

fn write_stored(wide: &WideAutomaton, out: &mut Output<'_>) -> Result<()> {
    let (parts, skeleton) = Parts::of(wide, &mut out.meter)?;
    out.letters = skeleton.alphabet().clone().into();
    (out.written.states, out.written.letters) = (wide.state_count(), skeleton.alphabet().len());
    out.written.transitions = skeleton.transition_count() + skeleton.epsilon_count();
    let _fitting = out.end_fitting();
    formats::write_parts((&skeleton).into(), &parts, out)
}

fn write_guards(wide: &WideAutomaton, out: &mut Output<'_>) -> Result<()> {
    let mut nfa = wide.guarded(out.meter.budget())?;
    if let Some(free) = remove_epsilon(nfa.skeleton().into(), out)? {
        nfa = nfa.with_skeleton(free)?;
    }
    // The edges of a DFA are merged as they are made.
    let nfa = if wide.dfa().is_some() { nfa } else { nfa.merged(out.meter.budget())? };
    out.meter.charge(nfa.memory_usage())?;
    let (skeleton, sorted) = (AutomatonRef::from(nfa.skeleton()), wide.variables().sorted());
    out.written.states = out.named_states(skeleton)?;
    let _fitting = out.end_fitting();
    formats::write_formulas(skeleton, &Guards { wide, nfa: &nfa, sorted: sorted.names(), fits: Cell::new(None) }, out)
}

/// The guards of an automaton that has one edge at most from a state to another.
struct Guards<'a> {
    wide: &'a WideAutomaton,
    nfa: &'a GuardedNfa,
    sorted: &'a [String],
    /// Whether the automaton has a listed form, once that was asked.
    fits: Cell<Option<bool>>,
}

impl Guards<'_> {
    fn fits(&self, meter: &Meter) -> Result<bool> {
        let ask = || WideAutomaton::have_few_classes(&[self.wide], Effort::Utmost, meter.budget());
        let fits = self.fits.get().map_or_else(ask, Ok)?;
        self.fits.set(Some(fits));
        Ok(fits)
    }
}

impl Formulas for Guards<'_> {
    fn variables(&self) -> &[String] {
        self.sorted
    }

    fn formula(&self, letters: &[LetterId], meter: &mut Meter) -> Result<String> {
        let (guard, names) = (self.nfa.guard(letters[0]), self.wide.variables().names());
        let bytes = guard.formula_bytes(names, meter)?;
        let is_plain = bytes <= SHORT_FORMULA_BYTES || (bytes <= Diagrams::MAX_FORMULA_BYTES && self.fits(meter)?);
        Ok(if is_plain { guard.formula(names, meter)? } else { guard.short_formula(names, meter)? })
    }

    fn vectors(&self, letters: &[LetterId], meter: &mut Meter) -> Result<Option<Vec<String>>> {
        let (variables, mut vectors) = (self.wide.variables(), Vec::new());
        for cube in self.nfa.guard(letters[0]).paths().take(MAX_LISTED_LETTERS + 1) {
            meter.tick(self.sorted.len())?;
            let mut digits = vec!['x'; self.sorted.len()];
            cube.into_iter().for_each(|(variable, value)| digits[variable.index()] = if value { '1' } else { '0' });
            let vector: String = variables.by_name().iter().map(|variable| digits[variable.index()]).collect();
            vectors.push(if vector.is_empty() { EMPTY_ASSIGNMENT.to_owned() } else { vector });
        }
        Ok((vectors.len() <= MAX_LISTED_LETTERS).then_some(vectors))
    }
}
