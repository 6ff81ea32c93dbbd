//! `cargo xtask bench --running`. Each argument keeps only the cases with it in their names.

mod lexers;
mod long;
mod texts;

use std::fmt::Debug;
use std::hint::black_box;
use std::time::Duration;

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
            let started = processor_time();
            let found = black_box(black_box(contestant)());
            *best = (processor_time() - started).min(*best);
            assert_eq!(found, answer, "contestant {position} disagrees on {name}");
        }
    }
    (best.map(|time| bytes as f64 / time.as_secs_f64() / 1e6), answer)
}

/// That of this thread, which does not count the turns of other programs.
fn processor_time() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: it only writes to `time`.
    assert_eq!(unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) }, 0);
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

/// The matcher that the program stores for these arguments.
fn matcher(arguments: &[&str]) -> nerode_run::Matcher {
    let mut program = std::process::Command::new(env!("NERODE"));
    let output =
        program.args(["convert", "--quiet", "--to", "matcher"]).args(arguments).output().expect("the program runs");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    nerode_run::Matcher::from_bytes(&output.stdout).expect("the program stores a matcher")
}
