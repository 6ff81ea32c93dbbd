//! One automaton for a whole linear relation, in place of a chain of adders.

use std::sync::Arc;

use nerode_core::{LetterId, Nfa, StateId, StateSet, Transition};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed as _, ToPrimitive, Zero};

use super::Sum;
use crate::algebra::{Engine, Key, Relation, Signed, Variable};
use crate::error::{Result, too_large};
use crate::long_numbers::gcd;
use crate::numeration::{Goal, Order, Recurrence, Rule, System, carry_automaton, radix_digits, vector_automaton};
use crate::operators::Comparison;
use crate::tuples::{Machine, Merge, Track, Tracks};

/// An automaton has about as many states as its largest coefficient, so this is beyond any memory.
const MAX_COEFFICIENT: i64 = 1 << 36;
/// In a system with a recurrence, a larger constant is read from a track of its own.
const SMALL_CONSTANT: u32 = 8;

impl Engine<'_> {
    /// Where a sum compares so with zero. Variables that cancel are left out.
    pub(crate) fn linear(&mut self, system: &System, sum: Sum, comparison: Comparison) -> Result<Signed> {
        let Sum { mut terms, constant } = match comparison {
            Comparison::Equal | Comparison::Unequal | Comparison::AtMost => sum,
            Comparison::Less => sum.plus(1, BigInt::one()),
            Comparison::AtLeast => sum.times(-1),
            Comparison::Greater => sum.times(-1).plus(1, BigInt::one()),
        };
        let is_positive = comparison != Comparison::Unequal;
        let goal = match comparison {
            Comparison::Equal | Comparison::Unequal => Goal::Equal(-constant),
            _ => Goal::AtMost(-constant),
        };
        terms.retain(|(_, coefficient)| !coefficient.is_zero());
        let (mut meter, mut divisor) = (self.meter(), BigInt::ZERO);
        for (_, coefficient) in &terms {
            divisor = gcd(divisor, coefficient.abs(), &mut meter)?;
        }
        if terms.is_empty() || goal.is_equality() && !goal.bound().is_multiple_of(&divisor) {
            return Ok(self.truth(terms.is_empty() && goal.is_met_by(&BigInt::ZERO))?.signed(is_positive));
        }
        // Equal relations should get equal keys.
        if goal.is_equality() && terms.iter().map(|(_, coefficient)| coefficient).sum::<BigInt>().is_negative() {
            divisor = -divisor;
        }
        terms.iter_mut().for_each(|(_, coefficient)| *coefficient /= &divisor);
        terms.sort_by(|(_, left), (_, right)| left.cmp(right));
        let (variables, coefficients): (Vec<_>, Vec<_>) = terms.into_iter().unzip();
        let machine = self.weighted(system, &coefficients, &goal.with_bound(goal.bound().div_floor(&divisor)))?;
        Ok(Relation::new(machine, variables).signed(is_positive))
    }

    /// Like [`linear`](Self::linear), with a track for every variable of the sum.
    pub(crate) fn linear_relation(&mut self, system: &System, sum: Sum, comparison: Comparison) -> Result<Relation> {
        let (variables, track) = (Vec::from_iter(sum.variables()), Track::of_system(system));
        let signed = self.linear(system, sum, comparison)?;
        let relation = self.resolve(signed)?;
        self.widen(relation, variables.into_iter().map(|variable| (variable, &track)))
    }

    /// The numbers whose sum with these coefficients meets the goal.
    fn weighted(&mut self, system: &System, coefficients: &[BigInt], goal: &Goal) -> Result<Arc<Machine>> {
        self.remembered(Key::Linear(system.clone(), coefficients.to_vec(), goal.clone()), |engine| {
            let (tracks, is_constant) =
                (Tracks::of_system(system, coefficients.len())?, coefficients == [BigInt::one()]);
            match &system.base.rule {
                Rule::Custom(_) => match system.base.why_no_adder() {
                    Some(reason) => engine.by_order(system, coefficients, goal, reason),
                    None => engine.by_adders(system, coefficients, goal),
                },
                _ if is_constant && goal.bound().is_negative() && !system.is_negative() => engine.nothing(tracks),
                Rule::Radix(radix) if is_constant && goal.is_equality() => {
                    engine.exactly(system, &radix_digits(*radix, goal.bound(), &mut engine.meter())?)
                }
                Rule::Recurrence(recurrence, _) if is_constant && goal.is_equality() => {
                    engine.exactly(system, &recurrence.digits(goal.bound(), &mut engine.meter())?)
                }
                Rule::Radix(radix) => engine.by_carries(*radix, tracks, &narrow(coefficients)?, goal),
                Rule::Recurrence(..) if system.order == Order::Lsd => {
                    let msd_first = engine.weighted(&system.in_order(Order::Msd), coefficients, goal)?;
                    engine.reverse(&msd_first)
                }
                Rule::Recurrence(..) if *goal.bound().magnitude() > SMALL_CONSTANT.into() => {
                    engine.with_constant_track(system, coefficients, goal)
                }
                Rule::Recurrence(recurrence, _) => engine.by_vectors(recurrence, tracks, &narrow(coefficients)?, goal),
            }
        })
    }

    /// Accepts the paddings of one string, which is given from its most significant digit and without leading zeros.
    pub(crate) fn exactly(&mut self, system: &System, digits: &[i32]) -> Result<Arc<Machine>> {
        let (tracks, last) = (Tracks::of_system(system, 1)?, StateId::new(digits.len() as u32));
        let letter = |digit| tracks.letter([digit]).expect("a digit of the system");
        let moves = digits.iter().zip(0..).map(|(&digit, state)| Transition::new(state, letter(digit), state + 1));
        let (alphabet, accepting) =
            (self.alphabet(tracks.letter_count())?, StateSet::from_states(digits.len() + 1, [last]));
        let nfa = Nfa::new(alphabet, [StateId::new(0)], accepting, moves.chain([Transition::new(0, letter(0), 0)]))?;
        self.acceptor(tracks, &if system.order == Order::Msd { nfa } else { nfa.reverse() })
    }

    fn by_carries(&mut self, radix: i32, tracks: Tracks, coefficients: &[i64], goal: &Goal) -> Result<Arc<Machine>> {
        let weights = Weights::new(&tracks, coefficients);
        let nfa =
            carry_automaton(radix, &weights.distinct, goal, self.alphabet(weights.distinct.len())?, &self.budget)?;
        let dfa = self.canonize(&if tracks.order() == Some(Order::Msd) { nfa.reverse() } else { nfa })?;
        self.on_tuples(&dfa, &weights.of_letter, tracks)
    }

    fn by_vectors(
        &mut self,
        recurrence: &Recurrence,
        tracks: Tracks,
        coefficients: &[i64],
        goal: &Goal,
    ) -> Result<Arc<Machine>> {
        let weights = Weights::new(&tracks, coefficients);
        let alphabet = self.alphabet(weights.distinct.len())?;
        let dfa = self.canonize(&vector_automaton(
            recurrence,
            coefficients,
            &weights.distinct,
            goal,
            alphabet,
            &self.budget,
        )?)?;
        let machine = self.on_tuples(&dfa, &weights.of_letter, tracks)?;
        self.only_valid(&machine)
    }

    fn with_constant_track(&mut self, system: &System, coefficients: &[BigInt], goal: &Goal) -> Result<Arc<Machine>> {
        let constant = Variable(coefficients.len() as u32);
        let value = self.weighted(system, &[BigInt::one()], &Goal::Equal(goal.bound().abs()))?;
        let coefficients = [coefficients, &[-goal.bound().signum()]].concat();
        let relation = Relation::in_order(&self.weighted(system, &coefficients, &goal.with_bound(BigInt::ZERO))?);
        let fixed = self.merge(&relation, &Relation::new(value, [constant]), Merge::Within)?;
        Ok(self.project(&fixed, &[constant])?.machine)
    }
}

/// A linear relation sees of each tuple of digits only its weighted sum, and there are few of those.
struct Weights {
    distinct: Vec<i64>,
    of_letter: Vec<LetterId>,
}

impl Weights {
    fn new(tracks: &Tracks, coefficients: &[i64]) -> Self {
        let sums = tracks.sums(|track, position| coefficients[track] * i64::from(tracks[track].digits()[position]));
        let mut distinct = sums.clone();
        distinct.sort_unstable();
        distinct.dedup();
        let rank = |sum| LetterId::new(distinct.partition_point(|&other| other < sum) as u32);
        Self { of_letter: sums.into_iter().map(rank).collect(), distinct }
    }
}

fn narrow(coefficients: &[BigInt]) -> Result<Vec<i64>> {
    let fits =
        |coefficient: &BigInt| coefficient.to_i64().filter(|own| (-MAX_COEFFICIENT..=MAX_COEFFICIENT).contains(own));
    let narrowed: Option<_> = coefficients.iter().map(fits).collect();
    narrowed.ok_or_else(|| too_large(format!("a variable may be multiplied or divided by at most {MAX_COEFFICIENT}")))
}
