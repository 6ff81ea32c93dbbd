//! Arithmetic in a custom base, which has only an adder and an order to go by.

use std::cmp::Ordering;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint, Sign};

use super::Sum;
use crate::algebra::{Engine, Key, Relation, Variable, variables};
use crate::error::{Result, invalid};
use crate::explore::Explored;
use crate::numeration::{Goal, InEitherOrder, Order, Rule, System};
use crate::operators::Comparison;
use crate::tuples::{Machine, Merge, Tracks};

/// A variable, with the relation that defines it if it is hidden.
#[derive(Clone)]
struct Quantity {
    variable: Variable,
    definition: Option<Relation>,
}

struct Chain<'e, 'a> {
    engine: &'e mut Engine<'a>,
    system: &'e System,
    variable_count: u32,
}

impl Engine<'_> {
    /// The numbers whose sum with these coefficients meets the goal. Negative parts go to the other side.
    pub(super) fn by_adders(&mut self, system: &System, coefficients: &[BigInt], goal: &Goal) -> Result<Arc<Machine>> {
        let order: Vec<_> = (0..coefficients.len() as u32).map(Variable).collect();
        let mut chain = Chain { engine: self, system, variable_count: order.len() as u32 };
        // As `x<y` stands, it needs no addition of 1.
        let is_strict = !goal.is_equality() && goal.bound().sign() == Sign::Minus;
        let (constant, one) = (-goal.bound() - u32::from(is_strict), chain.constant(&[1])?);
        let inputs = order.iter().map(|&variable| Quantity { variable, definition: None });
        let terms: Vec<_> = inputs.zip(coefficients).chain([(one, &constant)]).collect();
        let (left, right) = (chain.side(&terms, Sign::Plus)?, chain.side(&terms, Sign::Minus)?);
        let (comparison, sides) = if goal.is_equality() {
            (self.ordering(system, Ordering::Equal)?, [&left, &right])
        } else if is_strict {
            (self.less_than(system)?, [&left, &right])
        } else {
            let less = Relation::in_order(&self.less_than(system)?);
            (self.complement(&less)?.machine, [&right, &left])
        };
        let relation = self.apply(&comparison, &sides, &[])?;
        self.arrange(&relation, &order)
    }

    /// The machine on some quantities and then some variables, without the hidden ones among the former.
    fn apply(&mut self, machine: &Arc<Machine>, inputs: &[&Quantity], results: &[Variable]) -> Result<Relation> {
        let arguments: Vec<_> = inputs.iter().map(|input| input.variable).chain(results.iter().copied()).collect();
        let mut relation = self.bind(machine, &arguments)?;
        for Quantity { variable, definition } in inputs {
            if let Some(definition) = definition.as_ref().filter(|_| relation.has(*variable)) {
                let defined = self.merge(&relation, definition, Merge::Within)?;
                relation = self.project(&defined, &[*variable])?;
            }
        }
        Ok(relation)
    }

    /// The triples with x + y = z, in any system.
    pub(crate) fn addition(&mut self, system: &System) -> Result<Arc<Machine>> {
        self.remembered(Key::Addition(system.clone()), |engine| match &system.base.rule {
            Rule::Custom(custom) => {
                engine.valid_part(&custom.addition, system, 3)?.ok_or_else(|| invalid(format!("{system} has no adder")))
            }
            _ => {
                let [x, y, z] = variables();
                let sum = Sum::from(x).plus(1, y).plus(-1, z);
                let relation = engine.linear_relation(system, sum, Comparison::Equal)?;
                engine.arrange(&relation, &[x, y, z])
            }
        })
    }

    /// The pairs with x < y, in any system.
    pub(crate) fn less_than(&mut self, system: &System) -> Result<Arc<Machine>> {
        self.remembered(Key::LessThan(system.clone()), |engine| match &system.base.rule {
            Rule::Custom(custom) => engine
                .valid_part(&custom.less_than, system, 2)?
                .map_or_else(|| engine.ordering(system, Ordering::Less), Ok),
            _ => {
                let [x, y] = variables();
                let relation = engine.linear_relation(system, Sum::from(x).plus(-1, y), Comparison::Less)?;
                engine.arrange(&relation, &[x, y])
            }
        })
    }

    fn valid_part(&mut self, files: &InEitherOrder, system: &System, tracks: usize) -> Result<Option<Arc<Machine>>> {
        self.in_own_order(files, &Tracks::of_system(system, tracks)?)?
            .map(|machine| self.only_valid(&machine))
            .transpose()
    }

    /// The pairs of valid strings that compare so, from their most significant digits.
    pub(crate) fn ordering(&mut self, system: &System, wanted: Ordering) -> Result<Arc<Machine>> {
        let tracks = Tracks::of_system(system, 2)?;
        let successor = |&so_far: &Ordering, letter| {
            let here = tracks.digit(letter, 0).cmp(&tracks.digit(letter, 1));
            Some(if system.order == Order::Msd { so_far.then(here) } else { here.then(so_far) })
        };
        let explored = Explored::new([Ordering::Equal], tracks.letter_count(), 0, &self.budget, successor)?;
        let nfa = explored.into_nfa(self.alphabet(tracks.letter_count())?, |&ordering| ordering == wanted);
        let machine = self.acceptor(tracks, &nfa)?;
        self.only_valid(&machine)
    }
}

impl Chain<'_, '_> {
    fn fresh(&mut self) -> Variable {
        self.variable_count += 1;
        Variable(self.variable_count - 1)
    }

    fn constant(&mut self, digits: &[i32]) -> Result<Quantity> {
        let (variable, machine) = (self.fresh(), self.engine.exactly(self.system, digits)?);
        Ok(Quantity { variable, definition: Some(Relation::new(machine, [variable])) })
    }

    fn add(&mut self, left: &Quantity, right: &Quantity) -> Result<Quantity> {
        let (variable, adder) = (self.fresh(), self.engine.addition(self.system)?);
        Ok(Quantity { variable, definition: Some(self.engine.apply(&adder, &[left, right], &[variable])?) })
    }

    /// A positive multiple, by doubling and adding.
    fn multiple(&mut self, quantity: &Quantity, factor: &BigUint) -> Result<Quantity> {
        (0..factor.bits() - 1).rev().try_fold(quantity.clone(), |so_far, bit| {
            let doubled = self.add(&so_far, &so_far)?;
            if factor.bit(bit) { self.add(&doubled, quantity) } else { Ok(doubled) }
        })
    }

    /// The sum of the terms whose coefficients have this sign, taken positively.
    fn side(&mut self, terms: &[(Quantity, &BigInt)], sign: Sign) -> Result<Quantity> {
        let mut total = None;
        for (quantity, coefficient) in terms.iter().filter(|(_, coefficient)| coefficient.sign() == sign) {
            let term = self.multiple(quantity, coefficient.magnitude())?;
            total = Some(match total {
                Some(total) => self.add(&total, &term)?,
                None => term,
            });
        }
        total.map_or_else(|| self.constant(&[]), Ok)
    }
}
