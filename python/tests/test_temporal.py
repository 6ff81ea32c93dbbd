"""Temporal formulas, traces and monitors."""

import copy
import pickle
from pathlib import Path

import pytest

import nerode

SERVED = "G(req -> F grant)"


def test_a_trace_may_be_sets_mappings_or_text() -> None:
    served = nerode.ltlf(SERVED)
    assert [{"req"}, {"other"}, ["grant"]] in served
    assert [{"req": True, "grant": False}] not in served
    assert "{req} {} {grant}" in served
    assert [] not in served
    assert [] in nerode.ltlf(SERVED, empty_trace=True)
    with pytest.raises(TypeError, match="set of atoms"):
        _ = ["req", "grant"] in served


def test_words_come_as_traces_that_it_contains() -> None:
    both = pickle.loads(pickle.dumps(nerode.ltlf(SERVED) & nerode.ltlf("F req")))
    assert next(iter(both)) == (frozenset({"req", "grant"}),)
    assert all(trace in both and isinstance(trace[0], frozenset) for trace in both.sample(5, length=4))
    assert nerode.ltlf("H(grant -> O req)") == nerode.ltlf("G(grant -> O req)")


def test_the_syntax_decides_what_next_means() -> None:
    with pytest.warns(nerode.NerodeWarning, match="strong next"):
        assert nerode.ltlf("X a") == nerode.ltlf("X a", syntax="ltlf2dfa") != nerode.ltlf("X a", syntax="spot")
    with pytest.raises(nerode.ParseError, match="column 8"):
        nerode.ltlf("G(a -> )")
    with pytest.raises(nerode.StateLimitError):
        nerode.ltlf(" & ".join(f"F p{i}" for i in range(30)), max_states=100)


def test_a_monitor_follows_the_trace() -> None:
    monitor = nerode.ltlf("!fault U done").monitor()
    assert monitor.step([]) == (False, False)
    assert copy.copy(monitor).step({"fault": 1, "done": 0}) == (False, True)
    assert monitor.step({"done"})
    assert monitor.verdict.final
    monitor.reset()
    assert not monitor.verdict
    with pytest.raises(nerode.InvalidArgumentError, match="sets of atoms"):
        nerode.regex("a").monitor()


def test_files_hold_formulas_and_their_automata(tmp_path: Path) -> None:
    (tmp_path / "served.ltlf").write_text(SERVED + "\n")
    nerode.ltlf(SERVED).write(tmp_path / "served.hoa")
    assert nerode.read(tmp_path / "served.ltlf") == nerode.read(tmp_path / "served.hoa") == nerode.ltlf(SERVED)
