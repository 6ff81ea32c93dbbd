//! The outputs of many texts.

use nerode_compare::RuleClassifier;
use nerode_core::LetterId;
use nerode_core::support::text::only_char;
use nerode_emit::Spelling;
use nerode_formats::AnyMachine;

use super::held::{Machine, Result};

/// Gives raw texts their outputs, and gets faster as it goes. A set of rules may be one whose minimal machine is too
/// large to build. Use one for each thread.
///
/// ```
/// use nerode::Machine;
///
/// let mut classifier = Machine::parse_rules("IF if\nNAME [a-z]+\nOTHER .*")?.classifier()?;
/// assert_eq!(classifier.classify("iff")?, Some("NAME"));
/// assert_eq!(classifier.classify(r"\x69f")?, Some("OTHER"));
/// assert_eq!(classifier.classify(b"\xFF")?, None);
/// # Ok::<(), nerode::LanguageError>(())
/// ```
#[derive(Debug)]
pub struct Classifier {
    machine: Machine,
    /// There is none for a Moore or Mealy machine.
    rules: Option<RuleClassifier>,
    /// There is none if the letters are longer than a character.
    spelling: Option<Spelling>,
    word: Vec<LetterId>,
    output: Option<String>,
}

impl Machine {
    /// Prepares to classify many texts. The machine's budget limits this call and each of the classifier's.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn classifier(&self) -> Result<Classifier> {
        let rules = match self.held() {
            AnyMachine::Rules(rules) => Some(RuleClassifier::new(rules, &self.budget)?),
            _ => None,
        };
        let alphabet = self.letters().alphabet();
        let has_long_letters = match alphabet.classes() {
            Some(_) => !alphabet.has_compact_words(),
            None => alphabet.names().any(|name| only_char(name).is_none()),
        };
        let spelling = (!has_long_letters).then(|| Spelling::new(alphabet, &self.budget)).transpose()?;
        Ok(Classifier { machine: self.clone(), rules, spelling, word: Vec::new(), output: None })
    }
}

impl Classifier {
    /// The output of a text, in which nothing is an escape. Its letters are its characters, or its bytes for a machine
    /// that reads bytes. Invalid UTF-8 matches no character, so a text with any has no output. Where letters are longer
    /// than a character, the text has blanks between them.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn classify(&mut self, text: impl AsRef<[u8]>) -> Result<Option<&str>> {
        if self.read(text.as_ref()).is_some() { self.classify_word() } else { Ok(None) }
    }

    /// The outputs of a Mealy machine's moves on such a text, or `None` if a move is missing.
    ///
    /// # Errors
    /// If it is any other kind of machine.
    pub fn run(&mut self, text: impl AsRef<[u8]>) -> Result<Option<Vec<&str>>> {
        let is_read = self.read(text.as_ref()).is_some();
        self.machine.run_letters(is_read.then(|| self.word.iter().copied()))
    }

    /// The output of the word of these letters of the machine's alphabet.
    ///
    /// # Errors
    /// If the budget runs out, or a set of rules lacks one of the letters.
    pub fn classify_letters(&mut self, word: impl IntoIterator<Item = LetterId>) -> Result<Option<&str>> {
        self.word.clear();
        self.word.extend(word);
        self.classify_word()
    }

    /// Makes the text the word, if it has only letters of the machine.
    fn read(&mut self, text: &[u8]) -> Option<()> {
        let Some(spelling) = &self.spelling else {
            self.word = self.machine.letters().parse_word(str::from_utf8(text).ok()?).ok()??;
            return Some(());
        };
        spelling.read(text, &mut self.word).then_some(())
    }

    fn classify_word(&mut self) -> Result<Option<&str>> {
        self.output = match (self.machine.held(), &mut self.rules) {
            (AnyMachine::Rules(rules), Some(classifier)) if self.machine.keeps_all_matches => {
                self.machine.resolve(classifier.all_matches(&self.word)?.iter().map(|id| &rules.labels()[id.index()]))
            }
            (AnyMachine::Rules(rules), Some(classifier)) => {
                return Ok(classifier.first_match(&self.word)?.map(|id| rules.labels()[id.index()].as_str()));
            }
            _ => self.machine.classify_letters(self.word.iter().copied()),
        };
        Ok(self.output.as_deref())
    }
}
