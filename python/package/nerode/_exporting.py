"""To automata-lib and pyformlang. Neither is imported before its automata are asked for."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ._errors import UnsupportedError


def to_automata_lib(parts: Mapping[str, Any], is_deterministic: bool) -> Any:
    from automata.fa.dfa import DFA
    from automata.fa.nfa import NFA

    rows, initial = parts["transitions"], parts["initial"]
    shared = {"input_symbols": set(parts["alphabet"]), "final_states": set(parts["accepting"])}
    if is_deterministic and initial:
        rows = {state: {letter: targets[0] for letter, targets in row.items()} for state, row in rows.items()}
        is_partial = any(len(row) < len(parts["alphabet"]) for row in rows.values())
        return DFA(states=set(rows), transitions=rows, initial_state=initial[0], allow_partial=is_partial, **shared)
    rows = {state: {letter: set(targets) for letter, targets in row.items()} for state, row in rows.items()}
    if len(initial) != 1:
        # The states are all names or the numbers below this one.
        start = len(rows)
        rows[start], initial = {"": set(initial)}, [start]
    return NFA(states=set(rows), transitions=rows, initial_state=initial[0], **shared)


def to_pyformlang(parts: Mapping[str, Any], is_deterministic: bool) -> Any:
    from pyformlang.finite_automaton import DeterministicFiniteAutomaton, Epsilon, EpsilonNFA

    for letter in {"epsilon", "\N{LATIN SMALL LETTER OPEN E}"}.intersection(parts["alphabet"]):
        raise UnsupportedError(f"pyformlang would take the letter {letter!r} for epsilon; relabel() can rename it")
    kind = DeterministicFiniteAutomaton if is_deterministic else EpsilonNFA
    result = kind(states=set(parts["states"]), input_symbols=set(parts["alphabet"]))
    for state in parts["initial"]:
        result.add_start_state(state)
    for state in parts["accepting"]:
        result.add_final_state(state)
    for source, row in parts["transitions"].items():
        for letter, targets in row.items():
            for target in targets:
                result.add_transition(source, letter or Epsilon(), target)
    return result
