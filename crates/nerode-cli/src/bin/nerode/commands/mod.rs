//! The commands, one to a file.

mod canonize;
mod completions;
mod convert;
mod determinize;
mod draw;
mod generate;
mod info;
mod minimize;
mod reduce;

use nerode_cli::{Context, Result, Status};

/// Defines the enum of commands, in the order of `--help`, and its dispatch to each module's `Arguments::run`.
macro_rules! commands {
    ($($(#[$meta:meta])* $variant:ident => $module:ident,)+) => {
        #[derive(clap::Subcommand)]
        // Only the chosen command's options are built, which shortens every start.
        #[command(defer = true)]
        pub(crate) enum Command {
            $($(#[$meta])* #[command(after_help = $module::EXAMPLES)] $variant($module::Arguments),)+
        }

        impl Command {
            pub(crate) fn run(&self, context: &mut Context) -> Result<Status> {
                match self {
                    $(Self::$variant(arguments) => arguments.run(context),)+
                }
            }
        }
    };
}

commands! {
    /// Turn any automaton into its minimal DFA
    Canonize => canonize,
    /// Turn an NFA into a DFA, without minimizing it
    Determinize => determinize,
    /// Turn a DFA into its minimal DFA
    Minimize => minimize,
    /// Shrink an NFA without determinizing it
    Reduce => reduce,
    /// Show the size and properties of an automaton
    Info => info,
    /// Write an automaton in another format
    Convert => convert,
    /// Draw an automaton as an SVG picture
    Draw => draw,
    /// Make a random, cellular or worst-case automaton
    Generate => generate,
    /// Write the completion script of a shell
    Completions => completions,
}
