//! A place in the tokens of one text, and the steps that all rules of the grammar take.

use nerode_core::support::Meter;
use nerode_core::support::place::Span;
use rustc_hash::FxHashMap;

use super::lexer::{Lexer, Token};
use super::{Expression, ExpressionId, Name, Symbol, Tree};
use crate::Error;
use crate::error::Result;

/// What the parsers of all texts add to.
pub(super) struct Growing<'m> {
    pub(super) tree: Tree,
    pub(super) symbols: FxHashMap<String, Symbol>,
    pub(super) meter: &'m mut Meter,
}

pub(super) struct Parser<'a, 'm> {
    lexer: Lexer<'a>,
    pub(super) token: Token,
    pub(super) span: Span,
    /// The end of the token before.
    pub(super) end: usize,
    pub(super) depth: usize,
    pub(super) growing: &'a mut Growing<'m>,
}

impl<'a, 'm> Parser<'a, 'm> {
    pub(super) fn new(text: &'a str, offset: usize, growing: &'a mut Growing<'m>) -> Result<Self> {
        let mut lexer = Lexer::new(text, offset);
        let (token, span) = lexer.next()?;
        Ok(Self { lexer, token, span, end: offset, depth: 0, growing })
    }

    /// Passes the token, and gives its text.
    pub(super) fn advance(&mut self) -> Result<&'a str> {
        self.growing.meter.tick(16)?;
        let text = self.lexer.text(self.span);
        self.end = self.span.end;
        (self.token, self.span) = self.lexer.next()?;
        Ok(text)
    }

    /// Passes the token.
    pub(super) fn next(&mut self) -> Result<&mut Self> {
        self.advance()?;
        Ok(self)
    }

    pub(super) fn eat(&mut self, token: Token) -> Result<bool> {
        let is_there = self.token == token;
        if is_there {
            self.advance()?;
        }
        Ok(is_there)
    }

    pub(super) fn expect(&mut self, token: Token, wanted: &str) -> Result<&'a str> {
        if self.token == token { self.advance() } else { Err(self.unexpected(wanted)) }
    }

    pub(super) fn expect_mark(&mut self, mark: u8) -> Result<()> {
        match self.eat(Token::Mark(mark))? {
            true => Ok(()),
            false => Err(self.unexpected(&format!("`{}`", char::from(mark)))),
        }
    }

    pub(super) fn unexpected(&self, wanted: &str) -> Error {
        match self.token {
            Token::End => Error::syntax(Span::new(self.end, self.end), format!("expected {wanted}, but the text ends")),
            _ => Error::syntax(self.span, format!("expected {wanted}, but found `{}`", self.lexer.text(self.span))),
        }
    }

    pub(super) fn name(&mut self) -> Result<Name> {
        let span = self.span;
        let spelling = self.expect(Token::Name, "a name")?;
        let Growing { tree, symbols, meter } = &mut *self.growing;
        if let Some(&symbol) = symbols.get(spelling) {
            return Ok(Name { symbol, span });
        }
        meter.charge(2 * spelling.len() + 160)?;
        let symbol = Symbol(tree.spellings.len());
        tree.spellings.push(spelling.to_owned());
        symbols.insert(spelling.to_owned(), symbol);
        Ok(Name { symbol, span })
    }

    pub(super) fn file_name(&mut self) -> Result<String> {
        let quoted = self.expect(Token::Text, "a file's name in quotation marks")?;
        Ok(quoted[1..quoted.len() - 1].to_owned())
    }

    /// One or more items with commas between them.
    pub(super) fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(Token::Mark(b','))? {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Any number of items, and the mark that closes them.
    pub(super) fn list_until<T>(&mut self, mark: u8, item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let items = if self.token == Token::Mark(mark) { Vec::new() } else { self.list(item)? };
        self.expect_mark(mark)?;
        Ok(items)
    }

    /// Adds an expression that began at `start` and ends here.
    pub(super) fn add(&mut self, start: usize, expression: Expression) -> Result<ExpressionId> {
        let Growing { tree, meter, .. } = &mut *self.growing;
        meter.reserve(&mut tree.expressions, 1)?;
        tree.expressions.push((expression, Span::new(start, self.end)));
        Ok(ExpressionId(tree.expressions.len() - 1))
    }
}
