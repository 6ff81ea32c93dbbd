"""Machines with awkward names go through AALpy's own writer and reader."""

import random
from pathlib import Path
from typing import Any

import pytest
from aalpy.automata import Dfa, Mdp, MdpState, MealyMachine, MooreMachine
from aalpy.utils import load_automaton_from_file, save_automaton_to_file

import nerode

# AALpy itself loses a quote, a last backslash, a slash in a Mealy machine's input, and blanks round a state's output.
PIECES = [
    "a",
    "Bc",
    "0",
    ",",
    ", ",
    "/",
    " / ",
    r"\n",
    r"\l",
    r"\\",
    r"\N",
    "&",
    "&amp;",
    "&#47;",
    "|",
    "{",
    "}",
    "[a-z]",
]
PIECES += ["<b>", ":", ";", "=", "(", ")", "ε", "é", "!", "..", "'", "#", " "]
KINDS = {"dfa": Dfa, "mealy": MealyMachine, "moore": MooreMachine}


def names(rng: random.Random, *, slashes: bool = True) -> list[str]:
    pieces = [piece for piece in PIECES if slashes or "/" not in piece]
    drawn = {"".join(rng.choices(pieces, k=rng.randint(1, 3))).strip() for _ in range(4)}
    return sorted({name for name in drawn if name and not name.isdigit()} | {"x"})


def random_machine(kind: str, inputs: list[str], rng: random.Random) -> Any:
    states, outputs = [f"s{number}" for number in range(rng.randint(1, 4))], names(rng)

    def state(name: str) -> Any:
        if kind == "mealy":
            return {letter: (rng.choice(outputs), rng.choice(states)) for letter in inputs}
        output = rng.choice(outputs) if kind == "moore" else name == "s0" or rng.random() < 0.4
        return output, {letter: rng.choice(states) for letter in inputs}

    return KINDS[kind].from_state_setup({name: state(name) for name in states})


def answer(machine: Any, word: list[str]) -> Any:
    return machine.execute_sequence(machine.initial_state, word)[-1]


@pytest.mark.parametrize("kind", KINDS)
def test_a_machine_comes_and_goes_with_its_names(kind: str, tmp_path: Path) -> None:
    for seed in range(60):
        rng = random.Random(seed)
        inputs = names(rng, slashes=kind != "mealy")
        original = random_machine(kind, inputs, rng)
        ours = nerode.parse(save_automaton_to_file(original, file_type="string"))
        assert sorted(ours.alphabet) == inputs, seed
        ours.write(tmp_path / "back.dot")
        back = load_automaton_from_file(tmp_path / "back.dot", kind)
        for _ in range(20):
            word = rng.choices(inputs, k=rng.randint(1, 5))
            given = word in ours if kind == "dfa" else ours.run(word)[-1] if kind == "mealy" else ours.classify(word)
            assert given == answer(original, word) == answer(back, word), (seed, word)


def test_a_name_that_aalpy_cannot_hold_gets_a_warning() -> None:
    machine = nerode.mealy({0: {"a/b": (0, "x")}}, 0)
    with pytest.warns(nerode.NerodeWarning, match="AALpy"):
        text = machine.dumps("dot")
    assert nerode.parse(text) == machine


def test_a_decision_process_is_refused() -> None:
    idle, busy = MdpState("s0", "idle"), MdpState("s1", "busy")
    idle.transitions["go"] = [(idle, 0.8), (busy, 0.2)]
    busy.transitions["go"] = [(busy, 1.0)]
    with pytest.raises(nerode.UnsupportedError, match="probabilistic"):
        nerode.parse(save_automaton_to_file(Mdp(idle, [idle, busy]), file_type="string"))
