//! Ending the process with status 3 from any thread, when work passes a limit where no budget can stop it.

use std::cell::Cell;
use std::fs::{self, File};
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread;
use std::time::Duration;

use crate::Status;

/// How long other threads wait for the report. They may hold a lock that it needs.
const PATIENCE: Duration = Duration::from_secs(2);

type Report = dyn Fn(Cause) + Send + Sync;

static REPORT: OnceLock<Box<Report>> = OnceLock::new();
/// Set by the one thread that tells how the command ended.
static IS_ENDING: AtomicBool = AtomicBool::new(false);
static HAS_DEADLINE: AtomicBool = AtomicBool::new(false);
static TEMPORARY_FILES: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

thread_local! {
    static IS_ENDING_HERE: Cell<bool> = const { Cell::new(false) };
}

#[derive(Clone, Copy)]
pub(crate) enum Cause {
    MemoryLimit,
    TimeLimit,
    /// The system refused memory.
    OutOfMemory,
}

/// Sets what a halt tells the user. It may run inside the allocator.
pub(crate) fn on_halt(report: impl Fn(Cause) + Send + Sync + 'static) {
    let _ = REPORT.set(Box::new(report));
}

/// Halts the process after `time`, unless [`lift_deadline`] comes first.
pub(crate) fn set_deadline(time: Duration) {
    HAS_DEADLINE.store(true, SeqCst);
    // Without this thread the budget's own clock still runs.
    let _ = thread::Builder::new().spawn(move || {
        thread::sleep(time);
        if HAS_DEADLINE.load(SeqCst) && !IS_ENDING.swap(true, SeqCst) {
            report_and_exit(Cause::TimeLimit);
        }
    });
}

pub(crate) fn lift_deadline() {
    HAS_DEADLINE.store(false, SeqCst);
}

/// Gives this thread the last word. It does not return if a halt has begun.
pub(crate) fn claim_ending() {
    if IS_ENDING.swap(true, SeqCst) {
        thread::sleep(PATIENCE);
        exit();
    }
    IS_ENDING_HERE.set(true);
}

pub(super) fn is_this_thread_halting() -> bool {
    IS_ENDING_HERE.get()
}

pub(super) fn halt(cause: Cause) -> ! {
    if is_this_thread_halting() {
        let _ = io::Write::write_all(&mut io::stderr(), b"error: out of memory\n");
        exit();
    }
    claim_ending();
    report_and_exit(cause)
}

fn report_and_exit(cause: Cause) -> ! {
    IS_ENDING_HERE.set(true);
    // First, so that no thread that still runs puts a result in place.
    drop(remove_temporary_files());
    let _ = catch_unwind(AssertUnwindSafe(|| REPORT.get().map(|report| report(cause))));
    exit()
}

fn exit() -> ! {
    let _no_new_files = remove_temporary_files();
    #[cfg(unix)]
    // SAFETY: this ends the process, without the handlers that could wait for a thread that is stopped.
    unsafe {
        libc::_exit(Status::Limit as i32)
    }
    #[cfg(not(unix))]
    std::process::exit(Status::Limit as i32)
}

fn remove_temporary_files() -> Option<MutexGuard<'static, Vec<PathBuf>>> {
    // The holder of the lock may be the thread that ran out of memory.
    let try_lock = |_| TEMPORARY_FILES.try_lock().inspect_err(|_| thread::sleep(PATIENCE / 200)).ok();
    let paths = (0..20).find_map(try_lock)?;
    paths.iter().for_each(|path| drop(fs::remove_file(path)));
    Some(paths)
}

/// While this exists, a halt removes the file that it created.
#[derive(Default)]
pub(crate) struct Cleanup(PathBuf);

impl Cleanup {
    pub(crate) fn create(&mut self, path: &Path) -> io::Result<File> {
        let listed = path.to_owned();
        self.0.clone_from(&listed);
        let mut paths = TEMPORARY_FILES.lock().unwrap_or_else(PoisonError::into_inner);
        paths.reserve(1);
        File::create_new(path).inspect(|_| paths.push(listed))
    }
}

impl Drop for Cleanup {
    fn drop(&mut self) {
        TEMPORARY_FILES.lock().unwrap_or_else(PoisonError::into_inner).retain(|path| *path != self.0);
    }
}
