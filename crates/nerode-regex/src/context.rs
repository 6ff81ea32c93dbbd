//! Patterns as the rules of a lexer, which see the text around a token.

use nerode_core::{Alphabet, Nfa};
use nerode_letters::error::Result;
use nerode_letters::{ErrorKind, FormatError, Warning};

use crate::Options;
use crate::automaton::Builder;
use crate::compile::{new_tree, parse_located};
use crate::tree::{Node, NodeId, Tree};

/// What [`compile_in_context`] gives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct InContext {
    /// The classes of characters or bytes.
    pub alphabet: Alphabet,
    /// An automaton for each pattern. Its letters are numbered: those of `alphabet`, and then a mark. It accepts the text
    /// before a match, the mark, the match, the mark and the rest of the text.
    pub automata: Vec<Nfa>,
    /// The positions of the patterns whose lazy quantifiers cannot stop early, each with its warning.
    pub warnings: Vec<(usize, Warning)>,
}

/// The matches of each pattern within a longer text, which its anchors, `\b` and look-around see. A pattern with a lazy
/// quantifier has only the match that a backtracking matcher finds first.
///
/// There is no result if that makes no difference: if no pattern has any of those, or the options ask for a search.
///
/// # Errors
/// As for [`compile_each`](crate::compile_each).
pub fn compile_in_context(patterns: &[impl AsRef<str>], options: &Options) -> Result<Option<InContext>, FormatError> {
    if options.search {
        return Ok(None);
    }
    let (mut tree, mut roots, mut warnings) = (new_tree(options), Vec::new(), Vec::new());
    for (position, pattern) in patterns.iter().enumerate() {
        let root = parse_located(pattern.as_ref(), options, &mut tree)?;
        roots.push(match stopping_early(root, &mut tree) {
            Err(error) if error.kind() != ErrorKind::Budget => {
                let reason = "it has a loop whose body can be empty, or is too deeply nested";
                warnings
                    .push((position, Warning::new(format!("its lazy quantifiers count as greedy ones, as {reason}"))));
                root
            }
            first_match => first_match?,
        });
    }
    if warnings.is_empty() && !tree.nodes.iter().any(|node| matches!(node, Node::Anchor(_) | Node::Look(_))) {
        return Ok(None);
    }
    let mut meter = tree.meter.helper();
    let (alphabet, members) =
        Alphabet::from_range_sets(tree.unit, &Vec::from_iter(tree.sets.iter().cloned()), &mut meter)?;
    let builder = Builder { tree: &tree, alphabet: &alphabet, members: &members, takes_shortcuts: !options.is_plain };
    let marked = Alphabet::numbered(alphabet.len() as u32 + 1);
    let automata =
        roots.into_iter().map(|root| builder.build_marked(root, &marked, &mut meter)).collect::<Result<_>>()?;
    Ok(Some(InContext { alphabet, automata, warnings }))
}

fn stopping_early(root: NodeId, tree: &mut Tree) -> Result<NodeId> {
    if tree.facts(root).has_lazy_loop { tree.atomic(root) } else { Ok(root) }
}
