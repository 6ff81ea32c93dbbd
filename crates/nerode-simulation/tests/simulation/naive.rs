//! The relations, straight from their definitions.

use nerode_core::{Edge, LetterId, Nfa, StateId};
use nerode_testkit::naive_canonize;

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

/// Inclusion of right languages: adding the lower state to the upper one changes no word.
pub(crate) fn inclusion(nfa: &Nfa) -> Matrix {
    let language = |initial: [StateId; 2]| {
        let moved = Nfa::new(nfa.alphabet().clone(), initial, nfa.accepting_states().clone(), nfa.transitions());
        naive_canonize(&moved.unwrap().with_epsilon_moves(nfa.epsilon_moves()).unwrap())
    };
    let own: Vec<_> = nfa.states().map(|state| language([state; 2])).collect();
    matrix(nfa, |p, q| language([p, q]) == own[q.index()])
}

/// The transitive closure of the order-k relation between single states. Sets of states are bit masks.
pub(crate) fn higher_order(nfa: &Nfa, order: u32) -> Matrix {
    let teams: Vec<usize> = (0..1usize << nfa.state_count()).filter(|team| team.count_ones() <= order).collect();
    let members = |team: usize| nfa.states().filter(move |state| team >> state.get() & 1 != 0);
    let mut below = vec![vec![true; 1 << nfa.state_count()]; nfa.state_count()];
    loop {
        let before = below.clone();
        for (state, &team) in nfa.states().flat_map(|state| teams.iter().map(move |team| (state, team))) {
            let is_answered = |edge: &Edge| {
                let targets = members(team).flat_map(|member| nfa.successors(member, edge.letter));
                let all = targets.fold(0, |set, target| set | 1 << target.get());
                teams.iter().any(|&next| next & !all == 0 && before[edge.target.index()][next])
            };
            below[state.index()][team] = (!nfa.is_accepting(state) || members(team).any(|s| nfa.is_accepting(s)))
                && nfa.edges(state).iter().all(is_answered);
        }
        if below == before {
            break;
        }
    }
    let direct = matrix(nfa, |p, q| below[p.index()][1 << q.get()]);
    nfa.states().fold(direct, |known, _| {
        matrix(nfa, |p, q| (0..known.len()).any(|middle| known[p.index()][middle] && known[middle][q.index()]))
    })
}
