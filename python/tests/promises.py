"""What a release of the package promises. Run under that release, it records them in a new directory."""

from __future__ import annotations

import inspect
import json
import pickle
import sys
from pathlib import Path
from typing import Any

import nerode


def parameters(function: Any) -> list[str]:
    """Each as it is written without its annotation. A lone `*` precedes those that are keywords only."""
    signature = inspect.signature(function)
    bare = [parameter.replace(annotation=parameter.empty) for parameter in signature.parameters.values()]
    written = list(map(str, bare))
    kinds = [parameter.kind for parameter in bare]
    if inspect.Parameter.KEYWORD_ONLY in kinds and inspect.Parameter.VAR_POSITIONAL not in kinds:
        written.insert(kinds.index(inspect.Parameter.KEYWORD_ONLY), "*")
    return written


def _members(kind: type) -> dict[str, Any]:
    own = [base for base in kind.__mro__ if base.__module__.startswith("nerode")]
    found: dict[str, Any] = {name: None for base in own for name in inspect.get_annotations(base)}
    found |= {name: value for base in reversed(own) for name, value in vars(base).items()}
    is_tuple = issubclass(kind, tuple)
    return {
        name: value
        for name, value in found.items()
        if not name.startswith("_") or (inspect.isfunction(value) and name.endswith("__") and not is_tuple)
    }


def interface() -> dict[str, dict[str, list[str]]]:
    """The public names with their parameters, the bases and fields of classes, and the values of arguments."""
    items = {name: getattr(nerode, name) for name in nerode.__all__}
    for name, value in vars(nerode.generate).items():
        if inspect.isfunction(value) and value.__module__ == "nerode.generate" and not name.startswith("_"):
            items[f"generate.{name}"] = value
    classes = {name: value for name, value in items.items() if inspect.isclass(value)}
    for name, kind in classes.items():
        items |= {f"{name}.{member}": value for member, value in _members(kind).items()}
    return {
        "names": {name: parameters(value) if inspect.isfunction(value) else [] for name, value in items.items()},
        "bases": {name: [base.__name__ for base in kind.__mro__[1:-1]] for name, kind in classes.items()},
        "fields": {name: list(kind._fields) for name, kind in classes.items() if hasattr(kind, "_fields")},
        "choices": nerode.choices(),
    }


def pickled() -> dict[str, Any]:
    """One value of each kind that can be pickled."""
    rules = {"IF": "if", "NAME": "[a-zé]+", "ELSE": "else"}
    bits = "@NFA-bits\n%Initial p\n%Final q\np a1 & !a2 q\nq a2 | a3 q\n"
    tracks = "msd_2 lsd_3\n\n0 0\n0 0 -> 0\n1 2 -> 1\n\n1 1\n1 1 -> 0\n"
    return {
        "characters": nerode.regex("[a-m]é|[h-z]+😀?"),
        "bytes": nerode.regex(rb"[\x80-\xff]\x00*").minimal(),
        "names": nerode.parse("idle\nsend,idle->busy\nack,busy->idle\nsend,idle->idle\nidle\n"),
        "bits": nerode.parse(bits),
        "tracks": nerode.parse(tracks, outputs=False),
        "rules": nerode.rules(rules),
        "all-matches": nerode.rules(rules, all_matches=True),
        "moore": nerode.rules(rules).minimal(),
        "mealy": nerode.parse('digraph { __start0 -> a; a -> b [label="x / 1"]; b -> a [label="y / 2"] }'),
        "rule-check": nerode.rules(rules).check_rules(),
        "error": nerode.ParseError("a message"),
    }


if __name__ == "__main__":
    directory = Path(sys.argv[1])
    directory.mkdir(parents=True)
    parts = (
        f'"{part}": {{\n' + ",\n".join(f"  {json.dumps(name)}: {json.dumps(facts[name])}" for name in sorted(facts))
        for part, facts in interface().items()
    )
    (directory / "interface.json").write_text("{" + "\n},\n".join(parts) + "\n}}\n")
    for name, value in pickled().items():
        (directory / f"{name}.pickle").write_bytes(pickle.dumps(value, protocol=4))
