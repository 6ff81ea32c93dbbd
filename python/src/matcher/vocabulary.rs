//! The handles of a vocabulary and of its index.

use std::sync::Arc;

use nerode::emit;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyString};

use super::text::bytes_of;
use super::{DEAD, Matcher, number_of, packed, state_of};
use crate::failure::{Kind, Result};
use crate::limits::Limits;

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct Vocabulary(emit::Vocabulary);

#[pymethods]
impl Vocabulary {
    #[new]
    fn new(py: Python<'_>, tokens: Vec<Option<Bound<'_, PyAny>>>) -> PyResult<Self> {
        let bytes = |token: &Bound<'_, PyAny>| match token.cast::<PyString>() {
            Ok(text) => Ok(text.to_str()?.as_bytes().to_vec()),
            Err(_) => bytes_of(token).map(|bytes| bytes.to_vec()),
        };
        let tokens = tokens.iter().map(|token| token.as_ref().map(bytes).transpose()).collect::<PyResult<Vec<_>>>()?;
        Ok(Self(py.detach(|| emit::Vocabulary::new(tokens))))
    }

    fn count(&self) -> usize {
        self.0.len()
    }

    fn index(&self, py: Python<'_>, matcher: &Matcher, limits: &Limits) -> Result<VocabularyIndex> {
        let (vocabulary, held) = (self.0.clone(), Arc::clone(&matcher.held));
        limits.run_once(py, move |budget| Ok(VocabularyIndex(vocabulary.index(&held, &budget)?)))
    }
}

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct VocabularyIndex(emit::VocabularyIndex);

#[pymethods]
impl VocabularyIndex {
    fn next_state(&self, state: i64, token: i64) -> Result<i32> {
        let (table, count) = (self.0.matcher().table(), self.0.token_count());
        let known = u32::try_from(token).ok().filter(|&token| (token as usize) < count);
        let token =
            known.ok_or_else(|| Kind::InvalidArgument.saying(format!("the vocabulary has no token {token}")))?;
        Ok(number_of(table, self.0.next(state_of(table, state)?, token)))
    }

    fn allowed<'py>(&self, py: Python<'py>, state: i64) -> Result<Bound<'py, PyBytes>> {
        let tokens = self.0.allowed(state_of(self.0.matcher().table(), state)?);
        Ok(packed(py, tokens.len(), tokens.iter().map(|&token| token as i32))?)
    }

    fn mask(&self, state: i64) -> Result<Vec<u8>> {
        Ok(self.0.by_token(state_of(self.0.matcher().table(), state)?, 0, |_| 1))
    }

    fn next_states<'py>(&self, py: Python<'py>, state: i64) -> Result<Bound<'py, PyBytes>> {
        let table = self.0.matcher().table();
        let targets = self.0.by_token(state_of(table, state)?, DEAD, |target| number_of(table, target));
        Ok(packed(py, targets.len(), targets.into_iter())?)
    }
}
