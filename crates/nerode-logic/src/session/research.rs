//! The commands around a proof: counts, the system of a morphism, and guesses.

use std::path::Path;
use std::sync::Arc;

use super::execute::Execution;
use crate::counts::{Counted, Part, Series, combine};
use crate::error::{At, ErrorKind, ProveError, Result, invalid};
use crate::formula::Vocabulary;
use crate::guess::{Term, parse_terms};
use crate::morphic::Derived;
use crate::numeration::{Base, Order, System};
use crate::place::Span;
use crate::recipes::operand;
use crate::results::{Automaton, Count, Guess, Numeration, Outcome, ResultFile, Terms};
use crate::syntax::combination::{Atom, Combination};
use crate::syntax::command::{Keyword, Operand};
use crate::syntax::cursor::{Cursor, Name};
use crate::syntax::research::Research;
use crate::text::read_text;
use crate::tuples::Machine;
use crate::warning::{Warning, WarningKind};

/// A guess is doubtful unless one term in so many confirms it.
const CONFIRMING_SHARE: usize = 5;

impl Execution<'_> {
    pub(super) fn research(&mut self, command: &Research) -> Result<Outcome> {
        match command {
            Research::Terms(subject, end) => self.terms(subject, *end).map(Outcome::Terms),
            Research::Linear(name, text) => self.linear(name, *text).map(Outcome::Count),
            Research::Semigroup { word, count } => {
                let series = self.least_count(count)?;
                let machine = self.engine.semigroup(&series).at(count.name.span)?;
                let automaton = Automaton { machine, variables: series.variables };
                self.store(word, &automaton);
                Ok(Outcome::Automaton { automaton, matrices: None })
            }
            Research::Numeration { system, word, morphism } => {
                let outcome = self.numeration(system, word, morphism);
                self.library.outdated.note_command(Keyword::Promote, &word.text, outcome.is_err());
                outcome
            }
            Research::Guess { word, system, file } => {
                let path = self.library.home.find(Path::new(file.of(self.code)), self.folder);
                let text = read_text(&path).at(*file)?;
                self.engine.meter().charge(text.len().saturating_mul(32))?;
                let terms = parse_terms(&text).map_err(|error| error.in_file(&path.display().to_string(), &text));
                self.guess(word, system, terms.at(*file)?, *file)
            }
        }
    }

    /// The count of `eval` with variables, with a warning if it has no finite values.
    pub(super) fn count(&mut self, machine: &Arc<Machine>, kept: Vec<(String, usize)>, span: Span) -> Result<Counted> {
        let counted = self.engine.count(machine, kept)?;
        if let Counted::Infinite(example) = &counted {
            let message = format!("the count is infinite at {example}, so what the matrices give there is no count");
            self.warnings.push(Warning::new(WarningKind::InfiniteCount, message, span));
        }
        Ok(counted)
    }

    fn stored_count(&self, subject: &Operand) -> Result<Option<Series>> {
        let Name { text, span } = &subject.name;
        match (!subject.is_predicate).then(|| self.library.count(text)).flatten() {
            None => Ok(None),
            Some(Counted::Finite(series)) => Ok(Some(series.clone())),
            Some(Counted::Infinite(example)) => {
                Err(invalid(format!("the count `{text}` is infinite at {example}")).at(*span))
            }
            Some(Counted::Meaningless(reason)) => {
                Err(invalid(format!("`{text}` is no count, since {reason}")).at(*span))
            }
        }
    }

    /// The word or predicate that stands where a count may.
    fn in_place_of_count(&mut self, subject: &Operand) -> Result<Arc<Machine>> {
        operand(self.library, &mut self.engine, subject).map_err(|error| {
            if subject.is_predicate || error.kind() != ErrorKind::UnknownName {
                return error;
            }
            let name = &subject.name.text;
            let hint = match self.library.predicate(&mut self.engine, name) {
                Ok(_) => format!("; the predicate is `${name}`, and `eval {name} n \"…\"` makes a count for each n"),
                Err(_) => String::new(),
            };
            let message = format!("there is no count or word `{name:.60}`{hint}");
            ProveError::new(ErrorKind::UnknownName, message).at(subject.name.span)
        })
    }

    /// A count, a word or a predicate as a count of the least rank, which a stored count then keeps.
    pub(super) fn least_count(&mut self, subject: &Operand) -> Result<Series> {
        let Some(series) = self.stored_count(subject)? else {
            let machine = self.in_place_of_count(subject)?;
            return self.engine.as_count(&machine).and_then(|own| self.engine.least_rank(&own)).at(subject.name.span);
        };
        let least = self.engine.least_rank(&series)?;
        self.library.counts.insert(subject.name.text.clone(), Counted::Finite(least.clone()));
        Ok(least)
    }

    pub(super) fn terms(&mut self, subject: &Operand, end: usize) -> Result<Terms> {
        if let Some(series) = self.stored_count(subject)? {
            return Ok(Terms::new(self.engine.terms_of_count(&series, end)?, series.tracks.len(), end));
        }
        let machine = self.in_place_of_count(subject)?;
        Ok(Terms::new(self.engine.terms_of_word(&machine, end).at(subject.name.span)?, machine.tracks.len(), end))
    }

    fn linear(&mut self, name: &Name, text: Span) -> Result<Count> {
        let combination = Combination::parse(Cursor::new(self.code, text))?;
        let atoms = || combination.terms.iter().map(|(_, atom)| atom);
        let in_arguments = atoms().flat_map(|atom| atom.arguments.iter().flatten()).flat_map(|own| &own.terms);
        let mut variables = Vec::from_iter(in_arguments.map(|(_, inner)| inner.name.clone()));
        for atom in atoms().filter(|atom| atom.arguments.is_none()) {
            match self.library.counts.get(&atom.name).filter(|_| !atom.is_predicate) {
                Some(Counted::Finite(series)) => variables.extend(series.names()),
                // A word without arguments is one of n.
                _ => variables.push("n".to_owned()),
            }
        }
        let mut parts = Vec::new();
        for Atom { name, span, is_predicate, arguments } in atoms() {
            let may_be_variable = arguments.is_none() && !is_predicate && !self.library.counts.contains_key(name);
            let subject = Operand { name: Name { text: name.clone(), span: *span }, is_predicate: *is_predicate };
            let is_variable = may_be_variable && variables.contains(name);
            parts.push(if is_variable { Part::Variable } else { Part::Count(self.least_count(&subject)?) });
        }
        let series = combine(&combination, &parts, &mut self.engine).at(text)?;
        let count = Count::new(series.clone(), &mut self.engine)?;
        self.library.counts.insert(name.text.clone(), Counted::Finite(series));
        self.files.extend(ResultFile::of_count(&name.text, &count));
        Ok(count)
    }

    fn numeration(&mut self, name: &Name, word: &Name, morphism: &Name) -> Result<Outcome> {
        // A system that stays the same is kept, so that earlier results still share it. Looking for it is no use of it.
        let own_name = Order::split_name(&name.text).1;
        let known = self.library.system(&mut self.engine, &format!("msd_{own_name}")).ok();
        self.library.outdated.take_used();
        let rules = self.library.morphism(&morphism.text).at(morphism.span)?;
        let Derived { base, fixed_point, counters } = self.engine.derive_system(own_name, &rules).at(morphism.span)?;
        let kept =
            known.map(|known| self.engine.writes_as(&known, &base).map(|same| same.then_some(known))).transpose()?;
        let system = match kept.flatten() {
            Some(known) => known,
            None if own_name.starts_with("neg_") || !matches!(Base::stock(own_name), Ok(None)) => {
                return Err(
                    invalid(format!("`{own_name}` is the name of another system, or of a negative one")).at(name.span)
                );
            }
            None => System { base: Arc::new(base), order: Order::Msd },
        };
        let fixed_point = Automaton::new(self.engine.in_system(&system, 1, fixed_point)?);
        let adder = system.base.why_no_adder().is_none().then(|| self.engine.addition(&system)).transpose()?;
        let (mut predicates, mut names) = (Vec::new(), Vec::new());
        for (letter, graph) in counters {
            let text = format!("{}_{letter}", word.text).replace('-', "neg");
            names.push((letter, graph.is_some().then(|| text.clone())));
            if let Some(graph) = graph {
                predicates
                    .push((Name { text, span: word.span }, Automaton::new(self.engine.in_system(&system, 2, graph)?)));
            }
        }

        if let Some(reason) = system.base.why_no_adder() {
            let message = format!("{system} has no adder, since {reason}; formulas can only compare and add constants");
            self.warnings.push(Warning::new(WarningKind::NoAdder, message, morphism.span));
        }
        self.library.store_base(&system.base);
        self.files.extend(ResultFile::of_base(system.base).into_iter().take(1 + usize::from(adder.is_some())));
        self.store(word, &fixed_point);
        predicates.iter().for_each(|(name, predicate)| self.store(name, predicate));
        let (word_name, adder) = (word.text.clone(), adder.map(Automaton::new));
        Ok(Outcome::Numeration(Numeration { word_name, word: fixed_point, adder, counters: names }))
    }

    /// `span` is where the terms are named.
    pub(super) fn guess(&mut self, name: &Name, system: &Name, mut terms: Vec<Term>, span: Span) -> Result<Outcome> {
        let system = self.library.system(&mut self.engine, &system.text).at(system.span)?;
        let mut warn = |kind, message: String| self.warnings.push(Warning::new(kind, message, span));
        if !system.is_negative() && terms.first().is_some_and(|&(index, _)| index < 0) {
            terms.retain(|&(index, _)| index >= 0);
            warn(
                WarningKind::OffsetTerms,
                format!("{system} has no negative numbers, so the terms there are left out"),
            );
        }
        if let Some((first, _)) = terms.first().filter(|&&(index, _)| index > 0) {
            let message = format!("the terms start at index {first}, so the letters before it are whatever fits best");
            warn(WarningKind::OffsetTerms, message);
        }
        let (machine, needed) = self.engine.guess(&system, &terms).at(span)?;
        let guess = Guess { word: Automaton::new(machine), needed, confirming: terms.len() - needed };
        if guess.confirming * CONFIRMING_SHARE < terms.len() {
            let message =
                format!("few terms confirm this guess; give more, or the word may not be automatic in {system}");
            warn(WarningKind::DoubtfulGuess, message);
        }
        self.store(name, &guess.word);
        Ok(Outcome::Guess(guess))
    }
}
