//! A scratch directory with `nerode` on the path and a copy of `examples/`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub(crate) const PROGRAM: &str = env!("CARGO_BIN_EXE_nerode");
/// Its minimal DFA has 2^40 states.
pub(crate) const BLOW_UP: &str = "'re:(a|b)*a(a|b){39}'";

pub(crate) fn workspace() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

pub(crate) struct Shell {
    directory: tempfile::TempDir,
}

#[derive(Debug)]
pub(crate) struct Ran {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Shell {
    pub(crate) fn new() -> Self {
        let shell = Self { directory: tempfile::tempdir().unwrap() };
        fs::create_dir(shell.path("examples")).unwrap();
        for entry in fs::read_dir(workspace().join("examples")).unwrap().map(Result::unwrap) {
            fs::copy(entry.path(), shell.path("examples").join(entry.file_name())).unwrap();
        }
        shell
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.directory.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        fs::write(self.path(name), text).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn json(&self, name: &str) -> serde_json::Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// The names in a directory, hidden ones included, but for `examples`.
    pub(crate) fn list(&self, directory: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(directory)).unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.retain(|name| name != "examples");
        names.sort();
        names
    }

    pub(crate) fn command(&self, script: &str) -> Command {
        let programs = Path::new(PROGRAM).parent().unwrap().display();
        let mut command = Command::new("sh");
        command.args(["-c", script]).current_dir(&self.directory).stdin(Stdio::null());
        command.env("PATH", format!("{programs}:{}", std::env::var("PATH").unwrap()));
        for variable in ["NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE", "COLUMNS"] {
            command.env_remove(variable);
        }
        command
    }

    pub(crate) fn run(&self, script: &str) -> Ran {
        let output = self.command(script).output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Ran { status: output.status.code().unwrap_or(-1), stdout, stderr }
    }

    /// The standard output of a script that must end with `status` and report no error.
    #[track_caller]
    pub(crate) fn answer(&self, script: &str, status: i32) -> String {
        let ran = self.run(script);
        assert!(ran.status == status && !ran.stderr.contains("error"), "{script}: {ran:#?}");
        ran.stdout
    }

    #[track_caller]
    pub(crate) fn ok(&self, script: &str) -> String {
        self.answer(script, 0)
    }

    /// Runs a script that must fail with `status` and `message`, and write nothing else.
    #[track_caller]
    pub(crate) fn fails(&self, script: &str, status: i32, message: &str) {
        let ran = self.run(script);
        assert!(ran.status == status && ran.stderr.contains(message) && ran.stdout.is_empty(), "{script}: {ran:#?}");
    }
}
