//! The options for reading and writing regular expressions.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use nerode::formats::{ErrorKind, Format, Letters, ReadOptions};
use nerode::regex::{WriteOptions, grouped_union_hint, stray_letter_hint, union_hint};
use nerode::temporal::Dialect;
use nerode::{Language, Syntax};

use super::source::Source;
use crate::{Context, Failure, Result, Status, one_of, values};

/// What `--syntax` names.
#[derive(Clone, Copy, Debug)]
pub(super) enum AnyDialect {
    Pattern(Syntax),
    Formula(Dialect),
}

impl AnyDialect {
    /// The dialect of the patterns in an input.
    pub(super) fn for_patterns(chosen: Option<Self>, source: &Source) -> Result<Syntax> {
        match (chosen, source) {
            (Some(Self::Pattern(syntax)), _) => Ok(syntax),
            (Some(Self::Formula(dialect)), Source::Regex(_)) => {
                Err(Failure::bad_input(format!("{source}: --syntax {dialect} is for temporal formulas")))
            }
            _ => Ok(Syntax::default()),
        }
    }

    fn parser() -> impl TypedValueParser<Value = Self> {
        let names = Syntax::ALL.iter().map(|syntax| syntax.name()).chain(Dialect::ALL.iter().map(|one| one.name()));
        PossibleValuesParser::new(names)
            .try_map(|name| name.parse().map(Self::Pattern).or(name.parse().map(Self::Formula)))
    }
}

#[derive(Clone, Debug, Default, clap::Args)]
pub(super) struct PatternReading {
    /// The dialect of regular expressions [default: rust] or temporal formulas, or one for each input, separated by commas
    #[arg(long, value_name = "DIALECT", value_parser = AnyDialect::parser(), help_heading = "Input")]
    #[arg(value_delimiter = ',', action = clap::ArgAction::Set)]
    syntax: Vec<AnyDialect>,

    /// Let a regular expression, or a word of a list, match anywhere in the word
    #[arg(long, help_heading = "Input")]
    search: bool,

    /// Let a regular expression match bytes instead of characters
    #[arg(long, help_heading = "Input", hide_short_help = true)]
    bytes: bool,

    #[arg(skip)]
    pub(super) is_plain: bool,
}

impl PatternReading {
    /// The dialect that was chosen for a temporal formula. Options that are meant for patterns are refused.
    pub(super) fn formula_dialect(&self, source: &Source, chosen: Option<AnyDialect>) -> Result<Option<Dialect>> {
        let misfit = match chosen {
            _ if self.search => "--search".to_owned(),
            Some(AnyDialect::Pattern(syntax)) => format!("--syntax {syntax}"),
            Some(AnyDialect::Formula(dialect)) => return Ok(Some(dialect)),
            None => return Ok(None),
        };
        Err(Failure::bad_input(format!("{source}: {misfit} is for regular expressions")))
    }

    pub(super) fn apply(&self, options: ReadOptions) -> ReadOptions {
        let options = options.regex_search(self.search);
        options.regex_bytes(self.bytes).regex_shortcuts(!self.is_plain)
    }

    /// The dialect that was chosen for each of this many inputs.
    pub(super) fn dialects(&self, inputs: usize) -> Result<Vec<Option<AnyDialect>>> {
        match self.syntax[..] {
            [] => Ok(vec![None; inputs]),
            [only] => Ok(vec![Some(only); inputs]),
            ref each if each.len() == inputs => Ok(each.iter().copied().map(Some).collect()),
            ref several => Err(Failure::bad_input(format!("--syntax names {} dialects", several.len()))
                .hint(format!("name one, or one for each input of the operation, which has {inputs}"))),
        }
    }

    /// Warns if a pattern looks misread, given the format of a file beside it and the letters that it is meant to be over.
    pub(super) fn warn_of_misreading(
        &self,
        source: &Source,
        beside: Option<Format>,
        letters: Option<&Letters>,
        context: &mut Context,
    ) {
        // A user who has named a dialect needs no hint.
        let (Source::Regex(pattern), []) = (source, &self.syntax[..]) else { return };
        let union = if beside == Some(Format::Jflap) { union_hint(pattern) } else { None };
        let message = |hint| format!("{source}: {hint}; try --syntax textbook");
        match union.or_else(|| stray_letter_hint(pattern, letters?.alphabet())) {
            Some(hint) => context.warn(message(hint)),
            None => context.doubts.extend(grouped_union_hint(pattern).map(message)),
        }
    }
}

#[derive(Clone, Debug, Default, clap::Args)]
pub(super) struct PatternWriting {
    /// The dialect of --to regex [default: the first of --syntax]
    #[arg(long, value_name = "DIALECT", value_parser = one_of!(Syntax), help_heading = "Output", hide_short_help = true)]
    write_syntax: Option<Syntax>,

    /// Refuse to write a regular expression of more than N characters [default: 1M]
    #[arg(long, value_name = "N", value_parser = values::count, help_heading = "Output", hide_short_help = true)]
    max_regex_length: Option<usize>,
}

impl PatternWriting {
    pub(super) fn pattern_of(&self, language: &Language, context: &Context) -> Result<String> {
        let syntax = self.write_syntax.or(context.syntax).unwrap_or_default();
        let options = WriteOptions::new().syntax(syntax).one_line(true);
        let options = self.max_regex_length.into_iter().fold(options, WriteOptions::max_length);
        language.to_regex_with(&options).map_err(|error| match error.kind() {
            ErrorKind::TooLarge => {
                Failure::new(Status::Limit, error.to_string()).hint("--max-regex-length sets this limit")
            }
            _ => error.into(),
        })
    }
}
