//! `cargo xtask bench --running`. Each argument keeps only the cases with it in their names.

mod lexers;
mod long;
mod texts;

use std::fmt::Debug;
use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 25;

fn main() {
    let filters = Vec::from_iter(std::env::args().skip(1));
    let is_wanted = |name: &str| filters.is_empty() || filters.iter().any(|filter| name.contains(filter));
    long::run(&is_wanted);
    lexers::run(&is_wanted);
}

/// The megabytes a second of each contestant's best round. They take turns, and must all give one answer, which comes
/// second.
fn race<T: PartialEq + Debug, const N: usize>(
    name: &str,
    bytes: usize,
    contestants: [&dyn Fn() -> T; N],
) -> ([f64; N], T) {
    let (mut best, answer) = ([Duration::MAX; N], contestants[0]());
    for _ in 0..ROUNDS {
        for (position, (contestant, best)) in contestants.iter().zip(&mut best).enumerate() {
            let started = Instant::now();
            let found = black_box(black_box(contestant)());
            *best = started.elapsed().min(*best);
            assert_eq!(found, answer, "contestant {position} disagrees on {name}");
        }
    }
    (best.map(|time| bytes as f64 / time.as_secs_f64() / 1e6), answer)
}

/// The matcher that the program stores for these arguments.
fn matcher(arguments: &[&str]) -> nerode_run::Matcher {
    let mut program = std::process::Command::new(env!("NERODE"));
    let output =
        program.args(["convert", "--quiet", "--to", "matcher"]).args(arguments).output().expect("the program runs");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    nerode_run::Matcher::from_bytes(&output.stdout).expect("the program stores a matcher")
}
