//! The order in which the diagrams test the atoms, which can change their size exponentially.
//!
//! Atoms that share a small subformula should be close. And an atom that selects what a position must look like, given
//! many atoms of the one before, should come first: once it is known, most of a state no longer matters.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use nerode_core::support::Rows;
use rustc_hash::FxHashSet;

use crate::terms::{Horizon, Operator, Tense, Terms};

/// A subformula with more atoms than this says little about which belong together.
const MOST_ATOMS: usize = 12;
/// A selector is weighed against this many times as many earlier atoms as later ones.
const SELECTOR_RATIO: usize = 3;
/// The pull of a pair of atoms on each other.
const FULL_PULL: u64 = 1 << 20;

/// The atoms, from the first that is tested to the last.
pub(crate) fn choose(terms: &Terms, atom_count: usize) -> Vec<u32> {
    let supports = supports(terms);
    let selectors = selectors(terms, &supports, atom_count);
    let is_selector = |atom: &u32| selectors.binary_search(atom).is_ok();
    let mut groups: Vec<_> = supports.into_iter().flatten().collect();
    groups.iter_mut().for_each(|group| group.retain(|atom| !is_selector(atom)));
    groups.retain(|group| group.len() > 1);
    groups.sort_unstable();
    groups.dedup();
    let memberships =
        || groups.iter().enumerate().flat_map(|(at, group)| group.iter().map(move |&atom| (atom as usize, at)));
    let groups_of = Rows::group(atom_count, memberships);
    let (mut order, mut is_placed) =
        (selectors.clone(), Vec::from_iter((0..atom_count as u32).map(|atom| is_selector(&atom))));
    let (mut pulls, mut queue) = (vec![0; atom_count], BinaryHeap::new());
    let mut missing: Vec<_> = groups.iter().map(Vec::len).collect();
    for first in 0..atom_count as u32 {
        queue.push((0, Reverse(first)));
        while let Some((_, Reverse(atom))) = queue.pop() {
            if std::mem::replace(&mut is_placed[atom as usize], true) {
                continue;
            }
            order.push(atom);
            for &at in &groups_of[atom as usize] {
                // A group pulls the harder the smaller it is, and the closer to being complete.
                missing[at] -= 1;
                for &other in groups[at].iter().filter(|&&other| !is_placed[other as usize]) {
                    pulls[other as usize] += FULL_PULL / ((groups[at].len() - 1) * missing[at]).pow(2) as u64;
                    queue.push((pulls[other as usize], Reverse(other)));
                }
            }
        }
    }
    order
}

/// The atoms of each subformula in ascending order, unless they are many.
fn supports(terms: &Terms) -> Vec<Option<Vec<u32>>> {
    let mut supports: Vec<Option<Vec<u32>>> = Vec::with_capacity(terms.len());
    for (_, operator) in terms.iter() {
        let own = if let &Operator::Atom(atom) = operator { vec![atom] } else { Vec::new() };
        let support = operator.operands().iter().try_fold(own, |mut atoms, operand| {
            atoms.extend(supports[operand.index()].as_ref()?);
            atoms.sort_unstable();
            atoms.dedup();
            (atoms.len() <= MOST_ATOMS).then_some(atoms)
        });
        supports.push(support);
    }
    supports
}

/// The selectors, in ascending order.
fn selectors(terms: &Terms, supports: &[Option<Vec<u32>>], atom_count: usize) -> Vec<u32> {
    let mut pairs = FxHashSet::default();
    for (_, operator) in terms.iter().filter(|(_, operator)| operator.is_connective()) {
        let (mut earlier, mut later) = (Vec::<u32>::new(), Vec::<u32>::new());
        for &operand in operator.operands() {
            let atoms = supports[operand.index()].iter().flatten();
            match terms.operator(operand) {
                Operator::Step(Tense::Future, _) if terms.horizon(operand) == Horizon::Bounded => later.extend(atoms),
                _ if terms.horizon(operand) == Horizon::Present => earlier.extend(atoms),
                _ => {}
            }
        }
        if earlier.len().min(later.len()) <= MOST_ATOMS {
            pairs.extend(earlier.iter().flat_map(|&first| later.iter().map(move |&second| (first, second))));
        }
    }
    let (mut earlier_ones, mut later_ones) = (vec![0; atom_count], vec![0; atom_count]);
    for (earlier, later) in pairs {
        later_ones[earlier as usize] += 1;
        earlier_ones[later as usize] += 1;
    }
    let is_selector = |&atom: &u32| earlier_ones[atom as usize] >= SELECTOR_RATIO * later_ones[atom as usize].max(1);
    (0..atom_count as u32).filter(is_selector).collect()
}
