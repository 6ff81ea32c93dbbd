//! Boolean functions under construction, and the ways to take diagrams apart.

use nerode_core::Error;
use nerode_core::support::{Meter, Rows};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Variable;
use crate::diagram::{Diagrams, Link, Memo, Node, Store};

/// A store with a memo for each connective.
#[derive(Default)]
pub(crate) struct Logic {
    pub(crate) store: Store,
    conjunctions: Memo,
    disjunctions: Memo,
    differences: Memo,
}

impl Logic {
    /// Copies of some diagrams of `source`, and of nothing else.
    pub(crate) fn copy(&mut self, source: &Diagrams, roots: &[Link], meter: &mut Meter) -> Result<Vec<Link>, Error> {
        let mut copies = FxHashMap::default();
        let copy = |link: Link, copies: &FxHashMap<_, _>| if link.is_leaf() { link } else { copies[&link] };
        for link in nodes_below(source, roots.iter().copied(), meter)? {
            let Node { variable, low, high } = source.top(link);
            copies.insert(link, self.store.test(variable, copy(low, &copies), copy(high, &copies), meter)?);
        }
        Ok(roots.iter().map(|&root| copy(root, &copies)).collect())
    }

    pub(crate) fn and(&mut self, left: Link, right: Link, meter: &mut Meter) -> Result<Link, Error> {
        self.store.and([left, right], &mut self.conjunctions, meter)
    }

    pub(crate) fn or(&mut self, left: Link, right: Link, meter: &mut Meter) -> Result<Link, Error> {
        self.store.or([left, right], &mut self.disjunctions, meter)
    }

    /// The disjunction of any number, as a balanced tree.
    pub(crate) fn any(&mut self, mut parts: Vec<Link>, meter: &mut Meter) -> Result<Link, Error> {
        while parts.len() > 1 {
            parts = parts.chunks(2).map(|two| self.or(two[0], two[two.len() - 1], meter)).collect::<Result<_, _>>()?;
        }
        Ok(parts.pop().unwrap_or(Link::FALSE))
    }

    pub(crate) fn and_not(&mut self, left: Link, right: Link, meter: &mut Meter) -> Result<Link, Error> {
        let settle = |&mut [left, right]: &mut [Link; 2]| match (left, right) {
            (_, Link::FALSE) => Some(left),
            _ => (left == Link::FALSE || right == Link::TRUE || left == right).then_some(Link::FALSE),
        };
        self.store.combine([left, right], &mut self.differences, settle, |[left, _], _| Ok(left), meter)
    }

    /// Each leaf of a diagram that is `wanted`, in ascending order, with the letters that lead to it.
    pub(crate) fn split(
        &mut self,
        source: &Diagrams,
        root: Link,
        wanted: impl Fn(Link) -> bool,
        meter: &mut Meter,
    ) -> Result<Vec<(Link, Link)>, Error> {
        let scratch = &mut meter.helper();
        scratch.pause();
        let (nodes, mut rows, mut row) = (nodes_below(source, [root], scratch)?, Rows::default(), Vec::new());
        let parts_of = |link: Link, rows: &Rows<_>| match nodes.binary_search(&link) {
            Ok(place) => rows[place].to_vec(),
            Err(_) => Vec::from_iter((link != Link::NONE && wanted(link)).then_some((link, Link::TRUE))),
        };
        for &link in &nodes {
            let node = source.top(link);
            let [mut low, mut high] = node.branches().map(|branch| parts_of(branch, &rows).into_iter().peekable());
            row.clear();
            while let Some(leaf) = low.peek().into_iter().chain(high.peek()).map(|part| part.0).min() {
                let [low, high] = [&mut low, &mut high]
                    .map(|side| side.next_if(|part| part.0 == leaf).map_or(Link::FALSE, |part| part.1));
                let guard = match node.variable {
                    Variable::CHOICE => self.or(low, high, meter)?,
                    variable => self.store.test(variable, low, high, meter)?,
                };
                row.push((leaf, guard));
            }
            meter.tick(16 + 8 * row.len())?;
            rows.push_charged(&row, scratch)?;
        }
        Ok(parts_of(root, &rows))
    }
}

/// The nodes of some diagrams, children before parents.
pub(crate) fn nodes_below(
    source: &Diagrams,
    roots: impl IntoIterator<Item = Link>,
    meter: &mut Meter,
) -> Result<Vec<Link>, Error> {
    let (mut seen, mut pending) = (FxHashSet::default(), Vec::from_iter(roots));
    while let Some(link) = pending.pop() {
        meter.tick(8)?;
        if let Some(node) = source.node(link)
            && seen.insert(link)
        {
            pending.extend(node.branches());
        }
    }
    let mut nodes = Vec::from_iter(seen);
    nodes.sort_unstable();
    Ok(nodes)
}

/// The nodes of some diagrams alone, in an order that depends only on their functions.
pub(crate) fn compact(source: &Diagrams, roots: &[Link], meter: &mut Meter) -> Result<(Diagrams, Vec<Link>), Error> {
    let (mut kept, mut copies) = (Diagrams::default(), meter.vec(Link::NONE, source.nodes().len())?);
    let copy = |link: Link, copies: &[Link]| if link.is_leaf() { link } else { copies[link.index()] };
    let mut stack: Vec<_> = roots.iter().rev().copied().collect();
    while let Some(link) = stack.pop() {
        meter.tick(4)?;
        let Some(node) = source.node(link).filter(|_| copies[link.index()] == Link::NONE) else { continue };
        match node.branches().map(|branch| copy(branch, &copies)) {
            [Link::NONE, _] | [_, Link::NONE] => stack.extend([link, node.high, node.low]),
            [low, high] => copies[link.index()] = kept.push(Node { low, high, ..node }, meter)?,
        }
    }
    let roots = roots.iter().map(|&root| copy(root, &copies)).collect();
    meter.free(copies);
    Ok((kept, roots))
}
