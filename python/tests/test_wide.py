"""Languages over too many Boolean variables to list their classes of letters."""

import pickle

import pytest

import nerode


def chain(length: int) -> nerode.Language:
    moves = "".join(f"q{bit} a{bit} q{bit + 1}\n" for bit in range(length))
    return nerode.parse(f"@NFA-bits\n%Initial q0\n%Final q{length}\n{moves}")


def test_a_wide_language_is_a_language() -> None:
    wide = chain(30)
    assert repr(wide) == "<nerode.Language: DFA, 31 states, 30 decision nodes over 30 variables>"
    assert (wide.letter_kind, wide.variables[:3], wide.num_transitions) == ("bits", ["a0", "a1", "a2"], 30)
    word = wide.shortest()
    assert word is not None
    assert word in wide
    assert word[1:] not in wide
    assert next(iter(wide)) == word
    assert wide.count() == 2 ** (29 * 30)
    assert all(drawn in wide for drawn in wide.sample(3))
    assert ~~wide == wide
    assert wide < wide.star()
    assert wide.word_not_in(chain(29)) == word
    assert wide.hide_variables("a0") > wide
    assert ">a29<" in wide.svg()
    with pytest.raises(nerode.TooLargeError):
        _ = wide.alphabet


def test_a_pickle_keeps_the_language_and_its_hash() -> None:
    for language in (chain(30), chain(30).minimal()):
        again = pickle.loads(pickle.dumps(language))
        assert again == language
        assert hash(again) == hash(language)


def test_both_forms_hash_alike() -> None:
    listed = chain(3)
    for wide in (listed | (chain(30) - chain(30)), listed.minimal().hide_variables()):
        assert "decision node" in repr(wide)
        assert "decision node" not in repr(listed)
        assert wide == listed
        assert hash(wide) == hash(listed)
