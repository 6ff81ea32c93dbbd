//! DFAs over few variables, from a function that is asked about every letter.

use std::hash::Hash;

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase, Quantity};
use rustc_hash::FxHashMap;

use super::{Output, SymbolicDfa};
use crate::Variable;
use crate::diagram::{Link, Store};
use crate::moves::Moves;

const MOST_VARIABLES: usize = 24;

impl SymbolicDfa {
    /// The minimal DFA whose states are the values that `step` reaches from `start`.
    ///
    /// `step` gets a state and a value for each of `variables`, which may stand in any order and repeat. It is asked about
    /// every assignment, so there may be 24 different variables at most.
    pub fn from_fn<S: Clone + Eq + Hash, O: Into<Output>>(
        variables: &[Variable],
        start: S,
        mut step: impl FnMut(&S, &[bool]) -> S,
        output: impl Fn(&S) -> O,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let meter = &mut Meter::new(budget, Phase::Generate);
        let (mut numbers, mut states) = (FxHashMap::from_iter([(start.clone(), 0)]), vec![start]);
        let mut successor = |state: usize, values: &[bool]| {
            *numbers.entry(step(&states[state], values)).or_insert_with_key(|next| {
                states.push(next.clone());
                states.len() - 1
            })
        };
        let moves = tabulate(variables, &mut successor, 3 * size_of::<(S, usize)>(), meter)?;
        meter.pause();
        Self { moves, outputs: states.iter().map(|state| output(state).into()).collect() }.minimize(meter.budget())
    }
}

fn tabulate(
    variables: &[Variable],
    successor: &mut dyn FnMut(usize, &[bool]) -> usize,
    bytes_per_state: usize,
    meter: &mut Meter,
) -> Result<Moves, Error> {
    let mut order = variables.to_vec();
    order.sort_unstable();
    order.dedup();
    if order.len() > MOST_VARIABLES {
        let (needed, supported) = (order.len() as u128, MOST_VARIABLES as u128);
        return Err(Error::TooLarge { quantity: Quantity::Variables, needed, supported });
    }
    let shifts: Vec<_> = variables.iter().map(|variable| order.partition_point(|other| other < variable)).collect();
    let (mut store, mut roots, mut states) = (Store::new(), Vec::new(), 1);
    let (mut row, mut values) = (meter.vec(Link::NONE, 1 << order.len())?, vec![false; variables.len()]);
    while roots.len() < states {
        for (letter, leaf) in row.iter_mut().enumerate() {
            meter.tick(16)?;
            values.iter_mut().zip(&shifts).for_each(|(value, shift)| *value = letter >> shift & 1 == 1);
            *leaf = Link::checked_leaf(successor(roots.len(), &values))?;
            states = states.max(leaf.index() + 1);
        }
        for (level, &variable) in order.iter().enumerate() {
            for at in 0..row.len() >> (level + 1) {
                row[at] = store.test(variable, row[2 * at], row[2 * at + 1], meter)?;
            }
        }
        meter.set_states(states)?;
        meter.charge(bytes_per_state + size_of::<Link>())?;
        roots.push(row[0]);
    }
    Ok(Moves { diagrams: store.into_diagrams(meter), roots })
}
