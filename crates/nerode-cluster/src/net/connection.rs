//! A socket on which bytes travel in checksummed frames, between heartbeats. The last frame says that the sender is
//! done, or why it stopped.

use std::io::{self, IoSlice, Write};
use std::net::{Shutdown, TcpStream};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::SeqCst};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use super::Alarm;
use crate::cluster::Roster;

/// How often a waiting thread looks at the alarm and the clock.
pub(super) const TICK: Duration = Duration::from_millis(50);
const HEARTBEATS_PER_TIMEOUT: u32 = 8;
pub(super) const MAX_FRAME_BYTES: usize = 1 << 18;

/// What the links and workers of a process share.
pub(crate) struct Network {
    pub(crate) roster: Roster,
    pub(crate) threads: usize,
    pub(crate) peer_timeout: Duration,
    pub(crate) alarm: Alarm,
    pub(crate) bytes_sent: AtomicU64,
    /// Set before this process lets the dataflow end. No peer can be done earlier.
    pub(crate) is_finishing: AtomicBool,
}

impl Network {
    pub(crate) fn new(roster: Roster, threads: usize, peer_timeout: Duration) -> Self {
        let (alarm, bytes_sent, is_finishing) = Default::default();
        Self { roster, threads, peer_timeout, alarm, bytes_sent, is_finishing }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Frame {
    Data,
    Heartbeat,
    Done,
    Failed,
}

impl Frame {
    pub(super) const ALL: [Self; 4] = [Self::Data, Self::Heartbeat, Self::Done, Self::Failed];

    /// The kind and length, their complement, and the payload's checksum. A damaged length shows at once.
    pub(super) fn header(self, payload: &[u8]) -> [[u8; 4]; 3] {
        let label = (self as u32) << 24 | payload.len() as u32;
        [label, !label, crc32fast::hash(payload)].map(u32::to_le_bytes)
    }
}

pub(super) struct Connection {
    pub(super) socket: TcpStream,
    pub(super) peer: usize,
    pub(super) network: Arc<Network>,
    /// Whether frames can still be sent. Held while one is written.
    is_open: Mutex<bool>,
}

impl Connection {
    pub(super) fn new(socket: TcpStream, peer: usize, network: &Arc<Network>) -> Self {
        Self { socket, peer, network: Arc::clone(network), is_open: Mutex::new(true) }
    }

    /// Sends a frame if it can. Finding out why not is the job of the reading side.
    pub(super) fn send(&self, frame: Frame, payload: &[u8]) {
        let header = frame.header(payload);
        let mut is_open = self.is_open.lock().unwrap_or_else(PoisonError::into_inner);
        if *is_open {
            let written = self.write_all(&mut [IoSlice::new(header.as_flattened()), IoSlice::new(payload)]);
            self.network.bytes_sent.fetch_add((size_of_val(&header) + payload.len()) as u64, SeqCst);
            *is_open = written.is_ok() && matches!(frame, Frame::Data | Frame::Heartbeat);
            if !*is_open {
                let _ = self.socket.shutdown(Shutdown::Write);
            }
        }
    }

    fn write_all(&self, mut parts: &mut [IoSlice<'_>]) -> io::Result<()> {
        while !parts.is_empty() {
            match (&self.socket).write_vectored(parts) {
                Ok(0) => return Err(io::ErrorKind::WriteZero.into()),
                Ok(written) => IoSlice::advance_slices(&mut parts, written),
                // A peer that is slow to read is not lost, unless the reading side says so.
                Err(cause) if is_transient(&cause) && !self.is_abandoned() => {}
                Err(cause) => return Err(cause),
            }
        }
        Ok(())
    }

    /// Whether this process failed long enough ago for its peers to have heard why.
    pub(super) fn is_abandoned(&self) -> bool {
        self.network.alarm.is_older_than(Duration::from_secs(1))
    }

    pub(super) fn send_last_frame(&self) {
        let roster = &self.network.roster;
        match self.network.alarm.error() {
            Some(error) => self.send(Frame::Failed, &error.to_bytes(roster.index, &roster.name(roster.index))),
            None => self.send(Frame::Done, &[]),
        }
    }

    pub(super) fn beat(&self, stop: &AtomicBool) {
        let (period, mut last) = (self.network.peer_timeout / HEARTBEATS_PER_TIMEOUT, Instant::now());
        while self.network.alarm.error().is_none() && !stop.load(SeqCst) {
            if last.elapsed() >= period {
                self.send(Frame::Heartbeat, &[]);
                last = Instant::now();
            }
            thread::park_timeout(TICK.min(period));
        }
        self.send_last_frame();
    }
}

/// Whether a call on a socket merely timed out or was interrupted.
pub(super) fn is_transient(cause: &io::Error) -> bool {
    use io::ErrorKind::{Interrupted, TimedOut, WouldBlock};
    // On Unix, `TimedOut` means that TCP itself gave up.
    matches!(cause.kind(), WouldBlock | Interrupted) || (cfg!(windows) && cause.kind() == TimedOut)
}
