//! Positions in the text of a script or a formula.

use std::fmt;

/// The most characters of a line that an excerpt shows on each side of its column.
const CONTEXT: usize = 60;

/// A range of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// The first byte.
    pub start: usize,
    /// The byte after the last.
    pub end: usize,
}

impl Span {
    /// The bytes from `start` and before `end`.
    pub fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// The least span that holds both.
    pub fn to(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }

    /// Its part of a text.
    pub fn of(self, text: &str) -> &str {
        &text[self.start..self.end]
    }
}

/// Where an error or a warning points. It is shown as `script:line:column`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    script: String,
    line: usize,
    column: usize,
    excerpt: String,
}

impl Place {
    /// The place of a span in the text with this name.
    ///
    /// # Panics
    /// If the span does not start at a character of the text, or at its end.
    pub fn new(script: &str, text: &str, span: Span) -> Self {
        let (before, after) = text.split_at(span.start);
        let left = before.rsplit('\n').next().unwrap_or_default();
        let right = after.lines().next().unwrap_or_default();
        let column = left.chars().count();
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        let mut shown = String::from(if column > CONTEXT { "..." } else { "" });
        shown.extend(left.chars().skip(column.saturating_sub(CONTEXT)).map(printable));
        let indent = shown.chars().count();
        shown.extend(right.chars().take(CONTEXT).map(printable));
        shown.extend(right.chars().nth(CONTEXT).map(|_| "..."));
        let marked = right.char_indices().take(CONTEXT).filter(|&(offset, _)| span.start + offset < span.end).count();
        let excerpt = format!("{}\n{}{}", shown.trim_end(), " ".repeat(indent), "^".repeat(marked.max(1)));
        Self { script: script.to_owned(), line: before.matches('\n').count() + 1, column: column + 1, excerpt }
    }

    /// The name of the script.
    pub fn script(&self) -> &str {
        &self.script
    }

    /// The line, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// Two lines: the text around the place, and carets under it.
    pub fn excerpt(&self) -> &str {
        &self.excerpt
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.script, self.line, self.column)
    }
}

/// Writes a message after its place, and in the alternate form the excerpt below it.
pub fn write_placed(f: &mut fmt::Formatter<'_>, place: Option<&Place>, message: &str) -> fmt::Result {
    let Some(place) = place else { return f.write_str(message) };
    write!(f, "{place}: {message}")?;
    if f.alternate() {
        place.excerpt.lines().try_for_each(|line| write!(f, "\n  {line}"))?;
    }
    Ok(())
}
