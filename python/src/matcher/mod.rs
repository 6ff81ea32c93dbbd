//! The handle of a matcher. Python knows a state by its number, and the dead state as -1.

mod text;
pub(crate) mod vocabulary;

use std::sync::Arc;

use nerode::Phase;
use nerode::run::{Output, State, Table};
use nerode_core::support::Meter;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyList, PyString};
use text::{Text, bytes_of};

use crate::failure::{Kind, Result};
use crate::limits::Limits;
use crate::options::named;

const DEAD: i32 = -1;
/// The tokens between two looks for Ctrl-C.
const BATCH: usize = 1 << 12;

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct Matcher {
    held: Arc<nerode::Matcher>,
    names: Vec<Py<PyString>>,
}

/// An output, unless nothing matched there, and the offsets of its start and end.
type Token<'a> = (Option<&'a Py<PyString>>, usize, usize);

fn number_of(table: &Table, state: State) -> i32 {
    // A table has fewer than 2³² cells, and a state has two at least.
    table.number(state).map_or(DEAD, |number| number as i32)
}

fn state_of(table: &Table, number: i64) -> Result<State> {
    let state =
        if number == i64::from(DEAD) { Some(State::DEAD) } else { number.try_into().ok().and_then(|n| table.state(n)) };
    state.ok_or_else(|| {
        Kind::InvalidArgument.saying(format!("a state is from -1 to {}, not {number}", table.state_count() - 1))
    })
}

/// The integers as the machine lays them out, for a `memoryview`.
fn packed<'py>(py: Python<'py>, count: usize, numbers: impl Iterator<Item = i32>) -> PyResult<Bound<'py, PyBytes>> {
    PyBytes::new_with(py, count * size_of::<i32>(), |bytes| {
        bytes.as_chunks_mut().0.iter_mut().zip(numbers).for_each(|(cell, number)| *cell = number.to_ne_bytes());
        Ok(())
    })
}

impl Matcher {
    pub(crate) fn new(py: Python<'_>, held: nerode::Matcher) -> Self {
        Self { names: held.names().iter().map(|name| PyString::new(py, name).unbind()).collect(), held: held.into() }
    }

    fn name(&self, output: Output) -> &Py<PyString> {
        &self.names[output.index()]
    }

    fn size(&self) -> usize {
        self.held.table().state_count()
    }
}

#[pymethods]
impl Matcher {
    #[new]
    fn load(stored: &Bound<'_, PyAny>) -> Result<Self> {
        let (py, bytes) = (stored.py(), bytes_of(stored)?);
        let held = py.detach(|| nerode::Matcher::from_bytes(&bytes));
        Ok(Self::new(py, held.map_err(|error| Kind::Parse.saying(error.to_string()))?))
    }

    fn to_bytes(&self, py: Python<'_>) -> Vec<u8> {
        py.detach(|| self.held.to_bytes())
    }

    fn state_count(&self) -> usize {
        self.size()
    }

    fn outputs(&self) -> &[Py<PyString>] {
        &self.names
    }

    fn classify(&self, text: &Bound<'_, PyAny>) -> PyResult<Option<&Py<PyString>>> {
        let held = &self.held;
        Ok(Text::new(text, held.encoding())?.read(|bytes| held.classify(bytes)).map(|output| self.name(output)))
    }

    fn longest(&self, text: &Bound<'_, PyAny>, start: usize) -> Result<Option<Token<'_>>> {
        let (held, text) = (&self.held, Text::new(text, self.held.encoding())?);
        let offset =
            text.byte_offset(start).ok_or_else(|| Kind::InvalidArgument.saying("start is past the text's end"))?;
        let found = text.read(|bytes| held.longest_at(bytes, offset));
        Ok(found.map(|token| (Some(self.name(token.output)), start, start + text.length(token.range()))))
    }

    /// `make` turns the fields of a token into one.
    fn tokens<'py>(&self, text: &Bound<'py, PyAny>, make: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyList>> {
        let (held, all, text) = (&self.held, PyList::empty(text.py()), Text::new(text, self.held.encoding())?);
        let (mut offset, mut end) = (0, 0);
        loop {
            let batch = text.read(|bytes| Vec::from_iter(held.tokens(bytes).starting_at(offset).take(BATCH)));
            if batch.is_empty() {
                return Ok(all);
            }
            for token in batch {
                let range = token.map_or_else(|gap| gap.start..gap.end, |token| token.range());
                let (start, output) = (end, token.ok().map(|token| self.name(token.output)));
                (offset, end) = (range.end, start + text.length(range));
                // The later bytes of half a surrogate pair are no characters.
                if end > start {
                    all.append(make.call1(((output, start, end),))?)?;
                }
            }
            all.py().check_signals()?;
        }
    }

    fn step(&self, state: i64, byte: u8) -> Result<i32> {
        let table = self.held.table();
        Ok(number_of(table, table.step(state_of(table, state)?, byte)))
    }

    fn feed(&self, state: i64, chunk: &Bound<'_, PyAny>) -> Result<i32> {
        let (table, text) = (self.held.table(), Text::new(chunk, self.held.encoding())?);
        let state = state_of(table, state)?;
        Ok(number_of(table, text.read(|bytes| table.feed(state, bytes))))
    }

    fn output(&self, state: i64) -> Result<Option<&Py<PyString>>> {
        Ok(self.held.output(state_of(self.held.table(), state)?).map(|output| self.name(output)))
    }

    /// A row of 256 targets for each state.
    fn table<'py>(&self, py: Python<'py>, limits: &Limits) -> Result<Bound<'py, PyBytes>> {
        let (table, cells) = (self.held.table(), 256 * self.size());
        limits.run(py, self.size(), move |budget| Ok(Meter::new(&budget, Phase::Write).charge(4 * cells)?))?;
        let row = |state| (0..=u8::MAX).map(move |byte| number_of(table, table.step(state, byte)));
        Ok(packed(py, cells, table.states().flat_map(row))?)
    }

    fn output_numbers<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        let table = self.held.table();
        packed(py, self.size(), table.states().map(|state| table.value(state).map_or(-1, |value| value as i32)))
    }

    fn source(&self, py: Python<'_>, language: &str, name: &str, limits: &Limits) -> Result<String> {
        let language: nerode::emit::SourceLanguage = named("language", language)?;
        let (held, name) = (Arc::clone(&self.held), name.parse()?);
        limits.run(py, self.size(), move |budget| Ok(language.source(&held, &name, &budget)?))
    }
}
