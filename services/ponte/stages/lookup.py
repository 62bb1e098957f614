"""Find stored examples for each sentence and its subtrees."""

from ponte.messages import Chunk
from ponte.resources import Resources
from ponte.stages.parse import parse


def lookup(chunk: Chunk, resources: Resources) -> Chunk:
    return chunk if chunk.pack == resources.pack_version else parse(chunk, resources)
