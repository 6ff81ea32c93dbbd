//! Running a child under limits, and learning what it used.
#![allow(unsafe_code)]

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicI32, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use crate::Result;
use crate::protocol::Message;

/// The least time allowed for what is not timed: generating, loading, converting and checking.
const UNTIMED_ALLOWANCE: Duration = Duration::from_secs(120);

/// The process group of the running child, or 0.
static GROUP: AtomicI32 = AtomicI32::new(0);

pub(crate) struct Ended {
    pub(crate) messages: Vec<Message>,
    /// `None` if it ran out of time.
    pub(crate) status: Option<ExitStatus>,
    pub(crate) errors: String,
    pub(crate) wall_seconds: f64,
    pub(crate) cpu_seconds: f64,
    pub(crate) peak_bytes: u64,
}

impl Ended {
    /// Why the child failed, in one line.
    pub(crate) fn complaint(&self) -> String {
        let line = self.errors.lines().map(str::trim).find(|line| !line.is_empty());
        match (line, self.status) {
            (_, None) => "out of time".to_owned(),
            (Some(line), _) => line.trim_start_matches("error: ").chars().take(300).collect(),
            (None, Some(status)) => status.to_string(),
        }
    }
}

/// Runs `command` to its end, or kills it and its children once `time` passes between a start and a stop.
pub(crate) fn run(command: &mut Command, time: Duration, memory: Option<usize>) -> Result<Ended> {
    let errors = tempfile::tempfile()?;
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(errors.try_clone()?).process_group(0);
    // SAFETY: between fork and exec the closure only makes system calls.
    unsafe { command.pre_exec(move || set_limits(memory)) };
    let start = Instant::now();
    let mut child = command.spawn().map_err(|cause| format!("cannot start {:?}: {cause}", command.get_program()))?;
    let group = child.id() as i32;
    GROUP.store(group, Ordering::SeqCst);

    let (sender, receiver) = mpsc::channel();
    let lines = BufReader::new(child.stdout.take().expect("it is piped")).split(b'\n').map_while(io::Result::ok);
    let mut incoming = lines.filter_map(|line| Message::parse(&String::from_utf8_lossy(&line)));
    std::thread::spawn(move || incoming.try_for_each(|message| sender.send(message)));
    let (mut messages, untimed) = (Vec::new(), time.max(UNTIMED_ALLOWANCE));
    let mut is_in_time = loop {
        match receiver.recv_timeout(if messages.last() == Some(&Message::Start) { time } else { untimed }) {
            Ok(message) => messages.push(message),
            Err(error) => break error == RecvTimeoutError::Disconnected,
        }
    };
    // A closed pipe usually means an exit, but not always.
    let closed = Instant::now();
    let (status, usage) = loop {
        if !is_in_time {
            kill_group(group);
        }
        if let Some(ended) = reap(group)? {
            break ended;
        }
        is_in_time &= closed.elapsed() < untimed;
        std::thread::sleep(Duration::from_millis(1));
    };
    GROUP.store(0, Ordering::SeqCst);

    let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    Ok(Ended {
        messages,
        status: is_in_time.then_some(status),
        wall_seconds: start.elapsed().as_secs_f64(),
        cpu_seconds: seconds(usage.ru_utime) + seconds(usage.ru_stime),
        peak_bytes: usage.ru_maxrss as u64 * if cfg!(target_vendor = "apple") { 1 } else { 1024 },
        errors: beginning(errors)?,
    })
}

/// Children have their own process groups, which the terminal's interrupt does not reach.
pub(crate) fn end_children_on_interrupt() {
    extern "C" fn handle(signal: i32) {
        kill_group(GROUP.load(Ordering::SeqCst));
        // SAFETY: both calls are safe in a signal handler.
        unsafe {
            libc::signal(signal, libc::SIG_DFL);
            libc::raise(signal);
        }
    }
    for signal in [libc::SIGINT, libc::SIGTERM, libc::SIGHUP] {
        // SAFETY: the handler does only what is safe in one. A signal that was ignored, as under nohup, stays so.
        unsafe {
            if libc::signal(signal, handle as extern "C" fn(i32) as libc::sighandler_t) == libc::SIG_IGN {
                libc::signal(signal, libc::SIG_IGN);
            }
        }
    }
}

fn set_limits(memory: Option<usize>) -> io::Result<()> {
    let set = |resource, value| {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: the pointers are to a live `rlimit`.
        let failed = unsafe {
            libc::getrlimit(resource, &mut limit) != 0 || {
                limit.rlim_cur = limit.rlim_max.min(value);
                libc::setrlimit(resource, &limit) != 0
            }
        };
        if failed { Err(io::Error::last_os_error()) } else { Ok(()) }
    };
    set(libc::RLIMIT_CORE, 0)?;
    memory.map_or(Ok(()), |bytes| set(libc::RLIMIT_DATA, bytes as libc::rlim_t))
}

fn kill_group(group: i32) {
    if group > 0 {
        // SAFETY: `kill` touches no memory. The group's leader is our child and is not reaped yet.
        unsafe { libc::kill(-group, libc::SIGKILL) };
    }
}

/// How the child ended and what it and its own children used, unless it still runs.
fn reap(child: i32) -> io::Result<Option<(ExitStatus, libc::rusage)>> {
    // SAFETY: all zeros is a valid `rusage`.
    let (mut status, mut usage) = (0, unsafe { std::mem::zeroed() });
    // SAFETY: the pointers are to live values of the right types.
    match unsafe { libc::wait4(child, &mut status, libc::WNOHANG, &mut usage) } {
        -1 => Err(io::Error::last_os_error()),
        0 => Ok(None),
        _ => Ok(Some((ExitStatus::from_raw(status), usage))),
    }
}

fn beginning(mut file: File) -> io::Result<String> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.take(1 << 14).read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
