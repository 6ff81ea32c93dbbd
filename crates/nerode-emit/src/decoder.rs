//! The tree that finds a letter from its bytes, with equal branches stored once.

use nerode_core::support::Meter;
use nerode_core::{Error, LetterId};
use rustc_hash::FxHashMap;

/// The first and the last value of a range that one letter reads.
pub(crate) type Piece = (u32, u32, LetterId);

/// For each length of UTF-8 above one: its first bytes, and the least value that needs it.
const LONG_FORMS: [(std::ops::Range<u32>, u32); 3] = [(0xC0..0xE0, 0x80), (0xE0..0xF0, 0x800), (0xF0..0xF8, 0x10000)];
const CHARACTERS: [(u32, u32); 2] = [(0, 0xD7FF), (0xE000, char::MAX as u32)];
const FIRST_CONTINUATION: usize = 0x80;

/// What a byte leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Branch {
    Nothing,
    Letter(LetterId),
    Node(u32),
}

#[derive(Clone, Debug)]
pub(crate) struct Decoder {
    /// Bytes that no node tells apart have one class.
    pub(crate) classes: [u8; 256],
    /// A branch for each class, as in each of `nodes`.
    pub(crate) root: Vec<Branch>,
    /// A node comes after those that it leads to.
    pub(crate) nodes: Vec<Vec<Branch>>,
}

impl Decoder {
    pub(crate) fn of_bytes(pieces: Vec<Piece>) -> Self {
        let pieces = Pieces::new(pieces, &[(0, 0xFF)]);
        Self::with_classes(&std::array::from_fn(|byte| pieces.at(byte as u32).0), &[])
    }

    pub(crate) fn of_characters(pieces: Vec<Piece>, meter: &mut Meter) -> Result<Self, Error> {
        let (nodes, known, uniform) = Default::default();
        let mut builder = Builder { pieces: Pieces::new(pieces, &CHARACTERS), nodes, known, uniform, meter };
        let mut root =
            std::array::from_fn(|byte| if byte < 0x80 { builder.pieces.at(byte as u32).0 } else { Branch::Nothing });
        for ((bytes, least), depth) in LONG_FORMS.into_iter().zip(1..) {
            for (byte, high_bits) in bytes.zip(0..) {
                root[byte as usize] = builder.branch(high_bits << (6 * depth), depth, least)?;
            }
        }
        Ok(Self::with_classes(&root, &builder.nodes))
    }

    fn with_classes(root: &[Branch; 256], nodes: &[[Branch; 64]]) -> Self {
        let inner = |node: &[Branch; 64], byte: usize| {
            node.get(byte.wrapping_sub(FIRST_CONTINUATION)).copied().unwrap_or(Branch::Nothing)
        };
        let is_alike =
            |a: usize, b: usize| root[a] == root[b] && nodes.iter().all(|node| inner(node, a) == inner(node, b));
        let (classes, firsts) = classes_by(256, is_alike);
        Self {
            classes: std::array::from_fn(|byte| classes[byte]),
            root: firsts.iter().map(|&byte| root[byte]).collect(),
            nodes: nodes.iter().map(|node| firsts.iter().map(|&byte| inner(node, byte)).collect()).collect(),
        }
    }

    /// The letter at the start of a text, and its length.
    #[inline]
    pub(crate) fn first_letter(&self, text: &[u8]) -> Option<(LetterId, usize)> {
        let mut node = &self.root;
        for (&byte, length) in text.iter().zip(1..) {
            match node[usize::from(self.classes[usize::from(byte)])] {
                Branch::Nothing => break,
                Branch::Letter(letter) => return Some((letter, length)),
                Branch::Node(next) => node = &self.nodes[next as usize],
            }
        }
        None
    }
}

/// The class of each of at most 256 items, and the first item of each class.
pub(crate) fn classes_by(items: usize, is_alike: impl Fn(usize, usize) -> bool) -> (Vec<u8>, Vec<usize>) {
    let mut firsts = Vec::new();
    let class = |item| {
        firsts.iter().position(|&first| is_alike(first, item)).unwrap_or_else(|| {
            firsts.push(item);
            firsts.len() - 1
        }) as u8
    };
    ((0..items).map(class).collect(), firsts)
}

/// Sorted and disjoint.
struct Pieces(Vec<Piece>);

impl Pieces {
    fn new(mut pieces: Vec<Piece>, valid: &[(u32, u32)]) -> Self {
        pieces.sort_unstable();
        let clip = |(first, last, letter): Piece| valid.iter().map(move |&(a, b)| (first.max(a), last.min(b), letter));
        Self(pieces.into_iter().flat_map(clip).filter(|(first, last, _)| first <= last).collect())
    }

    /// What reads a value, and the last value that it surely reads too.
    fn at(&self, value: u32) -> (Branch, u32) {
        match self.0.get(self.0.partition_point(|&(_, last, _)| last < value)) {
            Some(&(first, last, letter)) if first <= value => (Branch::Letter(letter), last),
            Some(&(first, ..)) => (Branch::Nothing, first - 1),
            None => (Branch::Nothing, u32::MAX),
        }
    }
}

struct Builder<'m> {
    pieces: Pieces,
    nodes: Vec<[Branch; 64]>,
    known: FxHashMap<[Branch; 64], u32>,
    /// The branches under which all values have one letter, by that letter and their depth.
    uniform: FxHashMap<(Branch, u32), Branch>,
    meter: &'m mut Meter,
}

impl Builder<'_> {
    /// The branch for the values from `first` that differ in `depth` more bytes. Those below `least` are overlong.
    fn branch(&mut self, first: u32, depth: u32, least: u32) -> Result<Branch, Error> {
        let (leaf, until) = if first < least { (Branch::Nothing, least - 1) } else { self.pieces.at(first) };
        let is_uniform = until >= first + ((1 << (6 * depth)) - 1);
        if depth == 0 || is_uniform && leaf == Branch::Nothing {
            return Ok(leaf);
        }
        if is_uniform && let Some(&known) = self.uniform.get(&(leaf, depth)) {
            return Ok(known);
        }
        let mut node = [Branch::Nothing; 64];
        for (branch, low_bits) in node.iter_mut().zip(0..) {
            *branch = self.branch(first + (low_bits << (6 * (depth - 1))), depth - 1, least)?;
        }
        self.meter.tick(1024)?;
        let number = *self.known.entry(node).or_insert(self.nodes.len() as u32);
        if number as usize == self.nodes.len() {
            self.meter.charge(6 * size_of_val(&node))?;
            self.nodes.push(node);
        }
        if is_uniform {
            self.uniform.insert((leaf, depth), Branch::Node(number));
        }
        Ok(Branch::Node(number))
    }
}
