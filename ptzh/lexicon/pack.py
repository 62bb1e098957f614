"""The compiled lexicon: a trie of keys and a file of their values, both mapped into memory."""

import hashlib
import mmap
import os
import shutil
import sys
import tempfile
from array import array
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import marisa_trie
import orjson

from libcsg import parser
from libcsg.features import FeatureSystem
from ptzh.tables import DATA

_KEPT_PACKS = 12
_INTERPRETED = "Ponte runs interpreted; installed with a C compiler at hand, it is much faster."


class Pack:
    def __init__(self, folder: Path) -> None:
        self._keys = marisa_trie.Trie()
        self._keys.mmap(str(folder / "keys"))
        with (folder / "values").open("rb") as file:
            self._values = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        # The file opens with the offset of each value, and of the end of the last.
        self._offsets = memoryview(self._values)[: 4 * (len(self._keys) + 1)].cast("I")

    def get(self, key: str) -> Any:
        try:
            number = self._keys.get(key)
        except UnicodeEncodeError:
            return None
        if number is None:
            return None
        return orjson.loads(self._values[self._offsets[number] : self._offsets[number + 1]])


def _write(folder: Path, table: dict[str, Any]) -> None:
    keys = marisa_trie.Trie(table, num_tries=1)
    values = [b""] * len(table)
    for key, value in table.items():
        values[keys[key]] = orjson.dumps(value)
    offsets = array("I", [4 * (len(values) + 1)])
    for value in values:
        offsets.append(offsets[-1] + len(value))
    keys.save(str(folder / "keys"))
    (folder / "values").write_bytes(offsets.tobytes() + b"".join(values))


def digest(paths: Iterable[Path]) -> str:
    content = hashlib.sha256()
    for path in sorted(paths):
        content.update(path.name.encode() + b"\0" + path.read_bytes())
    return content.hexdigest()[:12]


def cache_folder() -> Path:
    """`PONTE_CACHE`, else the user's cache, else a folder that lasts as long as the process."""
    home = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    folder = Path(os.environ.get("PONTE_CACHE") or Path(home, "ponte"))
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return _passing_folder()
    return folder if os.access(folder, os.W_OK) or any(folder.iterdir()) else _passing_folder()


def _passing_folder() -> Path:
    import atexit

    folder = tempfile.mkdtemp(prefix="ponte-")
    atexit.register(shutil.rmtree, folder, True)
    return Path(folder)


@contextmanager
def alone(folder: Path) -> Iterator[None]:
    """Spare other processes the same work. The rename is what makes compiling safe."""
    with (folder / "lock").open("w") as lock:
        if sys.platform != "win32":
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def _compile(folder: Path, system: FeatureSystem) -> None:
    from ptzh.lexicon.table import build_table

    print("Compiling the language pack, once...", file=sys.stderr, flush=True)
    if parser.__file__.endswith(".py"):
        print(_INTERPRETED, file=sys.stderr, flush=True)
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        fresh = Path(scratch, "pack")
        fresh.mkdir()
        _write(fresh, build_table(system))
        try:
            fresh.rename(folder)
        except OSError:
            if not folder.exists():
                raise
    older = sorted(folder.parent.glob("lexicon-*"), key=lambda path: path.stat().st_mtime)
    for path in older[:-_KEPT_PACKS]:
        shutil.rmtree(path, ignore_errors=True)


def open_pack(system: FeatureSystem) -> tuple[Pack, str]:
    """The pack, compiled if no cached one has the same sources, and the digest of these."""
    code = Path(__file__).parent.parent
    version = digest(
        [
            *DATA.glob("lexicon/*.lex"),
            *DATA.glob("portuguese/*.txt"),
            *DATA.glob("chinese/*.txt"),
            DATA / "grammar" / "features.csg",
            *code.glob("lexicon/*.py"),
            *code.glob("portuguese/*.py"),
        ]
    )
    folder = cache_folder() / f"lexicon-{version}"
    if not folder.exists() and not os.access(folder.parent, os.W_OK):
        folder = _passing_folder() / folder.name
    if not folder.exists():
        with alone(folder.parent):
            if not folder.exists():
                _compile(folder, system)
    return Pack(folder), version
