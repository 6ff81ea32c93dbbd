//! The words of a language in length order, without determinizing.
//!
//! After Ackerman and Shallit, "Efficient enumeration of words in regular languages": a depth-first search that knows
//! which states accept a word of each length never enters a branch without a word, so each word takes polynomial time.

use std::fmt;

use crate::support::{Meter, Rows};
use crate::{Alphabet, Budget, Dfa, Edge, Error, LetterId, Nfa, Phase, StateId};

/// The accepted words, each once: shortest first, and then in the alphabet's order. Ends after an error.
pub struct Words<'a> {
    alphabet: &'a Alphabet,
    letters: LetterWords,
}

/// Like [`Words`], as the letters' numbers. It borrows nothing.
pub struct LetterWords {
    /// Trim and without epsilon moves.
    nfa: Nfa,
    reversed: Nfa,
    /// Row `n` lists the states that accept a word of `n` letters. The last row is for the length at hand.
    accept_in: Rows<StateId>,
    /// For each position of the current word, its letter and where its part of `later` starts.
    path: Vec<(LetterId, usize)>,
    /// Position by position, the moves on later letters, last first.
    later: Vec<Edge>,
    /// Where `path` leads.
    states: Vec<StateId>,
    /// Room to sort the moves of one position.
    moves: Vec<Edge>,
    meter: Meter,
    finished: bool,
}

impl Nfa {
    /// The accepted words in length order. The budget covers the whole iteration, which is endless unless the language
    /// [is finite](Self::is_finite).
    ///
    /// # Errors
    /// If the budget runs out while epsilon moves are removed.
    pub fn words(&self, budget: &Budget) -> Result<Words<'_>, Error> {
        Ok(Words { alphabet: self.alphabet(), letters: self.letter_words(budget)? })
    }

    /// Like [`words`](Self::words), as the letters' numbers.
    ///
    /// # Errors
    /// If the budget runs out while epsilon moves are removed.
    pub fn letter_words(&self, budget: &Budget) -> Result<LetterWords, Error> {
        LetterWords::new(self, budget)
    }
}

impl Dfa {
    /// The accepted words in length order, as with [`Nfa::words`].
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn words(&self, budget: &Budget) -> Result<Words<'_>, Error> {
        Ok(Words { alphabet: self.alphabet(), letters: LetterWords::new(&Nfa::from(self), budget)? })
    }
}

impl LetterWords {
    fn new(nfa: &Nfa, budget: &Budget) -> Result<Self, Error> {
        let mut meter = Meter::new(budget, Phase::Combine);
        // Trimming copies the automaton. Where there are epsilon moves, their removal has asked for as much.
        meter.charge(if nfa.epsilon_count() == 0 { 2 * nfa.memory_usage() } else { 0 })?;
        let nfa = nfa.remove_epsilon(meter.budget())?.trim();
        meter.set_bytes(2 * nfa.memory_usage())?;
        let reversed = nfa.reverse();
        let (path, later, states, moves) = Default::default();
        Ok(Self { nfa, reversed, accept_in: Rows::default(), path, later, states, moves, meter, finished: false })
    }

    /// Moves `path` to the next word, and tells whether there is one.
    fn advance(&mut self) -> Result<bool, Error> {
        while let Some((_, start)) = self.path.pop() {
            if start < self.later.len() {
                self.take_first_letter(start)?;
                return self.descend().map(|()| true);
            }
        }
        while self.lengthen()? {
            let length = self.accept_in.len() - 1;
            let initial = self.nfa.initial_states();
            self.meter.tick(initial.len())?;
            if initial.iter().any(|state| self.accept_in[length].binary_search(state).is_ok()) {
                self.states = initial.to_vec();
                return self.descend().map(|()| true);
            }
        }
        Ok(false)
    }

    /// Goes on to the next length, and tells whether any state accepts a word that long.
    fn lengthen(&mut self) -> Result<bool, Error> {
        let mut states: Vec<_> = match self.accept_in.len().checked_sub(1) {
            None => self.nfa.accepting_states().iter().collect(),
            Some(last) => self.accept_in[last].iter().flat_map(|&s| self.reversed.edges(s)).map(|e| e.target).collect(),
        };
        self.meter.tick(8 * states.len())?;
        states.sort_unstable();
        states.dedup();
        self.accept_in.push_charged(&states, &mut self.meter)?;
        Ok(!states.is_empty())
    }

    /// Extends `path` to the first word of the length at hand.
    fn descend(&mut self) -> Result<(), Error> {
        for left in (0..self.accept_in.len() - 1 - self.path.len()).rev() {
            let useful = &self.accept_in[left];
            for &state in &self.states {
                let edges = self.nfa.edges(state);
                self.meter.tick(8 * edges.len())?;
                self.moves.extend(edges.iter().filter(|edge| useful.binary_search(&edge.target).is_ok()));
            }
            // The moves of one state are in order already.
            if self.states.len() > 1 {
                self.moves.sort_unstable();
                self.moves.dedup();
            }
            let start = self.later.len();
            self.meter.reserve(&mut self.later, self.moves.len())?;
            self.later.extend(self.moves.drain(..).rev());
            self.take_first_letter(start)?;
        }
        Ok(())
    }

    /// Puts the first letter of `later[start..]` on the path, and goes to its targets.
    fn take_first_letter(&mut self, start: usize) -> Result<(), Error> {
        let moves = &self.later[start..];
        let letter = moves.last().expect("only branches with a word are entered").letter;
        let first = start + moves.iter().rposition(|edge| edge.letter > letter).map_or(0, |later| later + 1);
        self.states.clear();
        self.states.extend(self.later.drain(first..).map(|edge| edge.target));
        self.meter.tick(8)?;
        self.path.push((letter, start));
        Ok(())
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = Result<Vec<&'a str>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.letters.next()?.map(|word| word.into_iter().map(|letter| self.alphabet.word_name(letter)).collect()))
    }
}

impl Iterator for LetterWords {
    type Item = Result<Vec<LetterId>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.finished {
            return None;
        }
        let found = self.advance();
        self.finished = found != Ok(true);
        let word = || self.path.iter().map(|&(letter, _)| letter).collect();
        found.map(|found| found.then(word)).transpose()
    }
}

impl fmt::Debug for Words<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Words").finish_non_exhaustive()
    }
}

impl fmt::Debug for LetterWords {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LetterWords").finish_non_exhaustive()
    }
}
