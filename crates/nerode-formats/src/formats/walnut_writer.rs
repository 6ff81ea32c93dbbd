//! Writing Walnut's acceptors, its word automata, which are Moore machines, and its transducers, which are Mealy's.

use nerode_core::{AutomatonRef, LetterId, StateId};
use nerode_letters::Meaning;
use nerode_letters::tracks::{self, Track};
use nerode_letters::walnut::{Sink, write_blocks};

use super::walnut_tracks::number_system;
use crate::error::{FormatError, Result, excerpt};
use crate::machine::AnyMachine;
use crate::write::{Output, Snippet};

struct Blocks<'b, 'o> {
    out: &'b mut Output<'o>,
    labels: Vec<Snippet>,
    automaton: AutomatonRef<'b>,
    /// Absent for an acceptor.
    machine: Option<(&'b AnyMachine, &'b [&'b str])>,
}

impl Sink for Blocks<'_, '_> {
    type Error = FormatError;

    fn text(&mut self, text: &str) {
        self.out.text(text);
    }

    fn state(&mut self, state: StateId) {
        self.out.number(state.get());
    }

    fn label(&mut self, letter: LetterId) {
        self.out.snippet(&self.labels[letter.index()]);
    }

    fn state_output(&mut self, state: StateId) {
        if let Some((AnyMachine::Moore(machine), texts)) = self.machine {
            self.out.text(" ").text(texts[machine.output_numbers()[state.index()] as usize - 1]);
        } else if self.machine.is_none() {
            self.out.text(if self.automaton.accepting().contains(state) { " 1" } else { " 0" });
        }
    }

    fn move_output(&mut self, state: StateId, position: usize) {
        if let Some((AnyMachine::Mealy(machine), texts)) = self.machine {
            self.out.text(" / ").text(texts[machine.output_numbers(state)[position] as usize - 1]);
        }
    }

    fn end_block(&mut self) -> Result<()> {
        self.out.pump()
    }
}

/// Our own formats can pair any name with any digits. A name that would be read as something else is dropped.
fn as_in_header(track: &Track) -> Track {
    let reads_back = |name: &String| {
        tracks::is_system(name)
            && number_system(name).is_ok_and(|read| {
                read.system == track.system && (read.digits.is_empty() || read.digits == track.digits)
            })
    };
    Track::new(track.system.clone().filter(reads_back), track.digits.clone())
}

/// Writes the tracks, and gives the start of a move on each letter. `None` if there is no track.
fn write_header(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<Option<Vec<Snippet>>> {
    let tracks = match out.letters.meaning() {
        Meaning::Tracks(tracks) => tracks.iter().map(as_in_header).collect(),
        _ => tracks::infer(automaton.alphabet()).map_err(|error| {
            let letter = error.excerpt().unwrap_or_default();
            out.refuse(format!("the letter `{letter}`: letters are integers, or tuples of one length such as `0_1`"))
        })?,
    };
    if tracks.is_empty() {
        return Ok(None);
    }
    let added = tracks::count(&tracks)?.saturating_sub(automaton.alphabet().len());
    if added > 0 {
        out.warn(format!(
            "the walnut format has every tuple of digits, so the alphabet grows by {added}, which changes the complement"
        ));
    }
    let labels = out.spell_letters(automaton, "", |name| Some(name.replace('_', " ") + " ->"))?;
    out.text(&tracks.iter().map(Track::to_string).collect::<Vec<_>>().join(" ")).text("\n");
    Ok(Some(labels))
}

/// Needs one initial state and no epsilon move.
pub(crate) fn write(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    let Some(labels) = write_header(automaton, out)? else {
        return out
            .text(if automaton.accepting().contains(automaton.initial()[0]) { "true\n" } else { "false\n" })
            .pump();
    };
    write_blocks(automaton, &mut Blocks { out, labels, automaton, machine: None })
}

pub(crate) fn write_machine(machine: &AnyMachine, out: &mut Output<'_>) -> Result<()> {
    let (automaton, texts) = (machine.automaton(), machine.outputs());
    if let Some(text) = texts.iter().find(|&&text| !text.parse().is_ok_and(|value: i64| value.to_string() == text)) {
        return Err(out.refuse(format!("the output `{}`: outputs are integers", excerpt(text))));
    }
    if let Some(state) = automaton.states().find(|&state| !automaton.accepting().contains(state)) {
        return Err(out.refuse(format!("a state without an output, such as `{}`", excerpt(&out.names.get(state)))));
    }
    let Some(labels) = write_header(automaton, out)? else {
        return Err(out.refuse("a machine without letters"));
    };
    write_blocks(automaton, &mut Blocks { out, labels, automaton, machine: Some((machine, &texts)) })
}
