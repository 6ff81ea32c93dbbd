//! One view of NFAs and DFAs, so that a DFA is written without being converted.

use std::borrow::Cow;

use crate::support::{Meter, Rows};
use crate::{Alphabet, Dfa, Edge, Error, JointAlphabet, LetterId, Nfa, StateId, StateSet};

/// A borrowed automaton of either kind. `&Nfa` and `&Dfa` convert into it.
#[derive(Clone, Copy, Debug)]
pub enum AutomatonRef<'a> {
    /// A nondeterministic automaton.
    Nfa(&'a Nfa),
    /// A deterministic automaton.
    Dfa(&'a Dfa),
}

impl<'a> From<&'a Nfa> for AutomatonRef<'a> {
    fn from(nfa: &'a Nfa) -> Self {
        Self::Nfa(nfa)
    }
}

impl<'a> From<&'a Dfa> for AutomatonRef<'a> {
    fn from(dfa: &'a Dfa) -> Self {
        Self::Dfa(dfa)
    }
}

impl<'a> AutomatonRef<'a> {
    /// The letters, used or not.
    pub fn alphabet(self) -> &'a Alphabet {
        match self {
            Self::Nfa(nfa) => nfa.alphabet(),
            Self::Dfa(dfa) => dfa.alphabet(),
        }
    }

    /// The accepting states.
    pub fn accepting(self) -> &'a StateSet {
        match self {
            Self::Nfa(nfa) => nfa.accepting_states(),
            Self::Dfa(dfa) => dfa.accepting_states(),
        }
    }

    /// The number of states.
    pub fn state_count(self) -> usize {
        self.accepting().universe()
    }

    /// All states, in order.
    pub fn states(self) -> impl Iterator<Item = StateId> + Clone + use<> {
        (0..self.state_count() as u32).map(StateId::new)
    }

    /// The initial states, in order.
    pub fn initial(self) -> Vec<StateId> {
        match self {
            Self::Nfa(nfa) => nfa.initial_states().to_vec(),
            Self::Dfa(dfa) => vec![dfa.start()],
        }
    }

    /// Calls `visit` with each move out of `state`, ordered by letter and then target.
    #[inline]
    pub fn for_edges(self, state: StateId, visit: impl FnMut(Edge)) {
        match self {
            Self::Nfa(nfa) => nfa.edges(state).iter().copied().for_each(visit),
            Self::Dfa(dfa) => dfa.edges(state).for_each(visit),
        }
    }

    /// The number of transitions, without epsilon moves.
    pub fn transition_count(self) -> usize {
        match self {
            Self::Nfa(nfa) => nfa.transition_count(),
            Self::Dfa(dfa) => dfa.transition_count(),
        }
    }

    /// The number of epsilon moves.
    pub fn epsilon_count(self) -> usize {
        match self {
            Self::Nfa(nfa) => nfa.epsilon_count(),
            Self::Dfa(_) => 0,
        }
    }

    /// The states that one epsilon move leads to, in order.
    #[inline]
    pub fn epsilon_successors(self, state: StateId) -> &'a [StateId] {
        match self {
            Self::Nfa(nfa) => nfa.epsilon_successors(state),
            Self::Dfa(_) => &[],
        }
    }

    /// All epsilon moves in order, each a source and a target.
    pub fn epsilon_moves(self) -> impl Iterator<Item = (StateId, StateId)> {
        let sources = self.states().take(if self.epsilon_count() == 0 { 0 } else { usize::MAX });
        sources.flat_map(move |source| self.epsilon_successors(source).iter().map(move |&target| (source, target)))
    }

    /// As [`Nfa::is_deterministic`].
    pub fn is_deterministic(self) -> bool {
        match self {
            Self::Nfa(nfa) => nfa.is_deterministic(),
            Self::Dfa(_) => true,
        }
    }

    /// The letters that some move reads, in order.
    pub fn used_letters(self) -> Vec<LetterId> {
        let mut used = vec![false; self.alphabet().len()];
        let mut unseen = used.len();
        for state in self.states() {
            if unseen == 0 {
                break;
            }
            self.for_edges(state, |edge| {
                unseen -= usize::from(!std::mem::replace(&mut used[edge.letter.index()], true))
            });
        }
        self.alphabet().letters().filter(|letter| used[letter.index()]).collect()
    }

    /// The automaton as an NFA.
    ///
    /// # Errors
    /// If a DFA must be converted, and the budget runs out.
    pub fn to_nfa(self, meter: &mut Meter) -> Result<Cow<'a, Nfa>, Error> {
        Ok(match self {
            Self::Nfa(nfa) => Cow::Borrowed(nfa),
            Self::Dfa(dfa) => {
                meter.charge((dfa.state_count() + dfa.transition_count()) * size_of::<Edge>())?;
                Cow::Owned(dfa.into())
            }
        })
    }

    /// One alphabet for all the automata.
    ///
    /// # Errors
    /// As for [`JointAlphabet::new`].
    pub fn join(automata: impl IntoIterator<Item = Self>, meter: &mut Meter) -> Result<JointAlphabet, Error> {
        let used: Vec<_> = automata.into_iter().map(|one| (one.alphabet(), one.used_letters())).collect();
        JointAlphabet::new(&used.iter().map(|(alphabet, used)| (*alphabet, &used[..])).collect::<Vec<_>>(), meter)
    }

    /// The automaton, on the same states, in which each letter is replaced by all the letters of its image.
    ///
    /// # Errors
    /// If an image is not in `alphabet`, or the budget runs out.
    pub fn substitute<'i>(
        self,
        alphabet: &Alphabet,
        image: impl Fn(LetterId) -> &'i [LetterId],
        meter: &mut Meter,
    ) -> Result<Nfa, Error> {
        self.substitute_listed(alphabet, &Vec::from_iter(self.alphabet().letters().map(image)), meter)
    }

    /// Not generic, so that it is compiled once.
    fn substitute_listed(self, alphabet: &Alphabet, image: &[&[LetterId]], meter: &mut Meter) -> Result<Nfa, Error> {
        if let Some(&letter) = image.iter().copied().flatten().find(|letter| letter.index() >= alphabet.len()) {
            return Err(Error::UnknownLetter(letter));
        }
        let (mut rows, mut row) = (Rows::default(), Vec::new());
        for state in self.states() {
            let mut length = 0;
            self.for_edges(state, |edge| length += image[edge.letter.index()].len());
            meter.tick(length + 1)?;
            row.clear();
            meter.reserve(&mut row, length)?;
            self.for_edges(state, |edge| {
                row.extend(image[edge.letter.index()].iter().map(|&letter| Edge::new(letter, edge.target)));
            });
            row.sort_unstable();
            rows.push_charged(&row, meter)?;
        }
        Nfa::from_rows(alphabet.clone(), self.initial(), self.accepting().clone(), rows)
            .with_epsilon_moves(self.epsilon_moves())
    }
}
