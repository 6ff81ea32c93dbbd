//! Turning the moves of an NFA round.

use nerode_core::support::{Meter, Pacer, finish};
use nerode_core::{Budget, Error, Phase, StateSet, tick};

use super::SymbolicNfa;
use crate::Variable;
use crate::diagram::{Link, Node, Store};
use crate::moves::Moves;

impl SymbolicNfa {
    /// An automaton of the mirror images of the accepted words, on the same states.
    pub fn reverse(&self, budget: &Budget) -> Result<Self, Error> {
        finish(self.paced_reverse(&mut Pacer::blocking(budget, Phase::Prepare)))
    }

    pub(crate) async fn paced_reverse(&self, pacer: &mut Pacer) -> Result<Self, Error> {
        let meter = &mut pacer.meter.helper();
        let (moves, states) = (&self.moves, self.state_count());
        let (productive, parents) = (self.productive_states(meter)?, moves.parents(|_, _| true, meter)?);
        let (mut store, mut parts) = (Store::new(), Vec::new());
        // For one target at a time: the nodes above it, and then for each source those of them that it has.
        let (mut above, mut copies) = (meter.vec(u32::MAX, moves.size())?, meter.vec(Link::NONE, moves.size())?);
        let (mut pending, mut sources, mut own) = (Vec::new(), Vec::new(), Vec::new());
        for target in productive.iter() {
            above[target.index()] = target.get();
            pending.push(target.get());
            while let Some(place) = pending.pop() {
                meter.tick(4 * parents[place as usize].len())?;
                for &parent in &parents[place as usize] {
                    if (parent as usize) < states {
                        sources.push(parent);
                    } else if std::mem::replace(&mut above[parent as usize], target.get()) != target.get() {
                        pending.push(parent);
                    }
                }
            }
            let leads_there = |link: Link| link != Link::NONE && above[moves.place(link)] == target.get();
            for source in sources.drain(..) {
                let root = moves.roots[source as usize];
                copies[target.index()] = Link::leaf(source);
                own.extend(Some(root).filter(|root| !root.is_leaf()));
                let mut next = 0;
                while let Some(node) = own.get(next).and_then(|&link| moves.diagrams.node(link)) {
                    for branch in node.branches().into_iter().filter(|&link| !link.is_leaf() && leads_there(link)) {
                        // Any link marks a node as listed.
                        if std::mem::replace(&mut copies[moves.place(branch)], branch) == Link::NONE {
                            own.push(branch);
                        }
                    }
                    next += 1;
                }
                tick!(pacer, 16 * (own.len() + 1));
                own.sort_unstable();
                for &link in &own {
                    let node = moves.diagrams.top(link);
                    let copy = |link| if leads_there(link) { copies[moves.place(link)] } else { Link::NONE };
                    let node = Node { low: copy(node.low), high: copy(node.high), ..node };
                    copies[moves.place(link)] = join(&mut store, node, meter)?;
                }
                meter.reserve(&mut parts, 1)?;
                parts.push((target.get(), copies[moves.place(root)]));
                own.drain(..).for_each(|link| copies[moves.place(link)] = Link::NONE);
            }
        }
        Ok(Self {
            moves: Moves::from_parts(store.into_diagrams(meter), parts, states, meter)?,
            initial: self.accepting.iter().collect(),
            accepting: StateSet::from_states(states, self.initial.iter().copied()),
        })
    }
}

fn join(store: &mut Store, Node { variable, low, high }: Node, meter: &mut Meter) -> Result<Link, Error> {
    if variable == Variable::CHOICE && low.max(high) == Link::NONE {
        return Ok(low.min(high));
    }
    store.test(variable, low, high, meter)
}
