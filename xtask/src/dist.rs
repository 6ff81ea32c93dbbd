//! `cargo xtask dist-check`: what is published works outside the checkout.
//!
//! The packages are made from the files that git has, with the committed lock file. So one build of them shows that the
//! program installs both from the registry and from git. All builds share one target directory and are not optimized.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::workspace::{self, Package, cargo, executable, output, root, run};

/// No library needs these without its features. They are the starts of names.
const HEAVY: [&str; 4] = ["clap", "serde", "syn", "timely"];

/// The crates that promise to be small, and all of ours that each may need.
const SMALL: [(&str, &[&str]); 7] = [
    ("nerode-check", &["nerode-core"]),
    ("nerode-collections", &["nerode-core"]),
    ("nerode-core", &[]),
    ("nerode-letters", &["nerode-core"]),
    ("nerode-minimize", &["nerode-collections", "nerode-core"]),
    ("nerode-plan", &[]),
    ("nerode-run", &[]),
];

/// A user of `nerode-minimize` alone.
const SINGLE_CRATE_USER: &str = r#"
fn main() -> Result<(), nerode_core::Error> {
    let nfa = nerode_core::Nfa::builder().initial(0).transition(0, "a", 1).transition(1, "a", 0).accepting(0).accepting(1).build()?;
    println!("{}", nerode_minimize::minimize(&nerode_core::Dfa::try_from(&nfa)?)?.state_count());
    Ok(())
}
"#;

struct Check {
    /// Outside the checkout, so that nothing in it can be found by accident.
    scratch: tempfile::TempDir,
    target: PathBuf,
    packages: Vec<Package>,
}

pub(crate) fn check() -> Result {
    let target = workspace::target_directory()?.join("dist-check");
    let check = Check { scratch: tempfile::tempdir()?, target, packages: workspace::published_packages(root())? };
    println!("dist-check: packaging {} crates", check.packages.len());
    check.package()?;
    println!("dist-check: installing the program");
    check.install()?;
    println!("dist-check: using single crates");
    check.use_single_crates()?;
    check_formats_need_no_engine()?;
    println!("dist-check: passed");
    Ok(())
}

impl Check {
    fn cargo(&self) -> Command {
        let mut command = cargo();
        command.current_dir(&self.scratch).env("CARGO_TARGET_DIR", &self.target).arg("--quiet");
        command
            .env("CARGO_PROFILE_DEV_OPT_LEVEL", "0")
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .env("CARGO_INCREMENTAL", "0");
        command
    }

    /// A cargo for which the unpacked packages stand in for the registry's.
    fn patched_cargo(&self) -> Command {
        let mut command = self.cargo();
        for Package { name, .. } in &self.packages {
            command.arg("--config").arg(format!("patch.crates-io.{name}.path={:?}", self.unpacked(name)));
        }
        command
    }

    fn unpacked(&self, name: &str) -> PathBuf {
        self.scratch.path().join("packages").join(name)
    }

    /// Makes and unpacks the archives. The later steps build them, so cargo need not.
    fn package(&self) -> Result {
        let checkout = self.fresh_checkout()?;
        let selection = self.packages.iter().flat_map(|package| ["--package", &package.name]);
        // Each check unpacks to a new place, so the last one's builds of our crates are of no more use.
        run(self.cargo().current_dir(&checkout).args(["clean", "--locked"]).args(selection.clone()))?;
        run(self.cargo().current_dir(&checkout).args(["package", "--locked", "--no-verify"]).args(selection))?;
        for package @ Package { name, version, .. } in &self.packages {
            let (archive, directory) =
                (self.target.join(format!("package/{name}-{version}.crate")), self.unpacked(name));
            fs::create_dir_all(&directory)?;
            run(Command::new("tar").arg("-xzf").arg(archive).arg("--strip-components=1").current_dir(&directory))?;
            check_contents(package, &directory)?;
        }
        Ok(())
    }

    /// What a clone would hold if all changes were committed.
    fn fresh_checkout(&self) -> Result<PathBuf> {
        let checkout = self.scratch.path().join("checkout");
        let listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
        let files = output(Command::new("git").current_dir(root()).args(listing))?;
        for file in files.split_terminator('\0').filter(|file| root().join(file).is_file()) {
            write(&checkout.join(file), fs::read(root().join(file))?)?;
        }
        Ok(checkout)
    }

    /// Runs `cargo install`, and then the installed program.
    fn install(&self) -> Result {
        let (prefix, package) = (self.scratch.path().join("installed"), self.unpacked("nerode-cli"));
        run(self.patched_cargo().args(["install", "--debug", "--path"]).arg(package).arg("--root").arg(&prefix))?;
        fs::copy(root().join("examples/ends-in-ab.ba"), prefix.join("input.ba"))?;
        let mut program = Command::new(executable(&prefix.join("bin"), "nerode"));
        let table = output(program.current_dir(&prefix).args(["canonize", "input.ba", "--quiet", "--to", "table"]))?;
        expect("the installed program", &table, "state | a b\n>   0 | 1 0\n    1 | 1 2\n *  2 | 1 0\n")
    }

    fn use_single_crates(&self) -> Result {
        // One project for each, because a crate must not rely on features that its neighbours turn on.
        for package in self.packages.iter().filter(|package| package.is_library && !package.only_serves_programs()) {
            let project =
                self.project(&[&package.name], &format!("pub use {};\nfn main() {{}}\n", package.crate_name()))?;
            run(self.patched_cargo().current_dir(&project).arg("check"))?;
            let list = |options: &[&str]| {
                output(self.patched_cargo().current_dir(&project).args(["tree", "--prefix", "none"]).args(options))
            };
            let mut tree = list(&[])?;
            // The subset construction needs Roaring bitmaps, whose own macros bring `syn`. No small crate may.
            let is_small = SMALL.iter().any(|&(small, _)| small == package.name);
            if !is_small && tree.lines().any(|line| line.starts_with("roaring ")) {
                tree = list(&["--prune", "roaring"])?;
            }
            let mut compiled = tree.lines().filter_map(|line| line.split(' ').next());
            if let Some(needless) = compiled.find(|other| is_needless(&package.name, other)) {
                return Err(format!("the user of {} has to compile {needless}", package.name).into());
            }
        }
        let project = self.project(&["nerode-core", "nerode-minimize"], SINGLE_CRATE_USER)?;
        expect("the user of nerode-minimize", &output(self.patched_cargo().current_dir(&project).arg("run"))?, "1\n")
    }

    /// A new project that depends on these crates without their default features.
    fn project(&self, dependencies: &[&str], main: &str) -> Result<PathBuf> {
        let directory = self.scratch.path().join(dependencies.join("+"));
        let mut manifest =
            "[package]\nname = \"user\"\nedition = \"2024\"\n\n[workspace]\n\n[dependencies]\n".to_owned();
        for Package { name, version, .. } in self.packages.iter().filter(|p| dependencies.contains(&p.name.as_str())) {
            manifest += &format!("{name} = {{ version = \"{version}\", default-features = false }}\n");
        }
        write(&directory.join("Cargo.toml"), manifest)?;
        write(&directory.join("src/main.rs"), main)?;
        Ok(directory)
    }
}

/// Only `nerode` joins the readers to the engines, by turning on the feature `canonize` of `nerode-regex`.
fn check_formats_need_no_engine() -> Result {
    let query = ["tree", "--package", "nerode-formats", "--all-features", "--edges", "normal", "--prefix", "none"];
    let tree = output(cargo().args(query))?;
    let is_engine = |name: &&str| ["nerode-canonize", "nerode-determinize", "nerode-minimize"].contains(name);
    match tree.lines().filter_map(|line| line.split(' ').next()).find(is_engine) {
        Some(engine) => Err(format!("the user of nerode-formats has to compile {engine}").into()),
        None => Ok(()),
    }
}

fn check_contents(package: &Package, directory: &Path) -> Result {
    let name = &package.name;
    if let Some(file) = ["README.md", "LICENSE-APACHE", "LICENSE-MIT"].iter().find(|f| !directory.join(f).exists()) {
        return Err(format!("the package {name} lacks {file}").into());
    }
    let has = |file, text| fs::read_to_string(directory.join(file)).is_ok_and(|found| found.contains(text));
    if package.is_library && !(has("README.md", "```rust") && has("src/lib.rs", "include_str!(\"../README.md\")")) {
        return Err(format!("the README of {name} has no example that runs as a test").into());
    }
    Ok(())
}

/// Whether the user of `picked` should not have to compile `other`.
fn is_needless(picked: &str, other: &str) -> bool {
    let is_unlisted = |&(small, needs): &(&str, &[&str])| small == picked && !needs.contains(&other);
    let is_ours = other.starts_with("nerode") && other != picked;
    HEAVY.iter().any(|heavy| other.starts_with(heavy)) || is_ours && SMALL.iter().any(is_unlisted)
}

fn write(path: &Path, content: impl AsRef<[u8]>) -> Result {
    path.parent().map(fs::create_dir_all).transpose()?;
    Ok(fs::write(path, content)?)
}

fn expect(what: &str, found: &str, expected: &str) -> Result {
    if found == expected { Ok(()) } else { Err(format!("{what} wrote\n{found}instead of\n{expected}").into()) }
}
