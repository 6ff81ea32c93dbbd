//! Random patterns and texts over a few characters of every length.

use nerode::formats::ReadOptions;
use nerode::{Language, Machine};
use nerode_testkit::Rng;

const CHARACTERS: [&str; 12] = ["a", "a", "a", "b", "b", "b", " ", "\n", "é", "€", "𝄞", "\u{D7FF}"];
/// Cut short, overlong, a surrogate, too large, and stray.
const INVALID: [&[u8]; 8] =
    [b"\xC3", b"\xE2\x82", b"\xC1\xA1", b"\xE0\x81\xA1", b"\xED\xA0\x80", b"\xF4\x90\x80\x80", b"\xA9", b"\xFF"];
const SETS: [&str; 10] = ["a", "a", "b", "b", "ab", "[ab]", "[^a]", ".", "[ ]", r"[^b\n]"];
const WIDE_SETS: [&str; 4] = ["é", "[é-€]", "[b𝄞]", r"[\u{7F}-\u{800}\u{FFFF}\u{10FFFF}]"];

pub(super) fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.below(items.len())]
}

/// What a pattern may use.
#[derive(Clone, Copy)]
pub(super) struct Style {
    pub(super) is_bytes: bool,
    pub(super) has_context: bool,
}

impl Style {
    pub(super) fn options(self) -> ReadOptions {
        ReadOptions::new().regex_bytes(self.is_bytes)
    }

    pub(super) fn pattern(self, rng: &mut Rng, depth: u32) -> String {
        let part = |rng: &mut Rng| self.pattern(rng, depth - 1);
        match if depth == 0 { rng.below(2) } else { rng.below(if self.has_context { 12 } else { 8 }) } {
            0 if !self.is_bytes && rng.chance(0.5) => pick(rng, &WIDE_SETS).to_owned(),
            0 | 1 => pick(rng, &SETS).to_owned(),
            2..=4 => part(rng) + &part(rng),
            5 => format!("(?:{}|{})", part(rng), part(rng)),
            6 | 7 => format!("(?:{}){}", part(rng), pick(rng, &["*", "+", "?", "{2,3}"])),
            8 => part(rng) + pick(rng, &[r"\b", r"\b", r"\B", "$", "(?m:$)"]),
            9 => pick(rng, &[r"\b", "^", "(?m:^)", "(?<=a)", "(?<![^b]b)"]).to_owned() + &part(rng),
            10 => format!("{}(?{}{})", part(rng), pick(rng, &["=", "!"]), part(rng)),
            _ => format!("{}{}{}", self.pattern(rng, 0).replace("ab", "a"), pick(rng, &["*?", "+?", "??"]), part(rng)),
        }
    }

    pub(super) fn language(self, rng: &mut Rng) -> Language {
        Language::regex_with(&self.pattern(rng, 4), &self.options().regex_search(rng.chance(0.2))).unwrap()
    }

    pub(super) fn rules(self, rng: &mut Rng) -> Vec<(String, String)> {
        (0..1 + rng.below(4)).map(|number| (format!("R{number}"), self.pattern(rng, 3))).collect()
    }

    pub(super) fn machine(self, rules: &[(String, String)]) -> Machine {
        Machine::from_patterns(rules, &self.options()).unwrap()
    }
}

pub(super) fn text(rng: &mut Rng, most_characters: usize, invalid: f64) -> Vec<u8> {
    let (length, mut last) = (rng.below(most_characters + 1), &b"a"[..]);
    let repeating = pick(rng, &[0.0, 0.0, 0.8]);
    let piece = |_| {
        if !rng.chance(repeating) {
            last = if rng.chance(invalid) { pick(rng, &INVALID) } else { pick(rng, &CHARACTERS).as_bytes() };
        }
        last
    };
    (0..length).flat_map(piece).copied().collect()
}
