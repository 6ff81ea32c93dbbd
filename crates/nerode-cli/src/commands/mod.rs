//! The commands, one to a file.

mod accepts;
mod canonize;
mod classify;
mod complement;
mod completions;
mod concat;
mod convert;
mod count;
mod determinize;
mod difference;
mod draw;
mod empty;
mod equiv;
mod finite;
mod generate;
mod include;
mod info;
mod intersect;
mod minimize;
mod project;
mod prove;
mod reduce;
mod reverse;
mod rules;
mod sample;
mod shortest;
mod star;
mod symdiff;
mod union;
mod universal;
mod words;

use nerode_frontend::{Context, Result, Status};

/// Defines the enum of commands, their groups in `--help`, and the dispatch to each module's `Arguments::run`.
macro_rules! commands {
    ($($title:literal { $($(#[$meta:meta])* $variant:ident => $module:ident,)+ })+) => {
        /// Each group's title, and the names of its commands.
        pub(crate) const GROUPS: &[(&str, &[&str])] = &[$(($title, &[$(stringify!($module)),+])),+];

        #[derive(clap::Subcommand)]
        // Only the chosen command's options are built, which shortens every start.
        #[command(defer = true)]
        pub(crate) enum Command {
            $($($(#[$meta])* #[command(after_help = $module::EXAMPLES)] $variant($module::Arguments),)+)+
        }

        impl Command {
            pub(crate) fn run(&self, context: &mut Context) -> Result<Status> {
                match self {
                    $($(Self::$variant(arguments) => arguments.run(context),)+)+
                }
            }
        }
    };
}

commands! {
    "Make an automaton deterministic or small" {
        /// Turn any automaton into its minimal DFA
        Canonize => canonize,
        /// Turn an NFA into a DFA, without minimizing it
        Determinize => determinize,
        /// Turn a DFA into its minimal DFA
        Minimize => minimize,
        /// Shrink an NFA without determinizing it
        Reduce => reduce,
    }
    "Compare and check" {
        /// Tell whether A and B accept the same words, or give them the same outputs
        Equiv => equiv,
        /// Tell whether B accepts every word of A
        Include => include,
        /// Find the rules of a set that can never win, and those that overlap
        Rules => rules,
        /// Tell whether an automaton accepts every word
        Universal => universal,
        /// Tell whether an automaton accepts no word
        Empty => empty,
        /// Tell whether an automaton accepts finitely many words
        Finite => finite,
    }
    "Try and list words" {
        /// Tell whether an automaton accepts some words
        Accepts => accepts,
        /// Write the output that a machine or a set of rules gives each word
        Classify => classify,
        /// Write a shortest accepted word
        Shortest => shortest,
        /// Write the accepted words, shortest first
        Words => words,
        /// Count the accepted words, or those of one length, exactly
        Count => count,
        /// Draw accepted words uniformly at random
        Sample => sample,
    }
    "Combine and change languages" {
        /// Make an NFA for the words that any input accepts
        Union => union,
        /// Make an NFA for the words that all inputs accept
        #[command(alias = "intersection")]
        Intersect => intersect,
        /// Make a DFA for the words that A accepts and B rejects
        Difference => difference,
        /// Make a DFA for the words that exactly one of A and B accepts
        #[command(alias = "symmetric-difference")]
        Symdiff => symdiff,
        /// Make a DFA for the words that an automaton rejects
        Complement => complement,
        /// Make an NFA for a word of each input in turn
        Concat => concat,
        /// Make an NFA for any number of accepted words in a row
        Star => star,
        /// Make an NFA for the accepted words read backwards
        Reverse => reverse,
        /// Rename or hide letters, or drop a track of tuples
        Project => project,
    }
    "Show, convert and generate" {
        /// Show the size and properties of an automaton
        Info => info,
        /// Draw an automaton as a picture, in SVG or TikZ
        Draw => draw,
        /// Write an automaton in another format
        Convert => convert,
        /// Make a random, cellular or worst-case automaton
        Generate => generate,
    }
    "Prove theorems" {
        /// Decide statements about automatic sequences, from Walnut's scripts
        Prove => prove,
    }
    "Set up a shell" {
        /// Write the completion script of a shell
        Completions => completions,
    }
}
