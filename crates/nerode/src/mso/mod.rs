//! WS1S and M2L-Str, in the language of MONA: all of `nerode-mso`, and the files that its programs name.
//!
//! ```
//! use nerode::Language;
//! use nerode::mso::{Config, Program, Verdict};
//!
//! let program = Program::parse("var2 P; all1 x: x in P => x + 1 notin P;")?;
//! assert_eq!(program.decide(&Config::new())?.verdict(), Verdict::Satisfiable);
//! assert_eq!(Language::from_program(&program, &Config::new())?.state_count(), 3);
//! # Ok::<(), nerode::LanguageError>(())
//! ```

mod exchange;
mod files;

use std::path::Path;

pub use exchange::{export_path, write_export};
pub use files::DiskFiles;
use nerode_formats::{self as formats, FormatError, ReadOptions};
pub use nerode_mso::{
    Answer, Automaton, Config, DONT_CARE, Error, ErrorKind, Example, Files, MAX_NESTING, NoFiles, Order, Program,
    Track, Value, Verdict, Warning,
};

use crate::{Language, LanguageError};

type Result<T> = std::result::Result<T, LanguageError>;

/// The program in a file, with what it includes and imports. Of `options`, the budget and the encoding count.
///
/// # Errors
/// If a file cannot be read, the program is malformed, or the budget runs out.
pub fn read(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Program> {
    let options = &options.clone().file_name(path.as_ref().display().to_string());
    parse(&formats::program_text(&formats::file_content(path, options)?, options)?, options)
}

/// Like [`read`], from a text. What it names is looked for beside the file that `options` name, and then in the current
/// folder.
///
/// # Errors
/// As for [`read`].
pub fn parse(text: &str, options: &ReadOptions) -> Result<Program> {
    let name = options.name().unwrap_or("program");
    Ok(Program::parse_with(name, text, &mut DiskFiles::new(options), options.limits())?)
}

/// Like [`parse`], if the suffix `.mona`, the format in `options` or a header shows that `content` is a program.
///
/// # Errors
/// As for [`read`].
pub fn recognise(content: &[u8], options: &ReadOptions) -> Result<Option<Program>> {
    formats::mona_program(content, options)?.map(|text| parse(&text, options)).transpose()
}

impl Language {
    /// The words that satisfy a program in MONA's language, as `mona -u` has them: each free variable is a bit, and the
    /// first letter holds only the truth values.
    ///
    /// # Errors
    /// If the program is malformed.
    pub fn mona(text: &str) -> Result<Self> {
        Self::from_program(&parse(text, &ReadOptions::new())?, &Config::new())
    }

    /// Like [`mona`](Self::mona), for a program that has been read. The budget becomes the language's.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn from_program(program: &Program, config: &Config) -> Result<Self> {
        let Automaton { dfa, tracks } = program.automaton(config)?;
        let dfa = dfa.with_outputs(|_, output| output.accepts()).minimize(config.limits())?;
        let language =
            Self::from_minimal_symbolic_dfa(dfa, tracks.into_iter().map(|track| (track.variable, track.name)))?;
        let warnings = program
            .warnings()
            .into_iter()
            .map(|warning| formats::Warning::new(format!("line {}: {}", warning.place().line(), warning.message())));
        Ok(language.with_warnings(warnings).with_budget(config.limits().clone()))
    }
}

impl From<Error> for LanguageError {
    fn from(error: Error) -> Self {
        let own = match error.kind() {
            ErrorKind::Work(cause) => FormatError::from(cause.clone()),
            ErrorKind::Unsupported => FormatError::new(formats::ErrorKind::Unsupported, error.message()),
            ErrorKind::File => FormatError::new(formats::ErrorKind::Io, error.message()),
            _ => FormatError::new(formats::ErrorKind::Syntax, error.message()),
        };
        Self::Text(error.place().into_iter().fold(own, FormatError::at_place))
    }
}
