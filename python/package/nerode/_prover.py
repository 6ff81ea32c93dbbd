"""First-order statements about automatic sequences, in the language of Walnut."""

from __future__ import annotations

import operator
import os
import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, overload

from . import _native
from ._arguments import Path, natural
from ._automaton import MOST_STATES_SHOWN, SECONDS_TO_SHOW
from ._counts import Count
from ._errors import NerodeError, ProverError, warn
from ._language import Language
from ._limits import Limits, resolve
from ._machine import Machine
from ._reading import parse

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Relation:
    """A predicate, which holds of some numbers, or an automatic word, which gives each a letter.

    Ask a predicate `n in relation` or `(i, j) in relation`, in the order of its `variables`. Ask a word `relation[n]`.
    """

    __module__ = "nerode"
    # Indexing would otherwise make it iterable, without an end.
    __iter__ = None

    def __init__(self, handle: _native.Relation) -> None:
        self._handle = handle

    @property
    def is_word(self) -> bool:
        """Whether it is a word and not a predicate."""
        return self._handle.is_word()

    @property
    def num_states(self) -> int:
        """The states of its minimal automaton, without the dead one."""
        return self._handle.state_count()

    @property
    def variables(self) -> list[str]:
        """The variable of each track, if it has just been made from a formula."""
        return self._handle.variables()

    @property
    def tracks(self) -> list[str]:
        """The number system of each track."""
        return self._handle.tracks()

    def _output(self, numbers: int | Iterable[int]) -> int | None:
        return self._handle.output(list(map(operator.index, numbers if isinstance(numbers, Iterable) else [numbers])))

    def __contains__(self, numbers: int | Iterable[int]) -> bool:
        if self.is_word:
            raise TypeError("this is a word, not a predicate; index it")
        return self._output(numbers) is not None

    def __getitem__(self, numbers: int | Iterable[int]) -> int:
        if not self.is_word:
            raise TypeError("this is a predicate, not a word; ask it with `in`")
        output = self._output(numbers)
        if output is None:
            raise IndexError(f"the word has no letter at {numbers}")
        return output

    def first(self, count: int, **limits: Unpack[Limits]) -> list[Any]:
        """The first numbers or tuples of which it holds. The natural numbers of one track come in increasing order."""
        return self._handle.first(natural("count", count), resolve(limits))

    def to_language(self) -> Language:
        """The digit strings of which a predicate holds. A letter of several tracks is named like `0_1`."""
        if self.is_word:
            raise TypeError("this is a word, not a predicate; use to_machine()")
        return parse(self.to_walnut(), format="walnut", outputs=False)

    def to_machine(self) -> Machine:
        """A word as a Moore machine on digit strings."""
        return parse(self.to_walnut(), format="walnut", outputs=True)

    def to_walnut(self) -> str:
        """The text of its file in Walnut's format."""
        return self._handle.to_walnut()

    def svg(self, **limits: Unpack[Limits]) -> str:
        """A picture as an SVG document."""
        return self._handle.svg(resolve(limits))

    def _repr_svg_(self) -> str | None:
        try:
            return self.svg(timeout=SECONDS_TO_SHOW) if self.num_states <= MOST_STATES_SHOWN else None
        except NerodeError:
            return None

    def __repr__(self) -> str:
        return f"<nerode.Relation: {self._handle.summary()}>"


class Result:
    """What one command or formula gave. It prints as in `nerode prove`, and is true if it is a true statement."""

    __module__ = "nerode"

    name: str | None
    """The name that the command stores or asks about."""
    verdict: bool | None
    """The truth of a formula without free variables."""
    example: dict[str, Any] | None
    """The least values that confirm an outermost "there exists", or refute an outermost "for all"."""
    relation: Relation | None
    """The predicate or word that the command made."""
    values: list[Any] | None
    """What `list` or `terms` found."""
    count: Count | None
    """The count that `linear` made."""
    confirming: int | None
    """How many terms confirm a guess, beyond those that it needed."""
    seconds: float
    """How long it took."""

    def __init__(self, report: _native.Report) -> None:
        example, relation = report.example(), report.relation()
        self.name, self.verdict, self.seconds = report.name(), report.verdict(), report.seconds()
        self.example = None if example is None else dict(example)
        self.relation = None if relation is None else Relation(relation)
        self.values, self.confirming = report.tuples(), report.confirming()
        count = report.count()
        self.count = None if count is None else Count(count)
        self._report = report
        warn(report.warnings())

    def files(self, **limits: Unpack[Limits]) -> dict[str, str]:
        """The names and texts of the exports, drawings and matrices that the command asks for. None is written."""
        return {file.name(): file.text(resolve(limits)) for file in self._report.files()}

    def __bool__(self) -> bool:
        if self.verdict is None:
            raise ProverError("this is neither true nor false; only a formula without free variables is")
        return self.verdict

    def __repr__(self) -> str:
        return self._report.text()


class Transcript(Sequence[Result]):
    """The results of a script, by position or by name. It is true if all its statements are, and has at least one."""

    __module__ = "nerode"

    def __init__(self, results: Iterable[Result]) -> None:
        self._results = list(results)

    @overload
    def __getitem__(self, key: int | str) -> Result: ...
    @overload
    def __getitem__(self, key: slice) -> Sequence[Result]: ...
    def __getitem__(self, key: int | str | slice) -> Result | Sequence[Result]:
        """By name, it is the last command that made or decided something under that name."""
        if not isinstance(key, str):
            return self._results[key]
        named = [result for result in self._results if result.name == key]
        if not named:
            raise KeyError(key)
        made = [result for result in named if result.verdict is not None or result.relation or result.count]
        return (made or named)[-1]

    def __len__(self) -> int:
        return len(self._results)

    def __bool__(self) -> bool:
        verdicts = [result.verdict for result in self._results if result.verdict is not None]
        if not verdicts:
            raise ProverError("nothing here is true or false; only a formula without free variables is")
        return all(verdicts)

    def __repr__(self) -> str:
        return "\n".join(filter(None, map(repr, self._results)))


class Prover:
    """A session: what one call defines, later ones can use. The limits of a call cover all its commands.

    `home` is a Walnut folder, whose libraries are read and never changed. With `verify`, each determinization is
    checked by its certificate.
    """

    __module__ = "nerode"

    def __init__(self, home: Path | None = None, *, verify: bool = False) -> None:
        self._handle = _native.Prover(None if home is None else os.fspath(home), verify)

    def run(self, text: str, **limits: Unpack[Limits]) -> Transcript:
        """Runs a script, or evaluates a bare formula. The first command that fails raises its error."""
        # No formula has quotes or a command's terminator.
        if text.strip() and not re.search('[";:]', text):
            return Transcript([self.evaluate(text, **limits)])
        return Transcript(map(Result, self._handle.run(text, resolve(limits))))

    def load(self, path: Path, **limits: Unpack[Limits]) -> Transcript:
        """Runs the script in a file."""
        return Transcript(map(Result, self._handle.load(os.fspath(path), resolve(limits))))

    def evaluate(self, formula: str, **limits: Unpack[Limits]) -> Result:
        """Decides a formula, or makes the predicate of its free variables."""
        return Result(self._handle.evaluate(formula, resolve(limits)))

    def predicate(self, name: str, **limits: Unpack[Limits]) -> Relation:
        """The predicate that formulas call as `$name`."""
        return Relation(self._handle.predicate(name, resolve(limits)))

    def word(self, name: str, **limits: Unpack[Limits]) -> Relation:
        """The automatic word with this name, such as `T`."""
        return Relation(self._handle.word(name, resolve(limits)))

    def count(self, name: str, **limits: Unpack[Limits]) -> Count:
        """The count that `eval` with variables or `linear` made, at its least rank."""
        return Count(self._handle.count(name, resolve(limits)))

    def guess(
        self, name: str, system: str, terms: Iterable[int], *, first: int = 0, **limits: Unpack[Limits]
    ) -> Result:
        """Stores the smallest word found in a system, such as `msd_2`, that has these terms from index `first` on."""
        letters = list(map(operator.index, terms))
        if not all(-(2**63) <= number < 2**63 for number in [first, *letters]):
            raise ProverError("the letters of a word, and the first index, have at most 64 bits")
        return Result(self._handle.guess(name, system, first, letters, resolve(limits)))


def prove(text: str, *, home: Path | None = None, verify: bool = False, **limits: Unpack[Limits]) -> Transcript:
    """Runs a script or decides a formula in a new `Prover`.

    >>> import nerode
    >>> bool(nerode.prove("~Ei,p p>=1 & At t<=p => T[i+t]=T[i+p+t]"))  # Thue-Morse has no overlap.
    True
    """
    return Prover(home, verify=verify).run(text, **limits)
