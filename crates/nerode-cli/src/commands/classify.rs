//! `nerode classify`.

use clap::ValueHint;
use nerode::Machine;
use nerode::formats::MachineKind;
use nerode_core::support::text::quote_if_unclear;
use nerode_frontend::{Context, InputOptions, Result, Source, Status};
use serde_json::{Value, json};

use crate::answer::answer;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode classify tokens.rules if iff 42
  nerode classify tokens.rules --longest 'iff(x)'
  nerode classify protocol.dot 'HELLO DATA DATA'
  nerode classify rudin-shapiro.txt 1011";

const NO_OUTPUT: &str = "-";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A machine with outputs or a set of rules: a path, or `-` for standard input
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath)]
    input: Source,
    /// Each is one word, with blanks between letters that are longer than a character; '' is the empty word
    #[arg(value_name = "WORD", required = true, allow_negative_numbers = true)]
    words: Vec<String>,
    /// Take each WORD as text, and classify its longest prefix that has an output, which is shown after a tab
    #[arg(long)]
    longest: bool,
    /// Write a JSON list with an object for each word
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: InputOptions,
}

/// What a machine makes of one word.
struct Finding<'a> {
    word: &'a str,
    output: Option<String>,
    /// The output of each move of a Mealy machine.
    trace: Option<Vec<&'a str>>,
    prefix: Option<String>,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let input = self.reading.read_any(&self.input, context)?;
        let input = input.into_machine("`nerode accepts` tests words on an acceptor")?;
        let findings =
            self.words.iter().map(|word| self.find(&input.machine, word, context)).collect::<Result<Vec<_>>>()?;
        answer(findings.iter().all(|found| found.output.is_some() || found.trace.is_some()), |out| match self.json {
            true => writeln!(out, "{}", findings.iter().map(Finding::to_json).collect::<Value>()),
            false => findings.iter().try_for_each(|found| writeln!(out, "{}", found.line())),
        })
    }

    fn find<'a>(&self, machine: &'a Machine, word: &'a str, context: &Context) -> Result<Finding<'a>> {
        if self.longest {
            let found = machine.longest_match(word);
            let prefix =
                found.as_ref().map(|found| String::from_utf8_lossy(&word.as_bytes()[..found.len]).into_owned());
            return Ok(Finding { word, output: found.map(|found| found.output), trace: None, prefix });
        }
        if machine.letters().parse_word(word)?.is_none() {
            context.warn(format_args!("'{word}' has a letter that is not in the alphabet"));
        }
        let trace = if machine.kind() == MachineKind::Mealy { machine.run(word)? } else { None };
        Ok(Finding { word, output: machine.classify(word)?, trace, prefix: None })
    }
}

impl Finding<'_> {
    fn line(&self) -> String {
        let spell = |output: &str| {
            if output == NO_OUTPUT { format!("\"{output}\"") } else { quote_if_unclear(output).into_owned() }
        };
        match (&self.trace, &self.output, &self.prefix) {
            (Some(trace), ..) => trace.iter().copied().map(spell).collect::<Vec<_>>().join(" "),
            (_, Some(output), Some(prefix)) => format!("{}\t{}", spell(output), quote_if_unclear(prefix)),
            (_, Some(output), None) => spell(output),
            (_, None, _) => NO_OUTPUT.to_owned(),
        }
    }

    fn to_json(&self) -> Value {
        let mut object = json!({ "word": self.word, "output": self.output });
        if let Some(trace) = &self.trace {
            object["outputs"] = json!(trace);
        }
        if let Some(prefix) = &self.prefix {
            object["prefix"] = json!(prefix);
        }
        object
    }
}
