//! Choosing how to read the labels: as the options say, or as the tool that drew them writes them.

use nerode_letters::LetterKind;

use super::super::dialect::Dialect;
use super::reading::{EdgeLabel, Item, Reading};
use super::{general, guards, mata, toolkits};
use crate::error::Result;
use crate::read::{EdgeLabels, ReadOptions};

pub(crate) fn interpret(labels: &[EdgeLabel<'_>], dialect: Dialect, options: &ReadOptions) -> Result<Reading> {
    match (dialect, options.edge_labels) {
        (Dialect::Nerode, _) => {
            let exact = |label: &EdgeLabel<'_>| match options.is_epsilon(&label.text, &[]) {
                true => vec![Item::Epsilon],
                false => vec![Item::Text(label.text.to_string())],
            };
            Ok(Reading::new(LetterKind::Names, labels.iter().map(exact).collect()))
        }
        (_, Some(EdgeLabels::Formula)) => guards::formulas(labels, options),
        (Dialect::Foma, _) => toolkits::foma(labels, options),
        (Dialect::Hfst, _) => toolkits::hfst(labels, options),
        (Dialect::OpenFst, _) => toolkits::openfst(labels, options),
        (Dialect::Pyfoma, _) => toolkits::pyfoma(labels, options),
        (Dialect::Brics, None) => toolkits::brics(labels).map_or_else(|| general::read(labels, options), Ok),
        (Dialect::Mata, None) if options.epsilon_labels.is_none() => {
            mata::read(labels).map_or_else(|| general::read(labels, options), Ok)
        }
        (Dialect::OldMata, None) => general::read(labels, &options.clone().edge_labels(EdgeLabels::List)),
        (Dialect::Mona, None) if guards::are_columns(labels) => guards::columns(labels),
        (_, None) if guards::are_formulas(labels, dialect == Dialect::Mona, options)? => {
            guards::formulas(labels, options)
        }
        _ => general::read(labels, options),
    }
}
