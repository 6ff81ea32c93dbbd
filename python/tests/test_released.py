"""What was written against a release, or pickled by it, still works. `promises.py` made the records."""

import json
import pickle
from itertools import takewhile
from pathlib import Path

import pytest
from promises import interface, pickled

RELEASED = Path(__file__).parent / "released"


def takes_the_same_calls(old: list[str], new: list[str]) -> bool:
    positional = list(takewhile(lambda parameter: not parameter.startswith("*"), old))
    added = [parameter for parameter in new if parameter not in old]
    return (
        new[: len(positional)] == positional
        and set(old) - {"*"} <= set(new)
        and all("=" in parameter or parameter.startswith("*") for parameter in added)
    )


def test_only_optional_parameters_may_be_added() -> None:
    old = ["a", "b=1", "*", "c=2"]
    assert takes_the_same_calls(old, ["a", "b=1", "d=0", "*", "e=3", "c=2"])
    for new in (["a", "d=0", "b=1", "*", "c=2"], ["a", "b=2", "*", "c=2"], ["a", "b=1"], [*old, "d"]):
        assert not takes_the_same_calls(old, new)


@pytest.mark.parametrize("record", sorted(RELEASED.glob("*/interface.json")), ids=lambda path: path.parent.name)
def test_the_interface_only_grows(record: Path) -> None:
    old, new = json.loads(record.read_text()), interface()
    for name, parameters in old["names"].items():
        assert takes_the_same_calls(parameters, new["names"][name]), name
    for part in ("bases", "choices"):
        for name, values in old[part].items():
            assert set(values) <= set(new[part][name]), name
    # A tuple that grew could no longer be unpacked.
    assert old["fields"].items() <= new["fields"].items()


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*/*.pickle")), ids=lambda path: path.stem)
def test_pickles_open(path: Path) -> None:
    found, expected = pickle.loads(path.read_bytes()), pickled()[path.stem]
    assert type(found) is type(expected)
    if isinstance(expected, Exception):
        assert found.args == expected.args
    else:
        assert found == expected
        assert getattr(found, "letter_kind", None) == getattr(expected, "letter_kind", None)
