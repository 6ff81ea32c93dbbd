//! Tokens to terms, by operator precedence with explicit stacks.

use nerode_letters::error::{Result, syntax, too_large};
use nerode_letters::{ErrorKind, FormatError};
use rustc_hash::FxHashMap;

use super::dialect::{Grouping, Reading};
use super::{Binary, Kind, Token, Unary, lexer};
use crate::terms::{Tense, Term, Terms};
use crate::{Formula, Options};

/// The most parentheses and operators that may be open at one place of a formula. A row of `&` or of `|` counts once.
pub const MAX_NESTING: usize = 10_000;
/// The most subformulas of one text.
const MAX_TERMS: usize = 1 << 24;

/// A conjunction or its negation, which is not a term yet, so that a long row of `&` makes only one.
#[derive(Clone)]
struct Operand {
    conjuncts: Vec<Term>,
    is_negated: bool,
    /// Whether it holds on the empty trace. Terms cannot tell, since they are simplified for the others.
    holds_on_empty: bool,
}

impl Operand {
    fn new(term: Term, holds_on_empty: bool) -> Self {
        Self { conjuncts: vec![term], is_negated: false, holds_on_empty }
    }

    fn not(self) -> Self {
        Self { is_negated: !self.is_negated, holds_on_empty: !self.holds_on_empty, ..self }
    }
}

struct Parser<'a> {
    reading: Reading,
    terms: Terms,
    atoms: FxHashMap<&'a str, u32>,
    operands: Vec<Operand>,
    /// Open parentheses, and operators that wait for their last operand.
    waiting: Vec<Token<'a>>,
}

/// The formula of a text. Its errors point into the text.
pub(crate) fn parse(text: &str, Options { dialect, admits_empty }: Options) -> Result<Formula> {
    let (tokens, warnings) = lexer::tokens(text, dialect)?;
    let (reading, (atoms, operands, waiting)) = (Reading::new(dialect, &tokens, warnings), Default::default());
    let mut parser = Parser { reading, terms: Terms::new(), atoms, operands, waiting };
    let mut wants_operand = true;
    for &token in &tokens {
        wants_operand = if wants_operand { parser.before_operand(token)? } else { parser.after_operand(token)? };
        if parser.waiting.len() > MAX_NESTING {
            let message = format!("the formula is nested deeper than {MAX_NESTING} levels");
            return Err(FormatError::new(ErrorKind::TooLarge, message).at(token.text));
        }
    }
    if wants_operand {
        let message = if tokens.is_empty() { "the formula is empty" } else { "the formula ends too soon" };
        return Err(syntax(message, &text[text.trim_end().len()..][..0]));
    } else if let Some(open) = parser.close()? {
        return Err(syntax("this parenthesis is never closed", open.text));
    }
    let whole = parser.pop();
    let (accepts_empty, mut root) = (admits_empty && whole.holds_on_empty, parser.term(whole));
    let has = |tense| tokens.iter().any(|token| token.kind.tense() == Some(tense));
    if has(Tense::Past) && !has(Tense::Future) {
        root = parser.terms.at_last(root);
    }
    let mut atoms = vec![String::new(); parser.atoms.len()];
    parser.atoms.iter().for_each(|(&name, &atom)| atoms[atom as usize] = name.to_owned());
    Ok(Formula { terms: parser.terms, root, atoms, accepts_empty, warnings: parser.reading.warnings })
}

impl<'a> Parser<'a> {
    /// Takes a token where an operand starts, and tells whether the operand is still to come.
    fn before_operand(&mut self, token: Token<'a>) -> Result<bool> {
        let operand = match token.kind {
            Kind::Atom(name) => {
                let count = self.atoms.len() as u32;
                Operand::new(self.terms.atom(*self.atoms.entry(name).or_insert(count)), false)
            }
            Kind::Constant(holds) => Operand::new(Term::FALSE.negated_if(holds), holds),
            Kind::Edge(tense) => Operand::new(!self.terms.step(tense, Term::TRUE), true),
            Kind::Open | Kind::Unary(_) | Kind::Bounded { .. } => {
                self.waiting.push(token);
                return Ok(true);
            }
            Kind::Binary(_) | Kind::Close => return Err(syntax("expected a formula", token.text)),
        };
        self.operands.push(operand);
        Ok(false)
    }

    /// Takes a token that follows an operand, and tells whether another operand must come.
    fn after_operand(&mut self, token: Token<'a>) -> Result<bool> {
        let second = match token.kind {
            Kind::Binary(operator) => operator,
            Kind::Close if self.close()?.is_some() => return Ok(false),
            Kind::Close => return Err(syntax("this parenthesis closes nothing", token.text)),
            _ => return Err(syntax("expected an operator such as `&` or `U`", token.text)),
        };
        while let Some(&top) = self.waiting.last() {
            let grouping = match top.kind {
                Kind::Open => Grouping::Right,
                Kind::Binary(first) => self.reading.grouping((first, top.text), (second, token.text)),
                _ => Grouping::Left,
            };
            match grouping {
                Grouping::Right => break,
                Grouping::Left => self.reduce()?,
                Grouping::Chain => {
                    let middle = self.operands[self.operands.len() - 1].clone();
                    self.reduce()?;
                    // The conjunction is applied after the operator above it, whatever follows.
                    self.waiting.push(Token { kind: Kind::Binary(Binary::And), ..top });
                    self.operands.push(middle);
                    break;
                }
            }
        }
        self.waiting.push(token);
        Ok(true)
    }

    /// Applies the operators back to the last open parenthesis, and gives that.
    fn close(&mut self) -> Result<Option<Token<'a>>> {
        while self.waiting.last().is_some_and(|top| top.kind != Kind::Open) {
            self.reduce()?;
        }
        Ok(self.waiting.pop())
    }

    fn pop(&mut self) -> Operand {
        self.operands.pop().expect("operands and operators alternate")
    }

    fn term(&mut self, operand: Operand) -> Term {
        match operand.conjuncts[..] {
            [only] => only,
            _ => self.terms.and(&operand.conjuncts),
        }
        .negated_if(operand.is_negated)
    }

    fn reduce(&mut self) -> Result<()> {
        let (token, last) = (self.waiting.pop().expect("an operator waits"), self.pop());
        let result = match token.kind {
            Kind::Unary(operator) => self.unary(operator, last),
            Kind::Bounded { steps, is_each, is_strong } => self.bounded(steps, is_each, is_strong, last),
            Kind::Binary(operator) => {
                let first = self.pop();
                self.binary(operator, first, last)
            }
            _ => unreachable!("only operators are applied"),
        };
        self.operands.push(result);
        if self.terms.len() > MAX_TERMS { Err(too_large("subformulas", MAX_TERMS).at(token.text)) } else { Ok(()) }
    }

    fn unary(&mut self, operator: Unary, operand: Operand) -> Operand {
        match operator {
            Unary::Not => operand.not(),
            Unary::BareNext if self.reading.is_bare_next_strong() => self.step(Tense::Future, operand),
            Unary::BareNext => self.step(Tense::Future, operand.not()).not(),
            Unary::StrongStep(tense) => self.step(tense, operand),
            Unary::WeakStep(tense) => self.step(tense, operand.not()).not(),
            Unary::Sometime(tense) => self.until(tense, Operand::new(Term::TRUE, true), operand),
            Unary::Always(tense) => self.until(tense, Operand::new(Term::TRUE, true), operand.not()).not(),
        }
    }

    fn bounded(&mut self, [least, most]: [u32; 2], is_each: bool, is_strong: bool, operand: Operand) -> Operand {
        let operand = Operand { holds_on_empty: operand.holds_on_empty, ..Operand::new(self.term(operand), false) };
        let next = if is_strong { Unary::StrongStep(Tense::Future) } else { Unary::WeakStep(Tense::Future) };
        let mut result = operand.clone();
        for steps in (0..most).rev() {
            result = self.unary(next, result);
            if steps >= least {
                result = self.binary(if is_each { Binary::And } else { Binary::Or }, operand.clone(), result);
            }
        }
        result
    }

    fn binary(&mut self, operator: Binary, left: Operand, right: Operand) -> Operand {
        match operator {
            Binary::And => self.and(left, right),
            Binary::Or => self.and(left.not(), right.not()).not(),
            Binary::Implies => self.and(left, right.not()).not(),
            Binary::Xor => self.xor(left, right),
            Binary::Iff => self.xor(left, right).not(),
            Binary::Until(tense) => self.until(tense, left, right),
            Binary::Release(tense) => self.until(tense, left.not(), right.not()).not(),
            Binary::StrongRelease => {
                let goal = self.and(left, right.clone());
                self.until(Tense::Future, right, goal)
            }
            Binary::WeakUntil => {
                let goal = self.and(left.not(), right.clone().not());
                self.until(Tense::Future, right.not(), goal).not()
            }
        }
    }

    fn and(&mut self, left: Operand, right: Operand) -> Operand {
        let holds_on_empty = left.holds_on_empty && right.holds_on_empty;
        let [mut longer, mut shorter] =
            [left, right].map(|side| if side.is_negated { vec![self.term(side)] } else { side.conjuncts });
        if longer.len() < shorter.len() {
            std::mem::swap(&mut longer, &mut shorter);
        }
        longer.extend(shorter);
        Operand { conjuncts: longer, is_negated: false, holds_on_empty }
    }

    fn xor(&mut self, left: Operand, right: Operand) -> Operand {
        let holds_on_empty = left.holds_on_empty != right.holds_on_empty;
        let operands = [self.term(left), self.term(right)];
        Operand::new(self.terms.xor(operands), holds_on_empty)
    }

    fn step(&mut self, tense: Tense, operand: Operand) -> Operand {
        let operand = self.term(operand);
        Operand::new(self.terms.step(tense, operand), false)
    }

    fn until(&mut self, tense: Tense, left: Operand, goal: Operand) -> Operand {
        let operands = [self.term(left), self.term(goal)];
        Operand::new(self.terms.until(tense, operands), false)
    }
}
