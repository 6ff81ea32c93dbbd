//! The automata of atoms.

use nerode_core::{Budget, Error};
use nerode_symbolic::{SymbolicDfa, Variable};

use crate::logic::Atom;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum State {
    /// Before the letter of the truth values.
    Start,
    /// No number has been seen, and so many positions have been counted.
    Waiting(u64),
    /// The first number has been seen, this many positions before the next.
    After(u64),
    Decided(bool),
}

fn step(atom: Atom, state: State, bits: &[bool]) -> State {
    use State::{After, Decided, Start, Waiting};
    match (atom, state, bits) {
        (_, Decided(_), _) => state,
        (Atom::Holds, _, &[holds]) => Decided(holds),
        (_, Start, _) => Waiting(0),
        (Atom::In, _, &[true, is_member]) => Decided(is_member),
        (Atom::Less, _, &[first, second]) if first || second => Decided(!second),
        (Atom::Plus(distance), Waiting(_), &[first, true]) => Decided(first && distance == 0),
        (Atom::Plus(0), _, &[true, false]) => Decided(false),
        (Atom::Plus(_), Waiting(_), &[true, false]) => After(1),
        (Atom::Plus(wanted), After(count), &[_, is_here]) | (Atom::Is(wanted), Waiting(count), &[is_here])
            if is_here || count == wanted =>
        {
            Decided(is_here && count == wanted)
        }
        (Atom::Plus(_), After(count), _) => After(count + 1),
        (Atom::Is(_), Waiting(count), _) => Waiting(count + 1),
        (Atom::Subset, _, &[true, false]) | (Atom::SameSet, _, &[true, false] | &[false, true]) => Decided(false),
        (Atom::Placed, _, &[true]) => Decided(true),
        (Atom::Last, Waiting(_), &[true]) => After(1),
        (Atom::Last, After(_), _) => Decided(false),
        _ => state,
    }
}

/// What is decided if the word ends here. That is as if the next position had every number, and were in no set.
fn holds(atom: Atom, state: State) -> bool {
    let ending: &[bool] = match atom {
        Atom::Placed => return state == State::Decided(true),
        Atom::Last => return state == State::After(1),
        Atom::Holds => &[false],
        Atom::Is(_) => &[true],
        Atom::In => &[true, false],
        Atom::Less | Atom::Plus(_) => &[true, true],
        Atom::Subset | Atom::SameSet => &[false, false],
    };
    step(atom, step(atom, state, ending), ending) != State::Decided(false)
}

pub(super) fn automaton(atom: Atom, variables: &[Variable], budget: &Budget) -> Result<SymbolicDfa, Error> {
    SymbolicDfa::from_fn(
        variables,
        State::Start,
        |&state, bits| step(atom, state, bits),
        |&state| holds(atom, state),
        budget,
    )
}
