//! From rows to a report, which is shown on the terminal and saved as HTML.

mod baseline;
mod chart;
mod html;
mod plots;
mod published;
mod speed_ups;
mod tables;
mod text;
mod units;

use std::io::Write;
use std::path::Path;

use crate::cases::Suite;
use crate::row::{Row, Span, Status};
use crate::{Result, at};

struct Section {
    title: String,
    blocks: Vec<Block>,
}

enum Block {
    Text(String),
    /// The first line is the head.
    Table(Vec<Vec<Cell>>),
    Figure {
        name: String,
        svg: String,
    },
}

#[derive(Clone, Default)]
struct Cell {
    text: String,
    /// More about it, where there is room.
    detail: String,
    tone: Tone,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Tone {
    #[default]
    Plain,
    Best,
    Bad,
}

impl<T: Into<String>> From<T> for Cell {
    fn from(text: T) -> Self {
        Self { text: text.into(), ..Self::default() }
    }
}

impl Block {
    /// `None` without lines.
    fn table<const N: usize>(head: [&str; N], lines: impl IntoIterator<Item = [String; N]>) -> Option<Self> {
        let lines = [head.map(String::from)].into_iter().chain(lines).map(|line| line.map(Cell::from).to_vec());
        Some(lines.collect::<Vec<_>>()).filter(|lines| lines.len() > 1).map(Self::Table)
    }
}

/// Prints the report and writes its files. Returns whether no answer was wrong, none of our runs failed, and nothing
/// regressed.
pub(crate) fn publish(rows: &[Row], suites: &[Suite], baseline: Option<&[Row]>, out: &Path) -> Result<bool> {
    let results: Vec<_> = rows.iter().filter(|row| row.status != Status::Skipped).collect();
    let details: Vec<_> = group(&results, |row| &row.suite).iter().map(|rows| suite(rows, suites)).collect();
    let (changes, has_regressed) = baseline.map(|baseline| baseline::compare(&results, baseline)).unzip();
    let summary = [setting(rows), speed_ups::against_peers(&results), speed_ups::against_fixed(&results)];
    let summary = summary.into_iter().chain(changes).chain([problems(&results)]);
    let summary: Vec<_> = summary.filter(|section| !section.blocks.is_empty()).collect();

    let write = |name: &str, text: &str| std::fs::write(out.join(name), text).map_err(at(&out.join(name)));
    std::fs::create_dir_all(out).map_err(at(out))?;
    write("report.html", &html::render(summary.iter().chain(&details)))?;
    for block in summary.iter().chain(&details).flat_map(|section| &section.blocks) {
        if let Block::Figure { name, svg } = block {
            write(&format!("{}.svg", name.replace('/', "-")), svg)?;
        }
    }
    // A closed pipe loses nothing: the files are written.
    _ = std::io::stdout().write_all(text::render(details.iter().chain(&summary)).as_bytes());
    eprintln!("wrote {} and its plots", out.join("report.html").display());
    let is_fault = |row: &&Row| row.status == Status::Wrong || (row.status == Status::Failed && row.is_ours());
    Ok(has_regressed != Some(true) && !results.iter().any(is_fault))
}

fn suite(rows: &[&Row], suites: &[Suite]) -> Section {
    let definition = suites.iter().find(|suite| suite.name == rows[0].suite);
    let measured: Vec<_> = rows.iter().copied().filter(|row| row.span != Span::Published).collect();
    let mut blocks = Vec::from_iter(definition.map(|suite| Block::Text(suite.about.clone())));
    blocks.extend(plots::of_suite(&measured, definition));
    blocks.extend(tables::results(&measured));
    if let Some(suite) = definition {
        blocks.extend(suite.speed_up.as_ref().and_then(|engines| tables::speed_up(&measured, engines)));
        blocks.extend(tables::growth(&measured).filter(|_| suite.growth));
    }
    blocks.extend(published::compare(rows));
    Section { title: rows[0].suite.clone(), blocks }
}

fn setting(rows: &[Row]) -> Section {
    let (skipped, ran): (Vec<_>, Vec<_>) =
        rows.iter().filter(|row| row.span != Span::Published).partition(|row| row.status == Status::Skipped);
    let machines = group(&ran, |row| &row.machine).into_iter().map(|rows| format!("Measured on {}.", rows[0].machine));
    let versioned: Vec<_> = ran.iter().copied().filter(|row| !row.version.is_empty()).collect();
    let version = |row: &Row| format!("{} {}", if row.is_ours() { "nerode" } else { &row.engine }, row.version);
    let versions: Vec<_> = group(&versioned, version).iter().map(|rows| version(rows[0])).collect();
    let versions = (!versions.is_empty()).then(|| format!("Versions: {}.", versions.join(", ")));
    let skipped = skipped.iter().map(|row| format!("Skipped {}. To get it: {}", row.engine, row.note));
    Section { title: "Setting".to_owned(), blocks: machines.chain(versions).chain(skipped).map(Block::Text).collect() }
}

fn problems(rows: &[&Row]) -> Section {
    let faults = rows.iter().filter(|row| matches!(row.status, Status::Wrong | Status::Failed));
    let faults = faults.map(|row| Block::Text(format!("{} on {}: {}", row.engine, label(row), row.note)));
    Section { title: "Wrong answers and failures".to_owned(), blocks: faults.collect() }
}

/// A table after the sentence that introduces it, or nothing.
fn introduced(text: &str, table: Option<Block>) -> impl Iterator<Item = Block> + use<> {
    table.map(|table| [Block::Text(text.to_owned()), table]).into_iter().flatten()
}

fn label(row: &Row) -> String {
    format!("{}/{}", row.suite, row.case)
}

/// The rows with equal keys, in the order in which the keys first appear.
fn group<'a, K: PartialEq>(rows: &[&'a Row], key: impl Fn(&'a Row) -> K) -> Vec<Vec<&'a Row>> {
    let mut groups: Vec<(K, Vec<&Row>)> = Vec::new();
    for &row in rows {
        let key = key(row);
        match groups.iter_mut().rfind(|(known, _)| *known == key) {
            Some((_, members)) => members.push(row),
            None => groups.push((key, vec![row])),
        }
    }
    groups.into_iter().map(|(_, members)| members).collect()
}

fn by_case<'a>(rows: &[&'a Row]) -> Vec<Vec<&'a Row>> {
    group(rows, |row| (&row.case, &row.suite))
}

fn fastest<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Option<(&'a Row, f64)> {
    rows.into_iter().filter_map(|row| Some((row, row.time()?))).min_by(|a, b| a.1.total_cmp(&b.1))
}

fn geometric_mean(ratios: &[f64]) -> Option<f64> {
    (!ratios.is_empty()).then(|| (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp())
}
