//! The walk over two diagrams in step, which is behind every binary operation.

use crate::Error;
use crate::support::{Meter, memory};

use super::{Diagrams, Link, Node, Variable};

const LEAST_ENTRIES: usize = 32;
/// The work that a step of a walk counts for.
const STEP: usize = 8;

/// What a walk makes of the pairs that it meets.
#[doc(hidden)]
pub trait Rule {
    /// Where the two sides have their nodes.
    fn operands(&self) -> [&Diagrams; 2];
    /// The result, if no walk is needed. It may also put an equivalent pair in this one's place.
    fn settle(&mut self, pair: &mut [Link; 2], meter: &mut Meter) -> Result<Option<Link>, Error>;
    /// The result for two leaves.
    fn leaves(&mut self, pair: [Link; 2], meter: &mut Meter) -> Result<Link, Error>;
    /// The result from those of the two branches.
    fn join(&mut self, node: Node, meter: &mut Meter) -> Result<Link, Error>;
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    pair: [Link; 2],
    result: Link,
}

/// No walk gets as far as two missing moves.
const FREE: Entry = Entry { pair: [Link::NONE; 2], result: Link::NONE };

#[derive(Clone, Copy, Debug)]
struct Frame {
    pair: [Link; 2],
    variable: Variable,
    high: [Link; 2],
    low: Option<Link>,
}

/// The results of one binary operation on diagrams, by pair of operands.
#[derive(Clone, Debug, Default)]
pub struct Memo {
    entries: Vec<Entry>,
    len: usize,
    stack: Vec<Frame>,
}

impl Memo {
    /// A memo without results.
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of results, which is also a measure of the work done.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether it has no result.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Forgets all results, and returns their memory to the meter that was charged for them.
    pub fn clear(&mut self, meter: &mut Meter) {
        // The next use is likely of the same size, but one large use must not slow all later ones.
        if self.entries.len() > (8 * self.len).max(LEAST_ENTRIES) {
            meter.free(std::mem::take(&mut self.entries));
        } else {
            self.entries.fill(FREE);
        }
        self.len = 0;
    }

    #[inline]
    fn home(&self, pair: [Link; 2]) -> usize {
        let key = (u64::from(pair[0].0) << 32 | u64::from(pair[1].0)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let hash = (key ^ key >> 32).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        ((u128::from(hash) * self.entries.len() as u128) >> 64) as usize
    }

    /// The entry of a pair, or the free one that it would get.
    #[inline]
    fn position(&self, pair: [Link; 2]) -> usize {
        let mut at = self.home(pair);
        while self.entries[at].pair != pair && self.entries[at].pair != FREE.pair {
            at = if at + 1 == self.entries.len() { 0 } else { at + 1 };
        }
        at
    }

    #[inline]
    fn insert(&mut self, pair: [Link; 2], result: Link, meter: &mut Meter) -> Result<(), Error> {
        let at = self.position(pair);
        (self.entries[at], self.len) = (Entry { pair, result }, self.len + 1);
        if 8 * self.len > 5 * self.entries.len() { self.grow(meter) } else { Ok(()) }
    }

    #[cold]
    fn grow(&mut self, meter: &mut Meter) -> Result<(), Error> {
        let factor = if self.entries.len() < 1 << 14 { 4 } else { 2 };
        let larger = meter.vec(FREE, (factor * self.entries.len()).max(LEAST_ENTRIES))?;
        let old = std::mem::replace(&mut self.entries, larger);
        for entry in old.iter().filter(|entry| entry.pair != FREE.pair) {
            let at = self.position(entry.pair);
            self.entries[at] = *entry;
        }
        meter.free(old);
        Ok(())
    }

    /// The result of `rule` for a pair. Low branches come first, so leaves are met in the order of their least letters.
    #[inline]
    #[doc(hidden)]
    pub fn walk(&mut self, rule: &mut impl Rule, mut pair: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        if self.entries.is_empty() {
            self.grow(meter)?;
        }
        self.stack.clear();
        loop {
            let mut result = self.descend(rule, pair, meter)?;
            pair = loop {
                let Some(frame) = self.stack.last_mut() else { return Ok(result) };
                let Some(low) = frame.low else {
                    frame.low = Some(result);
                    break frame.high;
                };
                let done = frame.pair;
                result = rule.join(Node { variable: frame.variable, low, high: result }, meter)?;
                self.stack.pop();
                self.insert(done, result, meter)?;
            };
        }
    }

    /// Follows low branches to a pair whose result is known.
    #[inline]
    fn descend(&mut self, rule: &mut impl Rule, mut pair: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        loop {
            if let Some(result) = rule.settle(&mut pair, meter)? {
                return Ok(result);
            }
            meter.tick(STEP)?;
            let [left, right] = rule.operands();
            let (left, right) = (left.top(pair[0]), right.top(pair[1]));
            let entry = self.entries[self.position(pair)];
            if entry.pair == pair {
                return Ok(entry.result);
            } else if pair[0].is_leaf() && pair[1].is_leaf() {
                let result = rule.leaves(pair, meter)?;
                self.insert(pair, result, meter)?;
                return Ok(result);
            }
            let variable = left.variable.max(right.variable);
            let left_splits = left.variable == variable;
            // The choices of two sides are independent.
            let right_splits = right.variable == variable && !(left_splits && variable == Variable::CHOICE);
            let left = if left_splits { left.branches() } else { [pair[0]; 2] };
            let right = if right_splits { right.branches() } else { [pair[1]; 2] };
            let high = [left[1], right[1]];
            memory::prefetch(&self.entries, self.home(high));
            self.stack.push(Frame { pair, variable, high, low: None });
            pair = [left[0], right[0]];
        }
    }
}
