//! `nerode accepts`.

use clap::ValueHint;
use nerode::formats::LetterKind;
use nerode::{Language, Machine};
use nerode_frontend::{Context, InputOptions, Result, Source, Status};

use crate::answer::answer;
use crate::texts::{Lines, Text, Texts};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode accepts 're:[A-Z]+' --raw ABC 'A\\B'
  nerode accepts 're:[0-9]+' --lines numbers.txt
  nerode accepts exercise.jff abba bab ''
  nerode accepts protocol.aut 'send ack send'
  nerode accepts adder.txt '[0,1,1] [1,0,1]'";

/// A larger DFA is built only as far as the lines need it.
const MOST_STATES_AT_ONCE: usize = 100_000;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A path, `-` for standard input, `re:PATTERN` or `ltlf:FORMULA`
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath)]
    input: Source,
    #[command(flatten)]
    texts: Texts,
    #[command(flatten)]
    reading: InputOptions,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let lines = self.texts.lines(&self.input)?;
        let language = self.reading.read(&self.input, context)?.language;
        if let Some(lines) = lines {
            return answer_lines(&language, lines, context);
        }
        let words = self.texts.words()?;
        let verdicts = words.iter().map(|&word| has(&language, word, context)).collect::<Result<Vec<_>>>()?;
        answer(!verdicts.contains(&false), |out| {
            let words = words.iter().map(|word| String::from_utf8_lossy(word.bytes()));
            let line = |(word, &is_yes)| writeln!(out, "{} '{word}'", if is_yes { "yes" } else { "no " });
            words.zip(&verdicts).try_for_each(line)
        })
    }
}

fn has(language: &Language, word: Text<'_>, context: &Context) -> Result<bool> {
    let word = match word {
        Text::Raw(text) => return Ok(language.contains_text(text)?),
        Text::Written(word) => word,
    };
    if language.letter_kind() != LetterKind::Bits && language.letters().parse_word(word)?.is_none() {
        context.warn(format_args!("'{word}' has a letter that is not in the alphabet"));
    }
    Ok(language.contains(word)?)
}

fn answer_lines(language: &Language, lines: Lines, context: &Context) -> Result<Status> {
    let reply = |is_yes, answers: &mut Vec<u8>| {
        answers.extend_from_slice(if is_yes { b"yes\n" } else { b"no\n" });
        Ok(is_yes)
    };
    if language.wide().is_some() {
        return lines.answer(context, |line, answers| reply(language.contains_text(line)?, answers));
    }
    let states = context.budget.state_limit().map_or(MOST_STATES_AT_ONCE, |limit| limit.min(MOST_STATES_AT_ONCE));
    if let Ok(matcher) = language.clone().with_budget(context.budget.clone().max_states(states)).matcher() {
        return lines.answer(context, |line, answers| reply(matcher.is_match(line), answers));
    }
    let mut classifier = Machine::from_languages([("", language)])?.classifier()?;
    lines.answer(context, |line, answers| reply(classifier.classify(line)?.is_some(), answers))
}
