import json
import random
import re
from concurrent.futures import ThreadPoolExecutor

import pytest

import nerode

GAPS = {"A": "foo.{0,200}bar", "B": "baz.{0,200}qux", "C": "cat.{0,200}dog"}


def test_searching_rules_agree_with_re_on_many_texts() -> None:
    rng = random.Random(1)
    words = ["".join(rng.choices("abcdéK", k=rng.randint(2, 5))) for _ in range(40)]
    shapes = ["{}.{{0,40}}{}", r"(?i){}\d*{}", r"\b(?:{}|{}) ", "^{}.*{}$", "{}[^a]{{3,9}}(?!{})"]
    patterns = [(f"r{n}", rng.choice(shapes).format(*rng.sample(words, 2))) for n in range(120)]
    compiled = [(name, re.compile(pattern)) for name, pattern in patterns]
    pieces = [*words, *map(str.upper, words), " ", "7", "\N{KELVIN SIGN}"]
    texts = ["".join(rng.choices(pieces, k=rng.randint(0, 16))) for _ in range(1500)]
    expected = [next((name for name, pattern in compiled if pattern.search(text)), None) for text in texts]
    assert len(set(expected)) > 40
    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(nerode.rules(patterns, search=True).classify, texts)) == expected


def test_an_edit_is_named() -> None:
    old, new = (nerode.rules(rules, search=True) for rules in (GAPS, {**GAPS, "B": "baz.{0,199}qux"}))
    found = old.difference_from(new)
    assert found is not None
    assert (len(found.word), found.left_rules, found.right_rules) == (206, [nerode.Rule(1, "B", None)], [])
    assert old == nerode.rules({**GAPS, "D": "cat.{5}dog"}, search=True)


def test_a_limit_keeps_what_was_found() -> None:
    machine = nerode.rules({"A": "a", "LONG": "[ab]*a[ab]{40}", "AGAIN": "a"})
    assert machine.check_rules(overlaps=False).overlaps == []
    with pytest.raises(nerode.StateLimitError) as stopped:
        machine.check_rules(max_states=20)
    unused, overlaps, undecided = stopped.value.partial
    assert ([one.rule.name for one in unused], len(overlaps), [rule.name for rule in undecided]) == (
        ["AGAIN"],
        1,
        ["LONG"],
    )


def test_unreadable_rules_are_named() -> None:
    rules = {"TWICE": r"(a)\1", "MANY": "x+ ", "OPEN": "(", "TWO": "xx "}
    text = json.dumps([{"name": name, "pattern": pattern} for name, pattern in rules.items()])
    with pytest.raises(nerode.UnsupportedError):
        nerode.parse(text)
    with pytest.warns(nerode.NerodeWarning, match="TWICE|OPEN"):
        machines = [nerode.parse(text, skip_unreadable=True), nerode.rules(rules, skip_unreadable=True)]
    for machine in machines:
        assert [(rule.position, rule.name) for rule in machine.unreadable_rules] == [(0, "TWICE"), (2, "OPEN")]
        assert [one.rule.name for one in machine.check_rules().unused] == ["TWO"]
        assert (machine.classify("x "), machine.classify("x")) == ("MANY", None)
