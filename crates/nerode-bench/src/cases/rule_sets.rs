//! Sets of rules with texts to classify, as the tasks on rules take them.
//!
//! The file has the dialect, `search` or `whole`, and the number of rules, each on a line. A line for each pattern
//! follows, and the rest are the texts.

use std::path::Path;

use nerode::formats::ReadOptions;
use nerode::{Budget, Machine};
use nerode_core::support::Rng;

use super::rules;
use crate::{Result, read_text};

/// A corpus has few texts, so they are taken this often.
const PASSES: usize = 20;
/// One generated rule in this many never wins.
const HIDDEN_EVERY: usize = 50;

#[derive(Clone)]
pub(crate) struct RuleSet {
    syntax: String,
    searches: bool,
    pub(crate) patterns: Vec<String>,
    pub(crate) texts: Vec<String>,
}

impl RuleSet {
    /// Rules that search for products and versions, a third of them across gaps, and texts that list some products.
    pub(super) fn products(count: usize, texts: usize, seed: u64) -> Self {
        let mut rng = Rng::new(seed);
        let mut name =
            |_| (0..7).map(|at| char::from(if at == 0 { b'A' } else { b'a' } + rng.below(26) as u8)).collect();
        let (common, own): (Vec<String>, Vec<String>) =
            ((0..8).map(&mut name).collect(), (0..count).map(&mut name).collect());
        let mut patterns: Vec<String> = Vec::new();
        for (number, own) in own.iter().enumerate() {
            let [first, second] = [(); 2].map(|()| &common[rng.below(common.len())]);
            patterns.push(match number % 6 {
                _ if number % HIDDEN_EVERY == HIDDEN_EVERY - 1 => format!("{} Mobile", patterns[rng.below(number)]),
                0 => format!(r"{first}.{{1,200}}{own}/\d+"),
                1 => format!(r"{first}/\d+.{{0,100}} {second}.{{0,50}}{own}"),
                2 => format!(r"(?i)\b{own}[ /]\d+"),
                _ => format!(r"{own}/\d+\.\d+(?:\.\d+)?"),
            });
        }
        let text = |_| {
            let products = (0..3 + rng.below(4)).map(|_| {
                let names = if rng.chance(0.75) { &common } else { &own };
                format!("{}/{}.{}", names[rng.below(names.len())], rng.below(600), rng.below(40))
            });
            products.collect::<Vec<_>>().join(" ")
        };
        Self { syntax: "rust".to_owned(), searches: true, patterns, texts: (0..texts).map(text).collect() }
    }

    /// The routes of a web service, and requests that follow the outline of one or another.
    pub(super) fn requests(count: usize, texts: usize, seed: u64) -> Self {
        let (list, mut rng) = (rules::routes(count, seed), Rng::new(seed));
        let patterns: Vec<_> = list.lines().filter_map(|line| Some(line.split_once('\t')?.1.to_owned())).collect();
        let text = |_| {
            let route = patterns[rng.below(count)].replace("[^/]", "?").replace("(?:PUT|PATCH)", "PUT");
            let segment = |segment: &str| match segment.chars().all(|c| c.is_alphanumeric() || c == ' ') {
                true => segment.to_owned(),
                false => rng.below(1_000_000).to_string(),
            };
            route.split('/').map(segment).collect::<Vec<_>>().join("/")
        };
        Self { syntax: "rust".to_owned(), searches: false, texts: (0..texts).map(text).collect(), patterns }
    }

    /// A JSON list of searching rules, and a file of texts.
    pub(super) fn from_files(rules: &Path, syntax: &str, texts: Option<&Path>) -> Result<Self> {
        let rules: Vec<serde_json::Value> = serde_json::from_str(&read_text(rules)?)?;
        let pattern =
            |rule: &serde_json::Value| Some(rule["pattern"].as_str().filter(|text| !text.contains('\n'))?.to_owned());
        let patterns =
            rules.iter().map(pattern).collect::<Option<_>>().ok_or("each rule needs a pattern of one line")?;
        let texts = texts.map(read_text).transpose()?.unwrap_or_default();
        let texts = (0..PASSES).flat_map(|_| texts.lines().map(str::to_owned)).collect();
        Ok(Self { syntax: syntax.to_owned(), searches: true, patterns, texts })
    }

    pub(super) fn to_text(&self) -> String {
        let mode = if self.searches { "search" } else { "whole" };
        let head = format!("{}\n{mode}\n{}\n", self.syntax, self.patterns.len());
        self.patterns.iter().chain(&self.texts).fold(head, |file, line| file + line + "\n")
    }

    pub(crate) fn read(path: &Path) -> Result<Self> {
        let file = read_text(path)?;
        let mut lines = file.lines().map(str::to_owned);
        let [syntax, mode, count] = [(); 3].map(|()| lines.next().unwrap_or_default());
        let patterns = lines.by_ref().take(count.parse()?).collect();
        Ok(Self { syntax, searches: mode == "search", patterns, texts: lines.collect() })
    }

    /// The machine of these names and patterns, in this set's dialect.
    pub(crate) fn compile(&self, rules: &[(String, String)], budget: &Budget) -> Result<Machine> {
        let options = ReadOptions::new().regex_syntax(self.syntax.parse()?).regex_search(self.searches);
        Ok(Machine::from_patterns(rules, &options.budget(budget.clone()))?)
    }
}
