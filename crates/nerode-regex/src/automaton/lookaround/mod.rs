//! Removing the guards of look-around.
//!
//! A state of the result is a state of the pattern, a condition on the rest of the word, and a context that sums up the
//! word so far for the look-behinds. Passing a guard adds a claim to the condition, and each letter moves both on.

mod claims;

use claims::{Claims, Condition, Context, Graph};
use nerode_core::support::Rows;
use nerode_core::{Alphabet, Dfa, Edge, Nfa, StateId, StateSet};

use super::layout::{END, Guard, Layout, START};
use crate::table::{Id, Table};
use crate::tree::Side;
use nerode_letters::error::Result;

pub(super) fn resolve(layout: Layout<'_>) -> Result<Nfa> {
    let alphabet = layout.builder.alphabet;
    resolve_between(layout, [START, END], alphabet)
}

/// Puts any text and a mark before the pattern, and a mark and any text after it. Look-around does not see the marks.
pub(super) fn resolve_marked(mut layout: Layout<'_>, marked: &Alphabet) -> Result<Nfa> {
    let (before, after, letters) = (layout.fresh(), layout.fresh(), Vec::from_iter(marked.letters()));
    let (text, mark) = letters.split_at(letters.len() - 1);
    for (from, letters, to) in [(before, text, before), (before, mark, START), (END, mark, after), (after, text, after)]
    {
        layout.read(from, letters, to)?;
    }
    resolve_between(layout, [before, after], marked)
}

fn resolve_between(mut layout: Layout<'_>, [first, last]: [StateId; 2], alphabet: &Alphabet) -> Result<Nfa> {
    anchors_to_looks(&mut layout)?;
    let mut edges = layout.take_edges()?;
    edges.normalize();
    let graph = Graph::new(edges, &layout.silent, &layout.assertions);
    let (mut claims, meter) = (Claims::new(&graph, layout.meter.helper())?, layout.meter);
    let mut keys = Table::<(StateId, Id<Condition>, Id<Context>)>::default();
    keys.intern((first, Condition::TRUE, Context::START), 0, meter)?;
    let (mut accepting, mut edges, mut epsilon, mut row) =
        (StateSet::default(), Rows::default(), Vec::new(), Vec::new());
    while edges.len() < keys.len() {
        let source = StateId::new(edges.len() as u32);
        let (state, condition, context) = keys[Id::new(source.get())];
        accepting.push(state == last && claims.holds_at_end(condition, context)?);
        for (guard, target) in graph.silent(state) {
            if let Some(condition) = claims.pass(guard, condition)? {
                meter.reserve(&mut epsilon, 1)?;
                epsilon.push((source, StateId::new(keys.intern((target, condition, context), 0, meter)?.get())));
            }
        }
        row.clear();
        for edge in graph.edges(state) {
            let is_mark = edge.letter.index() == layout.builder.alphabet.len();
            let next =
                if is_mark { Some((condition, context)) } else { claims.read(condition, context, edge.letter)? };
            if let Some((condition, context)) = next {
                // Past the second mark, only an open claim can still look behind.
                let is_settled = last != END && edge.target == last && condition == Condition::TRUE;
                let context = if is_settled { Context::START } else { context };
                row.push(Edge::new(edge.letter, keys.intern((edge.target, condition, context), 0, meter)?.get()));
            }
        }
        edges.push_charged(&row, meter)?;
        meter.note_states(keys.len());
    }
    meter.charge(2 * (edges.memory_usage() + size_of_val(&epsilon[..])))?;
    let nfa = Nfa::from_rows(alphabet.clone(), vec![START], accepting, edges).with_epsilon_moves(epsilon)?;
    let trim = nfa.trim();
    // Some formats need an initial state, even for the empty language.
    Ok(if trim.state_count() == 0 { Nfa::from(&Dfa::empty(nfa.alphabet().clone())) } else { trim })
}

/// An anchor says that no letter is on that side.
fn anchors_to_looks(layout: &mut Layout<'_>) -> Result<()> {
    for side in [Side::Behind, Side::Ahead] {
        if layout.silent.iter().any(|&(_, guard, _)| guard == Guard::Anchor(side)) {
            let (assertion, body) = layout.add_assertion(side);
            layout.read(body.start, &Vec::from_iter(layout.builder.alphabet.letters()), body.end)?;
            let anchors = layout.silent.iter_mut().filter(|(_, guard, _)| *guard == Guard::Anchor(side));
            anchors.for_each(|(_, guard, _)| *guard = Guard::Look { assertion, is_negated: true });
        }
    }
    Ok(())
}
