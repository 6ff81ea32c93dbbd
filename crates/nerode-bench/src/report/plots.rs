//! Which rows go where in each kind of plot.

use super::chart::{self, Axis, Point, Series, Unit};
use super::{Block, group, label};
use crate::cases::{Measure, Plot, PlotKind, Suite};
use crate::row::{Row, Span, Status};

/// A suite that is not defined is a corpus.
pub(super) fn of_suite(rows: &[&Row], suite: Option<&Suite>) -> Vec<Block> {
    let Some(name) = rows.first().map(|row| &row.suite) else { return Vec::new() };
    let plot = |kind, suffix: &str, title| Plot {
        name: format!("{name}{suffix}"),
        title: format!("{name}: {title}"),
        kind,
        cases: String::new(),
    };
    let usual = [plot(PlotKind::Times, "", "time on each file"), plot(PlotKind::Survival, "-survival", "files solved")];
    let draw = |plot: &Plot| {
        let rows: Vec<_> = rows.iter().copied().filter(|row| row.case.starts_with(&plot.cases)).collect();
        let svg = match &plot.kind {
            PlotKind::Times => marks(&plot.title, &rows, |row| row.case.clone(), engine),
            PlotKind::Engines => marks(&plot.title, &rows, engine, |row| row.case.clone()),
            PlotKind::Survival => survival(&plot.title, &rows),
            PlotKind::Curves { x, y, series } => curves(&plot.title, &rows, x, *y, series.as_deref()),
        };
        figure(&plot.name, svg)
    };
    suite.map_or(&usual[..], |suite| &suite.plots).iter().filter_map(draw).collect()
}

pub(super) fn headline(rows: &[&Row]) -> Option<Block> {
    figure("peers", marks("Nerode and its peers, where the fastest peer needs 0.1 s or more", rows, label, engine))
}

pub(super) fn published(rows: &[&Row]) -> Option<Block> {
    let suite = &rows.first()?.suite;
    let title = format!("{suite}: Nerode's default and the best published time");
    figure(&format!("{suite}-published"), marks(&title, rows, |row| row.case.clone(), engine))
}

fn figure(name: &str, svg: Option<String>) -> Option<Block> {
    Some(Block::Figure { name: name.to_owned(), svg: svg? })
}

fn engine(row: &Row) -> String {
    match row.span {
        Span::Work => row.engine.strip_prefix("nerode:").unwrap_or(&row.engine).to_owned(),
        Span::Command => format!("{} (whole command)", row.engine),
        Span::Published => "published (another machine)".to_owned(),
    }
}

/// A row's time, or where it was stopped.
fn timed(row: &Row, other: f64) -> Option<Point> {
    let stopped = match row.status {
        Status::TimeOut => row.limit_seconds,
        Status::OutOfMemory => row.process_seconds,
        _ => None,
    };
    Some(Point { x: other, y: row.time().or(stopped)?, is_unfinished: stopped.is_some() })
}

fn marks(title: &str, rows: &[&Row], line: fn(&Row) -> String, mark: fn(&Row) -> String) -> Option<String> {
    let lines: Vec<_> = group(rows, line).iter().map(|rows| line(rows[0])).collect();
    let point = |row: &&Row| timed(row, lines.iter().position(|name| *name == line(row))? as f64);
    let series = |rows: &Vec<&Row>| Series { name: mark(rows[0]), points: rows.iter().filter_map(point).collect() };
    chart::marks(title, &lines, &group(rows, mark).iter().map(series).collect::<Vec<_>>())
}

fn survival(title: &str, rows: &[&Row]) -> Option<String> {
    let series = |rows: &Vec<&Row>| {
        let mut times: Vec<_> = rows.iter().filter_map(|row| row.time()).collect();
        times.sort_by(f64::total_cmp);
        let points = times.iter().zip(1..).map(|(&y, solved)| Point { x: f64::from(solved), y, is_unfinished: false });
        Series { name: format!("{} ({}/{})", engine(rows[0]), times.len(), rows.len()), points: points.collect() }
    };
    let axes =
        [Axis { label: "cases solved", unit: Unit::Whole }, Axis { label: "time per case", unit: Unit::Seconds }];
    chart::curves(title, axes, &group(rows, engine).iter().map(series).collect::<Vec<_>>())
}

fn curves(title: &str, rows: &[&Row], x: &str, measure: Measure, series: Option<&str>) -> Option<String> {
    let name = |row: &Row| series.and_then(|key| Some(format!("{key} {}", row.parameter(key)?))).unwrap_or(engine(row));
    let point = |row: &&Row| {
        let number = |key| row.parameter(key).and_then(|text| text.parse::<f64>().ok());
        let (point, count) = (timed(row, number(x)?)?, number("count").unwrap_or(1.0));
        let y = match measure {
            Measure::Time => point.y / count,
            Measure::Memory => row.peak_bytes? as f64 / 1e6,
            Measure::States => row.size.or(row.answer)? as f64 / count,
        };
        Some(Point { y, ..point })
    };
    // Curves that a parameter tells apart are all of one engine.
    let rows: Vec<_> = rows.iter().copied().filter(|row| series.is_none() || row.engine == rows[0].engine).collect();
    let curve = |rows: &Vec<&Row>| {
        let mut points: Vec<_> = rows.iter().filter_map(point).collect();
        points.sort_by(|a, b| a.x.total_cmp(&b.x));
        Series { name: name(rows[0]), points }
    };
    let y = match measure {
        Measure::Time => Axis { label: "time per automaton", unit: Unit::Seconds },
        Measure::Memory => Axis { label: "peak memory, MB", unit: Unit::Magnitude },
        Measure::States => Axis { label: "mean states", unit: Unit::Magnitude },
    };
    chart::curves(
        title,
        [Axis { label: x, unit: Unit::Plain }, y],
        &group(&rows, name).iter().map(curve).collect::<Vec<_>>(),
    )
}
