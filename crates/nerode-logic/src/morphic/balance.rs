//! The automaton for "these measures of prefixes add up to 0", such as x + y - z, or the zeros before n less x.
//!
//! With `k` digits still to come, a digit adds the measure of the `k`-th images of the letters that it skips. So what
//! has been read is worth a sequence in `k`. That follows the recurrence of the images, and its first few terms are
//! the state, with each track's letter. The string is accepted if term 0 is 0, which is exact.
//!
//! A state is dropped if no term within a horizon is small enough for the remaining digits to make up for. That is
//! judged in floating point, and can only lose tuples. The prover then shows that none was lost: the last track is a
//! function of the others, and has a value for all of theirs.

use std::fmt;
use std::sync::Arc;

use nerode_core::support::Meter;
use nerode_core::{Dfa, LetterId, Limit, StateId};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::growth::Growth;
use crate::algebra::{Engine, Relation};
use crate::error::{ErrorKind, Result};
use crate::explore::Explored;
use crate::numeration::System;
use crate::tuples::{Graph, Machine, Tracks};

/// Outside the Pisot case an automaton seldom exists. It is looked for among this many states, and this many moves.
const TRIAL_STATES: usize = 1 << 13;
const TRIAL_MOVES: usize = 1 << 20;
/// The horizon is where the images have grown this much, or else this far.
const HORIZON_GROWTH: f64 = (1u64 << 36) as f64;
const MAX_HORIZON: usize = 256;
/// At the horizon only the leading root still counts, up to this share.
const SLACK: f64 = 1e-6;
/// A term that is this far out of reach is owed to the leading root, so the later ones are further out.
const HOPELESS: f64 = 65536.0;

/// What one track adds to the sum: each letter of the prefix before its number has a weight.
pub(super) struct Measure<'a> {
    paths: &'a Dfa,
    weights: Vec<BigInt>,
    sign: i64,
    /// How much the prefixes of an image weigh less than the whole, at least.
    shortfall: f64,
}

impl<'a> Measure<'a> {
    /// The number itself, or its negative.
    pub(super) fn length(paths: &'a Dfa, sign: i64) -> Self {
        Self { paths, weights: vec![1.into(); paths.state_count()], sign, shortfall: 1.0 }
    }

    pub(super) fn occurrences(paths: &'a Dfa, is_counted: impl Fn(StateId) -> bool) -> Self {
        Self {
            paths,
            weights: paths.states().map(|state| u8::from(is_counted(state)).into()).collect(),
            sign: 1,
            shortfall: 0.0,
        }
    }

    /// The weights of the letters, of their images, of the images of those, and so on.
    fn levels(&self) -> impl Iterator<Item = Vec<BigInt>> {
        let image = |weights: &[BigInt], state| self.paths.edges(state).map(|edge| &weights[edge.target.index()]).sum();
        std::iter::successors(Some(self.weights.clone()), move |weights| {
            Some(self.paths.states().map(|state| image(weights, state)).collect())
        })
    }
}

/// Why there is no automaton.
pub(super) enum Missing {
    NotPisot(String),
    Unproved,
}

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotPisot(flaw) => write!(f, "the morphism is not of Pisot type: {flaw}"),
            Self::Unproved => f.write_str("the lengths of the morphism's images are too large to derive one"),
        }
    }
}

/// One measure, tabulated.
struct Table<'a> {
    paths: &'a Dfa,
    /// For each letter and digit, the first terms of what the digit adds.
    gains: Vec<Vec<Vec<i64>>>,
    /// For each letter and number of digits to come, the least and the most that they can add.
    reach: Vec<Vec<[f64; 2]>>,
}

struct Balance<'a> {
    tables: Vec<Table<'a>>,
    recurrence: Vec<i64>,
    /// For each term up to the horizon, its factors for the first terms.
    extensions: Vec<Vec<f64>>,
}

impl<'a> Balance<'a> {
    /// Nothing, if the first terms do not fit 64 bits.
    fn new(measures: &[Measure<'a>], growth: &Growth, meter: &mut Meter) -> Result<Option<Self>> {
        let Some(recurrence) = growth.0.iter().map(BigInt::to_i64).collect::<Option<Vec<_>>>() else { return Ok(None) };
        let degree = recurrence.len();
        let unit = |term| Vec::from_iter((0..degree).map(|index| f64::from(index == term)));
        let mut extensions = Vec::from_iter((0..degree).map(unit));
        while extensions.len() < degree + MAX_HORIZON
            && extensions[extensions.len() - 1].iter().all(|factor| factor.abs() < HORIZON_GROWTH)
        {
            let window = || extensions[extensions.len() - degree..].iter().zip(&recurrence);
            extensions
                .push((0..degree).map(|index| window().map(|(term, &own)| term[index] * own as f64).sum()).collect());
        }
        let mut tables = Vec::new();
        for measure in measures {
            let Measure { paths, sign, shortfall, .. } = *measure;
            meter.charge(
                (paths.state_count() + paths.transition_count()) * extensions.len() * 2 * size_of::<BigInt>(),
            )?;
            let (levels, mut gains) = (Vec::from_iter(measure.levels().take(extensions.len())), Vec::new());
            for state in paths.states() {
                meter.tick(16 * degree * paths.edges(state).count())?;
                let mut skipped = vec![BigInt::ZERO; degree];
                let of_digits = paths.edges(state).map(|edge| {
                    let gain = skipped.iter().map(|own| (own * sign).to_i64()).collect::<Option<Vec<_>>>();
                    skipped.iter_mut().zip(&levels).for_each(|(own, level)| *own += &level[edge.target.index()]);
                    gain
                });
                let Some(of_digits) = of_digits.collect() else { return Ok(None) };
                gains.push(of_digits);
            }
            let reach = |weight: &BigInt| {
                let most = weight.to_f64().unwrap_or(f64::INFINITY) - shortfall;
                if sign > 0 { [0.0, most] } else { [-most, 0.0] }
            };
            let reach = paths.states().map(|state| levels.iter().map(|level| reach(&level[state.index()])).collect());
            tables.push(Table { paths, gains, reach: reach.collect() });
        }
        Ok(Some(Self { tables, recurrence, extensions }))
    }

    /// Writes into `next` the state after these digits, if there is one. A state is each track's letter, then the terms.
    fn step(&self, state: &[i64], digits: impl Iterator<Item = i32> + Clone, next: &mut Vec<i64>) -> Option<()> {
        let (letters, terms) = state.split_at(self.tables.len());
        let moves = self.tables.iter().zip(letters).zip(digits);
        next.clear();
        for ((table, &letter), digit) in moves.clone() {
            next.push(table.paths.next(StateId::new(letter as u32), LetterId::new(digit as u32))?.index() as i64);
        }
        next.extend(&terms[1..]);
        let mut products = terms.iter().zip(&self.recurrence);
        next.push(products.try_fold(0i64, |sum, (term, factor)| sum.checked_add(term.checked_mul(*factor)?))?);
        for ((table, &letter), digit) in moves {
            for (term, gain) in next[letters.len()..].iter_mut().zip(&table.gains[letter as usize][digit as usize]) {
                *term = term.checked_add(*gain)?;
            }
        }
        self.can_return(next).then_some(())
    }

    fn can_return(&self, state: &[i64]) -> bool {
        let (letters, terms) = state.split_at(self.tables.len());
        // How far out of reach a term is, and how wide the reach is.
        let excess = |term: usize| {
            let worth: f64 = self.extensions[term].iter().zip(terms).map(|(factor, &own)| factor * own as f64).sum();
            let reaches = self.tables.iter().zip(letters).map(|(table, &letter)| table.reach[letter as usize][term]);
            let [least, most] = reaches.fold([0.0; 2], |sum, own| [sum[0] + own[0], sum[1] + own[1]]);
            ((worth + least).max(-worth - most), most - least)
        };
        let (at_horizon, width) = excess(self.extensions.len() - 1);
        let mut nearer = (0..self.extensions.len()).map(|term| (term, excess(term).0));
        at_horizon <= SLACK * width
            || nearer
                .find(|&(term, own)| own <= 0.0 || term >= terms.len() && own > HOPELESS)
                .is_some_and(|(_, own)| own <= 0.0)
    }
}

impl Engine<'_> {
    /// The tuples whose measures add up to 0. The last measure must be the negative of a length.
    pub(super) fn balance(
        &mut self,
        system: &System,
        measures: &[Measure<'_>],
    ) -> Result<Result<Arc<Machine>, Missing>> {
        let (tracks, mut meter) = (Tracks::of_system(system, measures.len())?, self.meter());
        let mut levels = Vec::from_iter(measures.iter().map(Measure::levels));
        let vectors = std::iter::repeat_with(|| levels.iter_mut().filter_map(Iterator::next).flatten().collect());
        let growth = Growth::of(vectors, &mut meter)?;
        let flaw = growth.flaw();
        let trial = flaw.as_ref().map(|_| TRIAL_STATES.min(TRIAL_MOVES / tracks.letter_count()).max(64));
        let trial = trial.filter(|&states| self.budget.state_limit().is_none_or(|limit| states < limit));
        let missing = Ok(Err(flaw.map_or(Missing::Unproved, Missing::NotPisot)));
        let Some(balance) = Balance::new(measures, &growth, &mut meter)? else { return missing };
        meter.pause();

        let letters = measures.iter().map(|measure| measure.paths.start().index() as i64);
        let start: Vec<i64> = letters.chain(balance.recurrence.iter().map(|_| 0)).collect();
        let (heap_bytes, mut next) = (size_of_val(&*start), Vec::new());
        let successor = |state: &Vec<i64>, letter| {
            let digits = (0..tracks.len()).map(|track| tracks.digit(letter, track));
            balance.step(state, digits, &mut next).map(|()| next.clone())
        };
        let budget = trial.map_or_else(|| self.budget.clone(), |states| self.budget.clone().max_states(states));
        let explored = match Explored::new([start], tracks.letter_count(), heap_bytes, &budget, successor) {
            Err(error) if trial.is_some() && matches!(error.kind(), ErrorKind::Limit(Limit::States(_))) => {
                return missing;
            }
            explored => explored?,
        };
        let alphabet = self.alphabet(tracks.letter_count())?;
        let sums = explored.into_moore(alphabet, |state| (state[measures.len()] == 0).then_some(1))?;
        let machine = self.minimal(tracks, Graph::Acceptor(sums.dfa().clone()))?;

        let relation = Relation::in_order(&machine);
        let domain = self.project(&relation, &relation.variables[measures.len() - 1..])?.machine;
        if domain.graph == self.valid(&domain.tracks)?.graph { Ok(Ok(machine)) } else { missing }
    }
}
