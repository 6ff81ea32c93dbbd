"""Machines with outputs, and sets of rules."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _native
from ._arguments import Letter, Word, WordLike
from ._automaton import Automaton, counted
from ._errors import IncompatibleLettersError, LimitError, warn
from ._language import Language, language
from ._limits import Limits, resolve
from ._matcher import Matcher, matcher

if TYPE_CHECKING:
    from typing_extensions import Unpack

_DESCRIPTIONS = {"moore": "Moore machine", "mealy": "Mealy machine", "rules": "set of rules"}


class Rule(NamedTuple):
    """One rule of a set: its position from 0, its name, and its line from 1 if it was read from a list."""

    position: int
    name: str
    line: int | None


class UnusedRule(NamedTuple):
    """A rule that never wins, and earlier rules that together match all its words."""

    rule: Rule
    hidden_by: list[Rule]


class Overlap(NamedTuple):
    """Two rules, and a shortest word that both match."""

    earlier: Rule
    later: Rule
    word: Word


class RuleCheck(NamedTuple):
    """What `Machine.check_rules` finds."""

    unused: list[UnusedRule]
    overlaps: list[Overlap]


class PartialCheck(NamedTuple):
    """What `Machine.check_rules` found before a limit, and the rules about which something is missing."""

    unused: list[UnusedRule]
    overlaps: list[Overlap]
    undecided: list[Rule]


class Difference(NamedTuple):
    """A shortest word with different outputs, and the rules that give them if both machines are sets of rules."""

    word: Word
    left_rules: list[Rule]
    right_rules: list[Rule]


def _rules(fields: Iterable[tuple[int, str, int | None]]) -> list[Rule]:
    return [Rule(*rule) for rule in fields]


def machine(handle: _native.Machine) -> Machine:
    made = object.__new__(Machine)
    made._handle, made._hash = handle, None
    return made


def _unpickle(content: bytes, keeps_all_matches: bool) -> Machine:
    handle = _native.parse(content, _native.ReadOptions(outputs=True, format="binary"), resolve())
    assert isinstance(handle, _native.Machine)
    return machine(handle.with_all_matches() if keeps_all_matches else handle)


def _handle_of(other: Machine) -> _native.Machine:
    if not isinstance(other, Machine):
        raise TypeError(f"expected a Machine, but found {type(other).__name__}")
    return other._handle


class Machine(Automaton):
    """An immutable automaton that gives words outputs. Make one with `rules`, `moore`, `mealy` or `read`.

    A word's output is that of its last state, of its last move, or the name of the first rule that matches it. Outputs
    are texts, and a word may have none. Two machines are equal if they give every word the same output.
    """

    __slots__ = ("_hash",)
    __module__ = "nerode"

    _handle: _native.Machine
    _hash: int | None

    def __init__(self, *arguments: object) -> None:
        raise TypeError("make a Machine with nerode.rules, moore, mealy, read or parse")

    @property
    def kind(self) -> str:
        """`moore`, `mealy` or `rules`."""
        return self._handle.kind()

    @property
    def outputs(self) -> list[str]:
        """The distinct outputs or names of rules, in the order of their first use."""
        return self._handle.outputs()

    def classify(self, word: WordLike) -> str | None:
        """The output of a word. Rules need no `minimal` machine for it, and get faster with use."""
        return _native.classify(self._handle, word)

    def run(self, word: WordLike) -> list[str] | None:
        """The outputs of a Mealy machine's moves on a word, or `None` if a move is missing."""
        return _native.run(self._handle, word)

    def longest_match(self, text: str) -> tuple[str, str] | None:
        """The longest prefix of a text that has an output, and that output, as a lexer wants them."""
        found, warnings = _native.longest_match(self._handle, text)
        warn(warnings)
        return found

    def matcher(self, **limits: Unpack[Limits]) -> Matcher:
        """The minimal machine over the bytes of raw text, for many texts, tokens, streams and generated code."""
        handle, warnings = self._handle.matcher(resolve(limits))
        warn(warnings)
        return matcher(handle)

    def check_rules(self, *, overlaps: bool = True, **limits: Unpack[Limits]) -> RuleCheck:
        """The rules that can never win, and all pairs of rules that overlap. The rules' joint machine is not built.

        Without `overlaps` it is far quicker. Where a limit stops it, the error's `partial` is a `PartialCheck`.
        """
        (unused, pairs, undecided), error = _native.check_rules(self._handle, overlaps, resolve(limits))
        check = RuleCheck(
            [UnusedRule(Rule(*rule), _rules(others)) for rule, others in unused],
            [Overlap(Rule(*earlier), Rule(*later), word) for earlier, later, word in pairs],
        )
        if isinstance(error, LimitError):
            error.partial = PartialCheck(check.unused, check.overlaps, _rules(undecided))
        if error:
            raise error
        return check

    @property
    def unreadable_rules(self) -> dict[Rule, str]:
        """The rules that `skip_unreadable` passed over, each with the cause. They match nothing."""
        return {Rule(*rule): cause for rule, cause in _native.unreadable_rules(self._handle)}

    def minimal(self, algorithm: str = "auto", **limits: Unpack[Limits]) -> Machine:
        """The minimal machine with the same outputs. That of rules is a Moore machine, made by `algorithm`."""
        return machine(self._handle.minimal(algorithm, resolve(limits)))

    def to_moore(self, **limits: Unpack[Limits]) -> Machine:
        """The Moore machine with the same outputs."""
        return machine(self._handle.to_moore(resolve(limits)))

    def with_all_matches(self) -> Machine:
        """These rules, giving a word the names of all that match it, sorted and with commas between them."""
        return machine(self._handle.with_all_matches())

    def reverse(self, **limits: Unpack[Limits]) -> Machine:
        """The minimal Moore machine that gives each word the output of the reversed word."""
        return machine(self._handle.reverse(resolve(limits)))

    def over(self, alphabet: Iterable[Letter], **limits: Unpack[Limits]) -> Machine:
        """The machine on the words that have only these letters, which are then the whole alphabet."""
        return machine(self._handle.over(list(alphabet), resolve(limits)))

    def words_with(self, *outputs: str | int, **limits: Unpack[Limits]) -> Language:
        """The words whose output is one of these."""
        return language(self._handle.words_with(outputs, resolve(limits)))

    def product(
        self, other: Machine, combine: Callable[[Any, Any], str | int | None], **limits: Unpack[Limits]
    ) -> Machine:
        """The machine that gives each word what `combine` makes of its two outputs, of which either may be `None`."""
        return machine(self._handle.product(_handle_of(other), combine, resolve(limits)))

    def counterexample(self, other: Machine, **limits: Unpack[Limits]) -> Word | None:
        """A shortest word with different outputs, or `None`. Beside a Mealy machine the empty word does not count."""
        found = self.difference_from(other, **limits)
        return found.word if found else None

    def difference_from(self, other: Machine, **limits: Unpack[Limits]) -> Difference | None:
        """Like `counterexample`, with the rules that take the word. Only the rules that differ are searched."""
        found = _native.difference(self._handle, _handle_of(other), resolve(limits))
        return Difference(found[0], _rules(found[1]), _rules(found[2])) if found else None

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Machine):
            return NotImplemented
        if self.kind != other.kind and "mealy" in (self.kind, other.kind) and self.classify(()) != other.classify(()):
            return False
        try:
            return self.counterexample(other) is None
        except IncompatibleLettersError:
            return False

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash(self._handle.fingerprint(resolve()))
        return self._hash

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, self._handle.state(resolve())

    def __repr__(self) -> str:
        return f"<nerode.Machine: {_DESCRIPTIONS[self.kind]}, {self._sizes()}, {counted(len(self.outputs), 'output')}>"
