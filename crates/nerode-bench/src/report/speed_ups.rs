//! The headline: Nerode's default against the peers, and against its own fixed algorithms.

use super::units::{or_dash, outcome, ratio};
use super::{Block, Section, by_case, fastest, geometric_mean, group, introduced, label, plots};
use crate::cases::Task;
use crate::engine::fixed_algorithm;
use crate::row::{Row, Span, Status};

/// A case counts against the fastest peer if that peer needs this long.
const SUBSTANTIAL_SECONDS: f64 = 0.1;
/// The default should stay within this factor of the best fixed algorithm, plus these seconds.
const ALLOWED: (f64, f64) = (2.0, 0.05);

/// Our row and a rival's, on the same case and span.
#[derive(Clone, Copy)]
struct Duel<'a> {
    ours: &'a Row,
    rival: &'a Row,
}

impl<'a> Duel<'a> {
    fn new(case: &[&'a Row], rival: &'a Row) -> Option<Self> {
        Some(Self { ours: case.iter().find(|row| row.is_default() && row.span == rival.span)?, rival })
    }

    fn speed_up(self) -> Option<f64> {
        Some(self.rival.time()? / self.ours.time()?)
    }

    fn speed_up_at_limits(self) -> Option<f64> {
        Some(time_or_limit(self.rival)? / time_or_limit(self.ours)?)
            .filter(|_| self.ours.time().or(self.rival.time()).is_some())
    }

    fn is_lost(self) -> bool {
        self.rival.time().is_some() && self.speed_up().is_none_or(|speed_up| speed_up < 1.0)
    }

    fn line(self) -> [String; 5] {
        let slowdown = or_dash(self.speed_up(), |speed_up| ratio(1.0 / speed_up));
        [label(self.ours), outcome(self.ours), self.rival.engine.clone(), outcome(self.rival), slowdown]
    }
}

fn time_or_limit(row: &Row) -> Option<f64> {
    row.time().or(row.limit_seconds.filter(|_| row.status == Status::TimeOut))
}

/// The peer that was fastest on a case, or else one that ran out of time.
fn best_peer<'a>(case: &[&'a Row], span: Span) -> Option<Duel<'a>> {
    let peers = || case.iter().copied().filter(|row| row.is_peer() && row.span == span);
    let best = fastest(peers()).map(|(row, _)| row).or_else(|| peers().find(|row| row.status == Status::TimeOut));
    Duel::new(case, best?)
}

/// The duels with the fastest peer, on the cases where every peer takes a while.
fn substantial<'a>(cases: &[Vec<&'a Row>]) -> Vec<Duel<'a>> {
    let timed = cases.iter().filter(|case| case.iter().all(|row| row.status != Status::TooShort));
    let duels = timed.filter_map(|case| best_peer(case, Span::Work));
    duels.filter(|duel| time_or_limit(duel.rival).is_some_and(|time| time >= SUBSTANTIAL_SECONDS)).collect()
}

fn summary(name: &str, duels: &[Duel]) -> [String; 7] {
    let finished: Vec<_> = duels.iter().filter_map(|duel| duel.speed_up()).collect();
    let at_limits: Vec<_> = duels.iter().filter_map(|duel| duel.speed_up_at_limits()).collect();
    let gave_up = |row: &Row| matches!(row.status, Status::TimeOut | Status::OutOfMemory);
    [
        name.to_owned(),
        finished.len().to_string(),
        or_dash(geometric_mean(&finished), ratio),
        or_dash(finished.iter().copied().min_by(f64::total_cmp), ratio),
        duels.iter().filter(|duel| gave_up(duel.rival)).count().to_string(),
        duels.iter().filter(|duel| gave_up(duel.ours)).count().to_string(),
        or_dash(geometric_mean(&at_limits), ratio),
    ]
}

pub(super) fn against_peers(rows: &[&Row]) -> Section {
    let cases = by_case(rows);
    let duels_with = |engine: &str| -> Vec<_> {
        cases.iter().filter_map(|case| Duel::new(case, case.iter().find(|row| row.engine == engine)?)).collect()
    };
    let peers: Vec<_> = rows.iter().copied().filter(|row| row.is_peer()).collect();
    let substantial = substantial(&cases);
    let mut rivals: Vec<_> =
        group(&peers, |row| &row.engine).iter().map(|rows| (&*rows[0].engine, duels_with(&rows[0].engine))).collect();
    rivals.push(("the fastest, where it needs 0.1 s", substantial.clone()));
    // The peers have no method made for inclusion, which would flatter the mean.
    let minimal_dfas: Vec<_> = substantial.iter().copied().filter(|duel| duel.ours.task != Task::Include).collect();
    if minimal_dfas.len() < substantial.len() {
        rivals.push(("the same, without inclusion", minimal_dfas));
    }
    let lines = rivals.iter().filter(|(_, duels)| !duels.is_empty()).map(|(name, duels)| summary(name, duels));
    let head = ["peer", "both finish", "speed-up", "least", "it gives up", "we give up", "with time-outs"];
    let text =
        "Speed-ups are geometric means. The last one also counts each time-out, as if it had finished at the limit.";
    let mut blocks: Vec<_> = introduced(text, Block::table(head, lines)).collect();
    if !blocks.is_empty() {
        let is_shown = |row: &&Row| {
            row.span == Span::Work
                && (row.is_default() || row.is_peer())
                && substantial.iter().any(|duel| duel.ours.has_case_of(row))
        };
        blocks.extend(plots::headline(&rows.iter().copied().filter(is_shown).collect::<Vec<_>>()));
        let best = cases.iter().flat_map(|case| [Span::Work, Span::Command].map(|span| best_peer(case, span)));
        let losses = best.flatten().filter(|duel| duel.is_lost()).map(Duel::line);
        match Block::table(["case", "ours", "fastest peer", "its time", "we take"], losses) {
            None => blocks.push(Block::Text("No peer is faster on any case.".to_owned())),
            table => blocks.extend(introduced("The cases that we lose:", table)),
        }
    }
    Section { title: "Against the peers".to_owned(), blocks }
}

pub(super) fn against_fixed(rows: &[&Row]) -> Section {
    let duel = |case: &Vec<_>| {
        // The results of reductions differ in size, so their times do not compare.
        let is_fixed = |row: &&Row| fixed_algorithm(&row.engine).is_some() && row.task != Task::Reduce;
        Duel::new(case, fastest(case.iter().copied().filter(is_fixed))?.0)
    };
    let duels: Vec<_> = by_case(rows).iter().filter_map(duel).collect();
    let (factor, slack) = ALLOWED;
    let is_over =
        |duel: &&Duel| duel.ours.time().zip(duel.rival.time()).is_none_or(|(ours, best)| ours > factor * best + slack);
    let slowdowns: Vec<_> = duels.iter().filter_map(|duel| Some(1.0 / duel.speed_up()?)).collect();
    let mut blocks = Vec::new();
    if !duels.is_empty() {
        blocks.push(Block::Text(format!(
            "The default takes {} the time of the best fixed algorithm (geometric mean). On {} of {} cases it takes \
             more than twice that time plus 50 ms.",
            or_dash(geometric_mean(&slowdowns), ratio),
            duels.iter().filter(is_over).count(),
            duels.len(),
        )));
        let lines = duels.iter().filter(is_over).map(|duel| duel.line());
        blocks.extend(Block::table(["case", "default", "best fixed", "its time", "default takes"], lines));
    }
    Section { title: "The automatic choice".to_owned(), blocks }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A time of 0 stands for a time-out at 10 s.
    fn rows(times: &[(&str, &str, f64)]) -> Vec<Row> {
        let row = |&(case, engine, time): &(&str, &str, f64)| Row {
            case: case.to_owned(),
            engine: engine.to_owned(),
            status: if time > 0.0 { Status::Ok } else { Status::TimeOut },
            seconds: Some(time).filter(|&time| time > 0.0),
            limit_seconds: Some(10.0),
            ..Row::default()
        };
        times.iter().map(row).collect()
    }

    #[test]
    fn the_fastest_peer_counts_where_it_takes_a_while() {
        let rows = rows(
            &[
                [("a", "nerode", 0.5), ("a", "foma", 1.0), ("a", "brics", 9.0)],
                [("b", "nerode", 0.5), ("b", "foma", 0.0), ("b", "brics", 4.0)],
                [("quick", "nerode", 0.0001), ("quick", "foma", 0.05), ("quick", "brics", 4.0)],
                [("hard", "nerode", 0.3125), ("hard", "foma", 0.0), ("hard", "brics", 0.0)],
            ]
            .concat(),
        );
        let duels = substantial(&by_case(&rows.iter().collect::<Vec<_>>()));
        assert_eq!(summary("", &duels)[1..], ["2", "4.00×", "2.00×", "1", "0", "8.00×"]);
    }

    #[test]
    fn being_slower_or_not_finishing_is_a_loss() {
        for (ours, theirs, is_lost) in [(1.0, 2.0, false), (2.0, 1.0, true), (0.0, 1.0, true), (0.0, 0.0, false)] {
            let rows = rows(&[("a", "nerode", ours), ("a", "foma", theirs)]);
            assert_eq!(best_peer(&[&rows[0], &rows[1]], Span::Work).unwrap().is_lost(), is_lost);
        }
    }
}
