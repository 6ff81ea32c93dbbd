//! The DFA whose states are formulas, for a formula about the future.
//!
//! A term unfolds into a diagram over the atoms of one position, whose leaves are claims on the rest. The moves of a
//! claim are its function with each variable replaced by its unfolding.

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Limit, Phase};
use nerode_symbolic::diagram::{Link, Memo, Store};
use nerode_symbolic::{DfaBuilder, SymbolicDfa, Variable};

use super::Task;
use super::claims::{Claim, Claims};
use crate::functions::{Connective, constant};
use crate::terms::{Horizon, Operator, Term, Terms};

#[derive(Clone, Copy)]
enum Goal {
    /// The function of a term, which is its part of a claim.
    Function(Term),
    /// The unfolding of a term.
    Unfolding(Term),
    /// The moves of the claims that have this function.
    Moves(Link),
}

/// Why a goal was not reached. It is tried again later, and the memos keep what was done for it.
enum Halt {
    Wants(Goal),
    OutOfSteps,
    Failed(Error),
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

pub(super) struct Progression {
    terms: Terms,
    work: Work,
}

struct Work {
    root: Term,
    accepts_empty: bool,
    claims: Claims,
    store: Store,
    memos: [Memo; 3],
    /// The results of goals: two by signed term, and one by node of the claims.
    functions: Vec<Option<Link>>,
    unfoldings: Vec<Option<Link>>,
    moves: Vec<Option<Link>>,
    goals: Vec<Goal>,
    builder: Option<DfaBuilder>,
    steps_left: usize,
    /// The claims that the unfinished operation has made. They count as states, since one state can have very many targets.
    new_claims: usize,
    meter: Meter,
}

impl Progression {
    pub(super) fn new(task: &Task, budget: &Budget) -> Result<Self, Error> {
        let (mut meter, mut terms) = (Meter::new(budget, Phase::Determinize), Terms::new());
        let root = terms.import(&task.terms, task.root, |_| None);
        let claims = Claims::new(&terms, &mut meter)?;
        let (functions, unfoldings) = (meter.vec(None, 2 * terms.len())?, meter.vec(None, 2 * terms.len())?);
        let (store, memos, moves, goals, builder, steps_left, new_claims) = Default::default();
        let accepts_empty = task.accepts_empty;
        let work = Work {
            root,
            accepts_empty,
            claims,
            store,
            memos,
            functions,
            unfoldings,
            moves,
            goals,
            builder,
            steps_left,
            new_claims,
            meter,
        };
        Ok(Self { terms, work })
    }

    /// Works for about this many steps, and tells whether all states have their moves.
    pub(super) fn advance(&mut self, steps: usize) -> Result<bool, Error> {
        let Self { terms, work } = self;
        work.steps_left = steps;
        work.meter.resume();
        let outcome = loop {
            let attempt = match work.goals.last() {
                _ if work.steps_left == 0 => Err(Halt::OutOfSteps),
                Some(&goal) => work.reach(goal, terms),
                None if work.builder.as_ref().is_some_and(|builder| builder.pending().is_none()) => break Ok(true),
                None => work.add_state(),
            };
            work.steps_left = work.steps_left.saturating_sub(1);
            match attempt {
                Ok(()) => {}
                Err(Halt::Wants(goal)) => work.goals.push(goal),
                Err(Halt::OutOfSteps) => break Ok(false),
                Err(Halt::Failed(error)) => break Err(error),
            }
        };
        work.meter.pause();
        outcome
    }

    /// The minimal DFA, once all states have their moves.
    pub(super) fn finish(self, budget: &Budget) -> Result<SymbolicDfa, Error> {
        let Work { builder, mut meter, .. } = { self }.work;
        let dfa = builder.expect("the work is done").finish();
        meter.set_bytes(dfa.memory_usage())?;
        dfa.minimize(budget)
    }
}

impl Work {
    fn add_state(&mut self) -> Result<(), Halt> {
        let Some(pending) = self.builder.as_ref().and_then(DfaBuilder::pending) else {
            // The whole formula gets a variable of its own, since its function could be far larger than its unfolding.
            let start = Claim { may_end: self.accepts_empty, next: self.claims.literal(self.root, &mut self.meter)? };
            self.builder = Some(DfaBuilder::new(start.leaf()?.index(), &mut self.meter)?);
            return Ok(());
        };
        let claim = Claim::of_leaf(pending);
        let root = self.known(Goal::Moves(claim.next))?;
        let builder = self.builder.as_mut().expect("a state is pending");
        Ok(builder.add(&self.store, root, claim.may_end.into(), &mut self.meter)?)
    }

    #[inline]
    fn known(&self, goal: Goal) -> Result<Link, Halt> {
        match goal {
            Goal::Function(term) => self.functions[term.signed_index()],
            Goal::Unfolding(term) => self.unfoldings[term.signed_index()],
            Goal::Moves(function) if function.is_leaf() => Some(Claim::CONSTANTS[function.index()]),
            Goal::Moves(function) => self.moves.get(function.index()).copied().flatten(),
        }
        .ok_or(Halt::Wants(goal))
    }

    /// The results of many goals. Those that are missing are all asked for at once.
    fn all_known(&mut self, goals: impl Iterator<Item = Goal> + Clone) -> Result<Vec<Link>, Halt> {
        let mut missing: Vec<_> = goals.clone().filter(|&goal| self.known(goal).is_err()).collect();
        if let Some(last) = missing.pop() {
            self.goals.extend(missing);
            return Err(Halt::Wants(last));
        }
        goals.map(|goal| self.known(goal)).collect()
    }

    fn reach(&mut self, goal: Goal, terms: &Terms) -> Result<(), Halt> {
        match goal {
            _ if self.known(goal).is_ok() => {}
            Goal::Function(term) => self.functions[term.signed_index()] = Some(self.function(term, terms)?),
            Goal::Unfolding(term) => self.unfoldings[term.signed_index()] = Some(self.unfolding(term, terms)?),
            Goal::Moves(function) => {
                let moves = self.moves_of(function)?;
                self.meter.extend_to(&mut self.moves, function.index() + 1)?;
                self.moves[function.index()] = Some(moves);
            }
        }
        self.goals.pop();
        Ok(())
    }

    fn function(&mut self, term: Term, terms: &Terms) -> Result<Link, Halt> {
        let signed = |operand: &Term| Goal::Function(operand.negated_if(term.is_negated()));
        Ok(match terms.operator(term) {
            Operator::True => constant(!term.is_negated()),
            &Operator::Atom(atom) => {
                self.claims.functions.literal(Variable::new(atom), !term.is_negated(), &mut self.meter)?
            }
            Operator::And(operands) => {
                let parts = self.all_known(operands.iter().map(signed))?;
                self.claims.functions.join(Connective::of_conjunction(term.is_negated()), parts, &mut self.meter)?
            }
            Operator::Xor([left, right]) => {
                let pair = [self.known(signed(left))?, self.known(Goal::Function(*right))?];
                self.claims.functions.apply(Connective::Xor, pair, &mut self.meter)?
            }
            _ => self.claims.literal(term, &mut self.meter)?,
        })
    }

    fn unfolding(&mut self, term: Term, terms: &Terms) -> Result<Link, Halt> {
        let is_negated = term.is_negated();
        let signed = |operand: &Term| Goal::Unfolding(operand.negated_if(is_negated));
        let [and, or] = [is_negated, !is_negated].map(Connective::of_conjunction);
        let [fails, holds] = [is_negated, !is_negated].map(|value| Claim::CONSTANTS[usize::from(value)]);
        match terms.operator(term) {
            Operator::True => Ok(holds),
            &Operator::Atom(atom) => Ok(self.store.test(Variable::new(atom), fails, holds, &mut self.meter)?),
            Operator::And(operands) => {
                let parts = self.all_known(operands.iter().map(signed))?;
                let mut parts: Vec<_> = operands.iter().map(|&operand| terms.horizon(operand)).zip(parts).collect();
                // What constrains the present goes first, since it spares the others the letters that it rules out.
                let top = |part| self.store.node(part).map(|node| node.variable);
                parts.sort_by_key(|&(horizon, part)| (horizon > Horizon::Present, top(part)));
                parts.into_iter().try_fold(holds, |joined, (_, part)| self.apply(and, [joined, part]))
            }
            Operator::Xor([left, right]) => {
                let pair = [self.known(signed(left))?, self.known(Goal::Unfolding(*right))?];
                self.apply(Connective::Xor, pair)
            }
            Operator::Step(_, operand) => {
                let next = self.known(Goal::Function(operand.negated_if(is_negated)))?;
                Ok(Claim { may_end: is_negated, next }.leaf()?)
            }
            Operator::Until(_, [left, goal]) => {
                let [left, goal] = [self.known(signed(left))?, self.known(signed(goal))?];
                let again = Claim { may_end: is_negated, next: self.claims.literal(term, &mut self.meter)? }.leaf()?;
                let goes_on = self.apply(and, [left, again])?;
                self.apply(or, [goal, goes_on])
            }
            Operator::AtLast(_) => unreachable!("the formula is about the future"),
        }
    }

    fn moves_of(&mut self, function: Link) -> Result<Link, Halt> {
        let node = self.claims.functions.store.node(function).expect("the moves of a constant are known");
        let [low, high] = [self.known(Goal::Moves(node.low))?, self.known(Goal::Moves(node.high))?];
        let Some(term) = self.claims.term_of(node.variable) else {
            // Only atoms stand below an atom, and in the same order.
            return Ok(self.store.test(node.variable, low, high, &mut self.meter)?);
        };
        let both = self.claims.functions.and(node.branches(), &mut self.meter)?;
        let (weaker, stronger, literal) = if both == node.high { (low, high, !term) } else { (high, low, term) };
        if weaker == Claim::CONSTANTS[1] || both == node.low || both == node.high {
            let chosen = self.apply(Connective::And, [self.known(Goal::Unfolding(literal))?, weaker])?;
            return self.apply(Connective::Or, [chosen, stronger]);
        }
        let [holds, fails] = [self.known(Goal::Unfolding(term))?, self.known(Goal::Unfolding(!term))?];
        let cases = [self.apply(Connective::And, [holds, high])?, self.apply(Connective::And, [fails, low])?];
        self.apply(Connective::Or, cases)
    }

    fn apply(&mut self, connective: Connective, pair: [Link; 2]) -> Result<Link, Halt> {
        let Self { store, memos, claims, meter, steps_left, new_claims, .. } = self;
        let memo = &mut memos[connective as usize];
        let (before, mut leaves_left) = (memo.len(), *steps_left + 1);
        let settle = |pair: &mut [Link; 2]| connective.settle(pair, Claim::CONSTANTS);
        let leaves = |pair, meter: &mut Meter| {
            leaves_left -= 1;
            if leaves_left == 0 {
                return Err(meter.error(Limit::Cancelled));
            }
            let known = claims.functions.store.nodes().len();
            let leaf = claims.apply(connective, pair, meter)?;
            *new_claims += usize::from(claims.functions.store.nodes().len() > known);
            meter.set_states(*new_claims).map(|()| leaf)
        };
        let result = store.combine(pair, memo, settle, leaves, meter);
        *steps_left = steps_left.saturating_sub(memo.len() - before);
        if result.is_ok() && memo.len() > before {
            *new_claims = 0;
        }
        result.map_err(|error| if leaves_left == 0 { Halt::OutOfSteps } else { error.into() })
    }
}
