//! Tokens that depend on the text around them.

use nerode::{Language, Machine, Matcher};
use nerode_testkit::for_each_seed;

use super::random::{Style, text};

/// The rule and the end of the longest token at `start`. A rule matches there if the whole text matches it with the right
/// number of characters on each side.
fn by_whole_matches(style: Style, rules: &[(String, String)], text: &str, start: usize) -> Option<(String, usize)> {
    let count = |part: &[u8]| if style.is_bytes { part.len() } else { str::from_utf8(part).unwrap().chars().count() };
    let ends = (start..=text.len()).rev().filter(|&end| style.is_bytes || text.is_char_boundary(end));
    ends.into_iter().find_map(|end| {
        let (before, after) = (count(&text.as_bytes()[..start]), count(&text.as_bytes()[end..]));
        let matches = |pattern: &str| {
            let whole = format!("(?s:.){{{before}}}(?:{pattern})(?s:.){{{after}}}");
            Language::regex_with(&whole, &style.options()).unwrap().contains_text(text).unwrap()
        };
        rules.iter().find(|(_, pattern)| matches(pattern)).map(|(name, _)| (name.clone(), end))
    })
}

fn longest(matcher: &Matcher, text: impl AsRef<[u8]>, start: usize) -> Option<(String, usize)> {
    matcher.longest_at(text, start).map(|token| (matcher.name(token.output).to_owned(), token.end))
}

#[test]
fn look_around_sees_the_whole_text() {
    for_each_seed(60, |rng| {
        let style = Style { is_bytes: rng.chance(0.6), has_context: true };
        let rules = style.rules(rng);
        let machine = style.machine(&rules);
        let matcher = Matcher::from_bytes(&machine.minimize().unwrap().matcher().unwrap().to_bytes()).unwrap();
        let is_lazy = rules.iter().any(|(_, pattern)| ["*?", "+?", "??"].iter().any(|lazy| pattern.contains(lazy)));
        let is_slow = !style.is_bytes && rules.iter().any(|(_, pattern)| pattern.to_lowercase().contains(r"\b"));
        for round in 0..20 {
            let text = String::from_utf8(text(rng, 4, 0.0)).unwrap();
            assert_eq!(
                longest(&matcher, &text, 0),
                machine.longest_match(&text).map(|found| (found.output, found.len))
            );
            let whole = matcher.classify(&text).map(|output| matcher.name(output).to_owned());
            assert_eq!(whole.as_deref(), machine.classifier().unwrap().classify(&text).unwrap());
            let start = rng.below(text.len() + 1);
            if !is_lazy && round < if is_slow { 1 } else { 6 } && text.is_char_boundary(start) {
                assert_eq!(
                    longest(&matcher, &text, start),
                    by_whole_matches(style, &rules, &text, start),
                    "{rules:?} {text:?}"
                );
            }
        }
    });
}

#[test]
fn a_lazy_quantifier_stops_early_in_a_token_but_not_in_a_whole_match() {
    let matcher = Machine::parse_rules("COMMENT /\\*.*?\\*/\nOTHER .").unwrap().matcher().unwrap();
    assert_eq!(Vec::from_iter(matcher.tokens("/*a*/x/*b*/").flatten().map(|token| token.end)), [5, 6, 11]);
    assert!(matcher.is_match("/*a*/x/*b*/"));
}

#[test]
fn a_lazy_quantifier_that_cannot_stop_early_is_named() {
    let machine = Machine::parse_rules("FINE a+?\nODD (?:b*c?)*?d").unwrap();
    let [warning] = machine.lexer_warnings().unwrap() else { panic!("one rule is at fault") };
    assert!(warning.to_string().starts_with("rule ODD: its lazy quantifiers count as greedy"));
}

#[test]
fn look_around_takes_invalid_utf_8_for_the_edge_of_the_text() {
    let matcher =
        Machine::parse_rules("BOTH (?<=é)a(?=é)\nBEFORE (?<=é)a\nAFTER a(?=é)\nBARE a").unwrap().matcher().unwrap();
    let name = |text: &[u8], start| longest(&matcher, text, start).unwrap().0;
    assert_eq!(name(b"\xC3\xA9a\xC3\xA9", 2), "BOTH");
    assert_eq!(name(b"\xC3\xA9a\xC3", 2), "BEFORE");
    assert_eq!(name(b"\xC3\xA9\xA9a\xC3\xA9", 3), "AFTER");
    assert_eq!(name(b"\xA9a\xC3a", 1), "BARE");
}

#[test]
fn all_matches_are_kept_in_context() {
    let machine = Machine::parse_rules("IF if\\b\nNAME [a-z]{2}").unwrap().with_all_matches();
    for (text, names) in [("if ", "IF,NAME"), ("iffy", "NAME")] {
        assert_eq!(longest(&machine.matcher().unwrap(), text, 0).unwrap().0, names);
        assert_eq!(machine.minimize().unwrap().longest_match(text).unwrap().output, names);
    }
}
