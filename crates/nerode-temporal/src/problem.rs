//! A formula as the algorithms need it: with its tenses apart, and a variable for each atom.

use std::sync::Arc;
use std::time::Duration;

use nerode_core::support::Sliced;
use nerode_core::{Budget, Error, Phase};
use nerode_search::race::{self, Clock, Race, Status, Turn};
use nerode_symbolic::{Assignment, SymbolicDfa, Variable};

use crate::routes::{self, Task};
use crate::terms::{Operator, Terms};
use crate::{Formula, Route, order, tableau, tenses};

/// The tableau works alone for this long, which settles most formulas without a second thread.
const HEAD_START: Duration = Duration::from_millis(2);

pub(crate) struct Problem {
    task: Task,
    /// The variable of each atom.
    pub(crate) variables: Vec<Variable>,
    /// The variables that stand for subformulas.
    hidden: Assignment,
}

impl Problem {
    pub(crate) fn new(formula: &Formula) -> Self {
        let mut count = formula.atoms.len() as u32;
        let (separated, root) = tenses::separate(&formula.terms, formula.root, &mut count);
        let mut variables = vec![Variable::new(0); count as usize];
        for (atom, number) in order::choose(&separated, count as usize).into_iter().rev().zip(0..) {
            variables[atom as usize] = Variable::new(number);
        }
        let mut terms = Terms::new();
        let root = terms.import(&separated, root, |operator| match *operator {
            Operator::Atom(atom) => Some(Operator::Atom(variables[atom as usize].get())),
            _ => None,
        });
        let hidden = variables.drain(formula.atoms.len()..).collect();
        Self { task: Task { terms: Arc::new(terms), root, accepts_empty: formula.accepts_empty }, variables, hidden }
    }

    pub(crate) fn translate(&self, route: Route, budget: &Budget) -> Result<SymbolicDfa, Error> {
        let budget = &budget.start();
        self.without_hidden(self.task.translate(route, budget)?, budget)
    }

    fn without_hidden(&self, dfa: SymbolicDfa, budget: &Budget) -> Result<SymbolicDfa, Error> {
        if self.hidden.ones().is_empty() { Ok(dfa) } else { dfa.project(self.hidden.ones(), budget) }
    }

    /// The least of the shortest traces. The tableau races the translation, which wins where traces are very long.
    pub(crate) fn shortest_trace(&self, budget: &Budget) -> Result<Option<Vec<Assignment>>, Error> {
        if self.task.accepts_empty {
            return Ok(Some(Vec::new()));
        }
        let searches = [Search::Tableau(self, None, None), Search::Translation(self, None, None)];
        let mut race = Race::new(searches, Clock::Wall, budget);
        race.head_start(0, HEAD_START);
        race.run()
    }
}

type Witness = Option<Vec<Assignment>>;

/// A way to a witness, with its work and its result.
enum Search<'a> {
    Tableau(&'a Problem, Option<Sliced<Witness>>, Option<Witness>),
    Translation(&'a Problem, Option<Box<Race<routes::Entrant>>>, Option<SymbolicDfa>),
}

impl race::Entrant for Search<'_> {
    type Answer = Witness;
    type Outlook = ();

    fn take_turn(&mut self, turn: &mut Turn) -> Result<Status, Error> {
        let is_done = match self {
            Self::Tableau(problem, work, witness) => {
                let (Task { terms, root, .. }, hidden) = (problem.task.clone(), problem.hidden.clone());
                let search = move |pacer| async move { tableau::search(&terms, root, &hidden, pacer).await };
                let work = match work {
                    Some(work) => work,
                    None => work.insert(Sliced::new(turn.budget(), Phase::Compare, search)?),
                };
                *witness = work.advance(turn.until())?;
                witness.is_some()
            }
            Self::Translation(problem, race, dfa) => {
                let race = race.get_or_insert_with(|| Box::new(Race::within(problem.task.entrants(Route::Race), turn)));
                *dfa = race.step(turn)?;
                dfa.is_some()
            }
        };
        Ok(if is_done { Status::Won } else { Status::Open })
    }

    fn finish(self, budget: &Budget) -> Result<Witness, Error> {
        match self {
            Self::Tableau(_, _, Some(witness)) => Ok(witness),
            Self::Translation(problem, _, Some(dfa)) => problem.without_hidden(dfa, budget)?.shortest_word(budget),
            _ => unreachable!("only an entrant that has worked can win"),
        }
    }

    fn stop(&mut self) {
        match self {
            Self::Tableau(_, work, _) => *work = None,
            Self::Translation(_, race, _) => *race = None,
        }
    }

    fn outlook(&self, _: Duration) {}

    fn weight((): &(), _: &[()]) -> f64 {
        1.0
    }
}

#[cfg(test)]
mod tests {
    use nerode_core::support::{Pacer, finish};
    use nerode_testkit::for_each_seed;

    use super::*;
    use crate::random_formulas::{Tenses, random_formula};

    #[test]
    fn both_searches_find_the_same_trace() {
        let (budget, mut lengths) = (Budget::new(), Vec::new());
        for_each_seed(600, |rng| {
            let tenses = [Tenses::Future, Tenses::Past, Tenses::Mixed][rng.below(3)];
            let parts = [(); 3].map(|()| random_formula(rng, 7, tenses).text());
            let problem = Problem::new(&Formula::parse(&parts.join(" & ")).unwrap());
            let (Task { terms, root, .. }, pacer) = (&problem.task, Pacer::blocking(&budget, Phase::Compare));
            let found = finish(tableau::search(terms, *root, &problem.hidden, pacer)).unwrap();
            assert_eq!(found, problem.translate(Route::Race, &budget).unwrap().shortest_word(&budget).unwrap());
            lengths.push(found.map_or(0, |trace| trace.len()));
        });
        assert!((0..4).all(|length| lengths.contains(&length)) || lengths.len() == 1);
    }
}
