//! The classes of letters that some diagrams tell apart, found with a bounded effort.

use nerode_core::Error;
use nerode_core::support::Meter;
use rustc_hash::FxHashSet;

use crate::diagram::{Diagrams, Link, Memo, Store};

/// How many of the diagrams are searched for a quick proof that the classes are too many, and how far each.
const PROBED_ROOTS: usize = 1 << 10;
const PROBED_NODES: usize = 1 << 6;
/// The diagram of the classes may take this many steps for each that is allowed, besides those that its parts suggest.
const STEPS_PER_CLASS: usize = 16;
const STEPS_PER_NODE: usize = 64;

/// One diagram whose leaves are the classes, numbered in the order of their least letters.
pub(super) struct Partition {
    pub(super) store: Store,
    pub(super) root: Link,
    pub(super) count: usize,
    /// The diagrams that were given, in the store.
    pub(super) parts: Vec<Link>,
}

impl Partition {
    /// `None` if there are more than `most` classes, or their diagram is out of proportion.
    pub(super) fn new(sources: &[(&Diagrams, &[Link])], most: usize, meter: &mut Meter) -> Result<Option<Self>, Error> {
        if independent_tests(sources) > most.max(1).ilog2() as usize {
            return Ok(None);
        }
        let (mut store, mut parts) = (Store::new(), Vec::new());
        for &(source, roots) in sources {
            let copies = store.import(source, |leaf| leaf, meter)?;
            meter.reserve(&mut parts, roots.len())?;
            parts.extend(roots.iter().map(|&root| if root.is_leaf() { root } else { copies[root.index()] }));
            meter.free(copies);
        }
        let most_steps = STEPS_PER_CLASS * most.max(1 << 12) + STEPS_PER_NODE * store.nodes().len();
        let mut refinement = Refinement { store, memo: Memo::new(), most, most_steps };
        // As in a binary counter, so that a walk over many classes serves many parts.
        let (mut pending, mut seen) = (Vec::<(Link, u32)>::new(), FxHashSet::default());
        for &part in parts.iter().filter(|&&part| !part.is_leaf() && seen.insert(part)) {
            let (mut root, mut rank) = (part, 0);
            while let Some((earlier, _)) = pending.pop_if(|earlier| earlier.1 == rank) {
                let Some((refined, _)) = refinement.refine([earlier, root], meter)? else { return Ok(None) };
                (root, rank) = (refined, rank + 1);
            }
            pending.push((root, rank));
        }
        let (mut root, mut count) = (Link::leaf(0), 1);
        while let Some((part, _)) = pending.pop() {
            let Some(refined) = refinement.refine([part, root], meter)? else { return Ok(None) };
            (root, count) = refined;
        }
        Ok(Some(Self { store: refinement.store, root, count, parts }))
    }

    /// Lists each leaf of a part but the `ignored` ones, with each class that leads to it.
    pub(super) fn meet(
        &mut self,
        part: Link,
        ignored: impl Fn(Link) -> bool,
        memo: &mut Memo,
        meter: &mut Meter,
    ) -> Result<Vec<[Link; 2]>, Error> {
        let mut pairs = Vec::new();
        let settle = |pair: &mut [Link; 2]| (pair[0].is_leaf() && ignored(pair[0])).then_some(Link::FALSE);
        let leaves = |pair, _: &mut Meter| {
            pairs.push(pair);
            Ok(Link::FALSE)
        };
        self.store.combine([part, self.root], memo, settle, leaves, meter)?;
        memo.clear(meter);
        Ok(pairs)
    }
}

struct Refinement {
    store: Store,
    memo: Memo,
    most: usize,
    most_steps: usize,
}

impl Refinement {
    /// The classes on which two diagrams are constant, and their number.
    fn refine(&mut self, pair: [Link; 2], meter: &mut Meter) -> Result<Option<(Link, usize)>, Error> {
        let (count, mut steps) = (std::cell::Cell::new(0), 0);
        let give_up = |_: &mut [Link; 2]| {
            steps += 1;
            (steps > self.most_steps || count.get() > self.most).then_some(Link::FALSE)
        };
        let next_class = |_, _: &mut Meter| Link::checked_leaf(count.replace(count.get() + 1));
        let root = self.store.combine(pair, &mut self.memo, give_up, next_class, meter)?;
        self.memo.clear(meter);
        Ok((steps <= self.most_steps && count.get() <= self.most).then_some((root, count.get())))
    }
}

/// The number of some diagrams that are not constant and share no variable. Each doubles the classes at least.
fn independent_tests(sources: &[(&Diagrams, &[Link])]) -> usize {
    let (mut taken, mut count) = (FxHashSet::default(), 0);
    for &(source, roots) in sources {
        for &root in roots.iter().filter(|root| !root.is_leaf()).take(PROBED_ROOTS) {
            let (mut pending, mut variables) = (vec![root], Vec::new());
            while variables.len() < PROBED_NODES
                && let Some(link) = pending.pop()
            {
                pending.extend(source.node(link).into_iter().flat_map(|node| node.branches()));
                variables.extend(source.node(link).map(|node| node.variable));
            }
            if pending.is_empty() && variables.iter().all(|variable| !taken.contains(variable)) {
                taken.extend(variables);
                count += 1;
            }
        }
    }
    count
}
