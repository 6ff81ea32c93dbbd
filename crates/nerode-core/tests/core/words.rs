use nerode_core::{Budget, Limit};
use nerode_testkit::{for_each_seed, naive_determinize, nfa, nth_from_end, random_epsilon_nfa, words};

#[test]
fn listing_counting_and_finiteness_agree_with_membership() {
    for_each_seed(500, |rng| {
        let (nfa, budget) = (random_epsilon_nfa(rng, 4, 2), Budget::new());
        let dfa = naive_determinize(&nfa);
        let accepted: Vec<_> = words(nfa.alphabet(), 7).into_iter().filter(|word| nfa.accepts(word)).collect();
        for listing in [nfa.words(&budget), dfa.words(&budget)] {
            let listed: Vec<_> = listing.unwrap().map(Result::unwrap).take_while(|word| word.len() <= 7).collect();
            assert_eq!(listed, accepted);
        }
        assert_eq!([nfa.shortest_word(), dfa.shortest_word()], [accepted.first().cloned(), accepted.first().cloned()]);
        // By the pumping lemma, an infinite language of four states has a word of four to seven letters.
        assert_eq!([nfa.is_finite(), dfa.is_finite()], [accepted.iter().all(|word| word.len() < 4); 2]);
        let weights = &[3, rng.below(3) as u64][..nfa.alphabet().len()];
        let weight = |name: &&str| u128::from(weights[nfa.alphabet().find(name).unwrap().index()]);
        for length in 0..=7 {
            let of_length = || accepted.iter().filter(|word| word.len() == length);
            assert_eq!(dfa.count_words(length, &budget).unwrap().to_string(), of_length().count().to_string());
            let weighted = of_length().map(|word| word.iter().map(weight).product::<u128>()).sum();
            assert_eq!(dfa.count_weighted_words(length, weights, &budget).unwrap().to_u128(), Some(weighted));
        }
    });
}

#[test]
fn counts_do_not_wrap() {
    let count = naive_determinize(&nth_from_end(3)).count_words(201, &Budget::new()).unwrap();
    assert_eq!(count.to_string(), "1606938044258990275541962092341162602522202993782792835301376");
    assert_eq!(count.to_u128(), None);
    let all = naive_determinize(&nfa("0a0", &[0], &[0]));
    let square = all.count_weighted_words(2, &[u64::MAX], &Budget::new()).unwrap();
    assert_eq!(square.to_u128(), Some(u128::from(u64::MAX).pow(2)));
}

#[test]
fn words_come_without_determinizing() {
    let nfa = nth_from_end(60);
    let third = nfa.words(&Budget::new().max_memory(1 << 20)).unwrap().nth(2).unwrap().unwrap();
    assert_eq!(third.concat(), "a".repeat(58) + "ba");
}

#[test]
fn an_endless_listing_ends_with_the_budget() {
    let nfa = nfa("0a0", &[0], &[0]);
    let last = nfa.words(&Budget::new().max_memory(4096)).unwrap().last().unwrap();
    assert_eq!(last.unwrap_err().limit(), Some(Limit::Memory(4096)));
}
