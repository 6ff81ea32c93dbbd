//! Taking a "there exists" into the branches of a disjunction.

use rustc_hash::FxHashMap;

use super::{Part, conjuncts};
use crate::algebra::Variable;

/// Each branch repeats the work on the other conjuncts.
const MAX_BRANCHES: usize = 8;
const MAX_CONJUNCTS: usize = 32;

fn disjuncts((node, is_positive): Part<'_>) -> Vec<Part<'_>> {
    conjuncts((node, !is_positive)).into_iter().map(|(node, is_positive)| (node, !is_positive)).collect()
}

/// The conjunctions of which a tidy formula is the disjunction, as far as they are worth treating one by one.
pub(crate) fn branches<'n>(bound: &[Variable], body: Part<'n>) -> Vec<Vec<Part<'n>>> {
    let split = |branch| distributed(bound, branch).unwrap_or_else(|| vec![conjuncts(branch)]);
    disjuncts(body).into_iter().flat_map(split).collect()
}

/// Turns `f & (g | h)` into `f & g` and `f & h`, if each of those has at least two tracks fewer.
pub(crate) fn distributed<'n>(bound: &[Variable], body: Part<'n>) -> Option<Vec<Vec<Part<'n>>>> {
    let parts = Some(conjuncts(body)).filter(|parts| (2..=MAX_CONJUNCTS).contains(&parts.len()))?;
    let mut holders = FxHashMap::<_, usize>::default();
    parts.iter().flat_map(|(node, _)| node.uses()).for_each(|(variable, _)| *holders.entry(variable).or_default() += 1);
    parts.iter().enumerate().find_map(|(position, &part)| {
        let choices = Some(disjuncts(part)).filter(|choices| (2..=MAX_BRANCHES).contains(&choices.len()))?;
        let private = |(node, _): Part<'_>| node.uses().filter(|(variable, _)| holders[variable] == 1).count();
        let pays = choices.iter().all(|&choice| private(choice) + 2 <= private(part))
            && bound.iter().any(|own| holders.get(own) > Some(&1) && part.0.uses().any(|(used, _)| used == *own));
        let branch = |choice| [&parts[..position], &conjuncts(choice), &parts[position + 1..]].concat();
        pays.then(|| choices.into_iter().map(branch).collect())
    })
}
