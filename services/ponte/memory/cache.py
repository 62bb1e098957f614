"""A bounded cache of what a stage made of a sentence, for feeds that repeat themselves."""

import os
from collections import OrderedDict
from collections.abc import Hashable
from typing import Any

from ponte.errors import PonteError

__all__ = ["SentenceCache"]

_DEFAULT_CHARACTERS = 100_000
_OVERHEAD = 30
_REMEMBERED = 100_000


class SentenceCache:
    """Holds the latest sentences, up to a number of their characters; 0 turns it off.

    A sentence enters when it is seen a second time, so text that never repeats costs next to
    nothing and pushes nothing out.
    """

    def __init__(self, characters: int | None = None) -> None:
        self.limit = _setting() if characters is None else characters
        self.size = 0
        self._values: OrderedDict[tuple[Hashable, str], Any] = OrderedDict()
        self._seen: set[int] = set()

    def get(self, context: Hashable, sentence: str) -> Any:
        """None for a miss. `context` is all else that the value depends on."""
        value = self._values.get((context, sentence))
        if value is not None:
            self._values.move_to_end((context, sentence))
        return value

    def put(self, context: Hashable, sentence: str, value: Any) -> None:
        key = context, sentence
        if not self.limit or key in self._values:
            return
        if hash(key) not in self._seen:
            if len(self._seen) >= _REMEMBERED:
                self._seen.clear()
            self._seen.add(hash(key))
            return
        self._values[key] = value
        self.size += len(sentence) + _OVERHEAD
        while self.size > self.limit:
            (_, oldest), _ = self._values.popitem(last=False)
            self.size -= len(oldest) + _OVERHEAD

    def clear(self) -> None:
        self._values.clear()
        self.size = 0


def _setting() -> int:
    text = os.environ.get("PONTE_SENTENCE_CACHE", "").strip() or str(_DEFAULT_CHARACTERS)
    if text.lower() in ("off", "false", "no"):
        return 0
    if not (text.isascii() and text.isdigit() and len(text) < 16):
        raise PonteError(
            "bad_setting",
            f"PONTE_SENTENCE_CACHE is {text[:40]!r}; give a number of characters, or 0",
        )
    return int(text)
