from ponte.messages import Chunk
from ponte.resources import Resources


def parse(chunk: Chunk, resources: Resources) -> Chunk:
    return chunk
