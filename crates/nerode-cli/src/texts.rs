//! The words that a command answers one by one: its arguments, or the lines of a stream.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use clap::ValueHint;
use nerode::Phase;
use nerode_core::support::Meter;
use nerode_frontend::{Context, Failure, Result, Source, Status};

use crate::answer::answer_in_steps;

const BUFFER_BYTES: usize = 1 << 16;

#[derive(clap::Args)]
pub(crate) struct Texts {
    /// Each is one word, with blanks between letters that are longer than a character; '' is the empty word. A backslash
    /// starts an escape, as in \x41, unless --raw is given
    #[arg(value_name = "WORD", required_unless_present = "lines", allow_negative_numbers = true)]
    words: Vec<OsString>,
    /// Take each WORD as it is, with no escapes
    #[arg(long)]
    raw: bool,
    /// Answer each line of this file as it is, with no escapes; `-` is standard input
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, conflicts_with = "words")]
    lines: Option<PathBuf>,
}

/// One word to answer.
#[derive(Clone, Copy)]
pub(crate) enum Text<'a> {
    /// As words are printed, with escapes.
    Written(&'a str),
    Raw(&'a [u8]),
}

impl<'a> Text<'a> {
    pub(crate) fn bytes(self) -> &'a [u8] {
        match self {
            Self::Written(text) => text.as_bytes(),
            Self::Raw(bytes) => bytes,
        }
    }
}

impl Texts {
    /// The stream of `--lines`, if it is given. Open it before `input` is read, so that a mistake is told at once.
    pub(crate) fn lines(&self, input: &Source) -> Result<Option<Lines>> {
        self.lines.as_deref().map(|path| Lines::open(path, input)).transpose()
    }

    /// The arguments.
    pub(crate) fn words(&self) -> Result<Vec<Text<'_>>> {
        let not_text = || Failure::bad_input("a word is not UTF-8").hint("--raw takes any bytes");
        let texts = self.words.iter().map(|word| match self.raw {
            true => Ok(Text::Raw(word.as_encoded_bytes())),
            false => word.to_str().map(Text::Written).ok_or_else(not_text),
        });
        texts.collect()
    }
}

pub(crate) struct Lines {
    reader: BufReader<Box<dyn Read>>,
    name: String,
}

impl Lines {
    fn open(path: &Path, input: &Source) -> Result<Self> {
        let (name, reader): (_, Box<dyn Read>) = match input {
            _ if path != "-" => {
                let name = path.display().to_string();
                let file = File::open(path).map_err(|cause| Failure::io(format_args!("read {name}"), &cause))?;
                (name, Box::new(file))
            }
            Source::Stdin | Source::Unnamed => return Err(Failure::bad_input("only one input can be standard input")),
            _ => (Source::Stdin.to_string(), Box::new(io::stdin())),
        };
        Ok(Self { reader: BufReader::with_capacity(BUFFER_BYTES, reader), name })
    }

    /// Calls `reply` with each line, without its `\n` or `\r\n`. It appends its answer and tells whether that is a yes.
    /// All answers are written before more input is waited for, so another program can ask line by line.
    pub(crate) fn answer(
        mut self,
        context: &Context,
        mut reply: impl FnMut(&[u8], &mut Vec<u8>) -> Result<bool>,
    ) -> Result<Status> {
        let (mut meter, mut line, mut answers) = (Meter::new(&context.budget, Phase::Read), Vec::new(), Vec::new());
        let mut is_yes = true;
        let failure = answer_in_steps(|out| {
            loop {
                let goes_on = self.answer_chunk(&mut line, &mut meter, |line| {
                    is_yes &= reply(line, &mut answers)?;
                    Ok(())
                });
                out.write_all(&answers)?;
                out.flush()?;
                answers.clear();
                if !matches!(goes_on, Ok(true)) {
                    return Ok(goes_on.err());
                }
            }
        })?;
        failure.flatten().map_or(Ok(if is_yes { Status::Done } else { Status::No }), Err)
    }

    /// Reads once, and hands over the lines that this ends. `line` keeps the start of the next. False at the end.
    fn answer_chunk(
        &mut self,
        line: &mut Vec<u8>,
        meter: &mut Meter,
        mut reply: impl FnMut(&[u8]) -> Result<()>,
    ) -> Result<bool> {
        let mut chunk = match self.reader.fill_buf() {
            Ok([]) if line.is_empty() => return Ok(false),
            Ok([]) => return reply(line).map(|()| false),
            Ok(chunk) => chunk,
            Err(cause) if cause.kind() == io::ErrorKind::Interrupted => return Ok(true),
            Err(cause) => return Err(Failure::io(format_args!("read {}", self.name), &cause)),
        };
        let length = chunk.len();
        meter.reserve(line, length)?;
        while chunk.read_until(b'\n', line).is_ok()
            && let Some(text) = line.strip_suffix(b"\n")
        {
            meter.tick(64 + text.len())?;
            reply(text.strip_suffix(b"\r").unwrap_or(text))?;
            line.clear();
        }
        self.reader.consume(length);
        meter.check()?;
        Ok(true)
    }
}
