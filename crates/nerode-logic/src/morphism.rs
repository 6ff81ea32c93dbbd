//! Morphisms on integer letters.

use std::collections::BTreeMap;
use std::fmt;

use crate::error::{Result, invalid, syntax};
use crate::syntax::cursor::Cursor;

#[derive(Clone, Debug)]
pub(crate) struct Morphism(BTreeMap<i64, Vec<i64>>);

impl Morphism {
    /// Reads rules such as `0->01 1->[10]0`.
    pub(crate) fn parse(mut cursor: Cursor<'_>) -> Result<Self> {
        let mut images = BTreeMap::new();
        while images.is_empty() || cursor.peek().is_some() {
            let start = cursor.position();
            let (source, span, mut image) = (letter(&mut cursor)?, cursor.since(start), Vec::new());
            cursor.expect("->")?;
            while cursor.peek().is_some() && !cursor.eat(",") && !is_at_rule(cursor.clone()) {
                let (start, rest) = (cursor.position(), cursor.rest());
                image.push(letter(&mut cursor)?);
                if rest.bytes().take(2).all(|byte| byte.is_ascii_digit()) && is_at_rule(cursor.clone()) {
                    let message = "a letter of several digits needs brackets, and a blank must separate two rules";
                    return Err(syntax(message, cursor.since(start)));
                }
            }
            if images.insert(source, image).is_some() {
                return Err(syntax(format!("the letter {source} has two images"), span));
            }
        }
        Ok(Self(images))
    }

    pub(crate) fn image(&self, letter: i64) -> Result<&[i64]> {
        self.0.get(&letter).map(Vec::as_slice).ok_or_else(|| invalid(format!("the morphism has no image for {letter}")))
    }

    /// Each letter with its image.
    pub(crate) fn rules(&self) -> impl Iterator<Item = (i64, &[i64])> {
        self.0.iter().map(|(&letter, image)| (letter, &image[..]))
    }

    /// The lengths of its images.
    pub(crate) fn lengths(&self) -> impl Iterator<Item = usize> {
        self.0.values().map(Vec::len)
    }
}

fn is_at_rule(mut ahead: Cursor<'_>) -> bool {
    letter(&mut ahead).is_ok() && ahead.eat("->")
}

fn letter(cursor: &mut Cursor<'_>) -> Result<i64> {
    if let Some(digit) = cursor.digit() {
        return Ok(digit.into());
    } else if !cursor.eat("[") {
        return Err(cursor.expected("a digit, or a letter in brackets such as `[-1]`"));
    }
    let letter = cursor.integer("a letter")?;
    cursor.expect("]")?;
    Ok(letter)
}

/// A rule on each line.
impl fmt::Display for Morphism {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spell = |letter: &i64| if (0..10).contains(letter) { letter.to_string() } else { format!("[{letter}]") };
        self.0.iter().try_for_each(|(letter, image)| {
            writeln!(f, "{} -> {}", spell(letter), String::from_iter(image.iter().map(spell)))
        })
    }
}
