//! Cutting a text into tokens. Every lexer sums each token's end times one more than its rule's number.

use std::ops::Range;

use logos::Logos;

use crate::{matcher, race, texts};

type LexerInC = unsafe extern "C" fn(*const u8, usize) -> u64;

unsafe extern "C" {
    fn sum_nerode_c(text: *const u8, length: usize) -> u64;
    fn sum_nerode_json(text: *const u8, length: usize) -> u64;
    fn sum_nerode_rust(text: *const u8, length: usize) -> u64;
    fn sum_re2c_c(text: *const u8, length: usize) -> u64;
    fn sum_re2c_json(text: *const u8, length: usize) -> u64;
    fn sum_re2c_rust(text: *const u8, length: usize) -> u64;
}

include!(concat!(env!("OUT_DIR"), "/nerode_c.rs"));
include!(concat!(env!("OUT_DIR"), "/nerode_json.rs"));
include!(concat!(env!("OUT_DIR"), "/nerode_rust.rs"));
include!(concat!(env!("OUT_DIR"), "/logos_c.rs"));
include!(concat!(env!("OUT_DIR"), "/logos_json.rs"));
include!(concat!(env!("OUT_DIR"), "/logos_rust.rs"));

struct Case {
    rules: &'static str,
    text: fn() -> String,
    /// Nerode's, and then the peer's.
    in_rust: [fn(&str) -> u64; 2],
    in_c: [LexerInC; 2],
}

macro_rules! case {
    ($rules:ident, $tokens:ident, $token:ident, $in_c:expr) => {
        Case {
            rules: stringify!($rules),
            text: texts::$rules,
            in_rust: [
                |text| sum($tokens(text.as_bytes())),
                |text| sum($token::lexer(text).spanned().map(|(token, span)| (token.ok().map(|t| t as usize), span))),
            ],
            in_c: $in_c,
        }
    };
}

#[inline(always)]
fn sum(tokens: impl Iterator<Item = (Option<usize>, Range<usize>)>) -> u64 {
    tokens.map(|(output, range)| (output.map_or(0, |output| output + 1) * range.end) as u64).sum()
}

pub fn run(is_wanted: &dyn Fn(&str) -> bool) {
    let cases = [
        case!(c, nerode_c_tokens, CToken, [sum_nerode_c, sum_re2c_c]),
        case!(json, nerode_json_tokens, JSONToken, [sum_nerode_json, sum_re2c_json]),
        case!(rust, nerode_rust_tokens, RUSTToken, [sum_nerode_rust, sum_re2c_rust]),
    ];
    for (case, row) in cases.iter().filter(|case| is_wanted(&format!("lexer-{}", case.rules))).zip(0..) {
        if row == 0 {
            println!(
                "| Lexer, MB/s | `--to rust` | `--to c` | logos | re2c | `Matcher::tokens` | Rust to the faster peer | C to it |"
            );
            println!("{}|", "|---".repeat(8));
        }
        let (name, ended) = (format!("lexer-{}", case.rules), (case.text)() + "\0");
        let (text, stored) =
            (&ended[..ended.len() - 1], matcher(&[&format!("{}/{}.rules", env!("OUT_DIR"), case.rules)]));
        let start = ended.as_ptr();
        // SAFETY: each reads at most the text and the zero byte after it.
        let [ours_in_c, re2c] = case.in_c.map(|lexer| move || unsafe { lexer(start, text.len()) });
        let [ours_in_rust, logos] = case.in_rust.map(|lexer| move || lexer(text));
        let by_table = || sum(stored.tokens(text).flatten().map(|token| (Some(token.output.index()), token.range())));
        let ([rust, c, logos, re2c, table], _) =
            race(&name, text.len(), [&ours_in_rust, &ours_in_c, &logos, &re2c, &by_table]);
        let [rust_share, c_share] = [rust, c].map(|speed| speed / logos.max(re2c));
        println!(
            "| {name} | {rust:.0} | {c:.0} | {logos:.0} | {re2c:.0} | {table:.0} | {rust_share:.2} | {c_share:.2} |"
        );
    }
}
