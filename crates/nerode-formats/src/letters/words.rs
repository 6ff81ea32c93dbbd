//! Words in the user's terms.

use nerode_core::LetterId;

use super::bits::BitClasses;
use super::ranges::{RangeClasses, Unit, hex_escape};
use super::{Letters, Meaning};
use crate::FormatError;
use crate::error::{Result, syntax};
use crate::read::text::decimal;

impl Letters {
    /// A word in the user's terms, which [`parse_word`](Self::parse_word) reads back. A letter that is a class is
    /// shown by one of its members. The empty word is empty text.
    ///
    /// | Kind | Example |
    /// |---|---|
    /// | names of one character each | `abba` |
    /// | other names | `send "put(1, 2)" 17` |
    /// | characters, bytes | `a b\u{A}`, `a\xFF`, with `\\` for a backslash |
    /// | numbers | `48 57` |
    /// | bits | `a1=1,a2=0 a1=0,a2=0` |
    /// | several tracks | `[0,1] [1,-1]` |
    ///
    /// # Panics
    /// If a letter is not in the alphabet.
    pub fn format_word(&self, word: &[LetterId]) -> String {
        let is_compact = self.has_compact_words();
        let show = |&letter: &LetterId| match self.meaning() {
            Meaning::Ranges(classes) => show_value(classes.union(&[letter]).example(classes.unit), classes.unit),
            Meaning::Bits(classes) => show_assignment(classes, letter),
            Meaning::Names | Meaning::Tracks(_) if is_compact => self.show_name(letter),
            Meaning::Names | Meaning::Tracks(_) => {
                let name = self.show_name(letter);
                // Alone, `10` would be two letters to an automaton that has only `0` and `1`.
                let is_letter = |c: char| self.alphabet.find(c.encode_utf8(&mut [0; 4])).is_some();
                let looks_compact = word.len() == 1 && only_char(&name).is_none() && name.chars().all(is_letter);
                if name.is_empty() || name.contains(needs_quotes) || looks_compact { quote(&name) } else { name }
            }
        };
        word.iter().map(show).collect::<Vec<_>>().join(if is_compact { "" } else { " " })
    }

    /// The letters of a word written as by [`format_word`](Self::format_word), or `None` if it has a letter outside
    /// the alphabet. Blanks may separate names of one character too, and bits may be given as vectors such as `10 00`.
    ///
    /// # Errors
    /// If the word is malformed.
    pub fn parse_word(&self, word: &str) -> Result<Option<Vec<LetterId>>, FormatError> {
        let find = |name: &str| self.alphabet.find(name);
        let tokens = word.split_whitespace();
        match self.meaning() {
            Meaning::Ranges(classes) if classes.unit != Unit::Numbers => Ok(parse_string(classes, word)),
            Meaning::Ranges(classes) => {
                let number = |token: &str| decimal(token.as_bytes()).ok_or_else(|| syntax("expected a number", token));
                tokens.map(|token| Ok(classes.class_of(number(token)?))).collect()
            }
            Meaning::Bits(classes) => tokens.map(|token| parse_assignment(classes, token)).collect(),
            Meaning::Tracks(tracks) if tracks.len() > 1 => {
                let word = word.split(',').map(str::trim).collect::<Vec<_>>().join("_");
                let tuples = word.split(|c: char| c.is_whitespace() || "[]()".contains(c));
                Ok(tuples.filter(|tuple| !tuple.is_empty()).map(find).collect())
            }
            _ if self.has_compact_words() && !word.trim().contains(needs_quotes) => {
                Ok(word.trim().chars().map(|c| find(c.encode_utf8(&mut [0; 4]))).collect())
            }
            _ => Ok(unquote_all(word)?.iter().map(|name| find(name)).collect()),
        }
    }

    /// Whether letters follow each other without a blank.
    fn has_compact_words(&self) -> bool {
        match self.meaning() {
            Meaning::Ranges(classes) => classes.unit != Unit::Numbers,
            Meaning::Bits(_) => false,
            Meaning::Names | Meaning::Tracks(_) => {
                self.alphabet.names().all(|name| only_char(name).is_some_and(|c| !needs_quotes(c)))
            }
        }
    }

    pub(super) fn show_name(&self, letter: LetterId) -> String {
        match (self.meaning(), self.alphabet.name(letter)) {
            (Meaning::Tracks(tracks), name) if tracks.len() > 1 => format!("[{}]", name.replace('_', ",")),
            (_, name) => name.to_owned(),
        }
    }
}

pub(crate) fn only_char(text: &str) -> Option<char> {
    text.parse().ok()
}

fn needs_quotes(c: char) -> bool {
    c.is_whitespace() || c.is_control() || c == '"'
}

fn quote(name: &str) -> String {
    let escape = |c: char| if c == '"' { "\\\"".to_owned() } else { show_value(c.into(), Unit::Characters) };
    format!("\"{}\"", name.chars().map(escape).collect::<String>())
}

fn unquote_all(word: &str) -> Result<Vec<String>> {
    let (mut names, mut rest) = (Vec::new(), word.trim_start());
    while !rest.is_empty() {
        let mut name = String::new();
        if let Some(quoted) = rest.strip_prefix('"') {
            rest = quoted;
            while !rest.starts_with('"') {
                let escaped_quote = rest.strip_prefix("\\\"").map(|after| ('"'.into(), after));
                let next = escaped_quote.or_else(|| next_value(rest));
                let value;
                (value, rest) = next.ok_or_else(|| syntax("a quote is not closed", word))?;
                name.push(char::from_u32(value).ok_or_else(|| syntax("an escape names no character", word))?);
            }
            rest = &rest[1..];
        } else {
            name.extend(rest.split_whitespace().next());
            rest = &rest[name.len()..];
        }
        names.push(name);
        rest = rest.trim_start();
    }
    Ok(names)
}

fn show_value(value: u32, unit: Unit) -> String {
    match (unit, char::from_u32(value)) {
        (Unit::Numbers, _) => value.to_string(),
        (_, Some('\\')) => "\\\\".to_owned(),
        (_, Some(' ')) => " ".to_owned(),
        (Unit::Characters, Some(c)) if c.is_whitespace() || c.is_control() => format!("\\u{{{value:X}}}"),
        _ => unit.name(value),
    }
}

/// The first character or escape of `text`, and what follows. A backslash that starts no escape is itself.
fn next_value(text: &str) -> Option<(u32, &str)> {
    let backslash = || text.starts_with("\\\\").then_some(('\\'.into(), 2));
    let plain = || text.chars().next().map(|c| (c.into(), c.len_utf8()));
    hex_escape(text).or_else(backslash).or_else(plain).map(|(value, length)| (value, &text[length..]))
}

fn parse_string(classes: &RangeClasses, mut rest: &str) -> Option<Vec<LetterId>> {
    let mut values = Vec::new();
    while let Some((value, after)) = next_value(rest) {
        if classes.unit == Unit::Bytes && !rest.starts_with("\\x") {
            values.extend(char::from_u32(value)?.to_string().bytes().map(u32::from));
        } else {
            values.push(value);
        }
        rest = after;
    }
    values.into_iter().map(|value| classes.class_of(value)).collect()
}

/// The one letter of an alphabet without variables.
pub(super) const EMPTY_ASSIGNMENT: &str = "*";

fn show_assignment(classes: &BitClasses, letter: LetterId) -> String {
    let values = classes.space.names().iter().zip(classes.example(letter));
    let parts: Vec<_> = values.map(|(name, value)| format!("{name}={}", u8::from(value))).collect();
    if parts.is_empty() { EMPTY_ASSIGNMENT.to_owned() } else { parts.join(",") }
}

/// Variables that the automaton lacks are free in it, so they are skipped.
fn parse_assignment(classes: &BitClasses, token: &str) -> Result<Option<LetterId>> {
    let names = classes.space.names();
    let bit = |text: &str| ["0", "1"].iter().position(|&digit| digit == text).map(|value| value == 1);
    let values: Option<Vec<_>> = if token.contains('=') {
        let given = |name: &String| token.split(',').find_map(|part| part.strip_prefix(name)?.strip_prefix('='));
        names.iter().map(|name| bit(given(name)?)).collect()
    } else {
        token.split_inclusive(|_| true).filter(|_| token != EMPTY_ASSIGNMENT).map(bit).collect()
    };
    match values.filter(|values| values.len() == names.len()) {
        Some(values) => Ok(classes.class_of(&values)),
        None => {
            let example = show_assignment(classes, LetterId::default());
            Err(syntax(format!("expected a 0 or 1 for every variable, as in `{example}`"), token))
        }
    }
}
