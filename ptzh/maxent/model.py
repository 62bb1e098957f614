"""A fitted maximum-entropy model: its file, its scores and its best label sequence.

A feature's weights for all labels are packed into one integer, 16 bits a label. One addition of
Python integers then adds a whole row, so that scoring needs no NumPy.
"""

import gzip
import json
import math
import struct
from pathlib import Path
from typing import Final

from ptzh.tables import DATA

__all__ = ["EDGE", "STEPS", "WEIGHTS", "ZERO", "Model", "load"]

WEIGHTS: Final = DATA / "weights"
# A weight is stored in one byte, as ZERO + weight * STEPS.
STEPS: Final = 12
ZERO: Final = 128
# What stands before the first item of a sequence and after the last.
EDGE: Final = "<>"
_FORMAT: Final = 1
_LANE_ZERO: Final = 1 << 15
_IMPOSSIBLE: Final = -(1 << 60)
_BEAM: Final = 8 * STEPS


class Model:
    """`weights` holds a byte for each feature and label, and `words` what training knew of words.

    `transitions[a][b]` is the weight of label b after label a, or None if b may not follow a.
    Its last row and column are the sequence's edges. It is empty if items are labelled apart.
    """

    def __init__(
        self,
        labels: list[str],
        features: list[str],
        weights: bytes,
        transitions: list[list[int | None]],
        words: dict[str, str],
    ) -> None:
        self.labels = labels
        self.words = words
        self._weights = weights
        self._transitions = transitions
        self._index: dict[str, int] = dict(zip(features, range(len(features)), strict=True))
        self._rows: list[int] = [0] * len(features)
        self._lanes = struct.Struct(f"<{len(labels)}H")
        self._ones = sum([1 << 16 * lane for lane in range(len(labels))])
        self._offset = self._ones * _LANE_ZERO
        self._successors = [
            [(label, weight) for label, weight in enumerate(row[:-1]) if weight is not None]
            for row in transitions
        ]

    def total(self, features: list[str]) -> int:
        """The packed sum of these features' weights. Totals add, up to 255 features in all."""
        total = 0
        for feature in features:
            index = self._index.get(feature)
            if index is not None:
                total += self._rows[index] or self._pack(index)
        return total

    def _pack(self, index: int) -> int:
        width = len(self.labels)
        row = self._lanes.pack(*self._weights[index * width : (index + 1) * width])
        packed = int.from_bytes(row, "little") - self._ones * ZERO
        self._rows[index] = packed
        return packed

    def _scores(self, total: int) -> tuple[int, ...]:
        lanes = (total + self._offset).to_bytes(2 * len(self.labels), "little")
        return self._lanes.unpack(lanes)

    def log_probabilities(self, total: int) -> list[float]:
        """The paper's equations 1 and 2, for an item labelled apart from its neighbours."""
        scores = self._scores(total)
        best = 0
        for score in scores:
            if score > best:
                best = score
        mass = 0.0
        for score in scores:
            mass += math.exp(float(score - best) / STEPS)
        normaliser = math.log(mass)
        return [float(score - best) / STEPS - normaliser for score in scores]

    def decode(self, totals: list[int]) -> list[str]:
        """The best valid label sequence, by Viterbi's algorithm within a beam."""
        width = len(self.labels)
        paths = [_IMPOSSIBLE] * width + [0]
        pointers: list[list[int]] = []
        for total in totals:
            scores = self._scores(total)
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
        """Write gzip of a JSON line, a line of tab-separated features, and the weights."""
        header = {
            "format": _FORMAT,
            "labels": self.labels,
            "transitions": self._transitions,
            "words": self.words,
        }
        text = json.dumps(header, ensure_ascii=False) + "\n" + "\t".join(self._index) + "\n"
        # Another process may be loading the old file.
        partial = path.with_suffix(".partial")
        partial.write_bytes(gzip.compress(text.encode() + self._weights, mtime=0))
        partial.replace(path)


def load(path: Path) -> Model:
    first, features, weights = gzip.decompress(path.read_bytes()).split(b"\n", 2)
    header = json.loads(first)
    if header["format"] != _FORMAT:
        raise ValueError(f"{path} is in another format; rebuild it with `ponte train`")
    names = features.decode().split("\t")
    return Model(header["labels"], names, weights, header["transitions"], header["words"])
