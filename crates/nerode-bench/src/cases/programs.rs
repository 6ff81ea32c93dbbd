//! Families of programs in MONA's language.

use serde::{Deserialize, Serialize};

use crate::protocol::Answer;

const ADDITION: &str = "
pred most(var0 a, b, c) = a & b | a & c | b & c;
pred plus(var2 X, Y, S) = ex2 C: 0 notin C & all1 i:
    (i + 1 in C <=> most(i in X, i in Y, i in C)) & (i in S <=> i in X <=> i in Y <=> i in C);
pred atmost(var2 X, Y) = ex2 D: plus(X, D, Y);
";

/// Those of a program's least examples, which also tell its verdict.
pub(crate) struct Lengths {
    pub(crate) counterexample: Option<u64>,
    pub(crate) witness: Option<u64>,
}

impl Lengths {
    /// 1,000 times the first plus the second, where each is one more than the length, or 0 without such an example.
    pub(crate) fn answer(&self) -> Answer {
        let [first, second] = [self.counterexample, self.witness].map(|length| length.map_or(0, |length| length + 1));
        Answer { value: 1000 * first + second, size: None }
    }
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ProgramKind {
    /// A chain of implications between inclusions, under three alternations of quantifiers over sets.
    Alternation,
    /// Every position lies in some set that has a gap after it.
    Gaps,
    /// The amounts that coins of three values cannot pay, in binary arithmetic.
    Coins,
    /// Two circuits compute the parity of `n` signals, one from each end.
    Parity,
    /// A token that is handed round a ring of `n` stations stays unique.
    Ring,
    /// Following a list with `n` redirected links is transitive.
    Reachability,
}

fn list(range: impl Iterator<Item = usize>, separator: &str, item: impl Fn(usize) -> String) -> String {
    range.map(item).collect::<Vec<_>>().join(separator)
}

impl ProgramKind {
    pub(super) fn text(self, n: usize) -> String {
        let names = |stem: &str, first| list(first..=n, ", ", |i| format!("{stem}{i}"));
        match self {
            Self::Alternation => {
                let link = |i| format!("(X{i} sub Y & X{i} ~= X{next} => X{next} sub Y)", next = i + 1);
                format!("ex2 Y: all2 X1: ex2 X2: all2 {}: {};", names("X", 3), list(1..n, " & ", link))
            }
            Self::Gaps => {
                let gap = |i| format!("(x in X{i} & x < y & y < z & y notin X{i} & z in X{i})");
                format!("ex2 {}: all1 x: ex1 y, z: {};", names("X", 1), list(1..=n, " | ", gap))
            }
            Self::Coins => {
                let times = |k: usize| match k % 2 {
                    0 => format!("pred times{k}(var2 X, Y) = ex2 H: times{}(X, H) & plus(H, H, Y);\n", k / 2),
                    _ => format!("pred times{k}(var2 X, Y) = ex2 H: times{}(X, H) & plus(H, X, Y);\n", k - 1),
                };
                format!(
                    "{ADDITION}pred times1(var2 X, Y) = X = Y;\n{}
                     pred paid(var2 S) = ex2 A, B, C, U, V, W, T:
                         times{n}(A, U) & times{}(B, V) & times{}(C, W) & plus(U, V, T) & plus(T, W, S);
                     var2 G; ~paid(G) & all2 S: paid(S) | atmost(S, G);",
                    list(2..=n + 3, "", times),
                    n + 1,
                    n + 3,
                )
            }
            Self::Parity => {
                let gate = |out, left, i| format!("(all1 t: t in {out} <=> ~(t in {left} <=> t in I{i}))");
                let up = list(1..=n, " & ", |i| gate(format!("U{i}"), format!("U{}", i - 1), i));
                let down = list(1..=n, " & ", |i| gate(format!("D{}", i - 1), format!("D{i}"), i));
                let wires = [names("I", 1), names("U", 0), names("D", 0)].join(", ");
                format!("all2 {wires}: empty(U0) & empty(D{n}) & {up} & {down} => U{n} = D0;")
            }
            Self::Ring => {
                let held =
                    |i| format!("(t + 1 in T{} <=> t in Go & t in T{i} | t notin Go & t in T{})", i % n + 1, i % n + 1);
                let start = list(2..=n, " & ", |i| format!("0 notin T{i}"));
                let alone = list(2..=n, " & ", |i| format!("(t notin T1 | t notin T{i})"));
                format!(
                    "m2l-str; var2 Go, {}; 0 in T1 & {start} & (all1 t: t < max $ => {}) => all1 t: {alone};",
                    names("T", 1),
                    list(1..=n, " & ", held),
                )
            }
            Self::Reachability => format!(
                "m2l-str; var1 {}, {};
                 macro next(var1 x, y) = {} & y = x + 1 | {};
                 pred reach(var1 x, y) = all2 S: x in S & (all1 u, v: u in S & next(u, v) => v in S) => y in S;
                 all1 x, y, z: reach(x, y) & reach(y, z) => reach(x, z);",
                names("from", 1),
                names("to", 1),
                list(1..=n, " & ", |i| format!("x ~= from{i}")),
                list(1..=n, " | ", |i| format!("x = from{i} & y = to{i}")),
            ),
        }
    }
}
