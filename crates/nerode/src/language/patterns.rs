//! Lists of patterns and of words, and the way back to a pattern.

use nerode_formats::{Document, ErrorKind, FormatError, ReadOptions};
use nerode_regex::{Syntax, WriteOptions, compile_union, compile_words, to_regex_with};

use super::held::{Language, Result};

impl Language {
    /// The words that a pattern in this dialect matches from start to end. [`regex_with`](Self::regex_with) can also
    /// search.
    ///
    /// ```
    /// use nerode::{Language, Syntax};
    ///
    /// let ends_in_0 = Language::regex_in("(0+1)*0", Syntax::Textbook)?;
    /// assert_eq!(ends_in_0.to_regex()?, "[01]*0");
    /// # Ok::<(), nerode::LanguageError>(())
    /// ```
    ///
    /// # Errors
    /// If the pattern is malformed or is not regular.
    pub fn regex_in(pattern: &str, syntax: Syntax) -> Result<Self> {
        Self::regex_with(pattern, &ReadOptions::new().regex_syntax(syntax))
    }

    /// The words that any of the patterns matches. The budget of the options becomes the language's.
    ///
    /// # Errors
    /// If a pattern is malformed or is not regular, or the budget runs out.
    pub fn from_patterns(patterns: &[impl AsRef<str>], options: &ReadOptions) -> Result<Self> {
        let document = Document::from(compile_union(patterns, &options.into())?);
        Ok(Self::from(document).with_budget(options.limits().clone()))
    }

    /// Exactly these words, in which no character is special.
    ///
    /// # Errors
    /// If they need more states than 32 bits can number.
    pub fn from_words(words: &[impl AsRef<str>]) -> Result<Self> {
        Self::from_words_with(words, &ReadOptions::new())
    }

    /// Like [`from_words`](Self::from_words), as bytes or for a search. The budget of the options becomes the language's.
    ///
    /// # Errors
    /// As for [`from_words`](Self::from_words), or if the budget runs out.
    pub fn from_words_with(words: &[impl AsRef<str>], options: &ReadOptions) -> Result<Self> {
        let document = Document::from(compile_words(words, &options.into())?);
        Ok(Self::from(document).with_budget(options.limits().clone()))
    }

    /// A short pattern for the language in Rust's syntax.
    ///
    /// # Errors
    /// If a letter is not a character, a byte or a class of those, if no pattern of a million characters is found, or if
    /// the budget runs out.
    pub fn to_regex(&self) -> Result<String> {
        self.to_regex_with(&WriteOptions::new())
    }

    /// Like [`to_regex`](Self::to_regex), in this dialect.
    ///
    /// # Errors
    /// As for [`to_regex`](Self::to_regex).
    pub fn to_regex_in(&self, syntax: Syntax) -> Result<String> {
        self.to_regex_with(&WriteOptions::new().syntax(syntax))
    }

    /// Like [`to_regex`](Self::to_regex), with options. The budget is the language's.
    ///
    /// # Errors
    /// As for [`to_regex`](Self::to_regex).
    pub fn to_regex_with(&self, options: &WriteOptions) -> Result<String> {
        let own = self.listed_if_fair()?;
        if own.wide().is_some() {
            return Err(
                FormatError::new(ErrorKind::Inexpressible, "a pattern cannot express letters that are bits").into()
            );
        }
        Ok(to_regex_with(own.nfa(), &options.clone().budget(self.budget.clone()))?)
    }
}
