"""Languages and rule sets from patterns and words."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from . import _native
from ._arguments import Letter, several
from ._errors import InvalidArgumentError, warn
from ._language import Language, language
from ._limits import Limits, resolve
from ._machine import Machine, machine

if TYPE_CHECKING:
    from typing_extensions import Unpack

Pattern: TypeAlias = str | bytes | re.Pattern[str] | re.Pattern[bytes]

_FLAGS = {re.ASCII: "a", re.IGNORECASE: "i", re.LOCALE: "L", re.MULTILINE: "m", re.DOTALL: "s", re.VERBOSE: "x"}
_HARMLESS_FLAGS = re.UNICODE | re.DEBUG


def _escape_bytes(pattern: bytes) -> str:
    """The pattern with each byte beyond ASCII as an escape, which a backslash before it must not undo."""
    escaped = re.sub(rb"(?s)\\?([\x80-\xff])|\\.", lambda m: b"\\x%02x" % m[1][0] if m[1] else m[0], pattern)
    return escaped.decode()


def _source(pattern: Pattern, flags: int, syntax: str) -> tuple[str, bool]:
    """The text of a pattern with its flags written in, and whether it matches bytes."""
    if syntax != "python" and (flags or isinstance(pattern, re.Pattern)):
        raise InvalidArgumentError("flags and compiled patterns need Python's syntax")
    if isinstance(pattern, re.Pattern):
        return _source(pattern.pattern, flags | pattern.flags, syntax)
    if not isinstance(pattern, str | bytes):
        raise TypeError(f"a pattern is a str, bytes or a compiled re.Pattern, not {type(pattern).__name__}")
    text = pattern if isinstance(pattern, str) else _escape_bytes(pattern)
    if flags:
        if unknown := flags & ~(sum(_FLAGS) | _HARMLESS_FLAGS.value):
            raise InvalidArgumentError(f"unknown flags: {unknown:#x}")
        if letters := "".join(letter for flag, letter in _FLAGS.items() if flags & flag):
            text = f"(?{letters}){text}"
    return text, isinstance(pattern, bytes)


def _sources(
    patterns: Iterable[Pattern], flags: int, syntax: str, search: bool, skip_unreadable: bool = False
) -> tuple[list[str], _native.ReadOptions]:
    sources = [_source(pattern, flags, syntax) for pattern in patterns]
    kinds = {is_bytes for _, is_bytes in sources}
    if len(kinds) > 1:
        raise TypeError("the patterns must all be str or all be bytes")
    options = _native.ReadOptions(syntax=syntax, search=search, bytes=True in kinds, skip_unreadable=skip_unreadable)
    return [text for text, _ in sources], options


def regex(
    pattern: Pattern | Iterable[Pattern],
    flags: int = 0,
    *,
    syntax: str = "python",
    search: bool = False,
    alphabet: Iterable[Letter] | None = None,
    **limits: Unpack[Limits],
) -> Language:
    """The words that `re.fullmatch` matches, or with `search` those in which `re.search` finds a match.

    `pattern` is a str, bytes or a compiled `re.Pattern`, or a list of which any may match. Look-around is exact, and a
    backreference raises `UnsupportedError`. `syntax` may also be `rust`, `pcre`, `ecmascript`, `re2`, `java`,
    `posix`, `glob`, `brics` or `textbook`.
    The letters are all characters unless an `alphabet` is given.

    >>> import nerode
    >>> nerode.regex("(0+1)*0", syntax="textbook") == nerode.regex(".*(?<=0)", alphabet="01")
    True
    """
    patterns = [pattern] if isinstance(pattern, str | bytes) or not isinstance(pattern, Iterable) else pattern
    texts, options = _sources(patterns, flags, syntax, search)
    handle = _native.patterns(texts, options, resolve(limits))
    warn(handle.warnings())
    return language(handle) if alphabet is None else language(handle).over(alphabet, **limits)


def words(items: Iterable[str] | Iterable[bytes], *, search: bool = False, **limits: Unpack[Limits]) -> Language:
    """Exactly these words, in which no character is special, or with `search` all words that contain one.

    >>> import nerode
    >>> list(nerode.words(["pear", "fig", "pear"]))
    ['fig', 'pear']
    """
    listed: list[Any] = several("the words", items)
    if listed and isinstance(listed[0], bytes):
        return regex([re.escape(word) for word in listed], search=search, **limits)
    return language(_native.word_list(listed, _native.ReadOptions(search=search), resolve(limits)))


def rules(
    rules: Mapping[str, Pattern | Language] | Iterable[tuple[str, Pattern | Language]],
    flags: int = 0,
    *,
    syntax: str = "python",
    search: bool = False,
    all_matches: bool = False,
    skip_unreadable: bool = False,
    **limits: Unpack[Limits],
) -> Machine:
    """A set of named patterns or languages. A word's output is the name of the first that matches it.

    With `all_matches` it is the names of all, sorted and with commas between them. With `skip_unreadable`, a pattern
    that cannot be read gets a warning and matches nothing. The other arguments are those of `regex`.

    >>> import nerode
    >>> lexer = nerode.rules({"IF": "if", "NAME": "[a-z]+"})
    >>> lexer.classify("if"), lexer.classify("iff"), lexer.classify("4")
    ('IF', 'NAME', None)
    """
    pairs = list(rules.items()) if isinstance(rules, Mapping) else several("rules", rules)
    if any(isinstance(pair, str) or len(pair) != 2 for pair in pairs):
        raise TypeError("each rule must be a pair of a name and a pattern")
    patterns = [rule for _, rule in pairs if not isinstance(rule, Language)]
    if len(patterns) == len(pairs):
        texts, options = _sources(patterns, flags, syntax, search, skip_unreadable)
        named = [(name, text) for (name, _), text in zip(pairs, texts, strict=True)]
        handle = _native.rules_of_patterns(named, options, resolve(limits))
    elif skip_unreadable:
        raise InvalidArgumentError("skip_unreadable needs all rules to be patterns")
    else:

        def compiled(rule: Pattern | Language) -> Language:
            return rule if isinstance(rule, Language) else regex(rule, flags, syntax=syntax, search=search, **limits)

        handle = _native.rules_of_languages([(name, compiled(rule)._handle) for name, rule in pairs], resolve(limits))
    warn(handle.warnings())
    return machine(handle.with_all_matches() if all_matches else handle)
