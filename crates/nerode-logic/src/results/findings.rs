//! What `terms`, `numeration` and `guess` tell.

use std::fmt;

use num_rational::BigRational;

use super::automaton::Automaton;
use super::count::Rational;

/// The values of a word or a count where each variable is below some end.
///
/// They display on one line. With several variables, a line has the values along the last.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terms {
    values: Vec<Rational>,
    arity: usize,
    end: usize,
}

impl Terms {
    pub(crate) fn new(values: Vec<BigRational>, arity: usize, end: usize) -> Self {
        Self { values: values.into_iter().map(Rational).collect(), arity, end }
    }

    /// All of them, with the last variable varying fastest.
    pub fn values(&self) -> &[Rational] {
        &self.values
    }

    /// How many variables there are.
    pub fn arity(&self) -> usize {
        self.arity
    }

    /// The values along the last variable, for each tuple of the others.
    pub fn rows(&self) -> impl Iterator<Item = &[Rational]> {
        self.values.chunks(self.end.max(1))
    }
}

impl fmt::Display for Terms {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.values.iter().enumerate().try_for_each(|(position, value)| match position % self.end {
            0 if position == 0 => write!(f, "{value}"),
            0 => write!(f, "\n{value}"),
            _ => write!(f, ", {value}"),
        })
    }
}

/// The number system of a morphism, and what was made in it.
#[derive(Clone, Debug)]
pub struct Numeration {
    pub(crate) word_name: String,
    pub(crate) word: Automaton,
    pub(crate) adder: Option<Automaton>,
    pub(crate) counters: Vec<(i64, Option<String>)>,
}

impl Numeration {
    /// The fixed point, whose one track is the system.
    pub fn word(&self) -> &Automaton {
        &self.word
    }

    /// The triples with x + y = z. Where there is none, a warning says why.
    pub fn adder(&self) -> Option<&Automaton> {
        self.adder.as_ref()
    }

    /// Each letter, with the name of the predicate that says how often it is among the first n, if there is one.
    pub fn counters(&self) -> impl Iterator<Item = (i64, Option<&str>)> {
        self.counters.iter().map(|(letter, name)| (*letter, name.as_deref()))
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl fmt::Display for Numeration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (system, word) = (&self.word.tracks()[0], &self.word_name);
        let adder = self.adder.as_ref().map(|own| format!("an adder of {}", counted(own.state_count(), "state")));
        let (digits, adder) = (counted(system.digits().len(), "digit"), adder.unwrap_or_else(|| "no adder".to_owned()));
        write!(f, "{system} has {digits} and {adder}\n{word}: {}", self.word)?;
        let calls = Vec::from_iter(self.counters().filter_map(|(_, name)| Some(format!("${}(n,x)", name?))));
        if !calls.is_empty() {
            write!(f, "\n{}: the letter occurs x times among the first n", calls.join(", "))?;
        }
        self.counters().find(|(_, name)| name.is_none()).map_or(Ok(()), |(letter, _)| {
            let others = if calls.is_empty() { "letters" } else { "other letters" };
            // These letters would read as quantifiers.
            let dot = if word.starts_with(['A', 'E', 'I']) { "." } else { "" };
            write!(f, "\nto count the {others} in a prefix: eval c n \"?{system} i<n & {dot}{word}[i]=@{letter}\";")
        })
    }
}

/// A word that fits some terms. Nothing says that it has the later ones.
#[derive(Clone, Debug)]
pub struct Guess {
    pub(crate) word: Automaton,
    pub(crate) needed: usize,
    pub(crate) confirming: usize,
}

impl Guess {
    /// The smallest word that was found.
    pub fn word(&self) -> &Automaton {
        &self.word
    }

    /// How many terms, from the first, the search needs to foretell the others.
    pub fn needed(&self) -> usize {
        self.needed
    }

    /// How many terms it then foretells.
    pub fn confirming(&self) -> usize {
        self.confirming
    }
}

impl fmt::Display for Guess {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (word, needed, confirming) = (&self.word, counted(self.needed, "term"), self.confirming);
        let verb = if confirming == 1 { "confirms" } else { "confirm" };
        write!(f, "{word}, a guess that needed {needed}; {confirming} more {verb} it")
    }
}
