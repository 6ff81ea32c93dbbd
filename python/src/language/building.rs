//! Languages from dicts and lists, and back.

use nerode::formats::{Document, Letters};
use nerode::{Dfa, Nfa, Phase};
use nerode_core::support::Meter;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyFrozenSet, PyList, PyMapping, PySet, PyString, PyTuple};

use super::Language;
use crate::failure::{Kind, Result};
use crate::graph::Graph;
use crate::limits::Limits;

type Object<'py> = Bound<'py, PyAny>;

#[pyfunction]
pub(crate) fn build_language<'py>(
    transitions: &Object<'py>,
    initial: Vec<Object<'py>>,
    accepting: Vec<Object<'py>>,
    states: Option<Vec<Object<'py>>>,
    alphabet: Option<Vec<Object<'py>>>,
    is_deterministic: bool,
) -> Result<Language> {
    let mut graph = Graph::new(transitions.py(), states, alphabet)?;
    let has_single_targets = is_deterministic || transitions.cast::<PyMapping>().is_err();
    graph.add(transitions, &mut |value, targets| {
        if !has_single_targets {
            return push_targets(value, targets);
        }
        if value.is_instance_of::<PyList>() || value.is_instance_of::<PySet>() {
            let message = format!("expected one target, but found {}; nfa() takes several in a dict", value.repr()?);
            return Err(PyTypeError::new_err(message).into());
        }
        targets.push(value);
        Ok(())
    })?;
    let initial = initial.iter().map(|state| graph.known_state(state, "initial")).collect::<Result<Vec<_>>>()?;
    let accepting = graph.accepting(&accepting)?;
    if is_deterministic {
        graph.check_deterministic("; nfa() allows that")?;
    }
    let parts = graph.finish()?;
    let document = transitions.py().detach(|| -> Result<Document> {
        let nfa = Nfa::new(parts.alphabet, initial, accepting, parts.moves)?.with_epsilon_moves(parts.epsilon_moves)?;
        Ok(if is_deterministic { Dfa::try_from(&nfa)?.into() } else { nfa.into() })
    })?;
    Ok(nerode::Language::from(document.with_state_names(&parts.names)).into())
}

fn push_targets<'py>(value: Object<'py>, targets: &mut Vec<Object<'py>>) -> Result<()> {
    if value.is_instance_of::<PyTuple>() {
        let message = format!("{} could be one state or several; give the targets as a list", value.repr()?);
        return Err(PyTypeError::new_err(message).into());
    }
    if value.is_instance_of::<PyList>() || value.is_instance_of::<PySet>() || value.is_instance_of::<PyFrozenSet>() {
        return Ok(value.try_iter()?.try_for_each(|target| target.map(|target| targets.push(target)))?);
    }
    targets.push(value);
    Ok(())
}

/// The transitions as `{source: {letter: [target]}}`, the initial and the accepting states, and the letters.
type Exported<'py> = (Bound<'py, PyDict>, Vec<Object<'py>>, Vec<Object<'py>>, Vec<Bound<'py, PyString>>);

/// `states` has an object for each state.
#[pyfunction]
pub(crate) fn to_graph<'py>(
    language: &Language,
    states: Vec<Object<'py>>,
    limits: &Bound<'py, Limits>,
) -> Result<Exported<'py>> {
    let (py, nfa) = (limits.py(), language.run(limits, |language| with_named_letters(&language))?);
    if states.len() != nfa.state_count() {
        return Err(Kind::InvalidArgument.saying("expected an object for each state"));
    }
    let letters: Vec<_> = nfa.alphabet().names().map(|name| PyString::new(py, name)).collect();
    let object = |state: nerode::StateId| states[state.index()].clone();
    let transitions = PyDict::new(py);
    for state in nfa.states() {
        py.check_signals()?;
        let row = PyDict::new(py);
        for edges in nfa.edges(state).chunk_by(|a, b| a.letter == b.letter) {
            let targets = PyList::new(py, edges.iter().map(|edge| object(edge.target)))?;
            row.set_item(&letters[edges[0].letter.index()], targets)?;
        }
        if let targets @ [_, ..] = nfa.epsilon_successors(state) {
            row.set_item("", PyList::new(py, targets.iter().copied().map(object))?)?;
        }
        transitions.set_item(object(state), row)?;
    }
    let initial = nfa.initial_states().iter().copied().map(object).collect();
    Ok((transitions, initial, nfa.accepting_states().iter().map(object).collect(), letters))
}

fn with_named_letters(language: &nerode::Language) -> Result<Nfa> {
    let language = &language.listed()?;
    let letters: &Letters = language.letters();
    if !letters.is_symbolic() {
        if letters.alphabet().find("").is_some() {
            return Err(Kind::Unsupported.saying("a letter has the empty name, which stands for epsilon in a dict"));
        }
        return Ok(language.nfa().clone());
    }
    let listed = letters.list_names(language.automaton(), &mut Meter::new(language.budget(), Phase::Write))?;
    listed.ok_or_else(|| {
        Kind::TooLarge.saying("the classes of letters are too large to list; pick some first, as in .over(\"abc\")")
    })
}
