//! The three DFAs of a lexer whose rules see the text around a token.
//!
//! They are cut from the minimal machine of `before # token # after`, whose states each belong to one of the three parts.

use nerode_canonize::{Config, reverse_moore};
use nerode_core::support::Meter;
use nerode_core::{Alphabet, Budget, Dfa, Error, LetterId, Moore, Phase, StateId, StateSet};
use nerode_run::{Lexer, Table};
use rustc_hash::FxHashMap;

use crate::decoder::Decoder;
use crate::lower::{Inside, lower};
use crate::spelling::values;

pub(crate) fn lexer(marked: &Moore<u32>, outputs: u32, decoder: &Decoder, budget: &Budget) -> Result<Lexer, Error> {
    let config = Config::new().budget(budget.clone());
    let meter = &mut Meter::new(budget, Phase::Write);
    meter.charge(marked.memory_usage())?;
    let (dfa, mark) = (marked.dfa(), LetterId::new(marked.alphabet().len() as u32 - 1));
    let past_mark = |state| dfa.next(state, mark);
    let before = Part::new(dfa, [dfa.start()], meter)?;
    let token = Part::new(dfa, before.states.iter().copied().filter_map(past_mark), meter)?;
    let after = Part::new(dfa, token.states.iter().copied().filter_map(past_mark), meter)?;

    let start_of_token = |state: StateId| Some(token.numbers[&past_mark(before.states[state.index()])?]);
    let starts = Moore::on_states(before.dfa.clone(), start_of_token);
    // The reversal of a machine without outputs has no letters either.
    let behind = if starts.outputs().is_empty() { starts } else { reverse_moore(&starts, &config)? };
    let ahead = Moore::on_states(after.dfa.clone(), |state| marked.output(*after.states.get(state.index())?).copied());
    let ending = |state: StateId| {
        let probe = StateId::new(after.numbers[&past_mark(*token.states.get(state.index())?)?]);
        if is_decided(&after.dfa, probe) { ahead.output(probe).copied() } else { Some(outputs + probe.get()) }
    };
    let tokens = Moore::on_states(token.dfa.clone(), ending);
    Ok(Lexer {
        behind: probe(&behind, decoder, meter)?,
        tokens: lower(tokens.dfa(), &values(&tokens), Inside::Nothing, decoder, meter)?,
        ahead: probe(&ahead, decoder, meter)?,
    })
}

/// What some states reach without the mark.
struct Part {
    /// It has one state even if the part has none.
    dfa: Dfa,
    /// The states of the marked machine, by their numbers here.
    states: Vec<StateId>,
    numbers: FxHashMap<StateId, u32>,
}

impl Part {
    fn new(marked: &Dfa, roots: impl IntoIterator<Item = StateId>, meter: &mut Meter) -> Result<Self, Error> {
        let alphabet = Alphabet::numbered(marked.alphabet().len() as u32 - 1);
        let (mut states, mut numbers, mut table) = (Vec::new(), FxHashMap::default(), Vec::new());
        let mut number = |state, states: &mut Vec<_>| {
            *numbers.entry(state).or_insert_with(|| {
                states.push(state);
                states.len() as u32 - 1
            })
        };
        roots.into_iter().for_each(|root| _ = number(root, &mut states));
        while let Some(&state) = states.get(table.len() / alphabet.len()) {
            meter.tick(4 * alphabet.len())?;
            // The table is copied once more.
            meter.charge(64 + 3 * size_of::<u32>() * alphabet.len())?;
            let targets = alphabet.letters().map(|letter| marked.next(state, letter));
            table.extend(targets.map(|target| target.map_or(Dfa::NO_MOVE, |target| number(target, &mut states))));
        }
        table.resize(table.len().max(alphabet.len()), Dfa::NO_MOVE);
        Ok(Self { dfa: dfa_of(alphabet, table)?, states, numbers })
    }
}

fn dfa_of(alphabet: Alphabet, table: Vec<u32>) -> Result<Dfa, Error> {
    let accepting = StateSet::from_states(table.len() / alphabet.len(), []);
    Dfa::from_table(alphabet, StateId::new(0), accepting, table)
}

/// In a minimal machine, a state whose output no text can change leads only to itself.
fn is_decided(dfa: &Dfa, state: StateId) -> bool {
    dfa.alphabet().letters().all(|letter| dfa.next(state, letter) == Some(state))
}

/// A probe stops where it has no move. So decided states lose their moves, and missing moves lead to a state of refusal.
fn probe(machine: &Moore<u32>, decoder: &Decoder, meter: &mut Meter) -> Result<Table, Error> {
    let (dfa, alphabet, refusal) = (machine.dfa(), machine.alphabet(), machine.state_count());
    let mut table = meter.vec(Dfa::NO_MOVE, (refusal + 1).saturating_mul(alphabet.len()))?;
    for (state, row) in dfa.states().zip(table.chunks_mut(alphabet.len())).filter(|(state, _)| !is_decided(dfa, *state))
    {
        for (cell, letter) in row.iter_mut().zip(alphabet.letters()) {
            *cell = dfa.next(state, letter).map_or(refusal as u32, StateId::get);
        }
    }
    let values = [values(machine), vec![Table::NONE]].concat();
    lower(&dfa_of(alphabet.clone(), table)?, &values, Inside::Inherited, decoder, meter)
}
