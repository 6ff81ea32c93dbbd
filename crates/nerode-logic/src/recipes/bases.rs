//! The same word in a related base.

use std::sync::Arc;

use nerode_core::{LetterId, StateId};

use super::words::only_system;
use crate::algebra::{Engine, Relation, Variable, variables};
use crate::arithmetic::Sum;
use crate::error::{Result, invalid};
use crate::explore::Explored;
use crate::formula::Vocabulary;
use crate::numeration::{Order, Rule, System, sign_change_automaton};
use crate::operators::Comparison;
use crate::syntax::command::Sign;
use crate::tuples::{Machine, Merge, Track, Tracks};

/// The least number of which a positive base is a power.
fn root(system: &System) -> Option<u64> {
    let Rule::Radix(radix @ 2..) = system.base.rule else { return None };
    let radix = radix as u64;
    (2..=radix).find(|root| root.pow(radix.ilog(*root)) == radix)
}

/// A state of the old word, and digits that do not yet fill one of its own: their value, and how many values they have.
type Regrouping = (StateId, u64, u64);

impl Engine<'_> {
    /// Regroups the digits of the common root.
    pub(super) fn convert(&mut self, word: &Machine, target: &System) -> Result<Arc<Machine>> {
        let source = only_system(word)?;
        let Some(root) = root(source).filter(|&own| Some(own) == root(target)) else {
            return Err(invalid(format!("{source} and {target} are not powers of one integer")));
        };
        let (dfa, old, new) = (word.dfa(), source.base.digits.len() as u64, target.base.digits.len() as u64);
        let read = |state, digit: u64| dfa.next(state, LetterId::new(digit as u32));
        let is_msd = source.order == Order::Msd;
        let successor = |&(mut state, value, range): &Regrouping, digit: usize| {
            let mut value = if is_msd { value * new + digit as u64 } else { value + range * digit as u64 };
            let mut range = range * new;
            while range >= old {
                range /= old;
                let (group, rest) = if is_msd { (value / range, value % range) } else { (value % old, value / old) };
                (state, value) = (read(state, group)?, rest);
            }
            Some((state, value, range))
        };
        // From the most significant digit the groups depend on the length, so the leading zeros are guessed.
        let ranges = std::iter::successors(Some(1), |range| Some(range * root).filter(|&next| is_msd && next < old));
        let explored =
            Explored::new(ranges.map(|range| (dfa.start(), 0, range)), new as usize, 0, &self.budget, successor)?;
        let output = |&(state, value, range): &Regrouping| match range {
            1 => word.graph.output(state),
            _ if is_msd => None,
            _ => word.graph.output(read(state, value)?),
        };
        let labelled = explored.into_labelled(self.alphabet(new as usize)?, output);
        let converted = self.word(Tracks::of_system(&target.in_order(source.order), 1)?, labelled)?;
        if source.order == target.order { Ok(converted) } else { self.reverse(&converted) }
    }

    /// Moves each track with a sign from its negative base to the positive one, or back.
    pub(super) fn split(
        &mut self,
        word: &Arc<Machine>,
        signs: &[Option<Sign>],
        to_negative: bool,
        systems: &mut dyn Vocabulary,
    ) -> Result<Arc<Machine>> {
        if signs.len() != word.tracks.len() {
            return Err(invalid(format!("expected `[+]`, `[-]` or `[]` for each track of {}", word.tracks)));
        }
        let mut relation = Relation::in_order(word);
        let mut order = relation.variables.clone();
        for (index, (track, sign)) in word.tracks.iter().zip(signs).enumerate() {
            let Some(sign) = sign else { continue };
            let own =
                track.system.as_ref().filter(|system| !(to_negative && system.is_negative())).ok_or_else(|| {
                    invalid(format!(
                        "expected a {} base, but found {track}",
                        if to_negative { "positive" } else { "negative" }
                    ))
                })?;
            let name = own.base.name.strip_prefix("neg_").unwrap_or(&own.base.name);
            let [positive, negative] = ["", "neg_"].map(|prefix| {
                let is_own = own.is_negative() != prefix.is_empty();
                if is_own { Ok(own.clone()) } else { systems.system(self, &format!("{}_{prefix}{name}", own.order)) }
            });
            let (old, new) = (order[index], Variable((signs.len() + index) as u32));
            let change = self.sign_change(&positive?, &negative?, *sign)?;
            let change = Relation::new(change, if to_negative { [old, new] } else { [new, old] });
            let joined = self.merge(&relation, &change, Merge::Within)?;
            (relation, order[index]) = (self.project(&joined, &[old])?, new);
        }
        let machine = self.arrange(&relation, &order)?;
        if to_negative { self.zero_elsewhere(&machine) } else { Ok(machine) }
    }

    /// The pairs of a natural number and the same number, or its negative, in the negative base.
    fn sign_change(&mut self, positive: &System, negative: &System, sign: Sign) -> Result<Arc<Machine>> {
        let tracks = Tracks::new([positive, negative].map(Track::of_system))?;
        let missing = || invalid(format!("there is no change of base from {positive} to {negative}"));
        let same = match &negative.base.rule {
            _ if positive.base.digits != negative.base.digits => return Err(missing()),
            Rule::Custom(custom) => self.in_own_order(&custom.base_change, &tracks)?.ok_or_else(missing)?,
            _ => {
                let nfa = sign_change_automaton(&negative.base, self.alphabet(tracks.letter_count())?, &self.budget)?;
                self.acceptor(tracks, &if negative.order == Order::Msd { nfa } else { nfa.reverse() })?
            }
        };
        let same = self.only_valid(&same)?;
        if sign == Sign::Plus {
            return Ok(same);
        }
        let [natural, value, negated] = variables();
        let negation = self.linear_relation(negative, Sum::from(value).plus(1, negated), Comparison::Equal)?;
        let joined = self.merge(&Relation::new(same, [natural, value]), &negation, Merge::Within)?;
        Ok(self.project(&joined, &[value])?.machine)
    }
}
