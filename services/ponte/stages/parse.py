"""Give each sentence its tree, unless the memory holds its translation."""

from dataclasses import replace
from typing import Any

from libcsg.patterns import Patterns
from ponte.memory.exact import holds, may_overrule, ranked
from ponte.messages import Chunk, Options
from ponte.resources import Resources
from ptzh.examples.portuguese import GLOSSARY, learned_words

__all__ = ["parse"]


def parse(chunk: Chunk, resources: Resources) -> Chunk:
    """Each of `parses` is an analysis as a list, or `{"stored": [[example id, text], ...]}`."""
    with resources.memory.database.transaction():
        chunk = replace(chunk, pack=resources.pack_version, memory=resources.memory_version)
        options = chunk.options
        patterns = resources.patterns(options.glossary, options.target)
        is_searched = resources.has_examples and options.engine != "rules"
        own = [resources.memory.exact(text) if is_searched else [] for text in chunk.sentences]

    def work(at: int) -> Any:
        sentence = chunk.sentences[at]
        if own[at] or options.engine == "rules":
            stored = ranked(own[at], options.target)
        else:
            stored = ranked(resources.shipped.exact(sentence), options.target, "zh-Hant")
        return _parse(sentence, stored, bool(own[at]), patterns, options, resources)

    return replace(chunk, parses=resources.cached("parse", chunk, work), matches=[])


def _parse(
    sentence: str,
    stored: list[tuple[str, str]],
    is_own: bool,
    patterns: list[Patterns],
    options: Options,
    resources: Resources,
) -> Any:
    hit = {"stored": stored[: 1 + options.alternatives]}
    if stored and not may_overrule(resources.pair, patterns, sentence, stored[0][1]):
        return hit
    analysis = resources.pair.analyse(sentence, patterns, options.alternatives)
    if stored and (is_own or not learned_words(analysis.tree)):
        words = [branch.word for branch in analysis.tree.branches if branch.target is None]
        terms = [max(word.parts, key=len) for word in words if word.place == GLOSSARY]
        if all(holds(stored[0][1], term) for term in terms):
            return hit
    return analysis.to_data()
