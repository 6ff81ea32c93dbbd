import contextlib
import pickle
import random
from pathlib import Path

import pytest

import nerode

BITS = nerode.dfa({0: {0: 0, 1: 1}, 1: {0: 0, 1: 1}}, 0, [1])
# Aldebaran holds only languages in which each prefix of a word is a word.
PREFIXES = nerode.dfa({0: {1: 1, 2: 0}, 1: {2: 0}}, 0, [0, 1])
FORMATS = nerode.choices()["write.format"]
# These formats hold only bits.
OVER_BITS = dict.fromkeys(["mona", "hoa"], nerode.mona("var2 P, Q; P sub Q;").language())


@pytest.mark.filterwarnings("ignore::nerode.NerodeWarning")
@pytest.mark.parametrize("format", [*FORMATS, "regex"])
def test_each_format_is_written_and_read(format: str, tmp_path: Path) -> None:
    language = {"aut": PREFIXES, **OVER_BITS}.get(format, BITS.relabel({0: 2}))
    language.write(tmp_path / "file.gz", format)
    assert nerode.read(tmp_path / "file.gz", format=format) == language


@pytest.mark.filterwarnings("ignore::nerode.NerodeWarning")
@pytest.mark.parametrize("format", FORMATS)
def test_a_damaged_file_raises_only_our_errors(format: str, tmp_path: Path) -> None:
    OVER_BITS.get(format, PREFIXES).write(tmp_path / "file", format)
    content, rng, refused = (tmp_path / "file").read_bytes(), random.Random(format), 100
    for _ in range(100):
        cut = rng.randrange(len(content))
        with contextlib.suppress(nerode.NerodeError):
            nerode.parse(content[:cut] + rng.randbytes(2) + content[cut + rng.randrange(9) :])
            refused -= 1
    assert refused > 0


def test_the_suffix_picks_the_format(tmp_path: Path) -> None:
    for name, start in [("a.json", "{"), ("a.svg", "<"), ("a.re", "[01]*1"), ("a.tex", "\\documentclass")]:
        BITS.write(tmp_path / name)
        assert (tmp_path / name).read_text().startswith(start)
    assert (tmp_path / "a.tex").read_text() == BITS.tikz(standalone=True) != BITS.tikz()
    with pytest.raises(nerode.UnsupportedError, match="png"):
        BITS.write(tmp_path / "a.png")
    with pytest.warns(nerode.NerodeWarning, match="suggests no format") as caught:
        BITS.minimal().write(tmp_path / "a.unknown")
    assert caught[0].filename == __file__


def test_a_file_gives_a_language_or_a_machine(examples: Path) -> None:
    assert nerode.read(examples / "ends-in-ab.ba") == nerode.regex("[ab]*ab")
    assert nerode.read(str(examples / "handshake.dot")).kind == "mealy"
    assert nerode.read(examples / "tokens.rules").check_rules().unused[0].rule == (2, "ELSE", 4)
    with pytest.raises(nerode.UnsupportedError):
        nerode.read(examples / "handshake.dot", outputs=False)


def test_advice_names_keywords() -> None:
    drawing = "digraph { p -> q [label=a]; q [shape=doublecircle] }"
    with pytest.raises(nerode.ParseError, match="initial="):
        nerode.parse(drawing)
    assert list(nerode.parse(drawing, initial=["p"])) == ["a"]


def test_failures_of_the_system_are_python_s_own(tmp_path: Path) -> None:
    with pytest.raises(FileNotFoundError) as caught:
        nerode.read(tmp_path / "missing.ba")
    assert caught.value.filename == str(tmp_path / "missing.ba")
    with pytest.raises(FileNotFoundError):
        BITS.write(tmp_path / "missing" / "a.ba")


def test_an_error_crosses_between_processes() -> None:
    with pytest.raises(nerode.ParseError) as caught:
        nerode.regex("a(")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (type(copy), str(copy), copy.column) == (nerode.ParseError, str(caught.value), caught.value.column)
