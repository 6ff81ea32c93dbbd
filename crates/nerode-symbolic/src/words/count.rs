//! Counting words exactly. A node counts the values of its variable and of all below it, each with what follows.

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase, WordCount};
use rustc_hash::FxHashMap;

use crate::SymbolicDfa;
use crate::diagram::Link;

/// The ways to go on from nodes and leaves. What is missing has none.
pub(super) type Counts = FxHashMap<Link, WordCount>;

/// An entry of a table that may be half empty.
const BYTES_PER_COUNT: usize = 2 * size_of::<(Link, WordCount)>();

impl SymbolicDfa {
    /// The number of accepted words with `length` letters, or else of all, which is `None` if they are infinitely many.
    /// A letter has a value for each variable with a number below `width`.
    ///
    /// Also fails if another variable is tested.
    pub fn count_words(&self, length: Option<usize>, width: u32, budget: &Budget) -> Result<Option<WordCount>, Error> {
        self.check_width(width)?;
        let meter = &mut Meter::new(budget, Phase::Combine);
        let counts = match length {
            Some(length) => self.count_layers(length, width, false, meter)?.pop(),
            None => self.count_all(width, meter)?,
        };
        Ok(counts.map(|mut counts| counts.remove(&Self::START.into()).unwrap_or_default()))
    }

    /// Adds the ways to go on from a diagram, for all values of the variables with numbers below `width`.
    pub(super) fn add_ways(
        &self,
        sum: &mut WordCount,
        (link, width): (Link, u32),
        counts: &Counts,
        meter: &mut Meter,
    ) -> Result<(), Error> {
        let counted = self.diagrams().node(link).map_or(0, |node| node.variable.get() + 1);
        counts.get(&link).map_or(Ok(()), |count| sum.add_shifted(count, width - counted, meter))
    }

    fn count_node(&self, link: Link, counts: &mut Counts, meter: &mut Meter) -> Result<(), Error> {
        let (node, mut sum) = (self.diagrams().top(link), WordCount::default());
        for branch in node.branches() {
            self.add_ways(&mut sum, (branch, node.variable.get()), counts, meter)?;
        }
        record(link, sum, counts, meter)
    }

    /// The words from each state and node, unless they are infinitely many.
    pub(super) fn count_all(&self, width: u32, meter: &mut Meter) -> Result<Option<Counts>, Error> {
        let Some(order) = self.successors_first(&self.live_states(meter.budget())?, meter)? else { return Ok(None) };
        let mut counts = Counts::default();
        for link in order {
            if link.is_leaf() {
                let mut sum = WordCount::zero_or_one(self.is_accepting(link.state()));
                self.add_ways(&mut sum, (self.root(link.state()), width), &counts, meter)?;
                record(link, sum, &mut counts, meter)?;
            } else {
                self.count_node(link, &mut counts, meter)?;
            }
        }
        Ok(Some(counts))
    }

    /// A table for each letter of a word from the last to the first, whose leaves are the states after it. A last table
    /// has the start, and stands alone unless all are to be `kept`.
    pub(super) fn count_layers(
        &self,
        length: usize,
        width: u32,
        are_kept: bool,
        meter: &mut Meter,
    ) -> Result<Vec<Counts>, Error> {
        let live = self.live_states(meter.budget())?;
        let (mut layers, mut states) = (Vec::new(), vec![Link::from(Self::START)]);
        for _ in 0..length {
            let roots = states.iter().map(|state| self.root(state.state()));
            let nodes = self.diagrams().nodes_below(roots.clone(), meter)?;
            let links = nodes.iter().flat_map(|&link| self.diagrams().top(link).branches()).chain(roots);
            let mut next: Vec<_> = links.filter(|link| link.is_leaf() && live.contains(link.state())).collect();
            if next.is_empty() {
                return Ok(vec![Counts::default()]);
            }
            next.sort_unstable();
            next.dedup();
            next.shrink_to_fit();
            meter.charge(size_of_val(&nodes[..]) + size_of_val(&next[..]) + 32)?;
            meter.reserve(&mut layers, 1)?;
            layers.push((std::mem::replace(&mut states, next), nodes));
        }
        let (mut tables, mut counts) = (Vec::new(), Counts::default());
        for state in states {
            record(state, WordCount::zero_or_one(self.is_accepting(state.state())), &mut counts, meter)?;
        }
        let mut outdated = 0;
        while let Some((states, nodes)) = layers.pop() {
            let (before, mut earlier) = (meter.bytes(), Counts::default());
            nodes.into_iter().try_for_each(|link| self.count_node(link, &mut counts, meter))?;
            for state in states {
                let mut sum = WordCount::default();
                self.add_ways(&mut sum, (self.root(state.state()), width), &counts, meter)?;
                record(state, sum, &mut earlier, meter)?;
            }
            let (done, charged) = (std::mem::replace(&mut counts, earlier), meter.bytes() - before);
            if are_kept { tables.push(done) } else { meter.release(std::mem::replace(&mut outdated, charged)) }
        }
        tables.push(counts);
        Ok(tables)
    }
}

fn record(link: Link, count: WordCount, counts: &mut Counts, meter: &mut Meter) -> Result<(), Error> {
    meter.tick(16)?;
    if !count.is_zero() {
        meter.charge(BYTES_PER_COUNT)?;
        counts.insert(link, count);
    }
    Ok(())
}
