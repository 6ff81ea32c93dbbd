//! An alphabet as a list of texts, for serde. Users store this layout.
//!
//! The names come first. Classes follow after two empty texts, which no list of names has, so a release that knows no
//! classes refuses them. Then come the unit and the ends of each class's ranges; or `bits`, the nodes of the diagrams,
//! the node of each class, and the variables.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Alphabet;
use crate::classes::{BitSpace, Classes, RangeSet, Unit};
use crate::support::Meter;
use crate::{Budget, Phase};

const BITS: &str = "bits";

impl Serialize for Alphabet {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (kind, parts): (_, Vec<_>) = match self.classes() {
            None => return serializer.collect_seq(self.names()),
            Some(Classes::Ranges(classes)) => {
                let ends = |letter| classes.class(letter).ranges().iter().flat_map(|&(first, last)| [first, last]);
                (classes.unit().name(), self.letters().map(|letter| join(ends(letter))).collect())
            }
            Some(Classes::Bits(classes)) => {
                (BITS, classes.to_numbers().map(join).into_iter().chain(classes.variables().iter().cloned()).collect())
            }
        };
        let texts: Vec<_> = self.names().chain(["", "", kind]).chain(parts.iter().map(String::as_str)).collect();
        serializer.collect_seq(texts)
    }
}

impl<'de> Deserialize<'de> for Alphabet {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let texts = Vec::<String>::deserialize(deserializer)?;
        let (names, alphabet) = match texts.windows(2).position(|pair| pair == ["", ""]) {
            None => (&texts[..], Self::new(&texts)),
            Some(end) => {
                let alphabet = read_classes(&texts[end + 2..]);
                (&texts[..end], alphabet.ok_or_else(|| D::Error::custom("the classes of the letters are damaged"))?)
            }
        };
        // Moves refer to letters by position, so sorting silently would change their meaning.
        if alphabet.names().eq(names) {
            Ok(alphabet)
        } else {
            Err(D::Error::custom("the letters are repeated or out of order"))
        }
    }
}

fn join(numbers: impl IntoIterator<Item = u32>) -> String {
    numbers.into_iter().map(|number| number.to_string()).collect::<Vec<_>>().join(" ")
}

fn numbers(text: &str) -> Option<Vec<u32>> {
    text.split_whitespace().map(|number| number.parse().ok()).collect()
}

/// Splits the sets anew. They are sound if that gives each its own letter, and no other.
fn read_classes(texts: &[String]) -> Option<Alphabet> {
    let mut meter = Meter::new(&Budget::new(), Phase::Read);
    let (alphabet, members) = match texts {
        [kind, nodes, classes, variables @ ..] if kind == BITS => {
            let mut space = BitSpace::new(variables.iter().map(String::as_str)).ok()?;
            (space.variables() == variables).then_some(())?;
            let sets = space.sets_from_numbers([&numbers(nodes)?, &numbers(classes)?], &mut meter)?;
            Alphabet::from_bit_sets(space, &sets, &mut meter).ok()?
        }
        [unit, classes @ ..] => {
            let set = |text: &String| -> Option<RangeSet> {
                numbers(text)?.chunks(2).map(|ends| Some((ends[0], *ends.get(1)?))).collect()
            };
            let sets: Vec<_> = classes.iter().map(set).collect::<Option<_>>()?;
            let unit = [Unit::Characters, Unit::Bytes, Unit::Numbers].into_iter().find(|known| known.name() == unit)?;
            Alphabet::from_range_sets(unit, &sets, &mut meter).ok()?
        }
        [] => return None,
    };
    let is_sound =
        members.len() == alphabet.len() && members.iter().zip(alphabet.letters()).all(|(row, own)| row == [own]);
    is_sound.then_some(alphabet)
}
