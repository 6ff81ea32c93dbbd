//! A DFA over bytes with named outputs, and what can be asked of it.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use crate::error::{MatcherError, require};
use crate::lexer::Lexer;
use crate::table::{State, Table};
use crate::tokens::{Token, Tokens};

/// What a matcher takes its text to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Encoding {
    /// Characters in UTF-8.
    Utf8,
    /// Any bytes.
    Bytes,
}

/// One of a matcher's outputs. An acceptor has one, whose number is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Output(u32);

impl Output {
    /// Its position in [`Matcher::names`].
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A DFA that is ready to run on raw text. It is immutable, so threads can share one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matcher {
    table: Table,
    names: Vec<String>,
    encoding: Encoding,
    lexer: Option<Box<Lexer>>,
}

impl Matcher {
    /// The matcher of a table whose values are positions in `names`.
    ///
    /// # Errors
    /// If a value has no name.
    pub fn new(table: Table, names: Vec<String>, encoding: Encoding) -> Result<Self, MatcherError> {
        require(table.has_values_below(names.len()), "an output has no name")?;
        Ok(Self { table, names, encoding, lexer: None })
    }

    /// The same matcher, whose tokens depend on the text around them.
    ///
    /// # Errors
    /// If a value in one of the lexer's tables is out of range.
    pub fn with_lexer(self, lexer: Lexer) -> Result<Self, MatcherError> {
        lexer.check(self.names.len())?;
        Ok(Self { lexer: Some(Box::new(lexer)), ..self })
    }

    /// Whether the whole text matches.
    #[inline]
    pub fn is_match(&self, text: impl AsRef<[u8]>) -> bool {
        self.classify(text).is_some()
    }

    /// The output of the whole text, if it has one.
    #[inline]
    pub fn classify(&self, text: impl AsRef<[u8]>) -> Option<Output> {
        self.output(self.feed(self.start(), text))
    }

    /// The longest match at the start of the text. It may be empty.
    #[inline]
    pub fn longest(&self, text: impl AsRef<[u8]>) -> Option<Token> {
        self.longest_at(text, 0)
    }

    /// The longest match that starts at this offset. The look-around, anchors and `\b` of rules see the whole text.
    ///
    /// # Panics
    /// If the offset is past the end of the text.
    #[inline]
    pub fn longest_at(&self, text: impl AsRef<[u8]>, start: usize) -> Option<Token> {
        let text = text.as_ref();
        let (length, output) = match &self.lexer {
            None => self.table.longest(self.table.start(), &text[start..]),
            Some(lexer) => lexer.longest(text, start, self.names.len() as u32, self.encoding),
        }?;
        Some(Token { output: Output(output), start, end: start + length })
    }

    /// Cuts a text into longest matches, none of them empty. Where there is none it yields an error for one character,
    /// or one byte, and goes on after it.
    pub fn tokens<'t, T: AsRef<[u8]> + ?Sized>(&self, text: &'t T) -> Tokens<'_, 't> {
        Tokens::new(self, text.as_ref())
    }

    /// The state before any text.
    #[inline]
    pub fn start(&self) -> State {
        self.table.start()
    }

    /// The state after one more byte.
    #[inline]
    pub fn step(&self, state: State, byte: u8) -> State {
        self.table.step(state, byte)
    }

    /// The state after one more chunk of a stream. A chunk may end inside a character.
    #[inline]
    pub fn feed(&self, state: State, chunk: impl AsRef<[u8]>) -> State {
        self.table.feed(state, chunk.as_ref())
    }

    /// The output of a text that ends in this state.
    #[inline]
    pub fn output(&self, state: State) -> Option<Output> {
        self.table.value(state).map(Output)
    }

    /// The name of an output.
    ///
    /// # Panics
    /// If the output is another matcher's, and this one has fewer.
    #[inline]
    pub fn name(&self, output: Output) -> &str {
        &self.names[output.index()]
    }

    /// The names of all outputs, by their numbers. That of an acceptor is `match`.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// Whether it reads characters or bytes.
    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// The DFA of whole texts, in which each [`State`] of this matcher has a number.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// The DFAs that find tokens, if [`table`](Self::table) alone cannot.
    pub fn lexer(&self) -> Option<&Lexer> {
        self.lexer.as_deref()
    }
}
