//! Whether two sets of rules give the same labels.
//!
//! The rules that both have are matched up, and only the words of the others are searched. Sets that have little in
//! common may be quicker to compare as minimal machines, so the two routes take turns, with ever longer times.

mod lineup;

use std::hash::Hash;
use std::time::Duration;

use lineup::Lineup;
use nerode_canonize::{all_matches, first_match};
use nerode_core::support::Meter;
use nerode_core::{Budget, Error, LabelledNfa, LetterId, Limit, Phase};

use super::classifier::Extent;
use super::parts::Parts;
use super::report::RuleId;
use super::words::{Found, Question, WordFinder};
use crate::config::Config;
use crate::outputs::{Disagreement, moore_disagreement};
use crate::verdict::Side;

/// With more changed rules than this, the minimal machines have the first turn.
const MANY_CHANGES: usize = 64;

type Word = Vec<LetterId>;

/// A shortest word whose first matches in two sets of rules have different labels, or that only one set matches, with
/// those first matches. If the sets differ in few rules, their machines are not built.
///
/// # Errors
/// If the letters cannot be matched, or the budget runs out.
pub fn first_match_disagreement<L: Eq + Hash>(
    left: &LabelledNfa<L>,
    right: &LabelledNfa<L>,
    config: &Config,
) -> Result<Option<Disagreement<RuleId>>, Error> {
    Ok(disagreement([left, right], Extent::First, config)?.map(|found| found.map(|rules| rules[0])))
}

/// Like [`first_match_disagreement`], for the set of the labels of all rules that match a word. It comes with those rules.
///
/// # Errors
/// If the letters cannot be matched, or the budget runs out.
pub fn all_matches_disagreement<L: Eq + Hash>(
    left: &LabelledNfa<L>,
    right: &LabelledNfa<L>,
    config: &Config,
) -> Result<Option<Disagreement<Vec<RuleId>>>, Error> {
    disagreement([left, right], Extent::All, config)
}

fn disagreement<L: Eq + Hash>(
    [left, right]: [&LabelledNfa<L>; 2],
    extent: Extent,
    config: &Config,
) -> Result<Option<Disagreement<Vec<RuleId>>>, Error> {
    let mut meter = Meter::new(&config.budget, Phase::Prepare);
    let parts = Parts::joint(left, right, &mut meter)?;
    let lineup = Lineup::new(left.labels(), right.labels(), &parts);
    let mut finder = WordFinder::new(&parts, Some(config.clone().shortest(true)), &meter)?;
    meter.pause();
    let routes = if lineup.changed.len() > MANY_CHANGES {
        [Route::Machines, Route::Changes]
    } else {
        [Route::Changes, Route::Machines]
    };
    let found = in_turns(routes.into(), meter.budget(), |route, budget| match route {
        Route::Changes => {
            let meter = Meter::new(budget, Phase::Compare);
            Changes { parts: &parts, lineup: &lineup, finder: &mut finder, best: None, meter }.search(extent)
        }
        Route::Machines => by_machines(&parts, &lineup, extent, &config.clone().budget(budget.clone())),
    })?;
    let Some(word) = found else { return Ok(None) };
    let matches = finder.matcher.matches(&word, &parts, |_| true, Extent::All, meter.budget())?;
    let outputs = [Side::Left, Side::Right].map(|side| {
        let own = matches.iter().filter(|&&rule| lineup.side(rule) == side).map(|&rule| lineup.own_number(rule));
        Some(Vec::from_iter(own)).filter(|rules| !rules.is_empty())
    });
    Ok(Some(Disagreement::new(parts.alphabet.clone(), word, outputs)))
}

#[derive(Clone, Copy)]
enum Route {
    Changes,
    Machines,
}

impl Route {
    /// Machines that can be built at all are mostly built soon.
    fn first_turn(self) -> Duration {
        Duration::from_secs(if let Self::Changes = self { 5 } else { 1 })
    }
}

/// The answer of the first route to finish within its turn. One that runs out of states or memory has no more turns.
fn in_turns<T>(
    mut routes: std::collections::VecDeque<Route>,
    budget: &Budget,
    mut attempt: impl FnMut(Route, &Budget) -> Result<T, Error>,
) -> Result<T, Error> {
    let mut scale = 1;
    loop {
        let route = routes.pop_front().expect("the last route ends the loop");
        let end = budget.usage().elapsed() + route.first_turn().saturating_mul(scale);
        let is_cut = !routes.is_empty() && budget.time_limit().is_none_or(|limit| end < limit);
        match attempt(route, &if is_cut { budget.clone().timeout(end) } else { budget.clone() }) {
            Err(error) if is_cut && matches!(error.limit(), Some(Limit::Time(_))) => routes.push_back(route),
            Err(error) if error.is_local() && !routes.is_empty() => {}
            result => return result,
        }
        scale = scale.saturating_mul(2);
    }
}

fn by_machines(parts: &Parts, lineup: &Lineup, extent: Extent, config: &Config) -> Result<Option<Word>, Error> {
    let mut meter = Meter::new(&config.budget, Phase::Prepare);
    let (nfas, classes) = parts.over_classes(&Vec::from_iter(parts.rules()), &mut meter)?;
    meter.pause();
    let mut rules = lineup.labels.iter().copied().zip(nfas);
    let left = LabelledNfa::from_rules(rules.by_ref().take(lineup.left_count))?;
    let right = LabelledNfa::from_rules(rules)?;
    let engines = &nerode_canonize::Config::new().budget(config.budget.clone());
    let found = match extent {
        Extent::First => moore_disagreement(&first_match(&left, engines)?, &first_match(&right, engines)?, config)?
            .map(|found| found.map(drop)),
        Extent::All => moore_disagreement(&all_matches(&left, engines)?, &all_matches(&right, engines)?, config)?
            .map(|found| found.map(drop)),
    };
    Ok(found.map(|found| found.word().iter().map(|&class| classes.first(found.alphabet().name(class))).collect()))
}

/// The search through the words of the changed rules.
struct Changes<'a, 'p> {
    parts: &'p Parts,
    lineup: &'a Lineup,
    finder: &'a mut WordFinder<'p>,
    /// The shortest word with different labels so far.
    best: Option<Word>,
    meter: Meter,
}

impl Changes<'_, '_> {
    fn search(mut self, extent: Extent) -> Result<Option<Word>, Error> {
        let mut changed = self.lineup.changed.clone();
        changed.sort_by_key(|&rule| self.parts[rule].shortest());
        for rule in changed {
            self.meter.tick(self.parts.len())?;
            let lineup = self.lineup;
            let is_namesake = |other: RuleId| {
                lineup.side(other) != lineup.side(rule) && lineup.labels[other.index()] == lineup.labels[rule.index()]
            };
            match extent {
                Extent::All => self.improve(Question::word_of(rule), is_namesake)?,
                Extent::First => self.where_first(rule, is_namesake)?,
            }
        }
        Ok(self.best)
    }

    /// The first rule of the lineup to match a word with different labels is a changed one. If that is `rule`, then
    /// either none of its namesakes in the other list matches, or a rival there matches before any of them does.
    fn where_first(&mut self, rule: RuleId, is_namesake: impl Fn(RuleId) -> bool) -> Result<(), Error> {
        let (parts, lineup, question) = (self.parts, self.lineup, Question::word_of(rule));
        let is_earlier = |other: RuleId| lineup.places[other.index()] < lineup.places[rule.index()];
        self.improve(question, |other| is_earlier(other) || is_namesake(other))?;
        let Some(last) = parts.rules().filter(|&other| is_namesake(other)).last() else { return Ok(()) };
        let is_rival = |&other: &RuleId| {
            other < last && lineup.side(other) == lineup.side(last) && !is_earlier(other) && !is_namesake(other)
        };
        let mut rivals: Vec<_> = parts.rules().filter(is_rival).collect();
        if rivals.is_empty() || self.find(question, is_earlier)?.is_none() {
            return Ok(());
        }
        rivals.sort_by_key(|&rival| parts[rival].shortest());
        rivals.into_iter().try_for_each(|rival| {
            self.improve(question.and_of(rival), |other| is_earlier(other) || (other < rival && is_namesake(other)))
        })
    }

    fn improve(&mut self, question: Question, forbidden: impl Fn(RuleId) -> bool) -> Result<(), Error> {
        self.best = self.find(question, forbidden)?.or(self.best.take());
        Ok(())
    }

    /// A shortest answer, if it is shorter than the best word.
    fn find(&mut self, question: Question, forbidden: impl Fn(RuleId) -> bool) -> Result<Option<Word>, Error> {
        match self.finder.find(question.shorter_than(self.best.as_deref()), forbidden, &mut self.meter)?.0 {
            Found::Word(word) => Ok(Some(word)),
            Found::Nothing => Ok(None),
            Found::TooHard => unreachable!("the finder has a race"),
        }
    }
}
