//! Spreading jobs over scoped threads.

use std::sync::Mutex;

use crate::Error;

/// Runs all `jobs`, with one thread for each of the `workers`. The first worker uses the calling thread, and a thread
/// that the system refuses is done without. A worker stops at its first error.
pub fn run_jobs<W: Send, J>(
    workers: &mut [W],
    jobs: impl Iterator<Item = J> + Send,
    run: impl Fn(&mut W, J) -> Result<(), Error> + Sync,
) -> Result<(), Error> {
    let (first, others) = workers.split_first_mut().expect("at least one worker");
    let (threads, others, jobs) = (others.len(), Mutex::new(others.iter_mut()), Mutex::new(jobs));
    // A poisoned lock means that another worker panicked, which the join passes on.
    let work: &(dyn Fn(&mut W) -> Result<(), Error> + Sync) =
        &|worker| std::iter::from_fn(|| jobs.lock().ok()?.next()).try_for_each(|job| run(worker, job));
    let next_worker = || others.lock().ok()?.next();
    side_by_side(&mut || work(first), threads, &|| next_worker().map_or(Ok(()), work))
}

/// Runs `own` here and `other` on each of `threads` new threads. Not generic, so that it is compiled once.
#[inline(never)]
fn side_by_side(
    own: &mut dyn FnMut() -> Result<(), Error>,
    threads: usize,
    other: &(dyn Fn() -> Result<(), Error> + Sync),
) -> Result<(), Error> {
    if threads == 0 {
        return own();
    }
    std::thread::scope(|scope| {
        let spawn = |_| std::thread::Builder::new().spawn_scoped(scope, other).ok();
        let threads: Vec<_> = (0..threads).filter_map(spawn).collect();
        let join = |thread: std::thread::ScopedJoinHandle<'_, _>| {
            thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        };
        threads.into_iter().fold(own(), |result, thread| result.and(join(thread)))
    })
}
