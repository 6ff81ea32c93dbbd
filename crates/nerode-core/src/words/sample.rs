//! Drawing words uniformly: each move is taken in proportion to the exact number of words that go through it.
//!
//! Only the first digits of each number are kept, as all of them would take quadratic room on a long path. Where they
//! leave a choice open, the words are counted again with more digits.

use std::fmt;

use super::number::{Rounded, Spare, WordCount};
use crate::support::{Meter, Rng, Rows};
use crate::{Budget, Dfa, Edge, Error, LetterId, Phase, StateId};

/// With so many, about one choice in 10^36 is open.
const KEPT_DIGITS: usize = 3;

/// Accepted words, drawn independently and each as likely. It has no end unless there is no word to draw or the budget
/// runs out.
///
/// A word is given as its letters, each with the number of a member of its class, which is below the letter's weight.
pub struct RandomWords {
    dfa: Dfa,
    weights: Vec<u64>,
    /// For words of one length, the states that each number of letters leads to, sorted. There is then a count for each
    /// entry here, and otherwise for each state.
    layers: Option<Rows<StateId>>,
    /// In how many ways a word can go on.
    counts: Vec<Rounded>,
    kept_digits: usize,
    rng: Rng,
    meter: Meter,
    is_finished: bool,
}

impl Dfa {
    /// Draws from the accepted words of `length` letters, or else from all. Each letter stands for a class of
    /// `weights[letter]` symbols. A seed gives the same words everywhere. The budget covers the whole iteration.
    ///
    /// # Errors
    /// If there is no length and the words are infinitely many, there is not one weight for each letter, or the budget
    /// runs out.
    pub fn random_words(
        &self,
        length: Option<usize>,
        weights: &[u64],
        seed: u64,
        budget: &Budget,
    ) -> Result<RandomWords, Error> {
        self.check_weights(weights)?;
        let mut meter = Meter::new(budget, Phase::Combine);
        meter.charge(self.memory_usage())?;
        let layers = length.map(|length| self.layers(length, weights, &mut meter)).transpose()?;
        let counts =
            meter.vec(Rounded::default(), layers.as_ref().map_or(self.state_count(), |all| all.items().len()))?;
        let (dfa, weights, rng, kept_digits) = (self.clone(), weights.to_vec(), Rng::new(seed), KEPT_DIGITS);
        let mut words = RandomWords { dfa, weights, layers, counts, kept_digits, rng, meter, is_finished: false };
        words.count_ways()?;
        words.is_finished = words.counts[words.place(0, self.start()).unwrap_or_default()].is_zero();
        Ok(words)
    }

    /// The last layer is empty if no word gets that far.
    fn layers(&self, length: usize, weights: &[u64], meter: &mut Meter) -> Result<Rows<StateId>, Error> {
        let (live, mut layers, mut layer) = (self.weighted_live_states(weights), Rows::default(), vec![self.start()]);
        loop {
            layers.push_charged(&layer, meter)?;
            if layers.len() > length || layer.is_empty() {
                return Ok(layers);
            }
            let edges = layer.iter().flat_map(|&state| self.counted_edges(state, &live, weights));
            layer = edges.map(|edge| edge.target).collect();
            meter.tick(8 * layer.len())?;
            layer.sort_unstable();
            layer.dedup();
        }
    }
}

impl RandomWords {
    /// Where the count stands for a state after `position` letters.
    fn place(&self, position: usize, state: StateId) -> Option<usize> {
        let Some(layers) = &self.layers else { return Some(state.index()) };
        let offset = (position < layers.len()).then(|| layers[position].binary_search(&state).ok())??;
        Some(layers.range(position).start + offset)
    }

    fn count_ways(&mut self) -> Result<(), Error> {
        let Self { dfa, weights, counts, kept_digits, meter, .. } = self;
        let mut keep = |place: usize, count: &WordCount, meter: &mut Meter| {
            count.rounded(*kept_digits, meter).map(|rounded| counts[place] = rounded)
        };
        let Some(layers) = &self.layers else {
            let total =
                dfa.count_from_each_state(weights, meter, |state, count, meter| keep(state.index(), count, meter))?;
            let needs_length = || Error::invalid_argument("length", "an infinite language needs one for sampling");
            return total.map(drop).ok_or_else(needs_length);
        };
        let (mut scratch, mut spare) = (meter.helper(), Spare::default());
        // The exact counts of this layer, and the states and counts of the next.
        let (mut own, mut later_states, mut later) = (Vec::new(), &[][..], Vec::new());
        for position in (0..layers.len()).rev() {
            scratch.reserve(&mut own, layers[position].len())?;
            for (place, &state) in layers.range(position).zip(&layers[position]) {
                let mut count =
                    spare.zero_or_one(position + 1 == layers.len() && dfa.is_accepting(state), &mut scratch)?;
                for edge in dfa.edges(state) {
                    if let Ok(offset) = later_states.binary_search(&edge.target) {
                        count.add(&later[offset], weights[edge.letter.index()].into(), &mut scratch)?;
                    }
                }
                keep(place, &count, meter)?;
                own.push(count);
            }
            later.drain(..).for_each(|mut count| spare.give(&mut count));
            std::mem::swap(&mut own, &mut later);
            later_states = &layers[position];
        }
        Ok(())
    }

    /// Draws a ticket, and adds up the ways to go on from a state until they exceed it.
    fn choose(&mut self, position: usize, state: StateId) -> Result<Choice, Error> {
        let place = self.place(position, state).expect("only moves with a count are taken");
        let Some(ticket) = self.counts[place].random_below(&mut self.rng) else { return Ok(Choice::Open) };
        let may_end = self.layers.as_ref().is_none_or(|layers| position + 1 == layers.len());
        let mut bounds = [(); 2].map(|()| WordCount::zero_or_one(may_end && self.dfa.is_accepting(state)));
        let mut choice = Choice::End;
        for edge in self.dfa.edges(state) {
            if bounds[1].exceeds(&ticket) {
                break;
            } else if let Some(place) = self.place(position + 1, edge.target) {
                self.counts[place].add_bounds(self.weights[edge.letter.index()], &mut bounds, &mut self.meter)?;
                choice = Choice::Move(edge);
            }
        }
        self.meter.tick(16 + self.counts[place].digit_count())?;
        Ok(if bounds[0].exceeds(&ticket) { choice } else { Choice::Open })
    }

    fn draw(&mut self) -> Result<Vec<(LetterId, u64)>, Error> {
        let (mut word, mut state) = (Vec::new(), self.dfa.start());
        loop {
            let (held, rng) = (self.meter.bytes(), self.rng.clone());
            let choice = self.choose(word.len(), state)?;
            // The sums are dropped, so they must not stay charged.
            self.meter.set_bytes(held)?;
            match choice {
                Choice::End => return Ok(word),
                Choice::Move(edge) => {
                    word.push((edge.letter, self.rng.exactly_below(self.weights[edge.letter.index()])));
                    state = edge.target;
                }
                Choice::Open => {
                    (self.rng, self.kept_digits) = (rng, 2 * self.kept_digits);
                    self.count_ways()?;
                }
            }
        }
    }
}

enum Choice {
    End,
    Move(Edge),
    /// It depends on digits that were not kept.
    Open,
}

impl Iterator for RandomWords {
    type Item = Result<Vec<(LetterId, u64)>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        (!self.is_finished).then(|| self.draw().inspect_err(|_| self.is_finished = true))
    }
}

impl fmt::Debug for RandomWords {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RandomWords").finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Nfa;

    /// The words of 1 to 150 letters, of which at most one is a `b`.
    fn ladder() -> Dfa {
        let mut builder = Nfa::builder();
        for n in (0..300).step_by(2) {
            builder.transition(n, "a", n + 2).transition(n, "b", n + 3).transition(n + 1, "a", n + 3);
            builder.accepting(n + 2).accepting(n + 3);
        }
        Dfa::try_from(&builder.initial(0).build().unwrap()).unwrap()
    }

    #[test]
    fn the_digits_that_are_kept_do_not_show_in_the_words() {
        let (dfa, mut recounts) = (ladder(), 0);
        for (seed, length) in (0..10).zip([None, Some(140)].into_iter().cycle()) {
            let [few, all] = [1, usize::MAX].map(|kept_digits| {
                let mut words = dfa.random_words(length, &[7, u64::MAX], seed, &Budget::new()).unwrap();
                words.kept_digits = kept_digits;
                words.count_ways().unwrap();
                let drawn: Vec<_> = words.by_ref().take(3).map(Result::unwrap).collect();
                recounts += usize::from(words.kept_digits > kept_digits);
                drawn
            });
            assert_eq!(few, all);
        }
        assert!(recounts > 0);
    }

    #[test]
    fn a_long_path_needs_linear_room() {
        // The counts of all states together take 8 MB.
        let (length, weights, budget) = (1400, [u64::MAX], Budget::new().max_memory(1 << 20));
        let mut path = Nfa::builder();
        (0..length).for_each(|n| _ = path.transition(n, "a", n + 1));
        let dfa = Dfa::try_from(&path.initial(0).accepting(length).build().unwrap()).unwrap();
        let all = dfa.count_all_words(&weights, &budget).unwrap();
        assert_eq!(all, Some(dfa.count_weighted_words(length as usize, &weights, &budget).unwrap()));
        for wanted in [None, Some(length as usize)] {
            let word = dfa.random_words(wanted, &weights, 1, &budget).unwrap().next().unwrap().unwrap();
            assert_eq!(word.len(), length as usize);
        }
    }
}
