"""Running a DFA on raw text, and the index that keeps a language model to it."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from . import _native
from ._arguments import natural, several
from ._automaton import counted
from ._limits import Limits, resolve

if TYPE_CHECKING:
    from typing_extensions import Unpack

Bytes: TypeAlias = bytes | bytearray | memoryview
Text: TypeAlias = str | Bytes


class Token(NamedTuple):
    """A part `text[start:end]` and its output. That is `None` for a character at which no token starts."""

    output: str | None
    start: int
    end: int


_make_token = functools.partial(tuple.__new__, Token)


def matcher(handle: _native.Matcher) -> Matcher:
    made = object.__new__(Matcher)
    made._handle, made._table = handle, None
    return made


class Matcher:
    """A minimal DFA over the bytes of raw text. Make one with `Language.matcher` or `Machine.matcher`.

    A text is a `str` or any kind of bytes, and offsets are its indices. Invalid UTF-8 matches no character. States are
    numbers: 0 is the start, and -1 is dead, which means that no more text can lead to a match.

    >>> import nerode
    >>> lexer = nerode.rules({"NAME": "[a-zé]+", "NUMBER": "[0-9]+"}).matcher()
    >>> lexer.tokens("café42")
    [Token(output='NAME', start=0, end=4), Token(output='NUMBER', start=4, end=6)]
    >>> lexer.output(lexer.feed(lexer.feed(lexer.start, b"caf\\xc3"), b"\\xa9"))
    'NAME'
    """

    __slots__ = ("__weakref__", "_handle", "_table")
    __module__ = "nerode"

    _handle: _native.Matcher
    _table: bytes | None

    #: The state before any text.
    start = 0
    #: The state after a missing move.
    dead = -1

    def __init__(self, *arguments: object) -> None:
        raise TypeError("make a Matcher with Language.matcher, Machine.matcher or Matcher.from_bytes")

    def is_match(self, text: Text) -> bool:
        """Whether the whole text matches."""
        return self._handle.classify(text) is not None

    def classify(self, text: Text) -> str | None:
        """The output of the whole text. That of a language is `match`."""
        return self._handle.classify(text)

    def longest(self, text: Text, start: int = 0) -> Token | None:
        """The longest match from an offset, which may be empty. Look-around in rules sees the whole text.

        In a `str` beyond ASCII, finding the offset takes time in proportion to it. `tokens` has no such cost.
        """
        found = self._handle.longest(text, natural("start", start))
        return None if found is None else Token(*found)

    def tokens(self, text: Text) -> list[Token]:
        """Cuts the whole text into longest matches, none of them empty, and characters at which none starts."""
        return self._handle.tokens(text, _make_token)

    def step(self, state: int, byte: int) -> int:
        """The state after one more byte."""
        return self._handle.step(state, byte)

    def feed(self, state: int, chunk: Text) -> int:
        """The state after one more chunk of a stream. A chunk may end inside a character."""
        return self._handle.feed(state, chunk)

    def output(self, state: int) -> str | None:
        """The output of a text that ends in this state."""
        return self._handle.output(state)

    @property
    def num_states(self) -> int:
        """The number of states, with those inside characters and without the dead one."""
        return self._handle.state_count()

    @property
    def outputs(self) -> list[str]:
        """The names of the outputs, by their numbers."""
        return self._handle.outputs()

    @property
    def table(self) -> memoryview:
        """`table[state, byte]` is the next state. The integers have 32 bits, and `numpy.asarray` shares them."""
        if self._table is None:
            self._table = self._handle.table(resolve())
        return memoryview(self._table).cast("i", (self.num_states, 256))

    @property
    def output_numbers(self) -> memoryview:
        """For each state, the position of its output in `outputs`, or -1."""
        return memoryview(self._handle.output_numbers()).cast("i")

    def __buffer__(self, flags: int) -> memoryview:
        """From Python 3.12 on, the matcher itself serves as its `table`."""
        return self.table

    def index(self, vocabulary: Vocabulary | Iterable[Text | None], **limits: Unpack[Limits]) -> VocabularyIndex:
        """Which tokens of a vocabulary each state can read, and where they lead."""
        prepared = vocabulary if isinstance(vocabulary, Vocabulary) else Vocabulary(vocabulary)
        made = object.__new__(VocabularyIndex)
        made._handle, made.matcher = prepared._handle.index(self._handle, resolve(limits)), self
        return made

    def source(self, language: str, name: str = "nerode", **limits: Unpack[Limits]) -> str:
        """The matcher as `rust` or `c` that needs nothing else. The names of its functions start with `name`."""
        return self._handle.source(language, name, resolve(limits))

    def to_bytes(self) -> bytes:
        """The stored form, which the Rust crate `nerode-run` loads too."""
        return self._handle.to_bytes()

    @staticmethod
    def from_bytes(stored: Bytes) -> Matcher:
        """Loads the stored form. It raises `ParseError` if that is damaged."""
        return matcher(_native.Matcher(stored))

    def __reduce__(self) -> tuple[Any, ...]:
        return Matcher.from_bytes, (self.to_bytes(),)

    def __repr__(self) -> str:
        return f"<Matcher: {counted(self.num_states, 'state')}, {counted(len(self.outputs), 'output')}>"


class Vocabulary:
    """The tokens of a language model in the order of their ids, prepared once for any number of matchers.

    A token is its bytes, which may start or end inside a character, or a `str` for its UTF-8. No state reads a `None`,
    which stands for a token without a text, such as the end of a sequence.
    """

    __slots__ = ("_handle",)
    __module__ = "nerode"

    def __init__(self, tokens: Iterable[Text | None]) -> None:
        if isinstance(tokens, dict | set | frozenset):
            raise TypeError("tokens must be in the order of their ids, such as a list")
        self._handle = _native.Vocabulary(several("tokens", tokens))

    def __len__(self) -> int:
        return self._handle.count()

    def __repr__(self) -> str:
        return f"<Vocabulary: {counted(len(self), 'token')}>"


class VocabularyIndex:
    """What `Matcher.index` finds. A state can read a token if some match goes on with it.

    >>> import nerode
    >>> index = nerode.regex("[0-9]+[.][0-9]").matcher().index([b"4", b"2.", b".5", b"x", None])
    >>> index.allowed(0).tolist(), index.allowed(index.next_state(0, 0)).tolist()
    ([0, 1], [0, 1, 2])
    """

    __slots__ = ("_handle", "matcher")
    __module__ = "nerode"

    _handle: _native.VocabularyIndex
    #: Whose states these are. A text may end in a state that has an `output`.
    matcher: Matcher

    def __init__(self, *arguments: object) -> None:
        raise TypeError("make a VocabularyIndex with Matcher.index")

    def allowed(self, state: int) -> memoryview:
        """The ids of the tokens that a state can read, in order, as integers of 32 bits."""
        return memoryview(self._handle.allowed(state)).cast("i")

    def mask(self, state: int) -> memoryview[bool]:
        """For each token, whether a state can read it."""
        return memoryview(self._handle.mask(state)).cast("?")

    def next_state(self, state: int, token: int) -> int:
        """The state after the token with this id, or -1 if it cannot be read."""
        return self._handle.next_state(state, token)

    def next_states(self, state: int) -> memoryview:
        """`next_state` for each token."""
        return memoryview(self._handle.next_states(state)).cast("i")

    def __repr__(self) -> str:
        return f"<VocabularyIndex: {counted(self.matcher.num_states, 'state')}>"
