//! How the letters of an alphabet stand in raw text.

use nerode_core::classes::{Classes, Unit};
use nerode_core::support::Meter;
use nerode_core::support::text::{hex_escape, only_char};
use nerode_core::{Alphabet, Budget, Dfa, Error, LetterId, Moore, Phase, Quantity};
use nerode_run::{Encoding, Matcher, MatcherError, Table};

use crate::decoder::{Decoder, Piece};
use crate::lexer::lexer;
use crate::lower::{Inside, lower};
use crate::names::Names;

/// Every assignment is spelled out, so there cannot be many variables.
const MOST_VARIABLES: usize = 12;

/// How the letters of an alphabet stand in raw text, in which nothing is an escape.
///
/// | Letters | Text |
/// |---|---|
/// | Classes of characters, or names of one character each | UTF-8 |
/// | Classes of numbers | UTF-8, with a number as its code point |
/// | Classes of bytes, or names such as `a` and `\xFF` | Those bytes |
/// | Other names | As a word is printed, with single blanks: `send ack` |
/// | Assignments to at most 12 variables | Likewise: `a=1,b=0 a=0,b=0` or `10 00` |
#[derive(Clone, Debug)]
pub struct Spelling {
    alphabet: Alphabet,
    encoding: Encoding,
    /// For names, this has a letter for each byte.
    decoder: Decoder,
    names: Option<Names>,
    /// The letter of each byte that is one by itself.
    single_bytes: Box<[Option<LetterId>; 256]>,
}

impl Spelling {
    /// The spelling of this alphabet.
    ///
    /// # Errors
    /// If it has too many variables, or the budget runs out.
    pub fn new(alphabet: &Alphabet, budget: &Budget) -> Result<Self, Error> {
        Self::with_printer(alphabet, budget, |word| alphabet.format_word(word))
    }

    /// Like [`new`](Self::new), for a caller that prints words of long names in its own way, with a blank between letters.
    ///
    /// # Errors
    /// As for [`new`](Self::new), or if the printed letters cannot be told apart.
    pub fn with_printer(
        alphabet: &Alphabet,
        budget: &Budget,
        print: impl Fn(&[LetterId]) -> String,
    ) -> Result<Self, Error> {
        let (encoding, decoder, names) = match pieces(alphabet) {
            Some((Encoding::Bytes, pieces)) => (Encoding::Bytes, Decoder::of_bytes(pieces), None),
            Some((encoding, pieces)) => {
                (encoding, Decoder::of_characters(pieces, &mut Meter::new(budget, Phase::Prepare))?, None)
            }
            None => {
                let bytes = (0..256).map(|byte| (byte, byte, LetterId::new(byte))).collect();
                (Encoding::Utf8, Decoder::of_bytes(bytes), Some(names(alphabet, print)?))
            }
        };
        let single = |byte| decoder.first_letter(&[byte as u8]).filter(|_| names.is_none()).map(|(letter, _)| letter);
        let single_bytes = Box::new(std::array::from_fn(single));
        Ok(Self { alphabet: alphabet.clone(), encoding, decoder, names, single_bytes })
    }

    /// Whether the text is made of characters or of bytes.
    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// The letter at an offset, which is 0 or where the letter before it ended, and the offset after it. There is none at
    /// the end, in invalid UTF-8, or where the text has no letter of the alphabet.
    #[inline]
    pub fn letter_at(&self, text: &[u8], offset: usize) -> Option<(LetterId, usize)> {
        match &self.names {
            None => self.decoder.first_letter(text.get(offset..)?).map(|(letter, length)| (letter, offset + length)),
            Some(names) => names.letter_at(text, offset),
        }
    }

    /// Makes `word` the letters of the text, as far as it spells any, and tells whether that is all of it.
    pub fn read(&self, text: &[u8], word: &mut Vec<LetterId>) -> bool {
        word.clear();
        word.extend(text.iter().map_while(|&byte| self.single_bytes[usize::from(byte)]));
        let mut offset = word.len();
        while let Some((letter, next)) = self.letter_at(text, offset) {
            word.push(letter);
            offset = next;
        }
        offset == text.len()
    }

    /// The matcher of a DFA over this alphabet. It is minimal if the DFA is.
    ///
    /// # Errors
    /// If the DFA has another alphabet, the table is too large, or the budget runs out.
    pub fn acceptor(&self, dfa: &Dfa, budget: &Budget) -> Result<Matcher, Error> {
        self.matcher(&Moore::from_dfa(dfa.clone(), |_| 0), vec!["match".to_owned()], budget)
    }

    /// Like [`acceptor`](Self::acceptor), for a machine whose outputs are positions in `names`.
    ///
    /// # Errors
    /// As for [`acceptor`](Self::acceptor), or if an output has no name.
    pub fn matcher(&self, machine: &Moore<u32>, names: Vec<String>, budget: &Budget) -> Result<Matcher, Error> {
        if machine.alphabet() != &self.alphabet {
            return Err(Error::IncompatibleLetters { reason: "the spelling is that of another alphabet".into() });
        }
        let mut meter = Meter::new(budget, Phase::Write);
        meter.charge(machine.memory_usage())?;
        let machine = match &self.names {
            None => machine.trim(),
            Some(names) => names.spell_out(machine, &mut meter.helper())?,
        };
        let table = lower(machine.dfa(), &values(&machine), Inside::Nothing, &self.decoder, &mut meter)?;
        Matcher::new(table, names, self.encoding).map_err(invalid_outputs)
    }

    /// The matcher with tokens that depend on the text around them.
    ///
    /// `marked` has one more letter than this alphabet, a mark. It reads the text before a token, the mark, the token, the
    /// mark and the rest of the text, and gives the token's output. Unless it is minimal, the matcher may read further
    /// round a token than it needs to.
    ///
    /// # Errors
    /// If the letters are long names or do not fit, an output is not the matcher's, or the budget runs out.
    pub fn with_context(&self, matcher: Matcher, marked: &Moore<u32>, budget: &Budget) -> Result<Matcher, Error> {
        if self.names.is_some() || self.alphabet.is_empty() || marked.alphabet().len() != self.alphabet.len() + 1 {
            let reason = "rules in context need the characters or bytes of the spelling, and a mark".into();
            return Err(Error::IncompatibleLetters { reason });
        }
        let outputs = matcher.names().len() as u32;
        if marked.outputs().iter().any(|&output| output >= outputs) {
            return Err(Error::invalid_argument("outputs", "a token's output has no name"));
        }
        matcher.with_lexer(lexer(marked, outputs, &self.decoder, &budget.start())?).map_err(invalid_outputs)
    }
}

fn invalid_outputs(error: MatcherError) -> Error {
    Error::invalid_argument("outputs", error.to_string())
}

pub(crate) fn values(machine: &Moore<u32>) -> Vec<u32> {
    machine.dfa().states().map(|state| machine.output(state).copied().unwrap_or(Table::NONE)).collect()
}

/// The values that each letter reads, unless the letters are long names or assignments.
fn pieces(alphabet: &Alphabet) -> Option<(Encoding, Vec<Piece>)> {
    let named = |value_of: fn(&str) -> Option<u32>| -> Option<Vec<_>> {
        let piece = |letter| value_of(alphabet.name(letter)).map(|value| (value, value, letter));
        let mut pieces = alphabet.letters().map(piece).collect::<Option<Vec<_>>>()?;
        pieces.sort_unstable();
        pieces.is_sorted_by(|a, b| a.0 < b.0).then_some(pieces)
    };
    match alphabet.classes() {
        Some(Classes::Bits(_)) => None,
        Some(Classes::Ranges(classes)) => {
            let ranges =
                |letter| classes.class(letter).ranges().iter().map(move |&(first, last)| (first, last, letter));
            let encoding = if classes.unit() == Unit::Bytes { Encoding::Bytes } else { Encoding::Utf8 };
            Some((encoding, alphabet.letters().flat_map(ranges).collect()))
        }
        None => (named(|name| only_char(name).map(u32::from)).map(|pieces| (Encoding::Utf8, pieces)))
            .or_else(|| named(byte_named).map(|pieces| (Encoding::Bytes, pieces))),
    }
}

fn byte_named(name: &str) -> Option<u32> {
    match name.as_bytes() {
        &[byte] => Some(byte.into()),
        [b'\\', b'x', _, _] => hex_escape(name).map(|(value, _)| value),
        _ => None,
    }
}

fn names(alphabet: &Alphabet, print: impl Fn(&[LetterId]) -> String) -> Result<Names, Error> {
    if let Some(Classes::Bits(classes)) = alphabet.classes() {
        let needed = classes.variables().len();
        if needed > MOST_VARIABLES {
            let (needed, supported) = (needed as u128, MOST_VARIABLES as u128);
            return Err(Error::TooLarge { quantity: Quantity::Variables, needed, supported });
        }
        let members = |letter| (0..).map_while(move |number| Some((alphabet.nth_member(letter, number)?.1, letter)));
        let vector = |bits: usize| {
            let values = Vec::from_iter((0..needed).map(|variable| bits >> variable & 1 == 1));
            let text = String::from_iter(values.iter().map(|&value| if value { '1' } else { '0' }));
            Some((text, classes.class_of(&values).filter(|_| needed > 0)?))
        };
        return Names::new(alphabet.letters().flat_map(members).chain((0..1 << needed).filter_map(vector)));
    }
    // A letter that stands alone may be printed in another way than within a word.
    let within_word = |letter| {
        let twice = print(&[letter, letter]);
        (twice.get(..twice.len() / 2).unwrap_or_default().to_owned(), letter)
    };
    Names::new(alphabet.letters().map(within_word))
}
