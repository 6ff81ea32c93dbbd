//! Runs the `console` blocks of the README and the manual. docs/internals/testing.md gives the rules.

use std::fs;
use std::path::PathBuf;

use crate::shell::{Shell, workspace};

struct Example {
    line: usize,
    command: String,
    shown: String,
}

#[test]
fn the_commands_in_the_manual_do_what_it_shows() {
    check(pages_under(workspace().join("docs")).into_iter().chain([workspace().join("README.md")]));
}

#[test]
fn the_links_in_the_manual_lead_to_files() {
    let mut followed = 0;
    let outside = ["README.md", "CHANGELOG.md"].map(|name| workspace().join(name));
    for page in pages_under(workspace().join("docs")).into_iter().chain(outside) {
        let text = fs::read_to_string(&page).unwrap();
        // Every second part is code, where brackets before a parenthesis are no link.
        let links = text.split('`').step_by(2).flat_map(|prose| prose.split("](").skip(1));
        for target in links.filter_map(|link| link.split([')', '#']).next()).filter(|target| !target.contains("://")) {
            assert!(page.parent().unwrap().join(target).exists(), "{} links to {target}", page.display());
            followed += 1;
        }
    }
    assert!(followed > 20, "only {followed} links were found");
}

fn pages_under(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| pages_under(entry.unwrap().path())).collect(),
        Err(_) => path.extension().is_some_and(|suffix| suffix == "md").then_some(path).into_iter().collect(),
    }
}

#[test]
fn the_released_commands_and_flags_do_what_they_did() {
    check(pages_under(workspace().join("crates/nerode-cli/tests/released")));
}

fn check(pages: impl IntoIterator<Item = PathBuf>) {
    let (mut ran, mut faults) = (0, Vec::new());
    for page in pages {
        let (shell, mut status) = (Shell::new(), 0);
        for Example { line, command, shown } in examples(&fs::read_to_string(&page).unwrap()) {
            let Some(script) = without_cargo(&command) else { continue };
            let outcome = shell.run(&format!("(exit {status}); {script}"));
            let whole = format!("{}{}", outcome.stdout, outcome.stderr);
            let may_omit_messages = outcome.status <= 1 && !outcome.stderr.contains("error:");
            if !(matches(&shown, &whole) || may_omit_messages && matches(&shown, &outcome.stdout)) {
                faults.push(format!("{}:{line}: $ {command}\n--- shown\n{shown}--- found\n{whole}", page.display()));
            }
            (ran, status) = (ran + 1, outcome.status);
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(ran > 20, "only {ran} commands were found");
}

fn examples(page: &str) -> Vec<Example> {
    let (mut examples, mut is_inside, mut is_continued) = (Vec::<Example>::new(), false, false);
    for (line, text) in (1..).zip(page.lines()) {
        if text.starts_with("```") {
            is_inside = text == "```console";
        } else if is_inside {
            match (text.strip_prefix("$ "), examples.last_mut()) {
                (Some(command), _) => {
                    examples.push(Example { line, command: command.to_owned(), shown: String::new() })
                }
                (None, Some(last)) if is_continued => last.command.extend(["\n", text]),
                (None, Some(last)) => last.shown.extend([text, "\n"]),
                (None, None) => panic!("line {line}: output without a command"),
            }
            is_continued = examples.last().is_some_and(|last| last.command.ends_with(['\\', '|']));
        }
    }
    examples
}

/// `cargo run … --` stands for the program. Other uses of cargo are not run.
fn without_cargo(command: &str) -> Option<String> {
    if !command.starts_with("cargo ") {
        return Some(command.to_owned());
    }
    Some(format!("nerode {}", command.strip_prefix("cargo run")?.split_once(" -- ")?.1))
}

/// Whether `found` is what is `shown`, where `...` stands for any text and all times are alike.
fn matches(shown: &str, found: &str) -> bool {
    let (shown, found) = (normalize(shown), normalize(found));
    let Some((first, others)) = shown.split_once("...") else { return shown == found };
    let (middle, last) = others.rsplit_once("...").unwrap_or(("", others));
    let inner = found.strip_prefix(first).and_then(|rest| rest.strip_suffix(last));
    inner.and_then(|inner| middle.split("...").try_fold(inner, |rest, part| Some(rest.split_once(part)?.1))).is_some()
}

fn normalize(text: &str) -> String {
    let mut normal = String::new();
    for line in text.lines() {
        let mut rest = line.trim_end();
        while let Some((before, after)) = rest.split_once(" s") {
            let stem = before.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
            let is_time = before[stem.len()..].starts_with(|c: char| c.is_ascii_digit())
                && !after.starts_with(char::is_alphabetic);
            normal.extend(if is_time { [stem.trim_end(), " TIME"] } else { [before, " s"] });
            rest = after;
        }
        normal.extend([rest, "\n"]);
    }
    normal
}

#[test]
fn only_times_and_ellipses_may_differ() {
    assert!(matches("3 states; 0.00 s\n", "3 states; 12.50 s\n"));
    assert!(matches("a\n...\nz (...)\n", "a\nb\nc\nz (1 MiB)\n"));
    assert!(!matches("3 states; 0.00 s\n", "4 states; 0.00 s\n"));
    assert!(!matches("a\n...\nz\n", "a\nb\ny\n"));
    assert!(!matches("", "a\n"));
}
