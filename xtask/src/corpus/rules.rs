//! Sets of searching rules in JSON, with the names of those that never win. Every word that is shown is replayed.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::program::{Answer, Fault, Program, ensure};
use super::{Case, expected};
use crate::Result;

/// How many overlaps of a set are replayed.
const SAMPLES: usize = 5;

type Checked<T = String> = std::result::Result<T, Fault>;

#[derive(Clone)]
struct Set {
    path: PathBuf,
    syntax: String,
    /// Sorted, if they are known.
    never_win: Option<Vec<String>>,
}

pub(super) fn cases(folder: &Path) -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    for [file, syntax, never_win] in expected(folder, ["file", "syntax", "never_win"])? {
        let names = || sorted(never_win.split([',', ' ']).filter(|name| !name.is_empty()));
        let set = Set { path: folder.join(&file), syntax, never_win: (never_win != "-").then(names) };
        type Check = fn(&Set, &Program) -> Checked;
        let checks: [(&str, Check, bool); 3] =
            [("hidden", Set::hidden, true), ("changes", Set::changes, true), ("overlaps", Set::overlaps, false)];
        for (name, check, is_quick) in checks {
            let set = set.clone();
            let check = Box::new(move |program: &Program| check(&set, program));
            cases.push(Case { name: format!("rules/{file}/{name}"), is_quick, has_answer: true, check });
        }
    }
    Ok(cases)
}

fn sorted<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut names: Vec<_> = names.map(str::to_owned).collect();
    names.sort();
    names
}

fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

impl Set {
    fn call(&self, program: &Program, command: &str, path: &Path, rest: &[&str]) -> Checked<Answer> {
        let mut arguments: Vec<&dyn AsRef<std::ffi::OsStr>> =
            vec![&command, &path, &"--search", &"--syntax", &self.syntax];
        arguments.extend(rest.iter().map(|argument| argument as &dyn AsRef<_>));
        program.call(&arguments)
    }

    fn json(&self, program: &Program, command: &str, rest: &[&str]) -> Checked<Value> {
        Ok(serde_json::from_str(&self.call(program, command, &self.path, &[&["--json"], rest].concat())?.stdout)?)
    }

    fn rules(&self) -> Checked<Vec<Value>> {
        Ok(serde_json::from_slice(&std::fs::read(&self.path)?)?)
    }

    /// Whether a rule matches a word, by the rule's own NFA.
    fn matches(&self, program: &Program, rule: &Value, word: &Value) -> Checked<bool> {
        let pattern = PathBuf::from(format!("re:{}", text(&rule["pattern"])));
        Ok(self.call(program, "accepts", &pattern, &["--", text(word)])?.is_yes)
    }

    fn hidden(&self, program: &Program) -> Checked {
        let report = self.json(program, "rules", &["--no-overlaps"])?;
        let found = sorted(items(&report["never_win"]).iter().map(|hidden| text(&hidden["rule"]["name"])));
        ensure(self.never_win.as_ref().is_none_or(|names| *names == found), || format!("{found:?} never win"))?;
        Ok(format!("{} of {} rules never win", found.len(), report["rules"]))
    }

    fn overlaps(&self, program: &Program) -> Checked {
        let (report, rules) = (self.json(program, "rules", &[])?, self.rules()?);
        let overlaps = items(&report["overlaps"]);
        for overlap in overlaps.iter().step_by(overlaps.len().div_ceil(SAMPLES).max(1)) {
            for side in ["earlier", "later"] {
                let rule = &rules[overlap[side]["index"].as_u64().unwrap_or_default() as usize];
                ensure(self.matches(program, rule, &overlap["word"])?, || format!("it does not replay: {overlap}"))?;
            }
        }
        Ok(format!("{} overlaps", overlaps.len()))
    }

    /// Compares the set with itself after its middle rule is repeated, edited and moved to the front.
    fn changes(&self, program: &Program) -> Checked {
        let (rules, copy) = (self.rules()?, program.scratch_file("changed.json"));
        let Some(middle) = rules.get(rules.len() / 2) else { return Ok("no rules".to_owned()) };
        let (before, after) = (&rules[..rules.len() / 2], &rules[rules.len() / 2 + 1..]);
        let edited = json!({ "name": middle["name"], "pattern": format!("{}!", text(&middle["pattern"])) });
        let [middle, edited] = [middle, &edited].map(std::slice::from_ref);
        let mut differences = 0;
        for (changed, may_differ) in
            [([&rules[..], middle, &[]], false), ([before, edited, after], true), ([middle, before, after], true)]
        {
            let changed = changed.concat();
            std::fs::write(&copy, serde_json::to_vec(&changed)?)?;
            let witness = self.json(program, "equiv", &[&copy.to_string_lossy()])?["witness"].take();
            if witness.is_null() {
                continue;
            }
            differences += 1;
            for (path, rules, side) in [(&self.path, &rules, "left"), (&copy, &changed, "right")] {
                let found = self.call(program, "classify", path, &["--json", "--", text(&witness["word"])])?.stdout;
                let mut replays = serde_json::from_str::<Value>(&found)?[0]["output"] == witness[side];
                if let Some(index) = witness[format!("{side}_rules")][0]["index"].as_u64() {
                    replays &= self.matches(program, &rules[index as usize], &witness["word"])?;
                }
                ensure(may_differ && replays, || format!("the difference does not replay: {witness}"))?;
            }
        }
        Ok(format!("{differences} of 3 changes show"))
    }
}
