//! The syntax of the `regex` crate, through its own parser.
//!
//! That parser refuses look-around. So each one is rewritten as a plain group of the same length, and then marked in
//! the syntax tree as a capture with a reserved number.

use std::collections::BTreeMap;

use nerode_core::classes::{RangeSet, Unit};
use nerode_letters::{ErrorKind, FormatError};
use regex_syntax::ast::{self, Ast, GroupKind, RepetitionKind};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{self, Class, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

use crate::sets;
use crate::tree::{Look, Node, NodeId, Repeat, Side, Tree};
use nerode_letters::error::{Result, syntax, too_large, unsupported};

const MAX_NESTING: u32 = 1000;
/// The parser lists the ranges of each such class anew.
const MAX_UNICODE_CLASSES: usize = 1 << 13;
const BYTES_PER_UNICODE_CLASS: usize = 1 << 13;
const BYTES_PER_PATTERN_BYTE: usize = 320;

/// How each look-around opens, its side, and whether it is negated.
pub(super) const LOOKS: [(&str, Side, bool); 4] = [
    ("(?=", Side::Ahead, false),
    ("(?!", Side::Ahead, true),
    ("(?<=", Side::Behind, false),
    ("(?<!", Side::Behind, true),
];
/// The capture with this number plus `n` stands for `LOOKS[n]`.
const FIRST_LOOK: u32 = u32::MAX - LOOKS.len() as u32;

pub(super) fn parse(pattern: &str, tree: &mut Tree) -> Result<NodeId> {
    let is_class = |pair: &&[u8]| pair[0] == b'\\' && b"dDwWpP".contains(&pair[1]);
    let classes = pattern.as_bytes().windows(2).filter(is_class).count();
    if classes > MAX_UNICODE_CLASSES {
        return Err(too_large("classes such as `\\w` in the pattern", MAX_UNICODE_CLASSES));
    }
    let mut scratch = tree.meter.helper();
    scratch.charge(pattern.len() * BYTES_PER_PATTERN_BYTE + classes * BYTES_PER_UNICODE_CLASS)?;
    let ast = parse_with_looks(pattern, tree)?;
    let is_text = tree.unit != Unit::Bytes;
    // Bytes need not be UTF-8. Among characters, the check keeps `(?-u:.)` from matching half of one.
    let hir = TranslatorBuilder::new().unicode(is_text).utf8(is_text).build().translate(pattern, &ast);
    convert(&hir.map_err(|error| syntax(error.kind().to_string(), from(pattern, error.span())))?, pattern, tree)
}

fn from<'p>(pattern: &'p str, span: &ast::Span) -> &'p str {
    pattern.get(span.start.offset..).unwrap_or(pattern)
}

/// The position in [`LOOKS`] of each look-around, by its offset in the pattern.
type Looks = BTreeMap<usize, usize>;

/// All that opens like a look-around is taken for one. What then proves to be text, as in a class, is put back.
fn parse_with_looks(pattern: &str, tree: &mut Tree) -> Result<Ast> {
    let look_at = |start: usize| LOOKS.iter().position(|(opening, ..)| pattern[start..].starts_with(opening));
    let mut looks: Looks =
        pattern.match_indices("(?").filter_map(|(start, _)| Some((start, look_at(start)?))).collect();
    loop {
        tree.meter.tick(16 * pattern.len())?;
        let mut text = pattern.to_owned();
        for (&start, &look) in &looks {
            let plain = if LOOKS[look].1 == Side::Ahead { "(?:" } else { "(?i:" };
            text.replace_range(start..start + plain.len(), plain);
        }
        match ast::parse::ParserBuilder::new().nest_limit(MAX_NESTING).build().parse(&text) {
            Ok(mut ast) => {
                let real = mark_looks(&mut ast, &looks, pattern, tree);
                if real.len() == looks.len() {
                    return Ok(ast);
                }
                looks = real;
            }
            Err(error) => {
                // In `[(?!-#]`, the rewriting itself has spoiled a range.
                let place = error.span().start.offset;
                let near = looks.range(place.saturating_sub(3)..place).next_back().map(|(&start, _)| start);
                let spoiled = near.filter(|_| *error.kind() == ast::ErrorKind::ClassRangeInvalid);
                looks.remove(&spoiled.ok_or_else(|| explain(&error, pattern))?);
            }
        }
    }
}

/// Marks those of `looks` that open a group, and returns them.
fn mark_looks(ast: &mut Ast, looks: &Looks, pattern: &str, tree: &mut Tree) -> Looks {
    let (mut stack, mut real) = (vec![ast], Looks::new());
    while let Some(ast) = stack.pop() {
        match ast {
            Ast::Group(group) => {
                if let Some(&look) = looks.get(&group.span.start.offset) {
                    group.kind = GroupKind::CaptureIndex(FIRST_LOOK + look as u32);
                    real.insert(group.span.start.offset, look);
                }
                stack.push(&mut group.ast);
            }
            Ast::Repetition(outer) => {
                if let (Ast::Repetition(inner), RepetitionKind::OneOrMore) = (&*outer.ast, &outer.op.kind) {
                    let operators = &pattern[inner.op.span.start.offset..outer.op.span.end.offset];
                    tree.warn(format!(
                        "`{operators}` repeats a repetition in the rust syntax; it is possessive in python and pcre"
                    ));
                }
                stack.push(&mut outer.ast);
            }
            Ast::Alternation(alternation) => stack.extend(&mut alternation.asts),
            Ast::Concat(concat) => stack.extend(&mut concat.asts),
            _ => {}
        }
    }
    real
}

/// The parser's error, with the dialect that would read the pattern if one comes to mind.
fn explain(error: &ast::Error, pattern: &str) -> FormatError {
    use ast::ErrorKind as Kind;
    let rest = from(pattern, error.span());
    let before = &pattern[..pattern.len() - rest.len()];
    let brace = "a brace needs an escape in the rust syntax, but not in python, pcre or ecmascript";
    let hint = match error.kind() {
        Kind::UnsupportedBackreference if rest.starts_with("\\0") => "the python and pcre syntaxes have octal escapes",
        Kind::UnsupportedBackreference | Kind::UnsupportedLookAround => {
            return unsupported(error.kind().to_string(), rest);
        }
        Kind::NestLimitExceeded(_) => return FormatError::new(ErrorKind::TooLarge, error.kind().to_string()).at(rest),
        Kind::FlagUnrecognized if rest.starts_with("P=") => {
            return super::backreference(&pattern[before.len().saturating_sub(2)..]);
        }
        Kind::EscapeUnrecognized if rest.starts_with("\\k") => return super::backreference(rest),
        Kind::RepetitionCountDecimalEmpty if rest.starts_with(',') => "the python syntax has `{,n}`",
        Kind::RepetitionCountDecimalEmpty | Kind::RepetitionCountUnclosed => brace,
        Kind::RepetitionMissing if rest.starts_with('{') => brace,
        Kind::FlagUnrecognized if rest.starts_with('>') => "the python and pcre syntaxes have atomic groups",
        Kind::FlagUnrecognized if rest.starts_with('#') => "the python and pcre syntaxes have such comments",
        Kind::EscapeUnrecognized if rest.starts_with("\\Z") => "the python and pcre syntaxes have `\\Z`",
        _ => return syntax(error.kind().to_string(), rest),
    };
    let kind = if *error.kind() == Kind::UnsupportedBackreference { ErrorKind::Unsupported } else { ErrorKind::Syntax };
    FormatError::new(kind, format!("{} ({hint})", error.kind())).at(rest)
}

fn convert(root: &Hir, pattern: &str, tree: &mut Tree) -> Result<NodeId> {
    let (mut pending, mut done) = (vec![(root, false)], Vec::new());
    while let Some((hir, is_ready)) = pending.pop() {
        let subs = hir.kind().subs();
        if is_ready || subs.is_empty() {
            let parts = done.split_off(done.len() - subs.len());
            done.push(node(hir, parts, tree).map_err(|error| error.at(pattern))?);
        } else {
            pending.push((hir, true));
            pending.extend(subs.iter().rev().map(|sub| (sub, false)));
        }
    }
    Ok(done[0])
}

fn node(hir: &Hir, parts: Vec<NodeId>, tree: &mut Tree) -> Result<NodeId> {
    let bytes = |first: u8, last: u8| (first.into(), last.into());
    match hir.kind() {
        HirKind::Empty => tree.empty(),
        HirKind::Look(look) => assertion(*look, tree),
        HirKind::Literal(literal) if tree.unit == Unit::Bytes => {
            tree.word(literal.0.iter().map(|&byte| RangeSet::single(byte.into())))
        }
        HirKind::Literal(literal) => tree.text(&String::from_utf8_lossy(&literal.0)),
        HirKind::Class(Class::Bytes(class)) => {
            tree.word([class.iter().map(|range| bytes(range.start(), range.end())).collect()])
        }
        HirKind::Class(Class::Unicode(class)) if tree.unit == Unit::Bytes => encoded(&sets::from_class(class), tree),
        HirKind::Class(Class::Unicode(class)) => tree.word([sets::from_class(class)]),
        HirKind::Capture(capture) => match capture.index.checked_sub(FIRST_LOOK).map(|look| LOOKS[look as usize]) {
            Some((_, side, is_negated)) => tree.add(Node::Look(Look { side, is_negated, body: parts[0] })),
            None => Ok(parts[0]),
        },
        HirKind::Alternation(_) => tree.add(Node::Choice(parts)),
        HirKind::Concat(_) => tree.add(Node::Concat(parts)),
        &HirKind::Repetition(hir::Repetition { min, max, greedy, .. }) => {
            tree.add(Node::Repeat(Repeat { body: parts[0], min, max, is_lazy: !greedy }))
        }
    }
}

/// The UTF-8 of the characters in `set`.
fn encoded(set: &RangeSet, tree: &mut Tree) -> Result<NodeId> {
    let ranges = set.ranges().iter().filter_map(|&(first, last)| char::from_u32(first).zip(char::from_u32(last)));
    let mut words = Vec::new();
    for sequence in ranges.flat_map(|(first, last)| Utf8Sequences::new(first, last)) {
        let set = |range: &regex_syntax::utf8::Utf8Range| RangeSet::from_iter([(range.start.into(), range.end.into())]);
        words.push(tree.word(sequence.as_slice().iter().map(set))?);
    }
    // The last alternative is laid first.
    words.reverse();
    tree.choice(words)
}

fn assertion(look: hir::Look, tree: &mut Tree) -> Result<NodeId> {
    use hir::Look::*;
    let word = match look {
        Start => return tree.anchor(Side::Behind),
        End => return tree.anchor(Side::Ahead),
        StartLF => return tree.line_edge(Side::Behind, "\n"),
        EndLF => return tree.line_edge(Side::Ahead, "\n"),
        StartCRLF => return tree.crlf_edge(Side::Behind),
        EndCRLF => return tree.crlf_edge(Side::Ahead),
        _ if hir::LookSet::singleton(look).contains_word_ascii() => sets::known(sets::ASCII_WORD),
        _ if tree.unit == Unit::Bytes => {
            let message = "a Unicode word boundary is not supported in a pattern of bytes";
            return Err(FormatError::new(ErrorKind::Unsupported, message));
        }
        _ => sets::known(r"\w"),
    };
    match look {
        WordStartAscii | WordStartUnicode => tree.between(&word, false, true),
        WordEndAscii | WordEndUnicode => tree.between(&word, true, false),
        WordStartHalfAscii | WordStartHalfUnicode => tree.beside(Side::Behind, &word, false),
        WordEndHalfAscii | WordEndHalfUnicode => tree.beside(Side::Ahead, &word, false),
        _ => tree.boundary(&word, matches!(look, WordAsciiNegate | WordUnicodeNegate)),
    }
}
