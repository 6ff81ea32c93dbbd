//! A shortest word of two rules that some others do not match: A* over a pair of states and a set.
//!
//! The race of [`inclusion`](crate::inclusion) could answer this, but it would need the product of the two rules in full
//! and a move for each letter. A set of rules asks thousands of such questions, most of which end after a few hundred
//! nodes here. The race takes over those that do not.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use nerode_collections::Interner;
use nerode_collections::antichain::SparseAntichain;
use nerode_core::support::{Meter, Rows};
use nerode_core::{Error, LetterId, StateId};
use rustc_hash::FxHashMap;

use super::cover::Cover;
use super::{Found, Question};
use crate::rules::parts::{Move, Part, Parts, SetId, Union};

const BYTES_PER_NODE: usize = 96;

#[derive(Clone, Copy)]
struct Node {
    states: [StateId; 2],
    /// The number of the set of states that the other rules are in.
    others: u32,
    length: u32,
    parent: Option<(u32, LetterId)>,
}

/// The least length of a word through a node, then the deepest node and the smallest set first, then its position.
type Rank = Reverse<(u32, Reverse<u32>, u32, u32)>;

struct Search<'a> {
    parts: &'a Parts,
    required: [&'a Part; 2],
    /// Whether both are one rule, whose states then stay alike.
    is_single: bool,
    others: &'a Union,
    cover: Option<&'a Cover>,
    shorter_than: u32,
    nodes: Vec<Node>,
    queue: BinaryHeap<Rank>,
    sets: Interner<Rows<u32>>,
    /// The least successors of a set under one move, each with a letter that leads there.
    successors: Vec<(LetterId, Vec<u32>)>,
    next: Vec<u32>,
    /// What the other rules can read at the current node, and the letters that this leaves to try.
    cuts: Vec<SetId>,
    letters: Vec<LetterId>,
    work: usize,
    meter: Meter,
}

/// Gives up once it has done more than `allowed_work`.
pub(super) fn search(
    parts: &Parts,
    question: Question,
    others: &Union,
    cover: Option<&Cover>,
    allowed_work: usize,
    meter: &Meter,
) -> Result<Found, Error> {
    let (nodes, queue, successors, next, cuts, letters) = Default::default();
    let mut search = Search {
        parts,
        required: question.required.map(|rule| &parts[rule]),
        is_single: question.is_single(),
        others,
        cover,
        shorter_than: question.shorter_than,
        nodes,
        queue,
        sets: Interner::new(Rows::default(), meter),
        successors,
        next,
        cuts,
        letters,
        work: 0,
        meter: meter.helper(),
    };
    search.run(allowed_work)
}

impl Search<'_> {
    fn run(&mut self, allowed_work: usize) -> Result<Found, Error> {
        let ([first, second], others) = (self.required, self.sets.number(self.others.initial.items())?);
        for &a in &first.initial {
            for &b in if self.is_single { std::slice::from_ref(&a) } else { &second.initial } {
                self.push(Node { states: [a, b], others, length: 0, parent: None })?;
            }
        }
        let (mut owners, mut done) =
            (FxHashMap::default(), SparseAntichain::new(self.others.state_count(), &self.meter)?);
        let mut ticked = 0;
        while let Some(Reverse((.., position))) = self.queue.pop() {
            self.work += 32 + std::mem::take(&mut done.work);
            self.meter.tick(self.work - std::mem::replace(&mut ticked, self.work))?;
            if self.work > allowed_work {
                return Ok(Found::TooHard);
            }
            let (node, fresh) = (self.nodes[position as usize], owners.len() as u32);
            let (owner, set) = (*owners.entry(node.states).or_insert(fresh), &self.sets.sets()[node.others as usize]);
            // Nodes with the same states leave the queue by length, so an earlier one is no longer.
            if !self.others.rules.is_empty() {
                done.set_query(set, None);
                if done.find_subset(owner, self.sets.sets(), |_| true).is_some() {
                    continue;
                }
                done.insert(owner, node.others, set)?;
            } else if owner != fresh {
                continue;
            }
            let [a, b] = node.states;
            if first.accepting.contains(a) && second.accepting.contains(b) && self.others.accepted(set).next().is_none()
            {
                return Ok(Found::Word(self.word_to(position)));
            }
            self.cuts.clear();
            self.cuts.extend(self.others.sets_read(set));
            self.cuts.sort_unstable();
            self.cuts.dedup();
            for ours in &first.moves[a.index()] {
                for theirs in if self.is_single { std::slice::from_ref(ours) } else { &second.moves[b.index()] } {
                    self.follow(position, [*ours, *theirs])?;
                }
            }
        }
        Ok(Found::Nothing)
    }

    /// Adds the nodes that a move of each rule leads to from the node at `position`.
    fn follow(&mut self, position: u32, moves: [Move; 2]) -> Result<(), Error> {
        let (sets, node) = (&self.parts.sets, self.nodes[position as usize]);
        self.work += 2;
        let Some(first) = sets.first_common(moves[0].letters, moves[1].letters) else { return Ok(()) };
        let child = Node { states: moves.map(|step| step.target), length: node.length + 1, ..node };
        let set = &self.sets.sets()[node.others as usize];
        if set.is_empty() {
            return self.push(Node { parent: Some((position, first)), ..child });
        }
        sets.representatives(moves.map(|step| step.letters), &self.cuts, &mut self.letters);
        for &letter in &self.letters {
            self.work += self.others.step(set, letter, sets, &mut self.next) + self.successors.len();
            let next = &self.next;
            if self.others.sink_in(next).is_none() && !self.successors.iter().any(|(_, known)| is_subset(known, next)) {
                self.successors.retain(|(_, known)| !is_subset(next, known));
                self.successors.push((letter, next.clone()));
            }
        }
        let mut successors = std::mem::take(&mut self.successors);
        for (letter, next) in successors.drain(..) {
            let others = self.sets.number(&next)?;
            self.push(Node { others, parent: Some((position, letter)), ..child })?;
        }
        self.successors = successors;
        Ok(())
    }

    fn push(&mut self, node: Node) -> Result<(), Error> {
        let left = [0, 1].map(|side| self.required[side].distances[node.states[side].index()]);
        let least = node.length + left[0].max(left[1]);
        let set = &self.sets.sets()[node.others as usize];
        if least < self.shorter_than && !self.cover.is_some_and(|cover| cover.covers(set, node.states)) {
            self.meter.set_states(self.nodes.len() + 1)?;
            if self.nodes.len().is_multiple_of(64) {
                self.meter.charge(64 * BYTES_PER_NODE)?;
            }
            let size = set.len() as u32;
            self.queue.push(Reverse((least, Reverse(node.length), size, self.nodes.len() as u32)));
            self.nodes.push(node);
        }
        Ok(())
    }

    fn word_to(&self, position: u32) -> Vec<LetterId> {
        let parent = |position: u32| self.nodes[position as usize].parent;
        let mut word: Vec<_> =
            std::iter::successors(parent(position), |step| parent(step.0)).map(|step| step.1).collect();
        word.reverse();
        word
    }
}

/// Both lists are sorted.
fn is_subset(small: &[u32], large: &[u32]) -> bool {
    let mut rest = large.iter();
    small.len() <= large.len() && small.iter().all(|wanted| rest.find(|&member| member >= wanted) == Some(wanted))
}
