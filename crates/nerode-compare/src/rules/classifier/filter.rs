//! The rules that may match a word, from one pass over it for the literals of them all.

use aho_corasick::{AhoCorasick, AhoCorasickKind};
use nerode_core::support::{Meter, Rows};
use nerode_core::{Error, LetterId, Quantity};
use rustc_hash::FxHashMap;

use super::literals::{MAX_REQUIREMENTS, Symbols};
use crate::rules::parts::Parts;
use crate::rules::report::RuleId;

/// The most for a table with a row for every prefix of a literal. Beyond it the search follows failure links.
const MAX_TABLE_BYTES: usize = 8 << 20;
const BYTES_PER_SYMBOL: usize = 64;

pub(super) struct Filter {
    symbols: Vec<u8>,
    searcher: AhoCorasick,
    /// The rules that each literal serves, each with the bit of the requirement that it meets.
    serves: Rows<(RuleId, u8)>,
    /// For each rule, the bits of all its requirements, and of those that the word has met.
    needed: Vec<u8>,
    met: Vec<u8>,
    /// The rules that require nothing.
    unfiltered: Vec<RuleId>,
    /// The literals in the word, as a list and as flags.
    found: Vec<usize>,
    is_found: Vec<bool>,
    text: Vec<u8>,
}

impl Filter {
    pub(super) fn new(parts: &Parts, meter: &mut Meter) -> Result<Self, Error> {
        let symbols = Symbols::new(&parts.alphabet, &parts.sets, meter)?;
        let (mut literals, mut numbers, mut uses, mut needed) =
            (Vec::new(), FxHashMap::default(), Vec::new(), Vec::new());
        for rule in parts.rules() {
            let requirements = symbols.requirements(&parts[rule], meter)?;
            needed.push((0xFFu16 >> (MAX_REQUIREMENTS - requirements.len())) as u8);
            for (requirement, position) in requirements.into_iter().zip(0..) {
                meter.reserve(&mut uses, requirement.len())?;
                for literal in requirement {
                    let number = *numbers.entry(literal).or_insert_with(|| {
                        literals.push(literal);
                        literals.len() - 1
                    });
                    uses.push((number, (rule, 1u8 << position)));
                }
            }
        }
        let length: usize = literals.iter().map(|literal| literal.as_ref().len()).sum();
        meter.charge(length * BYTES_PER_SYMBOL)?;
        let table_bytes =
            4 * length * (2 + usize::from(symbols.of_letter.iter().copied().max().unwrap_or(0))).next_power_of_two();
        let has_table = table_bytes <= MAX_TABLE_BYTES.min(meter.available_bytes() / 2);
        meter.charge(if has_table { table_bytes } else { 0 })?;
        let kind = if has_table { AhoCorasickKind::DFA } else { AhoCorasickKind::ContiguousNFA };
        let searcher = AhoCorasick::builder().kind(Some(kind)).prefilter(false).build(&literals).map_err(|_| {
            Error::TooLarge { quantity: Quantity::States, needed: length as u128, supported: i32::MAX as u128 }
        })?;
        Ok(Self {
            symbols: symbols.of_letter,
            searcher,
            serves: Rows::group(literals.len(), || uses.iter().copied()),
            unfiltered: parts.rules().filter(|rule| needed[rule.index()] == 0).collect(),
            met: vec![0; needed.len()],
            needed,
            found: Vec::new(),
            is_found: vec![false; literals.len()],
            text: Vec::new(),
        })
    }

    /// Puts the rules whose requirements the word meets into `candidates`, in order.
    pub(super) fn candidates(&mut self, word: &[LetterId], candidates: &mut Vec<RuleId>) {
        self.text.clear();
        self.text.extend(word.iter().map(|letter| self.symbols[letter.index()]));
        self.unfiltered.clone_into(candidates);
        for literal in self.searcher.find_overlapping_iter(&self.text).map(|found| found.pattern().as_usize()) {
            if std::mem::replace(&mut self.is_found[literal], true) {
                continue;
            }
            self.found.push(literal);
            for &(rule, bit) in &self.serves[literal] {
                let met = &mut self.met[rule.index()];
                if *met & bit == 0 && *met | bit == self.needed[rule.index()] {
                    candidates.push(rule);
                }
                *met |= bit;
            }
        }
        for literal in self.found.drain(..) {
            self.is_found[literal] = false;
            self.serves[literal].iter().for_each(|(rule, _)| self.met[rule.index()] = 0);
        }
        candidates.sort_unstable();
    }
}
