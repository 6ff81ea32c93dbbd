//! Running several engines under one budget until one has the answer.
//!
//! Engines work in turns of a few milliseconds. The next turn goes to the one that is furthest behind its share of
//! the time ([`outlook`]). Time passes in epochs: first each thread serves one engine after another, and then a subset
//! construction that deserves more than one core has them all.

mod entrant;
mod outlook;

use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::{Duration, Instant};

pub(crate) use entrant::Task;
use entrant::{Engine, Entrant, Finish, Sides, Turn};
use nerode_core::internal::{Meter, run_jobs};
use nerode_core::{Budget, CancelToken, Dfa, Error, Limit, Phase};
use outlook::Outlook;

use crate::Report;
use crate::side::{Side, TINY};

const SHORTEST_EPOCH: Duration = Duration::from_millis(2);
const LONGEST_EPOCH: Duration = Duration::from_millis(400);
const TURNS_PER_EPOCH: u32 = 8;
/// How often an engine may start again after others took the memory that it needed.
const MAX_RESTARTS: u32 = 2;

/// The minimal DFA, from whichever of the `tasks` gets there first. A task is forwards unless it is marked reversed.
/// The first has a head start on the calling thread, so that easy inputs pay for nothing else.
pub(crate) fn race(
    forward: Side,
    tasks: &[(Task, bool)],
    simulate_first: bool,
    budget: &Budget,
) -> Result<(Dfa, Report), Error> {
    let (nfa, started) = (&forward.automaton.nfa, Instant::now());
    let head_start = match nfa.state_count() {
        ..=TINY => LONGEST_EPOCH,
        _ => Duration::from_micros(500) + Duration::from_nanos(100 * nfa.transition_count() as u64),
    };
    let sides = Sides { forward, backward: OnceLock::new(), simulated: Default::default() };
    for &(_, reversed) in tasks.iter().filter(|_| simulate_first) {
        sides.simulate(reversed, budget)?;
    }
    let mut field = Field::new(tasks, budget);
    let mut race = Race::new(sides, budget);
    race.solo(&mut field, 0, started + head_start, 1);
    loop {
        if let Some((seat, finish)) = field.winner.take() {
            field.bench_all(seat);
            match finish.complete(budget) {
                Err(error) if is_local(&error) => field.error = Some(error),
                result => return result,
            }
            race = Race::new(race.sides, budget);
        }
        if !field.has_entrants() {
            return Err(field.error.expect("entrants leave only with an error"));
        }
        if crate::learn::knob("D", 0) > 0 {
            eprint!("{:7.3}", started.elapsed().as_secs_f64());
            for seat in &field.seats { if let Seat::Waiting(e) = seat { let r = if e.reversed {'-'} else {'+'}; let t = e.spent.as_secs_f64(); let w = Outlook::of(e).weight(&field.outlooks());
                match &e.engine { Engine::Subsets(run, s) => eprint!(" | S{r} {t:.3} w{w:.2} n{} {} x{:.2} z{}", s.automaton.nfa.state_count(), run.found(), run.found() as f64 / run.expanded() as f64, run.typical_size()),
                Engine::SecondPass{run, ..} => eprint!(" | 2nd {t:.3} w{w:.2} {} z{}", run.found(), run.typical_size()),
                Engine::Learning(run, _) => eprint!(" | L{r} {t:.3} w{w:.2} {} z{}", run.classes(), run.typical_size()), _ => eprint!(" | sim{r} {t:.3} w{w:.2}") } } }
            eprintln!();
        }
        let epoch = (started.elapsed() / 4).clamp(SHORTEST_EPOCH, LONGEST_EPOCH);
        let workers = budget.thread_count().min(field.outlooks().len());
        let (leader, solo_share) = field.leader(workers);
        if solo_share < 1.0 {
            field = race.crowd(field, workers, epoch.mul_f64(1.0 - solo_share), epoch / TURNS_PER_EPOCH);
        }
        if solo_share > 0.0 && field.winner.is_none() {
            race.solo(&mut field, leader, Instant::now() + epoch.mul_f64(solo_share), budget.thread_count());
        }
    }
}

/// Whether an error stops one engine only, so that another may still succeed.
fn is_local(error: &Error) -> bool {
    !matches!(error.limit(), Some(Limit::Time(_) | Limit::Cancelled))
}

struct Race {
    sides: Sides,
    /// Stops the others in the middle of their turns.
    won: CancelToken,
    budget: Budget,
}

impl Race {
    fn new(mut sides: Sides, budget: &Budget) -> Self {
        if sides.backward.get().is_some_and(Result::is_err) {
            sides.backward.take();
        }
        let won = CancelToken::new();
        Self { sides, budget: budget.clone().cancel_on(&won), won }
    }

    fn take_turn(&self, entrant: &mut Entrant, until: Instant, threads: usize) -> Result<Turn, Error> {
        let started = Instant::now();
        let turn = entrant.take_turn(&self.sides, until, threads, &self.budget);
        entrant.spent += started.elapsed() * threads.min(2) as u32;
        turn
    }

    fn solo(&self, field: &mut Field, seat: usize, until: Instant, threads: usize) {
        if let Some(mut entrant) = field.take(seat) {
            let turn = self.take_turn(&mut entrant, until, threads);
            field.put_back(seat, entrant, turn);
        }
    }

    fn crowd(&self, field: Field, workers: usize, length: Duration, turn_length: Duration) -> Field {
        let (field, end) = (Mutex::new(field), Instant::now() + length);
        let lock = || -> MutexGuard<Field> { field.lock().unwrap_or_else(PoisonError::into_inner) };
        // While one thread is held up in a long step, the others go on.
        let serve = |(): &mut (), _| {
            while let Some((seat, mut entrant)) = { lock().take_next(end) } {
                let turn = self.take_turn(&mut entrant, Instant::now() + turn_length, 1);
                let mut field = lock();
                field.put_back(seat, entrant, turn);
                if field.winner.as_ref().is_some_and(|(_, finish)| matches!(finish, Finish::Minimal(..))) {
                    self.won.cancel();
                }
            }
            Ok(())
        };
        run_jobs(&mut vec![(); workers], 0..workers, serve).expect("serving cannot fail");
        field.into_inner().unwrap_or_else(PoisonError::into_inner)
    }
}

enum Seat {
    Waiting(Entrant),
    Running(Outlook),
    /// Stopped for want of memory that others held.
    Benched(Entrant),
    Empty,
}

/// The entrants, and what has become of them.
struct Field {
    seats: Vec<Seat>,
    winner: Option<(usize, Finish)>,
    error: Option<Error>,
    gauge: Meter,
}

impl Field {
    fn new(tasks: &[(Task, bool)], budget: &Budget) -> Self {
        let seats = tasks.iter().map(|&(task, reversed)| Seat::Waiting(Entrant::new(task, reversed))).collect();
        let mut gauge = Meter::new(budget, Phase::Prepare);
        gauge.pause();
        Self { seats, winner: None, error: None, gauge }
    }

    fn outlook(&self, seat: usize) -> Option<Outlook> {
        match &self.seats[seat] {
            Seat::Waiting(entrant) => Some(Outlook::of(entrant)),
            Seat::Running(outlook) => Some(*outlook),
            Seat::Benched(_) | Seat::Empty => None,
        }
    }

    fn outlooks(&self) -> Vec<Outlook> {
        (0..self.seats.len()).filter_map(|seat| self.outlook(seat)).collect()
    }

    /// Whether anyone can still win. Calls back the benched when nobody else is left.
    fn has_entrants(&mut self) -> bool {
        if self.outlooks().is_empty() {
            self.recall();
        }
        let can_win = |seat: &Seat| matches!(seat, Seat::Waiting(entrant) | Seat::Benched(entrant) if entrant.task != Task::Simulation);
        self.seats.iter().any(can_win)
    }

    fn recall(&mut self) {
        for seat in &mut self.seats {
            *seat = match std::mem::replace(seat, Seat::Empty) {
                Seat::Benched(entrant) => Seat::Waiting(entrant),
                other => other,
            };
        }
    }

    /// Frees the memory of all engines. They start again only if the winner in `seat` fails after all.
    fn bench_all(&mut self, seat: usize) {
        self.seats[seat] = Seat::Empty;
        for seat in &mut self.seats {
            if let Seat::Waiting(mut entrant) | Seat::Benched(mut entrant) = std::mem::replace(seat, Seat::Empty) {
                entrant.engine = Engine::Unstarted;
                *seat = Seat::Benched(entrant);
            }
        }
    }

    /// The seat with the greatest weight, and the part of an epoch for which it should have all threads.
    fn leader(&self, workers: usize) -> (usize, f64) {
        let outlooks = self.outlooks();
        let weighed = (0..self.seats.len()).filter_map(|seat| Some((seat, self.outlook(seat)?)));
        let weighed = weighed.map(|(seat, outlook)| (outlook.weight(&outlooks), seat, outlook));
        let total: f64 = weighed.clone().map(|(weight, ..)| weight).sum();
        let (weight, seat, outlook) = weighed.max_by(|a, b| a.0.total_cmp(&b.0)).expect("an entrant");
        let one_core = 1.0 / workers as f64;
        match outlooks.len() {
            1 => (seat, 1.0),
            _ if workers == 1 || !outlook.can_use_threads() => (seat, 0.0),
            _ => (seat, ((weight / total - one_core) / (1.0 - one_core)).max(0.0)),
        }
    }

    fn take(&mut self, seat: usize) -> Option<Entrant> {
        let running = Seat::Running(self.outlook(seat)?);
        match std::mem::replace(&mut self.seats[seat], running) {
            Seat::Waiting(entrant) => Some(entrant),
            _ => None,
        }
    }

    /// The waiting entrant that is furthest behind its share. After `end` there is one only while another runs late.
    fn take_next(&mut self, end: Instant) -> Option<(usize, Entrant)> {
        if self.winner.is_some() || Instant::now() >= end {
            return None;
        }
        let outlooks = self.outlooks();
        let lead = |(seat, place): (usize, &Seat)| match place {
            Seat::Waiting(entrant) => Some((
                (entrant.spent + SHORTEST_EPOCH / 8).as_secs_f64() / Outlook::of(entrant).weight(&outlooks),
                seat,
            )),
            _ => None,
        };
        let (_, seat) = self.seats.iter().enumerate().filter_map(lead).min_by(|a, b| a.0.total_cmp(&b.0))?;
        Some((seat, self.take(seat)?))
    }

    fn put_back(&mut self, seat: usize, mut entrant: Entrant, turn: Result<Turn, Error>) {
        self.seats[seat] = Seat::Empty;
        match turn {
            Ok(Turn::Unfinished) => self.seats[seat] = Seat::Waiting(entrant),
            Ok(Turn::Retired) => {}
            Ok(Turn::Won(finish)) => _ = self.winner.get_or_insert((seat, finish)),
            Err(_) if self.winner.is_some() => {}
            Err(error) if is_local(&error) => {
                entrant.engine = Engine::Unstarted;
                let held_by_others = |limit: usize| self.gauge.available_bytes() < limit - limit / 4;
                let was_crowded_out = matches!(error.limit(), Some(Limit::Memory(limit)) if held_by_others(limit));
                if was_crowded_out && entrant.restarts < MAX_RESTARTS && !self.outlooks().is_empty() {
                    entrant.restarts += 1;
                    self.seats[seat] = Seat::Benched(entrant);
                } else if matches!(error.limit(), Some(Limit::Memory(_))) {
                    self.recall();
                }
                if entrant_error_matters(&self.error) {
                    self.error = Some(error);
                }
            }
            Err(error) => {
                self.seats.fill_with(|| Seat::Empty);
                self.error = Some(error);
            }
        }
        // Once the reversed language has its DFA, the other work on that side is of no use.
        if self.outlooks().iter().any(|outlook| outlook.is_second_pass) {
            for seat in &mut self.seats {
                if matches!(seat, Seat::Waiting(entrant) if entrant.reversed && !Outlook::of(entrant).is_second_pass) {
                    *seat = Seat::Empty;
                }
            }
        }
    }
}

/// Whether a later error should replace this one: a timeout or a cancellation stays.
fn entrant_error_matters(error: &Option<Error>) -> bool {
    error.as_ref().is_none_or(is_local)
}
