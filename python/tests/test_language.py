import copy
import itertools
import operator
import pickle
import random
from collections import Counter

import pytest
from naive import accepts, random_graph, words_up_to

import nerode

WORDS = list(words_up_to(6))
SEEDS = range(60)


@pytest.mark.parametrize("seed", SEEDS)
def test_operators_agree_with_sets(seed: int) -> None:
    graphs = [random_graph(seed), random_graph(seed + 1000)]
    a, b = (nerode.nfa(**graph) for graph in graphs)
    in_a, in_b = ({word for word in WORDS if accepts(graph, word)} for graph in graphs)

    def short(language: nerode.Language) -> set[str]:
        return {word for word in WORDS if word in language}

    for operation in (operator.or_, operator.and_, operator.sub, operator.xor):
        assert short(operation(a, b)) == operation(in_a, in_b)
    assert short(~a) == set(WORDS) - in_a
    assert short(a + b) == {u + v for u in in_a for v in in_b if len(u + v) <= 6}
    assert short(a.reverse()) == {word[::-1] for word in in_a}
    assert list(itertools.takewhile(lambda word: len(word) <= 6, a)) == [word for word in WORDS if word in in_a]
    assert a.count(4) == sum(len(word) == 4 for word in in_a)

    witness, missing = a.counterexample(b), a.word_not_in(b)
    assert (a == b) == (witness is None)
    assert (a <= b) == (b >= a) == (missing is None)
    assert (a < b) == (b > a) == (missing is None and witness is not None)
    if in_a != in_b:
        assert witness in in_a ^ in_b
        assert len(witness) == min(map(len, in_a ^ in_b))
    if in_a - in_b:
        assert missing in in_a - in_b


@pytest.mark.parametrize("seed", SEEDS)
def test_every_way_out_and_back_keeps_the_language_and_its_hash(seed: int) -> None:
    language = nerode.nfa(**random_graph(seed))
    for other in (
        pickle.loads(pickle.dumps(language)),
        copy.deepcopy(language.minimal()),
        nerode.nfa(**language.to_dict()),
        nerode.parse(language.dumps()),
        nerode.regex(language.to_regex()),
        language.reduce(),
    ):
        assert other == language
        assert hash(other) == hash(language)


def test_algorithms_by_name_agree() -> None:
    nfa, choices = nerode.generate.tabakov_vardi(9, seed=3), nerode.choices()
    table, dfa = str(nfa.minimal()), nfa.determinize()
    assert dfa.num_states > nfa.minimal().num_states > 3
    for name in choices["minimal.algorithm"]:
        assert str(nfa.minimal(name, verify=True)) == table
    for name in choices["minimize.algorithm"]:
        assert str(dfa.minimize(name)) == table
    for method in ("determinize", "reduce"):
        for key in (key for key in choices if key.startswith(method)):
            for name in choices[key]:
                assert str(getattr(nfa, method)(**{key.split(".")[1]: name}).minimal()) == table
    for name in choices["issubset.algorithm"]:
        assert nfa.is_equivalent(dfa, name)
        assert not (~nfa).issubset(nfa, name)


def test_the_subset_construction_is_the_textbook_s() -> None:
    nfa = nerode.nfa({"p": {"a": ["p", "q"]}, "q": {"b": "r"}}, "p", ["r"])
    assert nfa.determinize(subsets=True).state_names == ["{p}", "{p,q}", "{r}"]
    assert nfa.minimal().complete().num_states == 4
    with pytest.raises(nerode.InvalidArgumentError, match="choice at state p"):
        nfa.minimize()


def test_hashes_tell_languages_apart_and_not_their_letters_kind() -> None:
    languages = [nerode.words([f"{number:03}"]) for number in range(300)]
    assert len(set(map(hash, languages))) == 300
    digits = nerode.dfa({0: dict.fromkeys(range(10), 1)}, 0, [1])
    assert len({digits, nerode.regex("[0-9]"), nerode.regex("[0-4]|[5-9]"), nerode.regex(b"\\d")}) == 1


def test_letters_that_cannot_be_matched_are_unequal_and_incomparable() -> None:
    names, text = nerode.dfa({0: {"send": 1}}, 0, [1]), nerode.regex("send")
    assert names != text
    with pytest.raises(nerode.IncompatibleLettersError):
        assert names <= text
    assert nerode.dfa({0: {"a": 1, "send": 2}}, 0, [1]) == nerode.regex("a")


def test_a_word_has_the_type_of_its_letters() -> None:
    protocol = nerode.dfa({0: {"send": 1}, 1: {"ack": 0}}, 0, [0])
    assert list(itertools.islice(protocol, 2)) == [(), ("send", "ack")]
    assert ["send", "ack"] in protocol
    assert nerode.regex(b"\\xff a\\\\").shortest() == b"\xff a\\"
    assert nerode.regex(b"\\xff|a").counterexample(nerode.regex("a")) == b"\xff"
    assert nerode.regex("[\n9]").counterexample(nerode.dfa({0: {9: 1}}, 0, [1])) == "\n"
    assert [0, 1] in nerode.regex("01")
    assert ["97"] not in nerode.regex("a")
    assert "\ud800" not in nerode.regex("a")
    for language, word in [(protocol, "send"), (nerode.regex("a"), b"a"), (nerode.regex(b"a"), "a"), (protocol, 5)]:
        with pytest.raises(TypeError, match="a word is"):
            assert word in language


def test_membership_stays_right_once_a_dfa_takes_over() -> None:
    rng, language = random.Random(1), nerode.regex("[ab]*a[ab]{3}")
    for _ in range(3000):
        word = "".join(rng.choices("ab", k=12))
        assert (word in language) == (word[-4] == "a")
    assert "b" * 500 + "a" * 61 in nerode.generate.nth_from_end(60)


def test_iteration_lists_every_member_of_a_large_class() -> None:
    words = list(nerode.regex("x[\U00010000-\U00021000]|[ab]"))
    assert words[:3] == ["a", "b", "x\U00010000"]
    assert len(words) == len(set(words)) == 0x11001 + 2


def test_counts_are_exact_at_any_size() -> None:
    assert len(nerode.regex("[ab]{1,3}")) == 14
    assert nerode.regex("[0-9]*").count(5000) == 10**5000
    for ask in (len, list, nerode.Language.count, nerode.Language.sample):
        with pytest.raises(nerode.InfiniteLanguageError):
            ask(nerode.regex("a*"))


def test_samples_are_uniform_and_repeatable() -> None:
    language = nerode.regex("a|b[x-z]")
    drawn = Counter(language.sample(4000, seed=1))
    assert drawn.keys() == set(language)
    assert all(850 < count < 1150 for count in drawn.values())
    assert language.sample(20, seed=5) == language.sample(20, seed=5) != language.sample(20, seed=6)
    assert language.sample(length=1) == "a"
    with pytest.raises(nerode.InvalidArgumentError, match="no word of length 3"):
        language.sample(length=3)


def test_many_operands_keep_their_order() -> None:
    first, *others = (nerode.regex(letter) for letter in "abcde")
    assert list(first.concat(*others)) == ["abcde"]
    assert list(first.union(*others)) == list("abcde")
    assert not first.intersection(*others)


def test_letters_can_be_picked_renamed_and_hidden() -> None:
    assert list(nerode.regex("(?s).").over("\\ \n")) == ["\n", " ", "\\"]
    assert list(nerode.regex("abc").relabel({"a": "b", "b": ""})) == ["bc"]
    assert nerode.regex(".*", alphabet=[0, 1]).is_universal()


def test_a_notebook_gets_a_picture_or_a_summary() -> None:
    small, large = (nerode.generate.nth_from_end(n).minimal() for n in (1, 10))
    assert "<svg" in small._repr_svg_()
    assert large._repr_svg_() is None
    assert repr(large) == "<nerode.Language: minimal DFA, 2,048 states, 4,096 transitions>"


def test_a_witness_names_the_side_that_has_it() -> None:
    narrow, wide = nerode.regex("[a-m]+"), nerode.regex("[a-z]+")
    assert (narrow.witness(wide), wide.witness(narrow)) == (("n", "right"), ("n", "left"))
    assert wide.witness(wide.minimal()) is None
