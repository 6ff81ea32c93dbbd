//! The names of variables, and their three orders.

use std::sync::Arc;

use nerode_core::Error;
use nerode_core::classes::BitSpace;
use nerode_core::support::text::{EMPTY_ASSIGNMENT, excerpt};
use rustc_hash::FxHashSet;

use crate::{Assignment, Variable};

/// A name for each variable from 0 up. Cloning is cheap.
///
/// The numbers decide the size of diagrams. Apart from them, the variables are *declared* in some order, such as that
/// of MONA's tracks. Words show them in the order of their names.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Variables {
    names: Arc<[String]>,
    declared: Arc<[Variable]>,
    by_name: Arc<[Variable]>,
}

impl Variables {
    /// The variables 0, 1, ... with these names, declared in the order of their names.
    ///
    /// # Errors
    /// If two have the same name.
    pub fn new<S: Into<String>>(names: impl IntoIterator<Item = S>) -> Result<Self, Error> {
        let names: Arc<[String]> = names.into_iter().map(Into::into).collect();
        let mut by_name: Vec<_> = (0..names.len() as u32).map(Variable::new).collect();
        by_name.sort_by(|a, b| BitSpace::compare_variables(&names[a.index()], &names[b.index()]));
        if let Some(pair) = by_name.windows(2).find(|pair| names[pair[0].index()] == names[pair[1].index()]) {
            let reason = format!("two are named `{}`", excerpt(&names[pair[0].index()]));
            return Err(Error::invalid_argument("variables", reason));
        }
        let by_name: Arc<[_]> = by_name.into();
        Ok(Self { names, declared: by_name.clone(), by_name })
    }

    /// Declares those of `names` that it has first, in that order.
    #[must_use]
    pub fn declare<'a>(mut self, names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut seen = FxHashSet::default();
        let all = names.into_iter().filter_map(|name| self.find(name)).chain(self.declared.iter().copied());
        let declared = all.filter(|&variable| seen.insert(variable)).collect();
        self.declared = declared;
        self
    }

    /// The name of each variable, at its number.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// How many there are.
    pub fn width(&self) -> u32 {
        self.names.len() as u32
    }

    /// The variable with a name.
    pub fn find(&self, name: &str) -> Option<Variable> {
        let compare = |variable: &Variable| BitSpace::compare_variables(&self.names[variable.index()], name);
        self.by_name.binary_search_by(compare).ok().map(|place| self.by_name[place])
    }

    /// The names in the order of their declaration.
    pub fn declared(&self) -> impl ExactSizeIterator<Item = &str> + DoubleEndedIterator + Clone {
        self.declared.iter().map(|variable| self.names[variable.index()].as_str())
    }

    /// The variables in the order of their names, with numbers by value.
    pub fn by_name(&self) -> &[Variable] {
        &self.by_name
    }

    /// The same names and declarations, numbered in the order of the names.
    #[must_use]
    pub fn sorted(&self) -> Self {
        self.renumbered(self.by_name.iter().map(|variable| self.names[variable.index()].as_str()))
    }

    /// The same names and declarations, numbered so that the first to be declared is tested first.
    #[must_use]
    pub fn as_declared(&self) -> Self {
        self.renumbered(self.declared().rev())
    }

    fn renumbered<'a>(&self, names: impl Iterator<Item = &'a str>) -> Self {
        Self::new(names).expect("the names are distinct").declare(self.declared())
    }

    /// The variables of both. These keep their order, and each that only `other` has follows the one that it follows
    /// there. If both are numbered by name, so is the result.
    #[must_use]
    pub fn joined(&self, other: &Self) -> Self {
        let (mut after, mut place) = (vec![Vec::new(); self.names.len() + 1], 0);
        for name in other.names() {
            match self.find(name) {
                Some(variable) => place = variable.index() + 1,
                None => after[place].push(name),
            }
        }
        let later =
            self.names.iter().zip(&after[1..]).flat_map(|(name, added)| [name].into_iter().chain(added.clone()));
        let joint = Self::new(after[0].iter().copied().chain(later)).expect("the names are distinct");
        let joint = if self.by_name.is_sorted() && other.by_name.is_sorted() { joint.sorted() } else { joint };
        let are_plain = self.declared == self.by_name && other.declared == other.by_name;
        if are_plain { joint } else { joint.declare(self.declared().chain(other.declared())) }
    }

    /// A letter as text, such as `a1=1,a2=0`.
    pub fn spell(&self, letter: &Assignment) -> String {
        let mut text = String::new();
        for &variable in self.by_name.iter() {
            let comma = if text.is_empty() { "" } else { "," };
            text.extend([comma, &self.names[variable.index()], if letter.get(variable) { "=1" } else { "=0" }]);
        }
        if text.is_empty() { EMPTY_ASSIGNMENT.to_owned() } else { text }
    }

    /// The letter that is [spelled](Self::spell) so, or given as a vector such as `10` in the order of the names. Values
    /// of other variables are skipped, but each of these needs one.
    pub fn letter(&self, text: &str) -> Option<Assignment> {
        let bit = |text: &str| ["0", "1"].iter().position(|&digit| digit == text).map(|value| value == 1);
        let mut values = vec![None; self.names.len()];
        if text.contains('=') {
            for (name, value) in text.split(',').filter_map(|part| part.rsplit_once('=')) {
                if let Some(variable) = self.find(name) {
                    values[variable.index()].get_or_insert(bit(value)?);
                }
            }
        } else if text.len() == self.names.len() {
            for (variable, digit) in self.by_name.iter().zip(text.split_inclusive(|_| true)) {
                values[variable.index()] = bit(digit);
            }
        } else if text != EMPTY_ASSIGNMENT {
            return None;
        }
        let ones = values.iter().zip(0..).filter(|(value, _)| **value == Some(true));
        (!values.contains(&None)).then(|| ones.map(|(_, number)| Variable::new(number)).collect())
    }
}
