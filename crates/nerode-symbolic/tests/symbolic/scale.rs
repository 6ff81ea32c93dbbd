use nerode_core::Limit;
use nerode_symbolic::{Budget, SymbolicDfa, SymbolicNfa, Variable};

/// Accepts where a guessed 1 stands `distance` letters before the end, or if `is_loose` at least that far.
fn marked_from_end(distance: u32, is_loose: bool) -> SymbolicNfa {
    let (dead, [letter, guess]) = (u32::MAX, [1, 0].map(Variable::new));
    let step = |&state: &u32, bits: &[bool]| match state {
        0 => u32::from(bits[0] && bits[1]),
        _ if state < distance => state + 1,
        _ if state == distance && is_loose && bits[0] => state,
        _ => dead,
    };
    let accepts = |&state: &u32| state == distance || is_loose && (1..distance).contains(&state);
    SymbolicNfa::from(SymbolicDfa::from_fn(&[letter, guess], 0, step, accepts, &Budget::new()).unwrap()).hide(&[guess])
}

#[test]
fn a_small_answer_is_found_though_the_subsets_explode() {
    // Some 1 is among the last 40 letters, which is all that a 1 further back and followed by 1s can add.
    assert_eq!(marked_from_end(40, true).canonize(&Budget::new()).unwrap().state_count(), 41);
}

#[test]
fn a_large_answer_stops_at_the_limits() {
    let limit = |budget| marked_from_end(40, false).canonize(&budget).unwrap_err().limit();
    assert_eq!(limit(Budget::new().max_memory(4 << 20)), Some(Limit::Memory(4 << 20)));
    assert_eq!(limit(Budget::new().max_states(1000)), Some(Limit::States(1000)));
}

#[test]
fn a_long_counter_is_minimized() {
    let step = |&count: &u32, bits: &[bool]| (count + u32::from(bits[0])) % 60_000;
    let counter = SymbolicDfa::from_fn(&[Variable::new(0)], 0, step, |count| count % 20_000 == 0, &Budget::new());
    assert_eq!(counter.unwrap().state_count(), 20_000);
}

#[test]
fn diagrams_may_be_deeper_than_the_stack() {
    let budget = &Budget::new();
    let always = SymbolicDfa::from_fn(&[Variable::new(0)], true, |&held, bits| held && bits[0], |&held| held, budget);
    let mut all = always.unwrap();
    for width in (0..15).map(|power| 1 << power) {
        let shifted = all.rename(|variable| Variable::new(variable.get() + width), budget).unwrap();
        all = all.intersection(&shifted, budget).unwrap();
    }
    assert_eq!((all.state_count(), all.variables().len()), (2, 1 << 15));
    assert_eq!(all.reverse(budget).unwrap(), all);
    assert_eq!(all.project(&all.variables()[1..], budget).unwrap().variables(), [Variable::new(0)]);
}
