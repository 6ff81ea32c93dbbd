//! All words in length order. The search knows which branches accept a word of each length, and enters no other.

use std::fmt;

use nerode_core::support::{Meter, Rows};
use nerode_core::{Budget, Error, Phase, StateId};
use rustc_hash::FxHashSet;

use crate::diagram::Link;
use crate::{Assignment, SymbolicDfa, Variable};

/// The accepted words, each once: shortest first, and then by their letters. Ends after an error.
pub struct SymbolicWords {
    dfa: SymbolicDfa,
    width: u32,
    parents: Rows<u32>,
    /// Row `n` has the places of the states that accept a word of `n` letters, and of the nodes above them.
    useful: Rows<u32>,
    /// The states that accept a word of the next length.
    longer: Vec<u32>,
    /// The current word, with the state before each letter.
    path: Vec<(StateId, Assignment)>,
    meter: Meter,
    is_finished: bool,
}

impl SymbolicDfa {
    /// The accepted words, whose letters have a value for each variable with a number below `width`. The budget covers the
    /// whole iteration, which is endless unless the language [is finite](Self::is_finite).
    ///
    /// Also fails if another variable is tested.
    pub fn words(&self, width: u32, budget: &Budget) -> Result<SymbolicWords, Error> {
        self.check_width(width)?;
        let mut meter = Meter::new(budget, Phase::Combine);
        meter.charge(self.memory_usage())?;
        let parents = self.moves.parents(|_, _| true, &mut meter)?;
        let longer = self.accepting_states().iter().map(StateId::get).collect();
        let (dfa, useful, path) = (self.clone(), Rows::default(), Vec::new());
        Ok(SymbolicWords { dfa, width, parents, useful, longer, path, meter, is_finished: false })
    }
}

impl SymbolicWords {
    /// Whether a diagram leads to a state that accepts a word of `left` letters.
    fn is_useful(&self, link: Link, left: usize) -> bool {
        self.useful[left].binary_search(&(self.dfa.moves.place(link) as u32)).is_ok()
    }

    /// Moves `path` to the next word, and tells whether there is one.
    fn advance(&mut self) -> Result<bool, Error> {
        while let Some((state, letter)) = self.path.pop() {
            self.meter.tick(8 * self.width as usize + 8)?;
            let left = self.useful.len() - 2 - self.path.len();
            // The lowest variable that can be set, with its branch.
            let (mut link, mut raised) = (self.dfa.root(state), None);
            for variable in (0..self.width).rev().map(Variable::new) {
                let (branches, value) = (self.dfa.branches_at(link, variable.get()), letter.get(variable));
                if !value && self.is_useful(branches[1], left) {
                    raised = Some((variable, branches[1]));
                }
                link = branches[usize::from(value)];
            }
            if let Some((variable, link)) = raised {
                let ones = letter.ones().iter().copied().filter(|&one| one > variable).chain([variable]).collect();
                let next = self.push_least(state, link, ones)?;
                return self.descend(next).map(|()| true);
            }
        }
        while self.lengthen()? {
            if self.is_useful(SymbolicDfa::START.into(), self.useful.len() - 1) {
                return self.descend(SymbolicDfa::START).map(|()| true);
            }
        }
        Ok(false)
    }

    /// Goes on to the next length, and tells whether any state accepts a word that long.
    fn lengthen(&mut self) -> Result<bool, Error> {
        let (mut places, mut seen, mut next) = (std::mem::take(&mut self.longer), FxHashSet::default(), 0);
        while let Some(&place) = places.get(next) {
            let parents = &self.parents[place as usize];
            self.meter.tick(8 + 8 * parents.len())?;
            for &parent in parents.iter().filter(|&&parent| seen.insert(parent)) {
                if (parent as usize) < self.dfa.state_count() { self.longer.push(parent) } else { places.push(parent) }
            }
            next += 1;
        }
        places.sort_unstable();
        self.useful.push_charged(&places, &mut self.meter)?;
        Ok(!places.is_empty())
    }

    /// Adds the least useful letter that has `ones` above `link`, and gives the state after it.
    fn push_least(&mut self, state: StateId, mut link: Link, mut ones: Vec<Variable>) -> Result<StateId, Error> {
        let left = self.useful.len() - 2 - self.path.len();
        while let Some(node) = self.dfa.diagrams().node(link) {
            self.meter.tick(8)?;
            let is_set = !self.is_useful(node.low, left);
            ones.extend(is_set.then_some(node.variable));
            link = if is_set { node.high } else { node.low };
        }
        self.path.push((state, ones.into_iter().collect()));
        Ok(link.state())
    }

    /// Extends `path` to the first word of the length at hand.
    fn descend(&mut self, mut state: StateId) -> Result<(), Error> {
        while self.path.len() + 1 < self.useful.len() {
            state = self.push_least(state, self.dfa.root(state), Vec::new())?;
        }
        Ok(())
    }
}

impl Iterator for SymbolicWords {
    type Item = Result<Vec<Assignment>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.is_finished {
            return None;
        }
        let found = self.advance();
        self.is_finished = found != Ok(true);
        found.map(|found| found.then(|| self.path.iter().map(|step| step.1.clone()).collect())).transpose()
    }
}

impl fmt::Debug for SymbolicWords {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SymbolicWords").finish_non_exhaustive()
    }
}
