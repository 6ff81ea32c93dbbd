//! The way to Nerode's engines, under the budget of one command.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Instant;

use nerode_canonize::{CheckError, Config, canonize_verified, canonize_with_report, first_match, reverse_moore};
use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, Budget, Dfa, Edge, LabelledNfa, LetterId, Moore, Nfa, Phase, StateId, StateSet};
use nerode_minimize::{into_minimal, minimize_moore};

use super::{Cache, Fresh, Key};
use crate::error::{ErrorKind, ProveError, Result};
use crate::syntax::script::Verbosity;
use crate::trace::Trace;
use crate::tuples::{Graph, Machine, Tracks};

/// A letter's name and its allocation.
const BYTES_PER_LETTER: usize = 48;

pub(crate) struct Engine<'a> {
    pub(crate) budget: Budget,
    pub(crate) trace: Trace,
    pub(crate) fresh: Fresh,
    verifies: bool,
    cache: &'a mut Cache,
}

/// The states that have each output.
pub(super) type Ends = BTreeMap<i64, Vec<StateId>>;

pub(super) fn ends_by_output(outputs: impl IntoIterator<Item = Option<i64>>) -> Ends {
    let mut ends = Ends::new();
    for (output, state) in outputs.into_iter().zip(0..).filter_map(|(output, state)| Some((output?, state))) {
        ends.entry(output).or_default().push(StateId::new(state));
    }
    ends
}

impl<'a> Engine<'a> {
    pub(crate) fn new(cache: &'a mut Cache, budget: &Budget, trace: Trace, verifies: bool) -> Self {
        Self { budget: trace.watch(budget.start()), trace, fresh: Fresh::default(), verifies, cache }
    }

    pub(crate) fn meter(&self) -> Meter {
        Meter::new(&self.budget, Phase::Combine)
    }

    fn config(&self) -> Config {
        Config::new().budget(self.budget.clone())
    }

    pub(crate) fn remembered(
        &mut self,
        key: Key,
        make: impl FnOnce(&mut Self) -> Result<Arc<Machine>>,
    ) -> Result<Arc<Machine>> {
        if let Some(known) = self.cache.get(&key) {
            return Ok(known);
        }
        let machine = make(self)?;
        self.cache.insert(key, &machine, &self.budget);
        Ok(machine)
    }

    /// The letters from 0 up to `count`.
    pub(crate) fn alphabet(&mut self, count: usize) -> Result<Alphabet> {
        if !self.cache.alphabets.contains_key(&count) {
            self.meter().charge(count * BYTES_PER_LETTER)?;
        }
        Ok(self.cache.alphabets.entry(count).or_insert_with(|| Alphabet::numbered(count as u32)).clone())
    }

    /// A machine from a graph that is trim already.
    pub(crate) fn machine(&self, tracks: Tracks, graph: Graph) -> Result<Arc<Machine>> {
        Machine::new(tracks, graph, self.meter())
    }

    pub(crate) fn minimal(&self, tracks: Tracks, graph: Graph) -> Result<Arc<Machine>> {
        let minimal = match graph {
            Graph::Acceptor(dfa) => Graph::Acceptor(into_minimal(dfa, &self.budget)?),
            Graph::Word(moore) => Graph::Word(minimize_moore(&moore, &self.budget)?),
        };
        self.machine(tracks, minimal)
    }

    /// The machine that reads a tuple as `dfa` reads its class.
    pub(crate) fn on_tuples(&mut self, dfa: &Dfa, classes: &[LetterId], tracks: Tracks) -> Result<Arc<Machine>> {
        let (mut meter, mut rows, mut row) = (self.meter(), Rows::default(), Vec::new());
        for state in dfa.states() {
            meter.tick(classes.len())?;
            row.clear();
            let moves = classes.iter().zip(0..);
            row.extend(moves.filter_map(|(&class, letter)| Some(Edge::new(letter, dfa.next(state, class)?))));
            rows.push_charged(&row, &mut meter)?;
        }
        meter.charge(2 * rows.memory_usage())?;
        let dfa =
            Dfa::from_rows(self.alphabet(tracks.letter_count())?, dfa.start(), dfa.accepting_states().clone(), rows)?;
        self.machine(tracks, Graph::Acceptor(dfa.renumber()))
    }

    /// Every determinization of an acceptor passes through here.
    pub(crate) fn canonize(&self, nfa: &Nfa) -> Result<Dfa> {
        let started = Instant::now();
        let (dfa, report) = match self.verifies {
            false => canonize_with_report(nfa, &self.config())?,
            true => canonize_verified(nfa, &self.config()).map_err(|error| match error {
                CheckError::Stopped(error) => error.into(),
                defect => ProveError::new(ErrorKind::Unverified, defect.to_string()),
            })?,
        };
        let subject =
            || format!("  NFA of {} states and {} letters, by {report}", nfa.state_count(), nfa.alphabet().len());
        self.trace.step(Verbosity::Details, subject, dfa.state_count(), started);
        Ok(dfa)
    }

    pub(crate) fn acceptor(&self, tracks: Tracks, nfa: &Nfa) -> Result<Arc<Machine>> {
        self.machine(tracks, Graph::Acceptor(self.canonize(nfa)?))
    }

    /// The word of an NFA with an output for some states, on which all paths for one string agree.
    pub(crate) fn word(&self, tracks: Tracks, (nfa, outputs): (Nfa, Vec<Option<i64>>)) -> Result<Arc<Machine>> {
        self.word_with_ends(tracks, nfa, ends_by_output(outputs))
    }

    pub(super) fn word_with_ends(&self, tracks: Tracks, nfa: Nfa, ends: Ends) -> Result<Arc<Machine>> {
        let (started, states) = (Instant::now(), nfa.state_count());
        let rules = LabelledNfa::new(nfa, ends)?;
        let word = first_match(&rules, &self.config())?;
        self.check_each_output(&word, rules.labels(), |position| {
            let (nfa, ends) = (rules.nfa(), rules.rules().nth(position).map_or(&[][..], |(_, ends)| ends));
            let accepting = StateSet::from_states(states, ends.iter().copied());
            Ok(Nfa::new(nfa.alphabet().clone(), nfa.initial_states().iter().copied(), accepting, nfa.transitions())?)
        })?;
        self.trace.step(
            Verbosity::Details,
            || format!("  NFA of {states} states with outputs"),
            word.state_count(),
            started,
        );
        self.machine(tracks, Graph::Word(word))
    }

    /// The machine that reads digits in the other order, with msd and lsd swapped.
    pub(crate) fn reverse(&mut self, machine: &Machine) -> Result<Arc<Machine>> {
        self.remembered(Key::Reversal(machine.id), |engine| match &machine.graph {
            Graph::Acceptor(dfa) => engine.acceptor(machine.tracks.reversed(), &dfa.reverse()),
            Graph::Word(word) => {
                let (reversed, outputs) = (reverse_moore(word, &engine.config())?, word.outputs());
                engine.check_each_output(&reversed, outputs, |position| {
                    Ok(word.acceptor(|&output| output == outputs[position]).reverse())
                })?;
                engine.machine(machine.tracks.reversed(), Graph::Word(reversed))
            }
        })
    }

    /// When verifying, confirms that the strings with each output are those of its NFA.
    fn check_each_output(&self, word: &Moore<i64>, outputs: &[i64], nfa: impl Fn(usize) -> Result<Nfa>) -> Result<()> {
        for (position, output) in outputs.iter().enumerate().filter(|_| self.verifies) {
            if self.canonize(&nfa(position)?)? != into_minimal(word.acceptor(|own| own == output), &self.budget)? {
                return Err(ProveError::new(
                    ErrorKind::Unverified,
                    format!("a word is wrong about the output {output}"),
                ));
            }
        }
        Ok(())
    }
}
