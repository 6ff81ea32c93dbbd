//! Cutting a script into its commands.

use std::path::{Path, PathBuf};

use super::cursor::Cursor;
use super::parse_command::parse_keyword;
use crate::error::Result;
use crate::place::{Lines, Span};
use crate::text::{decode, read_text};

/// How much a command's terminator asks to be told.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verbosity {
    /// `;`: the result.
    #[default]
    Quiet,
    /// `:`: also the states and the time of each subformula.
    Steps,
    /// `::`: also each product and determinization.
    Details,
}

/// The text of one command.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Statement {
    pub(crate) span: Span,
    /// Absent if the script ends first, or if it is stray text that a command follows.
    pub(crate) terminator: Option<Verbosity>,
}

/// The text of some commands, with a name for messages.
#[derive(Clone, Debug)]
pub struct Script {
    pub(crate) name: String,
    pub(crate) text: String,
    pub(crate) lines: Lines,
    /// The text with blanks for its comments, so that spans mean the same in both.
    pub(crate) code: String,
    pub(crate) statements: Vec<Statement>,
    /// Where `load` looks for other scripts.
    pub(crate) folder: Option<PathBuf>,
}

impl Script {
    /// The script with this text. Errors in it are found when their commands run.
    pub fn new(name: impl Into<String>, text: &str) -> Self {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text).replace("\r\n", "\n").replace('\r', "\n");
        let mut splitter = Splitter::default();
        text.split_inclusive('\n').for_each(|line| splitter.line(line));
        splitter.end_statement(None);
        Self {
            name: name.into(),
            text,
            lines: Lines::default(),
            code: splitter.code,
            statements: splitter.statements,
            folder: None,
        }
    }

    /// The script in a file, in UTF-8, UTF-16 or UTF-32. It loads others from the same folder.
    ///
    /// # Errors
    /// If the file cannot be read.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Ok(Self {
            folder: path.parent().map(Path::to_owned),
            ..Self::new(path.display().to_string(), &read_text(path)?)
        })
    }

    /// The script with this text, in UTF-8, UTF-16 or UTF-32.
    pub fn from_bytes(name: impl Into<String>, bytes: &[u8]) -> Self {
        Self::new(name, &decode(bytes))
    }

    /// A text that is not cut into commands.
    pub(crate) fn verbatim(name: &str, text: &str) -> Self {
        Self {
            name: name.to_owned(),
            text: text.to_owned(),
            lines: Lines::default(),
            code: text.to_owned(),
            statements: Vec::new(),
            folder: None,
        }
    }

    /// Whether the last command has its terminator. A prompt reads more lines until it has.
    pub fn is_complete(&self) -> bool {
        let is_stray = |last: &Statement| {
            !starts_a_command(last.span.of(&self.code)) && !self.code[last.span.start..].starts_with('[')
        };
        self.statements
            .last()
            .is_none_or(|last| last.terminator.is_some() || self.may_lack_terminator(last) || is_stray(last))
    }

    /// Whether the command is a single word that cannot have been cut short.
    pub(crate) fn may_lack_terminator(&self, statement: &Statement) -> bool {
        matches!(statement.span.of(&self.code), "quit" | "exit" | "help" | "cls" | "clear")
    }
}

#[derive(Default)]
struct Splitter {
    code: String,
    statements: Vec<Statement>,
    /// Where in `code` the command at hand starts.
    start: usize,
    is_quoted: bool,
    /// Whether the command at hand has any text yet.
    has_begun: bool,
    /// Whether it may be a remark: it is no command, or it began after another on the same line.
    is_doubtful: bool,
}

impl Splitter {
    fn line(&mut self, line: &str) {
        let mut rest = line;
        let (is_comment, mut follows_another) = (line.trim_start().starts_with('#'), false);
        if self.is_doubtful && starts_a_command(line) && !(self.is_quoted && starts_a_command(&self.code[self.start..]))
        {
            self.end_statement(None);
        }
        while let Some(character) = rest.chars().next() {
            if is_comment || character == '#' && !self.is_quoted {
                self.blank(rest.len());
                return;
            }
            if let Some((verbosity, bytes)) = self.terminator(rest) {
                self.end_statement(Some(verbosity));
                self.blank(bytes);
                (rest, follows_another) = (&rest[bytes..], true);
                continue;
            }
            if !self.has_begun && !character.is_whitespace() {
                self.is_doubtful = character != '[' && (follows_another || !starts_a_command(rest));
                (self.start, self.has_begun) = (self.code.len(), true);
            }
            self.is_quoted ^= character == '"';
            self.code.push(character);
            rest = &rest[character.len_utf8()..];
        }
    }

    fn blank(&mut self, bytes: usize) {
        self.code.extend(std::iter::repeat_n(' ', bytes));
    }

    fn terminator(&self, rest: &str) -> Option<(Verbosity, usize)> {
        let (verbosity, bytes) = match rest.as_bytes() {
            [b';', ..] => (Verbosity::Quiet, 1),
            [b':', b':', ..] => (Verbosity::Details, 2),
            [b':', ..] => (Verbosity::Steps, 1),
            _ => return None,
        };
        // The end of a line ends a command even inside quotes, so that a missing `"` spoils only that command.
        let ends = if self.is_quoted { rest[bytes..].trim_start().is_empty() } else { !is_drive_colon(rest) };
        ends.then_some((verbosity, bytes))
    }

    fn end_statement(&mut self, terminator: Option<Verbosity>) {
        let text = self.code[self.start..].trim_start();
        if !text.is_empty() {
            let start = self.code.len() - text.len();
            self.statements.push(Statement { span: Span::new(start, start + text.trim_end().len()), terminator });
        }
        (self.start, self.is_quoted, self.has_begun, self.is_doubtful) = (self.code.len(), false, false, false);
    }
}

fn starts_a_command(text: &str) -> bool {
    parse_keyword(&mut Cursor::whole(text)).is_ok()
}

/// As in `load C:\scripts\a.txt`.
fn is_drive_colon(rest: &str) -> bool {
    rest.starts_with(":\\") || rest.starts_with(":/")
}
