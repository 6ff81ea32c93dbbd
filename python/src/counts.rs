//! The prover's counts. A value crosses as an `int`, or else as a `Fraction`.

use nerode::logic::{self, Integer, Rational, Terms};
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList};

use crate::failure::Result;
use crate::limits::Limits;
use crate::{numbers, writing};

type Object<'py> = Bound<'py, PyAny>;

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct Count(pub(crate) logic::Count);

#[pymethods]
impl Count {
    fn rank(&self) -> usize {
        self.0.rank()
    }

    fn variables(&self) -> Vec<String> {
        self.0.variables().to_vec()
    }

    fn tracks(&self) -> Vec<String> {
        writing::texts(self.0.tracks())
    }

    fn summary(&self) -> String {
        self.0.to_string()
    }

    fn value<'py>(&self, py: Python<'py>, numbers: Vec<Bound<'_, PyInt>>, limits: &Limits) -> Result<Object<'py>> {
        let (count, numbers) = (self.0.clone(), numbers.iter().map(numbers::from_python).collect::<Result<Vec<_>>>()?);
        Ok(to_python(py, &limits.run_once(py, move |budget| Ok(count.value(&numbers, &budget)?))?)?)
    }

    fn terms<'py>(&self, py: Python<'py>, end: usize, limits: &Limits) -> Result<Vec<Object<'py>>> {
        let count = self.0.clone();
        Ok(terms_to_python(py, &limits.run_once(py, move |budget| Ok(count.terms(end, &budget)?))?)?)
    }

    fn start<'py>(&self, py: Python<'py>) -> PyResult<Vec<Object<'py>>> {
        row_to_python(py, &self.0.start())
    }

    fn end<'py>(&self, py: Python<'py>) -> PyResult<Vec<Object<'py>>> {
        row_to_python(py, &self.0.end())
    }

    fn matrix<'py>(&self, py: Python<'py>, digits: Vec<i32>) -> PyResult<Option<Vec<Vec<Object<'py>>>>> {
        let rows = py.detach(|| self.0.matrix(&digits));
        rows.map(|rows| rows.iter().map(|row| row_to_python(py, row)).collect()).transpose()
    }
}

fn to_python<'py>(py: Python<'py>, number: &Rational) -> PyResult<Object<'py>> {
    let numerator = numbers::to_python(py, number.numerator())?;
    if number.denominator() == Integer::from(1) {
        return Ok(numerator);
    }
    py.import("fractions")?.call_method1("Fraction", (numerator, numbers::to_python(py, number.denominator())?))
}

fn row_to_python<'py>(py: Python<'py>, row: &[Rational]) -> PyResult<Vec<Object<'py>>> {
    row.iter().map(|number| to_python(py, number)).collect()
}

/// Lists within lists, one level for each variable.
pub(crate) fn terms_to_python<'py>(py: Python<'py>, terms: &Terms) -> PyResult<Vec<Object<'py>>> {
    let width = terms.rows().next().map_or(1, <[_]>::len);
    (1..terms.arity()).try_fold(row_to_python(py, terms.values())?, |items, _| {
        items.chunks(width).map(|row| Ok(PyList::new(py, row)?.into_any())).collect()
    })
}
