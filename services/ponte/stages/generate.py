"""Write each sentence's Chinese, with its alignment, origin and confidence."""

from ponte.messages import Chunk, Segment, TranslatedChunk
from ponte.resources import Resources
from ponte.stages.lookup import lookup


def generate(chunk: Chunk, resources: Resources) -> TranslatedChunk:
    if chunk.pack != resources.pack_version:
        chunk = lookup(chunk, resources)
    pair, script = resources.pair, chunk.options.target
    segments = []
    for sentence, data in zip(chunk.sentences, chunk.parses, strict=True):
        analysis = pair.analysis_from_data(sentence, data)
        written = pair.write(analysis, script)
        segments.append(
            Segment(
                sentence,
                written.text,
                "rules" if analysis.tree.full else "fragments",
                written.confidence,
                analysis.unknown,
                written.alignment,
                alternatives=[pair.write(analysis, script, tree=t).text for t in analysis.others],
            )
        )
    return TranslatedChunk(
        chunk.id, chunk.submission, chunk.index, segments, chunk.pack, chunk.memory
    )
