//! `nerode count`.

use nerode::LetterId;
use nerode_cli::{Context, Failure, Result, Status, print};

use crate::operands::{One, minimal};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode count a.ba --length 100
  nerode count 're:[a-z][a-z0-9]*' --length 8";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operand: One,
    /// The number of letters of the words
    #[arg(long, value_name = "N")]
    length: usize,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let input = self.operand.read(context)?;
        let (dfa, letters) = (minimal(input.document.nfa(), context)?, input.document.letters());
        let sizes: Vec<_> = letters.alphabet().letters().map(|letter| letters.class_size(letter)).collect();
        let is_countable = |letter: LetterId| sizes[letter.index()].is_some();
        if !dfa.transitions().all(|t| is_countable(t.letter)) {
            return Err(Failure::new(Status::Limit, "too large: a class has 2^64 letters or more"));
        }
        let weights: Vec<_> = sizes.iter().map(|size| size.unwrap_or(0)).collect();
        let count = dfa.count_weighted_words(self.length, &weights, &context.budget)?;
        print(|out| writeln!(out, "{count}")).map(|()| Status::Done)
    }
}
