//! Cases from folders of files, with the answers and published times of their expected.tsv.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::source::Input;
use super::{Case, Lengths, Source, Task, default_engines};
use crate::{Result, at};

const EXPECTED: &str = "expected.tsv";
const FEWEST_STATES: usize = 10;

/// Each folder with an expected.tsv, `directory` or just below it, is a suite. Without any, all its files are one.
pub(crate) fn read_corpus(directory: &Path, with_reversals: bool) -> Result<Vec<Case>> {
    let directory = directory.canonicalize().map_err(at(directory))?;
    let entries = sorted_entries(&directory)?;
    let mut cases = Vec::new();
    for folder in [&directory].into_iter().chain(&entries).filter(|folder| folder.join(EXPECTED).is_file()) {
        cases.extend(listed(folder).map_err(at(&folder.join(EXPECTED)))?);
    }
    if !cases.is_empty() {
        cases.extend(everyday_files(&directory, &cases)?);
    } else {
        let files = entries.into_iter().filter(|path| path.is_file() && !name_of(path).starts_with('.'));
        cases.extend(files.map(|path| case(&directory, name_of(&path), Task::Canonize, vec![path])));
    }
    if cases.is_empty() {
        return Err(at(&directory)("no files in this folder").into());
    }
    let reverse = |case: &Case| Case {
        suite: format!("{}-reversed", case.suite),
        source: Source { reverse: true, ..case.source.clone() },
        // Reversing both sides keeps an inclusion.
        answer: case.answer.filter(|_| case.task == Task::Include),
        published: None,
        ..case.clone()
    };
    let reversals: Vec<_> =
        cases.iter().filter(|case| with_reversals && !case.task.reads_text()).map(reverse).collect();
    Ok([cases, reversals].concat())
}

fn sorted_entries(directory: &Path) -> Result<Vec<PathBuf>> {
    let entries = directory.read_dir().map_err(at(directory))?.map(|entry| Ok(entry?.path()));
    let mut entries = entries.collect::<Result<Vec<_>>>()?;
    entries.sort();
    Ok(entries)
}

/// Canonizing the operands of the `listed` inclusions, and the samples of formats that are no toys.
fn everyday_files(directory: &Path, listed: &[Case]) -> Result<Vec<Case>> {
    let mut paths = Vec::new();
    for case in listed.iter().filter(|case| case.task == Task::Include) {
        if let Input::Files { paths: operands } = &case.source.input {
            paths.extend(operands.first().cloned());
        }
    }
    let samples = directory.join("formats");
    let folders = if samples.is_dir() { sorted_entries(&samples)? } else { Vec::new() };
    let is_no_toy = |path: &PathBuf| {
        let document = nerode::formats::read_file(path, &nerode::formats::ReadOptions::new());
        document.is_ok_and(|document| document.nfa().state_count() >= FEWEST_STATES)
    };
    for folder in folders.iter().filter(|folder| folder.is_dir()) {
        paths.extend(sorted_entries(folder)?.into_iter().filter(is_no_toy));
    }
    let everyday = |path: PathBuf| case(Path::new("everyday-files"), name_of(&path), Task::Canonize, vec![path]);
    Ok(paths.into_iter().map(everyday).collect())
}

fn listed(folder: &Path) -> Result<Vec<Case>> {
    let mut table = csv::ReaderBuilder::new().delimiter(b'\t').from_path(folder.join(EXPECTED))?;
    let mut cases = Vec::new();
    for (index, fields) in table.deserialize().enumerate() {
        cases.extend(line(folder, &fields?).map_err(|error| format!("line {}: {error}", index + 2))?);
    }
    Ok(cases)
}

fn line(folder: &Path, fields: &HashMap<String, String>) -> Result<Vec<Case>> {
    if let Some(pair) = fields.get("pair") {
        let direction = |(column, sides): (&str, [&str; 2])| {
            let paths = sides.map(|side| folder.join(format!("{pair}-{side}.mata"))).to_vec();
            let case = case(folder, format!("{pair}-{}-in-{}", sides[0], sides[1]), Task::Include, paths);
            Ok(Case { answer: value::<bool>(fields, column)?.map(u64::from), ..case })
        };
        return [("lhs_in_rhs", ["lhs", "rhs"]), ("rhs_in_lhs", ["rhs", "lhs"])].into_iter().map(direction).collect();
    }
    let file = fields.get("file").ok_or("expected a column `file` or `pair`")?;
    let name = Path::new(file).with_extension("").display().to_string();
    if let Some(verdict) = fields.get("verdict") {
        let lengths = Lengths {
            counterexample: value(fields, "counterexample_length")?,
            witness: value(fields, "example_length")?,
        };
        let mut case = case(folder, name, Task::Decide, Vec::new());
        case.source.input = Input::Text { path: folder.join(file) };
        return Ok(vec![Case { answer: (verdict != "-").then(|| lengths.answer().value), ..case }]);
    }
    if let Some(never_win) = fields.get("never_win") {
        return rule_cases(folder, file, fields.get("syntax").ok_or("expected a column `syntax`")?, never_win);
    }
    if fields.contains_key("live_states") {
        let mut case = case(folder, name, Task::Temporal, Vec::new());
        case.source.input = Input::Text { path: folder.join(file) };
        return Ok(vec![Case {
            answer: value::<u64>(fields, "live_states")?.map(|states| u64::from(states > 1)),
            ..case
        }]);
    }
    let seconds = value::<f64>(fields, "published_best_seconds")?;
    if seconds.is_some_and(|seconds| !(seconds > 0.0 && seconds.is_finite())) {
        return Err("the published time must be above zero".into());
    }
    let remark = fields.get("published_best_configuration").cloned().unwrap_or_default();
    Ok(vec![Case {
        answer: value(fields, "minimal_complete_states")?,
        published: fields.contains_key("published_best_seconds").then_some((seconds, remark)),
        ..case(folder, name, Task::Canonize, vec![folder.join(file)])
    }])
}

/// A set of searching rules is checked, compared, and run on each `.txt` file beside it.
fn rule_cases(folder: &Path, file: &str, syntax: &str, never_win: &str) -> Result<Vec<Case>> {
    let case = |task: Task, texts: Option<PathBuf>| {
        let on = texts.as_ref().map(|path| format!("-on-{}", name_of(&path.with_extension("")))).unwrap_or_default();
        let name = format!("{}-{}{on}", task.name(), Path::new(file).with_extension("").display());
        let mut case = case(folder, name, task, Vec::new());
        case.source.input = Input::RuleFiles { rules: folder.join(file), syntax: syntax.to_owned(), texts };
        case
    };
    let hidden = (never_win != "-").then(|| never_win.split([',', ' ']).filter(|name| !name.is_empty()).count() as u64);
    let checks = [
        Case { answer: hidden, ..case(Task::HiddenRules, None) },
        case(Task::Overlaps, None),
        case(Task::CompareRules, None),
    ];
    let texts =
        sorted_entries(folder)?.into_iter().filter(|path| path.extension().is_some_and(|suffix| suffix == "txt"));
    Ok(checks.into_iter().chain(texts.map(|path| case(Task::Classify, Some(path)))).collect())
}

/// A missing column and a dash both mean that the value is not known.
fn value<T: std::str::FromStr>(fields: &HashMap<String, String>, column: &str) -> Result<Option<T>> {
    let text = fields.get(column).filter(|text| *text != "-");
    Ok(text.map(|text| text.parse().map_err(|_| format!("`{text}` is no value for {column}"))).transpose()?)
}

fn case(folder: &Path, name: String, task: Task, paths: Vec<PathBuf>) -> Case {
    Case {
        suite: name_of(folder),
        name,
        task,
        source: Source { input: Input::Files { paths }, count: 1, seed: 0, reverse: false, universality: false },
        parameters: String::new(),
        question: String::new(),
        answer: None,
        options: String::new(),
        engines: default_engines(),
        published: None,
    }
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
