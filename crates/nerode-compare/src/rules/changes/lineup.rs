//! Two lists of rules in one order, with the rules that they share matched up as in a diff.

use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::rules::parts::Parts;
use crate::rules::report::RuleId;
use crate::verdict::Side;

/// The rules of both lists, numbered as in their joint [`Parts`].
pub(super) struct Lineup {
    pub(super) left_count: usize,
    /// A number for each rule's label.
    pub(super) labels: Vec<u32>,
    /// Places that keep the order of each list. Two rules that are matched up share one.
    pub(super) places: Vec<usize>,
    /// The rules that are matched with none, without those that repeat an earlier rule of their list.
    pub(super) changed: Vec<RuleId>,
}

impl Lineup {
    pub(super) fn new<L: Eq + Hash>(left: &[L], right: &[L], parts: &Parts) -> Self {
        let mut numbers = FxHashMap::default();
        let labels: Vec<u32> =
            left.iter().chain(right).zip(0..).map(|(label, at)| *numbers.entry(label).or_insert(at)).collect();
        let key = |rule: RuleId| (labels[rule.index()], parts.twin(rule));
        let mut seen = FxHashSet::default();
        let firsts: Vec<_> =
            parts.rules().filter(|&rule| seen.insert((rule.index() < left.len(), key(rule)))).collect();
        let (ours, theirs) = firsts.split_at(firsts.partition_point(|rule| rule.index() < left.len()));
        let theirs: FxHashMap<_, _> = theirs.iter().map(|&rule| (key(rule), rule)).collect();
        let alike: Vec<_> =
            ours.iter().filter_map(|&rule| Some((rule.index(), theirs.get(&key(rule))?.index()))).collect();

        let (mut places, mut is_matched) = (vec![0; parts.len()], vec![false; parts.len()]);
        let (mut from, mut place) = ((0, left.len()), 0);
        for (a, b) in longest_rising(&alike).into_iter().chain([(left.len(), parts.len())]) {
            for rule in (from.0..a).chain(from.1..b) {
                places[rule] = place;
                place += 1;
            }
            if b < parts.len() {
                (places[a], places[b], is_matched[a], is_matched[b]) = (place, place, true, true);
            }
            (from, place) = ((a + 1, b + 1), place + 1);
        }
        let changed = firsts.into_iter().filter(|rule| !is_matched[rule.index()]).collect();
        Self { left_count: left.len(), labels, places, changed }
    }

    pub(super) fn side(&self, rule: RuleId) -> Side {
        if rule.index() < self.left_count { Side::Left } else { Side::Right }
    }

    /// The number that a rule has in its own list.
    pub(super) fn own_number(&self, rule: RuleId) -> RuleId {
        rule.index().checked_sub(self.left_count).map_or(rule, |position| RuleId::new(position as u32))
    }
}

/// A longest choice of the pairs, in their order, whose second members rise. This is patience sorting.
fn longest_rising(pairs: &[(usize, usize)]) -> Vec<(usize, usize)> {
    let (mut tops, mut before) = (Vec::<usize>::new(), Vec::with_capacity(pairs.len()));
    for (position, pair) in pairs.iter().enumerate() {
        let pile = tops.partition_point(|&top| pairs[top].1 < pair.1);
        before.push(pile.checked_sub(1).map(|pile| tops[pile]));
        if pile == tops.len() { tops.push(position) } else { tops[pile] = position }
    }
    let mut chosen: Vec<_> =
        std::iter::successors(tops.last().copied(), |&at| before[at]).map(|at| pairs[at]).collect();
    chosen.reverse();
    chosen
}
