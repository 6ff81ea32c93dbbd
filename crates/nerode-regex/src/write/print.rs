//! The text of a term. Its length and the text itself come from one list of pieces, so they cannot disagree.

use std::borrow::Cow;

use super::spelling::Binding;
use super::terms::{Power, Term, TermId, Terms};
use crate::Syntax;
use crate::parse::{MAX_RE2_COUNT, posix};

/// PCRE reads no larger number in braces.
const MAX_PCRE_COUNT: u32 = 65_535;

#[derive(Clone)]
enum Piece<'a> {
    Text(Cow<'a, str>),
    /// A term, in parentheses unless it binds this tightly.
    Term(TermId, Binding),
}

/// Runs of pieces, each to be written some number of times.
struct Layout<'a> {
    runs: Vec<(Vec<Piece<'a>>, u32)>,
    binding: Binding,
}

fn text(text: &str) -> Piece<'_> {
    Piece::Text(text.into())
}

impl Terms<'_> {
    pub(super) fn measure(&self, term: TermId) -> (usize, Binding) {
        let layout = self.layout(term);
        (self.length_of(&layout), layout.binding)
    }

    /// Recurses once for each level of the term, which the elimination limits.
    pub(super) fn print(&self, term: TermId, out: &mut String) {
        for (pieces, times) in self.layout(term).runs {
            for piece in (0..times).flat_map(|_| &pieces) {
                match *piece {
                    Piece::Text(ref text) => out.push_str(text),
                    Piece::Term(inner, binding) if self.shape(inner).binding >= binding => self.print(inner, out),
                    Piece::Term(inner, _) => {
                        out.push('(');
                        self.print(inner, out);
                        out.push(')');
                    }
                }
            }
        }
    }

    fn length_of(&self, layout: &Layout<'_>) -> usize {
        let length = |piece: &Piece<'_>| match *piece {
            Piece::Text(ref text) => text.chars().count(),
            Piece::Term(term, binding) => {
                self.length(term).saturating_add(2 * usize::from(self.shape(term).binding < binding))
            }
        };
        let run = |pieces: &[Piece<'_>]| pieces.iter().map(length).fold(0, usize::saturating_add);
        layout
            .runs
            .iter()
            .map(|(pieces, times)| run(pieces).saturating_mul(*times as usize))
            .fold(0, usize::saturating_add)
    }

    fn layout(&self, term: TermId) -> Layout<'_> {
        let is_textbook = self.spelling.syntax == Syntax::Textbook;
        let (pieces, binding) = match &self.table[term] {
            Term::Set(set) => {
                let (spelled, binding) = self.spelling.of(*set);
                (vec![text(spelled)], binding)
            }
            Term::Concat(factors) if factors.is_empty() => {
                (vec![text(if is_textbook { "ε" } else { "()" })], Binding::Atom)
            }
            Term::Concat(factors) => {
                (factors.iter().map(|&factor| Piece::Term(factor, Binding::Concat)).collect(), Binding::Concat)
            }
            Term::Choice(alternatives) => {
                let bar = if is_textbook { "+" } else { "|" };
                let pieces = alternatives.iter().flat_map(|&term| [text(bar), Piece::Term(term, Binding::Choice)]);
                (pieces.skip(1).collect(), Binding::Choice)
            }
            Term::Power(power) if is_textbook => return textbook_power(*power),
            Term::Power(power) => {
                let is_countable = match self.spelling.syntax {
                    Syntax::Pcre => power.bound() <= MAX_PCRE_COUNT,
                    Syntax::Posix => power.bound() <= posix::MAX_COUNT,
                    Syntax::Re2 => power.bound().saturating_mul(self.shape(power.base).rounds) <= MAX_RE2_COUNT,
                    _ => true,
                };
                let ways = [Some(spelled_power(*power)), is_countable.then(|| counted_power(*power))];
                return ways.into_iter().flatten().min_by_key(|way| self.length_of(way)).expect("one way at least");
            }
        };
        Layout { runs: vec![(pieces, 1)], binding }
    }
}

/// As in `aaa+` and `aa?a?`.
fn spelled_power(Power { base, min, max }: Power) -> Layout<'static> {
    let (plain, operator, times) = match max {
        None if min == 0 => (0, "*", 1),
        None => (min - 1, "+", 1),
        Some(max) => (min, "?", max - min),
    };
    let marked = vec![Piece::Term(base, Binding::Atom), text(operator)];
    Layout { runs: vec![(vec![Piece::Term(base, Binding::Concat)], plain), (marked, times)], binding: Binding::Concat }
}

fn counted_power(Power { base, min, max }: Power) -> Layout<'static> {
    let bounds = match max {
        None => format!("{{{min},}}"),
        Some(max) if max == min => format!("{{{min}}}"),
        Some(max) => format!("{{{min},{max}}}"),
    };
    Layout {
        runs: vec![(vec![Piece::Term(base, Binding::Atom), Piece::Text(bounds.into())], 1)],
        binding: Binding::Concat,
    }
}

/// Only the star is common to all textbooks.
fn textbook_power(Power { base, min, max }: Power) -> Layout<'static> {
    let optional = vec![Piece::Term(base, Binding::Choice), text("+ε")];
    let tail = match max {
        Some(1) if min == 0 => return Layout { runs: vec![(optional, 1)], binding: Binding::Choice },
        Some(max) => ([vec![text("(")], optional, vec![text(")")]].concat(), max - min),
        None => (vec![Piece::Term(base, Binding::Atom), text("*")], 1),
    };
    Layout { runs: vec![(vec![Piece::Term(base, Binding::Concat)], min), tail], binding: Binding::Concat }
}
