//! A faulty wire between two processes, so that a fault strikes at a chosen point of the work and not of the clock.

use std::io::{Read, Write};
use std::net::{Shutdown, TcpStream};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::thread;

use crate::support::{listen, wait_until};

pub(crate) struct Relay {
    pub(crate) address: String,
    is_cut: Arc<AtomicBool>,
}

impl Relay {
    /// Passes one connection on to `target`. `inspect` gets what the caller sends, with its offset, and may change it.
    /// Once it gives `false`, nothing passes in either direction. The caller's hanging up passes if `passes_end` is set.
    pub(crate) fn new(
        target: &str,
        passes_end: bool,
        mut inspect: impl FnMut(usize, &mut [u8]) -> bool + Send + 'static,
    ) -> Self {
        let ((listener, address), is_cut) = (listen(), Arc::new(AtomicBool::new(false)));
        let (target, cut) = (target.to_owned(), Arc::clone(&is_cut));
        thread::spawn(move || {
            let (caller, called) = (listener.accept().unwrap().0, call(&target));
            caller.set_nodelay(true).unwrap();
            thread::scope(|scope| {
                scope.spawn(|| pump(&called, &caller, &cut, &mut |_, _| true));
                pump(&caller, &called, &cut, &mut inspect);
                if passes_end {
                    let _ = called.shutdown(Shutdown::Write);
                }
            });
        });
        Self { address, is_cut }
    }

    pub(crate) fn wait_for_cut(&self) {
        wait_until("the relay is cut", || self.is_cut.load(SeqCst));
    }
}

fn pump(
    mut from: &TcpStream,
    mut to: &TcpStream,
    is_cut: &AtomicBool,
    inspect: &mut dyn FnMut(usize, &mut [u8]) -> bool,
) {
    let (mut buffer, mut offset) = ([0; 1 << 14], 0);
    while let Ok(count @ 1..) = from.read(&mut buffer) {
        if !inspect(offset, &mut buffer[..count]) {
            is_cut.store(true, SeqCst);
        }
        if !is_cut.load(SeqCst) {
            let _ = to.write_all(&buffer[..count]);
        }
        offset += count;
    }
}

/// Connects to a process as soon as it listens.
pub(crate) fn call(address: &str) -> TcpStream {
    let mut socket = None;
    wait_until("a process listens", || {
        socket = TcpStream::connect(address).ok().filter(|socket| socket.local_addr().unwrap().to_string() != address);
        socket.is_some()
    });
    socket.inspect(|socket| socket.set_nodelay(true).unwrap()).unwrap()
}
