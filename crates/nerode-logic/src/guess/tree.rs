//! Folding the tree of the terms' strings into a small automaton.
//!
//! Nodes are taken breadth first, and each joins the first state that it does not contradict, or becomes a state, as in
//! Oncina and García, "Inferring Regular Languages in Polynomial Updated Time". The search then goes back over its
//! choices for a smaller automaton, for a fixed amount of work, since finding the smallest is NP-hard.

use nerode_core::support::{Meter, Rows};
use nerode_core::{Dfa, LetterId, StateId};

use crate::error::Result;
use crate::numeration::Order;

/// The steps of folding that one search may spend after its first automaton.
const WORK_ON_IMPROVING: usize = 1 << 16;
const NONE: u32 = u32::MAX;

/// A string and a letter for each term. The digit 0 is the first letter of `valid`.
pub(super) struct Sample<'a> {
    pub(super) valid: &'a Dfa,
    pub(super) order: Order,
    pub(super) strings: &'a Rows<LetterId>,
    pub(super) letters: &'a [i64],
}

/// An automaton whose start is state 0. What no term decides is taken from the first state that can serve.
pub(super) struct Hypothesis {
    digits: usize,
    moves: Vec<Option<usize>>,
    letters: Vec<Option<i64>>,
    any_letter: i64,
}

impl Hypothesis {
    pub(super) fn len(&self) -> usize {
        self.letters.len()
    }

    pub(super) fn next(&self, state: usize, digit: usize) -> Option<usize> {
        self.moves[state * self.digits + digit]
    }

    pub(super) fn letter(&self, state: Option<usize>) -> i64 {
        state.and_then(|state| self.letters[state]).unwrap_or(self.any_letter)
    }
}

impl Sample<'_> {
    /// The smallest automaton found for the first `count` terms, if it has at most `limit` states.
    pub(super) fn smallest(&self, count: usize, limit: usize, meter: &Meter) -> Result<Option<Hypothesis>> {
        let mut tree = Tree::new(self, count, meter.helper())?;
        Ok(tree.search(limit)?.map(|found| Hypothesis { any_letter: self.letters[0], ..found }))
    }

    /// After how many terms the search finds an automaton as small as this one that foretells the rest, by bisection.
    pub(super) fn needed_for(&self, found: &Hypothesis, meter: &mut Meter) -> Result<usize> {
        let (mut too_few, mut enough) = (0, self.letters.len());
        let mut count = enough - 1;
        while count > too_few {
            let fits = |own: Hypothesis| {
                self.strings.iter().zip(self.letters).skip(count).all(|(string, &letter)| {
                    own.letter(string.iter().try_fold(0, |state, digit| own.next(state, digit.index()))) == letter
                })
            };
            meter.tick(self.strings.items().len())?;
            *if self.smallest(count, found.len(), meter)?.is_some_and(fits) { &mut enough } else { &mut too_few } =
                count;
            count = too_few.midpoint(enough).min(2 * too_few + 16);
        }
        Ok(enough)
    }
}

enum Change {
    Move { slot: usize, old: u32 },
    Letter { node: usize },
    Promotion,
}

/// A move whose target was decided, and how to decide it otherwise.
struct Choice {
    position: usize,
    next_option: usize,
    changes_before: usize,
}

struct Tree<'a> {
    valid: &'a Dfa,
    digits: usize,
    moves: Vec<u32>,
    letters: Vec<Option<i64>>,
    /// Only nodes after which the same strings are valid can join.
    validity: Vec<StateId>,
    /// The nodes that are states, and for each node which state it is.
    states: Vec<usize>,
    numbers: Vec<u32>,
    changes: Vec<Change>,
    pairs: Vec<(usize, usize)>,
    work: usize,
    meter: Meter,
}

impl<'a> Tree<'a> {
    fn new(sample: &Sample<'a>, count: usize, meter: Meter) -> Result<Self> {
        let (valid, digits) = (sample.valid, sample.valid.alphabet().len());
        let (moves, letters, validity, numbers, changes, pairs) = Default::default();
        let mut tree =
            Self { valid, digits, moves, letters, validity, states: vec![0], numbers, changes, pairs, work: 0, meter };
        tree.add_node(valid.start())?;
        tree.numbers[0] = 0;
        // Padding is a loop at the start in msd. In lsd each padding, up to one more than the longest, is a string.
        let mut padded = 1 + sample.strings.iter().take(count).map(<[_]>::len).max().unwrap_or(0);
        if sample.order == Order::Msd {
            (tree.moves[0], padded) = (0, 0);
        }
        for (string, &letter) in sample.strings.iter().zip(sample.letters).take(count) {
            let mut node = string.iter().try_fold(0, |node, &digit| tree.child(node, digit))?;
            tree.letters[node] = Some(letter);
            for _ in string.len()..padded {
                node = tree.child(node, LetterId::new(0))?;
                tree.letters[node] = Some(letter);
            }
        }
        Ok(tree)
    }

    fn add_node(&mut self, validity: StateId) -> Result<u32> {
        self.meter.set_states(self.letters.len() + 1)?;
        self.meter.reserve(&mut self.moves, self.digits)?;
        // Its letter, its validity, its number and two changes, in lists that may have just doubled.
        self.meter.charge(2 * (size_of::<(Option<i64>, StateId, u32)>() + 2 * size_of::<Change>()))?;
        self.moves.extend(std::iter::repeat_n(NONE, self.digits));
        self.letters.push(None);
        self.validity.push(validity);
        self.numbers.push(NONE);
        Ok(self.letters.len() as u32 - 1)
    }

    fn child(&mut self, node: usize, digit: LetterId) -> Result<usize> {
        self.meter.tick(2)?;
        let slot = node * self.digits + digit.index();
        if self.moves[slot] == NONE {
            let validity =
                self.valid.next(self.validity[node], digit).expect("the strings and their paddings are valid");
            self.moves[slot] = self.add_node(validity)?;
        }
        Ok(self.moves[slot] as usize)
    }

    /// The moves of the states have positions in the order of the states, and then of the digits.
    fn slot(&self, position: usize) -> usize {
        self.states[position / self.digits] * self.digits + position % self.digits
    }

    fn search(&mut self, mut limit: usize) -> Result<Option<Hypothesis>> {
        let (mut best, mut choices, mut from, mut last_work) = (None, Vec::<Choice>::new(), 0, None);
        while limit > 0 {
            let is_open = |&position: &usize| self.numbers.get(self.moves[self.slot(position)] as usize) == Some(&NONE);
            match (from..self.states.len() * self.digits).find(is_open) {
                Some(position) => choices.push(Choice { position, next_option: 0, changes_before: self.changes.len() }),
                None => {
                    (best, limit) = (Some(self.hypothesis()), self.states.len() - 1);
                    last_work.get_or_insert(self.work + WORK_ON_IMPROVING);
                }
            }
            loop {
                let is_spent = last_work.is_some_and(|last| self.work > last);
                let Some(choice) = choices.last_mut().filter(|_| !is_spent) else { return Ok(best) };
                if let Some(resume_at) = self.decide(choice, limit)? {
                    from = resume_at;
                    break;
                }
                choices.pop();
                last_work.get_or_insert(self.work + WORK_ON_IMPROVING);
            }
        }
        Ok(best)
    }

    /// Takes the next option that works, and tells the first position that may be open after it.
    fn decide(&mut self, choice: &mut Choice, limit: usize) -> Result<Option<usize>> {
        loop {
            self.undo(choice.changes_before);
            let (option, slot) = (choice.next_option, self.slot(choice.position));
            let node = self.moves[slot] as usize;
            choice.next_option += 1;
            if self.states.len() > limit || option > self.states.len() || option == limit {
                return Ok(None);
            } else if option == self.states.len() {
                self.numbers[node] = option as u32;
                self.states.push(node);
                self.changes.push(Change::Promotion);
                return Ok(Some(choice.position + 1));
            } else if let Some(first_new) = self.join(slot, self.states[option])? {
                return Ok(Some(first_new.min(choice.position + 1)));
            }
        }
    }

    /// Leads a move to a state, and folds the tree that it led to into that. Unless two letters clash, it tells the
    /// first position at which a state got a new move.
    fn join(&mut self, slot: usize, state: usize) -> Result<Option<usize>> {
        let (node, mut first_new, mut done) = (self.moves[slot] as usize, usize::MAX, 0);
        self.work += 1;
        self.meter.tick(2)?;
        if self.validity[node] != self.validity[state] {
            return Ok(None);
        }
        self.set_move(slot, state as u32);
        self.pairs.clear();
        self.pairs.push((state, node));
        while let Some(&(kept, folded)) = self.pairs.get(done) {
            (done, self.work) = (done + 1, self.work + 1);
            self.meter.tick(2 * self.digits)?;
            match (self.letters[kept], self.letters[folded]) {
                (Some(ours), Some(theirs)) if ours != theirs => return Ok(None),
                (None, Some(theirs)) => {
                    self.letters[kept] = Some(theirs);
                    self.changes.push(Change::Letter { node: kept });
                }
                _ => {}
            }
            for digit in 0..self.digits {
                match [kept, folded].map(|own| self.moves[own * self.digits + digit]) {
                    [_, NONE] => {}
                    [NONE, theirs] => {
                        self.set_move(kept * self.digits + digit, theirs);
                        first_new = first_new.min((self.numbers[kept] as usize).saturating_mul(self.digits));
                    }
                    [ours, theirs] => self.pairs.push((ours as usize, theirs as usize)),
                }
            }
        }
        Ok(Some(first_new))
    }

    fn set_move(&mut self, slot: usize, target: u32) {
        self.changes.push(Change::Move { slot, old: std::mem::replace(&mut self.moves[slot], target) });
    }

    fn undo(&mut self, kept: usize) {
        for change in self.changes.drain(kept..).rev() {
            match change {
                Change::Move { slot, old } => self.moves[slot] = old,
                Change::Letter { node } => self.letters[node] = None,
                Change::Promotion => self.states.pop().into_iter().for_each(|node| self.numbers[node] = NONE),
            }
        }
    }

    fn hypothesis(&self) -> Hypothesis {
        let mut first_with = vec![None; self.valid.state_count()];
        self.states
            .iter()
            .enumerate()
            .rev()
            .for_each(|(state, &node)| first_with[self.validity[node].index()] = Some(state));
        let target = |position: usize| match self.moves[self.slot(position)] {
            NONE => {
                let (node, digit) = (self.states[position / self.digits], (position % self.digits) as u32);
                first_with[self.valid.next(self.validity[node], LetterId::new(digit))?.index()]
            }
            node => Some(self.numbers[node as usize] as usize),
        };
        let (moves, letters) =
            ((0..self.states.len() * self.digits).map(target), self.states.iter().map(|&node| self.letters[node]));
        Hypothesis { digits: self.digits, moves: moves.collect(), letters: letters.collect(), any_letter: 0 }
    }
}
