//! A top-down form of Thompson's construction.
//!
//! Each part of the pattern is laid between two states, with no move into the first and none out of the second, so
//! alternatives share their ends. Anchors and look-arounds become guards on silent moves.

use nerode_core::support::{Meter, Rows};
use nerode_core::{Edge, LetterId, Nfa, StateId, StateSet, Transition};
use rustc_hash::FxHashMap;

use super::Builder;
use crate::tree::{Look, Node, NodeId, Repeat, SetId, Side};
use nerode_letters::error::{Result, too_large};

pub(super) const START: StateId = StateId::new(0);
pub(super) const END: StateId = StateId::new(1);
/// Classes that stand for several letters may add this many moves, and [`MOVES_PER_STATE`] for each state.
const EXTRA_MOVES: usize = 1 << 26;
const MOVES_PER_STATE: usize = 1 << 10;

/// What must hold at a place in the word for a silent move to be taken there.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Guard {
    Open,
    Anchor(Side),
    Look { assertion: u32, is_negated: bool },
}

/// The body of a look-around, laid between two states of its own.
#[derive(Clone, Copy)]
pub(super) struct Assertion {
    pub(super) side: Side,
    pub(super) start: StateId,
    pub(super) end: StateId,
}

pub(super) struct Layout<'b> {
    pub(super) builder: &'b Builder<'b>,
    pub(super) meter: &'b mut Meter,
    pub(super) states: u32,
    moves: Vec<Transition>,
    pub(super) silent: Vec<(StateId, Guard, StateId)>,
    pub(super) assertions: Vec<Assertion>,
    assertion_of: FxHashMap<(Side, NodeId), u32>,
    /// The parts that are still to be laid, each with the states to lay it between.
    tasks: Vec<(NodeId, StateId, StateId)>,
}

fn check_moves(moves: usize, states: usize) -> Result<()> {
    let most = states.saturating_mul(MOVES_PER_STATE).saturating_add(EXTRA_MOVES);
    if moves > most { Err(too_large("moves once the labels are split into letters", most)) } else { Ok(()) }
}

impl<'b> Layout<'b> {
    pub(super) fn of(root: NodeId, builder: &'b Builder<'b>, meter: &'b mut Meter) -> Result<Self> {
        let (moves, silent, assertions, assertion_of) = Default::default();
        let tasks = vec![(root, START, END)];
        let mut layout = Self { builder, meter, states: 2, moves, silent, assertions, assertion_of, tasks };
        let parts = builder.tree.facts(root).parts;
        if parts.saturating_mul(builder.alphabet.len()) > EXTRA_MOVES {
            // A part takes two states at most.
            check_moves(layout.fewest_moves(root)?, 2 * parts)?;
        }
        while let Some((node, from, to)) = layout.tasks.pop() {
            layout.lay(node, from, to)?;
        }
        Ok(layout)
    }

    /// No more than the moves that `root` will get, so that far too many are refused before any is made.
    fn fewest_moves(&mut self, root: NodeId) -> Result<usize> {
        // A node comes after its parts.
        let mut moves: Vec<usize> = Vec::with_capacity(root.index() + 1);
        for node in self.builder.tree.nodes.iter().take(root.index() + 1) {
            self.meter.tick(4)?;
            let of = |part: &NodeId| moves[part.index()];
            moves.push(match node {
                Node::Word(sets) => {
                    sets.iter().map(|set| self.builder.members[set.index()].len()).fold(0, usize::saturating_add)
                }
                Node::Choice(choices) if self.is_long_list(choices) => choices.iter().map(of).max().unwrap_or(0),
                Node::Concat(parts) | Node::Choice(parts) => parts.iter().map(of).fold(0, usize::saturating_add),
                Node::Repeat(repeat) => {
                    let repeat = self.unnested(*repeat);
                    of(&repeat.body).saturating_mul(repeat.copies() as usize)
                }
                _ => 0,
            });
        }
        Ok(moves[root.index()])
    }

    pub(super) fn fresh(&mut self) -> StateId {
        self.states += 1;
        StateId::new(self.states - 1)
    }

    /// The state after a step of a sequence.
    pub(super) fn after(&mut self, is_last: bool, to: StateId) -> StateId {
        if is_last { to } else { self.fresh() }
    }

    pub(super) fn read(&mut self, from: StateId, letters: &[LetterId], to: StateId) -> Result<()> {
        check_moves(self.moves.len(), self.states as usize)?;
        self.meter.tick(4 + letters.len())?;
        self.meter.reserve(&mut self.moves, letters.len())?;
        self.moves.extend(letters.iter().map(|&letter| Transition::new(from, letter, to)));
        Ok(())
    }

    pub(super) fn read_set(&mut self, from: StateId, set: SetId, to: StateId) -> Result<()> {
        self.read(from, &self.builder.members[set.index()], to)
    }

    pub(super) fn skip(&mut self, from: StateId, guard: Guard, to: StateId) -> Result<()> {
        self.meter.tick(4)?;
        self.meter.reserve(&mut self.silent, 1)?;
        self.silent.push((from, guard, to));
        Ok(())
    }

    pub(super) fn later(&mut self, node: NodeId, from: StateId, to: StateId) -> Result<()> {
        self.meter.reserve(&mut self.tasks, 1)?;
        self.tasks.push((node, from, to));
        Ok(())
    }

    /// A new assertion with nothing between its states yet, and its number.
    pub(super) fn add_assertion(&mut self, side: Side) -> (u32, Assertion) {
        let assertion = Assertion { side, start: self.fresh(), end: self.fresh() };
        self.assertions.push(assertion);
        (self.assertions.len() as u32 - 1, assertion)
    }

    fn lay(&mut self, node: NodeId, mut from: StateId, to: StateId) -> Result<()> {
        match &self.builder.tree.nodes[node] {
            Node::Word(sets) if sets.is_empty() => self.skip(from, Guard::Open, to),
            Node::Word(sets) => sets.iter().enumerate().try_for_each(|(position, &set)| {
                let next = self.after(position + 1 == sets.len(), to);
                self.read_set(std::mem::replace(&mut from, next), set, next)
            }),
            Node::Concat(parts) => parts.iter().enumerate().try_for_each(|(position, &part)| {
                let next = self.after(position + 1 == parts.len(), to);
                self.later(part, std::mem::replace(&mut from, next), next)
            }),
            Node::Choice(choices) if self.is_long_list(choices) => self.lay_as_trie(choices, from, to),
            Node::Choice(choices) => choices.iter().try_for_each(|&choice| self.later(choice, from, to)),
            Node::Repeat(repeat) => self.lay_repeat(self.unnested(*repeat), from, to),
            Node::Anchor(side) => self.skip(from, Guard::Anchor(*side), to),
            Node::Look(look) => self.lay_look(*look, from, to),
            #[cfg(feature = "canonize")]
            Node::Intersection(_) | Node::Complement(_) => self.lay_boolean(node, from, to),
            #[cfg(not(feature = "canonize"))]
            Node::Intersection(_) | Node::Complement(_) => {
                let message = "`&` and `~` need the `canonize` feature of nerode-regex";
                Err(nerode_letters::FormatError::new(nerode_letters::ErrorKind::Disabled, message))
            }
        }
    }

    fn lay_repeat(&mut self, repeat: Repeat, mut from: StateId, to: StateId) -> Result<()> {
        let is_chain = self.is_long_option(repeat);
        if repeat.min == 0 && !is_chain {
            self.skip(from, Guard::Open, to)?;
        }
        for copy in 1..=repeat.copies() {
            let is_last = copy == repeat.copies();
            if is_last && repeat.max.is_none() {
                let (entry, exit) = (self.fresh(), self.fresh());
                for (source, target) in [(from, entry), (exit, entry), (exit, to)] {
                    self.skip(source, Guard::Open, target)?;
                }
                return self.later(repeat.body, entry, exit);
            }
            let next = self.after(is_last, to);
            self.later(repeat.body, from, next)?;
            if is_chain && copy > repeat.min {
                self.skip(from, Guard::Open, next)?;
            } else if !is_chain && !is_last && copy >= repeat.min {
                self.skip(next, Guard::Open, to)?;
            }
            from = next;
        }
        Ok(())
    }

    fn lay_look(&mut self, Look { side, is_negated, body }: Look, from: StateId, to: StateId) -> Result<()> {
        if !self.assertion_of.contains_key(&(side, body)) {
            let (number, Assertion { start, end, .. }) = self.add_assertion(side);
            self.assertion_of.insert((side, body), number);
            self.later(body, start, end)?;
        }
        self.skip(from, Guard::Look { assertion: self.assertion_of[&(side, body)], is_negated }, to)
    }

    /// The moves on letters, by source.
    pub(super) fn take_edges(&mut self) -> Result<Rows<Edge>> {
        let (moves, states) = (std::mem::take(&mut self.moves), self.states as usize);
        self.meter.note_states(states);
        self.meter.charge((moves.len() + 2 * (states + self.silent.len())).saturating_mul(size_of::<Edge>()))?;
        self.meter.check()?;
        let edges = Rows::group(states, || moves.iter().map(|t| (t.source.index(), Edge::new(t.letter, t.target))));
        self.meter.free(moves);
        Ok(edges)
    }

    /// The automaton, once every guard is open.
    pub(super) fn into_nfa(mut self) -> Result<Nfa> {
        let (edges, accepting) = (self.take_edges()?, StateSet::from_states(self.states as usize, [END]));
        let nfa = Nfa::from_rows(self.builder.alphabet.clone(), vec![START], accepting, edges);
        Ok(nfa.with_epsilon_moves(self.silent.iter().map(|&(from, _, to)| (from, to)))?)
    }
}
