//! `cargo xtask record-interface`: writes a release's public interface into `compat/`, as code that uses all of it.
//!
//! The compiler is then the checker, so an item may move to another crate as long as its old path leads to it.

mod catalog;
mod listing;
mod syntax;

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

use crate::Result;
use crate::workspace::{self, Package, cargo, root, run};
use catalog::Catalog;
use listing::Listing;

pub(crate) fn record(revision: &str) -> Result {
    let checkout = tempfile::tempdir()?;
    let archive = checkout.path().join("release.tar");
    run(Command::new("git").current_dir(root()).args(["archive", revision, "--output"]).arg(&archive))?;
    run(Command::new("tar").current_dir(&checkout).arg("-xmf").arg(&archive))?;
    let mut packages = workspace::published_packages(checkout.path())?;
    packages.retain(|package| !package.only_serves_programs());

    let bare = document(checkout.path(), &packages, "--no-default-features")?;
    let full = document(checkout.path(), &packages, "--all-features")?;
    let directory = root().join("compat/src/released").join(revision);
    fs::create_dir_all(&directory)?;
    let header = format!("Written by `cargo xtask record-interface {revision}`. Do not edit.");
    let mut features = format!("# {header}\n");
    for package in &packages {
        let name = package.crate_name();
        let source = source(Listing::of(&name, &bare)?, Listing::of(&name, &full)?);
        fs::write(directory.join(name).with_extension("rs"), format!("// {header}\n\n{source}"))?;
        for (feature, enabled) in &package.features {
            let own = enabled.iter().filter(|&other| package.features.contains_key(other));
            features += &own.fold(format!("{} {feature}", package.name), |line, other| line + " " + other);
            features.push('\n');
        }
    }
    Ok(fs::write(directory.join("features.txt"), features)?)
}

/// What rustdoc says of the packages under this choice of features.
fn document(checkout: &Path, packages: &[Package], features: &str) -> Result<Catalog> {
    let target = workspace::target_directory()?.join("interface");
    let mut rustdoc = cargo();
    rustdoc.current_dir(checkout).env("CARGO_TARGET_DIR", &target);
    // JSON output is unstable, and this lets the stable toolchain write it.
    rustdoc.env("RUSTC_BOOTSTRAP", "1").env("RUSTDOCFLAGS", "-Z unstable-options --output-format json");
    rustdoc.args(["doc", "--quiet", "--locked", "--no-deps", "--lib", features]);
    run(rustdoc.args(packages.iter().flat_map(|package| ["--package", &package.name])))?;
    let read = |package: &Package| -> Result<(String, Value)> {
        let path = target.join("doc").join(package.crate_name()).with_extension("json");
        Ok((package.crate_name(), serde_json::from_slice(&fs::read(path)?)?))
    };
    Catalog::new(packages.iter().map(read).collect::<Result<_>>()?)
}

/// What needs no feature, and then a module of what needs some.
fn source(bare: Listing, mut full: Listing) -> String {
    let text = bare.to_string();
    full.remove(&bare);
    if full.is_empty() {
        return text;
    }
    let indented: String = full.to_string().lines().map(|line| format!("    {line}\n")).collect();
    format!("{text}\n#[cfg(feature = \"all\")]\nmod with_features {{\n{indented}}}\n")
}
