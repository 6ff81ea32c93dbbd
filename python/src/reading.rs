//! Automata from files, patterns and lists of words.

use std::path::PathBuf;

use nerode::Automaton;
use nerode::formats::{self, List};
use pyo3::prelude::*;

use crate::failure::Result;
use crate::language::Language;
use crate::limits::Limits;
use crate::machine::Machine;
use crate::options::named;

/// Which kinds of automaton the caller takes.
#[derive(Clone, Copy)]
enum Wanted {
    Language,
    Machine,
    Either,
}

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct ReadOptions {
    options: formats::ReadOptions,
    wanted: Wanted,
}

#[pymethods]
impl ReadOptions {
    #[new]
    #[pyo3(signature = (
        *, outputs=None, format=None, encoding=None, initial=None, accepting=None, epsilon=None, labels=None,
        symbols=None, att_columns=None, ignore_weights=false, syntax="python", search=false, bytes=false,
        skip_unreadable=false,
    ))]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn new(
        outputs: Option<bool>,
        format: Option<&str>,
        encoding: Option<&str>,
        initial: Option<Vec<String>>,
        accepting: Option<Vec<String>>,
        epsilon: Option<Vec<String>>,
        labels: Option<&str>,
        symbols: Option<&str>,
        att_columns: Option<&str>,
        ignore_weights: bool,
        syntax: &str,
        search: bool,
        bytes: bool,
        skip_unreadable: bool,
    ) -> Result<Self> {
        fn set<T>(
            options: formats::ReadOptions,
            value: Option<T>,
            setter: fn(formats::ReadOptions, T) -> formats::ReadOptions,
        ) -> formats::ReadOptions {
            value.into_iter().fold(options, setter)
        }
        let options = formats::ReadOptions::new().ignore_weights(ignore_weights).skip_unreadable_rules(skip_unreadable);
        let options = options.regex_syntax(named("syntax", syntax)?).regex_search(search).regex_bytes(bytes);
        let options = match format.map(|name| (name, name.parse::<List>())) {
            None => options,
            Some(("rules", _)) => options.rules(true),
            Some((_, Ok(list))) => options.list(list),
            Some((name, Err(_))) => options.format(named("format", name)?),
        };
        let options = set(options, encoding, formats::ReadOptions::encoding);
        let options = set(options, initial, formats::ReadOptions::initial_states);
        let options = set(options, accepting, formats::ReadOptions::accepting_states);
        let options = set(options, epsilon, formats::ReadOptions::epsilon_labels);
        let options = set(options, symbols, formats::ReadOptions::symbol_table);
        let labels = labels.map(|name| named("labels", name)).transpose()?;
        let options = set(options, labels, formats::ReadOptions::edge_labels);
        let columns = att_columns.map(|name| named("att_columns", name)).transpose()?;
        let options = set(options, columns, formats::ReadOptions::att_columns);
        let wanted = outputs.map_or(Wanted::Either, |outputs| if outputs { Wanted::Machine } else { Wanted::Language });
        Ok(Self { options, wanted })
    }
}

#[derive(IntoPyObject)]
pub(crate) enum Either {
    Language(Language),
    Machine(Machine),
}

impl From<Automaton> for Either {
    fn from(automaton: Automaton) -> Self {
        match automaton {
            Automaton::Language(language) => Self::Language(language.into()),
            Automaton::Machine(machine) => Self::Machine(machine.into()),
        }
    }
}

#[pyfunction]
pub(crate) fn read(py: Python<'_>, path: PathBuf, options: &ReadOptions, limits: &Limits) -> Result<Either> {
    let (wanted, options) = (options.wanted, options.options.clone());
    let automaton = limits.run_once(py, move |budget| {
        let options = &options.budget(budget);
        Ok(match wanted {
            Wanted::Language => Automaton::Language(nerode::Language::read_with(path, options)?),
            Wanted::Machine => Automaton::Machine(nerode::Machine::read_with(path, options)?),
            Wanted::Either => Automaton::read_with(path, options)?,
        })
    });
    automaton.map(Either::from)
}

#[pyfunction]
pub(crate) fn parse(py: Python<'_>, content: &[u8], options: &ReadOptions, limits: &Limits) -> Result<Either> {
    let (wanted, options, content) = (options.wanted, options.options.clone(), content.to_vec());
    let automaton = limits.run(py, text_size(content.len()), move |budget| {
        let options = &options.clone().budget(budget);
        Ok(match wanted {
            Wanted::Language => Automaton::Language(nerode::Language::parse_with(&content, options)?),
            Wanted::Machine => Automaton::Machine(nerode::Machine::parse_with(&content, options)?),
            Wanted::Either => Automaton::parse_with(&content, options)?,
        })
    });
    automaton.map(Either::from)
}

/// A pattern may nest as deep as it is long, and only a short one is sure to fit the stack of the caller's thread.
fn text_size(bytes: usize) -> usize {
    bytes.saturating_mul(50)
}

#[pyfunction]
pub(crate) fn patterns(py: Python<'_>, list: Vec<String>, options: &ReadOptions, limits: &Limits) -> Result<Language> {
    let options = options.options.clone();
    limits.run(py, text_size(list.iter().map(String::len).sum()), move |budget| {
        let options = &options.clone().budget(budget);
        Ok(Language::from(match &list[..] {
            [only] => nerode::Language::regex_with(only, options)?,
            _ => nerode::Language::from_patterns(&list, options)?,
        }))
    })
}

#[pyfunction]
pub(crate) fn word_list(py: Python<'_>, list: Vec<String>, options: &ReadOptions, limits: &Limits) -> Result<Language> {
    let options = options.options.clone();
    limits.run(py, list.iter().map(String::len).sum(), move |budget| {
        Ok(nerode::Language::from_words_with(&list, &options.clone().budget(budget))?.into())
    })
}

#[pyfunction]
pub(crate) fn rules_of_patterns(
    py: Python<'_>,
    rules: Vec<(String, String)>,
    options: &ReadOptions,
    limits: &Limits,
) -> Result<Machine> {
    let options = options.options.clone();
    limits.run(py, text_size(rules.iter().map(|rule| rule.1.len()).sum()), move |budget| {
        Ok(nerode::Machine::from_patterns(&rules, &options.clone().budget(budget))?.into())
    })
}
