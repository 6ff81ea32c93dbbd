"""What can go wrong."""

from __future__ import annotations

import re
import sys
import warnings
from collections.abc import Iterable
from typing import Any


class NerodeError(Exception):
    """The base of Nerode's exceptions. `line` and `column` count from 1, and are set if the fault is in a text."""

    __module__ = "nerode"

    line: int | None = None
    column: int | None = None

    def __init_subclass__(cls) -> None:
        if cls.__module__ == __name__:
            cls.__module__ = "nerode"


class ParseError(NerodeError, ValueError):
    """A pattern, a file or a script is malformed, or has two readings."""


class UnsupportedError(NerodeError, ValueError):
    """The input is no finite automaton, as with a backreference, or a format cannot express the result."""


class IncompatibleLettersError(NerodeError, ValueError):
    """Letters cannot be matched, such as characters beside the name `send`."""


class InvalidArgumentError(NerodeError, ValueError):
    """An argument has the right type and a wrong value."""


class InfiniteLanguageError(NerodeError, OverflowError):
    """All words were asked for, and there are infinitely many."""


class ProverError(NerodeError, ValueError):
    """A well-formed command of the prover makes no sense, or names something unknown."""


class VerificationError(NerodeError):
    """A result failed the check of its certificate, which is a fault of Nerode's."""


class LimitError(NerodeError):
    """The work was stopped at a limit. `partial` is what it had found, where a method says so."""

    partial: Any = None


class TimeLimitError(LimitError, TimeoutError):
    """`timeout` was reached."""


class MemoryLimitError(LimitError, MemoryError):
    """`max_memory` was reached."""


class StateLimitError(LimitError):
    """`max_states` was reached."""


class TooLargeError(LimitError):
    """A fixed limit was reached, such as that on nesting."""


class NerodeWarning(UserWarning):
    """The input may not mean what it seems to, or the output had to be fitted to its format."""

    __module__ = "nerode"


_FLAG = re.compile(
    r"(?<![\w-])--(accepting|att-columns|encoding|epsilon|from|ignore-weights|initial|labels|no-epsilon|symbols|syntax)"
    r"(?![\w-])"
    r"(?: (acceptor|transducer|input|output|letter|list|formula|spot|ltlf2dfa|hoa"
    r"|rust|python|pcre|ecmascript|re2|java|posix|glob|brics|textbook)\b)?"
)
_KEYWORDS = {"from": "format=", "ignore-weights": "ignore_weights=True", "no-epsilon": "epsilon=[]"}


def _with_keywords(message: str) -> str:
    """Advice names the command's flags, which are keywords here."""

    def keyword(flag: re.Match[str]) -> str:
        name, value = flag.groups()
        return _KEYWORDS.get(name, name.replace("-", "_") + "=") + (f'"{value}"' if value else "")

    first, newline, excerpt = message.partition("\n")
    return _FLAG.sub(keyword, first) + newline + excerpt


def make(name: str, message: str, place: tuple[int, int] | None) -> NerodeError:
    """The exception that the extension raises."""
    error: NerodeError = globals()[name](_with_keywords(message))
    if place:
        error.line, error.column = place
    return error


def warn(messages: Iterable[str]) -> None:
    """Issues warnings that point at the caller's code."""
    for message in messages:
        frame, level = sys._getframe(), 1
        while frame.f_back and frame.f_globals.get("__package__") == __package__:
            frame, level = frame.f_back, level + 1
        warnings.warn(_with_keywords(message), NerodeWarning, stacklevel=level)
