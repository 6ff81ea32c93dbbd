//! The text of a DFA. Users keep it in snapshots, so it must not change.

use std::borrow::Cow;
use std::fmt::{self, Write};

use crate::{Dfa, LetterId};

/// With more letters in use, a grid would be too wide to read.
const MAX_COLUMNS: usize = 16;
/// Longer names overhang their column.
const MAX_PADDING: usize = 64;

/// A table with a row per state and a column per letter in use. `>` marks the start, `*` an accepting state and `-` a
/// missing move. With more than 16 letters in use, each row lists `letter:target` instead. The text is stable.
///
/// ```text
/// state | a b
/// >   0 | 1 -
///  *  1 | - 0
/// ```
impl fmt::Display for Dfa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut used = vec![false; self.alphabet.len()];
        self.transitions().for_each(|t| used[t.letter.index()] = true);
        let names: Vec<_> = self.alphabet.names().map(quote_if_unclear).collect();
        let digits = (self.state_count() - 1).to_string().len();
        let column = |letter: LetterId| (letter, names[letter.index()].chars().count().clamp(digits, MAX_PADDING));
        let columns: Vec<_> = self.alphabet.letters().filter(|letter| used[letter.index()]).map(column).collect();
        let is_grid = columns.len() <= MAX_COLUMNS;
        let number_width = digits.max(3);

        write!(f, "{:>1$} |", "state", number_width + 2)?;
        if is_grid {
            columns.iter().try_for_each(|&(letter, width)| write!(f, " {:>width$}", names[letter.index()]))?;
        } else {
            f.write_str(" letter:target")?;
        }
        for state in self.states() {
            f.write_char('\n')?;
            f.write_char(if state == self.start { '>' } else { ' ' })?;
            f.write_char(if self.is_accepting(state) { '*' } else { ' ' })?;
            write!(f, "{state:>number_width$} |")?;
            if is_grid {
                columns.iter().try_for_each(|&(letter, width)| match self.next(state, letter) {
                    Some(target) => write!(f, " {target:>width$}"),
                    None => write!(f, " {:>width$}", "-"),
                })?;
            } else {
                self.edges(state).try_for_each(|edge| write!(f, " {}:{}", names[edge.letter.index()], edge.target))?;
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Dfa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Dfa {{\n{self}\n}}")
    }
}

/// Quotes a name that could be misread as several, or as none.
fn quote_if_unclear(name: &str) -> Cow<'_, str> {
    if !name.is_empty() && !name.chars().any(|c| c.is_whitespace() || c.is_control() || c == '"') {
        return name.into();
    }
    // Spelled out, because the escapes of `{:?}` may change between Rust releases.
    let mut quoted = String::from('"');
    for c in name.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            c if c != ' ' && (c.is_control() || c.is_whitespace()) => quoted.extend(c.escape_unicode()),
            c => quoted.push(c),
        }
    }
    (quoted + "\"").into()
}
