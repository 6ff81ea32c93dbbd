//! Walnut's files of automata and transducers, as machines.

use std::sync::Arc;

use nerode_core::support::{Meter, Rows};
use nerode_core::{Dfa, Edge, Moore, Nfa, StateId, StateSet};
use nerode_letters::walnut::{Declared, File, Line, header_entries, tuples};

use crate::algebra::Engine;
use crate::error::{Result, invalid, misread};
use crate::place::Span;
use crate::syntax::command::TrackName;
use crate::syntax::cursor::Name;
use crate::transducer::Transducer;
use crate::tuples::{Graph, Machine, Track, Tracks};

/// A file whose header has been read. The tracks that it names have yet to be looked up.
pub(super) struct Blocks<'t> {
    text: &'t str,
    file: File<'t>,
    pub(super) header: Vec<TrackName>,
}

impl<'t> Blocks<'t> {
    pub(super) fn new(text: &'t str, meter: &mut Meter) -> Result<Self> {
        let file = File::new(text, meter).map_err(|error| misread(error, text))?;
        let track = |declared| match declared {
            Declared::Set(digits) => TrackName::Set(digits),
            Declared::System(name) => {
                let start = name.as_ptr().addr() - text.as_ptr().addr();
                TrackName::System(Name { text: name.to_owned(), span: Span::new(start, start + name.len()) })
            }
        };
        let header = header_entries(file.header).map(|entry| entry.map(track).map_err(|error| misread(error, text)));
        Ok(Self { text, file, header: header.collect::<Result<_>>()? })
    }

    /// Every output other than 0 accepts.
    pub(super) fn predicate(&self, engine: &mut Engine<'_>, tracks: Tracks) -> Result<Arc<Machine>> {
        if let Some(holds) = self.file.constant {
            return Ok(engine.truth(holds)?.machine);
        }
        let mut meter = engine.meter();
        let (edges, outputs) = self.table(&tracks, &mut meter)?;
        let accepting = outputs.iter().map(|&output| output != 0).collect();
        let nfa = Nfa::from_rows(engine.alphabet(tracks.letter_count())?, vec![StateId::new(0)], accepting, edges);
        engine.acceptor(tracks, &nfa)
    }

    pub(super) fn word(&self, engine: &mut Engine<'_>, tracks: Tracks) -> Result<Arc<Machine>> {
        if self.file.constant.is_some() {
            return Err(invalid("a truth value is no word"));
        }
        let mut meter = engine.meter();
        let (edges, outputs) = self.table(&tracks, &mut meter)?;
        let (alphabet, all) = (engine.alphabet(tracks.letter_count())?, StateSet::full(outputs.len()));
        let dfa = Dfa::try_from(&Nfa::from_rows(alphabet, vec![StateId::new(0)], all, edges));
        let dfa = dfa.map_err(|_| invalid("a state of this word has two moves for the same digits"))?;
        engine.minimal(tracks, Graph::Word(Moore::from_dfa(dfa, |state| outputs[state.index()])))
    }

    pub(super) fn transducer(&self, tracks: &Tracks, meter: &mut Meter) -> Result<Transducer> {
        if tracks.len() != 1 || self.file.transducer_start.is_none() {
            return Err(invalid("a transducer reads one track, and its moves have the outputs, not its states"));
        }
        let states = self.file.transducer(&plain(tracks), meter).map_err(|error| misread(error, self.text))?;
        let states = states.into_iter().map(|(_, moves)| {
            moves.into_iter().map(|(tuple, own)| (tracks.digit(tuple, 0).into(), (own.position, own.output))).collect()
        });
        Ok(Transducer::Table(states.collect()))
    }

    /// The moves and the output of each state.
    fn table(&self, tracks: &Tracks, meter: &mut Meter) -> Result<(Rows<Edge>, Vec<i64>)> {
        if self.file.transducer_start.is_some() {
            return Err(invalid("the first state has no output, as in a transducer"));
        }
        let (tracks, mut edges, mut outputs, mut row) = (plain(tracks), Rows::default(), Vec::new(), Vec::new());
        let read = self.file.for_each_line(&mut meter.helper(), |line| {
            match line {
                Line::State { output, .. } => {
                    if !outputs.is_empty() {
                        edges.push_charged(&row, meter)?;
                    }
                    row.clear();
                    meter.reserve(&mut outputs, 1)?;
                    outputs.push(output);
                }
                Line::Move(own) => {
                    let letters = tuples(own.label, &tracks)?;
                    meter.tick(letters.len()).and_then(|()| meter.reserve(&mut row, letters.len()))?;
                    row.extend(letters.into_iter().map(|letter| Edge::new(letter as u32, own.position)));
                }
            }
            Ok(())
        });
        read.map_err(|error| misread(error, self.text))?;
        edges.push_charged(&row, meter)?;
        Ok((edges, outputs))
    }
}

fn plain(tracks: &[Track]) -> Vec<nerode_letters::tracks::Track> {
    let name = |track: &Track| track.system.as_ref().map(ToString::to_string);
    tracks.iter().map(|track| nerode_letters::tracks::Track::new(name(track), track.digits().to_vec())).collect()
}
