//! Atomic groups, in terms of look-ahead.
//!
//! A group keeps the first match that backtracking finds. So at each choice, a later way is open only where no earlier
//! way leads to the end of the group, which is a negative look-ahead for the earlier way and all that follows it.

use nerode_core::classes::RangeSet;
use nerode_letters::{ErrorKind, FormatError};
use rustc_hash::FxHashSet;

use super::cursor::MAX_NESTING;
use crate::tree::{Node, NodeId, Repeat, Side, Tree};
use nerode_letters::error::{Result, too_large};

impl Tree {
    /// The matches of `body` that a backtracking matcher finds first.
    pub(crate) fn atomic(&mut self, body: NodeId) -> Result<NodeId> {
        let rest = self.empty()?;
        self.first_match(body, rest, 0)
    }

    /// The first match of `node` after which `rest` matches too.
    fn first_match(&mut self, node: NodeId, rest: NodeId, depth: usize) -> Result<NodeId> {
        let facts = self.facts(node);
        if facts.shortest == facts.longest {
            return Ok(node);
        }
        if depth > MAX_NESTING {
            return Err(too_large("levels of nesting in an atomic group", MAX_NESTING));
        }
        match self.nodes[node].clone() {
            Node::Concat(parts) => self.first_of_each(&parts, rest, depth),
            Node::Choice(choices) => {
                if let Some(rivals) = self.rivals_among_words(&choices) {
                    return self.first_of_words(&choices, &rivals, rest);
                }
                let (mut failures, mut ways) = (self.empty()?, Vec::new());
                for choice in choices {
                    let first = self.first_match(choice, rest, depth + 1)?;
                    ways.push(self.concat(&[failures, first])?);
                    let failure = self.fails(choice, rest)?;
                    failures = self.concat(&[failures, failure])?;
                }
                self.choice(ways)
            }
            Node::Repeat(repeat) => self.first_repetition(repeat, rest, depth),
            _ => Ok(node),
        }
    }

    /// For each word of a list, the earlier ones that can match at the same place: those that begin it or begin with it.
    /// `None` unless all choices are words, and any two of their sets are equal or share nothing.
    fn rivals_among_words(&self, choices: &[NodeId]) -> Option<Vec<Vec<NodeId>>> {
        let word = |choice: &NodeId| if let Node::Word(sets) = &self.nodes[*choice] { Some(&sets[..]) } else { None };
        let words: Vec<_> = choices.iter().map(word).collect::<Option<_>>()?;
        let ids: FxHashSet<_> = words.iter().copied().flatten().collect();
        let sets = || ids.iter().map(|&&id| &self.sets[id]);
        let all: RangeSet = sets().flat_map(RangeSet::ranges).copied().collect();
        if all.len() != sets().map(RangeSet::len).sum() {
            return None;
        }
        let (mut sorted, mut prefixes) = (Vec::from_iter(0..words.len()), Vec::<usize>::new());
        sorted.sort_by_key(|&position| words[position]);
        let mut rivals = vec![Vec::new(); words.len()];
        for position in sorted {
            while prefixes.pop_if(|prefix| !words[position].starts_with(words[*prefix])).is_some() {}
            if prefixes.last().is_some_and(|&same| words[same] == words[position]) {
                // A repeated word is its own rival, and so never the first match.
                rivals[position].push(choices[position]);
                continue;
            }
            prefixes.iter().for_each(|&prefix| rivals[prefix.max(position)].push(choices[prefix.min(position)]));
            prefixes.push(position);
        }
        Some(rivals)
    }

    /// A list of keywords would be quadratic if each had to rule out all before it.
    fn first_of_words(&mut self, words: &[NodeId], rivals: &[Vec<NodeId>], rest: NodeId) -> Result<NodeId> {
        let mut ways = Vec::new();
        for (&word, rivals) in words.iter().zip(rivals) {
            let mut parts: Vec<_> = rivals.iter().map(|&rival| self.fails(rival, rest)).collect::<Result<_>>()?;
            parts.push(word);
            ways.push(self.concat(&parts)?);
        }
        self.choice(ways)
    }

    fn first_of_each(&mut self, parts: &[NodeId], mut rest: NodeId, depth: usize) -> Result<NodeId> {
        let mut firsts = parts.to_vec();
        for first in firsts.iter_mut().rev() {
            let part = std::mem::replace(first, self.first_match(*first, rest, depth + 1)?);
            rest = self.followed_by(part, rest)?;
        }
        self.concat(&firsts)
    }

    fn first_repetition(&mut self, repeat: Repeat, rest: NodeId, depth: usize) -> Result<NodeId> {
        let Repeat { body, min, max, is_lazy } = repeat;
        let facts = self.facts(body);
        // Matchers differ in when they leave a loop whose last round read nothing.
        if facts.shortest == 0 && max.is_none_or(|max| max > min.max(1)) {
            let message = "an atomic or possessive form is not supported round a loop whose body can be empty";
            return Err(FormatError::new(ErrorKind::Unsupported, message));
        }
        if min > 0 {
            let mut parts = match facts.shortest == facts.longest {
                true => vec![self.repeat(body, min, Some(min))?],
                false => vec![body; min as usize],
            };
            parts.push(self.add(Node::Repeat(Repeat { min: 0, max: max.map(|max| max - min), ..repeat }))?);
            return self.first_of_each(&parts, rest, depth);
        }
        let Some(max) = max else {
            let (round, stop) = self.round_and_stop(repeat, rest, depth)?;
            let rounds = self.repeat(round, 0, None)?;
            return self.concat(&[rounds, stop]);
        };
        if !is_lazy && self.facts(rest).is_optional {
            // Nothing after a round can fail, so all rounds are alike.
            let (round, stop) = self.round_and_stop(repeat, rest, depth)?;
            let fewer = [self.repeat(round, 0, Some(max - 1))?, stop];
            let ways = vec![self.repeat(round, max, Some(max))?, self.concat(&fewer)?];
            return self.choice(ways);
        }
        let mut later = self.empty()?;
        for left in 0..max {
            let (round, stop) = self.round_and_stop(Repeat { max: Some(left), ..repeat }, rest, depth)?;
            let ways = vec![self.concat(&[round, later])?, stop];
            later = self.choice(ways)?;
        }
        Ok(later)
    }

    /// The two ways on from the head of a loop: a round that `later` rounds may follow, and leaving.
    fn round_and_stop(&mut self, later: Repeat, rest: NodeId, depth: usize) -> Result<(NodeId, NodeId)> {
        let rounds = self.add(Node::Repeat(later))?;
        let after = self.followed_by(rounds, rest)?;
        let round = self.first_match(later.body, after, depth + 1)?;
        if later.is_lazy {
            let must_go_on = self.look_not(Side::Ahead, rest)?;
            Ok((self.concat(&[must_go_on, round])?, self.empty()?))
        } else {
            Ok((round, self.fails(later.body, after)?))
        }
    }

    /// What a look-ahead needs of `part` and then `rest`. An optional end cannot fail, and so is left out.
    fn followed_by(&mut self, part: NodeId, rest: NodeId) -> Result<NodeId> {
        if self.facts(rest).is_optional { Ok(part) } else { self.concat(&[part, rest]) }
    }

    fn fails(&mut self, part: NodeId, rest: NodeId) -> Result<NodeId> {
        let both = self.followed_by(part, rest)?;
        self.look_not(Side::Ahead, both)
    }
}
