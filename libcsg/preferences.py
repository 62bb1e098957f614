"""Trained weights for a production: by its children's widths and head words."""

from typing import Final

from libcsg.constraints import Constituent

_CLASSES: Final = [0, 0, 1, 2, 3, 3, 4, 4, 4, 5, 5, 5, 5, 5, 6]
WIDTHS: Final = 7


def width_class(child: Constituent) -> int:
    return _CLASSES[min(child.end - child.start, len(_CLASSES) - 1)]


class Preference:
    """What the child at `slot` adds: by its width, its lemma, and that lemma with the head's."""

    def __init__(self, slot: int, head: int) -> None:
        self.slot = slot
        self.head = head
        self.widths: list[float] = [0.0] * WIDTHS
        self.lemmas: dict[str, float] = {}
        self.pairs: dict[str, dict[str, float]] = {}

    def weigh(self, path: list[Constituent]) -> float:
        child = path[self.slot]
        lemma = child.word.lemma
        weight = self.widths[width_class(child)]
        own = self.lemmas.get(lemma)
        if own is not None:
            weight += own
        if self.slot != self.head:
            heads = self.pairs.get(lemma)
            if heads is not None:
                own = heads.get(path[self.head].word.lemma)
                if own is not None:
                    weight += own
        return weight
