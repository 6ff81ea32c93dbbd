//! Linear representations as programs for computer algebra.

use std::fmt::Display;

use nerode_core::support::Meter;

use crate::error::Result;
use crate::numeration::Order;
use crate::tuples::Tracks;

/// A system for computer algebra.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    Maple,
    Matlab,
    Mathematica,
    Sage,
}

impl Dialect {
    pub(super) const ALL: [(Self, &str); 4] =
        [(Self::Maple, "mpl"), (Self::Matlab, "m"), (Self::Mathematica, "wl"), (Self::Sage, "sage")];
}

/// A representation without its matrices.
pub(super) struct Listing<'a, T> {
    pub(super) variables: &'a [String],
    pub(super) tracks: &'a Tracks,
    /// What Sage calls the ring of the entries.
    pub(super) field: &'a str,
    pub(super) start: Vec<T>,
    pub(super) end: Vec<T>,
    /// Whether it needs no zeros beyond the digits of the variables.
    pub(super) is_padded: bool,
}

impl<T: Display> Listing<'_, T> {
    /// As in `M_x_y_0_1`. Mathematica allows no underscore in a name, and no system a minus sign.
    fn name(&self, letter: usize, dialect: Dialect) -> String {
        let name = format!("M_{}_{}", self.variables.join("_"), self.tracks.spell(letter, "_").replace('-', "neg"));
        if dialect == Dialect::Mathematica { name.replace('_', "$") } else { name }
    }

    /// `rows` gives the matrix of each letter.
    pub(super) fn text<I: Iterator<Item = Vec<T>>>(
        &self,
        dialect: Dialect,
        rows: impl Fn(usize) -> I,
        meter: &mut Meter,
    ) -> Result<String> {
        let (vector, matrix) = (format!("vector({}, [", self.field), format!("matrix({}, [", self.field));
        // What stands before and after a comment, a row, a matrix, a column, and a row of a matrix.
        let (assign, [comment, row, matrix, column, inner]) = match dialect {
            Dialect::Maple => (
                ":=",
                [("# ", ""), ("Vector[row]([", "]);"), ("Matrix([", "]);"), ("Vector[column]([", "]);"), ("[", "]")],
            ),
            Dialect::Matlab => ("=", [("% ", ""), ("[", "];"), ("[", "];"), ("[", "]';"), ("", "")]),
            Dialect::Mathematica => ("=", [("(* ", " *)"), ("{", "};"), ("{", "};"), ("{", "};"), ("{", "}")]),
            Dialect::Sage => (
                "=",
                [("# ", ""), (vector.as_str(), "])"), (matrix.as_str(), "])"), (vector.as_str(), "])"), ("[", "]")],
            ),
        };
        let list = |(open, close): (&str, &str), entries: &[T]| {
            format!("{open}{}{close}", Vec::from_iter(entries.iter().map(T::to_string)).join(","))
        };
        let remark = |text: &str| format!("{}{text}{}\n", comment.0, comment.1);
        let variables = self.variables.join(", ");
        let mut text =
            remark(&format!("The count for {variables} is v, times the matrix of each digit in turn, times w."));
        text += &format!("v {assign} {}\n\n", list(row, &self.start));
        for letter in 0..self.tracks.letter_count() {
            text += &format!("{} {assign} {}", self.name(letter, dialect), matrix.0);
            for (index, entries) in rows(letter).enumerate() {
                let line = list(inner, &entries);
                meter.tick(8 * line.len())?;
                meter.charge(2 * line.len())?;
                text.extend((index > 0).then_some(if dialect == Dialect::Matlab { ";\n" } else { ",\n" }));
                text += &line;
            }
            text += &format!("{}\n\n", matrix.1);
        }
        text += &format!("w {assign} {}\n", list(column, &self.end));
        if let Some(zero) = self.tracks.zero().filter(|_| !self.is_padded) {
            let (zeros, states, is_lsd) =
                (self.name(zero.index(), dialect), self.start.len(), self.tracks.order() == Some(Order::Lsd));
            let (padded, side) = if is_lsd { ("w", "trailing") } else { ("v", "leading") };
            let step = |factor: &str, times: &str| match is_lsd {
                true => format!("{factor}{times}w"),
                false => format!("v{times}{factor}"),
            };
            text += &format!(
                "\n{}",
                remark(&format!("The other variables may be longer, so {padded} takes {side} zeros."))
            );
            text += &match dialect {
                Dialect::Maple => format!("to {states} do {padded} := {}; od:\n", step(&zeros, ".")),
                Dialect::Matlab => format!("{padded} = {};\n", step(&format!("{zeros}^{states}"), " * ")),
                Dialect::Mathematica => format!("Do[{padded} = {}, {states}];\n", step(&zeros, ".")),
                Dialect::Sage => format!("{padded} = {}\n", step(&format!("{zeros}**{states}"), " * ")),
            };
        }
        Ok(text)
    }
}
