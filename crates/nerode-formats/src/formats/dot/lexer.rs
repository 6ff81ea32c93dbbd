//! The tokens of DOT, and the text of its labels.

use std::borrow::Cow;

use super::entities;
use crate::error::{Result, syntax};

/// A name, number, quoted string or HTML string, as it stands in the input.
#[derive(Clone, Copy)]
pub(crate) struct Id<'a>(pub(super) &'a str);

#[derive(Clone, Copy)]
pub(super) struct Lexer<'a>(pub(super) &'a str);

/// Whether the text opens like a graph, directed or not.
pub(crate) fn starts_graph(text: &str) -> bool {
    let mut lexer = Lexer(text);
    lexer.eat_keyword("strict");
    (lexer.eat_keyword("digraph") || lexer.eat_keyword("graph")) && lexer.opening().is_ok()
}

impl<'a> Lexer<'a> {
    /// Skips blanks and comments, and gives what follows.
    pub(super) fn rest(&mut self) -> &'a str {
        loop {
            self.0 = self.0.trim_ascii_start();
            let end = match self.0.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => self.0.find('\n').unwrap_or(self.0.len()),
                [b'/', b'*', ..] => self.0[2..].find("*/").map_or(self.0.len(), |position| position + 4),
                [0x0B | 0x80.., ..] if self.0.starts_with(char::is_whitespace) => {
                    self.0.len() - self.0.trim_start().len()
                }
                _ => return self.0,
            };
            self.0 = &self.0[end..];
        }
    }

    #[inline]
    pub(super) fn eat(&mut self, symbol: &str) -> bool {
        self.rest().strip_prefix(symbol).map(|rest| self.0 = rest).is_some()
    }

    #[inline]
    pub(super) fn eat_keyword(&mut self, keyword: &str) -> bool {
        let rest = self.rest();
        let is_there = rest.get(..keyword.len()).is_some_and(|word| word.eq_ignore_ascii_case(keyword))
            && !rest[keyword.len()..].starts_with(is_name_char);
        if is_there {
            self.0 = &rest[keyword.len()..];
        }
        is_there
    }

    /// Takes a graph's name, if it has one, and its brace.
    pub(super) fn opening(&mut self) -> Result<Option<Id<'a>>> {
        if self.eat("{") {
            return Ok(None);
        }
        match self.id() {
            Ok(name) if self.eat("{") => Ok(Some(name)),
            _ => Err(syntax("expected `{`", self.rest())),
        }
    }

    /// Takes any lists of attributes, and calls `assign` with each name and value.
    pub(super) fn attributes(&mut self, mut assign: impl FnMut(&str, Id<'a>)) -> Result<()> {
        while self.eat("[") {
            while !self.eat("]") {
                let name = self.id()?;
                let value = match self.eat("=") {
                    true => self.id()?,
                    false if name.0.starts_with('"') => {
                        return Err(syntax("a quote inside a label needs a backslash before it", name.0));
                    }
                    false => Id("true"),
                };
                assign(&name.text(), value);
                let _ = self.eat(",") || self.eat(";");
            }
        }
        Ok(())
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

    pub(super) fn is_empty(self) -> bool {
        self.0 == "\"\""
    }

    /// The text between the quotes or angle brackets. Of the escapes, only those of quotes and line ends are resolved.
    pub(super) fn text(self) -> Cow<'a, str> {
        if !self.0.starts_with(['"', '<']) {
            return self.0.into();
        }
        if self.is_html() || !self.0.bytes().any(|byte| matches!(byte, b'\\' | b'+' | b'\r')) {
            return self.0[1..self.0.len() - 1].into();
        }
        let (mut text, mut parts) = (String::new(), Lexer(self.0));
        while let Some(length) = quoted_len(parts.rest()) {
            let mut chars = parts.0[1..length - 1].chars().filter(|&c| c != '\r');
            while let Some(c) = chars.next() {
                match (c == '\\').then(|| chars.next()).flatten() {
                    None => text.push(c),
                    Some('\n') => {}
                    Some('"') => text.push('"'),
                    Some(other) => text.extend([c, other]),
                }
            }
            parts.0 = &parts.0[length..];
            parts.eat("+");
        }
        text.into()
    }

    /// The text as Graphviz shows it in a label.
    pub(super) fn label(self) -> Cow<'a, str> {
        let text = self.text();
        entities::resolve(match self.is_html() {
            true => without_tags(&text).into(),
            false if text.contains('\\') => unescape(&text).into(),
            false => text,
        })
    }
}

/// A backslash before a letter, a digit or a blank is kept, since whoever wrote `\d` or `\u0020` meant it.
fn unescape(text: &str) -> String {
    let (mut shown, mut chars) = (String::new(), text.chars());
    while let Some(c) = chars.next() {
        match (c == '\\').then(|| chars.next()).flatten() {
            None => shown.push(c),
            Some('n' | 'l' | 'r') => shown.push('\n'),
            Some(escaped) if escaped.is_ascii_punctuation() => shown.push(escaped),
            Some(other) => shown.extend([c, other]),
        }
    }
    shown
}

/// The text of an HTML label, with a line for each line and each cell of a table.
fn without_tags(html: &str) -> String {
    let (mut shown, mut rest) = (String::new(), html);
    loop {
        let (text, tagged) = rest.split_once('<').unwrap_or((rest, ""));
        shown.extend(text.chars().filter(|c| !c.is_control()));
        let end = if tagged.starts_with("!--") { "-->" } else { ">" };
        let Some((tag, after)) = tagged.split_once(end) else { break };
        if tag.get(..2).is_some_and(|name| name.eq_ignore_ascii_case("br")) || tag.eq_ignore_ascii_case("/td") {
            shown.push('\n');
        }
        rest = after;
    }
    let lines: Vec<_> = shown.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    lines.join("\n")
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
            '&' if entities::may_start_one(&label[position + 1..]) => quoted += "&amp;",
            _ if c.is_control() => quoted += &format!("&#{};", u32::from(c)),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
