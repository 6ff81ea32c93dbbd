//! The file of suites. Its own first lines describe the format.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use serde_json::Value;

use super::{Answers, Case, Source, Task, default_engines};
use crate::{Result, at, read_text};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Suite {
    pub(crate) name: String,
    #[serde(default)]
    pub(crate) about: String,
    #[serde(default)]
    pub(crate) plots: Vec<Plot>,
    /// Two engines, whose ratio of times is reported.
    pub(crate) speed_up: Option<[String; 2]>,
    /// Whether each case is compared with the one before it, if that is of the same family.
    #[serde(default)]
    pub(crate) growth: bool,
    cases: Vec<Group>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Plot {
    pub(crate) name: String,
    pub(crate) title: String,
    pub(crate) kind: PlotKind,
    /// Takes only the cases whose names start so.
    #[serde(default)]
    pub(crate) cases: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub(crate) enum PlotKind {
    /// A line for each case, and on it a mark for each engine's time.
    Times,
    /// A line for each engine, and on it a mark for each case's time.
    Engines,
    /// How many cases each engine solves within a time.
    Survival,
    /// A measure over the parameter `x`, with a curve for each value of the parameter `series`, or for each engine.
    Curves { x: String, y: Measure, series: Option<String> },
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Measure {
    Time,
    Memory,
    /// The mean number of states in the results.
    States,
}

/// Cases that differ in their parameters only.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Group {
    name: String,
    #[serde(default)]
    task: Task,
    input: BTreeMap<String, Value>,
    /// The parameters that change at full size.
    #[serde(default)]
    full: BTreeMap<String, Value>,
    #[serde(default)]
    only_full: bool,
    #[serde(default = "default_engines")]
    engines: Vec<String>,
    /// Answers from theory or a paper, by the names of the cases.
    #[serde(default)]
    answers: BTreeMap<String, u64>,
}

pub(crate) fn read_suites(path: &Path) -> Result<Vec<Suite>> {
    #[derive(Deserialize)]
    #[serde(deny_unknown_fields)]
    struct File {
        #[serde(default)]
        suite: Vec<Suite>,
    }
    Ok(toml::from_str::<File>(&read_text(path)?).map_err(at(path))?.suite)
}

impl Suite {
    pub(crate) fn cases(&self, full: bool, answers: &Answers) -> Result<Vec<Case>> {
        let mut cases = Vec::new();
        for group in self.cases.iter().filter(|group| full || !group.only_full) {
            for parameters in group.combinations(full) {
                let case = group.case(&self.name, parameters, answers);
                cases.push(case.map_err(|error| format!("suite `{}`, case `{}`: {error}", self.name, group.name))?);
            }
        }
        Ok(cases)
    }
}

impl Group {
    /// Every way to pick one value from each list.
    fn combinations(&self, full: bool) -> Vec<BTreeMap<String, Value>> {
        let mut input = self.input.clone();
        input.extend(self.full.clone().into_iter().filter(|_| full));
        input.iter().fold(vec![BTreeMap::new()], |partial, (key, value)| {
            let values = values_of(value);
            let with = |chosen: &BTreeMap<_, _>, value: &Value| {
                chosen.clone().into_iter().chain([(key.clone(), value.clone())]).collect()
            };
            partial.iter().flat_map(|chosen| values.iter().map(|value| with(chosen, value))).collect()
        })
    }

    fn case(&self, suite: &str, mut input: BTreeMap<String, Value>, answers: &Answers) -> Result<Case> {
        let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        let fill = |name: String, (key, value)| name.replace(&format!("{{{key}}}"), &text(value));
        let name = input.iter().fold(self.name.clone(), fill);
        let parameters =
            input.iter().map(|(key, value)| format!("{key}={}", text(value))).collect::<Vec<_>>().join(" ");
        let options = input.remove("options").as_ref().map(text).unwrap_or_default();
        let source: Source = serde_json::from_value(Value::Object(input.into_iter().collect()))?;
        if source.input.is_text() != self.task.reads_text() {
            return Err("patterns and scripts go with the tasks `regex`, `lexer`, `check-rules` and `prove`".into());
        }
        if source.input.is_rule_set() != self.task.reads_rule_set() {
            return Err(
                "products and requests go with `hidden-rules`, `overlaps`, `compare-rules` and `classify`".into()
            );
        }
        if source.count == 0 {
            return Err("the count must be above zero".into());
        }
        let asked = match self.task {
            Task::Canonize | Task::Minimize | Task::Regex | Task::Reduce | Task::DeterminizeAndMinimize => {
                "minimal".to_owned()
            }
            task => task.name(),
        };
        let question = format!("{asked} {parameters}");
        Ok(Case {
            suite: suite.to_owned(),
            answer: self.answers.get(&name).copied().or_else(|| answers.get(&question)),
            name,
            task: self.task,
            source,
            parameters,
            question,
            options,
            engines: self.engines.clone(),
            published: None,
        })
    }
}

/// The members of a list, the whole numbers of `{ from = FIRST, to = LAST }`, or else the value itself.
fn values_of(value: &Value) -> Vec<Value> {
    match (value, value["from"].as_u64().zip(value["to"].as_u64())) {
        (Value::Array(values), _) => values.clone(),
        (_, Some((first, last))) => (first..=last).map(Value::from).collect(),
        _ => vec![value.clone()],
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::home;

    #[test]
    fn every_case_has_an_answer() {
        let answers = Answers::read(home().join("answers.tsv")).unwrap();
        for suite in read_suites(&home().join("suites.toml")).unwrap() {
            for case in [false, true].into_iter().flat_map(|full| suite.cases(full, &answers).unwrap()) {
                // The papers' grids are too large to record. Their algorithms check each other as they run.
                let is_grid = ["five-algorithms", "iterated-projection"].contains(&suite.name.as_str());
                assert!(case.answer.is_some() || is_grid, "{}/{} needs --record", suite.name, case.name);
            }
        }
    }
}
