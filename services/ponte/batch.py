"""Translate files and folders: what is read, where it is written, and what went wrong."""

import base64
import os
import sys
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from ponte.backends import Backend
from ponte.disk import identity, read_file, write_file
from ponte.errors import PonteError
from ponte.formats import SUFFIXES, format_of
from ponte.messages import Document, Result
from ponte.progress import progress_bar, weighted
from ponte.wire import check_size, failure, write_result

__all__ = ["Batch"]

_STANDARD_STREAM = Path("-")


@dataclass(frozen=True, slots=True)
class _Job:
    source: Path
    destination: Path | None

    @property
    def name(self) -> str:
        printable = os.fsencode(self.source).decode(errors="replace")
        return "stdin" if self.source == _STANDARD_STREAM else printable


@dataclass(slots=True)
class Batch:
    """`template` has the settings of every document; `format` is None to go by file names."""

    backend: Backend
    template: Document
    format: str | None = None
    as_json: bool = False
    failures: int = 0
    _alone: bool = True

    def run(self, inputs: list[Path], output: str | None, also_read: list[Path]) -> None:
        """Report each file that fails and go on. No input, nor `also_read`, is overwritten."""
        jobs = list(self._plan(inputs or [_STANDARD_STREAM], None if output == "-" else output))
        self._alone = len(jobs) == 1
        read = {identity(path) for path in (*also_read, *(job.source for job in jobs))}
        if any(job.source == _STANDARD_STREAM for job in jobs):
            read.add(identity(Path("/dev/stdin")))
        written: set[object] = set()
        started: deque[_Job] = deque()

        def documents() -> Iterator[Document]:
            for job in jobs:
                try:
                    self._check_destination(job, read, written)
                    document = self._document(job)
                except PonteError as error:
                    self._deliver(job, failure(job.name, "", error))
                    advance(1)
                    continue
                started.append(job)
                yield document

        on_screen = sys.stdout.isatty() and any(job.destination is None for job in jobs)
        typed = sys.stdin and sys.stdin.isatty() and jobs[0].source == _STANDARD_STREAM
        sizes = [_size(job.source) for job in jobs]
        with progress_bar(sum(sizes), shown=not (on_screen or typed)) as advance_bytes:
            advance = weighted(advance_bytes, sizes)
            for result in self.backend.translate(documents(), advance):
                self._deliver(started.popleft(), result)
        if len(jobs) > 1:
            print(f"{len(jobs) - self.failures} of {len(jobs)} files translated", file=sys.stderr)

    def _plan(self, inputs: list[Path], output: str | None) -> Iterator[_Job]:
        target = None if output is None else Path(output)
        many = len(inputs) > 1 or any(map(os.path.isdir, inputs))
        is_folder = output is not None and (many or output.endswith("/") or os.path.isdir(output))
        if target and is_folder and os.path.isfile(target):
            raise PonteError("bad_option", f"{target} is a file; give -o a folder")
        for path in inputs:
            if os.path.isdir(path):
                if target is None and not self.as_json:
                    raise PonteError("bad_option", f"{path} is a folder; add -o OUTPUT_FOLDER")
                base = path.resolve().name if len(inputs) > 1 else ""
                for file in _files_in(path, target):
                    yield _Job(file, self._inside(target, base / file.relative_to(path)))
            elif is_folder and path == _STANDARD_STREAM:
                raise PonteError("bad_option", "standard input has no name; give -o a file")
            else:
                yield _Job(path, self._inside(target, Path(path.name)) if is_folder else target)

    def _inside(self, folder: Path | None, name: Path) -> Path | None:
        return folder and folder / (f"{name}.json" if self.as_json else name)

    def _check_destination(self, job: _Job, read: set[object], written: set[object]) -> None:
        if job.destination is None:
            binary = self._format(job) == "docx" and not self.as_json
            if binary and (sys.stdout.isatty() or not self._alone):
                raise PonteError("bad_option", "a DOCX result needs a file; add -o PATH")
            return
        if identity(job.destination) in read and os.path.isfile(job.destination):
            raise PonteError("overwrite", f"{job.destination} is an input; give -o another path")
        if (real := os.path.realpath(job.destination)) in written:
            raise PonteError(
                "overwrite", f"another input goes to {job.destination}; translate this one apart"
            )
        written.add(real)

    def _format(self, job: _Job) -> str:
        return self.format or ("text" if self.template.lines else format_of(job.source.name))

    def _document(self, job: _Job) -> Document:
        limit = self.backend.max_bytes
        if job.source == _STANDARD_STREAM:
            data = sys.stdin.buffer.read(limit + 1)
            check_size(len(data), limit)
        else:
            data = read_file(job.source, limit)
        encoded = base64.b64encode(data).decode()
        return replace(self.template, id=job.name, data=encoded, format=self._format(job))

    def _deliver(self, job: _Job, result: Result) -> None:
        if result.error:
            self._report(job, result.error["message"])
            if self.as_json and job.destination is None:
                _print(write_result(result) + b"\n")
            return
        for note in result.notes:
            print(f"ponte: {job.name}: note: {note}", file=sys.stderr)
        if self.as_json:
            data = write_result(result) + b"\n"
        else:
            data = base64.b64decode(result.data) if result.data else (result.text or "").encode()
        if job.destination is None:
            _print(data, ends_line=not self._alone)
            return
        try:
            write_file(job.destination, data)
        except PonteError as error:
            self._report(job, error.message)

    def _report(self, job: _Job, message: str) -> None:
        self.failures += 1
        print(f"ponte: {job.name}: {message}", file=sys.stderr)


def _files_in(folder: Path, output: Path | None) -> list[Path]:
    def skip(path: object, reason: object) -> None:
        print(f"ponte: {path}: skipped ({reason})", file=sys.stderr)

    files = []
    results = output and identity(output)
    for root, folders, names in os.walk(folder, onerror=lambda e: skip(e.filename, e.strerror)):
        folders[:] = sorted(
            name for name in folders if name[0] != "." and identity(Path(root, name)) != results
        )
        # Word leaves a "~$" file beside a document that is open.
        for path in (
            Path(root, name) for name in sorted(names) if not name.startswith((".", "~$"))
        ):
            if path.suffix.lower() in SUFFIXES and not path.is_fifo():
                files.append(path)
            else:
                skip(path, "unsupported type")
    if not files:
        raise PonteError("no_input", f"{folder} has no file ending in {', '.join(SUFFIXES)}")
    return files


def _size(path: Path) -> int:
    return max(os.path.getsize(path), 1) if os.path.isfile(path) else 1


def _print(data: bytes, ends_line: bool = False) -> None:
    ending = b"\n" if (ends_line or sys.stdout.isatty()) and not data.endswith(b"\n") else b""
    try:
        sys.stdout.buffer.write(data + ending)
        sys.stdout.buffer.flush()
    except BrokenPipeError:
        raise  # the reader has had enough, and the command ends quietly
    except OSError as error:
        raise PonteError(
            "unwritable", f"cannot write the output ({error.strerror}); send it elsewhere"
        ) from None
