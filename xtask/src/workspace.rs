//! Running cargo and other programs.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::Result;

pub(crate) fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the workspace")
}

/// The cargo that started this task, in the workspace's root.
pub(crate) fn cargo() -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    command.current_dir(root());
    command
}

fn metadata(workspace: &Path) -> Result<Value> {
    let text = output(cargo().current_dir(workspace).args(["metadata", "--no-deps", "--format-version", "1"]))?;
    Ok(serde_json::from_str(&text)?)
}

pub(crate) struct Package {
    pub(crate) name: String,
    pub(crate) version: String,
    /// Whether it has no program.
    pub(crate) is_library: bool,
    /// What each feature turns on.
    pub(crate) features: BTreeMap<String, Vec<String>>,
}

impl Package {
    /// Whether its library is no public interface.
    pub(crate) fn only_serves_programs(&self) -> bool {
        ["nerode-cli", "nerode-frontend"].contains(&self.name.as_str())
    }

    pub(crate) fn crate_name(&self) -> String {
        self.name.replace('-', "_")
    }
}

/// The packages of a workspace that go to the registry, by name.
pub(crate) fn published_packages(workspace: &Path) -> Result<Vec<Package>> {
    let metadata = metadata(workspace)?;
    let packages = metadata["packages"].as_array().ok_or("cargo lists no packages")?;
    let describe = |package: &Value| {
        Some(Package {
            name: package["name"].as_str()?.to_owned(),
            version: package["version"].as_str()?.to_owned(),
            is_library: package["targets"].as_array()?.iter().all(|target| target["kind"][0] != "bin"),
            features: serde_json::from_value(package["features"].clone()).ok()?,
        })
    };
    let published = packages.iter().filter(|package| package["publish"].is_null());
    let mut packages: Vec<_> =
        published.map(describe).collect::<Option<_>>().ok_or("cargo's metadata is incomplete")?;
    packages.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(packages)
}

pub(crate) fn target_directory() -> Result<PathBuf> {
    Ok(metadata(root())?["target_directory"].as_str().ok_or("cargo names no target directory")?.into())
}

/// Builds `packages` in release mode, and gives the path of one of their programs.
pub(crate) fn build_release(packages: &[&str], program: &str) -> Result<PathBuf> {
    run(cargo().args(["build", "--release"]).args(packages.iter().flat_map(|package| ["--package", package])))?;
    Ok(executable(&target_directory()?.join("release"), program))
}

pub(crate) fn executable(directory: &Path, name: &str) -> PathBuf {
    directory.join(name).with_extension(std::env::consts::EXE_EXTENSION)
}

/// Runs a command that must succeed.
pub(crate) fn run(command: &mut Command) -> Result {
    output(command.stdout(Stdio::inherit())).map(drop)
}

/// The standard output of a command that must succeed.
pub(crate) fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output();
    let name = command.get_program().display();
    let output = output.map_err(|cause| format!("cannot start {name}: {cause}"))?;
    if !output.status.success() {
        let arguments: Vec<_> = command.get_args().map(|argument| argument.to_string_lossy()).collect();
        return Err(format!("`{name} {}` ended with {}", arguments.join(" "), output.status).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
