//! Traces, and their text.

use std::fmt;
use std::ops::Deref;
use std::str::FromStr;

use nerode_core::classes::BitSpace;
use nerode_letters::FormatError;
use nerode_letters::error::syntax;

/// A finite sequence of sets of atoms. It is written `{a,b} {} {c}`, with an unusual name in double quotes.
///
/// It gives the atoms that hold at each position, in the order of their names.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Trace(Vec<Vec<String>>);

impl Deref for Trace {
    type Target = [Vec<String>];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<L: IntoIterator<Item: Into<String>>> FromIterator<L> for Trace {
    fn from_iter<I: IntoIterator<Item = L>>(positions: I) -> Self {
        let set = |atoms: L| {
            let mut atoms: Vec<String> = atoms.into_iter().map(Into::into).collect();
            atoms.sort_by(|a, b| BitSpace::compare_variables(a, b));
            atoms.dedup();
            atoms
        };
        Self(positions.into_iter().map(set).collect())
    }
}

fn ends_name(c: char) -> bool {
    c.is_whitespace() || matches!(c, '{' | '}' | ',' | '"')
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (position, atoms) in self.iter().enumerate() {
            f.write_str(if position == 0 { "{" } else { " {" })?;
            for (at, atom) in atoms.iter().enumerate() {
                let quote = if atom.contains(ends_name) || atom.contains(['=', '!']) { "\"" } else { "" };
                write!(f, "{}{quote}{atom}{quote}", if at == 0 { "" } else { "," })?;
            }
            f.write_str("}")?;
        }
        Ok(())
    }
}

impl FromStr for Trace {
    type Err = FormatError;

    fn from_str(text: &str) -> Result<Self, FormatError> {
        parse(text).map_err(|error| error.locate(text).with_caret(text))
    }
}

fn parse(text: &str) -> Result<Trace, FormatError> {
    fn skip(text: &str) -> &str {
        text.trim_start_matches(|c: char| c.is_whitespace() || c == ',')
    }
    let (mut positions, mut open) = (Vec::new(), skip(text));
    while !open.is_empty() {
        let inside = open.strip_prefix('{').ok_or_else(|| syntax("expected a set of atoms, such as `{a,b}`", open))?;
        let (mut atoms, mut rest) = (Vec::new(), skip(inside));
        while !rest.starts_with('}') {
            let (atom, after) = match rest.strip_prefix('"') {
                Some(quoted) => quoted.split_once('"').ok_or_else(|| syntax("this quote is never closed", rest))?,
                None if rest.is_empty() || rest.starts_with('{') => {
                    return Err(syntax("this set is never closed", open));
                }
                None => rest.split_at(rest.find(ends_name).unwrap_or(rest.len())),
            };
            if !rest.starts_with('"') && atom.contains(['=', '!']) {
                // As an unknown atom it would be ignored, whatever was meant.
                return Err(syntax("a set lists just the atoms that hold", atom));
            }
            atoms.push(atom);
            rest = skip(after);
        }
        positions.push(atoms);
        open = skip(&rest[1..]);
    }
    Ok(positions.into_iter().collect())
}
