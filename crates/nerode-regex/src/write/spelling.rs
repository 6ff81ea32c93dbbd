//! The shortest way to write a set of characters in a dialect.

use nerode_core::classes::{Classes, RangeSet, Unit};
use nerode_core::support::Meter;
use nerode_core::{LetterId, Nfa};
use nerode_letters::error::{Result, excerpt};
use nerode_letters::{ErrorKind, FormatError};

use crate::parse::{Dialect, textbook};
use crate::table::{Id, Table};
use crate::{Syntax, sets};

/// The textbook syntax lists every member of a set, and no more than this many.
const MAX_LISTED: u64 = 1 << 12;
const PROPERTIES: [&str; 4] = [r"\p{L}", r"\p{N}", r"\p{Lu}", r"\p{Ll}"];

/// What a line of a text file cannot hold and give back.
const NOT_IN_A_LINE: &str = "\0\n\r\x1B\u{FEFF}";

/// How tightly the text of a term holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Binding {
    Choice,
    Concat,
    Atom,
}

/// The sets of one automaton's patterns, with their texts.
pub(super) struct Spelling {
    pub(super) syntax: Syntax,
    is_one_line: bool,
    unit: Unit,
    /// What each letter of the automaton stands for.
    letters: Vec<RangeSet>,
    /// The sets that the dialect has an escape for, largest first.
    escapes: Vec<(String, RangeSet)>,
    pub(super) sets: Table<RangeSet>,
    texts: Vec<(String, Binding)>,
}

fn inexpressible(message: String) -> FormatError {
    FormatError::new(ErrorKind::Inexpressible, message)
}

impl Spelling {
    pub(super) fn new(nfa: &Nfa, syntax: Syntax, is_one_line: bool) -> Result<Self> {
        if syntax == Syntax::Glob {
            return Err(inexpressible(
                "globs have no repetition, so a pattern is written in another syntax".to_owned(),
            ));
        }
        let alphabet = nfa.alphabet();
        let (unit, mut letters) = match alphabet.classes() {
            None => (Unit::Characters, vec![RangeSet::default(); alphabet.len()]),
            Some(Classes::Ranges(classes)) if classes.unit() != Unit::Numbers => {
                (classes.unit(), alphabet.letters().map(|letter| classes.class(letter).clone()).collect())
            }
            Some(_) => {
                return Err(inexpressible("a pattern needs characters or bytes, not numbers or bits".to_owned()));
            }
        };
        for letter in nfa.transitions().map(|t| t.letter).filter(|_| alphabet.classes().is_none()) {
            let name = alphabet.name(letter);
            let c: char = name.parse().map_err(|_| {
                inexpressible(format!(
                    "a pattern needs letters of one character, and `{}` is not; rename it",
                    excerpt(name)
                ))
            })?;
            letters[letter.index()] = RangeSet::single(c.into());
        }
        let mut spelling =
            Self { syntax, is_one_line, unit, letters, escapes: Vec::new(), sets: Table::default(), texts: Vec::new() };
        spelling.escapes = spelling.list_escapes();
        Ok(spelling)
    }

    /// The relative of Perl whose escapes the syntax has. Where Rust's differ from Python's, that is seen to apart.
    fn dialect(&self) -> Option<Dialect> {
        match self.syntax {
            Syntax::Rust | Syntax::Python => Some(Dialect::Python),
            Syntax::Pcre => Some(Dialect::Pcre),
            Syntax::Ecmascript => Some(Dialect::Ecmascript),
            Syntax::Re2 => Some(Dialect::Re2),
            Syntax::Java => Some(Dialect::Java),
            Syntax::Brics | Syntax::Textbook | Syntax::Posix | Syntax::Glob => None,
        }
    }

    fn list_escapes(&self) -> Vec<(String, RangeSet)> {
        let is_text = self.unit == Unit::Characters;
        let shorthand = |letter: char| match self.syntax {
            Syntax::Rust if is_text => sets::parse(&format!("\\{letter}")),
            _ => self.dialect()?.shorthand(letter, self.unit, is_text && self.syntax == Syntax::Python),
        };
        let has_properties = is_text && self.dialect().is_some() && self.syntax != Syntax::Python;
        let properties = PROPERTIES.iter().filter(|_| has_properties).map(|&name| (name.to_owned(), sets::known(name)));
        let shorthands = "dsw".chars().filter_map(|letter| Some((format!("\\{letter}"), shorthand(letter)?)));
        let mut escapes = Vec::new();
        for (name, set) in shorthands.chain(properties) {
            escapes.push((name[..2].to_uppercase() + &name[2..], self.others(&set)));
            escapes.push((name, set));
        }
        escapes.sort_by_key(|(_, set)| std::cmp::Reverse(set.len()));
        escapes
    }

    pub(super) fn members(&self, letters: impl Iterator<Item = LetterId>) -> RangeSet {
        letters.flat_map(|letter| self.letters[letter.index()].ranges()).copied().collect()
    }

    pub(super) fn learn(&mut self, set: RangeSet, meter: &mut Meter) -> Result<Id<RangeSet>> {
        let heap_bytes = 4 * size_of_val(set.ranges());
        let id = self.sets.intern(set, heap_bytes, meter)?;
        if id.index() == self.texts.len() {
            self.texts.push(self.spell(&self.sets[id])?);
        }
        Ok(id)
    }

    pub(super) fn of(&self, set: Id<RangeSet>) -> (&str, Binding) {
        let (text, binding) = &self.texts[set.index()];
        (text, *binding)
    }

    /// The complement, which like every set here has no surrogate.
    fn others(&self, set: &RangeSet) -> RangeSet {
        set.complement(self.unit).difference(&RangeSet::from_iter([(0xD800, 0xDFFF)]))
    }

    fn spell(&self, set: &RangeSet) -> Result<(String, Binding)> {
        let others = self.others(set);
        let dot = match self.syntax {
            Syntax::Posix => "\0",
            _ => self.dialect().map_or("", |dialect| dialect.line_breaks(self.unit)),
        };
        let atom = |text: &str| vec![(text.to_owned(), Binding::Atom)];
        let ways = match self.syntax {
            Syntax::Textbook if others.is_empty() => atom("Σ"),
            Syntax::Textbook if set.is_empty() => atom("∅"),
            Syntax::Brics if set.is_empty() => atom("#"),
            Syntax::Posix if set.is_empty() => vec![("a^".to_owned(), Binding::Concat)],
            Syntax::Posix if others.is_empty() => vec![("a|[^a]".to_owned(), Binding::Choice)],
            _ if others == sets::of(dot) => atom("."),
            _ if others.is_empty() => atom(r"[\s\S]"),
            _ if set.is_empty() => atom(r"[^\s\S]"),
            _ if set.len() == 1 => atom(&self.letter(set.ranges()[0].0, false)),
            Syntax::Textbook if set.len() <= MAX_LISTED => {
                let members: Vec<_> = set.values().map(|value| self.letter(value, false)).collect();
                vec![(members.join("+"), Binding::Choice)]
            }
            Syntax::Textbook => Vec::new(),
            _ => {
                let named = self.escapes.iter().find(|(_, named)| named == set).map(|(name, _)| name.clone());
                let classes = [format!("[{}]", self.class_items(set)), format!("[^{}]", self.class_items(&others))];
                named.into_iter().chain(classes).map(|text| (text, Binding::Atom)).collect()
            }
        };
        // Without escapes, a byte beyond ASCII has no spelling. A pattern for C cannot hold a NUL.
        let is_writable = |text: &str| {
            (self.unit == Unit::Characters || text.is_ascii()) && !(self.syntax == Syntax::Posix && text.contains('\0'))
        };
        let (ways, broken): (Vec<_>, Vec<_>) = ways
            .into_iter()
            .filter(|(text, _)| is_writable(text))
            .partition(|(text, _)| !self.is_one_line || !text.contains(|c| NOT_IN_A_LINE.contains(c)));
        ways.into_iter().min_by_key(|(text, _)| text.chars().count()).ok_or_else(|| {
            let place = if broken.is_empty() { "" } else { " in a line of text, as it has no escapes for controls" };
            inexpressible(format!("the {} syntax cannot write `{}`{place}", self.syntax, set.label(self.unit)))
        })
    }

    /// Escapes for as much of the set as they cover, and then the ranges that are not covered in full.
    fn class_items(&self, set: &RangeSet) -> String {
        if self.syntax == Syntax::Posix {
            return self.posix_items(set);
        }
        let (mut items, mut left) = (String::new(), set.clone());
        for (name, named) in self.escapes.iter().filter(|(_, named)| named.len() <= set.len()) {
            if named.difference(set).is_empty() && named.difference(&left) != *named {
                items.push_str(name);
                left = left.difference(named);
            }
        }
        let whole = set.across_surrogates(self.unit);
        let needed = whole.ranges().iter().map(|&(first, last)| sets::within(&left, first, last));
        let hull = |part: RangeSet| Some((part.ranges().first()?.0, part.ranges().last()?.1));
        let ranges: Vec<_> = if items.is_empty() { whole.ranges().to_vec() } else { needed.filter_map(hull).collect() };
        items + &self.range_items(&ranges)
    }

    /// POSIX has no escapes in a class, but a place for each special character where it is not special.
    fn posix_items(&self, set: &RangeSet) -> String {
        let member = |text: &'static str| if set.contains(text.as_bytes()[0].into()) { text } else { "" };
        let plain = set.difference(&sets::of("]^-")).across_surrogates(self.unit);
        let front = member("]").to_owned() + &self.range_items(plain.ranges());
        if front.is_empty() { member("-").to_owned() + member("^") } else { front + member("^") + member("-") }
    }

    fn range_items(&self, ranges: &[(u32, u32)]) -> String {
        let mut items = String::new();
        for &(first, last) in ranges {
            items += &self.letter(first, true);
            items.extend((last > first + 1).then_some('-'));
            items.extend((last > first).then(|| self.letter(last, true)));
        }
        items
    }

    fn letter(&self, value: u32, is_in_class: bool) -> String {
        let c = char::from_u32(value).expect("no set has a surrogate");
        let is_special = match self.syntax {
            Syntax::Textbook => textbook::is_special(c),
            Syntax::Posix if is_in_class => false,
            _ if is_in_class => r"\[]^-".contains(c),
            Syntax::Brics => r#"\.*+?()[]{}|&~#@"<>"#.contains(c),
            _ => r"\.*+?()[]{}|^$".contains(c),
        };
        let is_visible = matches!(c, ' '..='~') || (self.unit == Unit::Characters && c.is_alphanumeric());
        match (c, self.syntax) {
            _ if is_special => format!("\\{c}"),
            _ if is_visible || self.dialect().is_none() => c.into(),
            ('\t' | '\n' | '\r', _) => c.escape_default().collect(),
            (..='\u{FF}', _) => format!("\\x{value:02X}"),
            (_, Syntax::Pcre | Syntax::Re2 | Syntax::Java) => format!("\\x{{{value:X}}}"),
            (..='\u{FFFF}', _) => format!("\\u{value:04X}"),
            (_, Syntax::Python) => format!("\\U{value:08X}"),
            _ => format!("\\u{{{value:X}}}"),
        }
    }
}
