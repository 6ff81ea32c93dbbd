//! The findings about sets of rules.

use nerode::{AutomatonRef, LanguageError, Phase, Rule};
use nerode_core::support::Meter;
use pyo3::exceptions::PyBaseException;
use pyo3::prelude::*;

use super::Machine;
use crate::failure::{Failure, Result};
use crate::language::size_of_automaton;
use crate::limits::Limits;
use crate::spelling::{Spelled, Style};

/// A rule's index, name and line.
type RuleFields = (usize, String, Option<usize>);

fn fields(rule: Rule) -> RuleFields {
    (rule.index, rule.name, rule.line)
}

fn all_fields(rules: Vec<Rule>) -> Vec<RuleFields> {
    rules.into_iter().map(fields).collect()
}

#[derive(IntoPyObject)]
pub(crate) struct Findings(
    /// The rules that never win, with those that hide them.
    Vec<(RuleFields, Vec<RuleFields>)>,
    /// The pairs that overlap, with a word.
    Vec<(RuleFields, RuleFields, Spelled)>,
    /// The rules about which something is missing.
    Vec<RuleFields>,
);

/// What was found, and the exception of the limit that stopped the work.
#[pyfunction]
pub(crate) fn check_rules(
    py: Python<'_>,
    machine: &Machine,
    with_overlaps: bool,
    limits: &Limits,
) -> Result<(Findings, Option<Py<PyBaseException>>)> {
    let held = machine.held.clone();
    // The end of a trial would pass for the caller's limit.
    let (findings, stopped_by) =
        limits.run_once(py, move |budget| findings(&held.with_budget(budget), with_overlaps))?;
    Ok((findings, stopped_by.map(|error| PyErr::from(Failure::from(error)).into_value(py))))
}

fn findings(machine: &nerode::Machine, with_overlaps: bool) -> Result<(Findings, Option<LanguageError>)> {
    let (unused, style) = (machine.unused_rules()?, Style::of(machine.letters().alphabet()));
    let (mut overlaps, mut undecided, mut stopped_by) =
        (Vec::new(), unused.undecided, unused.stopped_by.map(Into::into));
    if with_overlaps {
        let (mut found, mut meter) = (machine.rule_overlaps()?, Meter::new(machine.budget(), Phase::Compare));
        let mut last = None;
        let ending = found.try_for_each(|both| {
            let both = both?;
            last = Some(both.later.clone());
            meter.reserve(&mut overlaps, 1)?;
            meter.charge(both.earlier.name.len() + both.later.name.len() + both.word.as_str().len())?;
            overlaps.push((fields(both.earlier), fields(both.later), style.spell(&both.word)));
            last = None;
            Ok(())
        });
        stopped_by = stopped_by.or(ending.err());
        undecided.extend(last.into_iter().chain(found.undecided()));
        undecided.sort_by_key(|rule| rule.index);
        undecided.dedup();
    }
    let unused = unused.found.into_iter().map(|one| (fields(one.rule), all_fields(one.hidden_by)));
    Ok((Findings(unused.collect(), overlaps, all_fields(undecided)), stopped_by))
}

/// A shortest word with different outputs, and the rules that give them in either machine.
#[derive(IntoPyObject)]
pub(crate) struct Difference(Spelled, Vec<RuleFields>, Vec<RuleFields>);

#[pyfunction]
pub(crate) fn difference(machine: &Machine, other: &Machine, limits: &Bound<'_, Limits>) -> Result<Option<Difference>> {
    let (size, other) = (size_of_automaton(other.automaton()), other.held.clone());
    machine.run(limits, size, move |machine| {
        let Some(found) = machine.counterexample(&other)? else { return Ok(None) };
        let meter = &mut Meter::new(machine.budget(), Phase::Compare);
        let joint = AutomatonRef::join([&machine, &other].map(|one| one.held().automaton()), meter)?;
        let word = Style::of(joint.alphabet()).spell(&found.word);
        Ok(Some(Difference(word, all_fields(found.left_rules), all_fields(found.right_rules))))
    })
}

/// Each with the cause.
#[pyfunction]
pub(crate) fn unreadable_rules(machine: &Machine) -> Vec<(RuleFields, String)> {
    let rules = machine.held.document().unreadable_rules().iter().cloned();
    rules.map(|rule| ((rule.index, rule.name, rule.line), rule.error)).collect()
}
