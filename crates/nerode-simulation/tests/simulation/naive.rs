//! The relations, straight from their definitions.

use nerode_core::{LetterId, Nfa, StateId};

pub(crate) type Matrix = Vec<Vec<bool>>;

fn moves(nfa: &Nfa, state: usize) -> Vec<(Option<LetterId>, usize)> {
    let state = StateId::new(state as u32);
    let epsilon = nfa.epsilon_successors(state).iter().map(|target| (None, target.index()));
    nfa.edges(state).iter().map(|edge| (Some(edge.letter), edge.target.index())).chain(epsilon).collect()
}

/// The greatest simulation, or the greatest symmetric one.
pub(crate) fn simulation(nfa: &Nfa, symmetric: bool) -> Matrix {
    let row = |p| nfa.states().map(|q| !nfa.is_accepting(p) || nfa.is_accepting(q)).collect();
    let mut below: Matrix = nfa.states().map(row).collect();
    let moves: Vec<_> = (0..below.len()).map(|state| moves(nfa, state)).collect();
    loop {
        let before = below.clone();
        for (p, q) in (0..moves.len()).flat_map(|p| (0..moves.len()).map(move |q| (p, q))) {
            below[p][q] = below[p][q]
                && (!symmetric || below[q][p])
                && moves[p].iter().all(|&(a, s)| moves[q].iter().any(|&(b, t)| a == b && below[s][t]));
        }
        if below == before {
            return below;
        }
    }
}

pub(crate) fn matrix(nfa: &Nfa, related: impl Fn(StateId, StateId) -> bool) -> Matrix {
    nfa.states().map(|p| nfa.states().map(|q| related(p, q)).collect()).collect()
}
