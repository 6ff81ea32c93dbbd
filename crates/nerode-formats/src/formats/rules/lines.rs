//! The lines of a list of rules, as people type them.

use crate::error::{Result, Warning, syntax};
use crate::read::text::offset_in;
use crate::read::unseen::{BYTE_ORDER_MARK, unseen_in, unseen_warning};

const BLANKS: [char; 2] = [' ', '\t'];

/// A rule as slices of the text.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct RuleLine<'a> {
    /// From 1.
    pub(super) number: usize,
    pub(super) name: &'a str,
    pub(super) pattern: &'a str,
    /// What stands between the name and the pattern, and after the pattern.
    gap: &'a str,
    tail: &'a str,
}

/// Where a line may have been cut otherwise than its author meant. Each kind is told once, with its first line.
pub(super) fn doubts(lines: &[RuleLine<'_>]) -> Vec<Warning> {
    type Sign = fn(&RuleLine<'_>) -> bool;
    let kinds: [(Sign, &str); 3] = [
        (
            |line| line.tail.starts_with(" #"),
            "` # ` was taken to start a comment; write `[ ]#` if it is part of the pattern",
        ),
        (
            |line| line.tail.starts_with(' ') && !line.tail.contains('#'),
            "the blank at the pattern's end was dropped; write `[ ]` if it is part of the pattern",
        ),
        (
            |line| line.gap == "\t ",
            "the blank at the pattern's start was dropped; write `[ ]` if it is part of the pattern",
        ),
    ];
    let warning = |(is_shown, note): (Sign, &str)| {
        let mut numbers = lines.iter().filter(|line| is_shown(line)).map(|line| line.number);
        let (first, more) = (numbers.next()?, numbers.count());
        let others = if more == 0 { String::new() } else { format!(" and {more} more") };
        Some(Warning::new(format!("line {first}{others}: {note}")))
    };
    let unseen = lines.iter().find_map(|line| Some(unseen_warning(line.number, unseen_in(line.pattern)?)));
    kinds.into_iter().filter_map(warning).chain(unseen).collect()
}

pub(super) fn rule_lines(text: &str) -> impl Iterator<Item = Result<RuleLine<'_>>> {
    let lines =
        text.lines().map(|line| line.trim_start_matches(BYTE_ORDER_MARK).trim_start().trim_end_matches('\r')).zip(1..);
    let is_rule = |line: &str| !line.is_empty() && !line.starts_with('#') && !line.starts_with("//");
    lines.filter(move |(line, _)| is_rule(line)).map(|(line, number)| rule(line, number))
}

fn rule(line: &str, number: usize) -> Result<RuleLine<'_>> {
    let first = split(line, line.find(BLANKS).unwrap_or(line.len()), number);
    // A name may have several words, if a tab follows them.
    let is_words = |text: &str| text.chars().all(|c| c.is_alphanumeric() || " _-.:/".contains(c));
    let end = offset_in(line, first.pattern) + first.pattern.len();
    let rule = match line[..end].find('\t') {
        Some(tab) if is_words(&line[..tab]) => split(line, tab, number),
        _ => first,
    };
    if rule.pattern.is_empty() {
        return Err(syntax("expected a name, a tab or blanks, and a pattern", line));
    }
    if let Some((end, _)) = plain_blanks(rule.pattern).find(|&(_, blank)| blank == Some('\t')) {
        let message = "a third column must start with `#`, and a tab in a pattern is written `\\t`";
        return Err(syntax(message, &rule.pattern[end..]));
    }
    Ok(rule)
}

/// The rule whose name ends at `position`.
fn split(line: &str, position: usize, number: usize) -> RuleLine<'_> {
    let (name, after) = line.split_at(position);
    let (gap, mut rest) = after.split_at(after.len() - after.trim_start_matches(BLANKS).len());
    // After a tab, a blank that stands alone or is repeated is the pattern's.
    if gap.contains('\t') && gap.ends_with(' ') && (rest.is_empty() || rest.starts_with(['+', '*', '?'])) {
        rest = &after[gap.len() - 1..];
    }
    let (pattern, tail) = rest.split_at(pattern_len(rest));
    RuleLine { number, name: name.trim_end(), pattern, gap: &after[..after.len() - rest.len()], tail }
}

/// The end of each character, and the character if it is a blank that is neither first, nor escaped, nor in a class.
fn plain_blanks(text: &str) -> impl Iterator<Item = (usize, Option<char>)> {
    let (mut is_escaped, mut is_in_class) = (false, false);
    text.char_indices().map(move |(position, c)| {
        let is_plain = position > 0 && !is_escaped && !is_in_class && BLANKS.contains(&c);
        is_in_class = if is_escaped { is_in_class } else { c == '[' || (is_in_class && c != ']') };
        is_escaped = c == '\\' && !is_escaped;
        (position + c.len_utf8(), is_plain.then_some(c))
    })
}

/// The length without the last blanks and any comment.
fn pattern_len(text: &str) -> usize {
    let mut length = 0;
    for (end, blank) in plain_blanks(text) {
        let comment = text[end..].strip_prefix('#');
        match blank {
            None => length = end,
            Some(_)
                if comment.is_some_and(|rest| {
                    &text[length..end] != " " || rest.chars().next().is_none_or(char::is_whitespace)
                }) =>
            {
                break;
            }
            Some(_) => {}
        }
    }
    length
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_line_is_cut_as_its_author_meant() {
        for (line, name, pattern) in [
            ("IF\tif", "IF", "if"),
            ("  NAME \t [a-z]+  \r", "NAME", "[a-z]+"),
            ("ROUTE   GET /users", "ROUTE", "GET /users"),
            ("two words\ta b", "two words", "a b"),
            ("IF if\t# a keyword", "IF", "if"),
            ("IF if # a keyword", "IF", "if"),
            ("IF if  #keyword", "IF", "if"),
            ("TAG a #b", "TAG", "a #b"),
            ("COMMENT\t#.*", "COMMENT", "#.*"),
            ("COMMENT # .*", "COMMENT", "# .*"),
            ("SET [ # ]x", "SET", "[ # ]x"),
            ("WS [ \t]+", "WS", "[ \t]+"),
            ("BLANKS\t +", "BLANKS", " +"),
            ("BLANK\t ", "BLANK", " "),
            ("END a\\  ", "END", "a\\ "),
            ("BRACKET \\[  # opens", "BRACKET", "\\["),
        ] {
            let rule = super::rule_lines(line).next().unwrap().unwrap();
            assert_eq!((rule.name, rule.pattern), (name, pattern), "{line:?}");
        }
    }

    #[test]
    fn a_third_column_is_refused() {
        assert!(super::rule_lines("IF\tif\tkeyword").next().unwrap().unwrap_err().message().contains("third column"));
    }

    #[test]
    fn what_cannot_be_seen_gets_a_warning() {
        for (text, expected) in [
            ("A\ta\nB\tb \nC\tc ", "line 2 and 1 more: the blank"),
            ("A\tfoo \r\n", "line 1: the blank at the pattern's end"),
            ("A\t foo", "line 1: the blank at the pattern's start"),
            ("A\tif\u{A0}", "line 1 has the invisible U+00A0"),
            ("A\ta\u{feff}B b", "line 1 has the invisible U+FEFF"),
            ("A\t[ \t]\t\nB b  # note\n\u{feff}# joined\nC\t +\nD a\\ ", ""),
        ] {
            let lines: Vec<_> = super::rule_lines(text).map(Result::unwrap).collect();
            let warnings: String = super::doubts(&lines).iter().map(ToString::to_string).collect();
            assert!(
                warnings.starts_with(expected) && warnings.is_empty() == expected.is_empty(),
                "{text:?}: {warnings}"
            );
        }
    }
}
