"""Times the way from a JSON schema's pattern to its index for GPT-2's vocabulary, beside outlines-core.

It needs `pip install outlines-core huggingface_hub`, and downloads the vocabulary once. Both libraries get the pattern
that outlines-core makes of the schema, and a vocabulary that they have prepared beforehand. A time is the least
processor time of some runs. The indexes must allow the same tokens all along some random walks.
"""

from __future__ import annotations

import functools
import json
import random
import sys
import time
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

import nerode

END_OF_TEXT = "<|endoftext|>"
SECONDS_OF_RUNS = 0.5


def record(**properties: Any) -> dict[str, Any]:
    return {"type": "object", "properties": properties, "required": list(properties)}


def text(**bounds: Any) -> dict[str, Any]:
    return {"type": "string", **bounds}


def array(items: Any, **bounds: int) -> dict[str, Any]:
    return {"type": "array", "items": items, **bounds}


INTEGER, NUMBER, BOOLEAN = ({"type": name} for name in ("integer", "number", "boolean"))
ADDRESS = record(street=text(), city=text(), postcode=text(pattern="[0-9]{5}"))
SCHEMAS = {
    "A choice and a flag": record(mood={"enum": ["happy", "sad", "neutral"]}, sure=BOOLEAN),
    "A name and an age": record(name=text(), age=INTEGER),
    "Formats": record(id=text(format="uuid"), created=text(format="date-time"), score=NUMBER),
    "A call of a tool": record(
        tool={"enum": ["search", "calculator", "weather"]}, arguments=record(query=text(), limit=INTEGER)
    ),
    "An order": record(
        customer=record(name=text(), address=ADDRESS),
        items=array(record(product=text(), count=INTEGER, price=NUMBER)),
        paid=BOOLEAN,
    ),
    "Bounded strings": record(title=text(maxLength=40), tags=array(text(maxLength=10), maxItems=3)),
    "A long bounded string": record(summary=text(maxLength=200)),
}


def gpt2_tokens() -> list[bytes | None]:
    """Its file spells a visible byte of Latin-1 as itself, and the other bytes in turn as U+0100 and up."""
    path = import_module("huggingface_hub").hf_hub_download("openai-community/gpt2", "vocab.json")
    ids = json.loads(Path(path).read_text(encoding="utf-8"))
    visible = [*range(0x21, 0x7F), *range(0xA1, 0xAD), *range(0xAE, 0x100)]
    others = [byte for byte in range(256) if byte not in visible]
    byte_of = {chr(byte): byte for byte in visible} | {chr(256 + n): byte for n, byte in enumerate(others)}
    return [None if token == END_OF_TEXT else bytes(byte_of[c] for c in token) for token in sorted(ids, key=ids.get)]


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    times, result = list[float](), None
    while sum(times) < SECONDS_OF_RUNS:
        result = None
        started = time.process_time()
        result = work()
        times.append(time.process_time() - started)
    return min(times), result


def our_index(pattern: str, vocabulary: nerode.Vocabulary) -> nerode.VocabularyIndex:
    return nerode.regex(pattern, syntax="rust").matcher().index(vocabulary)


def step_times(ours: nerode.VocabularyIndex, theirs: Any, end: int) -> tuple[float, float]:
    """The mean time that each takes to list a state's tokens, along walks on which they must agree."""
    rng, steps, our_time, their_time = random.Random(1), 0, 0.0, 0.0
    for _ in range(5):
        our_state, their_state = 0, theirs.get_initial_state()
        for _ in range(40):
            started = time.process_time()
            allowed = ours.allowed(our_state)
            between = time.process_time()
            expected = theirs.get_allowed_tokens(their_state)
            their_time += time.process_time() - between
            our_time, steps = our_time + between - started, steps + 1
            may_end = ours.matcher.output(our_state) is not None
            if sorted(expected) != [*allowed, *[end] * may_end]:
                sys.exit("outlines-core and Nerode disagree")
            if not allowed:
                break
            # Each next state is as likely, or a walk would never leave a string.
            targets = ours.next_states(our_state)
            our_state, token = rng.choice(sorted({targets[token]: token for token in allowed}.items()))
            their_state = theirs.get_next_state(their_state, token)
    return our_time / steps, their_time / steps


def main() -> None:
    outlines, tokens = import_module("outlines_core"), gpt2_tokens()
    end, ours = tokens.index(None), nerode.Vocabulary(tokens)
    theirs = outlines.Vocabulary(end, {token: [number] for number, token in enumerate(tokens) if token is not None})
    print("| Schema | States | Nerode | outlines-core | Lead | Listing a state's tokens: Nerode | outlines-core |")
    print("|---" * 7 + "|")
    for title, schema in SCHEMAS.items():
        pattern = import_module("outlines_core.json_schema").build_regex_from_schema(json.dumps(schema))
        our_time, index = timed(functools.partial(our_index, pattern, ours))
        their_time, their_index = timed(functools.partial(outlines.Index, pattern, theirs))
        builds = [f"{seconds * 1e3:,.1f} ms" for seconds in (our_time, their_time)]
        steps = [f"{seconds * 1e6:,.0f} µs" for seconds in step_times(index, their_index, end)]
        lead = f"{their_time / our_time:.0f}\N{MULTIPLICATION SIGN}"
        print("|", " | ".join([title, f"{index.matcher.num_states:,}", *builds, lead, *steps]), "|", flush=True)


if __name__ == "__main__":
    main()
