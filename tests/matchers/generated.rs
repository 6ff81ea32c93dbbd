//! Generated Rust and C compile without a warning, and answer as their matchers do.

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

use nerode::emit::{Name, SourceLanguage};
use nerode::formats::ReadOptions;
use nerode::{Budget, Language, Machine, Matcher};
use nerode_testkit::{Rng, for_each_seed, has_tool};

use super::random::{Style, text};

const AWKWARD_NAMES: [&str; 4] = ["\"}; /* $ $$", "*/ ??/ \\", "fn\n\r\u{202E}é0", "int"];

/// Each prints a line for each text: its output, and the longest match from each offset.
const C_DRIVER: &str = r#"
static void drive(int (*whole)(const unsigned char *, size_t),
                  int (*longest)(const unsigned char *, size_t, size_t, size_t *), const char *const *names) {
    size_t text, start;
    for (; *names; names++) printf("%s\n", *names);
    for (text = 0; text < sizeof lengths / sizeof *lengths; text++) {
        printf("%d", whole(texts[text], lengths[text]));
        for (start = 0; start <= lengths[text]; start++) {
            size_t end = 0;
            int output = longest(texts[text], lengths[text], start, &end);
            printf(" %d:%d", output, (int)end);
        }
        printf("\n");
    }
}"#;

const RUST_DRIVER: &str = r#"
type Longest = fn(&[u8], usize) -> Option<(usize, usize)>;
fn drive(whole: fn(&[u8]) -> Option<usize>, longest: Longest, names: &[&str]) {
    names.iter().for_each(|name| println!("{name}"));
    for text in TEXTS {
        print!("{}", whole(text).map_or(-1, |output| output as i32));
        for start in 0..=text.len() {
            let (output, end) = longest(text, start).map_or((-1, 0), |(output, end)| (output as i32, end));
            print!(" {output}:{end}");
        }
        println!();
    }
}"#;

fn matchers(rng: &mut Rng) -> Vec<Matcher> {
    let random = |number| {
        let style = Style { is_bytes: rng.chance(0.3), has_context: number % 2 == 0 };
        style.machine(&style.rules(rng)).matcher().unwrap()
    };
    let mut matchers = Vec::from_iter((0..30).map(random));
    let awkward = Vec::from_iter(AWKWARD_NAMES.into_iter().zip(["ab|aab", "[ab]+", r"[ ][^\n]*|\n|é", "€|𝄞"]));
    matchers.push(Machine::from_patterns(&awkward, &ReadOptions::new()).unwrap().matcher().unwrap());
    // The last has more states than get blocks, and the one before it more cells than 16 bits can number.
    for pattern in [r"[^\s\S]", "", r"a\n|ba|[ ]+|\n\n|0|1a|2b", r"\w{2,3}", "[ab]*a[ab]{8}"] {
        matchers.push(Language::regex(pattern).unwrap().matcher().unwrap());
    }
    matchers.push(Language::regex_with("(?s).*", &ReadOptions::new().regex_bytes(true)).unwrap().matcher().unwrap());
    matchers
}

fn expected(matcher: &Matcher, texts: &[Vec<u8>]) -> String {
    let mut lines = String::from_iter(matcher.names().iter().map(|name| format!("{name}\n")));
    for text in texts {
        write!(lines, "{}", matcher.classify(text).map_or(-1, |output| output.index() as i32)).unwrap();
        for found in (0..=text.len()).map(|start| matcher.longest_at(text, start)) {
            let (output, end) = found.map_or((-1, 0), |token| (token.output.index() as i32, token.end));
            write!(lines, " {output}:{end}").unwrap();
        }
        lines.push('\n');
    }
    lines
}

fn sources(language: SourceLanguage, matchers: &[Matcher]) -> String {
    let name = |number| format!("Case{number}").parse::<Name>().unwrap();
    matchers
        .iter()
        .zip(0..)
        .map(|(matcher, number)| language.source(matcher, &name(number), &Budget::new()).unwrap())
        .collect()
}

fn check(folder: &Path, compiler: &mut Command, expected: &str) {
    let built = compiler.current_dir(folder).args(["-o", "program"]).output().unwrap();
    assert!(built.status.success() && built.stderr.is_empty(), "{}", String::from_utf8_lossy(&built.stderr));
    let ran = Command::new(folder.join("program")).output().unwrap();
    assert!(ran.status.success(), "{}", String::from_utf8_lossy(&ran.stderr));
    let printed = String::from_utf8(ran.stdout).unwrap();
    for (number, (found, expected)) in printed.lines().zip(expected.lines()).enumerate() {
        assert_eq!(found, expected, "line {number}");
    }
    assert_eq!(printed.len(), expected.len());
}

fn texts(rng: &mut Rng) -> Vec<Vec<u8>> {
    let random = (0..60).map(|number| text(rng, if number < 30 { 4 } else { 30 }, 0.05));
    random.chain([b"abababbbaababbaaababbbaabbab".to_vec()]).collect()
}

#[test]
fn c_answers_as_the_matcher() {
    if !has_tool("cc") {
        return;
    }
    for_each_seed(1, |rng| {
        let (matchers, texts, folder) = (matchers(rng), texts(rng), tempfile::tempdir().unwrap());
        let mut source = sources(SourceLanguage::C, &matchers) + "#include <stdio.h>\n";
        let list = |items: &mut dyn Iterator<Item = usize>| String::from_iter(items.map(|item| format!("{item},")));
        let rows = texts.iter().map(|text| format!("{{{}0}},", list(&mut text.iter().map(|&byte| byte.into()))));
        writeln!(source, "static const unsigned char texts[][128] = {{{}}};", String::from_iter(rows)).unwrap();
        writeln!(source, "static const size_t lengths[] = {{{}}};", list(&mut texts.iter().map(Vec::len))).unwrap();
        let calls =
            (0..matchers.len()).map(|n| format!("drive(Case{n}_match, Case{n}_longest_at, Case{n}_outputs);\n"));
        writeln!(source, "{C_DRIVER}\nint main(void) {{\n{}return 0;\n}}", String::from_iter(calls)).unwrap();
        fs::write(folder.path().join("main.c"), source).unwrap();
        let warnings = ["-Wall", "-Wextra", "-pedantic", "-Wconversion", "-Wshadow", "-Wmissing-prototypes"];
        let expected = String::from_iter(matchers.iter().map(|matcher| expected(matcher, &texts)));
        check(folder.path(), Command::new("cc").args(["-std=c99", "main.c"]).args(warnings), &expected);
    });
}

#[test]
fn rust_answers_as_the_matcher() {
    for_each_seed(1, |rng| {
        let (matchers, texts, folder) = (matchers(rng), texts(rng), tempfile::tempdir().unwrap());
        let mut source = sources(SourceLanguage::Rust, &matchers);
        let literals = String::from_iter(texts.iter().map(|text| format!("b\"{}\",", text.escape_ascii())));
        writeln!(source, "const TEXTS: &[&[u8]] = &[{literals}];{RUST_DRIVER}\nfn main() {{").unwrap();
        let (mut lines, sample) = (String::new(), texts.concat());
        for (matcher, n) in matchers.iter().zip(0..) {
            writeln!(source, "drive(Case{n}_match, Case{n}_longest_at, &CASE{n}_OUTPUTS);").unwrap();
            writeln!(source, "println!(\"{{:?}}\", Case{n}_tokens(&TEXTS.concat()).collect::<Vec<_>>());").unwrap();
            let tokens = matcher.tokens(&sample).map(|token| match token {
                Ok(token) => (Some(token.output.index()), token.range()),
                Err(gap) => (None, gap.start..gap.end),
            });
            writeln!(lines, "{}{:?}", expected(matcher, &texts), Vec::from_iter(tokens)).unwrap();
        }
        fs::write(folder.path().join("main.rs"), source + "}\n").unwrap();
        let rustc = std::env::var_os("RUSTC").unwrap_or("rustc".into());
        check(folder.path(), Command::new(rustc).args(["--edition", "2021", "main.rs"]), &lines);
    });
}
