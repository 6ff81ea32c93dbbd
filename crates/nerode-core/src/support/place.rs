//! Positions in the text of a script or a formula.

use std::fmt;
use std::sync::OnceLock;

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

/// Finds lines and columns in one text, in a time that does not grow with it.
#[derive(Clone, Debug, Default)]
pub struct Lines(OnceLock<Vec<(usize, usize)>>);

impl Lines {
    /// The line and the column are kept for each multiple of this many bytes.
    const STRIDE: usize = 256;

    /// The line and the column of a byte, both from 0.
    fn find(&self, text: &str, position: usize) -> (usize, usize) {
        let pass = |from: (usize, usize), bytes: &[u8]| {
            bytes.iter().fold(from, |(line, column), &byte| match byte {
                b'\n' => (line + 1, 0),
                // These continue a character.
                0x80..0xc0 => (line, column),
                _ => (line, column + 1),
            })
        };
        let marks = self.0.get_or_init(|| {
            let mut marks = vec![(0, 0)];
            text.as_bytes().chunks(Self::STRIDE).for_each(|chunk| marks.push(pass(marks[marks.len() - 1], chunk)));
            marks
        });
        pass(marks[position / Self::STRIDE], &text.as_bytes()[position - position % Self::STRIDE..position])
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
        Self::with_lines(script, text, &Lines::default(), span)
    }

    /// Like [`new`](Self::new), for one of many places. `lines` must serve this text alone.
    pub fn with_lines(script: &str, text: &str, lines: &Lines, span: Span) -> Self {
        let ((before, after), (line, column)) = (text.split_at(span.start), lines.find(text, span.start));
        let left = before.char_indices().rev().take(column.min(CONTEXT)).last().map_or("", |(cut, _)| &before[cut..]);
        let right = after.char_indices().nth(CONTEXT + 2).map_or(after, |(cut, _)| &after[..cut]);
        let right = right.lines().next().unwrap_or_default();
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        let mut shown = String::from(if column > CONTEXT { "..." } else { "" });
        shown.extend(left.chars().map(printable));
        let indent = shown.chars().count();
        shown.extend(right.chars().take(CONTEXT).map(printable));
        shown.extend(right.chars().nth(CONTEXT).map(|_| "..."));
        let marked = right.char_indices().take(CONTEXT).filter(|&(offset, _)| span.start + offset < span.end).count();
        let excerpt = format!("{}\n{}{}", shown.trim_end(), " ".repeat(indent), "^".repeat(marked.max(1)));
        Self { script: script.to_owned(), line: line + 1, column: column + 1, excerpt }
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
