//! Seeded random formulas, and their meaning by the definition of each operator.

use nerode_testkit::Rng;

pub(crate) const ATOMS: [&str; 3] = ["a", "b", "c"];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Tenses {
    Future,
    Past,
    Mixed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Op {
    Atom(usize),
    True,
    False,
    Not,
    And,
    Or,
    Implies,
    Iff,
    Xor,
    Next,
    WeakNext,
    Eventually,
    Always,
    Until,
    Release,
    WeakUntil,
    StrongRelease,
    Yesterday,
    WeakYesterday,
    Once,
    Historically,
    Since,
    Trigger,
}

const CONNECTIVES: &[Op] = &[Op::Not, Op::And, Op::And, Op::Or, Op::Implies, Op::Iff, Op::Xor];
const FUTURE: &[Op] =
    &[Op::Next, Op::WeakNext, Op::Eventually, Op::Always, Op::Until, Op::Release, Op::WeakUntil, Op::StrongRelease];
const PAST: &[Op] = &[Op::Yesterday, Op::WeakYesterday, Op::Once, Op::Historically, Op::Since, Op::Trigger];

pub(crate) struct Tree(pub(crate) Op, pub(crate) Vec<Tree>);

/// A formula with about `size` operators and atoms.
pub(crate) fn random_formula(rng: &mut Rng, size: usize, tenses: Tenses) -> Tree {
    if size <= 1 {
        let leaf = if rng.chance(0.9) { Op::Atom(rng.below(ATOMS.len())) } else { [Op::True, Op::False][rng.below(2)] };
        return Tree(leaf, Vec::new());
    }
    let is_past = tenses == Tenses::Past || tenses == Tenses::Mixed && rng.chance(0.5);
    let choices = if rng.chance(0.4) { CONNECTIVES } else { [FUTURE, PAST][usize::from(is_past)] };
    let (op, left) = (choices[rng.below(choices.len())], 1 + rng.below(size - 1));
    use Op::*;
    let sizes = match op {
        Not | Next | WeakNext | Eventually | Always | Yesterday | WeakYesterday | Once | Historically => vec![size - 1],
        _ => vec![left, size - 1 - left],
    };
    Tree(op, sizes.into_iter().map(|size| random_formula(rng, size, tenses)).collect())
}

impl Tree {
    /// The text with all parentheses, and the two nexts that have one meaning.
    pub(crate) fn text(&self) -> String {
        self.spell(&|op| op.sign().to_owned())
    }

    pub(crate) fn spell(&self, sign: &dyn Fn(Op) -> String) -> String {
        match &self.1[..] {
            [] => sign(self.0),
            [operand] => format!("{}({})", sign(self.0), operand.spell(sign)),
            operands => format!("(({}) {} ({}))", operands[0].spell(sign), sign(self.0), operands[1].spell(sign)),
        }
    }

    pub(crate) fn has(&self, ops: &[Op]) -> bool {
        ops.contains(&self.0) || self.1.iter().any(|operand| operand.has(ops))
    }

    /// Whether a non-empty trace satisfies it. Bit `i` of a letter is atom `i`.
    pub(crate) fn holds(&self, trace: &[usize]) -> bool {
        self.at(trace, if self.has(PAST) && !self.has(FUTURE) { trace.len() - 1 } else { 0 })
    }

    fn at(&self, trace: &[usize], i: usize) -> bool {
        let (n, f, g) = (trace.len(), |j| self.1[0].at(trace, j), |j| self.1[1].at(trace, j));
        match self.0 {
            Op::Atom(atom) => trace[i] >> atom & 1 == 1,
            Op::True => true,
            Op::False => false,
            Op::Not => !f(i),
            Op::And => f(i) && g(i),
            Op::Or => f(i) || g(i),
            Op::Implies => !f(i) || g(i),
            Op::Iff => f(i) == g(i),
            Op::Xor => f(i) != g(i),
            Op::Next => i + 1 < n && f(i + 1),
            Op::WeakNext => i + 1 == n || f(i + 1),
            Op::Eventually => (i..n).any(f),
            Op::Always => (i..n).all(f),
            Op::Until => (i..n).any(|j| g(j) && (i..j).all(f)),
            Op::Release => (i..n).all(|j| g(j) || (i..j).any(f)),
            Op::WeakUntil => (i..n).all(f) || (i..n).any(|j| g(j) && (i..j).all(f)),
            Op::StrongRelease => (i..n).any(|j| f(j) && (i..=j).all(g)),
            Op::Yesterday => i > 0 && f(i - 1),
            Op::WeakYesterday => i == 0 || f(i - 1),
            Op::Once => (0..=i).any(f),
            Op::Historically => (0..=i).all(f),
            Op::Since => (0..=i).any(|j| g(j) && (j + 1..=i).all(f)),
            Op::Trigger => (0..=i).all(|j| g(j) || (j + 1..=i).any(f)),
        }
    }
}

impl Op {
    pub(crate) fn sign(self) -> &'static str {
        match self {
            Self::Atom(atom) => ATOMS[atom],
            Self::True => "true",
            Self::False => "false",
            Self::Not => "!",
            Self::And => "&",
            Self::Or => "|",
            Self::Implies => "->",
            Self::Iff => "<->",
            Self::Xor => "xor",
            Self::Next => "X[!]",
            Self::WeakNext => "WX",
            Self::Eventually => "F",
            Self::Always => "G",
            Self::Until => "U",
            Self::Release => "R",
            Self::WeakUntil => "W",
            Self::StrongRelease => "M",
            Self::Yesterday => "Y",
            Self::WeakYesterday => "WY",
            Self::Once => "O",
            Self::Historically => "H",
            Self::Since => "S",
            Self::Trigger => "P",
        }
    }
}
