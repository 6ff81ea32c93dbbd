//! Boolean functions under construction, and the ways to take diagrams apart.

use nerode_core::Error;
use nerode_core::support::{Meter, Rows};
use rustc_hash::FxHashMap;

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
        for link in source.nodes_below(roots.iter().copied(), meter)? {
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
        let (nodes, mut rows, mut row) = (source.nodes_below([root], scratch)?, Rows::default(), Vec::new());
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
