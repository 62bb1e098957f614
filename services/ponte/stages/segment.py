"""The first stage: a document becomes a skeleton and chunks of plain sentences."""

import base64
from collections.abc import Callable
from itertools import groupby

from ponte import formats
from ponte.errors import PonteError
from ponte.formats.draft import Draft, Markup
from ponte.messages import Chunk, Document, Skeleton

__all__ = ["MAX_CHUNK_CHARACTERS", "MAX_CHUNK_SENTENCES", "segment"]

MAX_CHUNK_SENTENCES = 32
MAX_CHUNK_CHARACTERS = 4000


def segment(
    document: Document, early: Callable[[Chunk], None] | None = None
) -> tuple[Skeleton, list[Chunk]]:
    """Raises `PonteError` if the document cannot be read. One with no sentence has no chunk.

    `early` is given each chunk but the last, while the rest of the document is still being read.
    """
    if document.lines and document.format != "text":
        raise PonteError("bad_field", f"lines applies to text, not {document.format}; leave it out")
    chunker = _Chunker(document, early)
    draft = Draft(document.options.target, document.lines, chunker.add)
    formats.load(document.format).read(_source(document), draft)
    chunks = chunker.chunks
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


class _Chunker:
    def __init__(self, document: Document, early: Callable[[Chunk], None] | None) -> None:
        self.chunks: list[Chunk] = []
        self._document, self._early = document, early
        self._room = 0

    def add(self, sentence: str) -> None:
        chunks, document = self.chunks, self._document
        if len(sentence) > self._room or len(chunks[-1].sentences) == MAX_CHUNK_SENTENCES:
            if chunks and self._early:
                self._early(chunks[-1])
            chunks.append(
                Chunk(document.id, document.submission, len(chunks), document.options, [])
            )
            self._room = MAX_CHUNK_CHARACTERS
        chunks[-1].sentences.append(sentence)
        self._room -= len(sentence)


def _merged(markup: Markup) -> Markup:
    merged: Markup = []
    for is_text, group in groupby(markup, lambda piece: isinstance(piece, str)):
        pieces = list(group)
        merged += ["".join(map(str, pieces))] if is_text else pieces
    return merged
