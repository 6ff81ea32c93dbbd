//! The program behind `cargo xtask bench`.

use std::process::ExitCode;

#[cfg(unix)]
fn main() -> ExitCode {
    nerode_bench::main()
}

#[cfg(not(unix))]
fn main() -> ExitCode {
    eprintln!("error: the benchmark needs a Unix system to limit and measure its runs");
    ExitCode::from(2)
}
