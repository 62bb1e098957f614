"""Read and write a user's files, with a plain message when that fails."""

import os
from pathlib import Path

from ponte.errors import PonteError


def read_file(path: Path, max_bytes: int) -> bytes:
    try:
        with path.open("rb") as stream:
            too_large = os.fstat(stream.fileno()).st_size > max_bytes
            data = b"" if too_large else stream.read(max_bytes + 1)
    except OSError as error:
        raise PonteError(
            "unreadable", f"cannot be read ({error.strerror}); check the path"
        ) from None
    if too_large or len(data) > max_bytes:
        raise PonteError("too_large", f"is over the limit of {max_bytes:,} bytes; split it")
    return data


def write_file(path: Path, data: bytes) -> None:
    """Replace the file in one step, so that an interruption never leaves half of it."""
    try:
        if path.exists() and not path.is_file():  # a pipe or a device must not be replaced
            path.write_bytes(data)
            return
        real = path.resolve()
        real.parent.mkdir(parents=True, exist_ok=True)
        partial = real.with_name(f".ponte-{os.getpid()}.partial")
        try:
            partial.write_bytes(data)
            if real.exists():
                partial.chmod(real.stat().st_mode)
            partial.replace(real)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise PonteError(
            "unwritable", f"cannot write {path} ({error.strerror}); choose another path"
        ) from None


def identity(path: Path) -> object:
    """Equal for two paths to one file, whether by links or by spelling."""
    try:
        status = path.stat()
    except OSError:
        return os.path.realpath(path)
    return status.st_dev, status.st_ino
