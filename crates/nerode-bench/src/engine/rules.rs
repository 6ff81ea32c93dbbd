//! Nerode's runner for sets of rules whose machine is too large to build.

use nerode::{Budget, Classifier, Discrepancy, Machine};

use crate::Result;
use crate::cases::{RuleSet, Task};
use crate::options::Job;

pub(super) fn run(job: &Job, budget: &Budget) -> Result {
    let set = RuleSet::read(&job.input)?;
    let rules: Vec<_> = (1usize..).map(|number| number.to_string()).zip(set.patterns.iter().cloned()).collect();
    let machine = || set.compile(&rules, budget);
    match job.task {
        Task::Classify => {
            let machine = machine()?;
            let classify = |mut classifier: Classifier| {
                let number = |text| Ok(classifier.classify(text)?.map_or(Ok(0), str::parse::<usize>)?);
                set.texts.iter().map(number).sum::<Result<usize>>()
            };
            job.time(|| vec![machine.classifier()], |classifier| classify(classifier?), |&sum| Ok(sum.into()))
        }
        Task::HiddenRules => job.time(
            || vec![()],
            |()| Ok(machine()?.unused_rules()?),
            |unused| unused.stopped_by.clone().map_or(Ok(unused.found.len().into()), |error| Err(error.into())),
        ),
        Task::Overlaps => {
            let count =
                |()| Ok(machine()?.rule_overlaps()?.try_fold(0, |count, overlap| overlap.map(|_| count + 1))?);
            job.time(|| vec![()], count, |&count: &usize| Ok(count.into()))
        }
        _ => {
            let compare = |changed: Vec<_>| {
                let machines = [machine()?, set.compile(&changed, budget)?];
                Ok((machines[0].counterexample(&machines[1])?, machines))
            };
            job.time(|| changes(&rules), compare, |(found, machines)| Ok(usize::from(replays(found, machines)?).into()))
        }
    }
}

/// The rules with the middle one edited, with a new one before it, and with it at the front.
fn changes(rules: &[(String, String)]) -> Vec<Vec<(String, String)>> {
    let ([mut edited, mut added, mut moved], middle) = ([(); 3].map(|()| rules.to_vec()), rules.len() / 2);
    edited[middle].1.push('!');
    added.insert(middle, ("new".to_owned(), "added.{0,200}rule".to_owned()));
    moved[..=middle].rotate_right(1);
    vec![edited, added, moved]
}

/// Whether there is a difference, and the rules' plain NFAs give its word different outputs.
fn replays(found: &Option<Discrepancy>, [left, right]: &[Machine; 2]) -> Result<bool> {
    let Some(Discrepancy { word, .. }) = found else { return Ok(false) };
    Ok(left.classify(word)? != right.classify(word)?)
}
