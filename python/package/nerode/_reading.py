"""Automata from files."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Literal, overload

from . import _native
from ._arguments import Path, several
from ._errors import warn
from ._language import Language, language
from ._limits import Limits, resolve
from ._machine import Machine, machine

if TYPE_CHECKING:
    from typing_extensions import Unpack


class ReadOptions(Limits, total=False):
    """The keywords of `read` and `parse`. Most files need none."""

    format: str | None
    """One of `nerode.choices()["write.format"]`, or a list: `regex`, `words` or `rules`."""
    encoding: str | None
    """That of text which is not UTF-8, such as `windows-1252`."""
    initial: Iterable[str | int] | None
    """The names of the initial states, in place of the file's own."""
    accepting: Iterable[str | int] | None
    """The names of the accepting states, in place of the file's own."""
    epsilon: Iterable[str | int] | None
    """The labels of moves that read nothing, in place of the format's own."""
    labels: str | None
    """Whether a label in DOT or JFLAP is a `letter`, a `list` or a `formula`."""
    symbols: Path | None
    """The OpenFst symbol table of AT&T input."""
    att_columns: str | None
    """Whether AT&T input is an `acceptor` or a `transducer`, or to keep its `input` or `output`."""
    ignore_weights: bool
    """Whether to drop the weights of AT&T input."""
    syntax: str
    """The dialect of a list of patterns or rules. The default is `python`."""
    search: bool
    """Whether the patterns of a list may match anywhere."""
    bytes: bool
    """Whether the patterns of a list match bytes."""
    skip_unreadable: bool
    """Whether to go on past rules that cannot be read, which `Machine.unreadable_rules` then names."""


def _split(outputs: bool | None, options: Mapping[str, Any]) -> tuple[_native.ReadOptions, _native.Limits]:
    reading = {
        name: options[name] for name in options.keys() & (ReadOptions.__optional_keys__ - Limits.__optional_keys__)
    }
    limits = resolve({name: value for name, value in options.items() if name not in reading})
    for name in ("initial", "accepting", "epsilon"):
        if reading.get(name) is not None:
            reading[name] = list(map(str, several(name, reading[name])))
    if reading.get("symbols") is not None:
        with open(os.fspath(reading["symbols"]), encoding="utf-8") as table:
            reading["symbols"] = table.read()
    return _native.ReadOptions(outputs=outputs, **reading), limits


def _wrap(handle: _native.Language | _native.Machine) -> Language | Machine:
    warn(handle.warnings())
    return language(handle) if isinstance(handle, _native.Language) else machine(handle)


@overload
def read(path: Path, *, outputs: Literal[False], **options: Unpack[ReadOptions]) -> Language: ...
@overload
def read(path: Path, *, outputs: Literal[True], **options: Unpack[ReadOptions]) -> Machine: ...
@overload
def read(path: Path, *, outputs: None = None, **options: Unpack[ReadOptions]) -> Any: ...
def read(path: Path, *, outputs: bool | None = None, **options: Unpack[ReadOptions]) -> Language | Machine:
    """The automaton in a file, whose format is recognised from the content, gzipped or not.

    The result is a `Machine` if the file has outputs, and else a `Language`; `outputs` insists on one of the two.
    The suffixes `.re`, `.words` and `.rules` mark lists. Where a file has two readings, the error names the keyword
    that settles it: `format`, `encoding`, `initial`, `accepting`, `epsilon`, `labels`, `symbols`, `att_columns` or
    `ignore_weights`. Lists also take `syntax`, `search` and `bytes`, and lists of rules `skip_unreadable`.
    """
    return _wrap(_native.read(os.fspath(path), *_split(outputs, options)))


@overload
def parse(content: str | bytes, *, outputs: Literal[False], **options: Unpack[ReadOptions]) -> Language: ...
@overload
def parse(content: str | bytes, *, outputs: Literal[True], **options: Unpack[ReadOptions]) -> Machine: ...
@overload
def parse(content: str | bytes, *, outputs: None = None, **options: Unpack[ReadOptions]) -> Any: ...
def parse(content: str | bytes, *, outputs: bool | None = None, **options: Unpack[ReadOptions]) -> Language | Machine:
    """Like `read`, from the content of a file."""
    if isinstance(content, str):
        content, options["encoding"] = content.encode(), "utf-8"
    return _wrap(_native.parse(content, *_split(outputs, options)))
