//! The entry points from patterns to automata.

use nerode_core::classes::{Classes, Unit};
use nerode_core::support::Meter;
use nerode_core::{Alphabet, Nfa, Phase};
use nerode_letters::{FormatError, Warning};

use crate::Options;
use crate::automaton::Builder;
use crate::parse::parse;
use crate::tree::{Node, NodeId, Tree};
use nerode_letters::error::Result;

/// The automaton of a pattern or of a list.
#[derive(Clone, Debug)]
pub struct Compiled {
    pub(crate) nfa: Nfa,
    pub(crate) warnings: Vec<Warning>,
}

impl Compiled {
    /// The automaton. Each letter is a class of characters or bytes, and together they cover all.
    pub fn nfa(&self) -> &Nfa {
        &self.nfa
    }

    /// The automaton alone.
    pub fn into_nfa(self) -> Nfa {
        self.nfa
    }

    /// What was read in a way that the user may not expect.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Whether the automaton accepts these characters, or for a pattern of bytes these bytes. Nothing is an escape.
    pub fn accepts(&self, word: impl AsRef<[u8]>) -> bool {
        let Some(Classes::Ranges(classes)) = self.nfa.alphabet().classes() else { return false };
        let letters: Option<Vec<_>> = match (classes.unit(), str::from_utf8(word.as_ref())) {
            (Unit::Bytes, _) => word.as_ref().iter().map(|&byte| classes.class_of(byte.into())).collect(),
            (_, Ok(text)) => text.chars().map(|c| classes.class_of(c.into())).collect(),
            (_, Err(_)) => None,
        };
        letters.is_some_and(|letters| self.nfa.accepts_letters(letters))
    }
}

/// The automaton of the words that a pattern in Rust's syntax matches from end to end.
///
/// # Errors
/// If the pattern is malformed, too large, or uses something that is not supported, such as a backreference.
pub fn compile(pattern: &str) -> Result<Compiled, FormatError> {
    compile_with(pattern, &Options::new())
}

/// Like [`compile`], with options.
///
/// # Errors
/// As for [`compile`], or if the budget runs out.
pub fn compile_with(pattern: &str, options: &Options) -> Result<Compiled, FormatError> {
    compile_union(&[pattern], options)
}

/// The automaton of the words that any of the patterns matches. Flags end with their pattern.
///
/// # Errors
/// As for [`compile_with`]. The place is that in the pattern; if the patterns are slices of one text,
/// [`FormatError::locate`] finds the place in that.
pub fn compile_union(patterns: &[impl AsRef<str>], options: &Options) -> Result<Compiled, FormatError> {
    let (mut tree, mut size) = (new_tree(options), 0);
    let choices = patterns.iter().map(|pattern| {
        let choice = parse_located(pattern.as_ref(), options, &mut tree)?;
        tree.tally(choice, &mut size)
    });
    let choices = choices.collect::<Result<_>>()?;
    compile_choices(tree, choices, options)
}

/// An automaton for each pattern, all over one alphabet.
///
/// # Errors
/// As for [`compile_union`].
pub fn compile_each(patterns: &[impl AsRef<str>], options: &Options) -> Result<Vec<Compiled>, FormatError> {
    let (mut tree, mut roots) = (new_tree(options), Vec::new());
    for pattern in patterns {
        let root = parse_located(pattern.as_ref(), options, &mut tree)?;
        roots.push((placed(root, options, &mut tree)?, std::mem::take(&mut tree.warnings)));
    }
    build(&tree, roots, options)
}

pub(crate) fn new_tree(options: &Options) -> Tree {
    Tree::new(options.unit(), Meter::new(&options.budget, Phase::Read))
}

pub(crate) fn compile_choices(mut tree: Tree, choices: Vec<NodeId>, options: &Options) -> Result<Compiled> {
    let union = tree.choice(choices)?;
    let root = (placed(union, options, &mut tree)?, std::mem::take(&mut tree.warnings));
    Ok(build(&tree, vec![root], options)?.remove(0))
}

pub(crate) fn parse_located(pattern: &str, options: &Options, tree: &mut Tree) -> Result<NodeId> {
    parse(pattern, options.syntax, tree).map_err(|error| error.locate(pattern).with_caret(pattern))
}

/// The node with anything on both sides of it, for a search.
fn placed(node: NodeId, options: &Options, tree: &mut Tree) -> Result<NodeId> {
    if !options.search {
        return Ok(node);
    }
    let anything = tree.any_word()?;
    tree.add(Node::Concat(vec![anything, node, anything]))
}

fn build(tree: &Tree, roots: Vec<(NodeId, Vec<Warning>)>, options: &Options) -> Result<Vec<Compiled>> {
    let mut meter = tree.meter.helper();
    let (alphabet, members) =
        Alphabet::from_range_sets(tree.unit, &Vec::from_iter(tree.sets.iter().cloned()), &mut meter)?;
    let builder = Builder { tree, alphabet: &alphabet, members: &members, takes_shortcuts: !options.is_plain };
    let compile = |(root, warnings)| Ok(Compiled { nfa: builder.build(root, &mut meter)?, warnings });
    roots.into_iter().map(compile).collect()
}
