//! The algorithms by name.

use nerode::{
    Error, LanguageError, canonize as canonizing, determinize as determinizing, minimize as minimizing, simulation,
};
use pyo3::prelude::*;

use super::Language;
use crate::failure::{Kind, Result};
use crate::limits::Limits;
use crate::options::named;

#[pyfunction]
pub(crate) fn canonize(
    language: &Language,
    algorithm: &str,
    simulation: &str,
    verify: bool,
    limits: &Bound<'_, Limits>,
) -> Result<Language> {
    let (algorithm, simulation) = (named("algorithm", algorithm)?, named("simulation", simulation)?);
    if (algorithm, simulation, verify) == Default::default() {
        return language.run(limits, |language| Ok(language.minimize()?.into()));
    }
    let config = canonizing::Config::new().algorithm(algorithm).simulation(simulation);
    language.run(limits, move |language| {
        let (minimal, _) =
            if verify { language.canonize_verified(&config)? } else { language.canonize_with(&config)? };
        Ok(minimal.into())
    })
}

/// The names are those of the algorithm, the quotient, the successors and the store.
#[pyfunction]
pub(crate) fn determinize(
    language: &Language,
    names: (String, String, String, String),
    subsets: bool,
    limits: &Bound<'_, Limits>,
) -> Result<Language> {
    let config = determinizing::Config::new()
        .algorithm(named("algorithm", &names.0)?)
        .quotient(named("quotient", &names.1)?)
        .successors(named("successors", &names.2)?)
        .store(named("store", &names.3)?);
    language.run(limits, move |language| {
        let dfa = language.determinize_with(&config)?;
        Ok(if subsets { dfa.named_by_subsets_of(&language)? } else { dfa }.into())
    })
}

#[pyfunction]
pub(crate) fn minimize(language: &Language, algorithm: &str, limits: &Bound<'_, Limits>) -> Result<Language> {
    let config = minimizing::Config::new().algorithm(named("algorithm", algorithm)?);
    language.run(limits, move |language| Ok(held_dfa(language)?.minimize_dfa_with(&config)?.into()))
}

pub(super) fn held_dfa(language: nerode::Language) -> Result<nerode::Language> {
    let names = language.state_names().clone();
    language.into_deterministic().map_err(|error| match error {
        LanguageError::Automaton(Error::Nondeterministic(state)) => Kind::InvalidArgument.saying(format!(
            "not a DFA: there is a choice at state {}; minimal() takes any automaton",
            names.get(state)
        )),
        other => other.into(),
    })
}

#[pyfunction]
pub(crate) fn reduce(
    language: &Language,
    method: &str,
    relation: &str,
    order: Option<usize>,
    limits: &Bound<'_, Limits>,
) -> Result<Language> {
    let relation = named("relation", relation)?;
    let config = simulation::Config::new().method(named("method", method)?).relation(relation);
    let config = match order {
        None => config,
        Some(order) if relation == simulation::Relation::HigherOrder => config.order(order),
        Some(_) => return Err(Kind::InvalidArgument.saying("order needs relation=\"higher-order\"")),
    };
    language.run(limits, move |language| Ok(language.reduce_with(&config)?.into()))
}
