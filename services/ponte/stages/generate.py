"""Write each sentence's Chinese, with its alignment, origin and confidence."""

from typing import Any

from ponte.messages import Chunk, Options, Segment, TranslatedChunk
from ponte.resources import Resources
from ponte.stages.lookup import lookup
from ptzh.examples.portuguese import simplified_by_user
from ptzh.pair import Analysis, Pair

__all__ = ["generate"]

# The share of its words that examples must translate, for a sentence to count as theirs.
_BY_EXAMPLES = 0.3


def generate(chunk: Chunk, resources: Resources) -> TranslatedChunk:
    if chunk.pack != resources.pack_version:
        chunk = lookup(chunk, resources)

    def work(at: int) -> Segment:
        sentence, data = chunk.sentences[at], chunk.parses[at]
        found = chunk.matches[at] if chunk.matches else []
        if isinstance(data, dict):
            (id, text), *others = data["stored"]
            return Segment(sentence, text, "memory", 1.0, [], found, [id], [o for _, o in others])
        analysis = resources.pair.analysis_from_data(sentence, data)
        return _segment(resources.pair, analysis, found, chunk.options)

    segments = [_copy(segment) for segment in resources.cached("generate", chunk, work)]
    return TranslatedChunk(
        chunk.id, chunk.submission, chunk.index, segments, chunk.pack, chunk.memory
    )


def _copy(s: Segment) -> Segment:
    """A caller may change what it is given, and the cache must not see that."""
    lists = s.unknown[:], [row[:] for row in s.alignment], s.examples[:], s.alternatives[:]
    return Segment(s.source, s.target, s.origin, s.confidence, *lists)


def _segment(pair: Pair, analysis: Analysis, found: list[Any], options: Options) -> Segment:
    script, tree = options.target, analysis.tree
    verbatim = simplified_by_user(tree) if script == "zh-Hans" else set()
    written = pair.write(analysis, script, verbatim=verbatim)
    origin = "rules" if tree.full else "fragments"
    segment = Segment(
        analysis.text, written.text, origin, written.confidence, analysis.unknown, written.alignment
    )
    if found and (found[0] or options.engine == "examples"):
        _use_examples(segment, pair, analysis, found, options, verbatim)
    if options.alternatives:
        others = [pair.write(analysis, script, None, t, verbatim).text for t in analysis.others]
        others = [text for text in (written.text, *others) if text != segment.target]
        segment.alternatives = others[: options.alternatives]
    return segment


def _use_examples(
    segment: Segment,
    pair: Pair,
    analysis: Analysis,
    found: list[Any],
    options: Options,
    verbatim: set[str],
) -> None:
    from libtct.adaptation import Match
    from ptzh.examples.writing import glossed, write

    matches = [Match.from_data(data) for data in found[0]]
    gloss = glossed(analysis, found[1]) if options.engine == "examples" else None
    written, used = write(pair, analysis, matches, options.target, gloss, verbatim)
    segment.target, segment.alignment = written.text, written.alignment
    segment.confidence = written.confidence
    segment.examples = list(dict.fromkeys(match.example for match in used))
    segment.unknown = [word for word in segment.unknown if word in written.text]
    size = len(analysis.spans)
    is_framed = any(match.end - match.start == size for match in used)
    if is_framed or sum(match.kept.bit_count() for match in used) >= _BY_EXAMPLES * size:
        segment.origin = "examples"
    elif gloss is not None:
        segment.origin = "fragments"
