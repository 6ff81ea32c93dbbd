//! Languages that are held as decision diagrams give what their listed forms give, and go on where those cannot.

use nerode::formats::{self, ErrorKind, Format, ReadOptions};
use nerode::symbolic::Variables;
use nerode::{Budget, Language, LanguageError, Word};
use nerode_testkit::{Rng, for_each_seed};

type Unary = fn(&Language) -> Result<Language, LanguageError>;
type Binary = fn(&Language, &Language) -> Result<Language, LanguageError>;

const NAMES: [&str; 4] = ["a2", "a10", "b", "x"];

/// A language in the listed form, and in the wide one with its variables in any order.
fn random(rng: &mut Rng) -> [Language; 2] {
    let (states, mut names) = (1 + rng.below(3), NAMES.to_vec());
    rng.shuffle(&mut names);
    names.truncate(2 + rng.below(3));
    let mut text =
        format!("@NFA-bits\n%Alphabet-enum {}\n%Initial q0\n%Final q{}\n", names.join(" "), rng.below(states));
    for _ in 0..rng.below(3 * states + 1) {
        let mut literal = || format!("{}{}", ["", "!"][rng.below(2)], names[rng.below(names.len())]);
        let [a, b, c] = [(); 3].map(|()| literal());
        let guard = [format!("{a} & {b}"), format!("{a} & {b} | {c}"), a][rng.below(3)].clone();
        text += &format!("q{} ({guard}) q{}\n", rng.below(states), rng.below(states));
    }
    let listed = Language::parse(text).unwrap();
    let wide = listed.to_wide().unwrap().over(&Variables::new(names).unwrap(), &Budget::new()).unwrap();
    [listed.with_automaton(wide).with_state_names(listed.state_names()), listed]
}

fn bytes(language: &Language, format: Format) -> Result<String, ErrorKind> {
    let mut out = Vec::new();
    language.write_as(format, &mut out).map(|_| out.escape_ascii().to_string()).map_err(|error| error.kind())
}

fn assert_same([wide, listed]: &[Language; 2], what: &str) {
    assert_eq!(wide.state_count(), listed.state_count(), "{what}");
    assert_eq!(wide.to_string(), listed.to_string(), "{what}");
    for format in [Format::Mata, Format::Vtf, Format::Dot, Format::Json, Format::Binary, Format::Ba, Format::Mona] {
        assert_eq!(bytes(wide, format), bytes(listed, format), "{what} in {format}");
    }
}

fn first(words: impl Iterator<Item = Result<Word, LanguageError>>) -> Vec<Word> {
    words.take(12).map(Result::unwrap).collect()
}

#[test]
fn both_forms_give_the_same_bytes() {
    let unary: [(&str, Unary); 7] = [
        ("itself", |one| Ok(one.clone())),
        ("minimal", Language::minimize),
        ("complete", |one| one.minimize()?.complete()),
        ("complement", Language::complement),
        ("star", Language::star),
        ("reverse", |one| one.minimize()?.reverse()),
        ("over", |one| one.over(["a2=1,a10=0,b=1,x=0", "a2=0,a10=0,b=0,x=1"])),
    ];
    let binary: [(&str, Binary); 4] = [
        ("union", Language::union),
        ("concat", Language::concat),
        ("intersection", Language::intersect),
        ("difference", |a, b| a.difference(b)?.minimize()),
    ];
    for_each_seed(25, |rng| {
        let (pair, other) = (random(rng), random(rng));
        for (name, operation) in unary {
            assert_same(&pair.each_ref().map(|one| operation(one).unwrap()), name);
        }
        for (name, operation) in binary {
            let second = &other[rng.below(2)];
            assert_same(&[operation(&pair[0], second).unwrap(), operation(&pair[1], &other[1]).unwrap()], name);
        }
    });
}

#[test]
fn both_forms_give_the_same_answers() {
    for_each_seed(80, |rng| {
        let (pair, other) = (random(rng), random(rng));
        let [wide, listed] = pair.each_ref().map(|one| {
            let facts = (one.is_empty(), one.is_finite(), one.is_universal().unwrap(), one.minimal().unwrap());
            let counts = (one.count().unwrap(), one.count_of_length(3).unwrap());
            (facts, counts, one.shortest_word(), first(one.words().unwrap()), first(one.sample(Some(2), 1).unwrap()))
        });
        assert_eq!(wide, listed);
        let ([wide, listed], second) = (&pair, &other[rng.below(2)]);
        let least = listed.symmetric_difference(&other[1]).unwrap().shortest_word();
        assert_eq!(wide.counterexample(second).unwrap().map(|found| found.into_word()), least);
        assert_eq!(second.word_not_in(wide).unwrap(), other[1].difference(listed).unwrap().shortest_word());
        assert!(least.is_none_or(|word| wide.contains(&word).unwrap() != second.contains(&word).unwrap()));
    });
}

/// With 19 independent tests that lead nowhere, the same language has no listed form.
fn padded(language: &Language) -> Language {
    let moves: String = (0..19).map(|bit| format!("q{bit} z{bit} q{}\n", bit + 1)).collect();
    let names: String = (0..19).map(|bit| format!(" z{bit}")).collect();
    let padding = Language::parse(format!("@NFA-bits\n%Alphabet-enum{names}\n%Initial q0\n%Final\n{moves}")).unwrap();
    language.union(&padding).unwrap()
}

#[test]
fn operations_without_a_listed_form_give_the_same_languages() {
    let binary: [Binary; 6] = [
        Language::union,
        Language::concat,
        Language::intersect,
        Language::difference,
        Language::symmetric_difference,
        |a, _| a.reduce()?.determinize_with(&Default::default())?.complete(),
    ];
    for_each_seed(25, |rng| {
        let ([wide, listed], other) = (random(rng), random(rng));
        let wide = padded(&wide);
        assert_eq!(wide.listed().unwrap_err().kind(), ErrorKind::TooLarge);
        for operation in binary {
            let found = operation(&wide, &other[rng.below(2)]).unwrap().minimize().unwrap();
            assert_eq!(found.minimal().unwrap(), operation(&listed, &other[1]).unwrap().minimal().unwrap());
        }
    });
}

fn chain(length: usize) -> String {
    let moves: String = (0..length).map(|bit| format!("q{bit} a{bit} q{}\n", bit + 1)).collect();
    format!("@NFA-bits\n%Initial q0\n%Final q{length}\n{moves}")
}

#[test]
fn a_chain_over_200_bits_survives_every_format_with_formulas() {
    let read = Language::parse(chain(200)).unwrap();
    let minimal = read.minimize().unwrap();
    assert_eq!((minimal.state_count(), bytes(&minimal, Format::Mata)), (201, Ok(chain(200).replace('\n', "\\n"))));
    for language in [&read, &minimal, &read.star().unwrap()] {
        for format in [Format::Mata, Format::Vtf, Format::Dot, Format::Json, Format::Binary, Format::Mona] {
            let mut file = Vec::new();
            language.write_as(format, &mut file).unwrap();
            let back = Language::parse(&file).unwrap();
            assert!(back.format() == Some(format) && back.is_equivalent(language).unwrap(), "{format}");
            if matches!(format, Format::Json | Format::Binary | Format::Mona) {
                assert_eq!(formats::read(&file).map(drop).unwrap_err().kind(), ErrorKind::TooLarge, "{format}");
            }
        }
    }
    assert_eq!(bytes(&read, Format::Ba), Err(ErrorKind::Inexpressible));
    assert!(read.canonize_verified(&Default::default()).is_err());
    // Each letter leaves 199 bits free.
    assert_eq!(read.count().unwrap().unwrap().to_string().len(), (199.0 * 200.0 * 2f64.log10()) as usize + 1);
    let word = read.sample(None, 7).unwrap().next().unwrap().unwrap();
    assert!(read.contains(&word).unwrap() && read.contains_symbols(word.symbols()));
    assert_eq!(read.word_not_in(&Language::parse(chain(199)).unwrap()).unwrap(), read.shortest_word());
    assert_eq!(read.hide_variables(&["a0"]).unwrap().variables().len(), 199);
    assert!(Language::parse(chain(30)).unwrap().svg().unwrap().contains(">a29<"));
}

#[test]
fn a_wide_file_may_have_more_variables_than_a_listed_one() {
    let language = Language::parse(chain(1500)).unwrap().minimize().unwrap();
    assert_eq!((language.state_count(), language.variables().len()), (1501, 1500));
    assert!(formats::read(chain(1500)).unwrap_err().to_string().contains("too many variables"));
}

#[test]
fn a_file_that_could_be_listed_keeps_its_bytes() {
    let (wide, listed) = (Language::parse(chain(11)).unwrap(), Language::from(formats::read(chain(11)).unwrap()));
    assert!(wide.wide().is_some() && wide.nfa() == listed.nfa());
    assert_same(&[wide, listed].map(|one| one.minimize().unwrap()), "a chain");
    assert!(Language::parse(chain(10)).unwrap().wide().is_none());
}

#[test]
fn formulas_that_are_exponential_in_the_order_of_names_are_read_and_written() {
    let pairs = (0..40).map(|pair| format!("x{pair} & y{pair}")).collect::<Vec<_>>().join(" | ");
    let language = Language::parse(format!("@NFA-bits\n%Initial q0\n%Final q1\nq0 ({pairs}) q1\n")).unwrap();
    let written = bytes(&language.minimize().unwrap(), Format::Mata).unwrap();
    assert!(written.contains(&pairs), "{written}");
}

#[test]
fn a_changed_file_is_refused_or_can_be_used() {
    let read = Language::parse(chain(20)).unwrap();
    let files = [read.minimize().unwrap(), read].into_iter().flat_map(|language| {
        [Format::Json, Format::Mona].map(|format| {
            let mut file = Vec::new();
            language.write_as(format, &mut file).map(|_| file).unwrap()
        })
    });
    let (files, mut accepted) = (Vec::from_iter(files), 0);
    for_each_seed(600, |rng| {
        let mut file = files[rng.below(files.len())].clone();
        let digits: Vec<_> = (0..file.len()).filter(|&at| file[at].is_ascii_digit()).collect();
        file[digits[rng.below(digits.len())]] = b"0123456789-X"[rng.below(12)];
        if let Ok(language) = Language::parse(&file) {
            assert!(language.minimize().unwrap().is_equivalent(&language).unwrap());
            accepted += 1;
        }
    });
    assert!((100..500).contains(&accepted), "{accepted}");
}

#[test]
fn damaged_diagrams_are_refused() {
    let minimal = Language::parse(chain(30)).unwrap().minimize().unwrap();
    let mut file = Vec::new();
    minimal.write_as(Format::Json, &mut file).unwrap();
    let text = String::from_utf8(file).unwrap();
    for (old, new, cause) in [
        ("[[0, ", "[[30, ", "no variable 30"),
        ("[[0, -2", "[[0, 5", "no node 5"),
        ("[[0, -2", "[[0, -99", "no state 98"),
        ("\"roots\": [0, ", "\"roots\": [", "a root for each state"),
        ("\"a1\"", "\"a0\"", "two are named"),
        ("\"version\": 2", "\"version\": 1", "need version 2"),
    ] {
        let error = Language::parse(text.replacen(old, new, 1)).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    let mut file = Vec::new();
    minimal.write_as(Format::Binary, &mut file).unwrap();
    let options = ReadOptions::new().format(Format::Binary);
    assert!((0..file.len()).all(|length| Language::parse_with(&file[..length], &options).is_err()));
}
