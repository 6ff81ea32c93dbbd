//! `nerode count`.

use nerode_frontend::{Context, Failure, Result, Status, print};

use crate::operands::One;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode count --from words dictionary.txt
  nerode count a.ba --length 100
  nerode count 're:[a-z][a-z0-9]*' --length 8";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operand: One,
    /// Count the words of N letters [default: all, if they are finitely many]
    #[arg(long, value_name = "N")]
    length: Option<usize>,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let input = self.operand.read(context)?;
        let language = &input.language;
        let count = match self.length {
            Some(length) => language.count_of_length(length)?,
            None => language.count()?.ok_or_else(|| {
                Failure::bad_input(format!("{} accepts infinitely many words", input.name))
                    .hint("--length counts the words of one length")
            })?,
        };
        print(|out| writeln!(out, "{count}")).map(|()| Status::Done)
    }
}
