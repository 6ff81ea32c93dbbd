//! Operations on the languages of NFAs that need no determinization.

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase, StateId};

use super::SymbolicNfa;
use crate::diagram::{Link, Node};
use crate::product::{Decision, Product};

impl SymbolicNfa {
    /// An automaton of the words that both accept.
    pub fn intersection(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        let meter = &mut Meter::new(budget, Phase::Combine);
        let mut product = Product::new([&self.moves, &other.moves], [self, other].map(Self::dead_end));
        let mut initial = Vec::new();
        for (&left, &right) in self.initial.iter().flat_map(|left| other.initial.iter().map(move |right| (left, right)))
        {
            let start = product.start([left.into(), right.into()], meter)?;
            initial.extend((start != Link::NONE).then(|| start.state()));
        }
        while product.advance(meter)? {}
        let (moves, pairs) = product.finish(meter)?;
        let accepts = |&[left, right]: &[Link; 2]| {
            self.accepting.contains(left.state()) && other.accepting.contains(right.state())
        };
        Ok(Self { moves, initial, accepting: pairs.iter().map(accepts).collect() })
    }

    fn dead_end(&self) -> Vec<Decision> {
        let states = (0..self.state_count() as u32).map(StateId::new);
        let dead = states.filter(|&state| self.moves.is_sink(state.index()) && !self.accepting.contains(state));
        dead.take(1).map(|sink| Decision { sink: sink.into(), stand_in: None }).collect()
    }

    /// An automaton of the words that either accepts. It has the states of this one, and then the other's.
    pub fn union(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        let meter = &mut Meter::new(budget, Phase::Combine);
        let (states, nodes) = (self.state_count(), self.node_count());
        Link::checked_leaf(states + other.state_count())?;
        meter.charge(self.memory_usage())?;
        let shifted = |link: Link| match link {
            Link::NONE => link,
            _ if link.is_leaf() => Link::leaf((link.index() + states) as u32),
            _ => Link::to_node(link.index() + nodes),
        };
        let mut union = self.clone();
        for &node in other.moves.diagrams.nodes() {
            union.moves.diagrams.push(Node { low: shifted(node.low), high: shifted(node.high), ..node }, meter)?;
        }
        union.moves.roots.extend(other.moves.roots.iter().map(|&root| shifted(root)));
        union.initial.extend(other.initial.iter().map(|&state| shifted(state.into()).state()));
        for state in 0..other.state_count() as u32 {
            union.accepting.push(other.accepting.contains(StateId::new(state)));
        }
        Ok(union)
    }
}
