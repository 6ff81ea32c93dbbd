//! The coarsest bisimulation, by rounds of signatures.

use nerode_core::{Budget, Error, Nfa, Phase};
use rustc_hash::FxHashMap;

use crate::direction::moves;
use crate::pacer::{Pacer, finish, tick};
use crate::{Direction, Partition};

/// The coarsest bisimulation. An epsilon move is matched only by an epsilon move.
///
/// # Errors
/// If the budget runs out.
pub fn bisimulation(nfa: &Nfa, direction: Direction, budget: &Budget) -> Result<Partition, Error> {
    finish(refine(&direction.orient(nfa), &mut Pacer::blocking(budget, Phase::Bisimulation)))
}

pub(crate) async fn refine(nfa: &Nfa, pacer: &mut Pacer) -> Result<Partition, Error> {
    let (mut labels, mut count) = (vec![0; nfa.state_count()], 0);
    loop {
        let (mut numbers, mut refined) = (FxHashMap::default(), Vec::new());
        for state in nfa.states() {
            let mut signature: Vec<_> = moves(nfa, state).map(|e| (e.letter, labels[e.target.index()])).collect();
            tick!(pacer, 8 + signature.len());
            signature.sort_unstable();
            signature.dedup();
            let next = numbers.len() as u32;
            refined.push(*numbers.entry((nfa.is_accepting(state), signature)).or_insert(next));
        }
        if numbers.len() == count {
            return Ok(Partition::from_labels(refined, count));
        }
        (labels, count) = (refined, numbers.len());
    }
}
