//! What `--from` names.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use nerode::formats::{Format, List, ReadOptions};

/// A way to read an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum InputFormat {
    /// A format that can be written too.
    File(Format),
    /// A name and a pattern on each line.
    Rules,
    /// A pattern or a word on each line.
    List(List),
    /// One temporal formula.
    Formula,
}

impl InputFormat {
    pub(super) fn parser() -> impl TypedValueParser<Value = Self> {
        let names = Format::ALL.iter().map(|format| format.name()).chain(List::ALL.iter().map(|list| list.name()));
        PossibleValuesParser::new(names.chain(["rules", "ltlf"])).map(|name| {
            name.parse().map(Self::File).or(name.parse().map(Self::List)).unwrap_or(if name == "ltlf" {
                Self::Formula
            } else {
                Self::Rules
            })
        })
    }

    pub(super) fn apply(self, options: ReadOptions) -> ReadOptions {
        match self {
            Self::File(format) => options.format(format),
            Self::Rules => options.rules(true),
            Self::Formula => options,
            Self::List(list) => options.list(list),
        }
    }
}
