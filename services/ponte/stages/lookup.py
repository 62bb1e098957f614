"""Find the examples that fit each parsed sentence, or parts of it."""

from contextlib import nullcontext
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ponte.memory.exact import alignment
from ponte.messages import Chunk
from ponte.resources import Resources
from ponte.stages.parse import parse

if TYPE_CHECKING:
    from libtct.base import ExampleBase

__all__ = ["lookup"]


def lookup(chunk: Chunk, resources: Resources) -> Chunk:
    """Each of `matches` is empty, what `retrieve` gives, or a stored translation's alignment."""
    if (chunk.pack, chunk.memory) != (resources.pack_version, resources.memory_version):
        chunk = parse(chunk, resources)
    if chunk.options.engine == "rules":
        return replace(chunk, matches=[[] for _ in chunk.sentences])
    resources.expect_lookups()
    with resources.index.reading() if resources.has_examples else nullcontext() as base:
        matches = resources.cached("lookup", chunk, lambda at: _find(chunk, at, base, resources))
    return replace(chunk, matches=matches)


def _find(chunk: Chunk, at: int, base: "ExampleBase | None", resources: Resources) -> list[Any]:
    sentence, data = chunk.sentences[at], chunk.parses[at]
    if isinstance(data, dict):
        number = resources.memory.newest_number(sentence) if base else 0
        if base is None or number not in base:
            return []
        return alignment(base[number], sentence, data["stored"][0][1])
    if not data[0]:
        return []
    formulae = resources.shipped.candidates([sentence[start:end] for start, end in data[0]])
    if not (formulae or base or chunk.options.engine == "examples"):
        return []
    from ponte.memory.retrieval import retrieve

    analysis = resources.pair.analysis_from_data(sentence, data)
    return retrieve(analysis, chunk.options, base, resources.shipped, formulae)
