//! What the name of a file asks to be written.

use std::fmt;
use std::path::Path;

use nerode_draw::PictureFormat;
use nerode_emit::SourceLanguage;
use nerode_formats::{ErrorKind, Format, FormatError, List, Warning, write_file};

use crate::LanguageError;

const OTHER_PICTURES: [&str; 13] =
    ["avif", "bmp", "emf", "eps", "gif", "jpeg", "jpg", "pdf", "png", "ps", "svgz", "tiff", "webp"];
const OTHER_PACKINGS: [&str; 8] = ["7z", "bz2", "lz4", "tar", "tgz", "xz", "zip", "zst"];
const OTHER_TEXTS: [&str; 10] = ["docx", "graphml", "htm", "html", "md", "toml", "typ", "xlsx", "yaml", "yml"];
/// An automaton under such a name would be read back as a list.
const LISTS: [&str; 2] = ["rules", "words"];

/// What can be written about an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// The automaton, in a format that can be read again.
    Automaton(Format),
    /// A transition table for people.
    Table,
    /// A regular expression.
    Pattern,
    /// A picture.
    Picture(PictureFormat),
    /// A [`Matcher`](crate::Matcher) in its stored form.
    Matcher,
    /// A matcher as source code.
    Source(SourceLanguage),
}

impl FileKind {
    /// Every kind.
    pub fn all() -> impl Iterator<Item = Self> {
        let pictures = PictureFormat::ALL.iter().copied().map(Self::Picture);
        let matchers = [Self::Matcher].into_iter().chain(SourceLanguage::ALL.iter().copied().map(Self::Source));
        Format::ALL
            .iter()
            .copied()
            .map(Self::Automaton)
            .chain([Self::Table, Self::Pattern])
            .chain(pictures)
            .chain(matchers)
    }

    /// Its name in options.
    pub fn name(self) -> &'static str {
        match self {
            Self::Automaton(format) => format.name(),
            Self::Table => "table",
            Self::Pattern => "regex",
            Self::Picture(format) => format.name(),
            Self::Matcher => "matcher",
            Self::Source(language) => language.name(),
        }
    }

    /// The usual suffix of its files, without the dot.
    pub fn suffix(self) -> &'static str {
        match self {
            Self::Automaton(format) => format.suffixes()[0],
            Self::Table => "table",
            Self::Pattern => "re",
            Self::Picture(format) => format.suffix(),
            Self::Matcher => "matcher",
            Self::Source(language) => language.suffix(),
        }
    }

    /// The kind that a file's suffix stands for, if any, in any letter case. A last `.gz` is skipped.
    ///
    /// # Errors
    /// If the suffix is known to stand for something that Nerode does not write, such as `.png`.
    pub fn from_path(path: impl AsRef<Path>) -> Result<Option<Self>, FormatError> {
        let path = path.as_ref();
        if List::from_path(path) == Some(List::Patterns) {
            return Ok(Some(Self::Pattern));
        }
        let Some(suffix) = Format::unknown_suffix(path) else {
            return Ok(Format::from_path(path).map(Self::Automaton));
        };
        let reason = match suffix.as_str() {
            suffix if OTHER_PICTURES.contains(&suffix) => "it writes SVG to `.svg`, and TikZ to `.tex` or `.tikz`",
            suffix if OTHER_PACKINGS.contains(&suffix) => "it compresses only to `.gz`",
            suffix if OTHER_TEXTS.contains(&suffix) || LISTS.contains(&suffix) => "`.json` holds any automaton",
            suffix => return Ok(Self::all().find(|kind| kind.suffix() == suffix)),
        };
        let error = FormatError::new(ErrorKind::Unsupported, format!("Nerode writes no `.{suffix}` files; {reason}"));
        Err(error.in_file(Some(&path.display().to_string())))
    }
}

impl fmt::Display for FileKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

type Writer<'a> = dyn Fn(FileKind, &mut Vec<u8>) -> Result<Vec<Warning>, LanguageError> + 'a;

/// Has `content` write what the suffix stands for, or else `default`. The file is touched only if that succeeds.
pub(crate) fn write_by_suffix(
    path: &Path,
    default: Format,
    content: &Writer<'_>,
) -> Result<Vec<Warning>, LanguageError> {
    let (implied, mut bytes) = (FileKind::from_path(path)?, Vec::new());
    let mut warnings = content(implied.unwrap_or(FileKind::Automaton(default)), &mut bytes)?;
    if implied.is_none() {
        warnings.push(Warning::new(format!("the name of the file suggests no format, so it is in {default}")));
    }
    write_file(path, &bytes)?;
    Ok(warnings)
}
