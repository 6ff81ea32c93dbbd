//! What changed in Nerode's own results since an earlier run.

use super::units::{bytes, or_dash, outcome, ratio};
use super::{Block, Section, geometric_mean, introduced, label};
use crate::row::{Row, Status};

/// A change must exceed this factor, and these differences, to be more than noise.
const FACTOR: f64 = 1.25;
const LEAST_SECONDS: f64 = 0.001;
const LEAST_BYTES: f64 = 8e6;

/// The section, and whether anything regressed.
pub(super) fn compare(rows: &[&Row], baseline: &[Row]) -> (Section, bool) {
    let ours = rows.iter().filter(|row| row.is_ours());
    let pairs: Vec<_> = ours.filter_map(|&new| Some((baseline.iter().find(|old| old.repeats(new))?, new))).collect();
    let change = |(old, new): &(&Row, &Row)| Some(new.time()? / old.time()?);
    let line = |pair @ (old, new): &(&Row, &Row)| {
        let [before, now] = [old, new].map(|row| format!("{}, {}", outcome(row), or_dash(row.peak_bytes, bytes)));
        [label(new), new.engine.clone(), before, now, or_dash(change(pair), ratio)]
    };
    let head = ["case", "engine", "before", "now", "time"];
    let worse = Block::table(head, pairs.iter().filter(|(old, new)| is_worse(new, old)).map(line));
    let better = pairs.iter().filter(|(old, new)| is_worse(old, new) && !is_worse(new, old));
    let has_regressed = worse.is_some();

    let changes: Vec<_> = pairs.iter().filter_map(change).collect();
    let mut blocks = vec![Block::Text(match geometric_mean(&changes) {
        Some(mean) => format!("Over {} results, we take {} the baseline's time.", changes.len(), ratio(mean)),
        None => "No case has a time both now and in the baseline.".to_owned(),
    })];
    if pairs.iter().any(|(old, new)| old.machine != new.machine) {
        blocks.push(Block::Text("The baseline is from another machine or setting.".to_owned()));
    }
    blocks.extend(introduced("Improvements:", Block::table(head, better.map(line))));
    blocks.extend(introduced("Regressions:", worse));
    (Section { title: "Against the baseline".to_owned(), blocks }, has_regressed)
}

fn is_worse(row: &Row, other: &Row) -> bool {
    let exceeds = |a: f64, b: f64, least| a > b * FACTOR && a - b > least;
    let (Some(time), Some(other_time)) = (row.seconds, other.seconds) else {
        // A time-out says nothing if the other run took about as long as the limit.
        let is_inconclusive =
            |time| row.status == Status::TimeOut && row.limit_seconds.is_some_and(|limit| !exceeds(limit, time, 0.0));
        return other.seconds.is_some_and(|time| !is_inconclusive(time));
    };
    let peaks = row.peak_bytes.zip(other.peak_bytes);
    // The fastest run must be slower too: a busy machine moves the median more.
    (exceeds(time, other_time, LEAST_SECONDS) && row.min_seconds.is_none_or(|least| least > other_time))
        || peaks.is_some_and(|(peak, other)| exceeds(peak as f64, other as f64, LEAST_BYTES))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_clear_changes_are_regressions() {
        let run = |seconds, megabytes: u64| Row {
            status: Status::Ok,
            seconds: Some(seconds),
            peak_bytes: Some(megabytes << 20),
            ..Row::default()
        };
        let time_out = |limit| Row { status: Status::TimeOut, limit_seconds: Some(limit), ..Row::default() };
        let before = run(1.0, 100);
        assert!([run(1.5, 100), run(1.0, 150), time_out(2.0)].iter().all(|now| is_worse(now, &before)));
        assert!(![run(1.1, 110), run(0.1, 10), time_out(0.5)].iter().any(|now| is_worse(now, &before)));
        assert!(!is_worse(&run(2e-5, 4), &run(1e-5, 2)));
    }
}
