//! The system's allocator under a ceiling, as the last defence of `--max-memory`.
//!
//! The budget stops nearly all work in good order. But it cannot refuse an allocation that was not announced to it, and
//! Rust aborts when the system does. Here both end the process with status 3.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::atomic::{AtomicIsize, AtomicUsize, Ordering::Relaxed};

use nerode_core::support::memory::{is_refusal_expected, room_below};

use super::halt::{self, Cause};

/// What a thread allocates before it touches the shared count.
const BATCH_BYTES: usize = 64 << 10;

/// The most bytes that the process may have resident.
static CEILING: AtomicUsize = AtomicUsize::new(usize::MAX);
/// What may be allocated before the next look at the resident memory. Freeing adds nothing, as it may return no page.
static CREDIT: AtomicIsize = AtomicIsize::new(isize::MAX);

thread_local! {
    static UNCOUNTED: Cell<usize> = const { Cell::new(0) };
}

/// The global allocator of Nerode's programs.
pub struct Allocator;

// SAFETY: every call goes to `System` with its arguments unchanged, or fails with null. None unwinds.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        guarded(layout.size(), || unsafe { System.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        guarded(layout.size(), || unsafe { System.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        guarded(size.saturating_sub(layout.size()), || unsafe { System.realloc(block, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}

#[inline]
fn guarded(growth: usize, allocate: impl FnOnce() -> *mut u8) -> *mut u8 {
    let uncounted = UNCOUNTED.get() + growth;
    UNCOUNTED.set(if uncounted < BATCH_BYTES { uncounted } else { 0 });
    if uncounted >= BATCH_BYTES && !has_room(uncounted, growth) {
        return refuse(Cause::MemoryLimit);
    }
    let block = allocate();
    if block.is_null() { refuse(Cause::OutOfMemory) } else { block }
}

#[cold]
fn has_room(uncounted: usize, growth: usize) -> bool {
    let spent = isize::try_from(uncounted).unwrap_or(isize::MAX);
    if CREDIT.fetch_sub(spent, Relaxed) >= spent || halt::is_this_thread_halting() {
        return true;
    }
    let room = room_below(CEILING.load(Relaxed), growth);
    // Only a part, since blocks that were granted before may not have been written yet.
    CREDIT.store((room.unwrap_or(0) / 4) as isize, Relaxed);
    room.is_some()
}

#[cold]
fn refuse(cause: Cause) -> *mut u8 {
    if is_refusal_expected() { std::ptr::null_mut() } else { halt::halt(cause) }
}

/// From now on, ends the process before it has more than `bytes` resident.
pub(crate) fn set_ceiling(bytes: usize) {
    CEILING.store(bytes, Relaxed);
    CREDIT.store((bytes / 4) as isize, Relaxed);
}

/// Keeps the allocator's own overhead small beside these limits on memory and on address space.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub(crate) fn fit_to(memory: Option<usize>, address_space: Option<usize>) {
    /// Left alone, glibc comes to keep blocks of up to this size on its heap, where they grow by copying.
    const LARGEST_HEAP_BLOCK: usize = 32 << 20;
    const ARENA_BYTES: usize = 64 << 20;
    // SAFETY: this only sets a number in the allocator, before any other thread exists.
    let set = |name, value: usize| unsafe { libc::mallopt(name, value.try_into().unwrap_or(i32::MAX)) };
    if let Some(block) = memory.map(|bytes| (bytes / 64).max(256 << 10)).filter(|&block| block < LARGEST_HEAP_BLOCK) {
        set(libc::M_MMAP_THRESHOLD, block);
        set(libc::M_TRIM_THRESHOLD, 2 * block);
    }
    if let Some(bytes) = address_space {
        set(libc::M_ARENA_MAX, (bytes / 16 / ARENA_BYTES).max(1));
    }
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub(crate) fn fit_to(_: Option<usize>, _: Option<usize>) {}
