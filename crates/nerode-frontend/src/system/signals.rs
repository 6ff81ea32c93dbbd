//! Ctrl-C and its kin end the process at once, by the signal itself, so that shells see what happened. Only while a
//! temporary file exists is the end put off, until the file is removed. At a prompt, Ctrl-C only stops the work at hand.

use std::io;
use std::sync::atomic::{AtomicBool, AtomicI32, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, OnceLock};

use nerode::CancelToken;

/// The signal that has arrived, or zero.
static PENDING: AtomicI32 = AtomicI32::new(0);
static POSTPONEMENTS: AtomicUsize = AtomicUsize::new(0);
static IS_INTERRUPTIBLE: AtomicBool = AtomicBool::new(false);
static CANCELLED: OnceLock<Arc<AtomicBool>> = OnceLock::new();

/// The token that a signal cancels, to hurry the work that postpones the end.
pub(crate) fn interruption() -> CancelToken {
    Arc::clone(CANCELLED.get_or_init(Arc::default)).into()
}

/// Does work that Ctrl-C cancels, through the program's budget, without ending the process or any later work.
pub fn interruptible<T>(work: impl FnOnce() -> T) -> T {
    catch_signals();
    IS_INTERRUPTIBLE.store(true, SeqCst);
    let result = work();
    IS_INTERRUPTIBLE.store(false, SeqCst);
    CANCELLED.get_or_init(Arc::default).store(false, SeqCst);
    result
}

/// While one exists, a signal does not end the process. Dropping the last one does.
pub(crate) struct Postponement(());

impl Postponement {
    pub(crate) fn new() -> io::Result<Self> {
        catch_signals();
        // The handler writes and then reads in the other order, so one of the two sees the other.
        POSTPONEMENTS.fetch_add(1, SeqCst);
        let postponement = Self(());
        postponement.check().map(|()| postponement)
    }

    /// Fails once a signal has arrived.
    pub(crate) fn check(&self) -> io::Result<()> {
        if PENDING.load(SeqCst) == 0 { Ok(()) } else { Err(io::Error::other("interrupted")) }
    }
}

impl Drop for Postponement {
    fn drop(&mut self) {
        if POSTPONEMENTS.fetch_sub(1, SeqCst) == 1 && self.check().is_err() {
            #[cfg(unix)]
            end_by(PENDING.load(SeqCst));
        }
    }
}

/// Installs the handler. Until there is something to tidy up, the default action does as well and costs nothing.
#[cfg(unix)]
pub(crate) fn catch_signals() {
    static INSTALL: std::sync::Once = std::sync::Once::new();
    INSTALL.call_once(|| {
        for signal in [libc::SIGINT, libc::SIGTERM, libc::SIGHUP] {
            // SAFETY: the handler uses only atomics and calls that POSIX allows in handlers.
            unsafe {
                // A signal that the parent ignores, as under `nohup`, stays ignored.
                if libc::signal(signal, handle as *const () as libc::sighandler_t) == libc::SIG_IGN {
                    libc::signal(signal, libc::SIG_IGN);
                }
            }
        }
        // SAFETY: no handler is involved. A write past the limit on file sizes now fails like one to a full disk.
        unsafe { libc::signal(libc::SIGXFSZ, libc::SIG_IGN) };
    });
}

#[cfg(not(unix))]
pub(crate) fn catch_signals() {}

#[cfg(unix)]
extern "C" fn handle(signal: i32) {
    if signal != libc::SIGINT || !IS_INTERRUPTIBLE.load(SeqCst) {
        PENDING.store(signal, SeqCst);
        if POSTPONEMENTS.load(SeqCst) == 0 {
            end_by(signal);
        }
    }
    if let Some(cancelled) = CANCELLED.get() {
        cancelled.store(true, SeqCst);
    }
}

#[cfg(unix)]
fn end_by(signal: i32) {
    use crate::terminal::{ERASE_LINE, PROGRESS_IS_SHOWN};
    // SAFETY: all three calls are allowed in handlers, and the pointer and length are those of a constant.
    unsafe {
        if PROGRESS_IS_SHOWN.load(SeqCst) {
            libc::write(libc::STDERR_FILENO, ERASE_LINE.as_ptr().cast(), ERASE_LINE.len());
        }
        libc::signal(signal, libc::SIG_DFL);
        libc::raise(signal);
    }
}
