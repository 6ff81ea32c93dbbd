"""What languages and machines share: sizes, pictures and files."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING

from . import _native
from ._arguments import Path
from ._errors import LimitError, UnsupportedError, warn
from ._limits import Limits, resolve

if TYPE_CHECKING:
    from typing_extensions import Unpack

#: A notebook shows a larger automaton as its summary.
MOST_STATES_SHOWN = 60
SECONDS_TO_SHOW = 2


def choices() -> dict[str, list[str]]:
    """The names that arguments take, by method and argument.

    >>> import nerode
    >>> nerode.choices()["determinize.quotient"]
    ['none', 'bisimulation', 'simulation']
    """
    return dict(_native.choices())


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


class Automaton:
    """The base of `Language` and `Machine`. Each describes the automaton as it is held, not the minimal one."""

    __slots__ = ("__weakref__", "_handle")

    _handle: _native.Language | _native.Machine

    @property
    def num_states(self) -> int:
        """The number of states. A minimal automaton has no dead state, except for that of the empty language."""
        return self._handle.state_count()

    @property
    def num_transitions(self) -> int:
        """The number of moves, epsilon moves included. A move on a class of letters is one."""
        return self._handle.transition_count()

    @property
    def state_names(self) -> list[str]:
        """The name of each state, as tables and pictures show it."""
        return self._handle.state_names()

    @property
    def alphabet(self) -> list[str]:
        """The letters. Those of a pattern are classes such as `[a-z]`, which together cover every character."""
        return self._handle.alphabet()

    @property
    def letter_kind(self) -> str:
        """What the letters are: `names`, `characters`, `bytes`, `numbers`, `bits` or `tracks`."""
        return self._handle.letter_kind()

    def svg(self, **limits: Unpack[Limits]) -> str:
        """A picture as an SVG document, however large."""
        return self._handle.picture("svg", resolve(limits))

    def tikz(self, *, standalone: bool = False, **limits: Unpack[Limits]) -> str:
        """The picture for LaTeX: a `tikzpicture`, or with `standalone` a whole document."""
        return self._handle.picture("latex" if standalone else "tikz", resolve(limits))

    def dumps(self, format: str = "json", **limits: Unpack[Limits]) -> str:
        """The content of a file in a text format. `nerode.parse` reads it back."""
        if format == "binary":
            raise UnsupportedError("the binary format is no text; use write() or pickle")
        return self._serialize(format, limits).decode()

    def write(self, path: Path, format: str | None = None, **limits: Unpack[Limits]) -> None:
        """Writes a file, by default in the format of its suffix.

        A last `.gz` compresses it, and `.svg`, `.tex` and `.tikz` draw it. A suffix such as `.png` is refused.
        """
        if format is None:
            warn(self._handle.write(os.fspath(path), resolve(limits)))
        else:
            _native.write_file(os.fspath(path), self._serialize(format, limits))

    def _serialize(self, format: str, limits: Limits) -> bytes:
        content, warnings = self._handle.serialize(format, resolve(limits))
        warn(warnings)
        return content

    def _sizes(self) -> str:
        return f"{counted(self.num_states, 'state')}, {counted(self.num_transitions, 'transition')}"

    def __str__(self) -> str:
        """The transition table."""
        return self._handle.table(resolve())

    def _repr_svg_(self) -> str | None:
        """The picture in a notebook. Without one it shows the `repr`."""
        if self.num_states > MOST_STATES_SHOWN or self._handle.is_too_large_to_draw():
            return None
        try:
            return self.svg(timeout=SECONDS_TO_SHOW)
        except LimitError:
            return None
