"""WS1S and M2L-Str, in the language of MONA."""

from __future__ import annotations

import os
import pathlib
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from . import _native
from ._arguments import Path
from ._errors import warn
from ._language import Language, language
from ._limits import Limits, resolve

if TYPE_CHECKING:
    from typing_extensions import Unpack

    Values = dict[str, bool | int | frozenset[int]]


@dataclass(frozen=True)
class Decision:
    """Whether a program holds, with examples of the least length. It is true only if the program is valid."""

    __module__ = "nerode"
    verdict: Literal["valid", "satisfiable", "unsatisfiable"]
    counterexample: Values | None
    witness: Values | None
    counterexample_length: int | None
    witness_length: int | None
    _text: str = field(repr=False, compare=False)

    @property
    def satisfiable(self) -> bool:
        """Whether some values satisfy the program."""
        return self.witness is not None

    def __bool__(self) -> bool:
        return self.verdict == "valid"

    def __str__(self) -> str:
        return self._text


def _values(example: tuple[int, list[tuple[str, bool | int | list[int]]]] | None) -> Values | None:
    if example is None:
        return None
    return {name: frozenset(value) if isinstance(value, list) else value for name, value in example[1]}


class MonaProgram:
    """A program in MONA's language, read and checked. `nerode.mona` makes one."""

    __module__ = "nerode"

    def __init__(self, handle: _native.MonaProgram) -> None:
        self._handle = handle

    def decide(self, **limits: Unpack[Limits]) -> Decision:
        """Whether it is valid, satisfiable or unsatisfiable."""
        text, against, witness = self._handle.decide(resolve(limits))
        return Decision(
            "unsatisfiable" if witness is None else "valid" if against is None else "satisfiable",
            _values(against),
            _values(witness),
            against and against[0],
            witness and witness[0],
            text,
        )

    def language(self, **limits: Unpack[Limits]) -> Language:
        """The words that satisfy it. Each free variable is a bit, and the first letter holds only the truth values."""
        return language(self._handle.language(resolve(limits)))

    def export(self, folder: Path, **limits: Unpack[Limits]) -> list[pathlib.Path]:
        """Writes the file of each `export` within `folder`, and gives their paths."""
        return self._handle.export(os.fspath(folder), resolve(limits))


def mona(program: str | os.PathLike[str], **limits: Unpack[Limits]) -> MonaProgram:
    """The program with this text, or in the file that a `pathlib.Path` names.

    >>> import nerode
    >>> nerode.mona("var1 x; var2 P; x in P & P sub {1, 3, 4} => x < 4;").decide().counterexample
    {'x': 4, 'P': frozenset({4})}
    """
    if isinstance(program, str):
        handle = _native.MonaProgram.parse(program, resolve(limits))
    else:
        handle = _native.MonaProgram.read(os.fspath(program), resolve(limits))
    warn(handle.warnings())
    return MonaProgram(handle)
