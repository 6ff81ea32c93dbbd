//! Checking, comparing and running sets of rules.

use serde_json::{Value, json};

use crate::shell::Shell;

const GAPS: &str = "A\tfoo.{0,200}bar\nB\tbaz.{0,200}qux\nC\tcat.{0,200}dog\n";

fn parsed(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

#[test]
fn sets_with_gaps_are_checked_and_compared() {
    let shell = Shell::new();
    shell.write("old.rules", GAPS);
    shell.write("edited.rules", GAPS.replace("{0,200}qux", "{0,199}qux"));
    shell.write("more.rules", format!("{GAPS}D\tcat.{{5,50}}dog\n"));
    shell.write("moved.rules", format!("C\tcat.{{0,200}}dog\n{GAPS}"));
    let hidden = shell.answer("nerode rules more.rules --search --no-overlaps", 1);
    assert_eq!(hidden, "never wins: D (line 4) is hidden by C (line 3)\n");
    let all = shell.answer("nerode rules more.rules --search", 1);
    assert!(all.starts_with(&hidden) && all.lines().count() == 7, "{all}");
    assert_eq!(shell.ok("nerode equiv old.rules more.rules --search --max-states 100000"), "yes\n");
    let witness = |other: &str| {
        parsed(&shell.answer(&format!("nerode equiv old.rules {other} --search --json"), 1))["witness"].take()
    };
    let edited = witness("edited.rules");
    assert_eq!(
        (&edited["length"], &edited["left_rules"][0]["line"], &edited["right"]),
        (&json!(206), &json!(2), &Value::Null)
    );
    let moved = witness("moved.rules");
    assert_eq!((&moved["length"], &moved["right_rules"][0]["line"]), (&json!(12), &json!(1)));
    assert_eq!(witness("more.rules --all-matches")["right"], "C,D");
    shell.ok("nerode equiv old.rules moved.rules --search --all-matches");
}

#[test]
fn a_limit_leaves_what_was_found() {
    let shell = Shell::new();
    shell.write("far.rules", "A a\nB a\nC [ab]*a[ab]{40}\nD [ab]*b[ab]{40}\n");
    let ran = shell.run("nerode rules far.rules --json --max-states 20");
    let report = parsed(&ran.stdout);
    assert_eq!((ran.status, &report["never_win"][0]["rule"]["name"]), (3, &json!("B")));
    assert_eq!(report["overlaps"].as_array().unwrap().len(), 1);
    assert_eq!((&report["undecided"][1]["name"], &report["undecided_overlaps"][0]["name"]), (&json!("D"), &json!("D")));
}

#[test]
fn every_unreadable_rule_is_named_and_the_others_are_used() {
    let shell = Shell::new();
    shell.write("bad.rules", "A\t(a\nB\tx+\nLONE\nC\txx\nD\tx{9999999}\n");
    let objects = [
        r#""A", "pattern": "\u0028a""#,
        r#""B", "pattern": "x+""#,
        r#""LONE""#,
        r#""C", "pattern": "xx""#,
        r#""D", "pattern": 7"#,
    ];
    shell.write("bad.json", format!("[{}]", objects.map(|rest| format!(r#"{{"name": {rest}}}"#)).join(",\n")));
    for file in ["bad.rules", "bad.json"] {
        for (command, answer) in [
            ("rules --no-overlaps", "never wins: C (line 4) is hidden by B (line 2)\n"),
            ("classify --raw", "B\n"),
            ("equiv bad.rules", "yes\n"),
        ] {
            let word = if command.starts_with("classify") { "xx" } else { "" };
            let ran = shell.run(&format!("nerode {command} {file} {word}"));
            assert_eq!((ran.status, &*ran.stdout), (2, answer), "{ran:#?}");
            assert!([1, 3, 5].iter().all(|line| ran.stderr.contains(&format!("{file}:{line}:"))), "{ran:#?}");
        }
        shell.fails(&format!("nerode canonize {file}"), 2, &format!("{file}:1:"));
    }
    assert_eq!(parsed(&shell.run("nerode rules bad.json --json").stdout)["unreadable"][2]["index"], 4);
    let ran = shell.run("printf 'A (\\nB [\\n' | nerode rules");
    assert!(ran.status == 2 && ran.stderr.contains("(rule A)") && ran.stderr.contains("(rule B)"), "{ran:#?}");
}

#[test]
fn every_blank_of_a_json_list_counts() {
    let shell = Shell::new();
    shell.write("list", r##"[{"name": "A", "pattern": " a # b ", "flags": "i"}, {"pattern": "", "name": "B"}, {"name": "C", "pattern": ""}]"##);
    assert_eq!(shell.answer("nerode classify --from rules list ' a # b ' 'a' ''", 1), "A\n-\nB\n");
    let ran = shell.run("nerode rules list --no-overlaps");
    assert!(
        ran.stdout.contains("C (rule 3) is hidden by B (rule 2)") && ran.stderr.contains("not `flags`"),
        "{ran:#?}"
    );
    shell.fails("echo '[]' | nerode rules", 2, "there is no rule");
    shell.fails("head -c 40 list | nerode rules", 2, "cut off");
    shell.fails("nerode star list", 2, "--with-output");
}

#[test]
fn lines_are_raw() {
    let shell = Shell::new();
    shell.write("kinds.rules", "UPPER [A-Z]\nACCENT é\nANY .*\n");
    shell.write("lines", b"A\n\\x41\n\xC3\xA9\r\n\na\xFFb\nB");
    assert_eq!(shell.answer("nerode classify kinds.rules --lines lines", 1), "UPPER\nANY\nACCENT\nANY\n-\nUPPER\n");
    assert_eq!(shell.ok("nerode classify kinds.rules --bytes --lines - < lines | sed -n 5p"), "ANY\n");
    assert_eq!(
        shell.ok(r"nerode classify kinds.rules '\x41'; nerode classify kinds.rules --raw '\x41'"),
        "UPPER\nANY\n"
    );
    let objects = shell.answer("nerode classify kinds.rules --all-matches --json --lines lines", 1);
    assert_eq!(parsed(objects.lines().next().unwrap()), json!({ "word": "A", "output": "ANY,UPPER" }));
    assert_eq!(shell.ok("echo HELLO DATA | nerode classify examples/handshake.dot --lines -"), "OK ACK\n");
    assert_eq!(shell.ok("nerode classify kinds.rules --lines /dev/null"), "");
    shell.write("long", format!("{}\nA\n", "é".repeat(100_001)));
    assert_eq!(shell.ok("nerode classify kinds.rules --lines long"), "ANY\nUPPER\n");
    shell.fails("nerode classify - --lines - < kinds.rules", 2, "standard input");
    shell.fails("nerode classify kinds.rules --lines missing", 2, "cannot read missing");
}

#[test]
fn a_line_is_answered_before_the_next_is_read() {
    let script = "mkfifo back; (echo if; read answer < back; echo $answer > seen) | \
        nerode classify examples/tokens.rules --timeout 20 --lines - 1<> back; cat seen";
    assert_eq!(Shell::new().ok(script), "IF\n");
}
