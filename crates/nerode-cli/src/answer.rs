//! The answers of the commands that say yes or no.

use std::io::{self, Write};

use nerode::compare::{Algorithm, Config};
use nerode::temporal::Formula;
use nerode::{Side, Word};
use nerode_frontend::{Context, FormulaInput, Input, Result, Status, one_of, print};
use serde_json::json;

/// Writes an answer and gives its status.
pub(crate) fn answer(is_yes: bool, text: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<Status> {
    print(text).map(|()| if is_yes { Status::Done } else { Status::No })
}

/// Writes an answer while it is worked out. The work has no result if the reader goes away first.
pub(crate) fn answer_in_steps<T>(work: impl FnOnce(&mut dyn Write) -> io::Result<T>) -> Result<Option<T>> {
    let mut result = None;
    print(|out| work(out).map(|done| result = Some(done))).map(|()| result)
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
        Config::new().algorithm(self.algorithm).shortest(self.shortest)
    }
}

#[derive(clap::Args)]
pub(crate) struct Reply {
    /// Write the answer as a JSON object
    #[arg(long)]
    pub(crate) json: bool,
}

impl Reply {
    /// Says yes, or no with the word that the input treats as `verb` says.
    pub(crate) fn about_one(&self, word: Option<Word>, name: &str, verb: &str) -> Result<Status> {
        self.give(word, &format!("{name} {verb}"), None)
    }

    /// Says yes, or no with a word and the one operand that accepts it.
    pub(crate) fn about_two(&self, found: Option<(Side, Word)>, operands: &[Input; 2]) -> Result<Status> {
        self.about_named(found, operands.each_ref().map(|input| input.name.as_str()))
    }

    /// Says yes if `differing` has no trace, and else no with one that satisfies just one of the operands.
    pub(crate) fn about_formulas(
        &self,
        differing: &Formula,
        operands: &[FormulaInput; 2],
        context: &Context,
    ) -> Result<Status> {
        let found = match differing.shortest_trace(&context.budget)? {
            Some(trace) if operands[0].formula.holds_on(&trace, &context.budget)? => Some((Side::Left, trace.into())),
            other => other.map(|trace| (Side::Right, trace.into())),
        };
        self.about_named(found, operands.each_ref().map(|input| input.name.as_str()))
    }

    fn about_named(&self, found: Option<(Side, Word)>, names: [&str; 2]) -> Result<Status> {
        let (side, word) = found.unzip();
        let is_right = side == Some(Side::Right);
        // Two long patterns can be shortened alike.
        let names = if names[0] == names[1] { ["the first input", "the second input"] } else { names };
        let claim = format!("only {} accepts", names[usize::from(is_right)]);
        self.give(word, &claim, Some(if is_right { "right" } else { "left" }))
    }

    fn give(&self, word: Option<Word>, claim: &str, side: Option<&str>) -> Result<Status> {
        answer(word.is_none(), |out| match (word, self.json) {
            (None, false) => writeln!(out, "yes"),
            (None, true) => writeln!(out, "{}", json!({ "holds": true })),
            (Some(word), false) if word.is_empty() => writeln!(out, "no: {claim} the empty word"),
            (Some(word), false) => writeln!(out, "no: {claim} '{word}'"),
            (Some(word), true) => {
                let mut witness = json!({ "word": word.as_str(), "length": word.len() });
                if let Some(side) = side {
                    witness["accepted_by"] = side.into();
                }
                writeln!(out, "{}", json!({ "holds": false, "witness": witness }))
            }
        })
    }
}
