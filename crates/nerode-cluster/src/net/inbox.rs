//! The reading side of a link. Timely gets only whole messages whose checksums and headers are right.

use std::io::Read;
use std::sync::atomic::Ordering::SeqCst;
use std::time::Instant;

use super::MAX_MESSAGE_BYTES;
use super::connection::{Connection, Frame, MAX_FRAME_BYTES, is_transient};
use crate::error::Result;
use crate::{Error, ErrorKind};

/// Timely's message header is six big-endian words. One with a length of zero ends the stream.
const HEADER_BYTES: usize = 48;
/// More channels than the dataflow has.
const MAX_CHANNELS: u64 = 16;
const FRAME_HEADER_BYTES: usize = 12;

#[derive(Default)]
pub(super) struct Inbox {
    /// Bytes from the socket, of which `raw[parsed..filled]` are not yet taken apart.
    raw: Vec<u8>,
    parsed: usize,
    filled: usize,
    /// Timely's bytes, of which `stream[served..checked]` are whole messages that it has not yet read.
    stream: Vec<u8>,
    served: usize,
    checked: usize,
    has_ended: bool,
}

impl Inbox {
    /// Waits for bytes. However the connection ends, the last are timely's end of stream.
    pub(super) fn read(&mut self, connection: &Connection, buffer: &mut [u8]) -> usize {
        while self.served == self.checked && !self.has_ended {
            self.stream.drain(..self.served);
            (self.served, self.checked) = (0, 0);
            self.has_ended = self.receive_frame(connection).unwrap_or_else(|error| {
                connection.network.alarm.raise(error);
                true
            });
            if self.has_ended {
                (self.stream, self.checked) = (vec![0; HEADER_BYTES], HEADER_BYTES);
            }
        }
        let count = buffer.len().min(self.checked - self.served);
        buffer[..count].copy_from_slice(&self.stream[self.served..][..count]);
        self.served += count;
        count
    }

    /// Takes one frame, and tells whether it was the last.
    fn receive_frame(&mut self, connection: &Connection) -> Result<bool> {
        self.fill(connection, FRAME_HEADER_BYTES)?;
        let words = self.raw[self.parsed..].as_chunks().0;
        let [label, complement, checksum] = [0, 1, 2].map(|word| u32::from_le_bytes(words[word]));
        let len = label as usize & 0xff_ffff;
        let frame = Frame::ALL.get(label as usize >> 24).filter(|_| label == !complement && len <= MAX_FRAME_BYTES);
        let frame = frame.ok_or_else(|| malformed(connection, "a frame has a bad header"))?;
        self.fill(connection, FRAME_HEADER_BYTES + len)?;
        let payload = &self.raw[self.parsed + FRAME_HEADER_BYTES..][..len];
        self.parsed += FRAME_HEADER_BYTES + len;
        if crc32fast::hash(payload) != checksum {
            return Err(malformed(connection, "a frame has a wrong checksum"));
        }
        match frame {
            Frame::Heartbeat => Ok(false),
            Frame::Data => {
                self.stream.extend_from_slice(payload);
                self.check_messages(connection).map(|()| false)
            }
            Frame::Done if connection.network.is_finishing.load(SeqCst) => Ok(true),
            Frame::Done => Err(malformed(connection, "it ended before the work did")),
            Frame::Failed => Err(Error::from_bytes(payload).unwrap_or_else(|| malformed(connection, "a bad report"))),
        }
    }

    /// Waits until `count` bytes can be parsed.
    fn fill(&mut self, connection: &Connection, count: usize) -> Result<()> {
        let network = &connection.network;
        let lost = |deed| network.roster.blame(connection.peer, ErrorKind::PeerLost, deed);
        if self.parsed == self.filled || self.parsed + count > self.raw.len() {
            self.raw.copy_within(self.parsed..self.filled, 0);
            (self.parsed, self.filled) = (0, self.filled - self.parsed);
            self.raw.resize(FRAME_HEADER_BYTES + MAX_FRAME_BYTES, 0);
        }
        let mut last_heard = Instant::now();
        while self.filled - self.parsed < count {
            if connection.is_abandoned() {
                return Err(lost("was abandoned".to_owned()));
            }
            match (&connection.socket).read(&mut self.raw[self.filled..]) {
                Ok(0) => return Err(lost("closed the connection".to_owned())),
                Ok(read) => (self.filled, last_heard) = (self.filled + read, Instant::now()),
                Err(cause) if !is_transient(&cause) => return Err(lost(format!("was lost: {cause}"))),
                Err(_) if last_heard.elapsed() < network.peer_timeout => {}
                Err(_) => return Err(lost(format!("has been silent for {:?}", network.peer_timeout))),
            }
        }
        Ok(())
    }

    /// Moves `checked` past the messages that have arrived in full.
    fn check_messages(&mut self, connection: &Connection) -> Result<()> {
        let threads = connection.network.threads as u64;
        let workers_of = |process: usize| process as u64 * threads..(process as u64 + 1) * threads;
        let (theirs, ours) = (workers_of(connection.peer), workers_of(connection.network.roster.index));
        while let Some(header) = self.stream[self.checked..].first_chunk::<HEADER_BYTES>() {
            let [channel, source, first, end, len] =
                [0, 1, 2, 3, 4].map(|i| u64::from_be_bytes(header.as_chunks().0[i]));
            if len == 0 {
                // The end of the stream counts only once the last frame has confirmed it.
                let is_last = self.stream.len() == self.checked + HEADER_BYTES;
                return if is_last { Ok(()) } else { Err(malformed(connection, "data follows its end")) };
            }
            let is_routable = theirs.contains(&source) && ours.contains(&first) && first < end && end <= ours.end;
            if !is_routable || channel >= MAX_CHANNELS || len > MAX_MESSAGE_BYTES as u64 {
                return Err(malformed(connection, "a message has a bad header"));
            }
            if self.stream.len() - self.checked < HEADER_BYTES + len as usize {
                break;
            }
            self.checked += HEADER_BYTES + len as usize;
        }
        Ok(())
    }
}

fn malformed(connection: &Connection, flaw: &str) -> Error {
    connection.network.roster.blame(connection.peer, ErrorKind::Malformed, format_args!("sent malformed data: {flaw}"))
}
