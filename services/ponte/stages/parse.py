"""Give each sentence its tree."""

from dataclasses import replace

from ponte.messages import Chunk
from ponte.resources import Resources


def parse(chunk: Chunk, resources: Resources) -> Chunk:
    patterns = resources.patterns(chunk.options.glossary)
    parses = [
        resources.pair.analyse(sentence, patterns, chunk.options.alternatives).to_data()
        for sentence in chunk.sentences
    ]
    return replace(chunk, parses=parses, matches=[], pack=resources.pack_version)
