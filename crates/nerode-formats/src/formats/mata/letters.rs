//! From the labels of a section to its letters, as its keys declare them.

use nerode_core::classes::{RangeSet, Unit};
use nerode_core::support::text::only_char;
use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, LetterId};
use nerode_letters::bits::Space;
use nerode_letters::{LetterKind, Letters, ranges};
use rustc_hash::FxHashSet;

use super::lexer::{span, unquote};
use super::section::{Section, default_variables};
use crate::document::Document;
use crate::error::{Result, syntax, unsupported};
use crate::read::Collector;
use crate::read::text::is_number;

/// What the keys say about letters, wherever they stand.
#[derive(Default)]
pub(super) struct Declared<'a> {
    pub(super) alphabet: Vec<&'a str>,
    pub(super) epsilon: Vec<&'a str>,
    pub(super) range_kind: Option<LetterKind>,
    pub(super) vector_len: Option<usize>,
    pub(super) variables: Vec<&'a str>,
    /// The names under `%States-enum`, which no variable has.
    pub(super) states: FxHashSet<&'a str>,
}

type Split = (Letters, Rows<LetterId>);

impl Declared<'_> {
    /// The document of a section of `text`. `labels` has the first mention of each label.
    pub(super) fn finish(
        &self,
        section: Section,
        labels: &[&str],
        text: &str,
        mut collector: Collector<'_>,
    ) -> Result<Document> {
        let has_free_bits = self.vector_len.is_some() && labels.iter().any(|label| label.contains('x'));
        if section == Section::Explicit || (section == Section::Plain && !has_free_bits) {
            self.add_names(&mut collector)?;
            return match self.range_kind.filter(|_| self.alphabet.is_empty()) {
                Some(kind) => finish_over_all(kind, labels, collector),
                None => collector.finish(),
            };
        }
        if let Some(label) = self.epsilon.first() {
            return Err(unsupported("`%Epsilon` is supported for plain letters only", label));
        }
        let (letters, members) = match section {
            Section::Bits => self.formulas(labels, &mut collector)?,
            Section::Intervals => self.intervals(labels, &mut collector.meter)?,
            Section::Explicit | Section::Plain | Section::Vectors => self.vectors(labels, text, &mut collector)?,
        };
        collector.finish_with(letters, &members)
    }

    fn add_names(&self, collector: &mut Collector<'_>) -> Result<()> {
        // Files converted from Timbuk declare `b:1` and use `b`.
        let arity = |token| str::rsplit_once(token, ':').filter(|(_, arity)| is_number(arity));
        let has_arities = self.alphabet.iter().all(|token| arity(token).is_some() && !collector.has_letter(token));
        for token in &self.alphabet {
            match arity(token).filter(|_| has_arities) {
                Some((name, "1")) => _ = collector.label(name, &[])?,
                Some(_) => {}
                None => _ = collector.label(&unquote(token), &[])?,
            }
        }
        self.epsilon.iter().try_for_each(|token| collector.hide(&unquote(token)))
    }

    fn formulas(&self, labels: &[&str], collector: &mut Collector<'_>) -> Result<Split> {
        let variables = || labels.iter().flat_map(|formula| Space::variables_in(formula));
        let is_state = |name: &&str| name.strip_prefix(['q', 'n']).is_some_and(is_number) || self.states.contains(name);
        let declared: FxHashSet<_> = self.alphabet.iter().collect();
        if let Some(name) = variables().filter(is_state).find(|name| !declared.contains(name)) {
            return Err(unsupported("states and shared nodes in a formula belong to an alternating automaton", name));
        }
        collector.split_formulas(collector.space(variables().chain(self.alphabet.iter().copied()))?, labels)
    }

    fn intervals(&self, labels: &[&str], meter: &mut Meter) -> Result<Split> {
        let labels: Vec<_> = labels.iter().map(|label| without_quotes(label)).collect();
        let kind = self.range_kind.unwrap_or_else(|| implied_kind(&labels, &self.alphabet));
        let (classes, members) = Letters::from_labels(kind, &[], &labels, meter)?;
        if self.alphabet.is_empty() {
            return Ok((classes, members));
        }
        // The letters are the declared ones, and a class stands for those of them that it holds.
        let is_single = |label: &str| only_char(label).is_some() || (kind == LetterKind::Numbers && is_number(label));
        let singles = labels.iter().filter(|label| is_single(label)).map(|&label| label.into());
        let alphabet = Alphabet::new(self.alphabet.iter().map(|token| unquote(token)).chain(singles));
        let mut named = vec![Vec::new(); classes.alphabet().len()];
        for (letter, name) in alphabet.letters().zip(alphabet.names()) {
            let Some(class) = classes.alphabet().letter_for(name).filter(|_| is_single(name) || name.starts_with('\\'))
            else {
                let place = self.alphabet.iter().find(|token| unquote(token) == name).unwrap_or(&self.alphabet[0]);
                return Err(syntax(format!("the classes hold {kind}, and this letter is not one"), place));
            };
            named[class.index()].push(letter);
        }
        let mut rows = Rows::default();
        for row in members.iter() {
            let letters: Vec<_> = row.iter().flat_map(|class| &named[class.index()]).copied().collect();
            meter.tick(row.len() + letters.len())?;
            rows.push_charged(&letters, meter)?;
        }
        Ok((alphabet.into(), rows))
    }

    fn vectors(&self, labels: &[&str], text: &str, collector: &mut Collector<'_>) -> Result<Split> {
        let length = self.vector_len.or(labels.first().map(|label| without_quotes(label).len())).unwrap_or(0);
        let names = match &self.variables[..] {
            [] => default_variables(length.min(collector.most_variables() + 1)),
            names => names.iter().map(|&name| name.to_owned()).collect(),
        };
        let mut space = collector.space(names.iter().map(String::as_str))?;
        if space.names().len() != length {
            return Err(syntax(format!("expected {length} different names"), span(text, &self.variables)));
        }
        let vector = |label: &&str| space.vector(without_quotes(label), &names, &mut collector.meter);
        let sets = labels.iter().map(vector).collect::<Result<Vec<_>>>()?;
        collector.split_sets(space, &sets)
    }
}

/// The document of plain symbols, where a key says that the alphabet is all characters, bytes or numbers.
fn finish_over_all(kind: LetterKind, mentions: &[&str], mut collector: Collector<'_>) -> Result<Document> {
    let unit =
        [Unit::Bytes, Unit::Numbers].into_iter().find(|unit| unit.name() == kind.name()).unwrap_or(Unit::Characters);
    let class = |(number, symbol): (usize, &Option<Box<str>>)| {
        let Some(symbol) = symbol else { return Ok("[]".to_owned()) };
        let set = match only_char(symbol).filter(|c| unit == Unit::Characters || (unit == Unit::Bytes && c.is_ascii()))
        {
            Some(c) => Some(RangeSet::single(c.into())),
            None => ranges::parse(symbol, unit).ok(),
        };
        let message = format!("the alphabet is declared to be all {kind}, and this symbol is not one");
        let set = set.ok_or_else(|| syntax(message, mentions.get(number).copied().unwrap_or_default()))?;
        Ok(ranges::write(&set, unit, ""))
    };
    let classes: Vec<_> = collector.take_labels()?.iter().enumerate().map(class).collect::<Result<_>>()?;
    let classes: Vec<_> = classes.iter().map(String::as_str).collect();
    let (letters, members) = Letters::from_labels(kind, &[], &classes, &mut collector.meter)?;
    collector.finish_with(letters, &members)
}

/// Without a key, classes hold numbers if all are like `[48-57]` and some number has several digits.
fn implied_kind(labels: &[&str], alphabet: &[&str]) -> LetterKind {
    let ends = |label| {
        let inner = str::strip_prefix(label, '[').and_then(|rest| rest.strip_suffix(']'));
        let inner = inner.map(|inner| inner.strip_prefix('^').unwrap_or(inner));
        // `[01]` lists two characters.
        let is_plain = inner.is_none_or(|inner| inner.contains('-'));
        inner.unwrap_or(label).split(['-', ',']).map(move |end| (end, is_plain))
    };
    let mut all = labels.iter().chain(alphabet).flat_map(|&label| ends(label));
    let are_numbers = all.clone().all(|(end, _)| is_number(end) && (end == "0" || !end.starts_with('0')));
    let has_one_range = |label: &&str| label.matches('-').count() <= label.matches(',').count() + 1;
    match are_numbers && labels.iter().all(has_one_range) && all.any(|(end, is_plain)| is_plain && end.len() > 1) {
        true => LetterKind::Numbers,
        false => LetterKind::Characters,
    }
}

fn without_quotes(token: &str) -> &str {
    token.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(token)
}
