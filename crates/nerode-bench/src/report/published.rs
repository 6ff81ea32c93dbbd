//! Our times beside published ones, which come from another machine and count in no speed-up.

use super::units::{bytes, or_dash, outcome, ratio, seconds};
use super::{Block, by_case, plots};
use crate::row::{Row, Span};

pub(super) fn compare<'a>(rows: &[&'a Row]) -> Vec<Block> {
    let pair = |case: Vec<&'a Row>| {
        let ours = *case.iter().find(|row| row.is_default() && row.span == Span::Work)?;
        Some([ours, *case.iter().find(|row| row.span == Span::Published)?])
    };
    let pairs: Vec<_> = by_case(rows).into_iter().filter_map(pair).collect();
    let times = |[ours, theirs]: &[&Row; 2]| ours.time().zip(theirs.time());
    let line = |pair @ [ours, theirs]: &[&Row; 2]| {
        let quotient = or_dash(times(pair), |(ours, theirs)| ratio(theirs / ours));
        [
            ours.case.clone(),
            outcome(ours),
            or_dash(ours.peak_bytes, bytes),
            outcome(theirs),
            theirs.note.clone(),
            quotient,
        ]
    };
    let head = ["case", "nerode", "peak memory", "published", "by", "ratio"];
    let Some(table) = Block::table(head, pairs.iter().map(line)) else { return Vec::new() };

    let both: Vec<_> = pairs.iter().filter_map(times).collect();
    let (ours, theirs) = both.iter().fold((0.0, 0.0), |sum, times| (sum.0 + times.0, sum.1 + times.1));
    let published = pairs.iter().filter(|pair| pair[1].time().is_some()).count();
    let mut total = format!("We solve {} of the {published} cases that have a published time", both.len());
    if !both.is_empty() {
        let slower = both.iter().filter(|(ours, theirs)| ours > theirs).count();
        total +=
            &format!(", {slower} of them more slowly. Their total is {} against {}", seconds(ours), seconds(theirs));
        total += &format!(", a ratio of {}", ratio(theirs / ours));
    }
    let mut blocks = vec![Block::Text("Published times, measured on another machine:".to_owned())];
    blocks.extend(plots::published(&pairs.concat()));
    blocks.extend([table, Block::Text(total + ".")]);
    blocks
}
