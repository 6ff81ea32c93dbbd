//! Boolean formulas as text: `!` binds tightest, then `&`, then `|`.

use nerode_core::classes::{BitSet, BitSpace};
use nerode_core::support::Meter;

use crate::error::{Result, syntax, too_large};

const MAX_NESTING: usize = 4096;

/// The operators, constants and variables of a formula.
fn tokens(mut rest: &str) -> impl Iterator<Item = &str> {
    let is_operator = |c| matches!(c, '(' | ')' | '&' | '|' | '!');
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        // A backslash before a blank continues the line.
        while let Some(after) = rest.strip_prefix('\\').filter(|after| after.starts_with(char::is_whitespace)) {
            rest = after.trim_start();
        }
        let end = rest.find(|c: char| is_operator(c) || c.is_whitespace()).unwrap_or(rest.len());
        let token;
        (token, rest) = rest.split_at_checked(end.max(1))?;
        Some(token)
    })
}

fn constant(token: &str) -> Option<bool> {
    token.strip_prefix('\\').unwrap_or(token).parse().ok()
}

/// The variables of a formula, with repeats.
pub(crate) fn variables(formula: &str) -> impl Iterator<Item = &str> {
    tokens(formula).filter(|token| !"()&|!".contains(token) && constant(token).is_none())
}

/// Whether a formula can hold this name as a variable.
pub(crate) fn is_variable(name: &str) -> bool {
    name.starts_with(|c: char| c.is_alphabetic() || "_$".contains(c))
        && name.chars().all(|c| c.is_alphanumeric() || "_$'".contains(c))
        && constant(name).is_none()
}

/// What has been read inside one pair of parentheses.
struct Group {
    is_negated: bool,
    /// The terms before the last `|`.
    terms: BitSet,
    /// Where the literals of the current term start. They cost no operation on diagrams.
    first_literal: usize,
    /// Its other factors.
    factors: BitSet,
}

impl Group {
    fn new(is_negated: bool, first_literal: usize) -> Self {
        Self { is_negated, terms: BitSet::EMPTY, first_literal, factors: BitSet::FULL }
    }

    /// Ends the current term, and gives the value of all that was read.
    fn end_term(
        &mut self,
        literals: &mut Vec<(usize, bool)>,
        space: &mut BitSpace,
        meter: &mut Meter,
    ) -> Result<BitSet> {
        let cube = space.cube(&mut literals[self.first_literal..], meter)?;
        literals.truncate(self.first_literal);
        let term = space.intersection(cube, std::mem::replace(&mut self.factors, BitSet::FULL), meter)?;
        self.terms = space.union(self.terms, term, meter)?;
        Ok(self.terms)
    }
}

pub(crate) fn parse(
    formula: &str,
    space: &mut BitSpace,
    position: impl Fn(&str) -> Option<usize>,
    meter: &mut Meter,
) -> Result<BitSet> {
    let (mut outer, mut group, mut literals) = (Vec::new(), Group::new(false, 0), Vec::new());
    let (mut wants_operand, mut is_negated) = (true, false);
    for token in tokens(formula) {
        meter.tick(4)?;
        match (wants_operand, token) {
            (true, "!") => is_negated = !is_negated,
            (true, "(") if outer.len() == MAX_NESTING => {
                return Err(too_large("nested parentheses", MAX_NESTING).at(token));
            }
            (true, "(") => {
                let inner = Group::new(std::mem::take(&mut is_negated), literals.len());
                outer.push(std::mem::replace(&mut group, inner));
            }
            (true, _) => {
                let value = !std::mem::take(&mut is_negated);
                match position(token) {
                    Some(position) => literals.push((position, value)),
                    None if constant(token) == Some(value) => {}
                    None if constant(token).is_some() => group.factors = BitSet::EMPTY,
                    None => return Err(syntax("expected a variable of the automaton, a constant, `!` or `(`", token)),
                }
                wants_operand = false;
            }
            (false, "&") => wants_operand = true,
            (false, "|") => {
                group.end_term(&mut literals, space, meter)?;
                wants_operand = true;
            }
            (false, ")") => {
                let value = group.end_term(&mut literals, space, meter)?;
                let join = if group.is_negated { BitSpace::difference } else { BitSpace::intersection };
                group = outer.pop().ok_or_else(|| syntax("this parenthesis closes nothing", token))?;
                group.factors = join(space, group.factors, value, meter)?;
            }
            (false, _) => return Err(syntax("expected `&`, `|` or `)`", token)),
        }
    }
    if wants_operand || !outer.is_empty() {
        return Err(syntax("the formula is unfinished", formula));
    }
    group.end_term(&mut literals, space, meter)
}
