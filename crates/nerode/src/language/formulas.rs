//! Inputs that are formulas, which the readers of automata leave to their own crates.

use std::path::Path;

use nerode_formats::{self as formats, ErrorKind, ReadOptions, Warning};

use super::held::{Language, Result};

impl Language {
    /// The language of `content`, if that is a formula.
    pub(crate) fn of_formula(content: &[u8], options: &ReadOptions) -> Result<Option<Self>> {
        #[cfg(feature = "mso")]
        if let Some(program) = crate::mso::recognise(content, options)? {
            return Self::from_program(&program, &crate::mso::Config::new().budget(options.limits().clone())).map(Some);
        }
        match formats::mona_program(content, options)? {
            Some(_) => {
                Err(formats::FormatError::new(ErrorKind::Disabled, "a program needs the `mso` feature of nerode")
                    .into())
            }
            None => Ok(None),
        }
    }

    pub(crate) fn with_warnings(self, warnings: impl IntoIterator<Item = Warning>) -> Self {
        Self { document: self.document.with_warnings(warnings), ..self }
    }
}

/// What `read` makes of a file, unless that holds a formula.
pub(crate) fn read_formula_or<T: From<Language>>(
    path: &Path,
    options: &ReadOptions,
    read: impl FnOnce() -> Result<T>,
) -> Result<T> {
    let options = &options.clone().file_name(path.display().to_string());
    if Language::is_formula_file(path) {
        let text = formats::program_text(&formats::file_content(path, options)?, options)?;
        let formula = nerode_temporal::Formula::parse(&text).map_err(|error| error.in_file(path.to_str()))?;
        return Language::from_formula(&formula, options.limits()).map(T::from);
    }
    let formula = || Language::of_formula(&formats::file_content(path, options)?, options);
    // Only the name can speak for an empty content.
    if formats::mona_program(b"", options)?.is_some() {
        return formula()?.map_or_else(read, |language| Ok(language.into()));
    }
    match read() {
        Err(error) if error.kind() == ErrorKind::UnknownFormat => formula()?.map(T::from).ok_or(error),
        result => result,
    }
}
