from pathlib import Path

import pytest

import nerode


def test_a_decision_has_its_examples() -> None:
    decision = nerode.mona("var0 b; var1 x; var2 P; b & x = 1 & P = {0, x};").decide()
    assert (decision.verdict, bool(decision), decision.satisfiable) == ("satisfiable", False, True)
    assert (decision.witness, decision.witness_length) == ({"b": True, "x": 1, "P": {0, 1}}, 2)
    valid = nerode.mona("all1 x: ex1 y: x < y;").decide()
    assert (bool(valid), valid.counterexample, valid.witness, valid.witness_length) == (True, None, {}, 0)
    assert str(nerode.mona("false;").decide()) == "unsatisfiable"


def test_a_program_is_a_language(tmp_path: Path) -> None:
    path = tmp_path / "subset.mona"
    path.write_text("var2 P, Q; P sub Q;", encoding="utf-8")
    assert nerode.read(path) == nerode.mona(path).language() == nerode.mona("var2 Q, P; empty(P \\ Q);").language()


def test_exports_stay_in_their_folder(tmp_path: Path) -> None:
    assert nerode.mona('var2 P; execute export("a/one.dfa", 1 in P);').export(tmp_path) == [tmp_path / "a/one.dfa"]
    (tmp_path / "use.mona").write_text('var2 Q; import("a/one.dfa", P -> Q) <=> 1 in Q;', encoding="utf-8")
    assert nerode.mona(tmp_path / "use.mona").decide()
    with pytest.raises(nerode.UnsupportedError):
        nerode.mona('export("../out.dfa", true);').export(tmp_path / "a")


def test_errors_and_limits() -> None:
    with pytest.raises(nerode.ParseError, match="2:5: expected a formula"):
        nerode.mona("var1 x;\nx = ;")
    with pytest.raises(nerode.StateLimitError):
        nerode.mona("var2 P, Q; P = Q + 40;").decide(max_states=1000)
