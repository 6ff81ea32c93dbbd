//! Numbers as people read them.

use crate::row::{Row, Status};

/// About three significant digits.
fn digits(value: f64) -> String {
    let decimals = usize::from(value < 99.95) + usize::from(value < 9.995) + usize::from(value < 0.1);
    format!("{value:.decimals$}")
}

pub(super) fn seconds(seconds: f64) -> String {
    match seconds {
        0.9995.. => format!("{} s", digits(seconds)),
        0.000_999_5.. => format!("{} ms", digits(seconds * 1e3)),
        _ => format!("{} µs", digits(seconds * 1e6)),
    }
}

pub(super) fn bytes(bytes: u64) -> String {
    format!("{} MB", digits(bytes as f64 / 1e6))
}

pub(super) fn ratio(ratio: f64) -> String {
    format!("{}×", digits(ratio))
}

pub(super) fn count(count: u64) -> String {
    let digits = count.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

pub(super) fn or_dash<T>(value: Option<T>, show: impl Fn(T) -> String) -> String {
    value.map_or_else(|| "-".to_owned(), show)
}

/// The time of a row, or why it has none.
pub(super) fn outcome(row: &Row) -> String {
    match (row.status, row.seconds) {
        (Status::Ok, Some(time)) => seconds(time),
        (Status::Unchecked, Some(time)) => format!("{} (unchecked)", seconds(time)),
        (Status::Ok | Status::Unchecked | Status::TooShort, _) => "too short".to_owned(),
        (Status::TimeOut, _) => {
            row.limit_seconds.map_or("unsolved".to_owned(), |limit| format!("> {}", seconds(limit)))
        }
        (Status::OutOfMemory, _) => "out of memory".to_owned(),
        (Status::Wrong, _) => "WRONG".to_owned(),
        (Status::Failed, _) => "FAILED".to_owned(),
        (Status::Skipped, _) => "skipped".to_owned(),
    }
}

pub(super) fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
