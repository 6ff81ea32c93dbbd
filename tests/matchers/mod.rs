//! Matchers, generated code and indexes, against the plain DFA.

mod generated;
mod lexers;
mod random;

use nerode::classes::{Classes, Unit};
use nerode::emit::Vocabulary;
use nerode::run::{State, Table};
use nerode::{Alphabet, Budget, Dfa, Language, Machine, Matcher, StateId, StateSet, minimize};
use nerode_testkit::{Rng, for_each_seed, random_mealy, random_nfa};
use random::{Style, text};

fn plain(rng: &mut Rng) -> Style {
    Style { is_bytes: rng.chance(0.3), has_context: false }
}

fn dfa_accepts(dfa: &Dfa, text: &[u8]) -> bool {
    let Some(Classes::Ranges(classes)) = dfa.alphabet().classes() else { panic!("a pattern has classes") };
    let values = match (classes.unit(), str::from_utf8(text)) {
        (Unit::Bytes, _) => Vec::from_iter(text.iter().copied().map(u32::from)),
        (_, Ok(text)) => text.chars().map(u32::from).collect(),
        (_, Err(_)) => return false,
    };
    dfa.accepts_letters(values.into_iter().map(|value| classes.class_of(value).unwrap()))
}

fn as_dfa(table: &Table) -> Dfa {
    let number = |state| table.number(state).map_or(Dfa::NO_MOVE, |number| number as u32);
    let accepting = StateSet::from_iter(table.states().map(|state| table.value(state).is_some()));
    let cells = table.states().flat_map(|state| table.row(state)).map(number).collect();
    Dfa::from_table(Alphabet::numbered(table.class_count() as u32), StateId::new(0), accepting, cells).unwrap()
}

#[test]
fn a_matcher_is_minimal_and_answers_as_the_dfa() {
    for_each_seed(150, |rng| {
        let language = plain(rng).language(rng);
        let (dfa, matcher) = (language.minimal().unwrap(), language.matcher().unwrap());
        assert_eq!(minimize(&as_dfa(matcher.table())).unwrap().state_count(), matcher.table().state_count());
        assert_eq!(Matcher::from_bytes(&matcher.to_bytes()).as_ref(), Ok(&matcher));
        for round in 0..30 {
            let text = text(rng, if round < 25 { 5 } else { 80 }, 0.05);
            let (expected, cut) = (dfa_accepts(&dfa, &text), rng.below(text.len() + 1));
            assert_eq!(matcher.is_match(&text), expected);
            assert!(round > 3 || language.contains_text(&text).unwrap() == expected);
            let stepped = text[..cut].iter().fold(matcher.start(), |state, &byte| matcher.step(state, byte));
            assert_eq!(matcher.output(matcher.feed(stepped, &text[cut..])).is_some(), expected);
            let end = (cut..=text.len()).rfind(|&end| dfa_accepts(&dfa, &text[cut..end]));
            assert_eq!(matcher.longest_at(&text, cut).map(|token| token.range()), end.map(|end| cut..end));
        }
    });
}

#[test]
fn the_edges_of_a_large_class_are_where_they_belong() {
    let language = Language::regex(r"\w").unwrap();
    let (dfa, matcher) = (language.minimal().unwrap(), language.matcher().unwrap());
    let Some(Classes::Ranges(classes)) = dfa.alphabet().classes() else { panic!("a pattern has classes") };
    let edges = dfa.alphabet().letters().flat_map(|letter| classes.class(letter).ranges()).flat_map(|&(a, b)| [a, b]);
    for text in edges.chain([0x7FF, 0x800, 0xFFFF, 0x10000]).filter_map(char::from_u32).map(String::from) {
        assert_eq!(matcher.is_match(&text), dfa_accepts(&dfa, text.as_bytes()), "{text:?}");
    }
}

#[test]
fn tokens_cover_the_text_with_longest_matches() {
    for_each_seed(60, |rng| {
        let style = plain(rng);
        let machine = style.machine(&style.rules(rng));
        let (matcher, text) = (machine.matcher().unwrap(), text(rng, 30, 0.0));
        let (text, mut offset) = (String::from_utf8(text).unwrap(), 0);
        assert_eq!(matcher.names(), machine.outputs());
        for token in matcher.tokens(&text) {
            let found = token.ok().map(|token| (token.end - token.start, matcher.name(token.output).to_owned()));
            if let Some(rest) = text.get(offset..) {
                let expected = machine.longest_match(rest).filter(|found| found.len > 0);
                assert_eq!(found, expected.map(|found| (found.len, found.output)));
            }
            let range = token.map_or_else(|gap| gap.start..gap.end, |token| token.range());
            assert!(range.start == offset && (style.is_bytes || text.is_char_boundary(range.end)));
            offset = range.end;
        }
        assert_eq!(offset, text.len());
    });
}

#[test]
fn named_letters_are_read_as_words_are_printed() {
    for_each_seed(60, |rng| {
        let letters = [3, 13][rng.below(2)];
        let (language, machine) =
            (Language::from(random_nfa(rng, 5, letters)), Machine::from(&random_mealy(rng, 5, letters)));
        let word = |rng: &mut Rng, alphabet: &Alphabet| {
            let names = Vec::from_iter(alphabet.names());
            let word =
                Vec::from_iter((0..rng.below(4).min(4 * names.len())).map(|_| random::pick(rng, &names).to_owned()));
            (word.join(if alphabet.has_compact_words() { "" } else { " " }), word)
        };
        let (acceptor, classifier) = (language.matcher().unwrap(), machine.matcher().unwrap());
        for _ in 0..30 {
            let (text, symbols) = word(rng, language.letters().alphabet());
            assert_eq!(acceptor.is_match(&text), language.contains_symbols(&symbols), "{text}");
            assert_eq!(language.contains_text(&text).unwrap(), acceptor.is_match(&text));
            assert!(!acceptor.is_match(format!("{text} ")) && !language.contains_text(format!("{text} ")).unwrap());
            let (text, symbols) = word(rng, machine.letters().alphabet());
            let output = classifier.classify(text).map(|output| classifier.name(output).to_owned());
            assert_eq!(output, machine.classify_symbols(symbols));
        }
    });
}

#[test]
fn tuples_and_assignments_have_a_spelling() {
    let tuples = "{0,1} {0,1}\n\n0 1\n0 0 -> 0\n1 1 -> 0\n";
    let bits = "@NFA-bits\n%Initial q0\n%Final q1\nq0 a1 q1\nq1 !a2 q1\n";
    for language in [tuples, bits].map(|text| Language::parse(text).unwrap()) {
        let (matcher, others) = (language.matcher().unwrap(), language.complement().unwrap());
        assert!(language.words().unwrap().take(9).all(|word| matcher.is_match(word.unwrap().as_str())));
        assert!(others.words().unwrap().take(9).all(|word| !matcher.is_match(word.unwrap().as_str())));
    }
}

#[test]
fn the_first_stored_form_still_loads() {
    let rules = Machine::parse_rules("IF if\nNAME [a-z]+\nNUMBER [0-9]+\nSPACE [ ]+").unwrap();
    let stored = include_bytes!("../../crates/nerode-run/tests/version-1.matcher");
    let (old, new) = (Matcher::from_bytes(stored).unwrap(), rules.matcher().unwrap());
    assert!(old.tokens("if iffy 42!").eq(new.tokens("if iffy 42!")) && old.names() == new.names());
}

#[test]
fn an_index_agrees_with_feeding_each_token() {
    for_each_seed(40, |rng| {
        let matcher = plain(rng).language(rng).matcher().unwrap();
        let token = |_| {
            Some(text(rng, 4, 0.1))
                .filter(|_| rng.chance(0.95))
                .map(|text| text[rng.below(2).min(text.len())..].to_vec())
        };
        let tokens = Vec::from_iter((0..200).map(token));
        let index = Vocabulary::new(tokens.clone()).index(&matcher, &Budget::new()).unwrap();
        for state in matcher.table().states().take(30).chain([State::DEAD]) {
            let after = |token: &Option<Vec<u8>>| token.as_ref().map_or(State::DEAD, |text| matcher.feed(state, text));
            let targets = Vec::from_iter(tokens.iter().map(after));
            assert_eq!(Vec::from_iter((0..200).map(|token| index.next(state, token))), targets);
            assert_eq!(index.by_token(state, State::DEAD, |target| target), targets);
            assert_eq!(index.mask(state), Vec::from_iter(targets.iter().map(|target| !target.is_dead())));
            assert_eq!(
                index.allowed(state),
                Vec::from_iter((0..200).filter(|&token| !targets[token as usize].is_dead()))
            );
        }
        assert!(index.next(matcher.start(), 200).is_dead());
    });
}

#[test]
fn limits_hold_while_bytes_are_spelled_out() {
    let language = Language::regex(r"\w{40}").unwrap().minimize().unwrap();
    for budget in [Budget::new().max_states(1000), Budget::new().max_memory(1 << 21)] {
        assert!(language.clone().with_budget(budget).matcher().unwrap_err().limit().is_some());
    }
}
