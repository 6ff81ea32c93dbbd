//! Running many relations in step, without a list of their tuples of digits.

use std::ops::ControlFlow;
use std::rc::Rc;

use nerode_core::support::{HashNumbering, Meter, Product, bits};
use nerode_core::{Error, LetterId, Nfa, StateId};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Engine, Relation, Signed, Variable};
use crate::error::{Result, too_large};
use crate::tuples::{Track, Tracks, repaired};

/// The most tuples of digits that are gone through for each state.
const MAX_PASSING_TUPLES: f64 = (1u64 << 32) as f64;

/// The state of a part that has rejected.
const REJECTED: u32 = u32::MAX;

/// The conjunction of some tidy parts. A state of it has a state of each.
pub(crate) struct Joint {
    parts: Vec<Signed>,
    /// In the order in which their digits are chosen.
    pub(super) uses: Vec<(Variable, Track)>,
    /// For each variable, the parts whose last it is.
    completed: Vec<Vec<usize>>,
    /// For each part, the position and the stride of each of its variables.
    strides: Vec<Vec<(usize, u32)>>,
}

impl Joint {
    pub(super) fn start(&self) -> Vec<u32> {
        self.parts.iter().map(|part| part.relation.machine.dfa().start().get()).collect()
    }

    pub(super) fn accepts(&self, state: &[u32]) -> bool {
        self.parts.iter().zip(state).all(|(part, &own)| {
            (own != REJECTED && part.relation.machine.dfa().is_accepting(StateId::new(own))) == part.is_positive
        })
    }

    /// Calls `visit` with the position of each variable's digit and the target, for each move. It chooses the digits
    /// in turn, and takes one back as soon as a part has no move. Gives the work that it did.
    pub(super) fn for_each_move(
        &self,
        from: &[u32],
        most_work: usize,
        meter: &mut Meter,
        mut visit: impl FnMut(&[u32], &[u32]) -> Result<ControlFlow<()>, Error>,
    ) -> Result<usize, Error> {
        let (mut digits, mut to, mut level, mut work) = (vec![0; self.uses.len()], from.to_vec(), 0, 0);
        while work <= most_work && !digits.is_empty() {
            work += 1 + self.completed[level].len();
            meter.tick(2 + 2 * self.completed[level].len())?;
            let goes_on = self.completed[level].iter().all(|&index| {
                let (part, strides) = (&self.parts[index], &self.strides[index]);
                let letter = LetterId::new(strides.iter().map(|&(position, stride)| digits[position] * stride).sum());
                let source = (from[index] != REJECTED).then_some(StateId::new(from[index]));
                let target = source.and_then(|source| part.relation.machine.dfa().next(source, letter));
                to[index] = target.map_or(REJECTED, StateId::get);
                target.is_some() || !part.is_positive
            });
            if goes_on && level + 1 < digits.len() {
                level += 1;
                continue;
            } else if goes_on && visit(&digits, &to)?.is_break() {
                break;
            }
            while digits[level] as usize + 1 == self.uses[level].1.digits().len() {
                digits[level] = 0;
                let Some(earlier) = level.checked_sub(1) else { return Ok(work) };
                level = earlier;
            }
            digits[level] += 1;
        }
        Ok(work)
    }
}

impl Engine<'_> {
    pub(crate) fn joint(&mut self, conjuncts: &[Signed]) -> Result<Joint> {
        let mut parts = conjuncts.to_vec();
        // Only a part that is not negated keeps its tracks valid.
        let positive = conjuncts.iter().filter(|part| part.is_positive);
        let mut valid: FxHashSet<_> = positive.flat_map(|part| part.relation.variables.iter().copied()).collect();
        for (variable, track) in conjuncts.iter().flat_map(|part| part.relation.uses()) {
            if valid.insert(variable) {
                parts.push(self.universe([(variable, track)].into_iter())?.signed(true));
            }
        }
        // Parts that rule out digits early come first.
        parts.sort_by_key(|part| (!part.is_positive, part.relation.variables.len()));
        let (mut uses, mut positions) = (Vec::new(), FxHashMap::default());
        let (mut completed, mut strides) = (vec![Vec::new(); valid.len()], Vec::new());
        for (index, Signed { relation, .. }) in parts.iter().enumerate() {
            let place = |(track, (variable, own)): (usize, (Variable, &Track))| {
                let position = *positions.entry(variable).or_insert_with(|| {
                    uses.push((variable, own.clone()));
                    uses.len() - 1
                });
                (position, relation.machine.tracks.stride(track))
            };
            let own: Vec<_> = relation.uses().enumerate().map(place).collect();
            own.iter().map(|&(position, _)| position).max().into_iter().for_each(|last| completed[last].push(index));
            strides.push(own);
        }
        Ok(Joint { parts, uses, completed, strides })
    }

    /// Joins conjuncts and drops variables in one pass, so that only the tracks that stay need to fit an automaton.
    pub(crate) fn project_jointly(&mut self, conjuncts: &[Signed], dropped: &[Variable]) -> Result<Relation> {
        let joint = self.joint(conjuncts)?;
        if joint.uses.iter().map(|(_, track)| track.digits().len() as f64).product::<f64>() > MAX_PASSING_TUPLES {
            let count = joint.uses.len();
            return Err(too_large(format!(
                "these {count} tracks have more than {MAX_PASSING_TUPLES} tuples of digits"
            )));
        }
        let kept: Vec<_> = (0..joint.uses.len()).filter(|&own| !dropped.contains(&joint.uses[own].0)).collect();
        let tracks = Tracks::new(kept.iter().map(|&own| joint.uses[own].1.clone()))?;
        let (mut meter, start) = (self.meter(), joint.start());
        let (mut scratch, numbering) = (meter.helper(), HashNumbering::new(size_of_val(&start[..])));
        // For each target of the state at hand, a bit for each letter that leads there.
        let (mut targets, words) =
            (FxHashMap::<Rc<[u32]>, Vec<u64>>::default(), bits::words_for(tracks.letter_count()));
        let (found, _) =
            Product::explore_with(&mut meter, numbering, [Rc::from(start)], |from: Rc<[u32]>, explorer| {
                scratch.set_bytes(0)?;
                joint.for_each_move(&from, usize::MAX, explorer.meter, |digits, to| {
                    let letter =
                        kept.iter().zip(0..).map(|(&own, track)| digits[own] * tracks.stride(track)).sum::<u32>();
                    let letters = match targets.get_mut(to) {
                        Some(letters) => letters,
                        None => targets.entry(to.into()).or_insert(scratch.vec(0, words)?),
                    };
                    bits::insert(letters, letter);
                    Ok(ControlFlow::Continue(()))
                })?;
                for (target, letters) in targets.drain() {
                    for letter in bits::ones(&letters) {
                        explorer.add_move(LetterId::new(letter), Rc::clone(&target))?;
                    }
                }
                Ok::<_, Error>(joint.accepts(&from))
            })?;
        meter.charge(2 * found.edges.memory_usage())?;
        let nfa = Nfa::from_rows(self.alphabet(tracks.letter_count())?, found.initial, found.accepting, found.edges);
        let Some((zero, order)) = tracks.zero().zip(tracks.order()) else {
            return self.truth(!nfa.accepting_states().is_empty());
        };
        let machine = self.acceptor(tracks, &repaired(&nfa, zero, order))?;
        Ok(Relation::new(machine, Vec::from_iter(kept.into_iter().map(|own| joint.uses[own].0))))
    }
}
