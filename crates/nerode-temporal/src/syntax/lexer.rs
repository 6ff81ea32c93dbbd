//! Text to tokens.

use nerode_letters::Warning;
use nerode_letters::error::{Result, excerpt, syntax, unsupported};

use super::dialect::speakers;
use super::{Binary, Dialect, Kind, MAX_NESTING, Token, Unary};
use crate::terms::Tense::{Future, Past};

/// Of two with the same start, the longer is first.
const SIGNS: &[(&str, Kind)] = &[
    ("(", Kind::Open),
    (")", Kind::Close),
    ("!", Kind::Unary(Unary::Not)),
    ("~", Kind::Unary(Unary::Not)),
    ("&&", Kind::Binary(Binary::And)),
    ("&", Kind::Binary(Binary::And)),
    ("||", Kind::Binary(Binary::Or)),
    ("|", Kind::Binary(Binary::Or)),
    ("->", Kind::Binary(Binary::Implies)),
    ("<->", Kind::Binary(Binary::Iff)),
    ("X[!]", Kind::Unary(Unary::StrongStep(Future))),
    ("=>", Kind::Binary(Binary::Implies)),
    ("-->", Kind::Binary(Binary::Implies)),
    ("<=>", Kind::Binary(Binary::Iff)),
    ("<-->", Kind::Binary(Binary::Iff)),
    ("/\\", Kind::Binary(Binary::And)),
    ("\\/", Kind::Binary(Binary::Or)),
    ("^", Kind::Binary(Binary::Xor)),
    ("<>", Kind::Unary(Unary::Sometime(Future))),
    ("[]", Kind::Unary(Unary::Always(Future))),
    ("¬", Kind::Unary(Unary::Not)),
    ("∧", Kind::Binary(Binary::And)),
    ("∨", Kind::Binary(Binary::Or)),
    ("→", Kind::Binary(Binary::Implies)),
    ("↔", Kind::Binary(Binary::Iff)),
    ("◇", Kind::Unary(Unary::Sometime(Future))),
    ("□", Kind::Unary(Unary::Always(Future))),
];

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '.')
}

/// The unary operator that a word starts with, and the length of its name.
fn unary(word: &str) -> Option<(Unary, usize)> {
    Some(match word.as_bytes() {
        [b'X', ..] => (Unary::BareNext, 1),
        [b'F', ..] => (Unary::Sometime(Future), 1),
        [b'G', ..] => (Unary::Always(Future), 1),
        [b'Y', ..] => (Unary::StrongStep(Past), 1),
        [b'O', ..] => (Unary::Sometime(Past), 1),
        [b'H', ..] => (Unary::Always(Past), 1),
        [b'W', b'X', ..] => (Unary::WeakStep(Future), 2),
        [b'W', b'Y', ..] => (Unary::WeakStep(Past), 2),
        _ => return None,
    })
}

fn binary(word: &str) -> Option<Binary> {
    Some(match word {
        "U" => Binary::Until(Future),
        "R" | "V" => Binary::Release(Future),
        "W" => Binary::WeakUntil,
        "M" => Binary::StrongRelease,
        "S" => Binary::Until(Past),
        "P" => Binary::Release(Past),
        "xor" => Binary::Xor,
        _ => return None,
    })
}

/// The word at the start of a text.
fn word_of(text: &str) -> &str {
    &text[..text.find(|c| !is_in_word(c)).unwrap_or(text.len())]
}

fn starts_operand(text: &str) -> bool {
    let (text, word) = (text.trim_start(), word_of(text.trim_start()));
    match SIGNS.iter().find(|(sign, _)| text.starts_with(sign)) {
        Some((_, kind)) => matches!(kind, Kind::Open | Kind::Unary(_)),
        None => text.starts_with('"') || !word.is_empty() && binary(word).is_none(),
    }
}

struct Lexer<'a> {
    dialect: Option<Dialect>,
    rest: &'a str,
    tokens: Vec<Token<'a>>,
    /// The first word that was split, though it looks like a name.
    split_name: Option<&'a str>,
}

/// The tokens of a text. Without a dialect, those of all dialects are known.
pub(super) fn tokens(text: &str, dialect: Option<Dialect>) -> Result<(Vec<Token<'_>>, Vec<Warning>)> {
    let mut lexer = Lexer { dialect, rest: text.trim_start(), tokens: Vec::new(), split_name: None };
    while !lexer.rest.is_empty() {
        lexer.advance()?;
        lexer.rest = lexer.rest.trim_start();
    }
    let mut warnings = lexer.find_edges();
    if let Some(word) = lexer.split_name.filter(|_| dialect.is_none()) {
        let (whole, rest) = (excerpt(word), excerpt(&word[1..]));
        warnings.push(Warning::new(format!(
            "`{whole}` is read as `{} {rest}`: put it in double quotes if it is an atom, or choose `--syntax spot`",
            &word[..1]
        )));
    }
    let is_foreign = |token: &&Token| dialect.is_some_and(|dialect| !speakers(token).contains(&dialect));
    // Quotes and digits mean nothing else in any dialect.
    let operators = lexer.tokens.iter().filter(|token| !matches!(token.kind, Kind::Atom(_) | Kind::Constant(_)));
    match (operators.into_iter().find(is_foreign), dialect) {
        (Some(token), Some(dialect)) => {
            let owner = speakers(token)[0];
            Err(unsupported(format!("the syntax `{dialect}` lacks this operator of `{owner}`"), token.text))
        }
        _ => Ok((lexer.tokens, warnings)),
    }
}

impl<'a> Lexer<'a> {
    fn push(&mut self, kind: Kind<'a>, length: usize) {
        let (text, rest) = self.rest.split_at(length);
        self.tokens.push(Token { kind, text });
        self.rest = rest;
    }

    fn advance(&mut self) -> Result<()> {
        let rest = self.rest;
        if let Some(&(sign, kind)) = SIGNS.iter().find(|(sign, _)| rest.starts_with(sign)) {
            self.push(kind, sign.len());
        } else if let Some(quoted) = rest.strip_prefix('"') {
            let end = quoted.find(['"', '\n']).filter(|&end| quoted[end..].starts_with('"'));
            match end.ok_or_else(|| syntax("this quote is never closed", rest))? {
                0 => return Err(syntax("an atom needs a name", &rest[..2])),
                end => self.push(Kind::Atom(&quoted[..end]), end + 2),
            }
        } else if word_of(rest).is_empty() {
            let length = rest.chars().next().map_or(0, char::len_utf8);
            return Err(syntax("this character is no part of a formula", &rest[..length]));
        } else {
            self.word(word_of(rest))?;
        }
        Ok(())
    }

    fn word(&mut self, mut word: &'a str) -> Result<()> {
        let follows_operand =
            matches!(self.tokens.last(), Some(Token { kind: Kind::Atom(_) | Kind::Constant(_) | Kind::Close, .. }));
        // Letters that one dialect alone reserves are atoms where an operator cannot stand, as in `P U Q`.
        let is_reserved = matches!(word, "U" | "R" | "xor");
        if let Some(operator) = binary(word).filter(|_| follows_operand || is_reserved) {
            self.push(Kind::Binary(operator), word.len());
            return Ok(());
        }
        let mut operators = word;
        while let Some((_, length)) = unary(operators) {
            operators = &operators[length..];
        }
        let after = &self.rest[word.len()..];
        let is_all_operators = operators.is_empty() && (after.starts_with('[') || starts_operand(after));
        while let Some((operator, length)) = unary(word) {
            let is_prefix = matches!(word.as_bytes()[0], b'F' | b'G' | b'X')
                && !word[1..].starts_with(|c: char| c.is_ascii_digit())
                && !word.eq_ignore_ascii_case("false");
            if !is_all_operators && !is_prefix {
                break;
            } else if self.rest.starts_with("X[!]") {
                return Ok(());
            } else if length == 1 && self.rest[1..].starts_with('[') && !self.rest[1..].starts_with("[]") {
                return self.bounded(operator);
            }
            let is_like_name = !is_all_operators
                && unary(&word[1..]).is_none_or(|_| !matches!(word.as_bytes()[1], b'F' | b'G' | b'X'))
                && word[1..].chars().take(2).filter(|&c| c.is_alphabetic() || c == '_').count() == 2;
            self.split_name = self.split_name.or(is_like_name.then_some(word));
            self.push(Kind::Unary(operator), length);
            word = &word[length..];
        }
        let kind = match word {
            "" => return Ok(()),
            "0" | "1" => Kind::Constant(word == "1"),
            _ if word.starts_with(|c: char| c.is_numeric() || c == '.') => {
                return Err(syntax("an atom starts with a letter, or stands in double quotes", word));
            }
            _ if word.eq_ignore_ascii_case("true") => Kind::Constant(true),
            _ if word.eq_ignore_ascii_case("false") => Kind::Constant(false),
            _ => Kind::Atom(word),
        };
        self.push(kind, word.len());
        Ok(())
    }

    /// `X[2]`, `F[1:3]` or `G[1:3]`, with a `!` before the bracket if the steps are strong.
    fn bounded(&mut self, operator: Unary) -> Result<()> {
        let text = &self.rest[..self.rest.find(']').map_or(2, |end| end + 1)];
        let inside = text[2..].strip_suffix(']').unwrap_or("").trim();
        let (numbers, is_strong) = inside.strip_suffix('!').map_or((inside, false), |numbers| (numbers, true));
        let range = numbers.split_once(':').or_else(|| numbers.split_once(".."));
        let is_known = operator == Unary::BareNext && range.is_none()
            || matches!(operator, Unary::Sometime(Future) | Unary::Always(Future));
        let (least, most) = range.unwrap_or((numbers, numbers));
        match (least.trim().parse::<u32>(), most.trim().parse::<u32>()) {
            (Ok(least), Ok(most)) if is_known && least <= most && most as usize <= MAX_NESTING => {
                let is_each = operator == Unary::Always(Future);
                self.push(Kind::Bounded { steps: [least, most], is_each, is_strong }, text.len());
                Ok(())
            }
            _ => Err(syntax(format!("expected `X[!]`, `X[2]`, `F[1:3]` or `G[1:3]`, up to {MAX_NESTING} steps"), text)),
        }
    }

    /// LTLf2DFA reserves `last` in future formulas and `start` in past ones.
    fn find_edges(&mut self) -> Vec<Warning> {
        let has = |tense| self.tokens.iter().any(|token| token.kind.tense() == Some(tense));
        let (name, tense) = if has(Past) && !has(Future) { ("start", Past) } else { ("last", Future) };
        let is_edge = |token: &Token| matches!(token.kind, Kind::Atom(_)) && token.text.eq_ignore_ascii_case(name);
        let is_other_dialect = self.tokens.iter().any(|token| !speakers(token).contains(&Dialect::Ltlf2dfa));
        if !self.tokens.iter().any(is_edge) || matches!(self.dialect, Some(Dialect::Spot | Dialect::Lydia)) {
            return Vec::new();
        } else if self.dialect.is_none() && (tense == Past || is_other_dialect) {
            let position = if tense == Past { "first" } else { "last" };
            return vec![Warning::new(format!(
                "`{name}` is read as an atom: put it in double quotes to confirm that, or choose `--syntax ltlf2dfa`, \
                 in which it is the {position} position"
            ))];
        }
        self.tokens.iter_mut().filter(|token| is_edge(token)).for_each(|token| token.kind = Kind::Edge(tense));
        Vec::new()
    }
}
