//! Shortest words.

use nerode_core::support::Meter;
use nerode_core::{Error, StateId};

use crate::diagram::Link;
use crate::moves::Moves;
use crate::{Assignment, Variable};

const UNSEEN: u32 = u32::MAX;

/// A shortest word from an `initial` state to a goal. Without choices, it is the least of them.
///
/// Each node is entered once, since all that lies below it has been found after that.
pub(crate) fn shortest_word(
    moves: &Moves,
    initial: &[StateId],
    is_goal: impl Fn(StateId) -> bool,
    meter: &mut Meter,
) -> Result<Option<Vec<Assignment>>, Error> {
    if initial.iter().any(|&state| is_goal(state)) {
        return Ok(Some(Vec::new()));
    }
    // The place from which each was entered. An initial state has its own.
    let mut parents = meter.vec(UNSEEN, moves.size())?;
    initial.iter().for_each(|state| parents[state.index()] = state.get());
    let (mut queue, mut stack, mut next) = (initial.to_vec(), Vec::new(), 0);
    while let Some(&state) = queue.get(next) {
        next += 1;
        stack.push((moves.roots[state.index()], state.get()));
        while let Some((link, parent)) = stack.pop() {
            meter.tick(4)?;
            if link == Link::NONE || parents[moves.place(link)] != UNSEEN {
                continue;
            }
            parents[moves.place(link)] = parent;
            match moves.diagrams.node(link) {
                Some(node) => stack.extend([node.high, node.low].map(|branch| (branch, moves.place(link) as u32))),
                None if is_goal(link.state()) => return Ok(Some(word_to(link.index(), initial, &parents, moves))),
                None => queue.push(link.state()),
            }
        }
    }
    Ok(None)
}

fn word_to(mut place: usize, initial: &[StateId], parents: &[u32], moves: &Moves) -> Vec<Assignment> {
    let (mut word, mut ones) = (Vec::new(), Vec::new());
    while initial.binary_search(&StateId::new(place as u32)).is_err() {
        let parent = parents[place] as usize;
        match parent.checked_sub(moves.roots.len()).map(|position| moves.diagrams.nodes[position]) {
            None => word.push(ones.drain(..).collect()),
            Some(node) if node.variable == Variable::CHOICE => {}
            Some(node) if node.low != Link::NONE && moves.place(node.low) == place => {}
            Some(node) => ones.push(node.variable),
        }
        place = parent;
    }
    word.reverse();
    word
}
