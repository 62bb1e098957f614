"""Productions laid out for the parser, with all that a reduction needs in plain attributes.

Compiled, an attribute costs a tenth of a list's item, and the parser reads these all the time.
"""

from libcsg.constraints import Constraint
from libcsg.grammar import Grammar, Production


class Step:
    """A slot of a source rule, linked to the one before it."""

    def __init__(
        self, slot: int, symbol: int, tests: list[Constraint], earlier: "Step | None"
    ) -> None:
        self.slot = slot
        self.symbol = symbol
        self.tests = tests
        self.earlier = earlier


class Mask:
    """The bits that matter in one word of a feature structure."""

    def __init__(self, word: int, bits: int) -> None:
        self.word = word
        self.bits = bits


class Rule:
    """`bit` is the symbol's among a position's predictions, and `last` ends the source rule.

    `kept` has the features that tell the symbol's nodes apart, or is None if all do, and the head.
    """

    def __init__(self, production: Production, grammar: Grammar, bit: int) -> None:
        symbol = production.symbol
        last: Step | None = None
        for slot, own in enumerate(production.source):
            last = Step(slot, own, production.tests[slot], last)
        assert last is not None
        masks = grammar.kept.get(symbol)
        self.symbol = symbol
        self.last = last
        self.head = production.head
        self.targets = production.targets
        self.bit = bit
        self.is_fragment = symbol in grammar.fragments
        self.kept = None if masks is None else [Mask(at, m) for at, m in enumerate(masks) if m]
        self.stamp = 0
