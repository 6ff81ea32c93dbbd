//! Counting words exactly.

use std::fmt::{self, Write};

use crate::support::{Meter, Rng, states_reaching};
use crate::{Budget, Dfa, Edge, Error, Phase, StateId, StateSet};

/// A decimal base makes printing linear, and leaves room in 128 bits for a digit times any weight.
///
/// `num-bigint` is not used, since what a seed draws from over 10^18 words depends on this base and must stay. On a count
/// of 120,923 digits it printed in 9.6 ms against 0.3 ms here, but counted in 55 ms against 390 ms.
const BASE: u128 = 10u128.pow(18);

/// A number of words, of any size. `Display` writes it in decimal.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct WordCount {
    /// Lowest first, without zeros at the end.
    digits: Vec<u64>,
}

impl WordCount {
    /// The number, if it fits.
    pub fn to_u128(&self) -> Option<u128> {
        self.digits.iter().rev().try_fold(0u128, |high, &digit| high.checked_mul(BASE)?.checked_add(digit.into()))
    }

    #[doc(hidden)]
    pub fn zero_or_one(is_one: bool) -> Self {
        Self { digits: Vec::from_iter(is_one.then_some(1)) }
    }

    #[doc(hidden)]
    pub fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    #[doc(hidden)]
    pub fn exceeds(&self, other: &Self) -> bool {
        let by_digits = || self.digits.iter().rev().cmp(other.digits.iter().rev());
        self.digits.len().cmp(&other.digits.len()).then_with(by_digits).is_gt()
    }

    /// Any smaller number, each as likely. This one is not zero.
    #[doc(hidden)]
    pub fn random_below(&self, rng: &mut Rng) -> Self {
        let (&highest, lower) = self.digits.split_last().expect("a number above zero");
        loop {
            let mut digits: Vec<_> = lower.iter().map(|_| rng.exactly_below(BASE as u64)).collect();
            digits.push(rng.exactly_below(highest + 1));
            while digits.pop_if(|digit| *digit == 0).is_some() {}
            let drawn = Self { digits };
            if self.exceeds(&drawn) {
                return drawn;
            }
        }
    }

    /// Adds `factor` times `other`. The factor is not zero.
    #[doc(hidden)]
    pub fn add(&mut self, other: &Self, factor: u128, meter: &mut Meter) -> Result<(), Error> {
        meter.tick(1 + 4 * other.digits.len())?;
        let (mut position, mut carry) = (0, 0);
        while position < other.digits.len() || carry > 0 {
            if position == self.digits.len() {
                meter.reserve(&mut self.digits, 1)?;
                self.digits.push(0);
            }
            let digit = other.digits.get(position).copied().unwrap_or(0);
            let sum = u128::from(self.digits[position]) + u128::from(digit) * factor + carry;
            (self.digits[position], carry) = ((sum % BASE) as u64, sum / BASE);
            position += 1;
        }
        Ok(())
    }

    /// Adds `other` times two to the power of `shift`.
    #[doc(hidden)]
    pub fn add_shifted(&mut self, other: &Self, shift: u32, meter: &mut Meter) -> Result<(), Error> {
        let (held, mut scaled) = (meter.bytes(), std::borrow::Cow::Borrowed(other));
        for _ in 0..shift / 64 {
            let mut larger = Self::default();
            larger.add(&scaled, 1 << 64, meter)?;
            meter.set_bytes(held)?;
            scaled = std::borrow::Cow::Owned(larger);
        }
        self.add(&scaled, 1 << (shift % 64), meter)
    }
}

impl fmt::Display for WordCount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut digits = self.digits.iter().rev();
        let mut text = digits.next().unwrap_or(&0).to_string();
        digits.try_for_each(|digit| write!(text, "{digit:018}"))?;
        f.pad_integral(true, "", &text)
    }
}

impl Dfa {
    /// The number of accepted words with exactly `length` letters. Takes `length` passes over the moves.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn count_words(&self, length: usize, budget: &Budget) -> Result<WordCount, Error> {
        self.count_weighted_words(length, &vec![1; self.alphabet().len()], budget)
    }

    /// Like [`count_words`](Self::count_words) where each letter stands for a class of `weights[letter]` symbols.
    ///
    /// # Errors
    /// If the budget runs out, or there is not one weight for each letter.
    pub fn count_weighted_words(&self, length: usize, weights: &[u64], budget: &Budget) -> Result<WordCount, Error> {
        self.check_weights(weights)?;
        let mut meter = Meter::new(budget, Phase::Combine);
        meter.note_states(self.state_count());
        let live = self.live_states();
        // How many words of the length so far lead to each state, and the states where that is not zero.
        let mut counts = meter.vec(WordCount::default(), self.state_count())?;
        let mut next = meter.vec(WordCount::default(), self.state_count())?;
        let mut reached = vec![self.start()];
        counts[self.start().index()].digits.push(1);
        for _ in 0..length {
            for state in std::mem::take(&mut reached) {
                for edge in self.counted_edges(state, &live, weights) {
                    let count = &mut next[edge.target.index()];
                    reached.extend(count.digits.is_empty().then_some(edge.target));
                    count.add(&counts[state.index()], weights[edge.letter.index()].into(), &mut meter)?;
                }
                counts[state.index()].digits.clear();
            }
            std::mem::swap(&mut counts, &mut next);
            if reached.is_empty() {
                break;
            }
        }
        let mut total = WordCount::default();
        self.accepting_states().iter().try_for_each(|state| total.add(&counts[state.index()], 1, &mut meter))?;
        Ok(total)
    }

    /// The number of all accepted words, or `None` if they are infinitely many. Each letter stands for a class of
    /// `weights[letter]` symbols. Takes one pass over the moves.
    ///
    /// # Errors
    /// If the budget runs out, or there is not one weight for each letter.
    pub fn count_all_words(&self, weights: &[u64], budget: &Budget) -> Result<Option<WordCount>, Error> {
        self.check_weights(weights)?;
        let counts = self.words_from_each_state(weights, &mut Meter::new(budget, Phase::Combine))?;
        Ok(counts.map(|mut counts| counts.swap_remove(self.start().index())))
    }

    /// How many words each reachable state accepts, unless the start accepts infinitely many.
    pub(super) fn words_from_each_state(
        &self,
        weights: &[u64],
        meter: &mut Meter,
    ) -> Result<Option<Vec<WordCount>>, Error> {
        meter.note_states(self.state_count());
        let live = self.weighted_live_states(weights);
        let mut counts = meter.vec(WordCount::default(), self.state_count())?;
        let (mut seen, mut done) = (StateSet::new(self.state_count()), StateSet::new(self.state_count()));
        let mut path = vec![(self.start(), self.counted_edges(self.start(), &live, weights))];
        seen.insert(self.start());
        while let Some((state, edges)) = path.last_mut() {
            match edges.find(|edge| !done.contains(edge.target)) {
                Some(edge) if !seen.insert(edge.target) => return Ok(None),
                Some(edge) => {
                    meter.reserve(&mut path, 1)?;
                    path.push((edge.target, self.counted_edges(edge.target, &live, weights)));
                }
                None => {
                    let mut count = WordCount::zero_or_one(self.is_accepting(*state));
                    for edge in self.counted_edges(*state, &live, weights) {
                        count.add(&counts[edge.target.index()], weights[edge.letter.index()].into(), meter)?;
                    }
                    counts[state.index()] = count;
                    done.insert(*state);
                    path.pop();
                }
            }
        }
        Ok(Some(counts))
    }

    /// The states that accept a word of letters with some weight.
    pub(super) fn weighted_live_states(&self, weights: &[u64]) -> StateSet {
        let targets = |state| self.edges(state).filter(|edge| weights[edge.letter.index()] > 0).map(|edge| edge.target);
        states_reaching(self.accepting_states().clone(), targets)
    }

    /// The moves that some word takes.
    pub(super) fn counted_edges(&self, state: StateId, live: &StateSet, weights: &[u64]) -> impl Iterator<Item = Edge> {
        self.edges(state).filter(|edge| live.contains(edge.target) && weights[edge.letter.index()] > 0)
    }

    pub(super) fn check_weights(&self, weights: &[u64]) -> Result<(), Error> {
        if weights.len() != self.alphabet().len() {
            return Err(Error::invalid_argument("weights", "there must be one for each letter"));
        }
        Ok(())
    }
}
