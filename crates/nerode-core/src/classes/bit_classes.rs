//! Cutting the assignments to Boolean variables into classes.
//!
//! Each set splits only the classes that it meets. A tree of the earlier splits finds them, one member at a time.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHashMap;

use super::diagrams::Diagrams;
use super::{BitSet, BitSpace, MAX_OVERLAPS, check_size, formula};
use crate::support::{Meter, Rows};
use crate::{Error, LetterId, Quantity};

const MAX_CLASSES: usize = 1 << 18;

/// Classes that cover all assignments, in the order of their least members.
///
/// An assignment is given as a value for each of [`variables`](Self::variables). Methods that take a letter panic if
/// there is no such class.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BitClasses {
    diagrams: Diagrams,
    classes: Vec<BitSet>,
}

enum Branch {
    Class(BitSet),
    /// The part outside the set is the branch with this number, and the part inside is the next.
    Split(BitSet, usize),
}

impl BitClasses {
    /// Keeps only the nodes of the classes, in an order that depends on nothing else.
    pub(crate) fn new(
        space: &BitSpace,
        classes: impl Iterator<Item = BitSet>,
        meter: &mut Meter,
    ) -> Result<Self, Error> {
        let mut kept = BitSpace::over(space.diagrams.variables.clone());
        let classes = kept.import(&space.diagrams, classes, meter)?;
        Ok(Self { diagrams: kept.diagrams, classes })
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
            Branch::Class(class) => Some((name_of(&space.diagrams, class), number, class)),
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
        Ok((Self::new(&space, leaves.iter().map(|leaf| leaf.2), meter)?, members))
    }

    /// One class for each group. The groups hold every letter once, and are ordered by their first letters.
    pub(crate) fn merge(&self, groups: &Rows<LetterId>, meter: &mut Meter) -> Result<Self, Error> {
        let mut space = BitSpace::over(self.diagrams.variables.clone());
        let unions = groups.iter().map(|letters| self.union_in(&mut space, letters, meter));
        let unions = unions.collect::<Result<Vec<_>, _>>()?;
        Self::new(&space, unions.into_iter(), meter)
    }

    /// These classes in a space that has all their variables.
    pub(crate) fn sets_in(
        &self,
        space: &mut BitSpace,
        letters: &[LetterId],
        meter: &mut Meter,
    ) -> Result<Vec<BitSet>, Error> {
        space.import(&self.diagrams, letters.iter().map(|letter| self.classes[letter.index()]), meter)
    }

    fn union_in(&self, space: &mut BitSpace, letters: &[LetterId], meter: &mut Meter) -> Result<BitSet, Error> {
        let sets = self.sets_in(space, letters, meter)?;
        sets.into_iter().try_fold(BitSet::EMPTY, |union, set| space.union(union, set, meter))
    }

    fn union(&self, letters: &[LetterId], meter: &Meter) -> Result<(Diagrams, BitSet), Error> {
        let mut space = BitSpace::over(self.diagrams.variables.clone());
        let union = self.union_in(&mut space, letters, &mut meter.helper())?;
        Ok((space.diagrams, union))
    }

    /// The least member of each class, with the last variable first.
    pub(crate) fn names(&self) -> impl Iterator<Item = String> {
        self.classes.iter().map(|&class| name_of(&self.diagrams, class))
    }

    pub(super) fn has_same_sets(&self, other: &Self) -> bool {
        self.classes == other.classes && self.decisions().eq(other.decisions())
    }

    pub(crate) fn hash_sets(&self, hasher: &mut impl Hasher) {
        self.classes.hash(hasher);
        self.decisions().for_each(|decision| decision.hash(hasher));
    }

    fn decisions(&self) -> impl Iterator<Item = (Option<&str>, BitSet, BitSet)> {
        self.diagrams.nodes.iter().map(|&node| (self.diagrams.variable(node), node.low, node.high))
    }

    /// The variables, ordered by name with numbers by value.
    pub fn variables(&self) -> &[String] {
        &self.diagrams.variables
    }

    /// As [`BitSpace::tests`], and the set of each class.
    #[doc(hidden)]
    pub fn tests(&self) -> (impl Iterator<Item = (usize, [BitSet; 2])>, &[BitSet]) {
        (self.diagrams.tests(), &self.classes)
    }

    /// The one formula for the union of these classes.
    ///
    /// # Errors
    /// If it is longer than 16 MiB, or the budget runs out.
    pub fn formula(&self, letters: &[LetterId], meter: &mut Meter) -> Result<String, Error> {
        let (diagrams, union) = self.union(letters, meter)?;
        formula::print(&diagrams, union, meter)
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
        let (diagrams, union) = self.union(letters, meter)?;
        let mut stack = vec![(union, vec![None; diagrams.variables.len()])];
        Ok(std::iter::from_fn(move || {
            loop {
                let (set, cube) = stack.pop()?;
                let node = diagrams.node(set);
                match node.height.checked_sub(1) {
                    None if set == BitSet::FULL => return Some(cube),
                    None => {}
                    Some(position) => stack.extend([(node.high, true), (node.low, false)].map(|(part, value)| {
                        let mut cube = cube.clone();
                        cube[position as usize] = Some(value);
                        (part, cube)
                    })),
                }
            }
        }))
    }

    /// The number of assignments in a class, if it fits.
    pub fn size(&self, letter: LetterId) -> Option<u64> {
        let height = self.variables().len() as u32;
        self.diagrams.count(self.classes[letter.index()], height, &mut FxHashMap::default()).try_into().ok()
    }

    /// The least member of a class.
    pub fn example(&self, letter: LetterId) -> Vec<bool> {
        self.diagrams.least(self.classes[letter.index()])
    }

    /// The member of a class with this number, counting from the least. The number is below the [size](Self::size).
    pub(crate) fn nth(&self, letter: LetterId, number: u64) -> Vec<bool> {
        let (mut set, mut rest, mut known) = (self.classes[letter.index()], u128::from(number), FxHashMap::default());
        let mut values = vec![false; self.variables().len()];
        for (position, value) in values.iter_mut().enumerate().rev() {
            let (node, position) = (self.diagrams.node(set), position as u32);
            let (low, high) = if node.height > position { (node.low, node.high) } else { (set, set) };
            let beyond = rest.checked_sub(self.diagrams.count(low, position, &mut known));
            (*value, set, rest) = beyond.map_or((false, low, rest), |rest| (true, high, rest));
        }
        values
    }

    /// The class of an assignment, if it has a value for each variable.
    pub fn class_of(&self, values: &[bool]) -> Option<LetterId> {
        let has = |&class: &BitSet| values.len() == self.variables().len() && self.diagrams.contains(class, values);
        self.classes.iter().position(has).map(|class| LetterId::new(class as u32))
    }

    #[cfg(feature = "serde")]
    pub(crate) fn to_numbers(&self) -> [Vec<u32>; 2] {
        self.diagrams.to_numbers(&self.classes)
    }

    /// The sets that [`to_numbers`](Self::to_numbers) gave, in a new space of the same variables.
    #[cfg(feature = "serde")]
    pub(crate) fn sets_from_numbers(
        space: &mut BitSpace,
        numbers: [&[u32]; 2],
        meter: &mut Meter,
    ) -> Option<Vec<BitSet>> {
        let (diagrams, sets) = Diagrams::from_numbers(space, numbers)?;
        space.import(&diagrams, sets.into_iter(), meter).ok()
    }
}

/// Splits each class that `set` cuts, and gives the branches that make up the set.
fn refine(tree: &mut Vec<Branch>, set: BitSet, space: &mut BitSpace, meter: &mut Meter) -> Result<Vec<usize>, Error> {
    let (mut rest, mut branches) = (set, Vec::new());
    while rest != BitSet::EMPTY {
        let (member, mut branch) = (space.diagrams.least(rest), 0);
        let class = loop {
            meter.tick(8)?;
            match tree[branch] {
                Branch::Split(test, outside) => branch = outside + usize::from(space.diagrams.contains(test, &member)),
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

fn name_of(diagrams: &Diagrams, class: BitSet) -> String {
    let digits: String = diagrams.least(class).iter().rev().map(|&bit| if bit { '1' } else { '0' }).collect();
    format!("{digits:0>1}")
}
