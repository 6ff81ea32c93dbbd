"""Following a trace as it grows."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from . import _native


class Verdict(NamedTuple):
    """Whether the trace is accepted if it ends here, and whether that stays so however it goes on.

    It is true if the trace is accepted.
    """

    accepted: bool
    final: bool

    def __bool__(self) -> bool:
        return self.accepted


class Monitor:
    """Reads a trace one position at a time. `Language.monitor` makes one, and `copy.copy` a second at the same place.

    >>> import nerode
    >>> monitor = nerode.ltlf("!fault U done").monitor()
    >>> monitor.step({"busy"}), monitor.step({"fault"})
    (Verdict(accepted=False, final=False), Verdict(accepted=False, final=True))
    """

    __slots__ = ("_handle",)
    __module__ = "nerode"

    def __init__(self, handle: _native.Monitor) -> None:
        if not isinstance(handle, _native.Monitor):
            raise TypeError("make a monitor with Language.monitor()")
        self._handle = handle

    def step(self, atoms: Iterable[str] | Mapping[str, object]) -> Verdict:
        """Reads a position: the atoms that hold, or a truth value for each. Unknown atoms are ignored."""
        return Verdict(*self._handle.step(atoms))

    @property
    def verdict(self) -> Verdict:
        """The verdict on the positions so far."""
        return Verdict(*self._handle.verdict())

    def reset(self) -> None:
        """Forgets the positions so far."""
        self._handle.reset()

    def __copy__(self) -> Monitor:
        return Monitor(self._handle.copy())

    def __repr__(self) -> str:
        return f"<nerode.Monitor: {self.verdict}>"
