//! The longest match as blocks of code, whatever the language.
//!
//! The states nearest the start each get a block, so that the processor can predict the way through a token. The others,
//! and those inside characters, are stepped through the table, which hands back to a block when it can. So the code stays
//! small however large the DFA.

use nerode_run::{Encoding, Matcher, State, Table};
use rustc_hash::{FxHashMap, FxHashSet};

/// Rust nests a block for each, and ordering them recurses as deep.
const MOST_BLOCKS: usize = 400;
/// A block with more tests than this has a switch.
const MOST_TESTS: usize = 4;
const MOST_EXITS_BY_WORD: usize = 4;

/// Where a block goes on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Jump {
    Stop,
    /// To this state's block, after the byte.
    Read(State),
    /// To the block of a state that treats the byte, and the end, just as this one does.
    Defer(State),
    /// To the table, which reads the byte.
    Table,
}

impl Jump {
    pub(super) fn block(self) -> Option<State> {
        if let Self::Read(state) | Self::Defer(state) = self { Some(state) } else { None }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Test {
    Range(u8, u8),
    /// A bit in one of the [`Plan::sets`].
    Set {
        table: usize,
        mask: u8,
    },
}

/// The bytes on which a state stays.
pub(super) struct Run {
    pub(super) test: Test,
    /// The few other bytes, if it can be left eight bytes at a time, and whether all beyond ASCII leave it too.
    pub(super) exits: Option<(Vec<u8>, bool)>,
}

pub(super) enum Choice {
    Tests(Vec<(Test, Jump)>),
    Switch(Vec<(Vec<u8>, Jump)>),
}

/// A block reads its run, notes its output, and jumps by the next byte.
pub(super) struct Block {
    pub(super) state: State,
    pub(super) run: Option<Run>,
    pub(super) output: Option<u32>,
    pub(super) choice: Choice,
    pub(super) otherwise: Jump,
}

impl Block {
    pub(super) fn jumps(&self) -> Vec<Jump> {
        let chosen: Vec<_> = match &self.choice {
            Choice::Tests(tests) => tests.iter().map(|&(_, jump)| jump).collect(),
            Choice::Switch(cases) => cases.iter().map(|&(_, jump)| jump).collect(),
        };
        [chosen, vec![self.otherwise]].concat()
    }
}

pub(super) struct Plan {
    /// Only a cycle makes a jump lead to an earlier one.
    pub(super) blocks: Vec<Block>,
    /// The states that a token, the table or a jump backwards can enter. The first is the first block's.
    pub(super) entries: Vec<State>,
    pub(super) sets: Vec<[u8; 256]>,
    positions: FxHashMap<State, usize>,
}

impl Plan {
    pub(super) fn new(matcher: &Matcher) -> Self {
        let table = matcher.lexer().map_or(matcher.table(), |lexer| &lexer.tokens);
        let starts: Vec<_> = match matcher.lexer().map(|lexer| &lexer.behind) {
            Some(probe) => probe.states().filter_map(|state| table.state(probe.value(state)? as usize)).collect(),
            None => vec![table.start()],
        };
        let mut planner = Planner { table, hot: hot_states(matcher, table, &starts), sets: Vec::new() };
        let (mut seen, mut blocks) = (FxHashSet::default(), Vec::new());
        for &state in starts.iter().chain(&planner.hot.clone()) {
            planner.visit(state, &mut seen, &mut blocks);
        }
        blocks.reverse();
        let positions = FxHashMap::from_iter(blocks.iter().map(|block| block.state).zip(0..));
        let mut plan = Self { blocks, entries: Vec::new(), sets: planner.bit_tables(), positions };
        let jumps = |block: &Block| Vec::from_iter(block.jumps().into_iter().filter_map(Jump::block));
        let backward = |block| jumps(block).into_iter().filter(|&to| !plan.is_forward(block, to)).collect::<Vec<_>>();
        let entered = FxHashSet::from_iter(plan.blocks.iter().flat_map(backward).chain(starts));
        let targets = FxHashSet::from_iter(plan.blocks.iter().flat_map(jumps));
        let is_entry = |b: &&Block| b.run.is_some() || entered.contains(&b.state) || !targets.contains(&b.state);
        let first = plan.blocks.iter().take(1);
        plan.entries = first.chain(plan.blocks.iter().skip(1).filter(is_entry)).map(|block| block.state).collect();
        plan
    }

    pub(super) fn is_forward(&self, from: &Block, to: State) -> bool {
        self.positions[&from.state] < self.positions[&to]
    }

    pub(super) fn has_jump(&self, jump: Jump) -> bool {
        self.blocks.iter().any(|block| block.jumps().contains(&jump))
    }
}

/// Breadth first. A state that must look ahead is left to the table.
fn hot_states(matcher: &Matcher, table: &Table, starts: &[State]) -> Vec<State> {
    let bytes = 0..=if matcher.encoding() == Encoding::Utf8 { 0x7F } else { 0xFF };
    let (mut seen, mut states, mut next) = (FxHashSet::from_iter([State::DEAD]), Vec::new(), 0);
    states.extend(starts.iter().filter(|&&state| seen.insert(state)));
    while next < states.len() && states.len() < MOST_BLOCKS {
        let state = states[next];
        states.extend(bytes.clone().map(|byte| table.step(state, byte)).filter(|&target| seen.insert(target)));
        next += 1;
    }
    states.retain(|&state| table.value(state).is_none_or(|value| (value as usize) < matcher.names().len()));
    states.truncate(MOST_BLOCKS);
    states
}

struct Planner<'t> {
    table: &'t Table,
    hot: Vec<State>,
    sets: Vec<Vec<u8>>,
}

impl Planner<'_> {
    /// Adds a state's block after all that it leads to.
    fn visit(&mut self, state: State, seen: &mut FxHashSet<State>, blocks: &mut Vec<Block>) {
        if self.hot.contains(&state) && seen.insert(state) {
            let block = self.block(state);
            block.jumps().into_iter().filter_map(Jump::block).for_each(|to| self.visit(to, seen, blocks));
            blocks.push(block);
        }
    }

    fn block(&mut self, state: State) -> Block {
        let (staying, leaving): (Vec<_>, Vec<_>) =
            (0..=u8::MAX).partition(|&byte| self.table.step(state, byte) == state);
        let run = (!staying.is_empty()).then(|| Run { test: self.test(&staying), exits: few_exits(&leaving) });
        let deferral = self.deferral(state).filter(|_| run.is_none());
        let mut cases: Vec<(Vec<u8>, Jump)> = Vec::new();
        for &byte in deferral.as_ref().map_or(&leaving, |(_, differences)| differences) {
            let jump = match self.table.step(state, byte) {
                State::DEAD => Jump::Stop,
                target if self.hot.contains(&target) => Jump::Read(target),
                _ => Jump::Table,
            };
            match cases.iter_mut().find(|case| case.1 == jump) {
                Some((bytes, _)) => bytes.push(byte),
                None => cases.push((vec![byte], jump)),
            }
        }
        cases.sort_by_key(|(bytes, jump)| (*jump == Jump::Stop, *jump == Jump::Table, bytes.len()));
        let otherwise = match deferral {
            Some((other, _)) => Jump::Defer(other),
            None => cases.pop().map_or(Jump::Stop, |(_, jump)| jump),
        };
        let choice = match cases.len() <= MOST_TESTS {
            true => Choice::Tests(cases.iter().map(|(bytes, jump)| (self.test(bytes), *jump)).collect()),
            false => Choice::Switch(cases),
        };
        Block { state, run, output: self.table.value(state), choice, otherwise }
    }

    /// A state with a run that this one differs from on only a few bytes, as a keyword's prefix does from a name.
    fn deferral(&self, state: State) -> Option<(State, Vec<u8>)> {
        let table = self.table;
        let is_alike =
            |&other: &State| table.value(other) == table.value(state) && table.row(other).any(|to| to == other);
        let others = table.row(state).filter(is_alike).filter(|other| self.hot.contains(other));
        let differences = |other| (0..=u8::MAX).filter(move |&byte| table.step(state, byte) != table.step(other, byte));
        let nearest = others.min_by_key(|&other| differences(other).count())?;
        Some((nearest, Vec::from_iter(differences(nearest)))).filter(|(_, bytes)| bytes.len() <= 2 * MOST_TESTS)
    }

    fn test(&mut self, bytes: &[u8]) -> Test {
        let (first, last) = (bytes[0], bytes[bytes.len() - 1]);
        if usize::from(last - first) + 1 == bytes.len() {
            return Test::Range(first, last);
        }
        let number = self.sets.iter().position(|set| set == bytes).unwrap_or_else(|| {
            self.sets.push(bytes.to_vec());
            self.sets.len() - 1
        });
        Test::Set { table: number / 8, mask: 1 << (number % 8) }
    }

    fn bit_tables(&self) -> Vec<[u8; 256]> {
        let mut tables = vec![[0; 256]; self.sets.len().div_ceil(8)];
        for (number, set) in self.sets.iter().enumerate() {
            set.iter().for_each(|&byte| tables[number / 8][usize::from(byte)] |= 1 << (number % 8));
        }
        tables
    }
}

fn few_exits(leaving: &[u8]) -> Option<(Vec<u8>, bool)> {
    let ascii = leaving.partition_point(u8::is_ascii);
    let has_all_others = leaving.len() - ascii == 0x80;
    let listed = if has_all_others { &leaving[..ascii] } else { leaving };
    (listed.len() <= MOST_EXITS_BY_WORD && !leaving.is_empty()).then(|| (listed.to_vec(), has_all_others))
}
