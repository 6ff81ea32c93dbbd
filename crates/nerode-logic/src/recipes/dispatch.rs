//! Looking up the operands of a recipe.

use std::sync::Arc;

use crate::algebra::Engine;
use crate::algebra::Relation;
use crate::error::{At, ErrorKind, Result, invalid};
use crate::formula::Vocabulary;
use crate::library::Library;
use crate::operators::Comparison;
use crate::place::Span;
use crate::syntax::command::{Fold, Operand, Recipe, Unary};
use crate::syntax::cursor::{Cursor, Name};
use crate::tuples::{Machine, Merge, Track, Tracks};
use crate::warning::{Warning, WarningKind};

/// A word, or with `$` a predicate.
pub(crate) fn operand(library: &mut Library, engine: &mut Engine<'_>, operand: &Operand) -> Result<Arc<Machine>> {
    let Name { text, span } = &operand.name;
    if operand.is_predicate { library.predicate(engine, text) } else { library.word(engine, text) }.at(*span)
}

struct Pantry<'p, 'a> {
    library: &'p mut Library,
    engine: &'p mut Engine<'a>,
    warnings: &'p mut Vec<Warning>,
    /// The name of the result, at which warnings point.
    target: Span,
}

impl Pantry<'_, '_> {
    fn with_tracks(machine: Arc<Machine>, name: &Name) -> Result<Arc<Machine>> {
        if machine.tracks.is_empty() {
            return Err(invalid(format!("`{}` is a truth value, and has no tracks", name.text)).at(name.span));
        }
        Ok(machine)
    }

    fn either(&mut self, wanted: &Operand) -> Result<Arc<Machine>> {
        Self::with_tracks(operand(self.library, self.engine, wanted)?, &wanted.name)
    }

    /// A predicate serves as the word of its truth values.
    fn word(&mut self, wanted: &Operand) -> Result<Arc<Machine>> {
        let machine = self.either(wanted)?;
        if wanted.is_predicate { self.engine.zero_elsewhere(&machine) } else { Ok(machine) }
    }

    /// Predicates that all have the digits of the first, or with `may_differ` only as many tracks.
    fn predicates<'n>(
        &mut self,
        names: impl IntoIterator<Item = &'n Name>,
        may_differ: bool,
    ) -> Result<Vec<Arc<Machine>>> {
        let mut found: Vec<Arc<Machine>> = Vec::new();
        for name in names {
            let machine = Self::with_tracks(self.library.predicate(self.engine, &name.text).at(name.span)?, name)?;
            let (own, first) = (&machine.tracks, &found.first().unwrap_or(&machine).tracks);
            if !(own.has_digits_of(first) || may_differ && own.len() == first.len()) {
                return Err(invalid(format!("`{}` reads {own}, but the first predicate reads {first}", name.text))
                    .at(name.span));
            }
            found.push(machine);
        }
        Ok(found)
    }

    fn warn(&mut self, kind: WarningKind, message: impl Into<String>) {
        self.warnings.push(Warning::new(kind, message, self.target));
    }

    fn fold(&mut self, fold: Fold, names: &[Name]) -> Result<Arc<Machine>> {
        let predicates = self.predicates(names, fold.is_quotient())?;
        let first = Arc::clone(&predicates[0]);
        let result = predicates[1..].iter().try_fold(first, |left, right| self.engine.fold(fold, &left, right))?;
        match fold {
            Fold::Intersection => Ok(result),
            Fold::Union | Fold::LeftQuotient | Fold::RightQuotient => self.engine.only_valid(&result),
            Fold::Concatenation => {
                if !self.engine.merge_machines(&predicates[0], &result, Merge::Without)?.is_empty() {
                    let message = format!("Walnut's `concat` would also accept the strings of `{}`", names[0].text);
                    self.warn(WarningKind::WalnutDiffers, message);
                }
                self.in_plain_bases(&result)
            }
        }
    }

    /// The same strings with each system replaced by the base that has its digits, or else by the set of them.
    fn in_plain_bases(&mut self, machine: &Machine) -> Result<Arc<Machine>> {
        let plain = |track: &Track| match (track.order(), track.digits().len()) {
            (Some(order), base) if track.digits().iter().copied().eq(0..base as i32) => {
                Ok(Track::of_system(&self.library.system(self.engine, &format!("{order}_{base}"))?))
            }
            _ => Ok(track.as_set()),
        };
        let tracks = Tracks::new(machine.tracks.iter().map(plain).collect::<Result<Vec<_>>>()?)?;
        if tracks != machine.tracks {
            self.warn(WarningKind::LostSystem, format!("the result is over {tracks}, not {}", machine.tracks));
        }
        self.engine.machine(tracks, machine.graph.clone())
    }

    /// A name that is no word may be a predicate. If all are such, the result is one too.
    fn join(&mut self, parts: &[(Operand, Vec<Name>)]) -> Result<Arc<Machine>> {
        let (mut words, mut has_word) = (Vec::new(), false);
        for (operand, indices) in parts {
            let word = match self.word(operand) {
                Err(error) if error.kind() == ErrorKind::UnknownName => self
                    .word(&Operand { name: operand.name.clone(), is_predicate: true })
                    .map_err(|own| if own.kind() == ErrorKind::UnknownName { error } else { own })?,
                word => {
                    has_word = true;
                    word?
                }
            };
            words.push((word, &operand.name, &indices[..]));
        }
        let joined = self.engine.join(&words)?;
        if has_word { Ok(joined) } else { self.where_nonzero(&joined) }
    }

    fn where_nonzero(&mut self, word: &Arc<Machine>) -> Result<Arc<Machine>> {
        Ok(self.engine.compare_output(&Relation::in_order(word), Comparison::Unequal, 0)?.machine)
    }
}

/// Follows a recipe, whose spans are in `code`. With `$` before the target, a word's nonzero outputs accept.
pub(crate) fn make(
    recipe: &Recipe,
    target: &Operand,
    code: &str,
    library: &mut Library,
    engine: &mut Engine<'_>,
    warnings: &mut Vec<Warning>,
) -> Result<Arc<Machine>> {
    let pantry = &mut Pantry { library, engine, warnings, target: target.name.span };
    let machine = follow(recipe, code, pantry)?;
    if target.is_predicate && machine.graph.is_word() { pantry.where_nonzero(&machine) } else { Ok(machine) }
}

fn follow(recipe: &Recipe, code: &str, pantry: &mut Pantry<'_, '_>) -> Result<Arc<Machine>> {
    match recipe {
        Recipe::Regex(tracks, text) => {
            let tracks = pantry.library.tracks(pantry.engine, tracks)?;
            pantry.engine.regex(Cursor::new(code, *text), tracks, pantry.warnings)
        }
        Recipe::Image { morphism, word } => {
            let (morphism, word) = (pantry.library.morphism(&morphism.text).at(morphism.span)?, pantry.word(word)?);
            pantry.engine.image(&morphism, &word)
        }
        Recipe::Promote(name) => {
            let morphism = pantry.library.morphism(&name.text).at(name.span)?;
            let longest = morphism.lengths().max().filter(|&longest| longest > 1);
            let base = longest.ok_or_else(|| invalid("no image has two letters, so there is no base")).at(name.span)?;
            let system = pantry.library.system(pantry.engine, &base.to_string())?;
            let word = pantry.engine.promote(&morphism, &system)?;
            if word.dfa().transition_count() < word.state_count() * base {
                let message = format!(
                    "the images differ in length, so this word has no letter at some indices of {system}, and is not \
                     the fixed point; `numeration` gives that, in a system of its own"
                );
                pantry.warn(WarningKind::PartialWord, message);
            }
            Ok(word)
        }
        Recipe::Combine(parts) => {
            let predicates = pantry.predicates(parts.iter().map(|(name, _)| name), false)?;
            pantry.engine.combine(&predicates, parts.iter().map(|&(_, value)| value))
        }
        Recipe::Reverse(operand) => pantry.either(operand).and_then(|machine| pantry.engine.reverse(&machine)),
        Recipe::Minimize(operand) => pantry
            .either(operand)
            .and_then(|machine| pantry.engine.minimal(machine.tracks.clone(), machine.graph.clone())),
        Recipe::Transduce { transducer, word } => {
            let transducer = pantry.library.transducer(pantry.engine, &transducer.text).at(transducer.span)?;
            pantry.word(word).and_then(|word| pantry.engine.transduce(&transducer, &word))
        }
        Recipe::Convert(base, word) => {
            let system = pantry.library.system(pantry.engine, &base.text).at(base.span)?;
            pantry.word(word).and_then(|word| pantry.engine.convert(&word, &system))
        }
        Recipe::Alphabet(tracks, operand) => {
            let tracks = pantry.library.tracks(pantry.engine, tracks)?;
            pantry.either(operand).and_then(|machine| pantry.engine.with_tracks(&machine, tracks))
        }
        Recipe::Fold(fold, names) => pantry.fold(*fold, names),
        Recipe::Unary(unary, name) => {
            let result = pantry.predicates([name], false).and_then(|only| pantry.engine.unary(*unary, &only[0]))?;
            if *unary == Unary::Star { pantry.in_plain_bases(&result) } else { Ok(result) }
        }
        Recipe::Split(word, signs) | Recipe::ReverseSplit(word, signs) => {
            let (word, to_negative) = (pantry.word(word)?, matches!(recipe, Recipe::ReverseSplit(..)));
            let is_positive = |track: &&Track| track.system.as_ref().is_some_and(|system| !system.is_negative());
            let mut signed = word.tracks.iter().zip(signs).filter_map(|(track, sign)| sign.and(Some(track)));
            if let Some(track) = signed.find(is_positive).filter(|_| !to_negative) {
                let message = format!("the word is in {track}, and its digits are read in the negative base");
                pantry.warn(WarningKind::MixedSystems, message);
            }
            pantry.engine.split(&word, signs, to_negative, pantry.library)
        }
        Recipe::Join(parts) => pantry.join(parts),
    }
}
