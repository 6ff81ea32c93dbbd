//! Families of temporal formulas, in Spot's syntax.

use nerode_core::support::Rng;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Family {
    /// Each of `n` atoms holds at some time, which needs a state for each set of them.
    Eventualities,
    /// `n` untils, nested to the right. The answer has a state for each.
    Untils,
    /// A counter of `n` bits that goes up on request, until it is zero again. Its states differ only on long traces.
    Counter,
    /// `n` small specifications, whose atoms are drawn from a common stock.
    Requirements,
}

fn joined(parts: impl Iterator<Item = String>, sign: &str) -> String {
    format!("({})", Vec::from_iter(parts).join(sign))
}

impl Family {
    pub(crate) fn text(self, n: usize, seed: u64) -> String {
        match self {
            Self::Eventualities => joined((0..n).map(|i| format!("F p{i}")), " & "),
            Self::Untils => joined((0..n).map(|i| format!("p{i}")), " U "),
            Self::Counter => {
                let bit = |i: usize| {
                    let carry = if i == 0 { "up".to_owned() } else { format!("(b{0} & X[!] c{0})", i - 1) };
                    format!("(X[!] c{i} <-> {carry}) & (X[!] b{i} <-> (b{i} xor X[!] c{i}))")
                };
                let (counts, is_zero) =
                    (joined((0..n).map(bit), " & "), joined((0..n).map(|i| format!("!b{i}")), " & "));
                format!("{is_zero} & up & G(X[!] true -> {counts}) & X[!] F {is_zero}")
            }
            Self::Requirements => {
                let mut rng = Rng::new(seed);
                let mut requirement = |_| {
                    let [a, b, c, d] = [0, 1, 2, 3].map(|role| format!("p{}", 4 * rng.below(3 * n) + role));
                    match rng.below(3) {
                        0 => format!("(G({a} -> F {b}) & G({c} -> F {d}) & G !({b} & {d}) & (!{b} W {a}))"),
                        1 => format!("(G !{a} | G({b} -> F {c}) | G({d} -> F {a}))"),
                        _ => format!("(G({a} -> X[!] {b}) -> (G({c} -> F[1:3!] {d}) & G({a} -> X[!](!{d} U {b}))))"),
                    }
                };
                joined((0..n).map(&mut requirement), " & ")
            }
        }
    }
}
