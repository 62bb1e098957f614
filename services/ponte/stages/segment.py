"""The first stage: a document becomes a skeleton and chunks of plain sentences."""

import base64
from collections.abc import Iterator
from itertools import groupby

from ponte import formats
from ponte.errors import PonteError
from ponte.formats.draft import Draft, Markup
from ponte.messages import Chunk, Document, Skeleton

__all__ = ["MAX_CHUNK_CHARACTERS", "MAX_CHUNK_SENTENCES", "segment"]

MAX_CHUNK_SENTENCES = 32
MAX_CHUNK_CHARACTERS = 4000


def segment(document: Document) -> tuple[Skeleton, list[Chunk]]:
    """Raises `PonteError` if the document cannot be read. One with no sentence has no chunk."""
    if document.lines and document.format != "text":
        raise PonteError("bad_field", f"lines applies to text, not {document.format}; leave it out")
    draft = Draft(document.options.target, document.lines)
    formats.load(document.format).read(_source(document), draft)
    chunks = [
        Chunk(document.id, document.submission, index, document.options, sentences)
        for index, sentences in enumerate(_grouped(draft.sentences))
    ]
    layout = {
        "parts": {name: _merged(markup) for name, markup in draft.parts.items()},
        "passages": draft.passages,
        "archive": draft.archive,
        "notes": draft.notes,
    }
    skeleton = Skeleton(
        document.id,
        document.submission,
        len(chunks),
        document.format,
        document.options.target,
        layout,
        document.segments,
        document.metadata,
    )
    return skeleton, chunks


def _source(document: Document) -> str | bytes:
    if document.text is not None:
        return document.text
    if document.data is None:
        raise PonteError("missing_text", "the document has no content; give it text or data")
    try:
        return base64.b64decode("".join(document.data.split()), validate=True)
    except ValueError:
        raise PonteError("bad_field", "data is not base64; encode the file's bytes") from None


def _grouped(sentences: list[str]) -> Iterator[list[str]]:
    group: list[str] = []
    size = 0
    for sentence in sentences:
        if len(group) == MAX_CHUNK_SENTENCES or size + len(sentence) > MAX_CHUNK_CHARACTERS:
            yield group
            group, size = [], 0
        group.append(sentence)
        size += len(sentence)
    if group:
        yield group


def _merged(markup: Markup) -> Markup:
    merged: Markup = []
    for is_text, group in groupby(markup, lambda piece: isinstance(piece, str)):
        pieces = list(group)
        merged += ["".join(map(str, pieces))] if is_text else pieces
    return merged
