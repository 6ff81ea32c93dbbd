//! The earlier rules that share a word with a rule: a breadth-first walk over pairs of states.

use std::fmt;

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, LabelledNfa, LetterId, Phase, StateId};
use rustc_hash::FxHashMap;

use super::parts::{Move, Parts};
use super::report::{Overlap, RuleId};
use super::shared::SharedRules;

/// An entry of a hash table that has just doubled while its old half is still there.
const BYTES_PER_SEEN_BLOCK: usize = 56;

/// For each rule in turn, its overlaps with the rules before it, in their order. This takes polynomial time.
///
/// # Errors
/// If the budget runs out. An item is an error if it runs out later, and is then the last.
pub fn overlaps<L>(rules: &LabelledNfa<L>, budget: &Budget) -> Result<Overlaps, Error> {
    let mut meter = Meter::new(budget, Phase::Compare);
    let parts = Parts::new(rules, &mut meter)?;
    let (shared, met_by) = (SharedRules::new(&parts, &mut meter)?, meter.vec(None, parts.len())?);
    meter.pause();
    let walk = Walk { pairs: Vec::new(), seen: FxHashMap::default(), most_blocks: 0, meter };
    Ok(Overlaps { rules: 0..parts.len() as u32, parts, shared, met_by, walk })
}

/// The iterator of [`overlaps`].
pub struct Overlaps {
    parts: Parts,
    shared: SharedRules,
    /// Those that are still to come.
    rules: std::ops::Range<u32>,
    /// For each rule, the last that was found to overlap with it.
    met_by: Vec<Option<RuleId>>,
    walk: Walk,
}

impl Iterator for Overlaps {
    type Item = Result<Vec<Overlap>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let rule = RuleId::new(self.rules.next()?);
        self.walk.meter.resume();
        let found = self.with_earlier(rule).inspect_err(|_| self.rules = 0..0);
        self.walk.meter.pause();
        Some(found)
    }
}

impl fmt::Debug for Overlaps {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Overlaps").field("rules", &self.rules).finish_non_exhaustive()
    }
}

impl Overlaps {
    fn with_earlier(&mut self, rule: RuleId) -> Result<Vec<Overlap>, Error> {
        let Self { parts, shared, met_by, walk, .. } = self;
        let part = &parts[rule];
        walk.clear();
        for &theirs in shared.nfa.initial_states().iter().filter(|state| shared.spans[state.index()].0 < rule) {
            part.initial.iter().try_for_each(|&ours| walk.visit(Pair { ours, theirs, parent: None }))?;
        }
        let (mut overlaps, mut position) = (Vec::new(), 0);
        while let Some(&Pair { ours, theirs, .. }) = walk.pairs.get(position as usize) {
            if part.accepting.contains(ours) {
                for &earlier in shared.rules_at[theirs.index()].iter().take_while(|&&earlier| earlier < rule) {
                    if met_by[earlier.index()].replace(rule) != Some(rule) {
                        overlaps.push(Overlap { earlier, later: rule, word: walk.word_to(position)? });
                    }
                }
            }
            let own_moves = &part.moves[ours.index()];
            walk.meter.tick(8 + 2 * own_moves.len() * shared.nfa.edges(theirs).len())?;
            for other in shared.nfa.edges(theirs).iter().copied().map(Move::from) {
                // Under a search nearly all rules overlap, and two long gaps have many pairs behind the first word.
                let (first, last) = shared.spans[other.target.index()];
                if first >= rule || (first == last && met_by[first.index()] == Some(rule)) {
                    continue;
                }
                for own in own_moves {
                    if let Some(letter) = parts.sets.first_common(own.letters, other.letters) {
                        walk.visit(Pair { ours: own.target, theirs: other.target, parent: Some((position, letter)) })?;
                    }
                }
            }
            position += 1;
        }
        overlaps.sort_unstable_by_key(Overlap::earlier);
        Ok(overlaps)
    }
}

/// A state of the rule, and one of the rules before it, that some word leads to.
#[derive(Clone, Copy)]
struct Pair {
    ours: StateId,
    theirs: StateId,
    /// The position of the pair that this one was found from, and the letter between them.
    parent: Option<(u32, LetterId)>,
}

/// The memory of one walk, which the next one reuses.
struct Walk {
    pairs: Vec<Pair>,
    /// For one of their states and a block of 64 of ours, the pairs that were seen.
    seen: FxHashMap<(StateId, u32), u64>,
    most_blocks: usize,
    meter: Meter,
}

impl Walk {
    fn clear(&mut self) {
        // Emptying a table takes as long as it is wide, which an earlier and longer walk may have made it.
        if self.seen.capacity() > 16 * self.pairs.len() {
            self.seen = FxHashMap::default();
        }
        self.seen.clear();
        self.pairs.clear();
    }

    #[inline]
    fn visit(&mut self, pair: Pair) -> Result<(), Error> {
        let (block, bit) =
            (self.seen.entry((pair.theirs, pair.ours.get() / 64)).or_insert(0), 1 << (pair.ours.get() % 64));
        if *block & bit == 0 {
            *block |= bit;
            if self.seen.len() > self.most_blocks {
                self.most_blocks += 1;
                self.meter.charge(BYTES_PER_SEEN_BLOCK)?;
            }
            self.meter.set_states(self.pairs.len() + 1)?;
            self.meter.reserve(&mut self.pairs, 1)?;
            self.pairs.push(pair);
        }
        Ok(())
    }

    fn word_to(&mut self, position: u32) -> Result<Box<[LetterId]>, Error> {
        let parent = |position: u32| self.pairs[position as usize].parent;
        let mut word: Box<[_]> =
            std::iter::successors(parent(position), |step| parent(step.0)).map(|step| step.1).collect();
        word.reverse();
        self.meter.tick(8 + word.len())?;
        Ok(word)
    }
}
