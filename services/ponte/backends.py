"""Where the commands send documents: to this machine's processes, or to a cluster."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from ponte.errors import PonteError
from ponte.messages import MAX_DOCUMENT_BYTES, Document, Result

__all__ = ["Backend"]

_MOST_DEFAULT_JOBS = 8


@dataclass(frozen=True, slots=True)
class Backend:
    memory: Path | None = None
    jobs: int | None = None
    bootstrap: str | None = None
    max_bytes: int = MAX_DOCUMENT_BYTES
    server: str | None = None

    def __post_init__(self) -> None:
        if self.bootstrap and self.server:
            raise PonteError("bad_option", "--bootstrap and --server are both set; keep one")

    def translate(
        self, documents: Iterable[Document], progress: Callable[[float], None]
    ) -> Iterator[Result]:
        """Results in the order of the documents. `progress` gets each step, in documents."""
        remote = self._remote()
        if remote is None:
            from ponte.translator import Translator

            jobs = self.jobs or min(_cores(), _MOST_DEFAULT_JOBS)
            with Translator(self.memory, jobs=jobs, max_bytes=self.max_bytes) as translator:
                yield from translator.translate_documents(documents, progress)
            return
        if self.memory:
            from ponte.memory.light_client import LightClient

            results: Iterator[Result] = map(
                LightClient(self.memory, remote, self.max_bytes).translate, documents
            )
        else:
            results = remote(documents)
        for result in results:
            progress(1)
            yield result

    def _remote(self) -> Callable[[Iterable[Document]], Iterator[Result]] | None:
        if bootstrap := self.bootstrap:
            from ponte.kafka.client import translate_documents

            return lambda documents: translate_documents(documents, bootstrap)
        if server := self.server:
            from ponte import remote

            return lambda documents: remote.translate_documents(documents, server)
        return None


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
