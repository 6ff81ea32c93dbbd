//! The `nerode` program.

use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: nerode_frontend::Allocator = nerode_frontend::Allocator;

fn main() -> ExitCode {
    nerode_cli::program::run(std::env::args_os().collect()).into()
}
