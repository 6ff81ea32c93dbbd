//! The texts of a program and of what it includes. Spans count through all of them.

use nerode_core::support::place::{Place, Span};

/// The most characters of a subformula that progress shows.
const LONGEST_SUBJECT: usize = 200;

#[derive(Debug, Default)]
pub(crate) struct Sources {
    texts: Vec<Source>,
}

#[derive(Debug)]
struct Source {
    name: String,
    text: String,
    offset: usize,
}

impl Sources {
    /// Gives the offset of the new text.
    pub(crate) fn add(&mut self, name: &str, text: &str) -> usize {
        // The end of a text is a place too.
        let offset = self.texts.last().map_or(0, |last| last.offset + last.text.len() + 1);
        self.texts.push(Source { name: name.to_owned(), text: text.to_owned(), offset });
        offset
    }

    fn find(&self, span: Span) -> (&Source, Span) {
        let source = &self.texts[self.texts.partition_point(|source| source.offset <= span.start) - 1];
        (source, Span::new(span.start - source.offset, (span.end - source.offset).min(source.text.len())))
    }

    pub(crate) fn name(&self, span: Span) -> &str {
        &self.find(span).0.name
    }

    pub(crate) fn place(&self, span: Span) -> Place {
        let (source, span) = self.find(span);
        Place::new(&source.name, &source.text, span)
    }

    /// The line of a span, and the start of its text.
    pub(crate) fn subject(&self, span: Span) -> String {
        let (source, own) = self.find(span);
        let words = own.of(&source.text).split_whitespace().flat_map(|word| " ".chars().chain(word.chars()));
        format!("line {}:{}", self.place(span).line(), words.take(LONGEST_SUBJECT).collect::<String>())
    }
}
