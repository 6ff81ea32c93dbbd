//! Patterns and lists of words, which `nerode-regex` compiles.

use nerode_regex::{Compiled, Options, compile_union, compile_with, compile_words};

use crate::document::Document;
use crate::error::{Result, Warning};
use crate::format::List;
use crate::read::unseen::{BYTE_ORDER_MARK, unseen_in, unseen_warning};
use crate::read::{ReadOptions, text};

impl From<Compiled> for Document {
    fn from(compiled: Compiled) -> Self {
        let warnings = compiled.warnings().to_vec();
        let mut document = Self::from(compiled.into_nfa());
        document.warnings = warnings;
        document
    }
}

impl From<&ReadOptions> for Options {
    fn from(options: &ReadOptions) -> Self {
        options.regex.clone().bytes(options.regex_bytes).budget(options.budget.clone())
    }
}

pub(super) fn read_one(pattern: &str, options: &ReadOptions) -> Result<Document> {
    Ok(compile_with(pattern, &options.into())?.into())
}

/// Blanks round an entry belong to it, and those at its end get a warning, since no editor shows them. An empty line is
/// no entry: as one, it would make every search succeed.
pub(super) fn read_list(list: List, whole: &str, options: &ReadOptions) -> Result<Document> {
    let (mut rest, mut meter, mut entries) = (whole, options.meter(), Vec::new());
    let (mut first_gap, mut first_padded, mut first_unseen) = (None, None, None);
    for (number, line) in (1usize..).zip(std::iter::from_fn(|| text::next_raw_line(&mut rest))) {
        let line = line.trim_start_matches(BYTE_ORDER_MARK);
        if line.is_empty() {
            first_gap = first_gap.or(Some(number));
        } else {
            first_padded = first_padded.or(line.ends_with([' ', '\t']).then_some(number));
            first_unseen = first_unseen.or_else(|| Some(unseen_warning(number, unseen_in(line)?)));
            meter.reserve(&mut entries, 1)?;
            entries.push(line);
        }
    }
    let compiled = match list {
        List::Patterns => compile_union(&entries, &options.into()),
        List::Words => compile_words(&entries, &options.into()),
    };
    let mut document = Document::from(compiled.map_err(|error| error.locate(whole))?);
    if let (List::Words, Some(line)) = (list, first_gap) {
        document
            .warnings
            .push(Warning::new(format!("line {line} is empty; it is skipped, not read as the empty word")));
    }
    if let Some(line) = first_padded {
        document.warnings.push(Warning::new(format!("line {line} ends in a blank, which is part of its entry")));
    }
    document.warnings.extend(first_unseen);
    document
        .warnings
        .extend(entries.is_empty().then(|| Warning::new("the list has no entry, so the language is empty")));
    Ok(document)
}
