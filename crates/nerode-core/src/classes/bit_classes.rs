//! Cutting the assignments to Boolean variables into classes.
//!
//! Each set splits only the classes that it meets. A tree of the earlier splits finds them, one member at a time.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{BitSet, BitSpace, MAX_OVERLAPS, check_size};
use crate::support::diagram::{Diagrams, Link, Node, Paths};
use crate::support::{Meter, Rows};
use crate::{Error, LetterId, Quantity};

const MAX_CLASSES: usize = 1 << 18;

/// Classes that cover all assignments, in the order of their least members.
///
/// An assignment is given as a value for each of [`variables`](Self::variables). Methods that take a letter panic if
/// there is no such class.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BitClasses {
    variables: Arc<[String]>,
    diagrams: Diagrams,
    classes: Vec<Link>,
}

enum Branch {
    Class(BitSet),
    /// The part outside the set is the branch with this number, and the part inside is the next.
    Split(BitSet, usize),
}

impl BitClasses {
    /// Keeps only the nodes of the classes, in an order that depends on nothing else.
    pub(crate) fn new(
        variables: Arc<[String]>,
        source: &Diagrams,
        classes: &[Link],
        meter: &mut Meter,
    ) -> Result<Self, Error> {
        let (diagrams, classes) = source.compact(classes, meter)?;
        Ok(Self { variables, diagrams, classes })
    }

    /// The fewest classes of which each set is a union, and the classes of each set.
    pub(crate) fn split(
        mut space: BitSpace,
        sets: &[BitSet],
        meter: &mut Meter,
    ) -> Result<(Self, Rows<LetterId>), Error> {
        let (mut tree, mut branches_of_set) = (vec![Branch::Class(BitSet::FULL)], Rows::default());
        for &set in sets {
            branches_of_set.push_charged(&refine(&mut tree, set, &mut space, meter)?, meter)?;
        }
        let leaves = tree.iter().enumerate().filter_map(|(number, branch)| match *branch {
            Branch::Class(class) => {
                Some((name_of(least(space.diagrams(), class.0, space.variables.len())), number, class))
            }
            Branch::Split(..) => None,
        });
        let mut leaves: Vec<_> = leaves.collect();
        leaves.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        let mut letter_of = vec![LetterId::default(); tree.len()];
        leaves.iter().zip(0..).for_each(|(leaf, letter)| letter_of[leaf.1] = LetterId::new(letter));
        let mut members = Rows::default();
        for branches in branches_of_set.iter() {
            let (mut stack, mut row) = (branches.to_vec(), Vec::new());
            while let Some(branch) = stack.pop() {
                match tree[branch] {
                    Branch::Split(_, outside) => stack.extend([outside, outside + 1]),
                    Branch::Class(_) => row.push(letter_of[branch]),
                }
            }
            check_size(Quantity::Overlaps, members.items().len() + row.len(), MAX_OVERLAPS)?;
            meter.tick(8 * row.len())?;
            row.sort_unstable();
            members.push_charged(&row, meter)?;
        }
        let classes: Vec<_> = leaves.iter().map(|leaf| leaf.2.0).collect();
        Ok((Self::new(space.variables.clone(), space.diagrams(), &classes, meter)?, members))
    }

    /// One class for each group. The groups hold every letter once, and are ordered by their first letters.
    pub(crate) fn merge(&self, groups: &Rows<LetterId>, meter: &mut Meter) -> Result<Self, Error> {
        let mut space = BitSpace::over(self.variables.clone());
        let unions = groups.iter().map(|letters| self.union_in(&mut space, letters, meter).map(BitSet::link));
        let unions = unions.collect::<Result<Vec<_>, _>>()?;
        Self::new(self.variables.clone(), space.diagrams(), &unions, meter)
    }

    /// These classes in a space that has all their variables.
    pub(crate) fn sets_in(
        &self,
        space: &mut BitSpace,
        letters: &[LetterId],
        meter: &mut Meter,
    ) -> Result<Vec<BitSet>, Error> {
        let sets: Vec<_> = letters.iter().map(|letter| self.classes[letter.index()]).collect();
        space.import((&self.diagrams, &self.variables), &sets, meter)
    }

    fn union_in(&self, space: &mut BitSpace, letters: &[LetterId], meter: &mut Meter) -> Result<BitSet, Error> {
        let sets = self.sets_in(space, letters, meter)?;
        sets.into_iter().try_fold(BitSet::EMPTY, |union, set| space.union(union, set, meter))
    }

    fn union(&self, letters: &[LetterId], meter: &Meter) -> Result<(BitSpace, Link), Error> {
        let mut space = BitSpace::over(self.variables.clone());
        let union = self.union_in(&mut space, letters, &mut meter.helper())?;
        Ok((space, union.0))
    }

    /// The least member of each class, with the last variable first.
    pub(crate) fn names(&self) -> impl Iterator<Item = String> {
        self.classes.iter().map(|&class| name_of(least(&self.diagrams, class, self.variables.len())))
    }

    pub(super) fn has_same_sets(&self, other: &Self) -> bool {
        self.classes == other.classes && self.decisions().eq(other.decisions())
    }

    pub(crate) fn hash_sets(&self, hasher: &mut impl Hasher) {
        self.classes.hash(hasher);
        self.decisions().for_each(|decision| decision.hash(hasher));
    }

    fn decisions(&self) -> impl Iterator<Item = (&str, [Link; 2])> {
        self.diagrams.nodes().iter().map(|node| (self.variables[node.variable.index()].as_str(), node.branches()))
    }

    /// The variables, ordered by name with numbers by value.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The nodes of all classes, in which the number of a variable is its position, and the diagram of each class.
    pub fn diagrams(&self) -> (&Diagrams, &[Link]) {
        (&self.diagrams, &self.classes)
    }

    /// The one formula for the union of these classes.
    ///
    /// # Errors
    /// If it is longer than 16 MiB, or the budget runs out.
    pub fn formula(&self, letters: &[LetterId], meter: &mut Meter) -> Result<String, Error> {
        let (space, union) = self.union(letters, meter)?;
        space.diagrams().formula(union, &self.variables, meter)
    }

    /// Disjoint cubes that cover these classes, each with a value or none for each variable.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn cubes(
        &self,
        letters: &[LetterId],
        meter: &Meter,
    ) -> Result<impl Iterator<Item = Vec<Option<bool>>> + use<>, Error> {
        let (space, union) = self.union(letters, meter)?;
        let (mut paths, width) = (Paths::new(union), self.variables.len());
        let paths = std::iter::from_fn(move || paths.next(space.diagrams()));
        Ok(paths.filter(|path| path.1 == Link::TRUE).map(move |(literals, _)| {
            let mut cube = vec![None; width];
            literals.into_iter().for_each(|(variable, value)| cube[variable.index()] = Some(value));
            cube
        }))
    }

    /// How many assignments to the first `height` variables are in a set, or `u128::MAX` if that is more. Recursion is only
    /// as deep as there are variables.
    fn count(&self, set: Link, height: u32, known: &mut FxHashMap<Link, u128>) -> u128 {
        let node = self.diagrams.node(set);
        let own = match (node, known.get(&set)) {
            (None, _) => u128::from(set == Link::TRUE),
            (_, Some(&count)) => count,
            (Some(node), None) => {
                let [low, high] = node.branches().map(|part| self.count(part, node.variable.get(), known));
                *known.entry(set).or_insert(low.saturating_add(high))
            }
        };
        own.saturating_mul(2u128.saturating_pow(height - node.map_or(0, |node| node.variable.get() + 1)))
    }

    /// The number of assignments in a class, if it fits.
    pub fn size(&self, letter: LetterId) -> Option<u64> {
        let height = self.variables().len() as u32;
        self.count(self.classes[letter.index()], height, &mut FxHashMap::default()).try_into().ok()
    }

    /// The least member of a class.
    pub fn example(&self, letter: LetterId) -> Vec<bool> {
        least(&self.diagrams, self.classes[letter.index()], self.variables.len())
    }

    /// The member of a class with this number, counting from the least. The number is below the [size](Self::size).
    pub(crate) fn nth(&self, letter: LetterId, number: u64) -> Vec<bool> {
        let (mut set, mut rest, mut known) = (self.classes[letter.index()], u128::from(number), FxHashMap::default());
        let mut values = vec![false; self.variables().len()];
        for (position, value) in values.iter_mut().enumerate().rev() {
            let [low, high] = self
                .diagrams
                .node(set)
                .filter(|node| node.variable.index() == position)
                .map_or([set; 2], Node::branches);
            let beyond = rest.checked_sub(self.count(low, position as u32, &mut known));
            (*value, set, rest) = beyond.map_or((false, low, rest), |rest| (true, high, rest));
        }
        values
    }

    /// The class of an assignment, if it has a value for each variable.
    pub fn class_of(&self, values: &[bool]) -> Option<LetterId> {
        let has = |&class: &Link| values.len() == self.variables().len() && contains(&self.diagrams, class, values);
        self.classes.iter().position(has).map(|class| LetterId::new(class as u32))
    }

    /// For each node its variable plus one and its two parts, and then the classes. The constants are the parts 0 and 1.
    #[cfg(feature = "serde")]
    pub(crate) fn to_numbers(&self) -> [Vec<u32>; 2] {
        let number = |link: Link| link.index() as u32 + if link.is_leaf() { 0 } else { 2 };
        let nodes = self
            .diagrams
            .nodes()
            .iter()
            .flat_map(|node| [node.variable.get() + 1, number(node.low), number(node.high)]);
        [nodes.collect(), self.classes.iter().copied().map(number).collect()]
    }
}

/// Splits each class that `set` cuts, and gives the branches that make up the set.
fn refine(tree: &mut Vec<Branch>, set: BitSet, space: &mut BitSpace, meter: &mut Meter) -> Result<Vec<usize>, Error> {
    let (mut rest, mut branches) = (set, Vec::new());
    while rest != BitSet::EMPTY {
        let (member, mut branch) = (least(space.diagrams(), rest.0, space.variables.len()), 0);
        let class = loop {
            meter.tick(8)?;
            match tree[branch] {
                Branch::Split(test, outside) => {
                    branch = outside + usize::from(contains(space.diagrams(), test.0, &member))
                }
                Branch::Class(class) => break class,
            }
        };
        let inside = space.intersection(class, rest, meter)?;
        rest = space.difference(rest, inside, meter)?;
        if inside != class {
            check_size(Quantity::Classes, tree.len() / 2 + 2, MAX_CLASSES)?;
            // Two branches, and the name of a class twice over.
            meter.charge(2 * member.len() + 192)?;
            tree[branch] = Branch::Split(set, tree.len());
            tree.extend([Branch::Class(space.difference(class, inside, meter)?), Branch::Class(inside)]);
            branch = tree.len() - 1;
        }
        branches.push(branch);
    }
    Ok(branches)
}

fn contains(diagrams: &Diagrams, set: Link, values: &[bool]) -> bool {
    diagrams.evaluate(set, |variable| values[variable.index()]) == Link::TRUE
}

/// The least member of a set that has one, with the last variable as the highest bit.
fn least(diagrams: &Diagrams, set: Link, width: usize) -> Vec<bool> {
    let mut values = vec![false; width];
    diagrams.least_ones(set).for_each(|variable| values[variable.index()] = true);
    values
}

fn name_of(least: Vec<bool>) -> String {
    let digits: String = least.iter().rev().map(|&bit| if bit { '1' } else { '0' }).collect();
    format!("{digits:0>1}")
}
