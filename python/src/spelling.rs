//! Words as Python's texts, bytes and tuples.

use nerode::classes::{Classes, Unit};
use nerode::temporal::Trace;
use nerode::{Alphabet, LetterId, Word};
use nerode_core::support::text::{hex_escape, only_char};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyBytes, PyFrozenSet, PyInt, PyString, PyTuple};

/// The type of the words over an alphabet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Text,
    Bytes,
    Numbers,
    Names,
    Traces,
}

/// A word that has yet to meet the interpreter.
pub(crate) enum Spelled {
    Text(String),
    Bytes(Vec<u8>),
    Numbers(Vec<u32>),
    Names(Vec<String>),
    Trace(Trace),
}

impl Style {
    pub(crate) fn of(alphabet: &Alphabet) -> Self {
        match alphabet.classes() {
            Some(Classes::Ranges(classes)) => match classes.unit() {
                Unit::Characters => Self::Text,
                Unit::Bytes => Self::Bytes,
                Unit::Numbers => Self::Numbers,
            },
            None if alphabet.names().all(|name| only_char(name).is_some()) => Self::Text,
            _ => Self::Names,
        }
    }

    pub(crate) fn spell(self, word: &Word) -> Spelled {
        self.spell_symbols(word.symbols())
    }

    pub(crate) fn spell_symbols(self, symbols: &[String]) -> Spelled {
        match self {
            Self::Text => Spelled::Text(joined(symbols)),
            Self::Bytes => Spelled::Bytes(symbols.iter().map(|symbol| byte(symbol)).collect()),
            Self::Numbers => {
                Spelled::Numbers(symbols.iter().map(|symbol| symbol.parse().expect("a number's name")).collect())
            }
            Self::Names => Spelled::Names(symbols.to_vec()),
            Self::Traces => Spelled::Trace(symbols.concat().parse().expect("the symbols of a trace")),
        }
    }

    fn expectation(self) -> &'static str {
        match self {
            Self::Text => "the letters are characters, so a word is a str",
            Self::Bytes => "the letters are bytes, so a word is bytes",
            Self::Numbers => "the letters are numbers, so a word is a list of ints",
            Self::Names | Self::Traces => "the letters are not all single characters, so a word is a list of them",
        }
    }
}

/// As `concat`, which would call `memcpy` for each letter of one byte.
fn joined(symbols: &[String]) -> String {
    let mut text = String::with_capacity(symbols.len());
    for symbol in symbols {
        match *symbol.as_bytes() {
            [byte] if byte.is_ascii() => text.push(char::from(byte)),
            _ => text.push_str(symbol),
        }
    }
    text
}

/// The inverse of [`Unit::letter_name`].
fn byte(name: &str) -> u8 {
    hex_escape(name).map_or(name.as_bytes()[0], |(value, _)| value as u8)
}

impl<'py> IntoPyObject<'py> for Spelled {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        Ok(match self {
            Self::Text(text) => PyString::new(py, &text).into_any(),
            Self::Bytes(bytes) => PyBytes::new(py, &bytes).into_any(),
            Self::Numbers(numbers) => PyTuple::new(py, numbers)?.into_any(),
            Self::Names(names) => PyTuple::new(py, names)?.into_any(),
            Self::Trace(trace) => {
                let sets = trace.iter().map(|atoms| PyFrozenSet::new(py, atoms)).collect::<PyResult<Vec<_>>>()?;
                PyTuple::new(py, sets)?.into_any()
            }
        })
    }
}

/// The name of a letter or an output, which is given as a str or an int.
pub(crate) fn name_of(value: &Bound<'_, PyAny>, what: &str) -> PyResult<String> {
    if let Ok(text) = value.cast::<PyString>() {
        return Ok(text.to_str()?.to_owned());
    }
    // Anything with `__index__` serves, such as NumPy's integers.
    if value.is_instance_of::<PyBool>() || !value.hasattr("__index__")? {
        return Err(PyTypeError::new_err(format!("{what} is a str or an int, not {}", value.repr()?)));
    }
    Ok(value.py().get_type::<PyInt>().call1((value,))?.str()?.to_string())
}

pub(crate) fn letter_names(letters: &[Bound<'_, PyAny>]) -> PyResult<Vec<String>> {
    letters.iter().map(|letter| name_of(letter, "a letter")).collect()
}

/// Finds the letters of Python's words.
pub(crate) struct Reader {
    alphabet: Alphabet,
    style: Style,
    /// The letters of the first characters or bytes.
    common: [Option<LetterId>; 128],
}

impl Reader {
    pub(crate) fn new(alphabet: &Alphabet) -> Self {
        let mut reader = Self { alphabet: alphabet.clone(), style: Style::of(alphabet), common: [None; 128] };
        reader.common = std::array::from_fn(|value| reader.look_up(value as u32));
        reader
    }

    pub(crate) fn style(&self) -> Style {
        self.style
    }

    fn look_up(&self, value: u32) -> Option<LetterId> {
        match self.alphabet.classes() {
            Some(Classes::Ranges(classes)) => classes.class_of(value),
            _ => self.alphabet.find(char::from_u32(value)?.encode_utf8(&mut [0; 4])),
        }
    }

    fn letter(&self, value: u32) -> Option<LetterId> {
        self.common.get(value as usize).copied().unwrap_or_else(|| self.look_up(value))
    }

    pub(crate) fn refusal(&self, given: &Bound<'_, PyAny>) -> PyErr {
        let given = given.get_type().name().map(|name| name.to_string()).unwrap_or_default();
        PyTypeError::new_err(format!("{}; found {given}", self.style.expectation()))
    }

    /// The letters of a word, or none if the alphabet lacks one.
    pub(crate) fn read(&self, word: &Bound<'_, PyAny>) -> PyResult<Option<Vec<LetterId>>> {
        match (word.cast::<PyString>(), word.cast::<PyBytes>(), self.style) {
            // A text with half a surrogate pair is in no language.
            (Ok(text), _, Style::Text) => {
                Ok(text.to_str().ok().and_then(|text| text.chars().map(|c| self.letter(c.into())).collect()))
            }
            (_, Ok(bytes), Style::Bytes | Style::Numbers) => {
                Ok(bytes.as_bytes().iter().map(|&byte| self.letter(byte.into())).collect())
            }
            (Err(_), Err(_), _) => {
                let items = word.try_iter().map_err(|_| self.refusal(word))?;
                let letters = items.map(|item| self.read_letter(&item?)).collect::<PyResult<Vec<_>>>()?;
                Ok(letters.into_iter().collect())
            }
            _ if word.is_empty()? => Ok(Some(Vec::new())),
            _ => Err(self.refusal(word)),
        }
    }

    /// The letters of a word over bits that are not listed.
    pub(crate) fn read_names(word: &Bound<'_, PyAny>) -> PyResult<Vec<String>> {
        let refusal = || Self { alphabet: Alphabet::default(), style: Style::Names, common: [None; 128] }.refusal(word);
        if (word.is_instance_of::<PyString>() || word.is_instance_of::<PyBytes>()) && !word.is_empty()? {
            return Err(refusal());
        }
        word.try_iter().map_err(|_| refusal())?.map(|item| name_of(&item?, "a letter")).collect()
    }

    fn read_letter(&self, item: &Bound<'_, PyAny>) -> PyResult<Option<LetterId>> {
        let name = name_of(item, "a letter")?;
        match self.style {
            Style::Names => Ok(self.alphabet.letter_for(&name)),
            Style::Text => Ok(only_char(&name).and_then(|c| self.letter(c.into()))),
            _ if item.is_instance_of::<PyString>() => Err(self.refusal(item)),
            _ => Ok(name.parse().ok().and_then(|value| self.letter(value))),
        }
    }
}
