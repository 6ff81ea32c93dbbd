//! `nerode classify`.

use std::borrow::Cow;

use clap::ValueHint;
use nerode::formats::MachineKind;
use nerode::{Classifier, Machine, Matcher};
use nerode_core::support::text::quote_if_unclear;
use nerode_frontend::{Context, InputOptions, Result, Source, Status};
use serde_json::{Value, json};

use crate::answer::answer;
use crate::texts::{Text, Texts};

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode classify tokens.rules if iff 42
  nerode classify tokens.rules --longest 'iff(x)'
  nerode classify tokens.rules --tokens 'iff42'
  nerode classify browsers.json --search --lines user-agents.txt
  nerode classify protocol.dot 'HELLO DATA DATA'
  nerode classify rudin-shapiro.txt 1011";

const NO_OUTPUT: &str = "-";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A machine with outputs or a set of rules: a path, or `-` for standard input
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath)]
    input: Source,
    #[command(flatten)]
    texts: Texts,
    /// Take each WORD as text, and classify its longest prefix that has an output, which is shown after a tab
    #[arg(long)]
    longest: bool,
    /// Take each WORD as text, and cut it into longest matches. Each gets a line with its output, start, end and text
    #[arg(long, conflicts_with = "longest")]
    tokens: bool,
    /// Write a JSON list with an object for each word, or with --lines an object on each line
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: InputOptions,
}

/// What a machine makes of one word.
#[derive(Default)]
struct Finding<'a> {
    word: &'a [u8],
    output: Option<Cow<'a, str>>,
    /// The output of each move of a Mealy machine.
    trace: Option<Vec<&'a str>>,
    prefix: Option<Cow<'a, str>>,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let lines = self.texts.lines(&self.input)?;
        let input = self.reading.skipping_unreadable_rules().read_any(&self.input, context)?;
        let input = input.into_machine("`nerode accepts` tests words on an acceptor")?;
        if self.longest || self.tokens {
            input.machine.lexer_warnings()?.iter().for_each(|warning| context.warn(warning));
        }
        let lexer = self.tokens.then(|| input.machine.matcher()).transpose()?;
        let (mut classifier, context) = (input.machine.classifier()?, &*context);
        let mut reply = |text: Text<'_>, answers: &mut Vec<u8>, end: u8| {
            if let Some(lexer) = &lexer {
                let is_whole = write_tokens(lexer, text.bytes(), self.json, answers);
                answers.push(end);
                return Ok(is_whole);
            }
            let found = self.find(&input.machine, &mut classifier, text, context)?;
            if self.json {
                answers.extend(found.to_json().to_string().bytes())
            } else {
                found.write(answers)
            }
            answers.push(end);
            Ok(found.output.is_some() || found.trace.is_some())
        };
        if let Some(lines) = lines {
            return lines.answer(context, |line, answers| reply(Text::Raw(line), answers, b'\n'));
        }
        let (mut answers, mut is_yes) = (Vec::from_iter(self.json.then_some(b'[')), true);
        for word in self.texts.words()? {
            is_yes &= reply(word, &mut answers, if self.json { b',' } else { b'\n' })?;
        }
        if self.json {
            answers.splice(answers.len() - 1.., *b"]\n");
        }
        answer(is_yes, |out| out.write_all(&answers))
    }

    fn find<'a>(
        &self,
        machine: &'a Machine,
        classifier: &'a mut Classifier,
        text: Text<'a>,
        context: &Context,
    ) -> Result<Finding<'a>> {
        let mut found = Finding { word: text.bytes(), ..Finding::default() };
        if self.longest {
            if let Some(longest) = machine.longest_match_in_bytes(found.word) {
                found.prefix = Some(String::from_utf8_lossy(&found.word[..longest.len]));
                found.output = Some(longest.output.into());
            }
            return Ok(found);
        }
        let is_mealy = machine.kind() == MachineKind::Mealy;
        let output = match text {
            Text::Raw(text) if is_mealy => {
                found.trace = classifier.run(text)?;
                found.trace.as_ref().and_then(|trace| trace.last().copied())
            }
            Text::Raw(text) => classifier.classify(text)?,
            Text::Written(word) => {
                let Some(letters) = machine.letters().parse_word(word)? else {
                    context.warn(format_args!("'{word}' has a letter that is not in the alphabet"));
                    return Ok(found);
                };
                found.trace = if is_mealy { machine.run(word)? } else { None };
                classifier.classify_letters(letters)?
            }
        };
        Ok(Finding { output: output.map(Cow::from), ..found })
    }
}

fn spell(output: &str) -> Cow<'_, str> {
    if output == NO_OUTPUT { format!("\"{output}\"").into() } else { quote_if_unclear(output) }
}

/// Tells whether the tokens cover the whole text.
fn write_tokens(lexer: &Matcher, text: &[u8], as_json: bool, answers: &mut Vec<u8>) -> bool {
    let (mut objects, mut is_whole) = (Vec::new(), true);
    for token in lexer.tokens(text) {
        let (start, end) = token.map_or_else(|gap| (gap.start, gap.end), |token| (token.start, token.end));
        let (output, part) =
            (token.ok().map(|token| lexer.name(token.output)), String::from_utf8_lossy(&text[start..end]));
        is_whole &= output.is_some();
        if as_json {
            objects.push(json!({ "output": output, "start": start, "end": end, "text": part }));
        } else {
            let output = output.map_or(NO_OUTPUT.into(), spell);
            answers.extend(format!("{output}\t{start}\t{end}\t{}\n", quote_if_unclear(&part)).bytes());
        }
    }
    if as_json {
        answers.extend(json!({ "word": String::from_utf8_lossy(text), "tokens": objects }).to_string().bytes());
    }
    is_whole
}

impl Finding<'_> {
    fn write(&self, line: &mut Vec<u8>) {
        let text = match (&self.trace, &self.output, &self.prefix) {
            (Some(trace), ..) => trace.iter().copied().map(spell).collect::<Vec<_>>().join(" ").into(),
            (_, Some(output), Some(prefix)) => format!("{}\t{}", spell(output), quote_if_unclear(prefix)).into(),
            (_, Some(output), None) => spell(output),
            (_, None, _) => NO_OUTPUT.into(),
        };
        line.extend_from_slice(text.as_bytes());
    }

    fn to_json(&self) -> Value {
        let mut object = json!({ "word": String::from_utf8_lossy(self.word), "output": self.output });
        if let Some(trace) = &self.trace {
            object["outputs"] = json!(trace);
        }
        if let Some(prefix) = &self.prefix {
            object["prefix"] = json!(prefix);
        }
        object
    }
}
