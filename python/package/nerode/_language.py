"""Regular languages."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, overload

from . import _exporting, _native
from ._arguments import Letter, Path, Word, WordLike, natural
from ._automaton import Automaton, counted
from ._errors import IncompatibleLettersError, InfiniteLanguageError, InvalidArgumentError, warn
from ._limits import Limits, resolve
from ._matcher import Matcher, matcher
from ._monitor import Monitor

if TYPE_CHECKING:
    from typing_extensions import Unpack

_LARGEST_BATCH = 4096


class Witness(NamedTuple):
    """A word that only one of two languages has. The left one is that whose method was called."""

    word: Word
    accepted_by: Literal["left", "right"]


def language(handle: _native.Language) -> Language:
    made = object.__new__(Language)
    made._handle, made._minimal, made._hash = handle, None, None
    return made


def _unpickle(content: bytes) -> Language:
    handle = _native.parse(content, _native.ReadOptions(outputs=False, format="binary"), resolve())
    assert isinstance(handle, _native.Language)
    return language(handle)


def _unpickle_traces(content: bytes) -> Language:
    return language(_native.with_traces(_unpickle(content)._handle))


def _handle_of(other: Language) -> _native.Language:
    if not isinstance(other, Language):
        raise TypeError(f"expected a Language, such as nerode.regex(pattern), but found {type(other).__name__}")
    return other._handle


class Language(Automaton):
    """An immutable set of words, held as an automaton. Make one with `regex`, `words`, `nfa`, `dfa` or `read`.

    It behaves like a `frozenset`: `|`, `&`, `-`, `^`, `<=`, `==`, `in`, `len` and `hash` are about the words, however
    they are described. `~` is the complement and `+` concatenation.

    A word is a `str` if the letters are characters, `bytes` if they are bytes, and else a tuple. Long calls take the
    keywords of `Limits`.
    """

    __slots__ = ("_hash", "_minimal")
    __module__ = "nerode"

    _handle: _native.Language
    _minimal: _native.Language | None
    _hash: int | None

    def __init__(self, *arguments: object) -> None:
        raise TypeError("make a Language with nerode.regex, words, nfa, dfa, read or parse")

    # Algorithms

    def minimal(
        self, algorithm: str = "auto", *, simulation: str = "auto", verify: bool = False, **limits: Unpack[Limits]
    ) -> Language:
        """The same language, held as its minimal DFA. Every algorithm gives the same one, numbered alike.

        `algorithm` is `auto`, `subset`, `brzozowski`, `otf`, `brzozowski-otf` or `learn`, and `simulation` is `auto`,
        `on` or `off`. With `verify`, an independent checker confirms the result by a certificate.
        """
        is_default = algorithm == simulation == "auto" and not verify
        source = self._minimal if is_default and self._minimal else self._handle
        result = language(_native.canonize(source, algorithm, simulation, verify, resolve(limits)))
        self._minimal = result._minimal = result._handle
        return result

    def determinize(
        self,
        algorithm: str = "subset",
        *,
        quotient: str = "none",
        successors: str = "auto",
        store: str = "auto",
        subsets: bool = False,
        **limits: Unpack[Limits],
    ) -> Language:
        """The same language, held as a DFA that need not be minimal. By default it is the textbook's.

        `subsets` names each state by its set, as in `{q0,q2}`. `nerode.choices()` lists the other arguments' values.
        """
        names = (algorithm, quotient, successors, store)
        return language(_native.determinize(self._handle, names, subsets, resolve(limits)))

    def minimize(self, algorithm: str = "auto", **limits: Unpack[Limits]) -> Language:
        """The minimal DFA of a DFA, by an algorithm such as `hopcroft`. `minimal` takes any automaton."""
        return language(_native.minimize(self._handle, algorithm, resolve(limits)))

    def reduce(
        self, method: str = "auto", *, relation: str = "simulation", order: int | None = None, **limits: Unpack[Limits]
    ) -> Language:
        """The same language, held as an NFA that is no larger. `order` goes with the relation `higher-order`."""
        order = None if order is None else natural("order", order)
        return language(_native.reduce(self._handle, method, relation, order, resolve(limits)))

    def complete(self, **limits: Unpack[Limits]) -> Language:
        """This DFA with a dead state for its missing moves, as textbooks count states."""
        return language(_native.transform(self._handle, "complete", resolve(limits)))

    def matcher(self, **limits: Unpack[Limits]) -> Matcher:
        """The minimal DFA over the bytes of raw text, for many texts, streams, generated code and language models."""
        return matcher((self._minimal or self._handle).matcher(resolve(limits)))

    # Operations

    def _fold(self, operation: str, others: Iterable[Language], limits: Limits) -> Language:
        handles, resolved = [self._handle, *map(_handle_of, others)], resolve(limits)
        # In pairs, since each step copies both operands.
        while len(handles) > 1:
            pairs = zip(handles[::2], handles[1::2], strict=False)
            handles = [_native.combine(*pair, operation, resolved) for pair in pairs] + handles[len(handles) & ~1 :]
        return language(handles[0])

    def _combine(self, operation: str, other: Language, limits: Limits | None = None) -> Language:
        return language(_native.combine(self._handle, _handle_of(other), operation, resolve(limits)))

    def union(self, *others: Language, **limits: Unpack[Limits]) -> Language:
        """The words of any of the languages: `self | other`."""
        return self._fold("union", others, limits)

    def intersection(self, *others: Language, **limits: Unpack[Limits]) -> Language:
        """The words of all the languages: `self & other`."""
        return self._fold("intersection", others, limits)

    def concat(self, *others: Language, **limits: Unpack[Limits]) -> Language:
        """A word of each language in turn: `self + other`."""
        return self._fold("concat", others, limits)

    def difference(self, other: Language, **limits: Unpack[Limits]) -> Language:
        """The words that `other` lacks: `self - other`."""
        return self._combine("difference", other, limits)

    def symmetric_difference(self, other: Language, **limits: Unpack[Limits]) -> Language:
        """The words of exactly one of the two: `self ^ other`."""
        return self._combine("symmetric_difference", other, limits)

    def complement(self, **limits: Unpack[Limits]) -> Language:
        """The other words over its alphabet: `~self`. That of a pattern is all characters; see `over`."""
        warn(self._handle.validity_warnings())
        return language(_native.transform(self._minimal or self._handle, "complement", resolve(limits)))

    def star(self, **limits: Unpack[Limits]) -> Language:
        """Any number of its words in a row, none included."""
        return language(_native.transform(self._handle, "star", resolve(limits)))

    def reverse(self, **limits: Unpack[Limits]) -> Language:
        """Its words read backwards."""
        return language(_native.transform(self._handle, "reverse", resolve(limits)))

    def over(self, alphabet: Iterable[Letter], **limits: Unpack[Limits]) -> Language:
        """Its words that have only these letters, which are then the whole alphabet.

        >>> import nerode
        >>> list(~nerode.regex("..+").over("ab"))
        ['', 'a', 'b']
        """
        return language(_native.over(self._handle, list(alphabet), resolve(limits)))

    def relabel(self, changes: Mapping[Any, Letter], **limits: Unpack[Limits]) -> Language:
        """Its words with letters renamed, all at once. A letter that becomes `""` is left out."""
        return language(_native.relabel(self._handle, list(changes), list(changes.values()), resolve(limits)))

    @property
    def variables(self) -> list[str]:
        """The Boolean variables, if the letters are bits, in the order of their declaration."""
        return self._handle.variables()

    def hide_variables(self, *names: str, **limits: Unpack[Limits]) -> Language:
        """Its words with these Boolean variables removed from every letter."""
        return language(_native.hide_variables(self._handle, names, resolve(limits)))

    def monitor(self, **limits: Unpack[Limits]) -> Monitor:
        """A monitor, which reads a trace one position at a time. The letters must be Boolean variables."""
        return Monitor(_native.monitor(self._minimal or self._handle, resolve(limits)))

    def _sizes(self) -> str:
        nodes = self._handle.node_count()
        if nodes is None:
            return super()._sizes()
        over = counted(len(self.variables), "variable")
        return f"{counted(self.num_states, 'state')}, {counted(nodes, 'decision node')} over {over}"

    def __or__(self, other: Language) -> Language:
        return self._combine("union", other) if isinstance(other, Language) else NotImplemented

    def __and__(self, other: Language) -> Language:
        return self._combine("intersection", other) if isinstance(other, Language) else NotImplemented

    def __sub__(self, other: Language) -> Language:
        return self._combine("difference", other) if isinstance(other, Language) else NotImplemented

    def __xor__(self, other: Language) -> Language:
        return self._combine("symmetric_difference", other) if isinstance(other, Language) else NotImplemented

    def __add__(self, other: Language) -> Language:
        return self._combine("concat", other) if isinstance(other, Language) else NotImplemented

    def __invert__(self) -> Language:
        return self.complement()

    # Questions

    @property
    def is_deterministic(self) -> bool:
        """Whether the automaton that it holds is a DFA, in which moves may be missing."""
        return self._handle.is_deterministic()

    def is_empty(self, **limits: Unpack[Limits]) -> bool:
        """Whether it has no word: `not self`."""
        return _native.has_property(self._handle, "empty", resolve(limits))

    def is_finite(self, **limits: Unpack[Limits]) -> bool:
        """Whether it has finitely many words."""
        return _native.has_property(self._handle, "finite", resolve(limits))

    def is_universal(self, **limits: Unpack[Limits]) -> bool:
        """Whether it has every word over its alphabet."""
        warn(self._handle.validity_warnings())
        return _native.has_property(self._handle, "universal", resolve(limits))

    def issubset(self, other: Language, algorithm: str = "auto", **limits: Unpack[Limits]) -> bool:
        """Whether `other` has all its words: `self <= other`. An algorithm is, for one, `antichain` or `hkc`."""
        return _native.includes(self._handle, _handle_of(other), False, algorithm, resolve(limits))

    def issuperset(self, other: Language, algorithm: str = "auto", **limits: Unpack[Limits]) -> bool:
        """Whether it has all the words of `other`: `self >= other`."""
        return _native.includes(_handle_of(other), self._handle, False, algorithm, resolve(limits))

    def isdisjoint(self, other: Language, **limits: Unpack[Limits]) -> bool:
        """Whether the two have no word in common."""
        return self.intersection(other, **limits).is_empty(**limits)

    def is_equivalent(self, other: Language, algorithm: str = "auto", **limits: Unpack[Limits]) -> bool:
        """Whether both have the same words. Unlike `==`, it raises an error if the letters cannot be matched."""
        return _native.includes(self._handle, _handle_of(other), True, algorithm, resolve(limits))

    def counterexample(self, other: Language, **limits: Unpack[Limits]) -> Word | None:
        """A shortest word that only one of the two has, or `None`. Test with `is None`, as the word may be empty."""
        found = self.witness(other, **limits)
        return None if found is None else found.word

    def witness(self, other: Language, **limits: Unpack[Limits]) -> Witness | None:
        """The word of `counterexample` and the side that has it, or `None` if the languages are equal.

        >>> import nerode
        >>> nerode.regex("a+").witness(nerode.regex("a*"))
        Witness(word='', accepted_by='right')
        """
        found = _native.counterexample(self._handle, _handle_of(other), True, resolve(limits))
        return None if found is None else Witness(found[0], "left" if found[1] else "right")

    def word_not_in(self, other: Language, **limits: Unpack[Limits]) -> Word | None:
        """A shortest of its words that `other` lacks, or `None`."""
        found = _native.counterexample(self._handle, _handle_of(other), False, resolve(limits))
        return None if found is None else found[0]

    def __bool__(self) -> bool:
        return not self.is_empty()

    def __le__(self, other: Language) -> bool:
        return self.issubset(other) if isinstance(other, Language) else NotImplemented

    def __ge__(self, other: Language) -> bool:
        return self.issuperset(other) if isinstance(other, Language) else NotImplemented

    def __lt__(self, other: Language) -> bool:
        return self.issubset(other) and not self.issuperset(other) if isinstance(other, Language) else NotImplemented

    def __gt__(self, other: Language) -> bool:
        return self.issuperset(other) and not self.issubset(other) if isinstance(other, Language) else NotImplemented

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Language):
            return NotImplemented
        try:
            return self is other or self.is_equivalent(other)
        except IncompatibleLettersError:
            pass
        # The letter that has no match may be in no word, and then the minimal DFA does not read it.
        try:
            return self.minimal().is_equivalent(other.minimal())
        except IncompatibleLettersError:
            return False

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash(_native.fingerprint(self.minimal()._handle, resolve()))
        return self._hash

    # Words

    def __contains__(self, word: WordLike | Iterable[Iterable[str]]) -> bool:
        return _native.contains(self._minimal or self._handle, word, resolve())

    def __iter__(self) -> Iterator[Word]:
        """Every word once, shortest first. Within a length they are sorted, unless over 65,536 letters occur."""
        words, size = _native.words(self._minimal or self._handle, resolve()), 8
        while batch := words.take(size):
            yield from batch
            size = min(2 * size, _LARGEST_BATCH)

    def __len__(self) -> int:
        """The number of words. It raises an error for an infinite language, so `list` does not fill the memory."""
        count = self.count()
        if count > sys.maxsize:
            raise OverflowError("len() cannot return so large a number; count() can")
        return count

    def shortest(self, **limits: Unpack[Limits]) -> Word | None:
        """A shortest word, or `None` if there is no word."""
        return _native.shortest(self._handle, resolve(limits))

    def count(self, length: int | None = None, **limits: Unpack[Limits]) -> int:
        """The exact number of its words, or of those with this many letters.

        Raises `InfiniteLanguageError` if there is no such number.
        """
        length = None if length is None else natural("length", length)
        count = _native.count(self._minimal or self._handle, length, resolve(limits))
        if count is None:
            raise InfiniteLanguageError("the language is infinite; give count() a length, or take words by islice()")
        return count

    @overload
    def sample(
        self, count: None = None, *, length: int | None = None, seed: int | None = None, **limits: Unpack[Limits]
    ) -> Word: ...
    @overload
    def sample(
        self, count: int, *, length: int | None = None, seed: int | None = None, **limits: Unpack[Limits]
    ) -> list[Word]: ...
    def sample(
        self, count: int | None = None, *, length: int | None = None, seed: int | None = None, **limits: Unpack[Limits]
    ) -> Word | list[Word]:
        """A random word, or a list of `count` independent ones. Every word has exactly the same chance.

        An infinite language needs a `length`. Without a `seed`, one is taken from the `random` module.
        """
        if length is None and not self.is_finite(**limits):
            raise InfiniteLanguageError("the language is infinite; give sample() a length")
        if seed is None:
            import random

            seed = random.getrandbits(64)
        length = None if length is None else natural("length", length)
        wanted = 1 if count is None else natural("count", count)
        minimal = self.minimal(**limits)._handle
        words = _native.sample(minimal, wanted, length, natural("seed", seed, 64), resolve(limits))
        if len(words) < wanted:
            raise InvalidArgumentError("there is no word" + ("" if length is None else f" of length {length}"))
        return words[0] if count is None else words

    # Conversions

    def to_regex(self, syntax: str = "python", *, max_length: int = 1_000_000, **limits: Unpack[Limits]) -> Any:
        """A short pattern that matches exactly its words from end to end. It is `bytes` if they are."""
        pattern = _native.to_regex(self._handle, syntax, natural("max_length", max_length), resolve(limits))
        return pattern.encode() if self.letter_kind == "bytes" else pattern

    def write(self, path: Path, format: str | None = None, **limits: Unpack[Limits]) -> None:
        """Writes a file, by default in the format of its suffix.

        A last `.gz` compresses it, `.svg`, `.tex` and `.tikz` draw it, and `.re` holds a pattern in Python's syntax.
        """
        is_pattern = format is None and os.fspath(path).removesuffix(".gz").endswith((".re", ".regex"))
        super().write(path, "regex" if is_pattern else format, **limits)

    def _serialize(self, format: str, limits: Limits) -> bytes:
        if format != "regex":
            return super()._serialize(format, limits)
        pattern: str | bytes = self.to_regex(**limits)
        # A list of patterns skips an empty line.
        return ((pattern.encode() if isinstance(pattern, str) else pattern) or b"(?:)") + b"\n"

    def to_dict(self, **limits: Unpack[Limits]) -> dict[str, Any]:
        """The automaton as the keywords of `nerode.nfa`. A class of letters is listed member by member.

        >>> import nerode
        >>> nerode.regex("ab*").minimal().to_dict()["transitions"]
        {0: {'a': [1]}, 1: {'b': [1]}}
        """
        names, numbers = self.state_names, range(self.num_states)
        are_telling = len(set(names)) == len(names) and names != list(map(str, numbers))
        states: list[Any] = names if are_telling else list(numbers)
        transitions, initial, accepting, alphabet = _native.to_graph(self._handle, states, resolve(limits))
        return {
            "transitions": transitions,
            "initial": initial,
            "accepting": accepting,
            "states": states,
            "alphabet": alphabet,
        }

    def to_automata_lib(self, **limits: Unpack[Limits]) -> Any:
        """The automaton as automata-lib's `DFA` if it is deterministic, and else as its `NFA`."""
        return _exporting.to_automata_lib(self.to_dict(**limits), self.is_deterministic)

    def to_pyformlang(self, **limits: Unpack[Limits]) -> Any:
        """The automaton as pyformlang's `DeterministicFiniteAutomaton` if it is one, and else as its `EpsilonNFA`."""
        return _exporting.to_pyformlang(self.to_dict(**limits), self.is_deterministic)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle_traces if _native.has_traces(self._handle) else _unpickle, (self._serialize("binary", {}),)

    def __repr__(self) -> str:
        kind = "minimal DFA" if self._minimal is self._handle else "DFA" if self.is_deterministic else "NFA"
        return f"<nerode.Language: {kind}, {self._sizes()}>"
