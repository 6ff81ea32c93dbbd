//! The tokens of the regular expressions of `reg`. Apart from their letters, they are those of dk.brics.automaton.

use super::MAX_NESTING;
use super::cursor::Cursor;
use super::parse_formula::TILDES;
use crate::error::{Result, syntax, too_large};
use crate::place::Span;

pub(crate) enum Token<'a> {
    /// A digit for each track.
    Letter(&'a [i32], Span),
    /// Text that means the same in the syntax of dk.brics.automaton.
    Plain(&'a str),
}

type Visit<'v> = &'v mut dyn FnMut(Token<'_>) -> Result<()>;

/// Calls `visit` on each token of a well-formed expression. An empty alternative gives `()`.
pub(crate) fn for_each_token(mut cursor: Cursor<'_>, visit: Visit<'_>) -> Result<()> {
    let (mut open, mut has_operand, mut is_after_tilde) = (Vec::new(), false, false);
    loop {
        let (next, span) = (cursor.peek(), cursor.next_character());
        let is_tilde = TILDES.iter().any(|tilde| cursor.rest().starts_with(tilde));
        match next {
            None | Some('|' | '&' | ')') if !is_after_tilde => {
                if !has_operand {
                    visit(Token::Plain("()"))?;
                }
                match next {
                    None => return open.pop().map_or(Ok(()), |span| Err(syntax("this bracket has no `)`", span))),
                    Some(')') if open.pop().is_none() => return Err(syntax("this `)` closes nothing", span)),
                    _ => {}
                }
            }
            Some('(') if open.len() == MAX_NESTING => {
                return Err(too_large(format!("this is nested more than {MAX_NESTING} deep")).at(span));
            }
            Some('(') => open.push(span),
            Some('*' | '+' | '?') if has_operand => {
                visit(Token::Plain(repetition(&mut cursor)))?;
                continue;
            }
            Some('0'..='9' | '[') => {
                if !letter(&mut cursor, visit)? {
                    class(&mut cursor, visit)?;
                }
                (has_operand, is_after_tilde) = (true, false);
                continue;
            }
            Some('{') => return Err(syntax("there are no counted repetitions; write the copies out", span)),
            Some('.' | '@' | '#') => {}
            _ if is_tilde => {}
            _ => return Err(cursor.expected("a digit, a tuple such as `[0,-1]`, a class, `.`, `~` or `(`")),
        }
        let text = &cursor.rest()[..span.end - span.start];
        visit(Token::Plain(if is_tilde { "~" } else { text }))?;
        cursor.advance(text.len());
        (has_operand, is_after_tilde) = (matches!(next, Some(')' | '.' | '@' | '#')), is_tilde);
    }
}

/// The one operator that does what a run of them does.
fn repetition(cursor: &mut Cursor<'_>) -> &'static str {
    let (mut is_optional, mut repeats) = (false, false);
    while let Some(operator @ ('*' | '+' | '?')) = cursor.peek() {
        cursor.advance(1);
        is_optional |= operator != '+';
        repeats |= operator != '?';
    }
    match (is_optional, repeats) {
        (true, true) => "*",
        (true, false) => "?",
        (false, _) => "+",
    }
}

/// Reads a digit or a tuple, if one is next. Brackets that can be a tuple are one.
fn letter(cursor: &mut Cursor<'_>, visit: Visit<'_>) -> Result<bool> {
    let start = cursor.position();
    if let Some(digit) = cursor.digit() {
        return visit(Token::Letter(&[digit], cursor.since(start))).map(|()| true);
    }
    let Some(inside) = cursor.rest().strip_prefix('[') else { return Ok(false) };
    let is_entry = |entry: &str| {
        let unsigned = entry.trim().strip_prefix(['-', '+']).unwrap_or(entry).trim();
        !unsigned.is_empty() && unsigned.bytes().all(|byte| byte.is_ascii_digit())
    };
    let inside = &inside[..inside.find(['[', ']']).unwrap_or(inside.len())];
    if !cursor.rest()[1 + inside.len()..].starts_with(']') || !inside.contains(',') && !is_entry(inside) {
        return Ok(false);
    }
    cursor.expect("[")?;
    let mut digits = vec![cursor.integer("a digit")?];
    while cursor.eat(",") {
        digits.push(cursor.integer("a digit")?);
    }
    cursor.expect("]")?;
    visit(Token::Letter(&digits, cursor.since(start))).map(|()| true)
}

/// Reads letters and ranges in brackets, such as `[^1-4[10]]`.
fn class(cursor: &mut Cursor<'_>, visit: Visit<'_>) -> Result<()> {
    cursor.expect("[")?;
    visit(Token::Plain(if cursor.eat("^") { "[^" } else { "[" }))?;
    let member = |cursor: &mut Cursor<'_>, visit: Visit<'_>| {
        letter(cursor, visit)?.then_some(()).ok_or_else(|| cursor.expected("a digit or a tuple in this class"))
    };
    loop {
        member(cursor, visit)?;
        if cursor.eat("-") {
            visit(Token::Plain("-"))?;
            member(cursor, visit)?;
        }
        if cursor.eat("]") {
            return visit(Token::Plain("]"));
        }
    }
}
