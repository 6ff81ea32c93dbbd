//! The strings that a machine accepts: the first few, and whether there is no end to them.

use std::cmp::Ordering;
use std::sync::Arc;

use nerode_core::{Dfa, LetterId, Nfa, StateId};

use super::{Engine, Relation, Variable};
use crate::error::Result;
use crate::explore::Explored;
use crate::numeration::{Order, System};
use crate::tuples::{Machine, Tracks, repaired, without_padding};

/// The automaton that reads the most significant digits first, or as it is if the tracks have no order.
fn msd_first(tracks: &Tracks, nfa: Nfa) -> Nfa {
    if tracks.order() == Some(Order::Lsd) { nfa.reverse() } else { nfa }
}

/// Accepts each tuple once, without padding and most significant digit first.
fn each_tuple_once(tracks: &Tracks, nfa: Nfa) -> Nfa {
    let Some((zero, _)) = tracks.zero().zip(tracks.order()) else { return nfa };
    without_padding(&repaired(&msd_first(tracks, nfa), zero, Order::Msd), zero)
}

/// A string of digits for each track, in the order in which the track reads them.
pub(crate) type Columns = Vec<Vec<i32>>;

impl Engine<'_> {
    /// The first tuples, by length and then by digits from the most significant.
    pub(crate) fn first_tuples(&mut self, machine: &Machine, count: usize) -> Result<Vec<Columns>> {
        self.first(machine, count, each_tuple_once, machine.tracks.order() == Some(Order::Lsd))
    }

    /// The first strings that are neither empty nor padded, by length and then by digits as they are read.
    pub(crate) fn first_strings(&mut self, machine: &Machine, count: usize) -> Result<Vec<Columns>> {
        let unpadded = |tracks: &Tracks, nfa| match tracks.zero().zip(tracks.order()) {
            Some((zero, _)) => msd_first(tracks, without_padding(&msd_first(tracks, nfa), zero)),
            None => nfa,
        };
        let mut strings = self.first(machine, count.saturating_add(1), unpadded, false)?;
        strings.retain(|columns| columns.iter().any(|digits| !digits.is_empty()));
        strings.truncate(count);
        Ok(strings)
    }

    fn first(
        &mut self,
        machine: &Machine,
        count: usize,
        select: impl Fn(&Tracks, Nfa) -> Nfa,
        is_reversed: bool,
    ) -> Result<Vec<Columns>> {
        // With the tracks backwards, the first track weighs most in the order of letters.
        let (tracks, nfa) = self.keep_tracks(machine, &Vec::from_iter((0..machine.tracks.len()).rev()))?;
        let (mut meter, mut found) = (self.meter(), Vec::new());
        for string in select(&tracks, nfa).letter_words(&self.budget)?.take(count) {
            let mut string = string?;
            if is_reversed {
                string.reverse();
            }
            meter.charge(4 * tracks.len() * (size_of::<Columns>() + string.len()))?;
            let column = |track| string.iter().map(|letter| tracks.digit(letter.index(), track)).collect();
            found.push((0..tracks.len()).rev().map(column).collect());
        }
        Ok(found)
    }

    /// The digits of the least value that a variable takes, most significant first.
    pub(crate) fn least(&mut self, relation: &Relation, variable: Variable) -> Result<Option<Vec<i32>>> {
        let (tracks, nfa) = self.keep_tracks(&relation.machine, relation.position(variable).as_slice())?;
        let nfa = each_tuple_once(&tracks, nfa);
        let digit = |name| nfa.alphabet().find(name).map(|letter| tracks.digit(letter.index(), 0));
        Ok(nfa.shortest_word().map(|names| names.into_iter().filter_map(digit).collect()))
    }

    /// Accepts the numbers that [`least`](Self::least) prefers to the one with these digits.
    pub(crate) fn before(&mut self, system: &System, digits: &[i32]) -> Result<Arc<Machine>> {
        let tracks = Tracks::of_system(system, 1)?;
        // A state is how many digits have followed the padding, and how they compare with as many of the given ones.
        let successor = |&(length, so_far): &(usize, Ordering), letter| match tracks.digit(letter, 0) {
            0 if length == 0 => Some((length, so_far)),
            digit => Some((length + 1, so_far.then(digit.cmp(digits.get(length)?)))),
        };
        let explored = Explored::new([(0, Ordering::Equal)], tracks.letter_count(), 0, &self.budget, successor)?;
        let nfa =
            explored.into_nfa(self.alphabet(tracks.letter_count())?, |&own| own < (digits.len(), Ordering::Equal));
        let machine = self.acceptor(tracks.clone(), &msd_first(&tracks, nfa))?;
        self.only_valid(&machine)
    }

    /// Whether these variables take infinitely many values, as the others take any.
    pub(crate) fn is_infinite_in(&mut self, relation: &Relation, variables: &[Variable]) -> Result<bool> {
        let kept: Vec<_> = variables.iter().filter_map(|&variable| relation.position(variable)).collect();
        let (tracks, nfa) = self.keep_tracks(&relation.machine, &kept)?;
        Ok(!each_tuple_once(&tracks, nfa).is_finite())
    }

    /// Strings u, v and w such that the accepted strings uv*w are all different tuples, if there are infinitely many.
    pub(crate) fn infinite_family(&mut self, machine: &Machine) -> Result<Option<[Vec<LetterId>; 3]>> {
        let tuples = each_tuple_once(&machine.tracks, machine.dfa().into());
        Ok(lasso(&self.canonize(&msd_first(&machine.tracks, tuples))?))
    }
}

/// A path to a cycle, the cycle, and a way from it to acceptance, in a DFA without dead states.
fn lasso(dfa: &Dfa) -> Option<[Vec<LetterId>; 3]> {
    let (mut depth_on_path, mut is_seen) = (vec![None; dfa.state_count()], vec![false; dfa.state_count()]);
    let (mut path, mut letters) = (vec![(dfa.start(), dfa.edges(dfa.start()))], Vec::new());
    (depth_on_path[dfa.start().index()], is_seen[dfa.start().index()]) = (Some(0), true);
    while let Some((state, edges)) = path.last_mut() {
        let Some(edge) = edges.next() else {
            depth_on_path[state.index()] = None;
            path.pop();
            letters.pop();
            continue;
        };
        if let Some(depth) = depth_on_path[edge.target.index()] {
            letters.push(edge.letter);
            let cycle = letters.split_off(depth);
            return Some([letters, cycle, shortest_from(dfa, edge.target)?]);
        } else if !std::mem::replace(&mut is_seen[edge.target.index()], true) {
            letters.push(edge.letter);
            depth_on_path[edge.target.index()] = Some(letters.len());
            path.push((edge.target, dfa.edges(edge.target)));
        }
    }
    None
}

fn shortest_from(dfa: &Dfa, state: StateId) -> Option<Vec<LetterId>> {
    let nfa = Nfa::new(dfa.alphabet().clone(), [state], dfa.accepting_states().clone(), dfa.transitions()).ok()?;
    nfa.shortest_word()?.into_iter().map(|name| dfa.alphabet().find(name)).collect()
}
