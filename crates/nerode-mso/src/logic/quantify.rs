//! Quantifiers, which are pushed as far inward as the text allows. The planner orders what is left.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Formula, Kind, Logic, Var};
use crate::{Order, deeper};

/// A larger formula has many repeats, which pushing would have to visit one by one.
const LARGEST_PUSHED_INTO: u32 = 1 << 16;
/// A conjunct of at most so many shapes, or so many variables, is cheap to repeat in each branch of a disjunction.
const LIGHT_SIZE: u32 = 8;
const LIGHT_VARIABLES: usize = 2;

impl Logic {
    /// That some values of `bound` satisfy `body` and the `restrictions`.
    pub(crate) fn exists(&mut self, bound: &[Var], restrictions: &[Formula], body: Formula) -> Formula {
        if restrictions.iter().chain([&body]).any(|formula| !self[formula.shape].is_tidy) {
            let body = self.and(restrictions.iter().cloned().chain([body]));
            return self.bind(bound, body);
        }
        let conjuncts = self.conjuncts(self.unsealed(body));
        let mut results = Vec::new();
        for group in Group::connected(bound, restrictions, conjuncts) {
            results.push(deeper(|| self.push_into(group)));
        }
        self.and(results)
    }

    /// The body of a call, and any other formula as it is.
    pub(crate) fn unsealed(&self, formula: Formula) -> Formula {
        match &self[formula.shape].kind {
            Kind::Call(body) => body.renamed(|local| formula.arguments[local.index()]).negated_if(formula.is_negated),
            _ => formula,
        }
    }

    fn branches(&self, formula: &Formula) -> Option<Vec<Formula>> {
        let formula = self.unsealed(formula.clone());
        let branches = self.operands(&formula)?;
        let is_worthwhile = formula.is_negated && self[formula.shape].size <= LARGEST_PUSHED_INTO;
        is_worthwhile.then(|| branches.map(|branch| !branch).collect())
    }

    fn push_into(&mut self, mut group: Group) -> Formula {
        if group.bound.is_empty() {
            return self.and(group.restrictions.into_iter().chain(group.conjuncts));
        }
        let is_heavy = |own: &Formula| self[own.shape].size > LIGHT_SIZE && own.arguments.len() > LIGHT_VARIABLES;
        let disjunctions = (0..group.conjuncts.len()).filter(|&at| self.is_disjunction(&group.conjuncts[at]));
        let largest =
            disjunctions.max_by_key(|&at| (group.conjuncts[at].arguments.len(), self[group.conjuncts[at].shape].size));
        if let Some(largest) = largest
            && group.conjuncts.iter().enumerate().all(|(at, conjunct)| at == largest || !is_heavy(conjunct))
            && let Some(branches) = self.branches(&group.conjuncts[largest])
        {
            group.conjuncts.remove(largest);
            group.restrictions.append(&mut group.conjuncts);
            let branches = branches.into_iter().map(|branch| self.exists(&group.bound, &group.restrictions, branch));
            let branches: Vec<_> = branches.collect();
            return self.or(branches);
        }
        if group.conjuncts.len() > 1 {
            self.push_own_variables(&mut group);
        }
        let body = self.and(group.conjuncts.into_iter().chain(group.restrictions));
        self.bind(&group.bound, body)
    }

    fn is_disjunction(&self, formula: &Formula) -> bool {
        formula.is_negated && matches!(self[formula.shape].kind, Kind::And(_) | Kind::Call(_))
    }

    /// Moves into each disjunction the variables that no other conjunct has.
    fn push_own_variables(&mut self, group: &mut Group) {
        let mut owners = FxHashMap::<Var, Option<usize>>::default();
        for (at, conjunct) in group.conjuncts.iter().enumerate() {
            for &variable in conjunct.arguments.iter() {
                let owner = owners.entry(variable).or_insert(Some(at));
                *owner = owner.filter(|&owner| owner == at);
            }
        }
        let bound: FxHashSet<_> = group.bound.iter().copied().collect();
        for at in 0..group.conjuncts.len() {
            let conjunct = group.conjuncts[at].clone();
            let is_own = |variable: &Var| bound.contains(variable) && owners.get(variable) == Some(&Some(at));
            let mut own: Vec<_> = conjunct.arguments.iter().copied().filter(is_own).collect();
            if own.is_empty() || !self.is_disjunction(&conjunct) {
                continue;
            }
            own.sort_unstable();
            own.dedup();
            let has_own = |restriction: &Formula| restriction.arguments.iter().any(is_own);
            // A restriction that ties two conjuncts' variables must stay above both.
            let stays_within = |restriction: &Formula| {
                restriction.arguments.iter().all(|variable| !bound.contains(variable) || conjunct.has(*variable))
            };
            if group.restrictions.iter().all(|restriction| !has_own(restriction) || stays_within(restriction)) {
                let restrictions: Vec<_> =
                    group.restrictions.extract_if(.., |restriction| has_own(restriction)).collect();
                group.conjuncts[at] = self.exists(&own, &restrictions, conjunct);
            }
        }
    }

    fn bind(&mut self, bound: &[Var], body: Formula) -> Formula {
        let bound: FxHashSet<_> = bound.iter().collect();
        let variables = self.arrange(std::slice::from_ref(&body));
        let (bound, free): (Vec<Var>, Vec<Var>) = variables.iter().partition(|variable| bound.contains(variable));
        if bound.is_empty() {
            return body;
        }
        let is_free: FxHashSet<_> = free.iter().collect();
        let restrictions = free.iter().flat_map(|variable| &self.variables[variable.index()].restriction);
        let is_guard = |restriction: &&Formula| {
            self[body.shape].is_tidy
                && self[restriction.shape].is_tidy
                // That of a number would have the automaton remember whether it has been seen.
                && restriction.arguments.iter().all(|own| is_free.contains(own) && self.order(*own) != Order::Number)
        };
        let guards: Vec<_> = restrictions.filter(is_guard).cloned().collect();
        self.make(&free, &bound, |own| Kind::Exists { body: own(&body), guards: guards.iter().map(own).collect() })
    }
}

/// Formulas that bound variables tie together, or those that have none.
#[derive(Default)]
struct Group {
    bound: Vec<Var>,
    restrictions: Vec<Formula>,
    conjuncts: Vec<Formula>,
}

impl Group {
    fn connected(bound: &[Var], restrictions: &[Formula], conjuncts: Vec<Formula>) -> Vec<Self> {
        let numbers: FxHashMap<_, _> = bound.iter().zip(0u32..).collect();
        let (unbound, mut ties) = (bound.len() as u32, nerode_collections::UnionFind::new(bound.len() as u32 + 1));
        let mut first_bound = |formula: &Formula| {
            let own = formula.arguments.iter().filter_map(|variable| numbers.get(variable).copied());
            let tie = |first, next| {
                ties.join(first, next);
                first
            };
            own.reduce(tie).unwrap_or(unbound)
        };
        let firsts: Vec<_> = conjuncts.iter().chain(restrictions).map(&mut first_bound).collect();
        let (mut groups, mut group_of) = (Vec::<Self>::new(), vec![None; bound.len() + 1]);
        let conjunct_count = conjuncts.len();
        for (at, formula) in conjuncts.into_iter().chain(restrictions.iter().cloned()).enumerate() {
            let number = *group_of[ties.leader(firsts[at]) as usize].get_or_insert(groups.len());
            groups.resize_with(groups.len().max(number + 1), Self::default);
            let group = &mut groups[number];
            (if at < conjunct_count { &mut group.conjuncts } else { &mut group.restrictions }).push(formula);
        }
        for (&variable, number) in bound.iter().zip(0..) {
            if let Some(group) = group_of[ties.leader(number) as usize] {
                groups[group].bound.push(variable);
            }
        }
        groups
    }
}
