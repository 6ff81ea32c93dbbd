//! Cutting text into tokens.

use nerode_core::support::place::Span;

use super::{Arithmetic, Connective, Quantifier, Relation, SetOperation, Unary};
use crate::error::Result;
use crate::{Error, ErrorKind, Order};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Name,
    Integer,
    Text,
    Truth(bool),
    Connective(Connective),
    Relation(Relation),
    SetOperation(SetOperation),
    Arithmetic(Arithmetic),
    Unary(Unary),
    Quantifier(Quantifier, Order),
    Let(Order),
    Var(Order),
    DefaultWhere(Order),
    Tie(Order),
    Ws1s,
    M2lStr,
    Const,
    Pred,
    Macro,
    Assert,
    Execute,
    Include,
    Import,
    Export,
    Where,
    /// One of `( ) { } , ; : %`.
    Mark(u8),
    Ellipsis,
    Arrow,
    End,
}

/// Longer ones stand before their prefixes.
const SIGNS: [(&str, Token); 18] = [
    ("<=>", Token::Connective(Connective::Iff)),
    ("=>", Token::Connective(Connective::Implies)),
    ("|", Token::Connective(Connective::Or)),
    ("&", Token::Connective(Connective::And)),
    ("=", Token::Relation(Relation::Equal)),
    ("~=", Token::Relation(Relation::Unequal)),
    ("<=", Token::Relation(Relation::AtMost)),
    (">=", Token::Relation(Relation::AtLeast)),
    ("<", Token::Relation(Relation::Less)),
    (">", Token::Relation(Relation::Greater)),
    ("~", Token::Unary(Unary::Not)),
    ("->", Token::Arrow),
    ("+", Token::Arithmetic(Arithmetic::Plus)),
    ("-", Token::Arithmetic(Arithmetic::Minus)),
    ("*", Token::Arithmetic(Arithmetic::Times)),
    ("/", Token::Arithmetic(Arithmetic::Divide)),
    ("\\", Token::SetOperation(SetOperation::Difference)),
    ("...", Token::Ellipsis),
];

const WORDS_OF_TREES: [&str; 13] = [
    "ws2s",
    "m2l-tree",
    "tree",
    "guide",
    "universe",
    "root",
    "tree_root",
    "type",
    "sometype",
    "variant",
    "const_tree",
    "succ",
    "in_state_space",
];

fn keyword(word: &str) -> Option<Token> {
    let order = match word.as_bytes()[word.len() - 1] {
        b'0' => Order::Boolean,
        b'1' => Order::Number,
        _ => Order::Set,
    };
    Some(match word {
        "in" => Token::Relation(Relation::In),
        "notin" => Token::Relation(Relation::NotIn),
        "sub" => Token::Relation(Relation::Subset),
        "true" => Token::Truth(true),
        "false" => Token::Truth(false),
        "union" => Token::SetOperation(SetOperation::Union),
        "inter" => Token::SetOperation(SetOperation::Intersection),
        "restrict" => Token::Unary(Unary::Restrict),
        "prefix" => Token::Unary(Unary::Prefix),
        "empty" => Token::Unary(Unary::IsEmpty),
        "min" => Token::Unary(Unary::Min),
        "max" => Token::Unary(Unary::Max),
        "pconst" => Token::Unary(Unary::Bits),
        "ex0" | "ex1" | "ex2" => Token::Quantifier(Quantifier::Exists, order),
        "all0" | "all1" | "all2" => Token::Quantifier(Quantifier::ForAll, order),
        "let0" | "let1" | "let2" => Token::Let(order),
        "var0" | "var1" | "var2" => Token::Var(order),
        "defaultwhere1" | "defaultwhere2" => Token::DefaultWhere(order),
        "allpos" => Token::Tie(Order::Set),
        "lastpos" => Token::Tie(Order::Number),
        "ws1s" => Token::Ws1s,
        "m2l-str" => Token::M2lStr,
        "const" => Token::Const,
        "pred" => Token::Pred,
        "macro" => Token::Macro,
        "assert" => Token::Assert,
        "execute" => Token::Execute,
        "include" => Token::Include,
        "import" => Token::Import,
        "export" => Token::Export,
        "where" => Token::Where,
        _ => return None,
    })
}

fn is_in_name(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | b'@' | b'\'')
}

pub(super) struct Lexer<'a> {
    text: &'a str,
    /// Where the text starts among all sources.
    offset: usize,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, offset: usize) -> Self {
        Self { text, offset, at: 0 }
    }

    pub(super) fn text(&self, span: Span) -> &'a str {
        &self.text[span.start - self.offset..span.end - self.offset]
    }

    fn span(&self, length: usize) -> Span {
        Span::new(self.offset + self.at, self.offset + self.at + length)
    }

    pub(super) fn next(&mut self) -> Result<(Token, Span)> {
        self.skip_blanks()?;
        let (token, length) = self.token()?;
        let span = self.span(length);
        self.at += length;
        Ok((token, span))
    }

    fn skip_blanks(&mut self) -> Result<()> {
        loop {
            let rest = &self.text[self.at..];
            self.at += match rest.as_bytes() {
                [byte, ..] if byte.is_ascii_whitespace() => 1,
                [b'#', ..] => rest.find(['\n', '\r']).unwrap_or(rest.len()),
                [b'/', b'*', ..] => match rest[2..].find("*/") {
                    Some(length) => length + 4,
                    None => return Err(Error::syntax(self.span(2), "this comment has no `*/`")),
                },
                _ if rest.starts_with('\u{feff}') => '\u{feff}'.len_utf8(),
                _ => return Ok(()),
            };
        }
    }

    fn token(&self) -> Result<(Token, usize)> {
        let rest = &self.text[self.at..];
        let Some(first) = rest.chars().next() else { return Ok((Token::End, 0)) };
        match first {
            '(' | ')' | '{' | '}' | ',' | ';' | ':' | '%' => return Ok((Token::Mark(first as u8), 1)),
            '"' => {
                let end = rest[1..].find(['"', '\n']).filter(|&end| rest[1 + end..].starts_with('"'));
                let unclosed = || Error::syntax(self.span(1), "this quotation mark is not closed on its line");
                return Ok((Token::Text, end.ok_or_else(unclosed)? + 2));
            }
            _ if first.is_ascii() && is_in_name(first as u8) => return self.word(rest),
            _ => {}
        }
        match SIGNS.iter().find(|(sign, _)| rest.starts_with(sign)) {
            Some(&(sign, token)) => Ok((token, sign.len())),
            None if matches!(first, '.' | '^' | '[') => Err(self.of_trees(&rest[..1])),
            None if first.is_ascii_graphic() => Err(Error::syntax(self.span(1), format!("unexpected `{first}`"))),
            None => Err(Error::syntax(self.span(first.len_utf8()), format!("unexpected U+{:04X}", first as u32))),
        }
    }

    fn word(&self, rest: &str) -> Result<(Token, usize)> {
        let length = rest.bytes().position(|byte| !is_in_name(byte)).unwrap_or(rest.len());
        let header = ["m2l-str", "m2l-tree"].into_iter().find(|header| rest.starts_with(header));
        let word = header.unwrap_or(&rest[..length]);
        match keyword(word) {
            Some(token) => Ok((token, word.len())),
            None if WORDS_OF_TREES.contains(&word) => Err(self.of_trees(word)),
            None if word == "verify" => {
                let message = "`verify` is not supported: give each such formula a program of its own";
                Err(Error::new(ErrorKind::Unsupported, self.span(length), message))
            }
            None if word.bytes().all(|byte| byte.is_ascii_digit()) => Ok((Token::Integer, length)),
            None => Ok((Token::Name, length)),
        }
    }

    fn of_trees(&self, word: &str) -> Error {
        let message = format!("`{word}` belongs to the logics of trees, and only WS1S and M2L-Str are supported");
        Error::new(ErrorKind::Unsupported, self.span(word.len()), message)
    }
}
