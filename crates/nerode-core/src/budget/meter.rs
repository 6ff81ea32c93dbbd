//! The handle through which an algorithm spends its budget.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Instant;

use super::{Budget, CancelToken, Phase, Progress, Run};
use crate::support::{check_state_count, memory};
use crate::{Error, Limit, LimitError, Quantity};

/// Units of work (a few nanoseconds each) between two looks at the clock.
const WORK_PER_CHECK: usize = 1 << 15;
const MILLIS_PER_REPORT: u64 = 100;
/// Filling this much takes far longer than asking the system whether it fits.
const LARGE_GROWTH_BYTES: usize = 1 << 20;

/// One task's account with a budget. Dropping it returns its memory and books its time.
///
/// Charge memory before allocating it, so that the limit fires instead of the allocator.
pub struct Meter {
    budget: Budget,
    run: Arc<Run>,
    phase: Phase,
    running_since: Option<Instant>,
    states: usize,
    bytes: usize,
    work_left: usize,
}

impl Meter {
    /// Opens an account, starting the budget if it is not started.
    pub fn new(budget: &Budget, phase: Phase) -> Self {
        let mut budget = budget.clone();
        let run = Arc::clone(budget.run.get_or_insert_with(Run::new));
        // No work is left, so the first tick notices a budget that is already spent.
        Self { budget, run, phase, running_since: Some(Instant::now()), states: 0, bytes: 0, work_left: 0 }
    }

    /// A second account under the same budget for a worker of this task. It books no time of its own.
    pub fn helper(&self) -> Self {
        let (budget, run) = (self.budget.clone(), Arc::clone(&self.run));
        Self { budget, run, running_since: None, bytes: 0, ..*self }
    }

    /// The started budget, to hand to nested calls.
    pub fn budget(&self) -> &Budget {
        &self.budget
    }

    /// Counts `work` basic steps, and calls [`check`](Self::check) now and then.
    #[inline]
    pub fn tick(&mut self, work: usize) -> Result<(), Error> {
        if work < self.work_left {
            self.work_left -= work;
            return Ok(());
        }
        self.work_left = WORK_PER_CHECK;
        self.check()
    }

    /// Fails if time is up, the work is cancelled or the process is too large, and reports progress when a report is due.
    #[cold]
    pub fn check(&self) -> Result<(), Error> {
        if self.budget.cancel.iter().any(CancelToken::is_cancelled) {
            return Err(self.error(Limit::Cancelled));
        }
        if let Some(timeout) = self.budget.timeout
            && self.run.started.elapsed() >= timeout
        {
            return Err(self.error(Limit::Time(timeout)));
        }
        if let Some(limit) = self.budget.max_process_memory
            && self.run.process.is_past(limit, self.run.started.elapsed())
        {
            return Err(self.process_memory_error(limit, 0));
        }
        if let Some(callback) = &self.budget.on_progress {
            let now = self.run.started.elapsed().as_millis() as u64;
            let due = |last| (now >= last + MILLIS_PER_REPORT).then_some(now);
            if self.run.last_report_millis.fetch_update(Relaxed, Relaxed, due).is_ok() {
                callback(&self.progress());
            }
        }
        Ok(())
    }

    /// Records how many states this task has created. Fails past the limit, or when ids would run out.
    #[inline]
    pub fn set_states(&mut self, states: usize) -> Result<(), Error> {
        self.states = states;
        match self.budget.max_states {
            Some(limit) if states > limit => Err(self.error(Limit::States(limit))),
            _ => check_state_count(states as u128).map(drop),
        }
    }

    /// Records a number of states for reports only, in work that creates none.
    pub fn note_states(&mut self, states: usize) {
        self.states = states;
    }

    /// Makes this task's share of the memory `bytes`. On failure the share stays as it was.
    pub fn set_bytes(&mut self, bytes: usize) -> Result<(), Error> {
        if bytes <= self.bytes {
            self.release(self.bytes - bytes);
            return Ok(());
        }
        self.charge(bytes - self.bytes)
    }

    /// Adds `bytes` to this task's share of the memory. On failure the share stays as it was.
    pub fn charge(&mut self, bytes: usize) -> Result<(), Error> {
        let limit = self.budget.max_memory.unwrap_or(isize::MAX as usize);
        let grow = |used: usize| used.checked_add(bytes).filter(|&total| total <= limit);
        let Ok(before) = self.run.bytes.fetch_update(Relaxed, Relaxed, grow) else {
            return Err(match self.budget.max_memory {
                Some(limit) => self.memory_error(limit, self.run.bytes.load(Relaxed).saturating_add(bytes)),
                None => too_many_bytes(bytes as u128),
            });
        };
        self.run.peak_bytes.fetch_max(before + bytes, Relaxed);
        self.run.process.note_charge(before, before + bytes, limit);
        self.bytes += bytes;
        Ok(())
    }

    /// Takes up to `bytes` off this task's share of the memory.
    pub fn release(&mut self, bytes: usize) {
        let bytes = bytes.min(self.bytes);
        if bytes > 0 {
            self.run.bytes.fetch_sub(bytes, Relaxed);
            self.bytes -= bytes;
        }
    }

    /// This task's share of the memory.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// The memory that is still free under the whole budget.
    pub fn available_bytes(&self) -> usize {
        self.budget.max_memory.map_or(usize::MAX, |limit| limit.saturating_sub(self.run.bytes.load(Relaxed)))
    }

    /// Charges and allocates `len` copies of `value`, on huge pages if it is large.
    pub fn vec<T: Clone>(&mut self, value: T, len: usize) -> Result<Vec<T>, Error> {
        let mut vec = Vec::new();
        self.reserve(&mut vec, len)?;
        vec.resize(len, value);
        Ok(vec)
    }

    /// Makes room for `additional` more elements and charges the growth.
    ///
    /// Large vectors grow by an eighth, so that what is charged stays close to what is used.
    #[inline]
    pub fn reserve<T>(&mut self, vec: &mut Vec<T>, additional: usize) -> Result<(), Error> {
        if vec.capacity() - vec.len() >= additional { Ok(()) } else { self.grow(vec, additional) }
    }

    /// Lengthens `vec` to at least `len` with default values, and charges the growth.
    #[inline]
    pub fn extend_to<T: Default>(&mut self, vec: &mut Vec<T>, len: usize) -> Result<(), Error> {
        if vec.len() < len {
            self.reserve(vec, len - vec.len())?;
            vec.resize_with(len, T::default);
        }
        Ok(())
    }

    #[cold]
    fn grow<T>(&mut self, vec: &mut Vec<T>, additional: usize) -> Result<(), Error> {
        let (needed, old) = (vec.len().saturating_add(additional), vec.capacity());
        self.charge_growth(size_of::<T>(), old, needed, &mut |capacity| {
            memory::try_reserve_exact(vec, capacity - vec.len()).map(|()| memory::advise_huge_pages(vec)).is_ok()
        })
    }

    /// Chooses a capacity, charges it, and has `allocate` provide it. Not generic, so that it is compiled once.
    #[inline(never)]
    fn charge_growth(
        &mut self,
        item_bytes: usize,
        old: usize,
        needed: usize,
        allocate: &mut dyn FnMut(usize) -> bool,
    ) -> Result<(), Error> {
        let step = if old * item_bytes < 1 << 20 { old } else { old / 8 };
        let capacity = needed.max(old + step);
        let growth = (capacity - old).saturating_mul(item_bytes);
        self.charge(growth)?;
        if let Some(limit) = self.budget.max_process_memory.filter(|_| growth >= LARGE_GROWTH_BYTES)
            && memory::room_below(limit, growth).is_none()
        {
            self.release(growth);
            return Err(self.process_memory_error(limit, growth));
        }
        if !allocate(capacity) {
            let needed = self.run.bytes.load(Relaxed);
            self.release(growth);
            return Err(self.memory_error(needed - growth, needed));
        }
        Ok(())
    }

    /// Frees a vector that was charged to this meter.
    pub fn free<T>(&mut self, vec: Vec<T>) {
        self.release(vec.capacity() * size_of::<T>());
    }

    /// Stops booking time, for a task that is set aside.
    pub fn pause(&mut self) {
        if let Some(since) = self.running_since.take() {
            self.run.phase_nanos[self.phase as usize].fetch_add(since.elapsed().as_nanos() as u64, Relaxed);
        }
    }

    /// Books time again after [`pause`](Self::pause).
    pub fn resume(&mut self) {
        self.running_since.get_or_insert_with(Instant::now);
    }

    fn progress(&self) -> Progress {
        let (bytes, elapsed) = (self.run.bytes.load(Relaxed), self.run.started.elapsed());
        Progress { phase: self.phase, states: self.states, bytes, elapsed }
    }

    fn memory_error(&self, limit: usize, needed: usize) -> Error {
        Error::Limit(LimitError {
            limit: Limit::Memory(limit),
            progress: Progress { bytes: needed, ..self.progress() },
        })
    }

    fn process_memory_error(&self, process_limit: usize, growth: usize) -> Error {
        let limit = self.budget.max_memory.unwrap_or(usize::MAX).min(process_limit);
        self.memory_error(limit, memory::resident_bytes().unwrap_or(0).saturating_add(growth).max(process_limit))
    }

    /// The error for passing `limit` at this point of the work.
    #[cold]
    pub fn error(&self, limit: Limit) -> Error {
        Error::Limit(LimitError { limit, progress: self.progress() })
    }
}

fn too_many_bytes(needed: u128) -> Error {
    Error::TooLarge { quantity: Quantity::Bytes, needed, supported: isize::MAX as u128 }
}

impl Drop for Meter {
    fn drop(&mut self) {
        self.pause();
        self.release(self.bytes);
    }
}
