//! `nerode sample`.

use nerode_frontend::{Context, Failure, Result, Status, count, print, values};

use crate::operands::One;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode sample 're:[A-Z]{2}-[0-9]{4}' --count 5
  nerode sample protocol.aut --length 20 --count 1000 --seed 7";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operand: One,
    /// Draw N words, which may repeat
    #[arg(long, value_name = "N", value_parser = values::count, default_value = "1")]
    count: usize,
    /// Draw among the words of N letters [default: among all, if they are finitely many]
    #[arg(long, value_name = "N")]
    length: Option<usize>,
    /// The same seed gives the same words
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let input = self.operand.read(context)?;
        // Progress would get in between the words.
        let language = input.language.clone().with_budget(context.budget.clone().on_progress(|_| {}));
        if self.length.is_none() && !language.is_finite() {
            let message = format!("{} accepts infinitely many words, so not all can be equally likely", input.name);
            return Err(Failure::bad_input(message).hint("--length draws among the words of one length"));
        }
        let (words, mut written, mut stop) = (language.sample(self.length, self.seed)?, 0, None);
        print(|out| {
            for word in words.take(self.count) {
                written += 1;
                match word {
                    Ok(word) => writeln!(out, "{word}")?,
                    Err(error) => stop = Some(Failure::from(error)),
                }
            }
            Ok(())
        })?;
        stop.map_or(Ok(()), Err)?;
        if written == 0 {
            let of_length = self.length.map(|length| format!(" of {}", count(length, "letter"))).unwrap_or_default();
            return Err(Failure::new(Status::No, format!("{} accepts no word{of_length}", input.name)));
        }
        context.summary(count(written, "word"));
        Ok(Status::Done)
    }
}
