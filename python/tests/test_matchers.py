"""Matchers and indexes, against `re` and against single steps."""

from __future__ import annotations

import pickle
import random
import re

import pytest

import nerode

RULES = {"IF": r"if\b", "COMMENT": r"/\*.*?\*/", "CALL": r"[a-zé]+(?=\()", "UNIT": r"(?<=[0-9])f", "ANY": "[a-z0-9é ]"}


def texts(seed: int, pieces: list[str]) -> list[str]:
    rng = random.Random(seed)
    return ["".join(rng.choices(pieces, k=rng.randrange(9))) for _ in range(300)]


def test_whole_matches_are_those_of_re() -> None:
    pattern = "(?:a|é€)*[^a]?"
    matcher = nerode.regex(pattern).matcher()
    for text in texts(1, ["a", "é", "€", "é€", "𝄞"]):
        expected = re.fullmatch(pattern, text) is not None
        raw = text.encode()
        assert all(matcher.is_match(kind) == expected for kind in (text, raw, bytearray(raw), memoryview(raw)))
    assert not matcher.is_match(b"\xe9")
    assert not matcher.is_match("\ud800")


def test_tokens_see_their_context_as_re_does() -> None:
    lexer = nerode.rules(RULES).matcher()
    for text in texts(2, ["if", "f", "é", "1", " ", "(", "/*", "*/", "𝄞"]):
        expected, start = [], 0
        while start < len(text):
            found = [
                (name, match.end()) for name, rule in RULES.items() if (match := re.compile(rule).match(text, start))
            ]
            name, end = max(found, key=lambda pair: pair[1], default=(None, start + 1))
            expected.append((name, start, end))
            assert lexer.longest(text, start) == (expected[-1] if found else None)
            start = end
        assert lexer.tokens(text) == expected
    assert lexer.tokens("\ud800a") == [(None, 0, 1), ("ANY", 1, 2)]
    assert len(lexer.tokens("é" * 10_000)) == 10_000


def test_the_table_is_the_steps() -> None:
    matcher = nerode.rules({"A": "aé*", "B": "b"}).matcher()
    table = matcher.table
    assert (table.shape, table.format, table.readonly) == ((matcher.num_states, 256), "i", True)
    for state in range(matcher.num_states):
        assert [table[state, byte] for byte in range(256)] == [matcher.step(state, byte) for byte in range(256)]
        assert [*matcher.outputs, None][matcher.output_numbers[state]] == matcher.output(state)
    assert matcher.feed(matcher.start, "ab") == matcher.step(matcher.dead, 97) == matcher.dead


def test_an_index_agrees_with_feeding() -> None:
    matcher = nerode.regex('"[^"]{0,3}"').matcher()
    tokens = [None, *(text.encode()[1:4] for text in texts(3, ['"', "a", "é"]))]
    index = matcher.index(nerode.Vocabulary(tokens))
    for state in range(-1, matcher.num_states):
        targets = [-1 if token is None else matcher.feed(state, token) for token in tokens]
        assert index.next_states(state).tolist() == targets
        assert [index.next_state(state, token) for token in range(len(tokens))] == targets
        assert list(index.mask(state)) == [target >= 0 for target in targets]
        assert index.allowed(state).tolist() == [token for token, target in enumerate(targets) if target >= 0]


def test_a_matcher_is_stored_and_damage_is_refused() -> None:
    lexer = nerode.rules(RULES).matcher()
    assert pickle.loads(pickle.dumps(lexer)).tokens("iffy if") == lexer.tokens("iffy if")
    stored = bytearray(lexer.to_bytes())
    stored[len(stored) // 2] ^= 1
    with pytest.raises(nerode.ParseError, match="damaged"):
        nerode.Matcher.from_bytes(stored)
    assert "int lex_match(" in lexer.source("c", "lex")


def test_bad_arguments_are_refused() -> None:
    matcher = nerode.regex("a").matcher()
    for call in [
        lambda: matcher.step(2, 0),
        lambda: matcher.output(-2),
        lambda: matcher.longest("é", 2),
        lambda: matcher.index([b"a"]).next_state(0, 1),
        lambda: matcher.source("c", "a b"),
        lambda: matcher.source("go"),
    ]:
        with pytest.raises(nerode.InvalidArgumentError):
            call()
    with pytest.raises(TypeError, match="bytes"):
        nerode.regex(b"a").matcher().is_match("a")
    with pytest.raises(TypeError, match="order"):
        nerode.Vocabulary({b"a": 1})
    with pytest.raises(nerode.StateLimitError):
        nerode.regex(r"\w{40}").matcher(max_states=1000)
