//! A predicate or a word, as its user sees it.

use std::fmt;
use std::sync::Arc;

use nerode_core::{Alphabet, Budget, Dfa, LetterId, Moore, Nfa, StateId, Transition};
use nerode_draw::Figure;

use super::writers;
use crate::algebra::{Cache, Engine};
use crate::error::{Result, invalid};
use crate::integer::{Integer, Value};
use crate::numeration::Order;
use crate::tuples::{Machine, Track, Tracks};

/// A predicate, which accepts tuples, or a word, which gives each an output. Clones share the automaton.
#[derive(Clone)]
pub struct Automaton {
    pub(crate) machine: Arc<Machine>,
    pub(crate) variables: Vec<String>,
}

/// Runs some work that belongs to no command.
pub(super) fn with_engine<T>(budget: &Budget, work: impl FnOnce(&mut Engine<'_>) -> Result<T>) -> Result<T> {
    work(&mut Engine::new(&mut Cache::default(), budget, Default::default(), false))
}

impl Automaton {
    pub(crate) fn new(machine: Arc<Machine>) -> Self {
        Self { machine, variables: Vec::new() }
    }

    /// Whether it is a word and not a predicate.
    pub fn is_word(&self) -> bool {
        self.machine.graph.is_word()
    }

    /// The states, without the dead one. The empty language has one.
    pub fn state_count(&self) -> usize {
        self.machine.state_count()
    }

    /// The moves.
    pub fn transition_count(&self) -> usize {
        self.machine.dfa().transition_count()
    }

    /// What each argument or index is written in.
    pub fn tracks(&self) -> &[Track] {
        &self.machine.tracks
    }

    /// The variable of each track, if it has just been made from a formula; else none.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// Whether a predicate holds of these numbers, or a word has an output for them.
    ///
    /// # Errors
    /// If there is not one number for each track, or a track cannot write its number.
    pub fn accepts(&self, numbers: &[Integer]) -> Result<bool> {
        Ok(self.output(numbers)?.is_some())
    }

    /// The letter of a word at these numbers. A predicate gives 1 where it holds, and nothing elsewhere.
    ///
    /// # Errors
    /// As for [`accepts`](Self::accepts).
    pub fn output(&self, numbers: &[Integer]) -> Result<Option<i64>> {
        let Machine { tracks, graph, .. } = &*self.machine;
        if numbers.len() != tracks.len() {
            return Err(invalid(format!("expected a number for each track of {tracks}, but found {}", numbers.len())));
        }
        let digits =
            |(track, number): (&Track, &Integer)| with_engine(&Budget::new(), |engine| engine.digits(track, &number.0));
        let columns = tracks.iter().zip(numbers).map(digits).collect::<Result<Vec<_>>>()?;
        let length = columns.iter().map(Vec::len).max().unwrap_or(0);
        let letter = |position: usize| {
            tracks.letter(tracks.iter().zip(&columns).map(|(track, digits)| {
                let place = if track.order() == Some(Order::Msd) { length - 1 - position } else { position };
                digits.iter().rev().nth(place).copied().unwrap_or(0)
            }))
        };
        let end =
            (0..length).try_fold(graph.dfa().start(), |state, position| graph.dfa().next(state, letter(position)?));
        Ok(end.and_then(|state| graph.output(state)))
    }

    /// The first tuples that it accepts: by the length of their strings, and then by digits from the most significant.
    /// The natural numbers of a single track come in increasing order.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn tuples(&self, count: usize, budget: &Budget) -> Result<Vec<Vec<Value>>> {
        with_engine(budget, |engine| engine.tuples(&self.machine, count))
    }

    /// The text of its file in Walnut's format and numbering.
    pub fn to_walnut(&self) -> String {
        writers::Walnut(&self.machine).to_string()
    }

    /// Its drawing in Graphviz's language.
    pub fn to_graphviz(&self) -> String {
        writers::Graphviz(&self.machine).to_string()
    }

    /// Its drawing as an SVG document. A state of a word shows its number and its output.
    ///
    /// # Errors
    /// If it is too large for a picture that can be read, or the budget runs out.
    pub fn to_svg(&self, budget: &Budget) -> Result<String> {
        let (graph, dfa) = (
            &self.machine.graph,
            self.with_letters_joined_by(if self.tracks().iter().all(has_plain_digits) { "" } else { " " })?,
        );
        let nfa = match graph.is_word() {
            true => Nfa::new(
                dfa.alphabet().clone(),
                [dfa.start()],
                dfa.states().map(|_| false).collect(),
                dfa.transitions(),
            )?,
            false => Nfa::from(&dfa),
        };
        let figure = Figure::new(&nfa).state_names(|state| writers::state_label(graph, state));
        match figure.oversize() {
            Some(excess) => {
                Err(invalid(format!("this is too large to draw: it has {excess}; `export` can write it for Graphviz")))
            }
            None => Ok(figure.svg(budget)?),
        }
    }

    /// The automaton for the rest of Nerode. A letter is named by its digits, as in `0_1_-1`. For a word, the states
    /// with an output accept.
    ///
    /// # Errors
    /// If the memory runs out.
    pub fn to_dfa(&self) -> Result<Dfa> {
        self.with_letters_joined_by("_")
    }

    /// Like [`to_dfa`](Self::to_dfa), with the outputs.
    ///
    /// # Errors
    /// If the memory runs out.
    pub fn to_moore(&self) -> Result<Moore<i64>> {
        Ok(Moore::from_dfa(self.to_dfa()?, |state| self.machine.graph.output(state).unwrap_or_default()))
    }

    fn with_letters_joined_by(&self, separator: &str) -> Result<Dfa> {
        let (tracks, dfa) = (&self.machine.tracks, self.machine.dfa());
        let names: Vec<_> = (0..tracks.letter_count()).map(|letter| tracks.spell(letter, separator)).collect();
        let alphabet = Alphabet::new(&names);
        let letters: Vec<LetterId> = names.iter().filter_map(|name| alphabet.find(name)).collect();
        let moves = dfa.transitions().map(|own| Transition::new(own.source, letters[own.letter.index()], own.target));
        Ok(Dfa::new(alphabet, StateId::new(0), dfa.accepting_states().clone(), moves)?)
    }
}

fn has_plain_digits(track: &Track) -> bool {
    track.digits().iter().all(|digit| (0..10).contains(digit))
}

/// Its size and its tracks, as in `14 states over i, j, n in msd_2`.
impl fmt::Display for Automaton {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let states = self.state_count();
        write!(f, "{states} state{} over ", if states == 1 { "" } else { "s" })?;
        write_tracks(f, &self.variables, &self.machine.tracks)
    }
}

/// As in `i, j in msd_2`, or the tracks alone if they have no variables.
pub(super) fn write_tracks(f: &mut fmt::Formatter<'_>, variables: &[String], tracks: &Tracks) -> fmt::Result {
    match &tracks[..] {
        [] => f.write_str("no track"),
        _ if variables.is_empty() => write!(f, "{tracks}"),
        [first, rest @ ..] if rest.iter().all(|track| track == first) => {
            write!(f, "{} in {first}", variables.join(", "))
        }
        tracks => {
            let each = variables.iter().zip(tracks).map(|(variable, track)| format!("{variable} in {track}"));
            f.write_str(&Vec::from_iter(each).join(", "))
        }
    }
}

impl fmt::Debug for Automaton {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Automaton({self})")
    }
}
