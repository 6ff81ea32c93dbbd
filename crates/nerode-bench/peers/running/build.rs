//! Makes four lexers from each list of rules: Nerode's in Rust and C, one for logos and one for re2c.
//!
//! `NERODE` names the program. Each list gets a last rule for any one character, as the peers recover from errors in ways
//! of their own.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use regex_syntax::hir::{Class, Hir, HirKind};

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

const LEXERS: [&str; 3] = ["c", "json", "rust"];

/// The loop of every lexer in C. `src/lexers.rs` has the same for those in Rust.
const C_LOOP: &str = "
uint64_t sum_NAME(const unsigned char *text, size_t length) {
    uint64_t sum = 0;
    size_t at = 0;
    while (at < length) {
        int output = NAME_longest_inline(text, length, at, &at);
        if (output < 0) return 0;
        sum += (uint64_t)(output + 1) * at;
    }
    return sum;
}
";

fn main() -> Result {
    let (out, program) = (PathBuf::from(env::var("OUT_DIR")?), env::var("NERODE")?);
    println!(
        "cargo::rerun-if-env-changed=NERODE\ncargo::rerun-if-changed={program}\ncargo::rerun-if-changed=../../inputs"
    );
    let mut objects = Vec::new();
    for name in LEXERS {
        let list = fs::read_to_string(format!("../../inputs/{name}.rules"))? + "OTHER\t(?s).\n";
        let rules =
            Vec::from_iter(list.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once('\t')));
        fs::write(out.join(format!("{name}.rules")), &list)?;
        fs::write(out.join(format!("logos_{name}.rs")), logos(name, &rules)?)?;
        fs::write(out.join(format!("re2c_{name}.re")), re2c(name, &rules)?)?;
        for suffix in ["rs", "c"] {
            let words = format!("convert {name}.rules --quiet --name nerode_{name} -o nerode_{name}.{suffix}");
            run(&out, &program, &words)?;
        }
        run(&out, "re2c", &format!("--bit-vectors re2c_{name}.re -o re2c_{name}.c"))?;
        for lexer in [format!("nerode_{name}"), format!("re2c_{name}")] {
            let source = out.join(format!("{lexer}.c"));
            fs::write(&source, fs::read_to_string(&source)? + &C_LOOP.replace("NAME", &lexer))?;
            run(&out, "cc", &format!("-O2 -fPIE -c {lexer}.c"))?;
            objects.push(format!("{lexer}.o"));
        }
    }
    run(&out, "ar", &format!("rcs liblexers.a {}", objects.join(" ")))?;
    println!("cargo::rustc-link-search={}\ncargo::rustc-link-lib=static=lexers", out.display());
    Ok(())
}

fn run(folder: &Path, program: &str, words: &str) -> Result {
    let status = Command::new(program).current_dir(folder).args(words.split(' ')).status();
    match status.map_err(|error| format!("cannot run {program}: {error}"))?.success() {
        true => Ok(()),
        false => Err(format!("`{program} {words}` failed").into()),
    }
}

fn logos(name: &str, rules: &[(&str, &str)]) -> Result<String> {
    let mut source = format!("#[derive(logos::Logos, Clone, Copy)]\nenum {}Token {{\n", name.to_uppercase());
    for (number, (_, pattern)) in rules.iter().enumerate() {
        let priority = rules.len() - number;
        writeln!(source, "    #[regex({pattern:?}, priority = {priority}, allow_greedy = true)]\n    Rule{number},")?;
    }
    Ok(source + "}\n")
}

/// With a sentinel in place of bounds checks, which is re2c's fastest way. No rule reads a zero byte, which ends the text.
fn re2c(name: &str, rules: &[(&str, &str)]) -> Result<String> {
    let mut source = format!(
        r#"#include <stddef.h>
#include <stdint.h>
static inline int re2c_{name}_longest_inline(const unsigned char *text, size_t length, size_t start, size_t *end) {{
    const unsigned char *YYCURSOR = text + start, *YYMARKER;
/*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;
    re2c:flags:8 = 1;
"#
    );
    for (number, (_, pattern)) in rules.iter().enumerate() {
        let pattern = re2c_pattern(&regex_syntax::parse(pattern)?);
        writeln!(source, "    {pattern} {{ *end = (size_t)(YYCURSOR - text); return {number}; }}")?;
    }
    Ok(source + "    * { return -1; }\n*/\n}\n")
}

fn re2c_pattern(hir: &Hir) -> String {
    let escape = |c: char| format!("\\U{:08X}", u32::from(c));
    let join = |parts: &[Hir], between| format!("({})", Vec::from_iter(parts.iter().map(re2c_pattern)).join(between));
    match hir.kind() {
        HirKind::Empty => "\"\"".to_owned(),
        HirKind::Literal(text) => {
            format!("\"{}\"", String::from_iter(String::from_utf8_lossy(&text.0).chars().map(escape)))
        }
        HirKind::Class(Class::Unicode(class)) => {
            format!(
                "([{}] \\ [\\x00])",
                String::from_iter(class.iter().map(|range| escape(range.start()) + "-" + &escape(range.end())))
            )
        }
        HirKind::Repetition(repeat) => {
            let most = repeat.max.map(|max| max.to_string()).unwrap_or_default();
            format!("({}){{{},{most}}}", re2c_pattern(&repeat.sub), repeat.min)
        }
        HirKind::Capture(group) => re2c_pattern(&group.sub),
        HirKind::Concat(parts) => join(parts, " "),
        HirKind::Alternation(parts) => join(parts, " | "),
        HirKind::Class(Class::Bytes(_)) | HirKind::Look(_) => panic!("re2c is given only characters: {hir}"),
    }
}
