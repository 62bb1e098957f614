"""The conditions on a reduction, and the features it gives its result."""

from typing import Final

from libcsg.features import Feature
from libcsg.lattice import Word

VALUE: Final = 0  # a feature against constants
AGREE: Final = 1  # a feature against another symbol's
HEAD: Final = 2  # the source head's lemma
TARGET_HEAD: Final = 3
SHORTER: Final = 4  # fewer words than `mask`
LENGTH: Final = 5  # a cost for each word
AGGREGATE: Final = 6  # any one of several lists of constraints


class Constituent:
    """What a constraint sees of a parsed span."""

    def __init__(self, start: int, end: int, features: list[int], word: Word) -> None:
        self.start = start
        self.end = end
        self.features = features
        self.word = word


class Constraint:
    """A test on the symbol at `slot`. A soft one changes the weight and never blocks."""

    def __init__(self, kind: int, slot: int, text: str) -> None:
        self.kind = kind
        self.slot = slot
        self.text = text
        self.wanted = True
        self.soft = False
        self.penalty = 0.0
        self.reward = 0.0
        self.word = 0
        self.shift = 0
        self.mask = 0
        self.other_slot = 0
        self.other_word = 0
        self.other_shift = 0
        self.lemmas: list[str] = []
        self.options: list[list[Constraint]] = []

    def holds(self, path: list[Constituent]) -> bool:
        child = path[self.slot]
        if self.kind == AGREE:
            other = path[self.other_slot].features[self.other_word] >> self.other_shift
            met = (child.features[self.word] >> self.shift) & other & self.mask != 0
        elif self.kind == AGGREGATE:
            met = _any_holds(self.options, path)
        else:
            return self.fits(child)
        return met == self.wanted

    def fits(self, child: Constituent) -> bool:
        """`holds`, for the kinds that look at one symbol alone."""
        if self.kind == VALUE:
            return (child.features[self.word] & self.mask != 0) == self.wanted
        return self._describes(child) == self.wanted

    def _describes(self, child: Constituent) -> bool:
        if self.kind == SHORTER:
            return child.end - child.start < self.mask
        word = child.word
        if self.kind == HEAD:
            return word.lemma in self.lemmas
        return word.attributes.get("target", "".join(word.parts)) in self.lemmas

    def preference(self, path: list[Constituent]) -> float:
        """What a soft constraint adds to the weight."""
        child = path[self.slot]
        if self.kind == LENGTH:
            return (self.reward - self.penalty) * (child.end - child.start)
        if not self.holds(path):
            return -self.penalty
        if self.kind == AGREE and self.reward:
            # An unbound feature agrees with anything, so its agreeing is no evidence.
            mask = self.mask
            other = path[self.other_slot].features[self.other_word] >> self.other_shift
            if other & mask == mask or (child.features[self.word] >> self.shift) & mask == mask:
                return 0.0
        return self.reward


def all_hold(constraints: list[Constraint], path: list[Constituent]) -> bool:
    for constraint in constraints:  # noqa: SIM110 - the parser's innermost loop
        if not constraint.holds(path):
            return False
    return True


def all_fit(tests: list[Constraint], child: Constituent) -> bool:
    for test in tests:  # noqa: SIM110
        if not test.fits(child):
            return False
    return True


def _any_holds(options: list[list[Constraint]], path: list[Constituent]) -> bool:
    return any(all_hold(option, path) for option in options)


class Assignment:
    """Sets a feature of the result: to `bits`, or to `source` of the symbol at `slot`."""

    def __init__(
        self, feature: Feature, bits: int, slot: int = 0, source: Feature | None = None
    ) -> None:
        self.feature = feature
        self.bits = bits
        self.slot = slot
        self.source = source

    def apply(self, structure: list[int], path: list[Constituent]) -> None:
        self.feature.write(structure, self._value(path))

    def _value(self, path: list[Constituent]) -> int:
        source = self.source
        return self.bits if source is None else source.read(path[self.slot].features)


def assigned(assignments: list[Assignment], base: list[int], path: list[Constituent]) -> list[int]:
    """The features after these assignments: `base` itself if they change nothing."""
    structure = base
    for assignment in assignments:
        feature = assignment.feature
        before = structure[feature.word]
        after = before & ~(feature.full << feature.shift) | assignment._value(path) << feature.shift
        if after != before:
            if structure is base:
                structure = base.copy()
            structure[feature.word] = after
    return structure
