//! The answers of the commands that say yes or no.

use std::io::{self, Write};

use nerode::compare::{Algorithm, Config, Side, Verdict};
use nerode::formats::Letters;
use nerode_cli::{Context, Result, Status, one_of, print};
use serde_json::json;

/// Writes an answer and gives its status, which stands even if nobody reads the answer.
pub(crate) fn answer(is_yes: bool, text: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<Status> {
    match print(text) {
        Err(failure) if failure.status() != Status::Done => Err(failure),
        _ => Ok(if is_yes { Status::Done } else { Status::No }),
    }
}

/// A word of letter names in the user's terms, as `accepts` reads it.
pub(crate) fn spell(letters: &Letters, names: &[impl AsRef<str>]) -> String {
    let find = |name: &_| letters.alphabet().find(AsRef::<str>::as_ref(name)).expect("a word over these letters");
    letters.format_word(&names.iter().map(find).collect::<Vec<_>>())
}

#[derive(clap::Args)]
pub(crate) struct Search {
    /// The way to the answer, which is the same for all
    #[arg(long, value_name = "NAME", default_value = Algorithm::default().name(), value_parser = one_of!(Algorithm))]
    algorithm: Algorithm,
    /// Back a "no" with a shortest word, which can take longer
    #[arg(long)]
    shortest: bool,
}

impl Search {
    pub(crate) fn config(&self, context: &mut Context) -> Config {
        context.stats.set("strategy", self.algorithm.name());
        Config::new().algorithm(self.algorithm).shortest(self.shortest).budget(context.budget.clone())
    }
}

#[derive(clap::Args)]
pub(crate) struct Reply {
    /// Write the answer as a JSON object
    #[arg(long)]
    json: bool,
}

impl Reply {
    /// Says yes, or no with the witness after what `claim` says of it, as in "only a.ba accepts".
    pub(crate) fn give(
        &self,
        verdict: &Verdict,
        letters: &Letters,
        claim: impl FnOnce(Side) -> String,
    ) -> Result<Status> {
        answer(verdict.holds(), |out| match (verdict.witness(), self.json) {
            (None, false) => writeln!(out, "yes"),
            (None, true) => writeln!(out, "{}", json!({ "holds": true })),
            (Some(witness), false) if witness.word().is_empty() => {
                writeln!(out, "no: {} the empty word", claim(witness.accepted_by()))
            }
            (Some(witness), false) => {
                writeln!(out, "no: {} '{}'", claim(witness.accepted_by()), spell(letters, witness.word()))
            }
            (Some(witness), true) => {
                let side = if witness.accepted_by() == Side::Left { "left" } else { "right" };
                let (word, length) = (spell(letters, witness.word()), witness.word().len());
                let witness = json!({ "word": word, "length": length, "accepted_by": side });
                writeln!(out, "{}", json!({ "holds": false, "witness": witness }))
            }
        })
    }
}
