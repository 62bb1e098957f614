"""The embedded runner: the five stages, called in this process or spread over a few."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Self

from ponte.errors import PonteError
from ponte.formats import format_name
from ponte.messages import MAX_DOCUMENT_BYTES, Chunk, Document, Result, Skeleton, TranslatedChunk
from ponte.resources import Resources
from ponte.stages.assemble import assemble
from ponte.stages.generate import generate
from ponte.stages.lookup import lookup
from ponte.stages.parse import parse
from ponte.stages.segment import segment
from ponte.wire import check_size, failure, make_options

if TYPE_CHECKING:
    from ponte.pool import Pool, Task

__all__ = ["Translator", "document_size", "translate_chunk"]

_Pending = Callable[[], TranslatedChunk]
_CHUNKS_AHEAD = 16


def translate_chunk(chunk: Chunk, resources: Resources) -> TranslatedChunk:
    return generate(lookup(parse(chunk, resources), resources), resources)


class Translator:
    """Translates Portuguese into Chinese. Make one and reuse it; close it if `jobs` is over 1."""

    def __init__(
        self,
        memory: str | os.PathLike[str] | None = None,
        *,
        jobs: int = 1,
        max_bytes: int = MAX_DOCUMENT_BYTES,
    ) -> None:
        self._memory = None if memory is None else Path(memory)
        self._jobs = jobs
        self._max_bytes = max_bytes
        self._pool: Pool | None = None
        self.resources = Resources(self._memory)

    def translate(
        self,
        text: str,
        *,
        to: str = "zh-Hant",
        format: str = "text",
        engine: str = "hybrid",
        glossary: dict[str, str] | None = None,
        lines: bool = False,
    ) -> str:
        """The translation of a text. Raises `PonteError` if it cannot be read."""
        options = make_options(to, engine, glossary)
        document = Document("text", text, None, format_name(format), options, lines, False)
        result = self.translate_document(document)
        if result.error:
            raise PonteError(**result.error)
        return result.text or ""

    def translate_document(self, document: Document) -> Result:
        """A document that cannot be read gets a `failed` result, as it does on a cluster."""
        [result] = self.translate_documents([document])
        return result

    def translate_documents(
        self, documents: Iterable[Document], progress: Callable[[float], None] | None = None
    ) -> Iterator[Result]:
        """Results in the order of the documents. `progress` gets each step, in documents."""
        waiting: deque[tuple[Skeleton | Result, list[_Pending]]] = deque()
        ahead = 0
        for document in documents:
            waiting.append(self._start(document, busy=bool(waiting)))
            ahead += len(waiting[-1][1]) or 1
            # The next documents are started early, so that no process idles between two.
            while waiting and (self._jobs == 1 or ahead > _CHUNKS_AHEAD * self._jobs):
                if self._jobs > 1 and len(waiting) == 1:
                    break
                ahead -= len(waiting[0][1]) or 1
                yield _finish(*waiting.popleft(), progress)
        while waiting:
            yield _finish(*waiting.popleft(), progress)

    def close(self) -> None:
        if self._pool:
            self._pool.close()
            self._pool = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _start(self, document: Document, busy: bool) -> tuple[Skeleton | Result, list[_Pending]]:
        started: list[Task] = []

        def share(chunk: Chunk) -> None:
            started.append(self._pool_for(chunk).submit(chunk))

        try:
            check_size(document_size(document), self._max_bytes)
            skeleton, chunks = segment(document, share if self._jobs > 1 else None)
        except Exception as error:
            for task in started:
                task.cancel()
            return _failure(document, error), []
        if chunks and (started or (busy and self._jobs > 1)):
            share(chunks[-1])
        return skeleton, [task.wait for task in started] or [self._later(c) for c in chunks]

    def _pool_for(self, chunk: Chunk) -> "Pool":
        if not self._pool:
            from ponte.pool import Pool

            # Whatever is loaded on first use is then loaded once, and shared by the forks.
            with suppress(Exception):  # its own document will report a fault
                translate_chunk(replace(chunk, sentences=chunk.sentences[:1]), self.resources)
            self._pool = Pool(self._jobs, self._memory, translate_chunk)
        return self._pool

    def _later(self, chunk: Chunk) -> _Pending:
        return lambda: translate_chunk(chunk, self.resources)


def _finish(
    skeleton: Skeleton | Result, pending: list[_Pending], progress: Callable[[float], None] | None
) -> Result:
    if progress and not pending:
        progress(1)
    if isinstance(skeleton, Result):
        return skeleton
    chunks = []
    step = 1 / max(len(pending), 1)
    pending.reverse()
    try:
        while pending:
            # Popped, so that a chunk's parses are freed as soon as it is translated.
            chunks.append(pending.pop()())
            if progress:
                progress(step)
        return assemble(skeleton, chunks)
    except PonteError:
        raise  # a fault of the memory or the machine, which the next document would meet too
    except Exception as error:
        return _failure(skeleton, error)


def _failure(document: Document | Skeleton, error: Exception) -> Result:
    """Even a bug fails only the document that met it."""
    if not isinstance(error, PonteError):
        if os.environ.get("PONTE_DEBUG"):
            raise error
        error = PonteError(
            "stage_error",
            f"Ponte failed on this document ({type(error).__name__}); "
            "run again with PONTE_DEBUG=1 and report the traceback",
        )
    return failure(document.id, document.submission, error, document.metadata)


def document_size(document: Document) -> int:
    if document.text is None:
        return len((document.data or "").rstrip("=")) * 3 // 4
    try:
        return len(document.text.encode())
    except UnicodeEncodeError:
        raise PonteError("bad_encoding", "the text has a lone surrogate; decode it again") from None
