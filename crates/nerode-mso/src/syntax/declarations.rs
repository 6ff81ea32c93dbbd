//! The grammar of programs.

use nerode_core::support::Meter;
use nerode_core::support::place::Span;

use super::lexer::Token;
use super::parser::{Growing, Parser};
use super::{Binder, Declaration, Definition, ExpressionId, Relation, Tree};
use crate::error::Result;
use crate::sources::Sources;
use crate::{Error, ErrorKind, Files, Order};

/// What the header `m2l-str` stands for: `$` is the positions of the string, and all variables stay within it.
const STRINGS: &str = "var2 $ where all1 p where true: p + 1 in $ => p in $; allpos $;
    defaultwhere1(p) = p in $; defaultwhere2(P) = P sub $;";

const MOST_NESTED_FILES: usize = 64;

pub(crate) fn parse(
    name: &str,
    text: &str,
    sources: &mut Sources,
    files: &mut dyn Files,
    meter: &mut Meter,
) -> Result<Tree> {
    let mut growing = Growing { tree: Tree::default(), symbols: Default::default(), meter };
    Reader { sources, files, open: Vec::new(), has_begun: false }.read(name, text, &mut growing)?;
    if growing.tree.declarations.is_empty() {
        return Err(Error::syntax(Span::default(), "the program has no declaration and no formula"));
    }
    Ok(growing.tree)
}

struct Reader<'a> {
    sources: &'a mut Sources,
    files: &'a mut dyn Files,
    /// The names of the texts that are being read.
    open: Vec<String>,
    /// Whether it is too late for a header.
    has_begun: bool,
}

impl Reader<'_> {
    fn read(&mut self, name: &str, text: &str, growing: &mut Growing) -> Result<()> {
        growing.meter.charge(text.len())?;
        let mut parser = Parser::new(text, self.sources.add(name, text), growing)?;
        self.open.push(name.to_owned());
        while parser.token != Token::End {
            let (token, span) = (parser.token, parser.span);
            match token {
                Token::Ws1s | Token::M2lStr if self.has_begun => {
                    return Err(Error::syntax(span, "the header must stand first, and only once"));
                }
                Token::Ws1s | Token::M2lStr => {
                    self.has_begun = true;
                    parser.advance()?;
                    if token == Token::M2lStr {
                        self.read("m2l-str", STRINGS, parser.growing)?;
                    }
                }
                Token::Include => {
                    parser.advance()?;
                    let (span, path) = (parser.span, parser.file_name()?);
                    self.include(&path, span, parser.growing)?;
                }
                _ => {
                    self.has_begun = true;
                    let declarations = parser.declarations()?;
                    parser.growing.tree.declarations.extend(declarations);
                }
            }
            parser.expect_mark(b';')?;
        }
        self.open.pop();
        Ok(())
    }

    fn include(&mut self, path: &str, span: Span, growing: &mut Growing) -> Result<()> {
        let refusal = |cause: String| Error::new(ErrorKind::File, span, format!("cannot include {path}: {cause}"));
        let (name, text) =
            self.files.include(path, self.sources.name(span)).map_err(|error| refusal(error.to_string()))?;
        if self.open.contains(&name) {
            return Err(refusal("it includes itself".into()));
        } else if self.open.len() >= MOST_NESTED_FILES {
            return Err(refusal(format!("more than {MOST_NESTED_FILES} files include each other")));
        }
        self.read(&name, &text, growing)
    }
}

impl Parser<'_, '_> {
    /// What stands before the next `;`.
    fn declarations(&mut self) -> Result<Vec<Declaration>> {
        let declaration = match self.token {
            Token::Var(order) => return self.next()?.list(|parser| parser.binder(order).map(Declaration::Variable)),
            Token::Tie(order) => Declaration::Tie(self.next()?.name()?, order),
            Token::DefaultWhere(order) => {
                self.next()?.expect_mark(b'(')?;
                let name = self.name()?;
                self.expect_mark(b')')?;
                Declaration::DefaultRestriction(Binder { name, order, restriction: Some(self.after_equals()?) })
            }
            Token::Const => Declaration::Constant(self.next()?.name()?, self.after_equals()?),
            Token::Pred => Declaration::Predicate(self.next()?.definition()?),
            Token::Macro => Declaration::Macro(self.next()?.definition()?),
            Token::Assert => Declaration::Assert(self.next()?.expression()?),
            Token::Execute => Declaration::Execute(self.next()?.expression()?),
            _ => Declaration::Formula(self.expression()?),
        };
        Ok(vec![declaration])
    }

    pub(super) fn after_equals(&mut self) -> Result<ExpressionId> {
        self.expect(Token::Relation(Relation::Equal), "`=`")?;
        self.expression()
    }

    pub(super) fn binder(&mut self, order: Order) -> Result<Binder> {
        let name = self.name()?;
        Ok(Binder { name, order, restriction: self.eat(Token::Where)?.then(|| self.expression()).transpose()? })
    }

    fn definition(&mut self) -> Result<Definition> {
        let (name, mut latest) = (self.name()?, None);
        let parameter = |parser: &mut Self| {
            if let Token::Var(order) = parser.token {
                latest = Some(order);
                parser.advance()?;
            }
            parser.binder(latest.ok_or_else(|| parser.unexpected("`var0`, `var1` or `var2`"))?)
        };
        let parameters = if self.eat(Token::Mark(b'('))? { self.list_until(b')', parameter)? } else { Vec::new() };
        Ok(Definition { name, parameters, body: self.after_equals()? })
    }
}
