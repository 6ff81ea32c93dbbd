//! Algorithms, formats and dialects by name.

use std::str::FromStr;

use nerode::{Error, canonize, compare, determinize, formats, minimize, simulation};
use pyo3::prelude::*;

use crate::failure::{Kind, Result};

/// The variant that the argument `name` spells.
pub(crate) fn named<T: FromStr<Err = Error>>(name: &str, value: &str) -> Result<T> {
    value.parse().map_err(|error| match error {
        Error::InvalidArgument { reason, .. } => Kind::InvalidArgument.saying(format!("invalid {name}: {reason}")),
        other => other.into(),
    })
}

/// The names that each argument takes.
#[pyfunction]
pub(crate) fn choices() -> Vec<(&'static str, Vec<&'static str>)> {
    macro_rules! listed {
        ($($name:literal => $type:ty,)+) => {
            vec![$(($name, <$type>::ALL.iter().map(|variant| variant.name()).collect())),+]
        };
    }
    listed! {
        "minimal.algorithm" => canonize::Algorithm,
        "minimal.simulation" => canonize::UseSimulation,
        "determinize.algorithm" => determinize::Algorithm,
        "determinize.quotient" => determinize::Quotient,
        "determinize.successors" => determinize::SuccessorMethod,
        "determinize.store" => determinize::Store,
        "minimize.algorithm" => minimize::Algorithm,
        "reduce.method" => simulation::Method,
        "reduce.relation" => simulation::Relation,
        "issubset.algorithm" => compare::Algorithm,
        "regex.syntax" => nerode::Syntax,
        "source.language" => nerode::emit::SourceLanguage,
        "write.format" => formats::Format,
    }
}
