//! The greatest simulation, as one bit row per state.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use nerode_core::internal::{Rows, bits};
use nerode_core::{Budget, Edge, Error, Nfa, Phase};

use crate::direction::moves;
use crate::pacer::{Pacer, finish, tick};
use crate::{Direction, Preorder};

/// The greatest simulation: a state is below those that simulate it. An epsilon move is matched only by an epsilon move.
///
/// # Errors
/// If the budget runs out.
pub fn simulation(nfa: &Nfa, direction: Direction, budget: &Budget) -> Result<Preorder, Error> {
    finish(refine(&direction.orient(nfa), &mut Pacer::blocking(budget, Phase::Simulation)))
}

pub(crate) async fn refine(nfa: &Nfa, pacer: &mut Pacer) -> Result<Preorder, Error> {
    let (states, words) = (nfa.state_count(), bits::words_for(nfa.state_count()));
    pacer.meter.charge(states * words * 8)?;
    let mut sources = Rows::group(states, || {
        nfa.states().flat_map(|source| moves(nfa, source).map(move |e| (e.target.index(), Edge::new(e.letter, source))))
    });
    sources.normalize();
    let (mut all, mut rows) = (vec![0; words], Rows::with_capacity(states, states * words));
    nfa.states().for_each(|state| _ = bits::insert(&mut all, state.get()));
    for state in nfa.states() {
        tick!(pacer, words);
        rows.push(if nfa.is_accepting(state) { nfa.accepting_states().words() } else { &all }.iter().copied());
    }
    let mut sizes: Vec<_> = rows.iter().map(bits::count).collect();
    let mut queue: BinaryHeap<_> = (0..states).map(|state| Reverse((sizes[state], state))).collect();
    let mut allowed = Vec::new();
    let mut slots = vec![usize::MAX; nfa.alphabet().len() + 1];
    while let Some(Reverse((size, state))) = queue.pop() {
        if size != sizes[state] {
            continue;
        }
        allowed.clear();
        for group in sources[state].chunk_by(|a, b| a.letter == b.letter) {
            slots[group[0].letter.index()] = allowed.len();
            allowed.resize(allowed.len() + words, 0);
        }
        for edge in bits::ones(&rows[state]).flat_map(|upper| &sources[upper as usize]) {
            if let Some(set) = allowed.get_mut(slots[edge.letter.index()]..) {
                bits::insert(set, edge.target.get());
            }
        }
        for edge in &sources[state] {
            let source = edge.target.index();
            let row = &mut rows.items_mut()[source * words..][..words];
            bits::intersect_into(row, &allowed[slots[edge.letter.index()]..]);
            let size = bits::count(row);
            if std::mem::replace(&mut sizes[source], size) != size {
                queue.push(Reverse((size, source)));
            }
        }
        sources[state].iter().for_each(|edge| slots[edge.letter.index()] = usize::MAX);
        tick!(pacer, 4 * size + words * sources[state].len());
    }
    Ok(Preorder { rows })
}
