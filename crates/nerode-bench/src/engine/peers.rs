//! The peers that the harness knows: what each can do, and finding or building it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::temporal::{self, Translator};
use super::{Engine, InProcess, Runner, foma, mona};
use crate::cases::{Case, Task};
use crate::home;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Peer {
    Foma,
    OpenFst,
    Brics,
    Rustfst,
    RegexAutomata,
    SpotDirect,
    SpotCompositional,
    MonaOnFormulas,
    Mona,
    RegexSet,
}

impl Peer {
    pub(super) const ALL: [Self; 10] = [
        Self::Foma,
        Self::OpenFst,
        Self::Brics,
        Self::Rustfst,
        Self::RegexAutomata,
        Self::RegexSet,
        Self::SpotDirect,
        Self::SpotCompositional,
        Self::MonaOnFormulas,
        Self::Mona,
    ];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Foma => "foma",
            Self::Mona => "mona",
            Self::OpenFst => "openfst",
            Self::Brics => "brics",
            Self::Rustfst => "rustfst",
            Self::RegexAutomata => "regex-automata",
            Self::RegexSet => "regex-set",
            Self::SpotDirect => "spot-direct",
            Self::SpotCompositional => "spot-compositional",
            Self::MonaOnFormulas => "mona-ltlf",
        }
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|peer| peer.name() == name)
    }

    pub(super) fn does(self, case: &Case) -> bool {
        let is_translator = matches!(self, Self::SpotDirect | Self::SpotCompositional | Self::MonaOnFormulas);
        match case.task {
            Task::Temporal => is_translator,
            _ if is_translator => false,
            task if self == Self::Mona => task == Task::Decide,
            Task::Classify => self == Self::RegexSet,
            _ if self == Self::RegexSet => false,
            // A batch would be a process for each automaton.
            Task::Canonize | Task::Minimize => self != Self::OpenFst || case.source.count == 1,
            Task::Regex => matches!(self, Self::Foma | Self::Brics | Self::RegexAutomata),
            Task::Lexer => self == Self::RegexAutomata,
            Task::CheckRules | Task::MinimizeMealy | Task::Prove | Task::Decide => false,
            Task::HiddenRules | Task::Overlaps | Task::CompareRules => false,
            Task::Include => matches!(self, Self::Foma | Self::Brics),
            Task::Determinize | Task::DeterminizeAndMinimize | Task::Reduce | Task::Simulate => false,
        }
    }

    /// The engine, with its runner built in `directory`, or else the command that installs it.
    pub(super) fn find(self, directory: &Path) -> Result<Engine, String> {
        let apt = |packages| format!("sudo apt install {packages}");
        let spot = || temporal::version("ltlf2dfa", &["--version"]).ok_or("micromamba install -c conda-forge spot");
        let translator = |translator| Runner::Harness(InProcess::Translator(translator));
        let (runner, version) = match self {
            Self::SpotDirect => (translator(Translator::SpotDirect), spot()?),
            Self::SpotCompositional => (translator(Translator::SpotCompositional), spot()?),
            Self::MonaOnFormulas => (translator(Translator::Mona), mona::version().ok_or_else(|| apt("mona"))?),
            Self::Foma => (Runner::Harness(InProcess::Foma), foma::version().ok_or_else(|| apt("foma"))?),
            Self::Mona => (Runner::Harness(InProcess::Mona), mona::version().ok_or_else(|| apt("mona"))?),
            Self::OpenFst => {
                Command::new("fstinfo").arg("--help").output().map_err(|_| apt("libfst-tools"))?;
                (Runner::Harness(InProcess::OpenFst), debian_version("libfst-tools"))
            }
            Self::Brics => build_brics(directory).ok_or_else(|| apt("libautomaton-java default-jdk-headless"))?,
            Self::Rustfst | Self::RegexAutomata => build_crate(self.name(), self.name(), directory)?,
            Self::RegexSet => build_crate(self.name(), "regex", directory)?,
        };
        Ok(Engine { name: self.name().to_owned(), version, runner })
    }
}

fn debian_version(package: &str) -> String {
    let output = Command::new("dpkg-query").args(["--show", "--showformat=${Version}", package]).output();
    output.map(|output| String::from_utf8_lossy(&output.stdout).into_owned()).unwrap_or_default()
}

fn build_brics(directory: &Path) -> Option<(Runner, String)> {
    let jar = std::env::var_os("BRICS_JAR").map_or_else(|| "/usr/share/java/automaton.jar".into(), PathBuf::from);
    let jar = jar.canonicalize().ok()?;
    let mut javac = Command::new("javac");
    javac.arg("-cp").arg(&jar).arg("-d").arg(directory).arg(home().join("peers/Brics.java"));
    javac.status().ok().filter(|status| status.success())?;
    let version = jar.file_stem()?.to_string_lossy().trim_start_matches("automaton").trim_matches('-').to_owned();
    Some((Runner::Java(std::env::join_paths([&jar, directory]).ok()?), version))
}

/// `library` is the crate whose version the runner has.
fn build_crate(name: &str, library: &str, directory: &Path) -> Result<(Runner, String), String> {
    let package = home().join("peers/rust");
    let program = directory.join("release").join(name);
    if !program.exists() {
        eprintln!("building {name}, once");
    }
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.current_dir(&package).args(["build", "--quiet", "--release", "--locked", "--bin", name]);
    if !cargo.arg("--target-dir").arg(directory).stdin(Stdio::null()).status().is_ok_and(|status| status.success()) {
        return Err(format!("cargo fetch --manifest-path {}", package.join("Cargo.toml").display()));
    }
    let lock = std::fs::read_to_string(package.join("Cargo.lock")).unwrap_or_default();
    let version = lock.split_once(&format!("name = \"{library}\"\n")).and_then(|(_, rest)| rest.split('"').nth(1));
    Ok((Runner::Program(vec![OsString::from(program)]), version.unwrap_or_default().to_owned()))
}
