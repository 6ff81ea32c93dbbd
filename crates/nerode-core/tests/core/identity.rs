use std::hash::{BuildHasher, RandomState};

use nerode_core::{Alphabet, Dfa, Nfa};
use nerode_testkit::{for_each_seed, naive_canonize, nfa, random_nfa, words};

fn dfa(moves: &str, accepting: &[u32]) -> Dfa {
    Dfa::try_from(&nfa(moves, &[0], accepting)).unwrap()
}

#[test]
fn minimal_dfas_are_equal_exactly_when_their_languages_are() {
    let alphabet = Alphabet::new(["a", "b"]);
    // Two NFAs of two states that differ do so on a word of at most six letters.
    let words = words(&alphabet, 6);
    for_each_seed(1000, |rng| {
        let (a, b) = (random_nfa(rng, 2, 2), random_nfa(rng, 2, 2));
        let same = words.iter().all(|word| a.accepts(word) == b.accepts(word));
        let (a, b) = (naive_canonize(&a), naive_canonize(&b));
        assert_eq!([a == b, a.to_string() == b.to_string()], [same; 2]);
    });
}

#[test]
fn unused_letters_and_storage_do_not_matter() {
    let hasher = RandomState::new();
    for_each_seed(200, |rng| {
        let nfa = random_nfa(rng, 4, 3);
        let wide = nfa.with_alphabet(&nfa.alphabet().union(&Alphabet::numbered(100)));
        let (narrow, wide) = (naive_canonize(&nfa), naive_canonize(&wide));
        assert_eq!(narrow, wide);
        assert_eq!(hasher.hash_one(&narrow), hasher.hash_one(&wide));
        assert_eq!(narrow.to_string(), wide.to_string());
    });
}

#[test]
fn display_is_a_grid() {
    insta::assert_snapshot!(dfa("0a1 1long0 1a1", &[1]), @r"
    state | a long
    >   0 | 1    -
     *  1 | 1    0
    ");
    assert_eq!(Dfa::empty(Alphabet::numbered(2)).to_string(), "state |\n>   0 |");
}

#[test]
fn display_lists_the_moves_of_a_wide_alphabet() {
    let moves: String = ('a'..='q').map(|letter| format!("0{letter}1 ")).collect();
    insta::assert_snapshot!(dfa(&(moves + "1z0"), &[0]), @r"
    state | letter:target
    >*  0 | a:1 b:1 c:1 d:1 e:1 f:1 g:1 h:1 i:1 j:1 k:1 l:1 m:1 n:1 o:1 p:1 q:1
        1 | z:0
    ");
}

#[test]
fn display_quotes_unclear_names() {
    let nfa = Nfa::builder().initial(0).transition(0, "", 0).transition(0, "a \"b\"\n", 0).build().unwrap();
    assert_eq!(Dfa::try_from(&nfa).unwrap().to_string().lines().next(), Some(r#"state | "" "a \"b\"\u{a}""#));
}
