//! The tables of one suite.

use super::units::{bytes, count, or_dash, outcome, ratio, seconds};
use super::{Block, Cell, Tone, by_case, fastest, group};
use crate::row::{Row, Status};

/// With more engines than this, and fewer cases, the engines go down the side.
const MOST_COLUMNS: usize = 7;

/// One table for each set of engines that ran together.
pub(super) fn results(rows: &[&Row]) -> Vec<Block> {
    let ours_on = |row: &Row| {
        let same_case = || rows.iter().filter(|other| other.has_case_of(row));
        (same_case().count() == 1, same_case().filter(|row| row.is_ours()).map(|row| &row.engine).collect::<Vec<_>>())
    };
    let table = |rows: &Vec<&Row>| {
        if rows.iter().all(|row| row.engine == rows[0].engine) { alone(rows) } else { Some(side_by_side(rows)) }
    };
    group(rows, ours_on).iter().filter_map(table).collect()
}

fn alone(rows: &[&Row]) -> Option<Block> {
    let line = |row: &&Row| {
        let answer = or_dash(row.answer, count);
        [
            row.case.clone(),
            answer,
            cell(row, false).text,
            or_dash(cpu_share(row), ratio),
            or_dash(row.peak_bytes, bytes),
        ]
    };
    Block::table(["case", "answer", &rows[0].engine, "CPU / wall", "peak memory"], rows.iter().map(line))
}

fn side_by_side(rows: &[&Row]) -> Block {
    let engines: Vec<_> = group(rows, |row| &row.engine).iter().map(|rows| rows[0].engine.as_str()).collect();
    let mut lines: Vec<Vec<Cell>> = vec![["case", "answer"].iter().chain(&engines).map(|&name| name.into()).collect()];
    for rows in by_case(rows) {
        let best = fastest(rows.iter().copied()).map(|(row, _)| &row.engine);
        let answer = rows.iter().filter(|row| row.status != Status::Wrong).find_map(|row| row.answer);
        let cells = engines.iter().map(|&engine| {
            let row = rows.iter().find(|row| row.engine == engine);
            row.map_or_else(|| "-".into(), |row| cell(row, Some(&row.engine) == best))
        });
        lines.push([rows[0].case.as_str().into(), or_dash(answer, count).into()].into_iter().chain(cells).collect());
    }
    if engines.len() > MOST_COLUMNS && lines.len() <= engines.len() {
        lines = (0..lines[0].len()).map(|column| lines.iter().map(|line| line[column].clone()).collect()).collect();
    }
    Block::Table(lines)
}

fn cell(row: &Row, is_best: bool) -> Cell {
    let size = row.size.map_or_else(String::new, |states| format!("{} states, ", count(states)));
    let detail = [row.peak_bytes.map(bytes), cpu_share(row).map(|share| format!("CPU {}", ratio(share)))];
    let tone = match row.status {
        Status::Ok if is_best => Tone::Best,
        Status::Ok | Status::TooShort | Status::Unchecked => Tone::Plain,
        _ => Tone::Bad,
    };
    Cell { text: size + &outcome(row), detail: detail.into_iter().flatten().collect::<Vec<_>>().join(", "), tone }
}

fn cpu_share(row: &Row) -> Option<f64> {
    Some(row.cpu_seconds? / row.process_seconds?)
}

pub(super) fn speed_up(rows: &[&Row], [slow, fast]: &[String; 2]) -> Option<Block> {
    let line = |rows: Vec<&Row>| {
        let time = |engine| rows.iter().find(|row| &row.engine == engine)?.time();
        Some([rows[0].case.clone(), ratio(time(slow)? / time(fast)?)])
    };
    Block::table(["case", &format!("speed-up of {fast}")], by_case(rows).into_iter().filter_map(line))
}

/// How time and memory grow from each case to the next of its family.
pub(super) fn growth(rows: &[&Row]) -> Option<Block> {
    let line = |pair: &[&Row]| {
        let (small, large) = (pair[0], pair[1]);
        let memory = large.peak_bytes.zip(small.peak_bytes).map(|(large, small)| large as f64 / small as f64);
        let time = large.time().zip(small.time()).map(|(large, small)| large / small);
        let name = format!("{} to {}", small.case, large.case);
        [name, small.engine.clone(), or_dash(large.time(), seconds), or_dash(time, ratio), or_dash(memory, ratio)]
    };
    let families = group(rows, |row| (row.task, row.parameter("family"), &row.engine));
    let lines = families.iter().flat_map(|rows| rows.windows(2).map(line));
    Block::table(["growth from", "engine", "new time", "in time", "in memory"], lines)
}
