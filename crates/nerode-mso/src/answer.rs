//! What a program comes to.

use std::fmt;

use nerode_symbolic::Assignment;

use crate::{Order, Track};

/// Whether a program holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// Some values satisfy it, and none that meet its restrictions fail to.
    Valid,
    /// Some values satisfy it, and some do not.
    Satisfiable,
    /// No values satisfy it.
    Unsatisfiable,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Valid => "valid",
            Self::Satisfiable => "satisfiable",
            Self::Unsatisfiable => "unsatisfiable",
        })
    }
}

/// The value of a variable.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    /// That of a `var0`.
    Boolean(bool),
    /// That of a `var1`.
    Number(usize),
    /// That of a `var2`, in ascending order.
    Set(Vec<usize>),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Boolean(value) => value.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Set(members) => {
                write!(f, "{{{}}}", members.iter().map(usize::to_string).collect::<Vec<_>>().join(","))
            }
        }
    }
}

/// Values for the free variables. It is shown as `x = 4, P = {1,3}`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Example {
    values: Vec<(String, Value)>,
    length: usize,
}

impl Example {
    /// The values that a word encodes. It has a first letter, and a 1 for each number after that.
    pub(crate) fn new(word: &[Assignment], tracks: &[Track]) -> Self {
        let value = |track: &Track| {
            let mut ones = (0..word.len() - 1).filter(|position| word[position + 1].get(track.variable));
            match track.order {
                Order::Boolean => Value::Boolean(word[0].get(track.variable)),
                Order::Number => Value::Number(ones.next().expect("each number has its position")),
                Order::Set => Value::Set(ones.collect()),
            }
        };
        Self { values: tracks.iter().map(|track| (track.name.clone(), value(track))).collect(), length: word.len() - 1 }
    }

    /// Each variable's name and value, in the order of declaration.
    pub fn values(&self) -> &[(String, Value)] {
        &self.values
    }

    /// The value of the variable with this name.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.values.iter().find(|(own, _)| own == name).map(|(_, value)| value)
    }

    /// The number of positions of its string. The letter that holds the truth values does not count.
    pub fn length(&self) -> usize {
        self.length
    }
}

impl fmt::Display for Example {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parts = self.values.iter().zip(std::iter::once("").chain(std::iter::repeat(", ")));
        parts.try_for_each(|((name, value), separator)| write!(f, "{separator}{name} = {value}"))
    }
}

/// A verdict, with examples of the least length.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Answer {
    pub(crate) counterexample: Option<Example>,
    pub(crate) witness: Option<Example>,
}

impl Answer {
    /// Whether the program holds. It is unsatisfiable also where nothing meets its restrictions.
    pub fn verdict(&self) -> Verdict {
        match (&self.witness, &self.counterexample) {
            (None, _) => Verdict::Unsatisfiable,
            (Some(_), None) => Verdict::Valid,
            (Some(_), Some(_)) => Verdict::Satisfiable,
        }
    }

    /// Values that meet the restrictions and do not satisfy the program.
    pub fn counterexample(&self) -> Option<&Example> {
        self.counterexample.as_ref()
    }

    /// Values that satisfy the program.
    pub fn witness(&self) -> Option<&Example> {
        self.witness.as_ref()
    }
}

/// The verdict, and a line for each example.
impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.verdict().fmt(f)?;
        for (kind, example) in [("counterexample", &self.counterexample), ("witness", &self.witness)] {
            match example {
                Some(example) if !example.values.is_empty() => {
                    write!(f, "\n{kind} of length {}: {example}", example.length)
                }
                // A closed formula on strings still depends on their length.
                Some(Example { length: length @ 1.., .. }) => write!(f, "\n{kind} of length {length}"),
                Some(_) if self.verdict() == Verdict::Satisfiable => write!(f, "\n{kind} of length 0"),
                _ => Ok(()),
            }?;
        }
        Ok(())
    }
}
