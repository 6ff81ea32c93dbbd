//! `nerode completions`.

use clap::CommandFactory;
use clap_complete::Shell;
use nerode_frontend::{Context, Result, Status, print};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode completions bash > ~/.local/share/bash-completion/completions/nerode
  nerode completions fish > ~/.config/fish/completions/nerode.fish";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The shell
    shell: Shell,
}

impl Arguments {
    pub(super) fn run(&self, _: &mut Context) -> Result<Status> {
        // The generator panics if a write fails, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut crate::program::Arguments::command(), "nerode", &mut script);
        print(|out| out.write_all(&script)).map(|()| Status::Done)
    }
}
