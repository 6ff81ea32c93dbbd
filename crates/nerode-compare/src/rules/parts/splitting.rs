//! From the NFA of all rules to the part of each.

use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, Edge, Error, LetterId, Nfa, StateId, StateSet};

use super::searching::{with_one_sink, without_idle_prefixes};
use super::{LetterSets, Move, Part, SetId};

/// What the parts have in common.
pub(super) struct Context<'a> {
    pub(super) sets: &'a LetterSets,
    pub(super) everything: SetId,
    /// A letter for each set.
    pub(super) alphabet: &'a Alphabet,
}

/// An NFA with one move between two states, ready to be walked backwards.
pub(super) struct Grouped {
    initial: StateSet,
    /// The moves into each state: the set that is read, if any, and the source.
    incoming: Rows<(Option<SetId>, StateId)>,
    /// The numbers of the states in the part that is being taken.
    local: Vec<Option<StateId>>,
    meter: Meter,
}

impl Grouped {
    /// `image` gives the letters that each of the NFA's stands for, if they are not its own.
    pub(super) fn new<'i>(
        nfa: &Nfa,
        image: Option<impl Fn(LetterId) -> &'i [LetterId] + Copy>,
        sets: &mut LetterSets,
        mut meter: Meter,
    ) -> Result<Self, Error> {
        let (mut moves, mut row) = (Vec::new(), Vec::new());
        for state in nfa.states() {
            row.clear();
            row.extend_from_slice(nfa.edges(state));
            meter.tick(8 + 4 * row.len())?;
            row.sort_by_key(|edge| edge.target);
            for group in row.chunk_by(|a, b| a.target == b.target) {
                let letters = group.iter().map(|edge| edge.letter);
                let set = match image {
                    Some(image) => sets.number(letters.flat_map(image).copied())?,
                    None => sets.number(letters)?,
                };
                meter.reserve(&mut moves, 1)?;
                moves.extend((sets.size(set) > 0).then_some((group[0].target.index(), (Some(set), state))));
            }
        }
        let states = nfa.state_count();
        meter.charge(12 * (moves.len() + nfa.epsilon_count() + states))?;
        let silent = || nfa.epsilon_moves().map(|(source, target)| (target.index(), (None, source)));
        let incoming = Rows::group(states, || moves.iter().copied().chain(silent()));
        meter.free(moves);
        let initial = StateSet::from_states(states, nfa.initial_states().iter().copied());
        Ok(Self { initial, incoming, local: meter.vec(None, states)?, meter })
    }

    /// The part of the rule that accepts at `ends`, at a cost that follows its own size.
    pub(super) fn part(&mut self, ends: &[StateId], context: &Context<'_>) -> Result<Part, Error> {
        let nfa = self.leading_to(ends, context)?.remove_epsilon(self.meter.budget())?.trim();
        let nfa = with_one_sink(nfa, context.sets, context.everything, &mut self.meter)?;
        Ok(finish(&without_idle_prefixes(nfa, context.everything, &mut self.meter)?, context))
    }

    /// The states that lead to `ends`, in their old order, so that a pattern gives the same part wherever it stands.
    fn leading_to(&mut self, ends: &[StateId], context: &Context<'_>) -> Result<Nfa, Error> {
        let (mut members, mut pending) = (Vec::new(), ends.to_vec());
        while let Some(state) = pending.pop() {
            if self.local[state.index()].replace(state).is_none() {
                self.meter.tick(16 + 16 * self.incoming[state.index()].len())?;
                members.push(state);
                pending.extend(self.incoming[state.index()].iter().map(|&(_, source)| source));
            }
        }
        members.sort_unstable();
        let numbered = || members.iter().zip((0..).map(StateId::new));
        numbered().for_each(|(state, number)| self.local[state.index()] = Some(number));
        let local = |state: StateId| self.local[state.index()].expect("a member");
        let moves = || {
            numbered().flat_map(|(state, target)| {
                self.incoming[state.index()].iter().map(move |&(set, source)| (local(source), set, target))
            })
        };
        let edges = Rows::group(members.len(), || {
            moves().filter_map(|(source, set, target)| Some((source.index(), Edge::new(set?.0, target))))
        });
        let initial = members.iter().copied().filter(|&state| self.initial.contains(state)).map(local).collect();
        let accepting = StateSet::from_states(members.len(), ends.iter().copied().map(local));
        let silent = moves().filter_map(|(source, set, target)| set.is_none().then_some((source, target)));
        let nfa = Nfa::from_rows(context.alphabet.clone(), initial, accepting, edges).with_epsilon_moves(silent);
        members.iter().for_each(|state| self.local[state.index()] = None);
        nfa
    }
}

fn finish(nfa: &Nfa, context: &Context<'_>) -> Part {
    let mut moves = Rows::with_capacity(nfa.state_count(), nfa.transition_count());
    nfa.states().for_each(|state| moves.push(nfa.edges(state).iter().copied().map(Move::from)));
    let loops = |&state: &StateId| moves[state.index()] == [Move { letters: context.everything, target: state }];
    let sink = nfa.accepting_states().iter().find(loops);
    let (initial, accepting) = (nfa.initial_states().to_vec(), nfa.accepting_states().clone());
    Part { initial, accepting, moves, sink, distances: distances(nfa) }
}

fn distances(nfa: &Nfa) -> Vec<u32> {
    let (backward, mut distances) = (nfa.reverse(), vec![u32::MAX; nfa.state_count()]);
    let mut queue: std::collections::VecDeque<_> = nfa.accepting_states().iter().collect();
    queue.iter().for_each(|state| distances[state.index()] = 0);
    while let Some(state) = queue.pop_front() {
        for edge in backward.edges(state) {
            if distances[edge.target.index()] == u32::MAX {
                distances[edge.target.index()] = distances[state.index()] + 1;
                queue.push_back(edge.target);
            }
        }
    }
    distances
}
