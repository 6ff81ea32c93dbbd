//! The words of a language, one by one.

use std::borrow::Cow;

use nerode_core::{AutomatonRef, Budget, Dfa, Error, LetterId, LetterWords, Nfa, Quantity, WordCount};
use nerode_formats::{LetterKind, Letters};
use nerode_symbolic::{SymbolicWords, Variables};

use super::error::LanguageError;
use super::held::{Language, Result};
use super::word::Word;

impl Language {
    /// Whether it has a word, written as a [`Word`] displays. Over Boolean variables it may be a trace: `{a,b} {} {c}`.
    ///
    /// **It decodes escapes:** `\\`, `\x41` and `\u{A}` each stand for one character, so `[A-Z]+` contains `\x41`. To
    /// validate text, use [`contains_text`](Self::contains_text) or a [`matcher`](Self::matcher), which take it raw.
    ///
    /// # Errors
    /// If the word is malformed.
    pub fn contains(&self, word: impl AsRef<str>) -> Result<bool> {
        if self.letter_kind() == LetterKind::Bits && word.as_ref().trim_start().starts_with('{') {
            return self.contains_trace(&word.as_ref().parse()?);
        }
        Ok(self.document.accepts(word.as_ref())?)
    }

    /// Whether it has the word of these letters, each a name or a member of a class.
    pub fn contains_symbols<S: AsRef<str>>(&self, word: impl IntoIterator<Item = S>) -> bool {
        if self.has_traces() {
            let text = Vec::from_iter(word.into_iter().map(|symbol| symbol.as_ref().to_owned())).join(" ");
            return self.contains(text).unwrap_or(false);
        }
        if let Some(wide) = self.wide() {
            // A bare vector is the name of a class here, which has the last variable first.
            let letter = |symbol: S| match symbol.as_ref() {
                assignment if assignment.contains('=') => wide.variables().letter(assignment),
                name => wide.variables().letter(&name.chars().rev().collect::<String>()),
            };
            return word.into_iter().map(letter).collect::<Option<Vec<_>>>().is_some_and(|word| wide.accepts(&word));
        }
        match self.automaton() {
            AutomatonRef::Nfa(nfa) => nfa.accepts(word),
            AutomatonRef::Dfa(dfa) => dfa.accepts(word),
        }
    }

    /// The first of its shortest words, unless it is empty.
    pub fn shortest_word(&self) -> Option<Word> {
        if let Some(wide) = self.wide() {
            let budget = &Budget::new();
            let wide = wide.by_name(budget).unwrap_or_else(|_| wide.clone());
            let word = wide.shortest_word(budget).expect("there is no limit")?;
            return Some(Word::of_assignments(wide.variables(), &word).shown(self.has_traces()));
        }
        Word::from_names(self.letters(), &self.nfa().shortest_word()?).map(|word| word.shown(self.has_traces()))
    }

    /// Its words, shortest first and then in the letters' order. The budget covers the whole iteration.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn words(&self) -> Result<LanguageWords> {
        let own = if self.has_traces() { self.started() } else { self.started().listed_if_fair()? };
        let (words, is_exhaustive) = if own.wide().is_some() || own.has_traces() {
            let (variables, dfa) = own.minimal_by_name()?;
            (Source::Wide(dfa.words(variables.width(), &own.budget)?.into(), variables), true)
        } else {
            let listed = own.document.list_members(&own.budget)?;
            let document = listed.as_ref().unwrap_or(&own.document);
            let words = deterministic_if_small(document.nfa(), &own.budget).letter_words(&own.budget)?;
            (Source::Listed(words.into(), document.letters().clone()), listed.is_some())
        };
        Ok(LanguageWords {
            words,
            as_traces: self.has_traces(),
            is_exhaustive,
            members: None,
            lent: Vec::new(),
            symbols: Vec::new(),
            spellings: Vec::new(),
        })
    }

    /// The exact number of its words with `length` letters. Each member of a class counts.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn count_of_length(&self, length: usize) -> Result<WordCount> {
        if self.wide().is_some() || self.has_huge_classes() {
            return Ok(self.count_wide(Some(length))?.unwrap_or_default());
        }
        self.on_minimal(|dfa, budget| Ok(dfa.count_weighted_words(length, &class_sizes(dfa)?, budget)?))
    }
}

/// The same language on the same letters. Listing the words of a DFA follows one state, and not a set of them.
fn deterministic_if_small<'a>(nfa: &'a Nfa, budget: &Budget) -> Cow<'a, Nfa> {
    const MOST_STATES: usize = 128;
    let limit = budget.state_limit().map_or(MOST_STATES, |limit| limit.min(MOST_STATES));
    let config = nerode_determinize::Config::new().budget(budget.clone().max_states(limit).threads(1));
    let is_worth_trying = nfa.state_count() <= MOST_STATES && !nfa.is_deterministic();
    let dfa = is_worth_trying.then(|| nerode_determinize::determinize_with(nfa, &config).ok()).flatten();
    dfa.map_or(Cow::Borrowed(nfa), |dfa| Cow::Owned(Nfa::from(&dfa)))
}

/// The weight of each letter in a count of words.
pub(super) fn class_sizes(dfa: &Dfa) -> Result<Vec<u64>> {
    let alphabet = dfa.alphabet();
    let sizes: Vec<_> = alphabet.letters().map(|letter| alphabet.class_size(letter)).collect();
    if sizes.contains(&None) && dfa.transitions().any(|t| sizes[t.letter.index()].is_none()) {
        return Err(Error::TooLarge { quantity: Quantity::Letters, needed: 1 << 64, supported: u64::MAX.into() }.into());
    }
    Ok(sizes.into_iter().map(|size| size.unwrap_or(0)).collect())
}

/// The iterator of [`Language::words`]. It ends after an error.
#[derive(Debug)]
pub struct LanguageWords {
    words: Source,
    as_traces: bool,
    is_exhaustive: bool,
    /// If classes are gone through here: the letters of the last word, each with the number of its member.
    members: Option<Vec<(LetterId, u64)>>,
    /// The word that `next_symbols` gave last, as letters and as symbols.
    lent: Vec<LetterId>,
    symbols: Vec<String>,
    /// The symbol of each letter so far.
    spellings: Vec<String>,
}

#[derive(Debug)]
enum Source {
    Listed(Box<LetterWords>, Letters),
    Wide(Box<SymbolicWords>, Variables),
}

impl LanguageWords {
    /// Whether every word is listed. If the classes in use have over 65,536 members, each is shown by only one.
    pub fn is_exhaustive(&self) -> bool {
        self.is_exhaustive
    }

    /// Lists every word, however large the classes. If that changes the list, words of one length are no longer sorted.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// assert_eq!(nerode::Language::regex(r"[\u{10000}-\u{2FFFF}]")?.words()?.exhaustive().count(), 0x20000);
    /// # }
    /// # Ok::<(), nerode::LanguageError>(())
    /// ```
    #[must_use]
    pub fn exhaustive(self) -> Self {
        if self.is_exhaustive { self } else { Self { is_exhaustive: true, members: Some(Vec::new()), ..self } }
    }

    /// Lends the [symbols](Word::symbols) of the next word. That is several times as fast as making a [`Word`].
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let language = nerode::Language::regex("[a-c]*d|e")?;
    /// let mut lender = language.words()?;
    /// for word in language.words()?.take(50) {
    ///     assert_eq!(lender.next_symbols().transpose()?, Some(word?.symbols()));
    /// }
    /// # }
    /// # Ok::<(), nerode::LanguageError>(())
    /// ```
    pub fn next_symbols(&mut self) -> Option<Result<&[String]>> {
        let (Source::Listed(words, letters), None, false) = (&mut self.words, &self.members, self.as_traces) else {
            return Some(self.next()?.map(|word| self.symbols = word.symbols().to_vec()).map(|()| &self.symbols[..]));
        };
        let word = match words.next()? {
            Ok(word) => word,
            Err(error) => return Some(Err(error.into())),
        };
        // Neighbours in the list differ in few letters, so only those are spelled anew.
        self.symbols.resize_with(word.len(), String::new);
        for (position, (letter, symbol)) in word.iter().zip(&mut self.symbols).enumerate() {
            if self.lent.get(position) != Some(letter) {
                let unspelled = (self.spellings.len() as u32..=letter.get()).map(LetterId::new);
                self.spellings.extend(unspelled.map(|letter| letters.alphabet().member(letter).into_owned()));
                symbol.clone_from(&self.spellings[letter.index()]);
            }
        }
        self.lent = word;
        Some(Ok(&self.symbols))
    }
}

impl Iterator for LanguageWords {
    type Item = std::result::Result<Word, LanguageError>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.next_in_full()?.map(|word| word.shown(self.as_traces)))
    }
}

impl LanguageWords {
    fn next_in_full(&mut self) -> Option<Result<Word>> {
        let (words, letters) = match &mut self.words {
            Source::Listed(words, letters) => (words, &*letters),
            Source::Wide(words, variables) => {
                return Some(words.next()?.map(|word| Word::of_assignments(variables, &word)).map_err(Into::into));
            }
        };
        let Some(members) = &mut self.members else {
            return Some(words.next()?.map(|word| Word::new(letters, &word)).map_err(LanguageError::from));
        };
        let has_more = |&(letter, number): &(_, u64)| letters.class_size(letter).is_none_or(|size| number + 1 < size);
        if let Some(position) = members.iter().rposition(has_more) {
            members[position].1 += 1;
            members[position + 1..].iter_mut().for_each(|member| member.1 = 0);
        } else {
            match words.next()? {
                Ok(word) => *members = word.into_iter().map(|letter| (letter, 0)).collect(),
                Err(error) => return Some(Err(error.into())),
            }
        }
        Some(Ok(Word::of_members(letters, members)))
    }
}
