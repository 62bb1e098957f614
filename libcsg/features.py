"""Feature structures as bit masks.

A structure is a short list of integers. Each feature owns a run of bits in one of them, a bit for
each value, so a multi-valued feature has several bits set and unification is a bitwise and.
"""

from typing import Final

from libcsg.errors import FeatureError

# Python keeps an integer of this many bits in one digit, which is the quickest to read.
_WORD_BITS: Final = 30


class Feature:
    """Where a feature's bits lie, and what its values are."""

    def __init__(self, name: str, values: list[str], word: int, shift: int) -> None:
        self.name = name
        self.values = values
        self.word = word
        self.shift = shift
        self.full = (1 << len(values)) - 1
        self.kinds: dict[str, list[str]] = {}
        # A selecting feature, such as the sense a verb wants, stands for its values' kinds too.
        self.selects = False

    def bits(self, names: str, with_kinds: bool) -> int:
        """The unshifted mask of `a+b`."""
        mask = 0
        waiting = names.split("+")
        while waiting:
            name = waiting.pop()
            if name not in self.values:
                remedy = "add it to the feature's declaration, or mend the spelling"
                raise FeatureError(f"feature '{self.name}' has no value '{name}'", name, remedy)
            bit = 1 << self.values.index(name)
            if with_kinds and not mask & bit:
                waiting += self.kinds.get(name, [])
            mask |= bit
        return mask

    def read(self, structure: list[int]) -> int:
        return (structure[self.word] >> self.shift) & self.full

    def write(self, structure: list[int], bits: int) -> None:
        others = structure[self.word] & ~(self.full << self.shift)
        structure[self.word] = others | (bits << self.shift)


class FeatureSystem:
    """A grammar's features. One with no default is unbound, and unifies with any value."""

    def __init__(self) -> None:
        self.features: dict[str, Feature] = {}
        self.default: list[int] = [0]
        self._used = 0
        self._owners: dict[str, Feature] = {}

    def declare(self, name: str, values: list[str], default: str = "") -> Feature:
        if name in self.features:
            raise FeatureError(f"feature '{name}' is declared twice", name, "remove one")
        if self._used and self._used + len(values) > _WORD_BITS:
            self.default.append(0)
            self._used = 0
        feature = Feature(name, values, len(self.default) - 1, self._used)
        self._used += len(values)
        feature.write(self.default, feature.bits(default, False) if default else feature.full)
        self.features[name] = feature
        for value in values:
            self._owners.setdefault(value, feature)
        return feature

    def feature(self, name: str) -> Feature:
        if name not in self.features:
            raise FeatureError(f"unknown feature '{name}'", name)
        return self.features[name]

    def resolve(self, item: str) -> tuple[Feature, str]:
        """The feature and values that `f=a+b`, `+flag`, `-flag`, `flag` or `a+b` stands for."""
        name, equals, values = item.partition("=")
        if equals:
            return self.feature(name), values
        if item.startswith(("+", "-")):
            return self.feature(item[1:]), "yes" if item[0] == "+" else "no"
        if item in self.features and "yes" in self.features[item].values:
            return self.features[item], "yes"
        owner = self._owners.get(item.split("+")[0])
        if owner is None:
            raise FeatureError(f"unknown feature or value '{item}'", item)
        return owner, item

    def structure(self, items: list[str], base: list[int] | None = None) -> list[int]:
        """A copy of `base`, or of the defaults, with these items set."""
        structure = list(self.default if base is None else base)
        for item in items:
            feature, values = self.resolve(item)
            feature.write(structure, feature.bits(values, feature.selects))
        return structure

    def describe(self, structure: list[int]) -> list[str]:
        """The features that differ from their defaults, as `structure` takes them."""
        items = []
        for name, feature in self.features.items():
            bits = feature.read(structure)
            if bits != feature.read(self.default):
                values = [v for index, v in enumerate(feature.values) if bits >> index & 1]
                items.append(f"{name}={'+'.join(values)}")
        return items
