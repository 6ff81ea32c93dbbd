//! Whether two machines give the same outputs, as the equivalence of acceptors whose letters include the outputs.

use std::hash::Hash;

use nerode_core::support::{Meter, Rows, check_state_count};
use nerode_core::{Alphabet, Dfa, Edge, Error, LetterId, Mealy, Moore, Nfa, Phase, StateId, StateSet};
use rustc_hash::FxHashMap;

use crate::config::Config;
use crate::questions::equivalence_with;

/// A shortest word to which two machines give different outputs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Disagreement<O> {
    alphabet: Alphabet,
    word: Vec<LetterId>,
    outputs: [Option<O>; 2],
}

impl<O> Disagreement<O> {
    pub(crate) fn new(alphabet: Alphabet, word: Vec<LetterId>, outputs: [Option<O>; 2]) -> Self {
        Self { alphabet, word, outputs }
    }

    pub(crate) fn map<P>(self, image: impl Fn(O) -> P) -> Disagreement<P> {
        Disagreement::new(self.alphabet, self.word, self.outputs.map(|output| output.map(&image)))
    }

    /// The letters of both machines.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The word, over that [`alphabet`](Self::alphabet).
    pub fn word(&self) -> &[LetterId] {
        &self.word
    }

    /// The output that the first machine gives the word, or its last letter if it is a Mealy machine.
    pub fn left(&self) -> Option<&O> {
        self.outputs[0].as_ref()
    }

    /// The same of the second machine.
    pub fn right(&self) -> Option<&O> {
        self.outputs[1].as_ref()
    }
}

/// A shortest word that has different outputs in two Moore machines, or has one in only one of them.
///
/// # Errors
/// If the letters cannot be matched, or the budget runs out.
pub fn moore_disagreement<O: Clone + Eq + Hash>(
    left: &Moore<O>,
    right: &Moore<O>,
    config: &Config,
) -> Result<Option<Disagreement<O>>, Error> {
    let mut meter = Meter::new(&config.budget, Phase::Prepare);
    let [left, right] = left.aligned_with(right, &mut meter)?;
    let (machines, width, mut markers) = ([&*left, &*right], left.alphabet().len() as u32, Numbers::default());
    // A word is followed by a letter for its output, which leads to one more state.
    let mut mark = |machine: &'_ Moore<O>| {
        let (dfa, end) = (machine.dfa(), check_state_count(machine.state_count() as u128 + 1)? - 1);
        let letters: Vec<_> = machine.outputs().iter().map(|output| width + markers.of(output.clone())).collect();
        let mut rows = charged_rows(dfa, &mut meter)?;
        for (state, &number) in dfa.states().zip(machine.output_numbers()) {
            let marker = number.checked_sub(1).map(|position| Edge::new(letters[position as usize], end));
            rows.push(dfa.edges(state).chain(marker));
        }
        rows.push([]);
        Ok::<_, Error>((dfa.start(), StateSet::from_states(rows.len(), [StateId::new(end)]), rows))
    };
    let parts = [mark(&left)?, mark(&right)?];
    Ok(shortest_difference(parts, width + markers.len(), config, meter)?.map(|mut word| {
        word.pop();
        let outputs = machines.map(|machine| machine.classify_letters(word.iter().copied()).cloned());
        Disagreement { alphabet: left.alphabet().clone(), word, outputs }
    }))
}

/// A shortest word whose last letter gives different outputs in two Mealy machines, or can be read by only one of them.
///
/// # Errors
/// If the letters cannot be matched, or the budget runs out.
pub fn mealy_disagreement<O: Clone + Eq + Hash>(
    left: &Mealy<O>,
    right: &Mealy<O>,
    config: &Config,
) -> Result<Option<Disagreement<O>>, Error> {
    let mut meter = Meter::new(&config.budget, Phase::Prepare);
    let (left, right) = left.aligned_with(right, &mut meter)?;
    let (machines, mut outputs, mut pairs) = ([&*left, &*right], Numbers::default(), Numbers::default());
    // A letter is a pair of an input and an output.
    let mut pair_up = |machine: &'_ Mealy<O>| {
        let numbers: Vec<_> = machine.outputs().iter().map(|output| outputs.of(output.clone())).collect();
        let (dfa, mut rows) = (machine.dfa(), charged_rows(machine.dfa(), &mut meter)?);
        for state in dfa.states() {
            meter.tick(1 + 4 * machine.output_numbers(state).len())?;
            let moves = dfa.edges(state).zip(machine.output_numbers(state));
            rows.push(moves.map(|(e, &own)| Edge::new(pairs.of((e.letter, numbers[own as usize - 1])), e.target)));
        }
        Ok::<_, Error>((dfa.start(), StateSet::full(rows.len()), rows))
    };
    let parts = [pair_up(&left)?, pair_up(&right)?];
    let mut inputs = vec![LetterId::default(); pairs.len() as usize];
    pairs.0.iter().for_each(|(&(input, _), &pair)| inputs[pair as usize] = input);
    Ok(shortest_difference(parts, pairs.len(), config, meter)?.map(|word| {
        let word: Vec<_> = word.iter().map(|pair| inputs[pair.index()]).collect();
        let outputs = machines.map(|machine| machine.run_letters(word.iter().copied())?.pop().cloned());
        Disagreement { alphabet: left.alphabet().clone(), word, outputs }
    }))
}

/// Numbers keys as they arrive.
struct Numbers<K>(FxHashMap<K, u32>);

impl<K> Default for Numbers<K> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}

impl<K: Eq + Hash> Numbers<K> {
    fn len(&self) -> u32 {
        self.0.len() as u32
    }

    fn of(&mut self, key: K) -> u32 {
        let next = self.len();
        *self.0.entry(key).or_insert(next)
    }
}

/// Room for the moves of `dfa`, one more for each state, and one more state.
fn charged_rows(dfa: &Dfa, meter: &mut Meter) -> Result<Rows<Edge>, Error> {
    let (rows, moves) = (dfa.state_count() + 1, dfa.transition_count() + dfa.state_count());
    meter.charge(rows * size_of::<usize>() + moves * size_of::<Edge>())?;
    Ok(Rows::with_capacity(rows, moves))
}

/// A shortest word of only one of two acceptors, each given as its start, accepting states and moves.
fn shortest_difference(
    parts: [(StateId, StateSet, Rows<Edge>); 2],
    letters: u32,
    config: &Config,
    mut meter: Meter,
) -> Result<Option<Vec<LetterId>>, Error> {
    meter.charge(letters as usize * size_of::<[Box<str>; 4]>())?;
    let alphabet = Alphabet::numbered(letters);
    let [left, right] =
        parts.map(|(start, accepting, rows)| Nfa::from_rows(alphabet.clone(), vec![start], accepting, rows));
    meter.pause();
    let verdict = equivalence_with(&left, &right, &config.clone().shortest(true).budget(meter.budget().clone()))?;
    let letter = |name: &String| alphabet.find(name).expect("a letter of the operands");
    Ok(verdict.witness().map(|witness| witness.word().iter().map(letter).collect()))
}
