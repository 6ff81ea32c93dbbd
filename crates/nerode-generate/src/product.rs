//! Large NFAs whose subset automaton is known in advance.
//!
//! Source: Leslie, "Efficient approaches to subset construction", section 3.2.2. Each round can square the size.

use std::hash::Hash;

use nerode_core::internal::{Meter, Rows};
use nerode_core::{Alphabet, Budget, Edge, Error, LetterId, Nfa, Phase, StateId};
use rustc_hash::FxHashMap;

/// A key's share of the map and the list, with room for their growth.
const BYTES_PER_KEY: usize = 64;

/// Builds an NFA breadth first, with a state for each key that is reached.
pub(crate) struct Explorer<K> {
    meter: Meter,
    number_of: FxHashMap<K, u32>,
    keys: Vec<K>,
    row: Vec<Edge>,
}

impl<K: Copy + Eq + Hash> Explorer<K> {
    pub(crate) fn explore(
        alphabet: Alphabet,
        initial: impl Iterator<Item = K>,
        accepts: impl Fn(K) -> bool,
        expand: impl Fn(K, &mut Self) -> Result<(), Error>,
        budget: &Budget,
    ) -> Result<Nfa, Error> {
        let meter = Meter::new(budget, Phase::Generate);
        let mut explorer = Self { meter, number_of: FxHashMap::default(), keys: Vec::new(), row: Vec::new() };
        let initial = initial.map(|key| explorer.state(key)).collect::<Result<_, _>>()?;
        let mut rows = Rows::default();
        while let Some(&key) = explorer.keys.get(rows.len()) {
            explorer.row.clear();
            expand(key, &mut explorer)?;
            rows.push_charged(&explorer.row, &mut explorer.meter)?;
        }
        Ok(Nfa::from_rows(alphabet, initial, explorer.keys.into_iter().map(accepts).collect(), rows))
    }

    fn state(&mut self, key: K) -> Result<StateId, Error> {
        self.meter.tick(8)?;
        let number = *self.number_of.entry(key).or_insert(self.keys.len() as u32);
        if number as usize == self.keys.len() {
            self.meter.set_states(self.keys.len() + 1)?;
            self.meter.charge(BYTES_PER_KEY)?;
            self.keys.push(key);
        }
        Ok(StateId::new(number))
    }

    /// Adds a move from the key that is being expanded.
    pub(crate) fn add(&mut self, letter: LetterId, target: K) -> Result<(), Error> {
        let target = self.state(target)?;
        self.meter.reserve(&mut self.row, 1)?;
        self.row.push(Edge::new(letter, target));
        Ok(())
    }
}

/// Replaces `nfa` by the reachable part of its product with itself, `rounds` times.
///
/// The NFA and its subsets grow, while the language and the shape of the subset automaton stay the same.
/// Epsilon moves are removed first.
///
/// # Errors
/// If the budget runs out.
pub fn cross_product(nfa: &Nfa, rounds: u32, budget: &Budget) -> Result<Nfa, Error> {
    let budget = budget.start();
    (0..rounds).try_fold(nfa.remove_epsilon(&budget)?, |nfa, _| square(&nfa, &budget))
}

fn square(nfa: &Nfa, budget: &Budget) -> Result<Nfa, Error> {
    let initial = nfa.initial_states();
    Explorer::explore(
        nfa.alphabet().clone(),
        initial.iter().flat_map(|&p| initial.iter().map(move |&q| (p, q))),
        |(p, q)| nfa.is_accepting(p) && nfa.is_accepting(q),
        |(p, q), explorer| {
            nfa.edges(p).iter().try_for_each(|edge| {
                nfa.successors(q, edge.letter).try_for_each(|target| explorer.add(edge.letter, (edge.target, target)))
            })
        },
        budget,
    )
}
