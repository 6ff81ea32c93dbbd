//! Labels over Boolean variables, which stay guards until it is known that their classes are few.

use nerode_core::classes::{BitSet, BitSpace};
use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, LetterId};
use nerode_letters::bits::Space;
use nerode_letters::{LetterKind, Letters};
use nerode_symbolic::Variables;

use super::collector::Collector;
use crate::error::{ErrorKind, Result};
use crate::wide::{Links, Parts};

/// The classes of so few variables are cut at once.
const FEW_VARIABLES: usize = 10;
const MOST_VARIABLES: usize = 1 << 16;

/// Letters, and a row of them for each label.
type Split = (Letters, Rows<LetterId>);

impl Collector<'_> {
    pub(crate) fn most_variables(&self) -> usize {
        if self.may_stay_wide() { MOST_VARIABLES } else { BitSpace::MAX_VARIABLES }
    }

    /// The space of these variables, in any order and with any repeats.
    pub(crate) fn space<'a>(&self, names: impl IntoIterator<Item = &'a str>) -> Result<Space> {
        Space::with_limit(names, self.most_variables())
    }

    /// As [`Letters::from_labels`].
    pub(crate) fn split_labels(&mut self, kind: LetterKind, dimensions: &[&str], labels: &[&str]) -> Result<Split> {
        match kind {
            LetterKind::Bits => self.split_formulas(self.space(dimensions.iter().copied())?, labels),
            _ => Letters::from_labels(kind, dimensions, labels, &mut self.meter),
        }
    }

    /// If the order by name makes a diagram too large, the variables are tested in the order of their first mention.
    pub(crate) fn split_formulas(&mut self, mut space: Space, labels: &[&str]) -> Result<Split> {
        let read = |space: &mut Space, meter: &mut Meter| -> Result<Vec<_>> {
            labels.iter().map(|label| space.formula(label, meter)).collect()
        };
        let held = self.meter.bytes();
        match read(&mut space, &mut self.meter) {
            Err(error) if error.kind() == ErrorKind::TooLarge && self.may_stay_wide() => {
                space = space.by_first_mention(labels);
                self.meter.set_bytes(held)?;
                let sets = read(&mut space, &mut self.meter)?;
                self.keep_sets(&space, &sets)
            }
            sets => self.split_sets(space, &sets?),
        }
    }

    pub(crate) fn split_sets(&mut self, space: Space, sets: &[BitSet]) -> Result<Split> {
        match self.may_stay_wide() && space.names().len() > FEW_VARIABLES {
            true => self.keep_sets(&space, sets),
            false => space.split(sets, &mut self.meter),
        }
    }

    fn may_stay_wide(&self) -> bool {
        self.options.takes_wide && self.outputs.is_none()
    }

    fn keep_sets(&mut self, space: &Space, sets: &[BitSet]) -> Result<Split> {
        self.keep_named_sets(space, Variables::new(space.names())?, sets)
    }

    /// `variables` are the true names of those in `space`.
    pub(crate) fn keep_named_sets(&mut self, space: &Space, variables: Variables, sets: &[BitSet]) -> Result<Split> {
        let guards: Vec<_> = sets.iter().map(|set| set.link()).collect();
        let (diagrams, guards) = space.diagrams().compact(&guards, &mut self.meter)?;
        self.keep_parts(Parts { variables, diagrams, links: Links::Guards(guards) })
    }

    /// The letters of a skeleton: one for each guard.
    pub(crate) fn keep_parts(&mut self, parts: Parts) -> Result<Split> {
        let count = match &parts.links {
            Links::Guards(guards) => guards.len(),
            Links::Roots(_) => 0,
        };
        self.meter.charge(48 * count)?;
        let (alphabet, mut members) = (Alphabet::numbered(count as u32), Rows::default());
        alphabet.letters().for_each(|letter| members.push([letter]));
        self.parts = Some(parts);
        Ok((alphabet.into(), members))
    }
}
