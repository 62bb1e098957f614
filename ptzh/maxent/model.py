"""A fitted maximum-entropy model: its file, its scores and its best label sequence.

A feature is a 30-bit hash. Its weights for all labels are packed into one integer, 16 bits a
label. One addition of Python integers then adds a whole row, so that scoring needs no NumPy.
"""

import json
import math
import struct
import zlib
from pathlib import Path
from typing import Final

from ptzh.tables import DATA

__all__ = ["EDGE", "STEPS", "WEIGHTS", "Model", "join", "key", "load"]

WEIGHTS: Final = DATA / "weights"
# A weight is stored in one byte, as weight * STEPS. Adding one amount to a whole row changes no
# probability, which is how every stored weight comes to be positive.
STEPS: Final = 12
# What stands before the first item of a sequence and after the last.
EDGE: Final = "<>"
_FORMAT: Final = 2
_GZIP: Final = 31
_MASK: Final = (1 << 30) - 1
_IMPOSSIBLE: Final = -(1 << 60)
_BEAM: Final = 8 * STEPS
# The probability of a label so many steps behind the best, relative to it, while that matters.
_FALLING: Final = [math.exp(-float(steps) / STEPS) for steps in range(20 * STEPS)]


def key(text: str) -> int:
    """The feature with this name."""
    checksum: int = zlib.crc32(text.encode("utf-8", "replace"))
    return checksum & _MASK


def join(one: int, other: int) -> int:
    """The feature that holds when both do. It is far cheaper than hashing a joined name."""
    return (one * 741_103_597 + other) & _MASK


class Model:
    """`weights` holds a byte for each feature and label, and `words` what training knew of words.

    `transitions[a][b]` is the weight of label b after label a, or None if b may not follow a.
    Its last row and column are the sequence's edges. It is empty if items are labelled apart.
    """

    def __init__(
        self,
        labels: list[str],
        features: list[int],
        weights: bytes,
        transitions: list[list[int | None]],
        words: dict[str, str],
    ) -> None:
        self.labels = labels
        self.words = words
        self._weights = weights
        self._transitions = transitions
        self._size = 2 * len(labels)
        lanes = bytearray(2 * len(weights))
        lanes[1::2] = weights
        rows = struct.Struct(f"{self._size}s" * len(features)).unpack(lanes)
        self._rows: dict[int, int] = dict(zip(features, map(int.from_bytes, rows), strict=True))
        self._unpack = struct.Struct(f">{len(labels)}H").unpack
        self._successors = [
            [(label, weight) for label, weight in enumerate(row[:-1]) if weight is not None]
            for row in transitions
        ]

    def total(self, features: list[int]) -> int:
        """The packed sum of these features' weights. Totals add, up to 255 features in all."""
        rows = self._rows
        total = 0
        for feature in features:
            row = rows.get(feature)
            if row is not None:
                total += row
        return total

    def _scores(self, total: int) -> tuple[int, ...]:
        return self._unpack(total.to_bytes(self._size, "big"))

    def log_probabilities(self, total: int) -> list[float]:
        """The paper's equations 1 and 2, for an item labelled apart from its neighbours."""
        scores = self._scores(total)
        best = 0
        for score in scores:
            if score > best:
                best = score
        mass = 0.0
        for score in scores:
            if best - score < len(_FALLING):
                mass += _FALLING[best - score]
        normaliser = math.log(mass)
        return [float(score - best) / STEPS - normaliser for score in scores]

    def decode(self, items: list[list[int]]) -> list[str]:
        """The best valid labels for items with these features, by Viterbi's algorithm in a beam."""
        width = len(self.labels)
        paths = [_IMPOSSIBLE] * width + [0]
        pointers: list[list[int]] = []
        for features in items:
            scores = self._scores(self.total(features))
            floor = max(paths) - _BEAM
            following = [_IMPOSSIBLE] * width
            back = [0] * width
            for previous, path in enumerate(paths):
                if path >= floor:
                    for label, weight in self._successors[previous]:
                        score = path + weight + scores[label]
                        if score > following[label]:
                            following[label] = score
                            back[label] = previous
            paths = following
            pointers.append(back)
        last, best = 0, _IMPOSSIBLE
        for label in range(width):
            closing = self._transitions[label][width]
            if closing is not None and paths[label] + closing > best:
                last, best = label, paths[label] + closing
        labels: list[str] = []
        for back in reversed(pointers):
            labels.append(self.labels[last])
            last = back[last]
        labels.reverse()
        return labels

    def save(self, path: Path) -> None:
        """Write gzip of a JSON line, the features and the weights."""
        groups: dict[str, list[str]] = {}
        for word, group in sorted(self.words.items()):
            groups.setdefault(group, []).append(word)
        header = {
            "format": _FORMAT,
            "labels": self.labels,
            "transitions": self._transitions,
            "features": len(self._rows),
            "words": groups,
        }
        content = json.dumps(header, ensure_ascii=False).encode() + b"\n"
        content += struct.pack(f"<{len(self._rows)}I", *self._rows) + self._weights
        # Another process may be loading the old file.
        partial = path.with_suffix(".partial")
        partial.write_bytes(zlib.compress(content, 9, _GZIP))
        partial.replace(path)


def load(path: Path) -> Model:
    try:
        first, _, rest = zlib.decompress(path.read_bytes(), _GZIP).partition(b"\n")
        header = json.loads(first)
        if header["format"] != _FORMAT:
            raise ValueError("it is in another format")
        count: int = header["features"]
        features = list(struct.unpack_from(f"<{count}I", rest))
        words: dict[str, str] = {}
        for group, members in header["words"].items():
            words.update(dict.fromkeys(members, group))
        return Model(header["labels"], features, rest[4 * count :], header["transitions"], words)
    except (zlib.error, struct.error, KeyError, ValueError) as error:
        raise ValueError(f"cannot read {path} ({error}); rebuild it with `ponte train`") from error
