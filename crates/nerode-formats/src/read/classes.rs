//! Finishing a document whose labels stand for classes of letters.

use nerode_core::support::text::only_char;
use nerode_letters::{LetterKind, Letters};

use super::collector::Collector;
use super::symbols::ANY_SYMBOL;
use crate::document::Document;
use crate::error::{Result, excerpt, unsupported};

/// The class, as [`Letters::from_labels`] reads them, that holds one character.
pub(crate) fn class_of_character(c: char) -> String {
    format!("[{}]", c.escape_unicode())
}

impl Collector<'_> {
    /// The document in which each label is a class, a formula or a tuple. Errors point at `place`.
    pub(crate) fn finish_as(mut self, kind: LetterKind, dimensions: &[&str], place: &str) -> Result<Document> {
        let labels = self.take_labels()?;
        let labels: Vec<_> = labels.iter().flatten().map(AsRef::as_ref).collect();
        let (letters, members) = self.split_labels(kind, dimensions, &labels).map_err(|error| error.moved_to(place))?;
        self.finish_with(letters, &members)
    }

    /// The document in which [`ANY_SYMBOL`], which stands at `place`, is every character that no other label is.
    pub(crate) fn finish_with_any_symbol(mut self, place: &str) -> Result<Document> {
        let labels = self.take_labels()?;
        let mut others = String::from("[^");
        for label in labels.iter().flatten().filter(|&label| **label != *ANY_SYMBOL) {
            others.extend(only_char(label).map(char::escape_unicode).ok_or_else(|| {
                let message = format!(
                    "this label is any symbol outside the alphabet, which is read only beside single characters, not `{}`",
                    excerpt(label)
                );
                unsupported(message, place)
            })?);
        }
        others.push(']');
        let class = |label: &Option<Box<str>>| match label.as_deref().map(only_char) {
            Some(Some(c)) => class_of_character(c),
            Some(None) => others.clone(),
            None => "[]".to_owned(),
        };
        let classes: Vec<_> = labels.iter().map(class).collect();
        let classes: Vec<_> = classes.iter().map(String::as_str).collect();
        let (letters, members) = Letters::from_labels(LetterKind::Characters, &[], &classes, &mut self.meter)?;
        self.finish_with(letters, &members)
    }
}
