//! `nerode words`.

use nerode_frontend::{Context, Failure, Result, Status, count, print, values};

use crate::operands::One;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode words a.ba --max-length 4
  nerode words 're:(a|b)*ab' --limit 1000";

const DEFAULT_LIMIT: usize = 100;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    operand: One,
    /// Stop after N words [default: 100 if there is no other end]
    #[arg(long, value_name = "N", value_parser = values::count)]
    limit: Option<usize>,
    /// Stop after the words of N letters
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let input = self.operand.read(context)?;
        // Progress would get in between the words.
        let language = input.language.with_budget(context.budget.clone().on_progress(|_| {}));
        let words = language.words()?;
        if !words.is_exhaustive() {
            context.warn("the classes of letters are too large to list, so each is shown by one member");
        }
        let is_endless = self.max_length.is_none() && !language.is_finite();
        let limit = self.limit.unwrap_or(if is_endless { DEFAULT_LIMIT } else { usize::MAX });
        let (mut written, mut stop) = (0, None);
        print(|out| {
            for word in words.take(limit) {
                match word {
                    Ok(word) if self.max_length.is_some_and(|length| word.len() > length) => break,
                    Ok(word) => writeln!(out, "{word}")?,
                    Err(error) => stop = Some(Failure::from(error)),
                }
                written += 1;
            }
            Ok(())
        })?;
        stop.map_or(Ok(()), Err)?;
        let rest = if is_endless { " of infinitely many" } else { "" };
        context.summary(format_args!("{}{rest}", count(written, "word")));
        Ok(Status::Done)
    }
}
