//! `nerode accepts`.

use clap::ValueHint;
use nerode_frontend::{Context, InputOptions, Result, Source, Status};

use crate::answer::answer;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode accepts exercise.jff abba bab ''
  nerode accepts protocol.aut 'send ack send'
  nerode accepts adder.txt '[0,1,1] [1,0,1]'";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A path, `-` for standard input, or `re:PATTERN`
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath)]
    input: Source,
    /// Each is one word, with blanks between letters that are longer than a character; '' is the empty word
    #[arg(value_name = "WORD", required = true, allow_negative_numbers = true)]
    words: Vec<String>,
    #[command(flatten)]
    reading: InputOptions,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let language = self.reading.read(&self.input, context)?.language;
        let mut verdicts = Vec::new();
        for word in &self.words {
            if language.wide().is_none() && language.letters().parse_word(word)?.is_none() {
                context.warn(format_args!("'{word}' has a letter that is not in the alphabet"));
            }
            verdicts.push(language.contains(word)?);
        }
        answer(!verdicts.contains(&false), |out| {
            let line = |(word, &is_yes)| writeln!(out, "{} '{word}'", if is_yes { "yes" } else { "no " });
            self.words.iter().zip(&verdicts).try_for_each(line)
        })
    }
}
