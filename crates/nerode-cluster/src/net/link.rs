//! A connection as timely sees it: one that never fails. After a failure, writes are dropped and reads give timely's
//! own end of stream.

use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::thread::{self, JoinHandle};

use timely::communication::allocator::zero_copy::stream::Stream;

use super::connection::{Connection, Frame, MAX_FRAME_BYTES, Network, TICK};
use super::inbox::Inbox;

/// The thread that keeps a link alive and tells the peer of an alarm. Dropping this ends it.
pub(crate) struct Heartbeat {
    stop: Arc<AtomicBool>,
    thread: Option<JoinHandle<()>>,
}

impl Drop for Heartbeat {
    fn drop(&mut self) {
        self.stop.store(true, SeqCst);
        if let Some(thread) = self.thread.take() {
            thread.thread().unpark();
            let _ = thread.join();
        }
    }
}

/// A handle on a connection. Only one clone may read.
pub(crate) struct Link {
    connection: Arc<Connection>,
    inbox: Inbox,
}

impl Link {
    pub(super) fn open(socket: TcpStream, peer: usize, network: &Arc<Network>) -> io::Result<(Self, Heartbeat)> {
        socket.set_nonblocking(false)?;
        socket.set_read_timeout(Some(TICK))?;
        socket.set_write_timeout(Some(TICK))?;
        let connection = Arc::new(Connection::new(socket, peer, network));
        let stop = Arc::new(AtomicBool::new(false));
        let shared = (Arc::clone(&connection), Arc::clone(&stop));
        let thread = thread::Builder::new().name("nerode-heartbeat".into()).spawn(move || shared.0.beat(&shared.1))?;
        Ok((Self { connection, inbox: Inbox::default() }, Heartbeat { stop, thread: Some(thread) }))
    }
}

impl Read for Link {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Ok(self.inbox.read(&self.connection, buffer))
    }
}

impl Write for Link {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let payload = &bytes[..bytes.len().min(MAX_FRAME_BYTES)];
        if self.connection.network.alarm.error().is_none() {
            self.connection.send(Frame::Data, payload);
        }
        Ok(payload.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Stream for Link {
    fn try_clone(&self) -> io::Result<Self> {
        Ok(Self { connection: Arc::clone(&self.connection), inbox: Inbox::default() })
    }

    /// Timely only ever asks for blocking mode, which a link has.
    fn set_nonblocking(&self, _: bool) -> io::Result<()> {
        Ok(())
    }

    fn shutdown(&self, _: Shutdown) -> io::Result<()> {
        self.connection.send_last_frame();
        Ok(())
    }
}
