//! From a regular expression on tuples to its minimal automaton. Each tuple that it names becomes a character, and
//! `nerode-regex` does the rest.

use std::collections::BTreeSet;
use std::sync::Arc;

use nerode_core::classes::Classes;
use nerode_core::{LetterId, Nfa, Transition};
use nerode_regex::{Options, Syntax, compile_with};

use crate::algebra::Engine;
use crate::error::{Result, invalid, misread, too_large};
use crate::place::Span;
use crate::syntax::cursor::Cursor;
use crate::syntax::regex::{Token, for_each_token};
use crate::tuples::{Machine, Tracks};
use crate::warning::{Warning, WarningKind};

/// Two characters for each must exist.
const MAX_NAMED_LETTERS: usize = 500_000;

/// Where a letter stands in the order that ranges follow: a digit by its value, and a tuple by its number.
type Rank = i64;

/// The rank of any tuple with a digit that its track lacks.
const FOREIGN: Rank = -1;

fn rank(tracks: &Tracks, digits: &[i32], span: Span) -> Result<Rank> {
    match digits {
        _ if digits.len() != tracks.len() => Err(invalid(format!("this is no letter of {tracks}")).at(span)),
        &[digit] => Ok(digit.into()),
        _ => Ok(tracks.letter(digits.iter().copied()).map_or(FOREIGN, |letter| letter.get().into())),
    }
}

/// Characters in the order of the ranks. Those between two that are named share one, and none is an operator.
fn character(named: &[Rank], rank: Rank) -> char {
    let position = named.binary_search(&rank).map_or_else(|gap| 2 * gap, |own| 2 * own + 1);
    let mut characters = ('A'..='Z').chain('a'..='z').chain('\u{100}'..=char::MAX);
    characters.nth(position).expect("few enough letters are named")
}

impl Engine<'_> {
    pub(super) fn regex(
        &mut self,
        text: Cursor<'_>,
        tracks: Tracks,
        warnings: &mut Vec<Warning>,
    ) -> Result<Arc<Machine>> {
        let (mut meter, mut named, mut foreign) = (self.meter(), BTreeSet::new(), None);
        meter.charge(2 * text.rest().len())?;
        for_each_token(text.clone(), &mut |token| {
            if let Token::Letter(digits, span) = token
                && named.insert(rank(&tracks, digits, span)?)
            {
                foreign = foreign.or(tracks.letter(digits.iter().copied()).is_none().then_some(span));
                meter.charge(4 * size_of::<Rank>())?;
            }
            Ok(meter.tick(16)?)
        })?;
        if named.len() > MAX_NAMED_LETTERS {
            return Err(too_large(format!("an expression may name at most {MAX_NAMED_LETTERS} different letters")));
        }
        let message = format!("this is no letter of {tracks}, so it matches nothing");
        warnings.extend(foreign.map(|span| Warning::new(WarningKind::ForeignDigit, message, span)));

        let (named, mut pattern) = (Vec::from_iter(named), String::new());
        for_each_token(text, &mut |token| {
            match token {
                Token::Letter(digits, span) => pattern.push(character(&named, rank(&tracks, digits, span)?)),
                Token::Plain(text) => pattern.push_str(text),
            }
            Ok(meter.tick(16)?)
        })?;
        let options = Options::new().syntax(Syntax::Brics).budget(self.budget.clone());
        let nfa = compile_with(&pattern, &options).map_err(|error| misread(error, "").without_span())?.into_nfa();
        meter.charge(3 * nfa.memory_usage() + tracks.letter_count() * size_of::<LetterId>())?;

        let Some(Classes::Ranges(classes)) = nfa.alphabet().classes() else { unreachable!("a pattern has classes") };
        let class = |letter: usize| {
            let rank = if tracks.len() == 1 { tracks.digit(letter, 0).into() } else { letter as Rank };
            classes.class_of(character(&named, rank).into()).expect("the classes cover all characters")
        };
        let mut classes: Vec<_> = (0..tracks.letter_count()).map(class).collect();
        // A class without a tuple must not tell states apart.
        let used = Vec::from_iter(BTreeSet::from_iter(classes.iter().copied()));
        let image = |class| used.binary_search(&class).ok().map(|position| LetterId::new(position as u32));
        classes = classes.into_iter().filter_map(image).collect();
        let moves =
            nfa.transitions().filter_map(|own| Some(Transition::new(own.source, image(own.letter)?, own.target)));
        let (initial, accepting) = (nfa.initial_states().iter().copied(), nfa.accepting_states().clone());
        let on_used = Nfa::new(self.alphabet(used.len())?, initial, accepting, moves)?;
        let dfa = self.canonize(&on_used.with_epsilon_moves(nfa.epsilon_moves())?)?;
        self.on_tuples(&dfa, &classes, tracks)
    }
}
