//! Making the input of a case, in a child process.

use std::path::{Path, PathBuf};

use nerode::formats::{self, ReadOptions};
use nerode::generate::{self, Leslie, Modular, Projection, RandomDfa, TabakovVardi};
use nerode::{Budget, Nfa, StateId, StateSet, Transition};
use nerode_core::support::Rng;
use serde::{Deserialize, Serialize};

use super::formulas::Family;
use super::programs::ProgramKind;
use super::rule_sets::RuleSet;
use super::rules::{self, Lexer};
use super::solvers;
use crate::{Result, exchange, home, read_text};

/// The input as it is.
pub(crate) const FOR_NERODE: &str = "input.txt";
/// The input with state 0 as its only initial state, which is all that most peers can express.
pub(crate) const FOR_PEERS: &str = "one-start.txt";

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Source {
    #[serde(flatten)]
    pub(crate) input: Input,
    /// How many inputs make the batch. A random family gets the seeds from `seed` on.
    #[serde(default = "one")]
    pub(crate) count: u64,
    #[serde(default)]
    pub(crate) seed: u64,
    #[serde(default)]
    pub(crate) reverse: bool,
    /// Whether each automaton follows one that accepts every word, so that inclusion asks if it is universal.
    #[serde(default)]
    pub(crate) universality: bool,
}

fn one() -> u64 {
    1
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(tag = "family", rename_all = "kebab-case", deny_unknown_fields)]
pub(crate) enum Input {
    Cellular {
        rule: u8,
        step: u32,
    },
    /// Step + 1, then the step that includes it.
    CellularPair {
        rule: u8,
        step: u32,
    },
    TabakovVardi {
        states: usize,
        density: f64,
        accepting: f64,
    },
    Leslie {
        states: usize,
        letters: usize,
        density: f64,
    },
    Modular {
        states: usize,
    },
    Projection {
        letters: usize,
        states: usize,
        compression: Option<f64>,
    },
    Presburger {
        variables: u32,
        atoms: usize,
        coefficient: usize,
    },
    Ws1s {
        sets: u32,
        atoms: usize,
    },
    Strings {
        letters: u32,
        parts: usize,
        words: usize,
    },
    RandomDfa {
        states: usize,
        letters: usize,
    },
    NthFromEnd {
        n: usize,
    },
    ClosureBlowUp {
        n: usize,
    },
    Chain {
        states: usize,
    },
    Fibonacci {
        order: u32,
    },
    Pattern {
        pattern: String,
    },
    /// A pattern that lists random words.
    Words {
        words: usize,
    },
    /// A pattern for the texts that contain one of some random words.
    Keywords {
        words: usize,
    },
    Lexer {
        language: Lexer,
    },
    Routes {
        routes: usize,
    },
    /// Rules that search for products, and texts.
    Products {
        rules: usize,
        texts: usize,
    },
    /// Routes, and texts.
    Requests {
        routes: usize,
        texts: usize,
    },
    /// A JSON list of searching rules, and a file of texts.
    RuleFiles {
        rules: PathBuf,
        syntax: String,
        texts: Option<PathBuf>,
    },
    /// One of `inputs/scripts`.
    Script {
        script: String,
    },
    /// One of a family in MONA's language.
    Program {
        kind: ProgramKind,
        n: usize,
    },
    /// A file that is taken as it is.
    Text {
        path: PathBuf,
    },
    Formula {
        kind: Family,
        n: usize,
    },
    /// Automata over their joint alphabet.
    Files {
        paths: Vec<PathBuf>,
    },
}

impl Input {
    pub(crate) fn is_file(&self) -> bool {
        matches!(self, Self::Files { .. } | Self::Text { .. } | Self::RuleFiles { .. })
    }

    pub(crate) fn is_rule_set(&self) -> bool {
        matches!(self, Self::Products { .. } | Self::Requests { .. } | Self::RuleFiles { .. })
    }

    pub(crate) fn is_text(&self) -> bool {
        matches!(
            self,
            Self::Lexer { .. }
                | Self::Routes { .. }
                | Self::Pattern { .. }
                | Self::Words { .. }
                | Self::Keywords { .. }
                | Self::Script { .. }
                | Self::Formula { .. }
                | Self::Program { .. }
                | Self::Text { .. }
        ) || self.is_rule_set()
    }

    fn text(&self, seed: u64) -> Result<Option<String>> {
        let mut rng = Rng::new(seed);
        let word = |_| (0..4 + rng.below(7)).map(|_| char::from(b'a' + rng.below(26) as u8)).collect::<String>();
        let choice = |words| (0..words).map(word).collect::<Vec<_>>().join("|");
        Ok(match self {
            Self::Script { script } => Some(read_text(&home().join(format!("inputs/scripts/{script}.txt")))?),
            Self::Program { kind, n } => Some(kind.text(*n)),
            Self::Text { path } => Some(String::from_utf8_lossy(&std::fs::read(path)?).into_owned()),
            Self::Formula { kind, n } => Some(kind.text(*n, seed)),
            Self::Lexer { language } => Some(language.rules()),
            Self::Routes { routes } => Some(rules::routes(*routes, seed)),
            Self::Products { rules: 0, .. } | Self::Requests { routes: 0, .. } => return Err("there is no rule".into()),
            Self::Products { rules, texts } => Some(RuleSet::products(*rules, *texts, seed).to_text()),
            Self::Requests { routes, texts } => Some(RuleSet::requests(*routes, *texts, seed).to_text()),
            Self::RuleFiles { rules, syntax, texts } => {
                Some(RuleSet::from_files(rules, syntax, texts.as_deref())?.to_text())
            }
            Self::Pattern { pattern } => Some(pattern.clone()),
            Self::Words { words } => Some(choice(*words)),
            Self::Keywords { words } => Some(format!("[a-z]*({})[a-z]*", choice(*words))),
            _ => None,
        })
    }

    fn automata(&self, seed: u64) -> Result<Vec<Nfa>> {
        let budget = &Budget::new();
        Ok(vec![match *self {
            Self::Cellular { rule, step } => generate::cellular(rule, step)?,
            Self::CellularPair { rule, step } => {
                return Ok(vec![generate::cellular(rule, step.saturating_add(1))?, generate::cellular(rule, step)?]);
            }
            Self::TabakovVardi { states, density, accepting } => {
                let family = TabakovVardi::new(states).transition_density(density).accepting_density(accepting);
                family.seed(seed).generate()?
            }
            Self::Leslie { states, letters, density } => {
                Leslie::new(states).letters(letters).deterministic_density(density).seed(seed).generate()?
            }
            Self::Modular { states } => Modular::new(states).seed(seed).generate()?,
            Self::Projection { letters, states, compression } => {
                let family = Projection::new(letters).states(states).seed(seed);
                compression.into_iter().fold(family, Projection::compression).generate()?
            }
            Self::Presburger { variables, atoms, coefficient } => {
                solvers::presburger(variables, atoms, coefficient, seed)?
            }
            Self::Ws1s { sets, atoms } => solvers::ws1s(sets, atoms, seed)?,
            Self::Strings { letters, parts, words } => solvers::strings(letters, parts, words, seed)?,
            Self::RandomDfa { states, letters } => {
                Nfa::from(&RandomDfa::new(states).letters(letters).seed(seed).generate()?)
            }
            Self::NthFromEnd { n } => generate::nth_from_end(n, budget)?,
            Self::ClosureBlowUp { n } => generate::closure_blow_up(n, budget)?,
            Self::Chain { states } => Nfa::from(&generate::chain(states, budget)?),
            Self::Fibonacci { order } => Nfa::from(&generate::fibonacci_cycle(order, budget)?),
            Self::Files { ref paths } => return read_files(paths),
            Self::Lexer { .. }
            | Self::Routes { .. }
            | Self::Pattern { .. }
            | Self::Words { .. }
            | Self::Keywords { .. }
            | Self::Products { .. }
            | Self::Requests { .. }
            | Self::RuleFiles { .. }
            | Self::Script { .. }
            | Self::Program { .. }
            | Self::Formula { .. }
            | Self::Text { .. } => {
                return Err("a text is no automaton".into());
            }
        }])
    }
}

fn read_files(paths: &[PathBuf]) -> Result<Vec<Nfa>> {
    let documents = paths.iter().map(|path| Ok(formats::read_file(path, &ReadOptions::new())?));
    let mut documents = documents.collect::<Result<Vec<_>>>()?;
    if documents.len() == 1 {
        return Ok(vec![documents.remove(0).into_nfa()]);
    }
    Ok(formats::align(&documents.iter().collect::<Vec<_>>(), &Budget::new())?.nfas().to_vec())
}

/// Writes the two input files for a [`Source`] in JSON. Every engine gets trim automata without epsilon moves.
pub(crate) fn prepare(source: &str, directory: &Path) -> Result {
    let source: Source = serde_json::from_str(source)?;
    let seeds = source.seed..source.seed.saturating_add(source.count);
    if let Some(texts) = seeds.clone().map(|seed| source.input.text(seed)).collect::<Result<Option<Vec<_>>>>()? {
        std::fs::write(directory.join(FOR_NERODE), texts.join("\n"))?;
        return Ok(std::fs::write(directory.join(FOR_PEERS), texts.join("\n"))?);
    }
    let mut automata = Vec::new();
    for seed in seeds {
        for nfa in source.input.automata(seed)? {
            let nfa = if source.reverse { nfa.reverse() } else { nfa };
            if source.universality {
                let loops = nfa.alphabet().letters().map(|letter| Transition::new(0, letter, 0));
                automata.push(Nfa::new(nfa.alphabet().clone(), [StateId::new(0)], StateSet::full(1), loops)?);
            }
            automata.push(nfa.remove_epsilon(&Budget::new())?.trim());
        }
    }
    exchange::write(&directory.join(FOR_NERODE), &automata)?;
    exchange::write(&directory.join(FOR_PEERS), &automata.into_iter().map(with_one_start).collect::<Result<Vec<_>>>()?)
}

/// Adds a state 0 with the moves of all initial states, unless state 0 is the only one already.
fn with_one_start(nfa: Nfa) -> Result<Nfa> {
    let (start, initial) = (StateId::new(0), nfa.initial_states());
    if initial == [start] {
        return Ok(nfa);
    }
    let first = initial.iter().flat_map(|&state| nfa.edges(state)).map(|edge| (0, edge.letter, edge.target));
    let moves = first.chain(nfa.transitions().map(|step| (step.source.get() + 1, step.letter, step.target)));
    let moves = moves.map(|(source, letter, target)| Transition::new(source, letter, target.get() + 1));
    let start_accepts = initial.iter().any(|&state| nfa.is_accepting(state));
    let accepting = [start_accepts].into_iter().chain(nfa.states().map(|state| nfa.is_accepting(state))).collect();
    let joined = Nfa::new(nfa.alphabet().clone(), [start], accepting, moves)?;
    Ok(if initial.is_empty() { joined } else { joined.trim() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn peers_get_the_same_language_from_state_0() {
        for seed in 0..100 {
            let nfa = TabakovVardi::new(6).seed(seed).generate().unwrap().reverse().trim();
            let converted = with_one_start(nfa.clone()).unwrap();
            assert_eq!(converted.initial_states(), [StateId::new(0)]);
            assert_eq!(nerode::canonize(&converted).unwrap(), nerode::canonize(&nfa).unwrap());
        }
    }
}
