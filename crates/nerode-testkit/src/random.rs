//! Random automata, biased towards the corner cases.

use nerode_core::{Alphabet, Dfa, Nfa, StateId, StateSet, Transition};

use crate::Rng;

/// Runs `test` once for each of `cases` seeds. A failure prints its seed, and `NERODE_SEED` replays that one alone.
pub fn for_each_seed(cases: u64, mut test: impl FnMut(&mut Rng)) {
    struct ReportOnPanic(u64);
    impl Drop for ReportOnPanic {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("replay with NERODE_SEED={}", self.0);
            }
        }
    }
    let replay = std::env::var("NERODE_SEED").ok().map(|seed| seed.parse().expect("NERODE_SEED is a number"));
    for seed in replay.map_or(0..cases, |seed| seed..seed + 1) {
        let _report = ReportOnPanic(seed);
        test(&mut Rng::new(seed));
    }
}

/// The first `count` of `a`, `b`, ..., `z`, `a1`, `b1`, ...
fn alphabet(count: usize) -> Alphabet {
    let name = |i: usize| match (char::from(b'a' + (i % 26) as u8), i / 26) {
        (letter, 0) => letter.to_string(),
        (letter, round) => format!("{letter}{round}"),
    };
    Alphabet::new((0..count).map(name))
}

/// A size up to `max`, and only rarely zero.
fn size(rng: &mut Rng, max: usize) -> usize {
    if max == 0 || rng.chance(0.02) { 0 } else { 1 + rng.below(max).max(rng.below(max)) }
}

fn random_states(rng: &mut Rng, states: usize) -> StateSet {
    let share = [0.15, 0.3, 0.3, 0.5, 0.5, 1.0][rng.below(6)];
    (0..states).map(|_| rng.chance(share)).collect()
}

/// An NFA of exactly this size with about `density` moves per state and letter, and usually few initial states.
pub fn sized_nfa(rng: &mut Rng, states: usize, letters: usize, density: f64) -> Nfa {
    let moves = ((states * letters) as f64 * density) as usize;
    let mut pick = |bound| rng.below(bound) as u32;
    let transitions: Vec<_> = (0..moves).map(|_| Transition::new(pick(states), pick(letters), pick(states))).collect();
    let initial: Vec<_> = match rng.below(5) {
        0 => random_states(rng, states).iter().collect(),
        kind => (0..states.min(kind.div_ceil(3))).map(|_| StateId::new(rng.below(states) as u32)).collect(),
    };
    Nfa::new(alphabet(letters), initial, random_states(rng, states), transitions).expect("states in range")
}

/// An NFA without epsilon moves. It may have no states, no letters, and none or several initial states.
pub fn random_nfa(rng: &mut Rng, max_states: usize, max_letters: usize) -> Nfa {
    let (states, letters) = (size(rng, max_states), size(rng, max_letters));
    let density = [0.5, 0.8, 1.0, 1.25, 1.5, 2.0][rng.below(6)];
    sized_nfa(rng, states, letters, density)
}

/// Like [`random_nfa`], and half of the time with epsilon moves.
pub fn random_epsilon_nfa(rng: &mut Rng, max_states: usize, max_letters: usize) -> Nfa {
    let nfa = random_nfa(rng, max_states, max_letters);
    let states = nfa.state_count();
    let count = if rng.chance(0.5) { rng.below(states + 1) } else { 0 };
    let mut state = || StateId::new(rng.below(states) as u32);
    nfa.with_epsilon_moves((0..count).map(|_| (state(), state()))).expect("states in range")
}

/// A partial or complete DFA, often with equivalent, dead and unreachable states.
pub fn random_dfa(rng: &mut Rng, max_states: usize, max_letters: usize) -> Dfa {
    let (states, letters) = (size(rng, max_states).max(1), size(rng, max_letters));
    // States that are equal modulo `kinds` behave alike.
    let kinds = if rng.chance(0.5) { states } else { 1 + rng.below(states) };
    let defined = [0.15, 0.6, 0.9, 1.0][rng.below(4)];
    let pattern: Vec<_> = (0..kinds * letters).map(|_| rng.chance(defined).then(|| rng.below(kinds))).collect();
    let accepting_kinds = random_states(rng, kinds);
    let mut transitions = Vec::new();
    for (state, letter) in (0..states).flat_map(|state| (0..letters).map(move |letter| (state, letter))) {
        if let Some(kind) = pattern[state % kinds * letters + letter] {
            let target = kind + kinds * rng.below((states - kind).div_ceil(kinds));
            transitions.push(Transition::new(state as u32, letter as u32, target as u32));
        }
    }
    let accepting = (0..states).map(|state| accepting_kinds.contains(StateId::new((state % kinds) as u32))).collect();
    Dfa::new(alphabet(letters), StateId::new(rng.below(states) as u32), accepting, transitions).expect("a valid DFA")
}
