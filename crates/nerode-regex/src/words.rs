//! A list of words, straight to its minimal automaton.
//!
//! After Daciuk, Mihov, Watson and Watson: once the words are sorted, a state that the latest word does not pass gets no
//! further move, so it can be merged with an equal one at once.

use nerode_collections::Interner;
use nerode_core::classes::{RangeSet, Unit};
use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, Edge, LetterId, Nfa, Phase, StateId, StateSet};
use nerode_letters::FormatError;
use nerode_letters::error::Result;
use rustc_hash::FxHashMap;

use crate::compile::{compile_choices, new_tree};
use crate::{Compiled, Options};

/// The first of a state's moves, if it accepts.
const ACCEPTS: Edge = Edge { letter: LetterId::new(u32::MAX), target: StateId::new(0) };

/// The automaton of exactly these words, in any order and with any repeats. No character in them is special, so the
/// syntax of the options does not matter. Unless it is for a search, the automaton is deterministic and minimal.
///
/// # Errors
/// If the budget runs out, or the words of a search have more than four million letters.
pub fn compile_words(words: &[impl AsRef<str>], options: &Options) -> Result<Compiled, FormatError> {
    if options.search {
        let (mut tree, mut size) = (new_tree(options), 0);
        let choices = words.iter().map(|word| tree.text(word.as_ref()).and_then(|word| tree.tally(word, &mut size)));
        let choices = choices.collect::<Result<_>>()?;
        return compile_choices(tree, choices, options);
    }
    let mut meter = Meter::new(&options.budget, Phase::Read);
    let mut sorted = Vec::new();
    meter.reserve(&mut sorted, words.len())?;
    sorted.extend(words.iter().map(AsRef::as_ref));
    sorted.sort_unstable();
    sorted.dedup();
    let nfa = match options.unit() {
        Unit::Bytes => build(&sorted, Unit::Bytes, |word| word.bytes().map(u32::from), &mut meter),
        unit => build(&sorted, unit, |word| word.chars().map(u32::from), &mut meter),
    };
    Ok(Compiled { nfa: nfa?, warnings: Vec::new() })
}

fn build<'w, I: Iterator<Item = u32>>(
    sorted: &[&'w str],
    unit: Unit,
    values: impl Fn(&'w str) -> I,
    meter: &mut Meter,
) -> Result<Nfa> {
    let mut letter_of = FxHashMap::default();
    for word in sorted {
        meter.tick(word.len())?;
        values(word).for_each(|value| _ = letter_of.entry(value).or_default());
    }
    let (alphabet, members) =
        Alphabet::from_range_sets(unit, &Vec::from_iter(letter_of.keys().copied().map(RangeSet::single)), meter)?;
    letter_of.values_mut().zip(members.iter()).for_each(|(letter, class)| *letter = class[0]);

    let mut builder = Builder { done: Interner::new(Rows::default(), meter), moves: Vec::new(), path: Vec::new() };
    let mut letters = Vec::new();
    for word in sorted {
        meter.tick(16 * word.len() + 1)?;
        letters.clear();
        meter.reserve(&mut letters, word.len())?;
        letters.extend(values(word).map(|value| letter_of[&value]));
        builder.add(&letters, meter)?;
    }
    builder.finish(alphabet, meter)
}

struct Builder {
    /// The moves of the states that can no longer change.
    done: Interner<Rows<Edge>>,
    /// The finished moves of the states that the latest word passes, one state after another.
    moves: Vec<Edge>,
    /// The letters of the latest word, each with the start in `moves` of the state that it leads to.
    path: Vec<(LetterId, usize)>,
}

impl Builder {
    fn add(&mut self, word: &[LetterId], meter: &mut Meter) -> Result<()> {
        let shared = self.path.iter().zip(word).take_while(|((old, _), new)| old == *new).count();
        self.retreat_to(shared)?;
        meter.reserve(&mut self.path, word.len() - shared)?;
        self.path.extend(word[shared..].iter().map(|&letter| (letter, self.moves.len())));
        self.moves.push(ACCEPTS);
        Ok(())
    }

    fn retreat_to(&mut self, length: usize) -> Result<()> {
        for (letter, start) in self.path.drain(length..).rev() {
            let state = self.done.number(&self.moves[start..])?;
            self.moves.truncate(start);
            self.moves.push(Edge::new(letter, state));
        }
        Ok(())
    }

    fn finish(mut self, alphabet: Alphabet, meter: &mut Meter) -> Result<Nfa> {
        self.retreat_to(0)?;
        // No other state accepts words as long as the start's, so it is new. It is the last, and becomes the first.
        let last = self.done.number(&self.moves)?;
        let done = self.done.sets();
        meter.charge(done.memory_usage())?;
        let (mut edges, mut accepting) = (Rows::with_capacity(done.len(), done.items().len()), StateSet::default());
        for state in (0..done.len()).rev() {
            meter.tick(done[state].len())?;
            let moves = done[state].strip_prefix(&[ACCEPTS]);
            accepting.push(moves.is_some());
            edges.push(
                moves.unwrap_or(&done[state]).iter().map(|edge| Edge::new(edge.letter, last - edge.target.get())),
            );
        }
        Ok(Nfa::from_rows(alphabet, vec![StateId::new(0)], accepting, edges))
    }
}
