//! Calling `nerode` under limits.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

/// How long after its own time limit the program is killed.
const GRACE: Duration = Duration::from_secs(10);

pub(super) enum Fault {
    /// The program found the input bad.
    Refused(String),
    Limit(String),
    Wrong(String),
}

impl<E: std::error::Error> From<E> for Fault {
    fn from(error: E) -> Self {
        Self::Wrong(error.to_string())
    }
}

pub(super) fn ensure(holds: bool, fault: impl FnOnce() -> String) -> Result<(), Fault> {
    if holds { Ok(()) } else { Err(Fault::Wrong(fault())) }
}

pub(super) struct Answer {
    pub(super) is_yes: bool,
    pub(super) stdout: String,
    pub(super) stats: serde_json::Value,
}

pub(super) struct Program {
    path: PathBuf,
    timeout: Duration,
    max_memory: String,
    scratch: tempfile::TempDir,
}

impl Program {
    pub(super) fn new(path: PathBuf, timeout: Duration, max_memory: &str) -> std::io::Result<Self> {
        Ok(Self { path, timeout, max_memory: max_memory.to_owned(), scratch: tempfile::tempdir()? })
    }

    pub(super) fn scratch_file(&self, name: &str) -> PathBuf {
        self.scratch.path().join(name)
    }

    pub(super) fn call(&self, arguments: &[&dyn AsRef<OsStr>]) -> Result<Answer, Fault> {
        let [stdout, stderr, stats] = ["stdout", "stderr", "stats"].map(|name| self.scratch_file(name));
        let mut child = Command::new(&self.path)
            .args(["--quiet", "--max-memory", &self.max_memory, "--timeout", &self.timeout.as_secs().to_string()])
            .arg("--stats")
            .arg(&stats)
            .args(arguments)
            .stdin(Stdio::null())
            .stdout(File::create(&stdout)?)
            .stderr(File::create(&stderr)?)
            .spawn()?;
        let started = Instant::now();
        let status = loop {
            if let Some(status) = child.try_wait()? {
                break status;
            }
            if started.elapsed() > self.timeout + GRACE {
                child.kill().and_then(|()| child.wait())?;
                return Err(Fault::Wrong("the program ran on past its time limit".to_owned()));
            }
            std::thread::sleep(Duration::from_millis(2));
        };
        let message = fs::read_to_string(stderr)?.lines().next().unwrap_or_default().to_owned();
        match status.code() {
            Some(code @ (0 | 1)) => {
                let stats = serde_json::from_slice(&fs::read(stats)?)?;
                Ok(Answer { is_yes: code == 0, stdout: fs::read_to_string(stdout)?, stats })
            }
            Some(2) => Err(Fault::Refused(message)),
            Some(3) => Err(Fault::Limit(message)),
            _ => Err(Fault::Wrong(format!("{status}: {message}"))),
        }
    }
}
