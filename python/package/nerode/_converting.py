"""From automata-lib and pyformlang, without importing either."""

from __future__ import annotations

from typing import Any

from . import _native
from ._errors import UnsupportedError
from ._language import Language, language


def _expect(automaton: object, library: str, *classes: str) -> str:
    """The first of the classes that the automaton is an instance of. It goes by name, so nothing is imported."""
    for own in type(automaton).__mro__:
        if own.__module__.startswith(f"{library}.") and own.__name__ in classes:
            return own.__name__
    raise TypeError(f"expected {' or '.join(classes)} of {library}, but found {type(automaton).__name__}")


def from_automata_lib(automaton: Any) -> Language:
    """The language of automata-lib's `DFA` or `NFA`, on the same states."""
    is_dfa = _expect(automaton, "automata", "DFA", "NFA") == "DFA"
    ends = [automaton.initial_state], list(automaton.final_states)
    # Their sets have no lasting order, and their dicts do.
    states = [*automaton.transitions, *automaton.states]
    return language(_native.build_language(automaton.transitions, *ends, states, list(automaton.input_symbols), is_dfa))


def from_pyformlang(automaton: Any) -> Language:
    """The language of a finite automaton of pyformlang, on the same states. Its symbols must be texts or integers."""
    _expect(automaton, "pyformlang", "FiniteAutomaton")

    def letter(symbol: Any) -> Any:
        if type(symbol).__name__ == "Epsilon":
            return None
        if symbol.value in ("", None):
            raise UnsupportedError(f"the symbol {symbol.value!r} is a letter to pyformlang, and epsilon to Nerode")
        return symbol.value

    def values(states: Any) -> list[Any]:
        return [state.value for state in states]

    moves = [(source.value, letter(symbol), target.value) for source, symbol, target in automaton]
    ends = values(automaton.start_states), values(automaton.final_states)
    states = [*ends[0], *(move[0] for move in moves), *values(automaton.states)]
    return language(_native.build_language(moves, *ends, states, list(map(letter, automaton.symbols)), False))
