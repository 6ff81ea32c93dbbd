"""The prover's counts, as linear representations over the rationals."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from . import _native
from ._arguments import natural
from ._errors import ProverError
from ._limits import Limits, resolve

if TYPE_CHECKING:
    from fractions import Fraction

    from typing_extensions import Unpack


class Count:
    """A function from numbers to the rationals. Ask it `count[n]` or `count[m, n]`, in the order of its `variables`.

    Its value is `start`, times the `matrix` of each tuple of digits as its tracks read them, times `end`.
    """

    __module__ = "nerode"
    # Indexing would otherwise make it iterable, without an end.
    __iter__ = None

    def __init__(self, handle: _native.Count) -> None:
        self._handle = handle

    @property
    def rank(self) -> int:
        """The size of its matrices, which is the least possible."""
        return self._handle.rank()

    @property
    def is_zero(self) -> bool:
        """Whether it is 0 everywhere."""
        return self.rank == 0

    @property
    def variables(self) -> list[str]:
        """The variable of each track."""
        return self._handle.variables()

    @property
    def tracks(self) -> list[str]:
        """The number system of each track."""
        return self._handle.tracks()

    @property
    def start(self) -> list[int | Fraction]:
        """The row that comes first."""
        return self._handle.start()

    @property
    def end(self) -> list[int | Fraction]:
        """The column that comes last."""
        return self._handle.end()

    def matrix(self, *digits: int) -> list[list[int | Fraction]]:
        """The rows of the matrix for a digit on each track."""
        rows = self._handle.matrix(list(map(operator.index, digits)))
        if rows is None:
            raise ProverError(f"expected a digit of each of {', '.join(self.tracks)}, but found {digits}")
        return rows

    def terms(self, end: int, **limits: Unpack[Limits]) -> list[Any]:
        """Its values below `end`, in lists within lists if it has several variables."""
        return self._handle.terms(natural("end", end), resolve(limits))

    def __getitem__(self, numbers: int | Iterable[int]) -> int | Fraction:
        arguments = list(map(operator.index, numbers if isinstance(numbers, Iterable) else [numbers]))
        value: int | Fraction = self._handle.value(arguments, resolve({}))
        return value

    def __repr__(self) -> str:
        return f"<nerode.Count: {self._handle.summary()}>"
