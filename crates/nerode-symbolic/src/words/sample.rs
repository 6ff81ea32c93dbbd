//! Drawing words uniformly: each branch is taken in proportion to the exact number of words that go through it.

use std::fmt;

use nerode_core::support::{Meter, Rng};
use nerode_core::{Budget, Error, Phase, WordCount};

use super::count::Counts;
use crate::diagram::Link;
use crate::{Assignment, SymbolicDfa, Variable};

/// Accepted words, drawn independently and each as likely. It has no end unless there is no word to draw or the budget
/// runs out.
pub struct SymbolicSample {
    dfa: SymbolicDfa,
    width: u32,
    length: Option<usize>,
    /// One for all positions, or with a length one for each number of letters that follow.
    tables: Vec<Counts>,
    rng: Rng,
    meter: Meter,
    is_finished: bool,
}

impl SymbolicDfa {
    /// Draws from the words that [`count_words`](Self::count_words) counts. A seed gives the same words everywhere. The
    /// budget covers the whole iteration.
    ///
    /// Also fails if there is no length and the words are infinitely many.
    pub fn random_words(
        &self,
        length: Option<usize>,
        width: u32,
        seed: u64,
        budget: &Budget,
    ) -> Result<SymbolicSample, Error> {
        self.check_width(width)?;
        let mut meter = Meter::new(budget, Phase::Combine);
        meter.charge(self.memory_usage())?;
        let needs_length = || Error::invalid_argument("length", "an infinite language needs one for sampling");
        let tables = match length {
            Some(length) => self.count_layers(length, width, true, &mut meter)?,
            None => vec![self.count_all(width, &mut meter)?.ok_or_else(needs_length)?],
        };
        let is_finished = tables.last().is_none_or(|counts| !counts.contains_key(&Self::START.into()));
        Ok(SymbolicSample { dfa: self.clone(), width, length, tables, rng: Rng::new(seed), meter, is_finished })
    }
}

impl SymbolicSample {
    fn draw(&mut self) -> Result<Vec<Assignment>, Error> {
        let Self { dfa, tables, rng, meter, .. } = self;
        // The sums are dropped, so they must not stay charged.
        let (held, mut word, mut link) = (meter.bytes(), Vec::new(), Link::from(SymbolicDfa::START));
        loop {
            let counts = match self.length {
                Some(length) if word.len() == length => return Ok(word),
                Some(length) => &tables[length - 1 - word.len()],
                None if dfa.is_accepting(link.state()) && tables[0][&link].random_below(rng).is_zero() => {
                    return Ok(word);
                }
                None => &tables[0],
            };
            let mut ones = Vec::new();
            link = dfa.root(link.state());
            for number in (0..self.width).rev() {
                meter.tick(8)?;
                let [low, high] = dfa.branches_at(link, number);
                let is_set = if low == high {
                    rng.exactly_below(2) == 1
                } else {
                    let mut ways = WordCount::default();
                    dfa.add_ways(&mut ways, (high, number), counts, meter)?;
                    meter.set_bytes(held)?;
                    ways.exceeds(&counts[&link].random_below(rng))
                };
                ones.extend(is_set.then(|| Variable::new(number)));
                link = if is_set { high } else { low };
            }
            word.push(ones.into_iter().collect());
        }
    }
}

impl Iterator for SymbolicSample {
    type Item = Result<Vec<Assignment>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        (!self.is_finished).then(|| self.draw().inspect_err(|_| self.is_finished = true))
    }
}

impl fmt::Debug for SymbolicSample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SymbolicSample").finish_non_exhaustive()
    }
}
