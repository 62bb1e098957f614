from ponte.messages import Chunk, Segment, TranslatedChunk
from ponte.resources import Resources


def generate(chunk: Chunk, resources: Resources) -> TranslatedChunk:
    segments = [Segment(s, s.upper(), "fragments", 0.0) for s in chunk.sentences]
    return TranslatedChunk(chunk.id, chunk.submission, chunk.index, segments, "none", "")
