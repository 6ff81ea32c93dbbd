//! Classes of states, with and without an initial partition.

use std::collections::BTreeMap;

use nerode_core::{Budget, Dfa, Error, StateId};
use nerode_minimize::{Classes, classes, classes_with};
use nerode_testkit::{for_each_seed, nfa, random_dfa};

/// The lowest equivalent state of each state, or `None` for a dead one, by Moore's refinement.
fn naive_representatives(dfa: &Dfa, blocks: &[u32]) -> Vec<Option<StateId>> {
    let dead = dfa.state_count();
    let mut class = vec![0; dead + 1];
    loop {
        let mut first_with = BTreeMap::from([((false, 0, vec![class[dead]; dfa.alphabet().len()]), dead)]);
        let mut refine = |state: StateId| {
            let target = |letter| class[dfa.next(state, letter).map_or(dead, StateId::index)];
            let key = (dfa.is_accepting(state), blocks[state.index()], dfa.alphabet().letters().map(target).collect());
            *first_with.entry(key).or_insert(state.index())
        };
        let refined: Vec<_> = dfa.states().map(&mut refine).chain([dead]).collect();
        if refined == class {
            return class[..dead].iter().map(|&first| (first != dead).then_some(StateId::new(first as u32))).collect();
        }
        class = refined;
    }
}

fn representatives(dfa: &Dfa, classes: &Classes) -> Vec<Option<StateId>> {
    dfa.states().map(|state| classes.class_of(state).map(|class| classes.representative(class))).collect()
}

#[test]
fn agree_with_the_naive_ones() {
    for_each_seed(1500, |rng| {
        let max_states = [8, 30, 300][rng.below(3)];
        let dfa = random_dfa(rng, max_states, 6);
        let mut blocks = vec![0; dfa.state_count()];
        assert_eq!(representatives(&dfa, &classes(&dfa).unwrap()), naive_representatives(&dfa, &blocks));
        for _ in 0..rng.below(6) {
            blocks[rng.below(dfa.state_count())] = [1, 2, 1 << 31, u32::MAX][rng.below(4)];
        }
        let found = classes_with(&dfa, &blocks, &Budget::new()).unwrap();
        assert_eq!(representatives(&dfa, &found), naive_representatives(&dfa, &blocks));
    });
}

#[test]
fn unexplored_states_in_blocks_of_their_own_are_kept_apart() {
    let dfa = Dfa::try_from(&nfa("0a1 0b2 0c5 1a3 2a3 5a4 0d6", &[0], &[])).unwrap();
    let found = classes_with(&dfa, &[0, 0, 0, 1, 2, 0, 0], &Budget::new()).unwrap();
    let numbers: Vec<_> = dfa.states().map(|state| found.class_of(state).map(|class| class.get())).collect();
    assert_eq!(numbers, [Some(0), Some(1), Some(1), Some(2), Some(3), Some(4), None]);
}

#[test]
fn a_partition_of_the_wrong_length_is_an_error() {
    let dfa = Dfa::try_from(&nfa("0a1", &[0], &[1])).unwrap();
    assert!(matches!(classes_with(&dfa, &[0], &Budget::new()), Err(Error::InvalidArgument { name: "blocks", .. })));
}
