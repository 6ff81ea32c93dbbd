//! Products of two DFAs, and the searches in them.

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase, StateId};

use super::{Output, SymbolicDfa};
use crate::diagram::Link;
use crate::product::{Decision, Product};
use crate::{Assignment, search};

type Rule<'a> = &'a dyn Fn(Output, Output) -> Output;

impl SymbolicDfa {
    /// The minimal automaton that gives each word what `rule` makes of its outputs here and in `other`.
    pub fn product(
        &self,
        other: &Self,
        rule: impl Fn(Output, Output) -> Output,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let meter = &mut Meter::new(budget, Phase::Combine);
        let product = self.unminimized_product(other, &rule, usize::MAX, meter)?.expect("there is no bound");
        meter.pause();
        product.minimize(meter.budget())
    }

    /// Like [`product`](Self::product), but gives up once it has found more than `most_pairs` pairs of states.
    pub fn product_within(
        &self,
        other: &Self,
        rule: impl Fn(Output, Output) -> Output,
        most_pairs: usize,
        budget: &Budget,
    ) -> Result<Option<Self>, Error> {
        let meter = &mut Meter::new(budget, Phase::Combine);
        let product = self.unminimized_product(other, &rule, most_pairs, meter)?;
        meter.pause();
        product.map(|product| product.minimize(meter.budget())).transpose()
    }

    /// The minimal DFA of the words that both accept.
    pub fn intersection(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        self.product(other, |left, right| (left.accepts() && right.accepts()).into(), budget)
    }

    /// The minimal DFA of the words that either accepts.
    pub fn union(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        self.product(other, |left, right| (left.accepts() || right.accepts()).into(), budget)
    }

    /// The minimal DFA of the words that only this one accepts.
    pub fn difference(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        self.product(other, |left, right| (left.accepts() && !right.accepts()).into(), budget)
    }

    /// The least of the shortest words whose outputs here and in `other` are `wanted`. The search stops at it.
    pub fn find_in_product(
        &self,
        other: &Self,
        wanted: impl Fn(Output, Output) -> bool,
        budget: &Budget,
    ) -> Result<Option<Vec<Assignment>>, Error> {
        self.search_product(other, &|left, right| wanted(left, right).into(), &mut Meter::new(budget, Phase::Compare))
    }

    /// The least of the shortest words that only this one accepts. There is none if its language is included in the other's.
    pub fn word_outside(&self, other: &Self, budget: &Budget) -> Result<Option<Vec<Assignment>>, Error> {
        self.find_in_product(other, |left, right| left.accepts() && !right.accepts(), budget)
    }

    /// The least of the shortest words with different outputs. There is none if the two are equivalent.
    pub fn distinguishing_word(&self, other: &Self, budget: &Budget) -> Result<Option<Vec<Assignment>>, Error> {
        self.find_in_product(other, |left, right| left != right, budget)
    }

    fn unminimized_product(
        &self,
        other: &Self,
        rule: Rule,
        most_pairs: usize,
        meter: &mut Meter,
    ) -> Result<Option<Self>, Error> {
        let mut product = self.start_product(other, rule, meter)?;
        while product.advance(meter)? {
            if product.pairs().len() > most_pairs {
                return Ok(None);
            }
        }
        let (moves, pairs) = product.finish(meter)?;
        Ok(Some(Self { moves, outputs: pairs.iter().map(|&pair| self.output_of(other, pair, rule)).collect() }))
    }

    fn search_product(&self, other: &Self, rule: Rule, meter: &mut Meter) -> Result<Option<Vec<Assignment>>, Error> {
        let (mut product, mut next) = (self.start_product(other, rule, meter)?, 0);
        loop {
            match product.pairs().get(next).copied() {
                Some(pair) if self.output_of(other, pair, rule).accepts() => break,
                Some(_) => next += 1,
                None if product.advance(meter)? => {}
                None => return Ok(None),
            }
        }
        let (moves, _) = product.finish(meter)?;
        search::shortest_word(&moves, &[Self::START], |state: StateId| state.index() == next, meter)
    }

    pub(super) fn output_of(&self, other: &Self, [left, right]: [Link; 2], rule: Rule) -> Output {
        rule(self.outputs[left.index()], other.outputs[right.index()])
    }

    pub(super) fn start_product<'a>(
        &'a self,
        other: &'a Self,
        rule: Rule,
        meter: &mut Meter,
    ) -> Result<Product<'a>, Error> {
        let start = Link::from(Self::START);
        let (mut decisions, mut stand_ins) = ([Vec::new(), Vec::new()], Vec::<(Output, [Link; 2])>::new());
        for (side, [own, opposite]) in [[self, other], [other, self]].into_iter().enumerate() {
            let opposite = distinct(opposite.outputs.iter().copied(), |&output| output);
            let sinks = own.states().filter(|&state| own.is_sink(state));
            for sink in distinct(sinks, |sink| own.outputs[sink.index()]) {
                let output = own.outputs[sink.index()];
                let result = |other| if side == 0 { rule(output, other) } else { rule(other, output) };
                let decided = result(opposite[0]);
                if opposite.iter().all(|&other| result(other) == decided) {
                    // The stand-in has this sink, so its moves are decided in turn, and lead back to it.
                    stand_ins.push((decided, if side == 0 { [sink.into(), start] } else { [start, sink.into()] }));
                    let stand_in = stand_ins.iter().find(|found| found.0 == decided).map(|found| found.1);
                    decisions[side].push(Decision { sink: sink.into(), stand_in });
                }
            }
        }
        let mut product = Product::new([&self.moves, &other.moves], decisions).of_dfas();
        product.start([start; 2], meter)?;
        Ok(product)
    }
}

/// The first item with each output.
fn distinct<T>(items: impl Iterator<Item = T>, output: impl Fn(&T) -> Output) -> Vec<T> {
    let mut is_seen = [false; 256];
    items.filter(|item| !std::mem::replace(&mut is_seen[usize::from(output(item).0)], true)).collect()
}
