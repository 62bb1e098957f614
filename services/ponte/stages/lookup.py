from ponte.messages import Chunk
from ponte.resources import Resources


def lookup(chunk: Chunk, resources: Resources) -> Chunk:
    return chunk
