//! Which tokens of a vocabulary each state can read, and where they lead.
//!
//! A token acts on the states as a partial map, and most tokens act alike. So the vocabulary's tree is walked once, for all
//! states together, and each distinct map is extended by each class of bytes at most once.

use std::rc::Rc;
use std::sync::Arc;

use nerode_core::support::{Meter, Rows};
use nerode_core::{Budget, Error, Phase};
use nerode_run::{Matcher, State, Table};
use rustc_hash::FxHashMap;

/// The node of a token that has no text, and the empty map.
const NOWHERE: u32 = 0;
/// The node of the empty text, and the identity.
const ROOT: u32 = 1;
const UNKNOWN: u32 = u32::MAX;
const BYTES_PER_MAP: usize = 96;
/// A state that reads fewer than one token in this many has them sorted, and any other has all tokens scanned.
const SPARSE: usize = 24;

/// Byte strings with numbers, such as the tokens of a language model. Prepare it once for any number of matchers. Cloning
/// is cheap.
#[derive(Clone, Debug)]
pub struct Vocabulary {
    /// The parent and the last byte of each prefix of a token after the root, shortest first.
    nodes: Arc<[(u32, u8)]>,
    node_of_token: Arc<[u32]>,
}

impl Vocabulary {
    /// The tokens in the order of their numbers. No state reads a `None`, which stands for a token without a text, such as
    /// the end of a sequence. A token may start or end inside a character.
    ///
    /// # Panics
    /// If there are 2³² tokens or distinct prefixes.
    pub fn new<T: AsRef<[u8]>>(tokens: impl IntoIterator<Item = Option<T>>) -> Self {
        let tokens = Vec::from_iter(tokens);
        let number = |count: usize| u32::try_from(count).expect("fewer than 2³² tokens and prefixes");
        let numbered = tokens.iter().zip(0..number(tokens.len()) as usize);
        let mut unfinished =
            Vec::from_iter(numbered.filter_map(|(text, token)| Some((text.as_ref()?.as_ref(), token))));
        unfinished.sort_unstable();
        let mut node_of_token = Vec::from_iter(tokens.iter().map(|text| if text.is_some() { ROOT } else { NOWHERE }));
        let mut nodes = Vec::new();
        while !unfinished.is_empty() {
            unfinished.retain_mut(|(rest, token)| {
                let Some(&byte) = rest.split_off_first() else { return false };
                if nodes.last() != Some(&(node_of_token[*token], byte)) {
                    nodes.push((node_of_token[*token], byte));
                }
                node_of_token[*token] = number(ROOT as usize + nodes.len());
                true
            });
        }
        Self { nodes: nodes.into(), node_of_token: node_of_token.into() }
    }

    /// The number of tokens.
    pub fn len(&self) -> usize {
        self.node_of_token.len()
    }

    /// Whether there is no token.
    pub fn is_empty(&self) -> bool {
        self.node_of_token.is_empty()
    }

    /// Works out, for every state of the matcher, which tokens it can read and where they lead.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn index(&self, matcher: &Matcher, budget: &Budget) -> Result<VocabularyIndex, Error> {
        let (table, mut meter) = (matcher.table(), Meter::new(budget, Phase::Combine));
        meter.note_states(table.state_count());
        meter.charge(size_of::<u32>() * (self.nodes.len() + 2 * self.len()))?;
        let mut maps = Maps::new(table, meter)?;
        let mut map_of_node = Vec::with_capacity(self.nodes.len() + 2);
        map_of_node.extend([NOWHERE, ROOT]);
        for &(parent, byte) in &*self.nodes {
            map_of_node.push(maps.extended(map_of_node[parent as usize], byte)?);
        }
        let map_of_token = Vec::from_iter(self.node_of_token.iter().map(|&node| map_of_node[node as usize]));
        let tokens_of_map = Rows::group(maps.maps.len(), || {
            map_of_token.iter().zip(0..).filter(|&(&map, _)| map != NOWHERE).map(|(&map, token)| (map as usize, token))
        });
        let used = || maps.maps.iter().zip(0..).filter(|&(_, map)| !tokens_of_map[map as usize].is_empty());
        maps.meter.charge(used().map(|(pairs, _)| size_of_val(&pairs[..])).sum())?;
        let moves = Rows::group(table.state_count(), || {
            used().flat_map(|(pairs, map)| pairs.iter().map(move |&(from, to)| (from as usize, Move { map, to })))
        });
        Ok(VocabularyIndex { matcher: matcher.clone(), map_of_token, tokens_of_map, moves })
    }
}

/// The number of each state that has an image, in order, with that image.
type Map = Rc<[(u32, State)]>;

struct Maps<'t> {
    table: &'t Table,
    maps: Vec<Map>,
    known: FxHashMap<Map, u32>,
    /// For each map and class, the map of one more byte.
    extensions: Vec<u32>,
    pairs: Vec<(u32, State)>,
    meter: Meter,
}

impl<'t> Maps<'t> {
    fn new(table: &'t Table, meter: Meter) -> Result<Self, Error> {
        let (maps, known, extensions, pairs) = Default::default();
        let mut all = Self { table, maps, known, extensions, pairs, meter };
        all.intern()?;
        all.pairs.extend((0..).zip(table.states()));
        all.intern()?;
        Ok(all)
    }

    #[inline]
    fn extended(&mut self, map: u32, byte: u8) -> Result<u32, Error> {
        let cell = map as usize * self.table.class_count() + usize::from(self.table.classes()[usize::from(byte)]);
        if self.extensions[cell] == UNKNOWN {
            let pairs = self.maps[map as usize].iter().map(|&(from, to)| (from, self.table.step(to, byte)));
            self.meter.tick(8 + 2 * pairs.len())?;
            self.pairs.clear();
            self.pairs.extend(pairs.filter(|(_, to)| !to.is_dead()));
            self.extensions[cell] = self.intern()?;
        }
        Ok(self.extensions[cell])
    }

    /// The number of the map in `pairs`.
    fn intern(&mut self) -> Result<u32, Error> {
        if let Some(&map) = self.known.get(&self.pairs[..]) {
            return Ok(map);
        }
        let (number, width) = (self.maps.len() as u32, self.table.class_count());
        self.meter.charge(BYTES_PER_MAP + size_of_val(&self.pairs[..]))?;
        self.meter.reserve(&mut self.extensions, width)?;
        self.extensions.extend(std::iter::repeat_n(UNKNOWN, width));
        let map = Map::from(&self.pairs[..]);
        self.known.insert(map.clone(), number);
        self.maps.push(map);
        Ok(number)
    }
}

#[derive(Clone, Copy, Debug)]
struct Move {
    map: u32,
    to: State,
}

impl Default for Move {
    fn default() -> Self {
        Self { map: NOWHERE, to: State::DEAD }
    }
}

/// For each state of a matcher, the tokens that it can read and where they lead. A state reads a token if some match goes
/// on with it, so a model that keeps to these tokens is never stuck for lack of a match.
///
/// Tokens that act alike in all states are stored once, so the index is far smaller than its lists.
#[derive(Clone, Debug)]
pub struct VocabularyIndex {
    matcher: Matcher,
    map_of_token: Vec<u32>,
    tokens_of_map: Rows<u32>,
    /// By the number of the state, and sorted by map.
    moves: Rows<Move>,
}

impl VocabularyIndex {
    /// The matcher whose states these are. A text may end in a state that has an [output](Matcher::output).
    pub fn matcher(&self) -> &Matcher {
        &self.matcher
    }

    /// The number of tokens in the vocabulary.
    pub fn token_count(&self) -> usize {
        self.map_of_token.len()
    }

    /// The state after a token. It is dead if the token cannot be read, or the vocabulary has no such token.
    pub fn next(&self, state: State, token: u32) -> State {
        let moves = self.moves_of(state);
        let position = self.map_of_token.get(token as usize).map(|map| moves.binary_search_by_key(map, |m| m.map));
        position.and_then(Result::ok).map_or(State::DEAD, |position| moves[position].to)
    }

    /// The tokens that a state can read, in order.
    pub fn allowed(&self, state: State) -> Vec<u32> {
        let groups = self.moves_of(state).iter().map(|m| &self.tokens_of_map[m.map as usize]);
        let count: usize = groups.clone().map(<[u32]>::len).sum();
        if count < self.token_count() / SPARSE {
            let mut tokens = Vec::from_iter(groups.flatten().copied());
            tokens.sort_unstable();
            return tokens;
        }
        let (is_read, mut tokens, mut length) = (self.by_map(state, false, |_| true), vec![0; count + 1], 0);
        for (&map, token) in self.map_of_token.iter().zip(0..) {
            tokens[length] = token;
            length += usize::from(is_read[map as usize]);
        }
        tokens.truncate(count);
        tokens
    }

    /// For each token, whether a state can read it.
    pub fn mask(&self, state: State) -> Vec<bool> {
        self.by_token(state, false, |_| true)
    }

    /// For each token, what `image` makes of the state after it, or `otherwise` if it cannot be read.
    pub fn by_token<T: Copy>(&self, state: State, otherwise: T, image: impl Fn(State) -> T) -> Vec<T> {
        let images = self.by_map(state, otherwise, image);
        self.map_of_token.iter().map(|&map| images[map as usize]).collect()
    }

    fn by_map<T: Copy>(&self, state: State, otherwise: T, image: impl Fn(State) -> T) -> Vec<T> {
        let mut images = vec![otherwise; self.tokens_of_map.len()];
        self.moves_of(state).iter().for_each(|m| images[m.map as usize] = image(m.to));
        images
    }

    fn moves_of(&self, state: State) -> &[Move] {
        self.matcher.table().number(state).map_or(&[], |number| &self.moves[number])
    }
}
