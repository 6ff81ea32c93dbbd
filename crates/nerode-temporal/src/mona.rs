//! A formula in first-order logic, as MONA reads it.

use crate::Formula;
use crate::terms::{Operator, Tense, Term};

impl Formula {
    /// A program in MONA's language with the same non-empty traces. Atom `i` of [`atoms`](Self::atoms) is the set `Pi`.
    pub fn to_mona_program(&self) -> String {
        let at = |term: Term, position: &str| {
            format!("{}t{}({position})", if term.is_negated() { "~" } else { "" }, term.index())
        };
        let mut program = "m2l-str;\n".to_owned();
        program.extend((0..self.atoms.len()).map(|atom| format!("var2 P{atom};\n")));
        for term in self.terms.below(self.root, |_| true) {
            let meaning = match *self.terms.operator(term) {
                Operator::True => "true".to_owned(),
                Operator::Atom(atom) => format!("x in P{atom}"),
                Operator::And(ref operands) => {
                    Vec::from_iter(operands.iter().map(|&operand| at(operand, "x"))).join(" & ")
                }
                Operator::Xor([left, right]) => format!("{} <=> {}", at(left, "x"), at(!right, "x")),
                Operator::Step(Tense::Future, operand) => format!("ex1 y: y = x + 1 & {}", at(operand, "y")),
                Operator::Step(Tense::Past, operand) => format!("ex1 y: x = y + 1 & {}", at(operand, "y")),
                Operator::Until(tense, [left, goal]) => {
                    let before = if tense == Tense::Future { "<" } else { ">" };
                    let between = format!("all1 z: x {before}= z & z {before} y => {}", at(left, "z"));
                    format!("ex1 y: x {before}= y & {} & {between}", at(goal, "y"))
                }
                Operator::AtLast(operand) => format!("ex1 y: y = max($) & {}", at(operand, "y")),
            };
            program += &format!("pred t{}(var1 x) = {meaning};\n", term.index());
        }
        program + &format!("ex1 x: x = 0 & {};\n", at(self.root, "x"))
    }
}
