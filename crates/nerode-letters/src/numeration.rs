//! What the number systems of tracks mean for words: which end is the most significant, and which words are numbers.

use nerode_core::support::{HashNumbering, Meter, Product};
use nerode_core::{Alphabet, Dfa, Error, StateId};

use crate::error::{Result, Warning, excerpt};
use crate::letters::{Letters, Meaning};
use crate::systems::{StockSystem, radix};
use crate::tracks::Track;

/// The valid representations of a system, in the order in which a track is read.
struct TrackRule {
    track: usize,
    rule: &'static StockSystem,
    is_lsd: bool,
}

/// The last two digits of a track, the latest last. The first is 0 if no rule looks back so far.
type History = [i32; 2];

impl TrackRule {
    fn start(&self) -> History {
        [0, if self.is_lsd { self.rule.after_last } else { 0 }]
    }

    fn step(&self, [older, last]: History, digit: i32) -> Option<History> {
        let is_read = |factor: &&[i32]| match self.is_lsd {
            true => [digit, last, older].starts_with(factor),
            false => [older, last, digit].ends_with(factor),
        };
        let looks_far = self.rule.forbidden.iter().any(|factor| factor.len() > 2);
        (!self.rule.forbidden.iter().any(is_read)).then_some([if looks_far { last } else { 0 }, digit])
    }

    fn may_end(&self, history: History) -> bool {
        self.is_lsd || self.step(history, self.rule.after_last).is_some()
    }
}

/// `msd_` or `lsd_`, and the other one.
fn order(system: &str) -> Option<[&'static str; 2]> {
    [["msd_", "lsd_"], ["lsd_", "msd_"]].into_iter().find(|[own, _]| system.starts_with(own))
}

/// What follows the order.
fn base(system: &str) -> Option<&str> {
    system.strip_prefix(order(system)?[0])
}

impl Letters {
    /// The letters of words that are read backwards: each `msd_` system becomes `lsd_`, and the other way round.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let swap =
            |system: &str| order(system).map_or_else(|| system.into(), |[own, other]| system.replacen(own, other, 1));
        let reverse = |track: &Track| Track::new(track.system.as_deref().map(swap), track.digits.clone());
        match self.tracks() {
            Some(tracks) => Self::with_tracks(self.alphabet().clone(), tracks.iter().map(reverse).collect()),
            None => self.clone(),
        }
    }

    /// The words in which each track is a valid representation in its number system, such as those without `11` in
    /// `msd_fib`. `None` if that is every word. A system that is [not known](Self::unknown_validity) forbids nothing.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn valid_words(&self, meter: &mut Meter) -> Result<Option<Dfa>> {
        let Meaning::Tracks(tracks) = self.meaning() else { return Ok(None) };
        let rule = |(track, Track { system, .. }): (usize, &Track)| {
            let system = system.as_deref()?;
            Some(TrackRule { track, rule: StockSystem::named(base(system)?)?, is_lsd: system.starts_with("lsd_") })
        };
        let rules: Vec<_> = tracks.iter().enumerate().filter_map(rule).collect();
        if rules.is_empty() { Ok(None) } else { self.words_obeying(&rules, meter).map(Some) }
    }

    fn words_obeying(&self, rules: &[TrackRule], meter: &mut Meter) -> Result<Dfa> {
        let alphabet = self.alphabet();
        meter.charge(alphabet.len() * (32 + 4 * rules.len()))?;
        let digit = |name: &str, rule: &TrackRule| name.split('_').nth(rule.track).and_then(|digit| digit.parse().ok());
        let tuples: Vec<Vec<i32>> =
            alphabet.names().map(|name| rules.iter().map(|rule| digit(name, rule).unwrap_or(0)).collect()).collect();
        let start: Vec<_> = rules.iter().map(TrackRule::start).collect();
        let numbering = HashNumbering::new(size_of_val(&start[..]));
        let (found, _) = Product::explore_with(meter, numbering, [start], |histories, explorer| {
            for (letter, tuple) in alphabet.letters().zip(&tuples) {
                explorer.meter.tick(4 * rules.len())?;
                let steps =
                    rules.iter().zip(&histories).zip(tuple).map(|((rule, &history), &digit)| rule.step(history, digit));
                steps.collect::<Option<_>>().map(|next| explorer.add_move(letter, next)).transpose()?;
            }
            Ok::<_, Error>(rules.iter().zip(histories).all(|(rule, history)| rule.may_end(history)))
        })?;
        Ok(Dfa::from_rows(alphabet.clone(), StateId::new(0), found.accepting, found.edges)?)
    }

    /// The warning to give when the letters become those of `alphabet`, if that ends a number system.
    pub fn lost_system(&self, alphabet: &Alphabet) -> Option<Warning> {
        let system = self.tracks()?.iter().find_map(|track| track.system.as_deref());
        let system = excerpt(system.filter(|_| alphabet != self.alphabet())?);
        Some(Warning::new(format!("the letters are no longer the digits of `{system}`, so that number system is lost")))
    }

    /// The warning to give with a complement or a claim of universality, if a track has a number system whose valid
    /// representations are not known.
    pub fn unknown_validity(&self) -> Option<Warning> {
        let mut systems = self.tracks()?.iter().filter_map(|track| track.system.as_deref());
        let is_known = |base| radix(base).is_some() || StockSystem::named(base).is_some();
        let system = excerpt(systems.find(|system| !base(system).is_some_and(is_known))?);
        Some(Warning::new(format!(
            "the valid representations of `{system}` are not known, so every word of its digits counts"
        )))
    }
}
