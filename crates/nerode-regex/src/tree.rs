//! The form that every dialect is parsed into. Equal parts are stored once.

use nerode_core::classes::{RangeSet, Unit};
use nerode_core::support::Meter;
use nerode_letters::Warning;

use crate::sets;
use crate::table::{Id, Table};
use nerode_letters::error::{Result, too_large};

/// The most characters, classes and operators once repetitions are written out.
pub(crate) const MAX_PARTS: usize = 1 << 22;
/// Deciding a look-around recurses into those inside it.
const MAX_NESTED_LOOKS: u32 = 64;
const MAX_WARNINGS: usize = 16;

pub(crate) type NodeId = Id<Node>;
pub(crate) type SetId = Id<RangeSet>;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    /// A member of each set in turn.
    Word(Vec<SetId>),
    Concat(Vec<NodeId>),
    /// In the order in which a backtracking matcher tries them.
    Choice(Vec<NodeId>),
    Repeat(Repeat),
    /// The start or the end of the whole word.
    Anchor(Side),
    Look(Look),
    Intersection(Vec<NodeId>),
    Complement(NodeId),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Repeat {
    pub(crate) body: NodeId,
    pub(crate) min: u32,
    pub(crate) max: Option<u32>,
    /// This matters only inside an atomic group, and to a lexer.
    pub(crate) is_lazy: bool,
}

impl Repeat {
    /// How often the body is written out.
    pub(crate) fn copies(self) -> u32 {
        self.max.unwrap_or(self.min.max(1))
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    Behind,
    Ahead,
}

/// Whether a match of `body` ends here, or starts here.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Look {
    pub(crate) side: Side,
    pub(crate) is_negated: bool,
    pub(crate) body: NodeId,
}

/// What is known of a node without looking inside.
#[derive(Clone, Copy, Default)]
pub(crate) struct Facts {
    pub(crate) parts: usize,
    /// Bounds on the length of a match. `usize::MAX` is no bound.
    pub(crate) shortest: usize,
    pub(crate) longest: usize,
    /// Whether it surely matches the empty word, wherever it stands.
    pub(crate) is_optional: bool,
    /// Whether a lazy quantifier outside look-around can change where it ends.
    pub(crate) has_lazy_loop: bool,
    nested_looks: u32,
}

fn check_parts(parts: usize) -> Result<()> {
    if parts > MAX_PARTS { Err(too_large("parts once the repetitions are written out", MAX_PARTS)) } else { Ok(()) }
}

/// The nodes of some patterns, and what their parsers have to say.
pub(crate) struct Tree {
    pub(crate) unit: Unit,
    pub(crate) meter: Meter,
    pub(crate) nodes: Table<Node>,
    pub(crate) sets: Table<RangeSet>,
    facts: Vec<Facts>,
    pub(crate) warnings: Vec<Warning>,
}

impl Tree {
    pub(crate) fn new(unit: Unit, meter: Meter) -> Self {
        Self { unit, meter, nodes: Table::default(), sets: Table::default(), facts: Vec::new(), warnings: Vec::new() }
    }

    pub(crate) fn facts(&self, node: NodeId) -> Facts {
        self.facts[node.index()]
    }

    pub(crate) fn warn(&mut self, message: impl Into<String>) {
        let warning = Warning::new(message);
        if self.warnings.len() < MAX_WARNINGS && !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    pub(crate) fn add(&mut self, node: Node) -> Result<NodeId> {
        let facts = self.facts_of(&node);
        check_parts(facts.parts)?;
        if facts.nested_looks > MAX_NESTED_LOOKS {
            return Err(too_large("look-arounds inside each other", MAX_NESTED_LOOKS as usize));
        }
        let heap_bytes = match &node {
            Node::Word(sets) => size_of_val(&sets[..]),
            Node::Concat(parts) | Node::Choice(parts) | Node::Intersection(parts) => size_of_val(&parts[..]),
            _ => 0,
        };
        let id = self.nodes.intern(node, heap_bytes + size_of::<Facts>(), &mut self.meter)?;
        self.facts.resize(self.nodes.len(), facts);
        Ok(id)
    }

    /// Adds a node to the `parts` of a long list, which is so refused as soon as it is too large, not at its end.
    pub(crate) fn tally(&self, node: NodeId, parts: &mut usize) -> Result<NodeId> {
        *parts += self.facts(node).parts;
        check_parts(*parts).map(|()| node)
    }

    fn facts_of(&self, node: &Node) -> Facts {
        let leaf = Facts { parts: 1, ..Facts::default() };
        let gather = |nodes: &[NodeId], first: Facts, join: fn(Facts, Facts) -> (usize, usize, bool)| {
            nodes.iter().map(|&node| self.facts(node)).fold(first, |all, one| {
                let (shortest, longest, is_optional) = join(all, one);
                let nested_looks = all.nested_looks.max(one.nested_looks);
                let (parts, has_lazy_loop) =
                    (all.parts.saturating_add(one.parts), all.has_lazy_loop || one.has_lazy_loop);
                Facts { parts, shortest, longest, is_optional, has_lazy_loop, nested_looks }
            })
        };
        match node {
            Node::Word(sets) => {
                let length = sets.len();
                Facts { parts: length.max(1), shortest: length, longest: length, is_optional: length == 0, ..leaf }
            }
            Node::Concat(parts) => gather(parts, Facts { is_optional: true, ..leaf }, |a, b| {
                let longest = a.longest.saturating_add(b.longest);
                (a.shortest.saturating_add(b.shortest), longest, a.is_optional && b.is_optional)
            }),
            Node::Choice(choices) => gather(choices, Facts { shortest: usize::MAX, ..leaf }, |a, b| {
                (a.shortest.min(b.shortest), a.longest.max(b.longest), a.is_optional || b.is_optional)
            }),
            Node::Repeat(repeat) => {
                let body = self.facts(repeat.body);
                Facts {
                    parts: body.parts.saturating_mul(repeat.copies() as usize).saturating_add(1),
                    shortest: body.shortest.saturating_mul(repeat.min as usize),
                    longest: body.longest.saturating_mul(repeat.max.map_or(usize::MAX, |max| max as usize)),
                    is_optional: body.is_optional || repeat.min == 0,
                    has_lazy_loop: body.has_lazy_loop || repeat.is_lazy && repeat.max != Some(repeat.min),
                    ..body
                }
            }
            Node::Anchor(_) => leaf,
            Node::Look(look) => {
                let body = self.facts(look.body);
                Facts { parts: body.parts + 1, nested_looks: body.nested_looks + 1, ..leaf }
            }
            Node::Intersection(operands) => gather(operands, leaf, |_, _| (0, usize::MAX, false)),
            Node::Complement(operand) => gather(&[*operand], leaf, |_, _| (0, usize::MAX, false)),
        }
    }

    pub(crate) fn set_id(&mut self, set: RangeSet) -> Result<SetId> {
        let heap_bytes = size_of_val(set.ranges());
        Ok(self.sets.intern(set, heap_bytes, &mut self.meter)?)
    }

    pub(crate) fn word(&mut self, sets: impl IntoIterator<Item = RangeSet>) -> Result<NodeId> {
        let sets = sets.into_iter().map(|set| self.set_id(set)).collect::<Result<_>>()?;
        self.add(Node::Word(sets))
    }

    /// Exactly this text, as characters or in UTF-8.
    pub(crate) fn text(&mut self, text: &str) -> Result<NodeId> {
        match self.unit {
            Unit::Bytes => self.word(text.bytes().map(|byte| RangeSet::single(byte.into()))),
            _ => self.word(text.chars().map(|c| RangeSet::single(c.into()))),
        }
    }

    pub(crate) fn empty(&mut self) -> Result<NodeId> {
        self.word([])
    }

    pub(crate) fn nothing(&mut self) -> Result<NodeId> {
        self.word([RangeSet::default()])
    }

    pub(crate) fn any_letter(&mut self) -> Result<NodeId> {
        self.word([sets::everything(self.unit)])
    }

    pub(crate) fn any_word(&mut self) -> Result<NodeId> {
        let body = self.any_letter()?;
        self.repeat(body, 0, None)
    }

    /// The parts one after another, with neighbouring words joined.
    pub(crate) fn concat(&mut self, parts: &[NodeId]) -> Result<NodeId> {
        let (mut joined, mut word) = (Vec::new(), Vec::new());
        for &part in parts {
            if let Node::Word(sets) = &self.nodes[part] {
                word.extend_from_slice(sets);
                continue;
            }
            if !word.is_empty() {
                joined.push(self.add(Node::Word(std::mem::take(&mut word)))?);
            }
            joined.push(part);
        }
        if !word.is_empty() || joined.is_empty() {
            joined.push(self.add(Node::Word(word))?);
        }
        if let [only] = joined[..] { Ok(only) } else { self.add(Node::Concat(joined)) }
    }

    pub(crate) fn choice(&mut self, choices: Vec<NodeId>) -> Result<NodeId> {
        match choices[..] {
            [] => self.nothing(),
            [only] => Ok(only),
            _ => self.add(Node::Choice(choices)),
        }
    }

    pub(crate) fn repeat(&mut self, body: NodeId, min: u32, max: Option<u32>) -> Result<NodeId> {
        self.add(Node::Repeat(Repeat { body, min, max, is_lazy: false }))
    }

    pub(crate) fn look(&mut self, side: Side, body: NodeId) -> Result<NodeId> {
        self.add(Node::Look(Look { side, is_negated: false, body }))
    }

    pub(crate) fn look_not(&mut self, side: Side, body: NodeId) -> Result<NodeId> {
        self.add(Node::Look(Look { side, is_negated: true, body }))
    }
}
