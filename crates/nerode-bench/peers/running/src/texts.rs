//! Texts of a few megabytes: seeded, or source code that is at hand.

use std::fs;
use std::path::{Path, PathBuf};

const SIZE: usize = 2 << 20;
/// Each letter about as often as in English.
const ENGLISH: &str =
    "eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddllllcccuuummwwffggyyppbvk";
const SCRIPTS: [&str; 5] =
    [ENGLISH, "aeiounrstéèüß", "оеаинтсрвлкмдпу", "αοιετσνηυρπκμλ", "的一是不了人我在有他这中大来上"];

pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    fn pick<'a>(&mut self, items: &[&'a str]) -> &'a str {
        items[self.below(items.len())]
    }

    fn letters(&mut self, letters: &str, length: usize) -> String {
        let letters = Vec::from_iter(letters.chars());
        (0..length).map(|_| letters[self.below(letters.len())]).collect()
    }

    fn word_of(&mut self, letters: &str) -> String {
        let length = 1 + self.below(4) + self.below(6);
        self.letters(letters, length)
    }

    fn word(&mut self) -> String {
        self.word_of(ENGLISH)
    }

    pub fn long_word(&mut self) -> String {
        self.letters(ENGLISH, 12)
    }

    fn words(&mut self, most: usize) -> String {
        Vec::from_iter((0..1 + self.below(most)).map(|_| self.word())).join(" ")
    }
}

fn repeat(mut piece: impl FnMut(&mut Random) -> String) -> String {
    let (mut random, mut text) = (Random::new(1), String::new());
    while text.len() < SIZE {
        text += &piece(&mut random);
    }
    text
}

/// Its length is a multiple of 101, and it ends in `abb` after twelve more `a`.
pub fn two_letters() -> String {
    repeat(|r| r.letters("ab", 101 * 100 - 15) + "aaaaaaaaaaaaabb")
}

pub fn prose() -> String {
    repeat(|r| r.words(12) + r.pick(&[", ", ". ", ".\n"]))
}

pub fn scripts() -> String {
    repeat(|r| {
        let script = r.pick(&SCRIPTS);
        Vec::from_iter((0..8).map(|_| r.word_of(script))).join(" ") + ". "
    })
}

pub fn log() -> String {
    repeat(|r| {
        let address = [(); 4].map(|()| r.below(256).to_string()).join(".");
        let (time, method) =
            (format!("{:02}:{:02}:{:02}", r.below(24), r.below(60), r.below(60)), r.pick(&["GET", "POST", "HEAD"]));
        let (path, status, size) = (r.words(4).replace(' ', "/"), r.pick(&["200", "304", "404"]), r.below(90_000));
        format!("{address} - - [12/Mar/2024:{time} +0000] \"{method} /{path} HTTP/1.1\" {status} {size}\n")
    })
}

pub fn table() -> String {
    repeat(|r| format!("{},{},\"{}, \"\"{}\"\"\",{}\n", r.below(100_000), r.word(), r.words(6), r.word(), r.below(100)))
}

pub fn string() -> String {
    format!("\"{}\"", repeat(|r| r.words(60) + r.pick(&["\\n", "\\\"", ". "])))
}

pub fn json() -> String {
    repeat(|r| {
        let field = |_| {
            let value = match r.below(6) {
                0 => r.below(100_000).to_string(),
                1 => format!("[{}.{}, -{}e3]", r.below(90), r.below(9999), r.below(9)),
                2 => r.pick(&["true", "false", "null"]).to_owned(),
                3 => format!("\"{}\\n{}\"", r.words(9), r.word_of(SCRIPTS[1])),
                _ => format!("\"{}\"", r.words(3)),
            };
            format!("    \"{}\": {value}", r.word())
        };
        format!("  {{\n{}\n  }},\n", Vec::from_iter((0..6).map(field)).join(",\n"))
    })
}

/// Nerode's own.
pub fn rust() -> String {
    sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../.."), "rs")
}

/// The system's headers.
pub fn c() -> String {
    sources(Path::new("/usr/include"), "h")
}

fn sources(folder: &Path, suffix: &str) -> String {
    let (mut paths, mut text) = (vec![folder.to_owned()], String::new());
    while text.len() < SIZE
        && let Some(path) = paths.pop()
    {
        if let Ok(entries) = fs::read_dir(&path) {
            let mut inner: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
            inner.sort();
            paths.extend(inner.into_iter().filter(|path| !path.ends_with("target")));
        } else if path.extension().is_some_and(|found| found == suffix) {
            text += &fs::read_to_string(path).unwrap_or_default();
        }
    }
    assert!(!text.is_empty(), "{} has no .{suffix} file", folder.display());
    text
}
