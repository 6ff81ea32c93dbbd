//! The tokens of DOT, and the text of its labels.

use std::borrow::Cow;

use crate::error::{Result, syntax};

/// A name, number, quoted string or HTML string, as it stands in the input.
#[derive(Clone, Copy)]
pub(super) struct Id<'a>(pub(super) &'a str);

#[derive(Clone, Copy)]
pub(super) struct Lexer<'a>(pub(super) &'a str);

impl<'a> Lexer<'a> {
    /// Skips blanks and comments, and gives what follows.
    pub(super) fn rest(&mut self) -> &'a str {
        loop {
            self.0 = self.0.trim_start();
            let end = match self.0.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => self.0.find('\n').unwrap_or(self.0.len()),
                [b'/', b'*', ..] => self.0[2..].find("*/").map_or(self.0.len(), |position| position + 4),
                _ => return self.0,
            };
            self.0 = &self.0[end..];
        }
    }

    pub(super) fn eat(&mut self, symbol: &str) -> bool {
        self.rest().strip_prefix(symbol).map(|rest| self.0 = rest).is_some()
    }

    pub(super) fn eat_keyword(&mut self, keyword: &str) -> bool {
        let rest = self.rest();
        let is_there = rest.get(..keyword.len()).is_some_and(|word| word.eq_ignore_ascii_case(keyword))
            && !rest[keyword.len()..].starts_with(is_name_char);
        if is_there {
            self.0 = &rest[keyword.len()..];
        }
        is_there
    }

    pub(super) fn id(&mut self) -> Result<Id<'a>> {
        let start = self.rest();
        if start.starts_with('"') {
            loop {
                self.0 = &self.0[quoted_len(self.0).ok_or_else(|| syntax("a quote is not closed", start))?..];
                let mut ahead = *self;
                if !(ahead.eat("+") && ahead.rest().starts_with('"')) {
                    break;
                }
                *self = ahead;
            }
        } else if start.starts_with('<') {
            let mut depth = 0usize;
            let end = start.find(|c| {
                depth = depth + usize::from(c == '<') - usize::from(c == '>');
                depth == 0
            });
            self.0 = &start[end.ok_or_else(|| syntax("an HTML string is not closed", start))? + 1..];
        } else {
            let unsigned = start.strip_prefix('-').unwrap_or(start);
            self.0 = unsigned.trim_start_matches(is_name_char);
            if self.0.len() == unsigned.len() {
                return Err(syntax(
                    if start.is_empty() { "the graph is cut off" } else { "expected a name or a string" },
                    start,
                ));
            }
        }
        Ok(Id(&start[..start.len() - self.0.len()]))
    }
}

fn is_name_char(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '.' || !(c.is_ascii() || c.is_whitespace())
}

fn quoted_len(text: &str) -> Option<usize> {
    let mut is_escaped = false;
    let end = text.bytes().skip(1).position(|byte| {
        let closes = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    });
    end.map(|end| end + 2)
}

impl<'a> Id<'a> {
    pub(super) fn is_html(self) -> bool {
        self.0.starts_with('<')
    }

    /// The text without its quotes.
    pub(super) fn text(self) -> Cow<'a, str> {
        if !self.0.starts_with('"') {
            return self.0.into();
        }
        if !self.0.contains(['\\', '+']) {
            return self.0[1..self.0.len() - 1].into();
        }
        let (mut text, mut parts) = (String::new(), Lexer(self.0));
        while let Some(length) = quoted_len(parts.rest()) {
            let mut chars = parts.0[1..length - 1].chars().filter(|&c| c != '\r');
            while let Some(c) = chars.next() {
                match (c == '\\').then(|| chars.next()).flatten() {
                    None => text.push(c),
                    Some('\n') => {}
                    Some('n') => text.push('\n'),
                    Some(escaped @ ('"' | '\\')) => text.push(escaped),
                    Some(other) => text.extend([c, other]),
                }
            }
            parts.0 = &parts.0[length..];
            parts.eat("+");
        }
        text.into()
    }

    /// The text as Graphviz shows it, which resolves entities.
    pub(super) fn label(self) -> Cow<'a, str> {
        let text = self.text();
        if !text.contains('&') {
            return text;
        }
        let mut parts = text.split('&');
        let mut label = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let (c, rest) =
                part.split_once(';').and_then(|(name, rest)| Some((entity(name)?, rest))).unwrap_or(('&', part));
            label.push(c);
            label += rest;
        }
        label.into()
    }
}

fn entity(name: &str) -> Option<char> {
    let named = [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("epsilon", 'ε'), ("lambda", 'λ')];
    match name.strip_prefix('#') {
        Some(number) => {
            char::from_u32(number.strip_prefix('x').map_or(number.parse(), |hex| u32::from_str_radix(hex, 16)).ok()?)
        }
        None => named.into_iter().find_map(|(known, c)| (known == name).then_some(c)),
    }
}

/// The string that Graphviz shows as `label`.
pub(super) fn quote(label: &str) -> String {
    /// Graphviz limits the length of one quoted string.
    const PART_CHARS: usize = 2000;
    let mut quoted = String::from('"');
    for (count, (position, c)) in label.char_indices().enumerate() {
        if count > 0 && count % PART_CHARS == 0 {
            quoted += "\" + \"";
        }
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            '&' if !label[position + 1..].starts_with(' ') => quoted += "&amp;",
            _ if c.is_control() => quoted += &format!("&#{};", u32::from(c)),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
