//! Judging one trace by the formula itself, in time linear in both.

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase};
use rustc_hash::FxHashMap;

use crate::terms::{Operator, Tense, Term};
use crate::{Formula, Trace};

pub(crate) fn holds(formula: &Formula, trace: &Trace, budget: &Budget) -> Result<bool, Error> {
    let Some(last) = trace.len().checked_sub(1) else { return Ok(formula.accepts_empty) };
    let (meter, width) = (&mut Meter::new(budget, Phase::Compare), trace.len().div_ceil(64));
    // A row of bits for each subformula, and then one for each atom.
    let mut bits = meter.vec(0u64, width.saturating_mul(formula.terms.len() + formula.atoms.len()))?;
    let (rows, atoms) = bits.split_at_mut(width * formula.terms.len());
    let numbers: FxHashMap<&str, usize> = formula.atoms.iter().map(String::as_str).zip(0..).collect();
    for (position, letter) in trace.iter().enumerate() {
        for atom in letter.iter().filter_map(|name| numbers.get(name.as_str())) {
            atoms[atom * width + position / 64] |= 1 << (position % 64);
        }
    }
    for (term, operator) in formula.terms.iter() {
        meter.tick(trace.len() + width * operator.operands().len())?;
        let (done, own) = rows[..(term.index() + 1) * width].split_at_mut(term.index() * width);
        let word = |term: Term, at: usize| done[term.index() * width + at] ^ if term.is_negated() { !0 } else { 0 };
        let bit = |term: Term, position: usize| word(term, position / 64) >> (position % 64) & 1 == 1;
        // Walks against a tense. `step` gets what the position before has passed on, and gives its value and what it passes on.
        let mut scan = |tense, step: &dyn Fn(usize, bool) -> (bool, bool)| {
            (0..=last).map(|steps| if tense == Tense::Past { steps } else { last - steps }).fold(
                false,
                |passed, position| {
                    let (holds, passed) = step(position, passed);
                    own[position / 64] |= u64::from(holds) << (position % 64);
                    passed
                },
            );
        };
        match *operator {
            Operator::Step(tense, operand) => scan(tense, &|position, passed| (passed, bit(operand, position))),
            Operator::Until(tense, [left, goal]) => {
                scan(tense, &|position, passed| [bit(goal, position) || passed && bit(left, position); 2].into());
            }
            Operator::True => own.fill(!0),
            Operator::AtLast(operand) => own.fill(if bit(operand, last) { !0 } else { 0 }),
            Operator::Atom(atom) => own.copy_from_slice(&atoms[atom as usize * width..][..width]),
            Operator::Xor([left, right]) => (0..width).for_each(|at| own[at] = word(left, at) ^ word(right, at)),
            Operator::And(ref operands) => {
                (0..width).for_each(|at| own[at] = operands.iter().fold(!0, |all, &operand| all & word(operand, at)));
            }
        }
    }
    Ok((rows[formula.root.index() * width] & 1 == 1) != formula.root.is_negated())
}
