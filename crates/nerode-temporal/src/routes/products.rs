//! The minimal DFA of a formula from those of its operands.
//!
//! A connective is a product. An operator about the past adds one bit to the states of its operands' DFA, when each DFA
//! accepts the traces at whose last position its formula holds.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::convert::Infallible;

use nerode_core::support::{Meter, Pacer};
use nerode_core::{Budget, Error, Phase, tick};
use nerode_plan::Backend;
use nerode_symbolic::diagram::{Link, Store};
use nerode_symbolic::{DfaBuilder, Output, SymbolicDfa, Variable};
use rustc_hash::FxHashMap;

use crate::terms::{Operator, Term, Terms};

/// The DFAs of terms, each kept until its last use.
pub(super) struct Shelf {
    dfas: FxHashMap<Term, (SymbolicDfa, usize)>,
    meter: Meter,
}

impl Shelf {
    pub(super) fn new(budget: &Budget) -> Self {
        Self { dfas: FxHashMap::default(), meter: Meter::new(budget, Phase::Combine).helper() }
    }

    pub(super) fn put(&mut self, term: Term, dfa: SymbolicDfa, uses: usize) -> Result<(), Error> {
        self.meter.charge(dfa.memory_usage())?;
        self.dfas.insert(term, (dfa, uses));
        Ok(())
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (Term, &SymbolicDfa)> {
        self.dfas.iter().map(|(&term, (dfa, _))| (term, dfa))
    }

    pub(super) fn take(&mut self, term: Term) -> SymbolicDfa {
        let (dfa, uses) = self.dfas.get_mut(&term).expect("operands come first");
        *uses -= 1;
        if *uses > 0 {
            return dfa.clone();
        }
        self.meter.release(dfa.memory_usage());
        self.dfas.remove(&term).expect("it was just found").0
    }

    /// The DFA of a term whose positive form is here.
    fn take_signed(&mut self, term: Term) -> SymbolicDfa {
        let dfa = self.take(term.positive());
        if term.is_negated() { dfa.complement() } else { dfa }
    }
}

/// Notes the order in which parts would be joined.
struct Order<'a>(&'a [SymbolicDfa], &'a [Vec<Variable>]);

impl Backend for Order<'_> {
    type Variable = Variable;
    type Part = Vec<usize>;
    type Error = Infallible;

    fn variables(&self, part: &Vec<usize>) -> impl Iterator<Item = (Variable, usize)> {
        part.iter().flat_map(|&part| &self.1[part]).map(|&variable| (variable, 2))
    }

    fn size(&self, part: &Vec<usize>) -> usize {
        self.0[part[0]].state_count()
    }

    fn is_false(&self, _: &Vec<usize>) -> bool {
        false
    }

    fn constant(&mut self, _: bool) -> Result<Vec<usize>, Infallible> {
        Ok(Vec::new())
    }

    fn join(&mut self, mut first: Vec<usize>, second: Vec<usize>) -> Result<Vec<usize>, Infallible> {
        first.extend(second);
        Ok(first)
    }

    fn project(&mut self, part: Vec<usize>, _: &[Variable]) -> Result<Vec<usize>, Infallible> {
        Ok(part)
    }
}

/// The parts in the order of joining, in groups that share no variable.
fn groups(parts: &[SymbolicDfa]) -> Vec<Vec<usize>> {
    let variables: Vec<_> = parts.iter().map(SymbolicDfa::variables).collect();
    let mut holders = FxHashMap::<Variable, Vec<usize>>::default();
    for (part, own) in variables.iter().enumerate() {
        own.iter().for_each(|&variable| holders.entry(variable).or_default().push(part));
    }
    let (mut is_grouped, mut groups) = (vec![false; parts.len()], Vec::new());
    for first in 0..parts.len() {
        let (mut pending, mut group) = (vec![first], Vec::new());
        while let Some(part) = pending.pop() {
            if !std::mem::replace(&mut is_grouped[part], true) {
                group.push(vec![part]);
                pending.extend(variables[part].iter().filter_map(|variable| holders.remove(variable)).flatten());
            }
        }
        let Ok(order) = nerode_plan::conjoin(&mut Order(parts, &variables), group);
        groups.extend(Some(order).filter(|order| !order.is_empty()));
    }
    groups
}

async fn product(
    [left, right]: [SymbolicDfa; 2],
    rule: fn(bool, bool) -> Output,
    pacer: &mut Pacer,
) -> Result<SymbolicDfa, Error> {
    SymbolicDfa::paced_product(
        [left, right],
        move |left: Output, right: Output| rule(left.accepts(), right.accepts()),
        pacer,
    )
    .await
}

pub(super) async fn xor(pair: [SymbolicDfa; 2], pacer: &mut Pacer) -> Result<SymbolicDfa, Error> {
    product(pair, |left, right| (left != right).into(), pacer).await
}

/// The intersection of one part or more. Parts that share variables go first, since they can cut each other down. The
/// sizes of the groups multiply, so the two smallest are joined until one is left.
pub(super) async fn conjoin(parts: Vec<SymbolicDfa>, pacer: &mut Pacer) -> Result<SymbolicDfa, Error> {
    let both = |left: bool, right: bool| (left && right).into();
    let (groups, mut queue, mut waiting) = (groups(&parts), BinaryHeap::new(), pacer.meter.helper());
    waiting.charge(parts.iter().map(SymbolicDfa::memory_usage).sum())?;
    let mut parts: Vec<_> = parts.into_iter().map(Some).collect();
    let mut groups = groups.into_iter();
    loop {
        let group = groups.next().or_else(|| {
            let [Reverse((_, first)), Reverse((_, second))] = [queue.pop()?, queue.pop()?];
            Some(vec![first, second])
        });
        let group = group.expect("the last part is returned");
        let mut take = |part: usize| {
            let dfa: SymbolicDfa = parts[part].take().expect("a part is joined once");
            waiting.release(dfa.memory_usage());
            dfa
        };
        let mut joined = take(group[0]);
        for &part in &group[1..] {
            if !joined.is_empty() {
                joined = product([joined, take(part)], both, pacer).await?;
            }
        }
        if joined.is_empty() || queue.is_empty() && groups.len() == 0 {
            return Ok(joined);
        }
        waiting.charge(joined.memory_usage())?;
        queue.push(Reverse((joined.state_count(), group[0])));
        parts[group[0]] = Some(joined);
    }
}

/// How often each of these terms is an operand of another, or the root.
fn count_uses(terms: &Terms, listed: &[Term], root: Term) -> FxHashMap<Term, usize> {
    let mut uses = FxHashMap::default();
    for operand in listed.iter().flat_map(|&term| terms.operator(term).operands()).chain([&root]) {
        *uses.entry(operand.positive()).or_default() += 1;
    }
    uses
}

/// The traces at whose last position `root` holds, with each temporal operator taken to be about the past. For a
/// formula about the future, those are the mirror images of its traces.
pub(super) async fn cascade(
    terms: &Terms,
    root: Term,
    accepts_empty: bool,
    pacer: &mut Pacer,
) -> Result<SymbolicDfa, Error> {
    let (listed, budget) = (terms.below(root, |_| true), pacer.meter.budget().clone());
    let (uses, mut shelf) = (count_uses(terms, &listed, root), Shelf::new(&budget));
    for term in listed {
        tick!(pacer, 1 << 10);
        let dfa = match *terms.operator(term) {
            Operator::True => SymbolicDfa::constant(true),
            Operator::Atom(atom) => {
                SymbolicDfa::from_fn(&[Variable::new(atom)], false, |_, bits| bits[0], |&holds| holds, &budget)?
            }
            Operator::And(ref operands) => {
                conjoin(operands.iter().map(|&operand| shelf.take_signed(operand)).collect(), pacer).await?
            }
            Operator::Xor(operands) => xor(operands.map(|operand| shelf.take_signed(operand)), pacer).await?,
            Operator::AtLast(operand) => shelf.take_signed(operand),
            Operator::Step(_, operand) => {
                latch(&shelf.take_signed(operand), |own, _| own.accepts(), |carry, _| carry, false, &budget)?
            }
            Operator::Until(_, operands) => {
                // Where the goal holds, the left operand does not matter.
                let outputs = |left: bool, goal: bool| Output(if goal { 1 } else { 2 * u8::from(left) });
                let pair = product(operands.map(|operand| shelf.take_signed(operand)), outputs, pacer).await?;
                let holds = |held, output: Output| output.accepts() || held && output != Output::REJECT;
                latch(&pair, |_, held| held, holds, false, &budget)?
            }
        };
        tick!(pacer, 16 * dfa.diagrams().nodes().len());
        shelf.put(term, dfa, uses[&term])?;
    }
    latch(&shelf.take_signed(root), |_, _| false, |_, output| output.accepts(), accepts_empty, &budget)
}

/// A DFA with a bit on each state, which is its new output. A move carries one bit over, which `carry` makes from the
/// old output and the bit of its source, and `bit` makes that of its target from the carry and the target's old output.
/// The start is a state of its own, which carries nothing.
fn latch(
    dfa: &SymbolicDfa,
    carry: impl Fn(Output, bool) -> bool,
    bit: impl Fn(bool, Output) -> bool,
    accepts_empty: bool,
    budget: &Budget,
) -> Result<SymbolicDfa, Error> {
    let (meter, start) = (&mut Meter::new(budget, Phase::Combine), 2 * dfa.state_count());
    Link::checked_leaf(start)?;
    let target = |carried, leaf: Link| {
        Link::leaf(2 * leaf.index() as u32 + u32::from(bit(carried, dfa.outputs()[leaf.index()])))
    };
    let mut store = Store::new();
    let copies = [
        store.import(dfa.diagrams(), |leaf| target(false, leaf), meter)?,
        store.import(dfa.diagrams(), |leaf| target(true, leaf), meter)?,
    ];
    let state = |number: usize| {
        let (old, own) = if number == start { (0, accepts_empty) } else { (number / 2, number % 2 == 1) };
        let carried = number != start && carry(dfa.outputs()[old], own);
        let root = dfa.root(Link::leaf(old as u32).state());
        (if root.is_leaf() { target(carried, root) } else { copies[usize::from(carried)][root.index()] }, own.into())
    };
    let latched = DfaBuilder::collect(&store, start, state, meter)?;
    meter.pause();
    latched.minimize(budget)
}
