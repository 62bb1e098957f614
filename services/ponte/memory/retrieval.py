"""The matches for one sentence: the user's examples first, then the shipped ones."""

from typing import Any

from libtct.adaptation import Match
from libtct.base import ExampleBase
from libtct.matching import Matcher, Thresholds
from libtct.sentence import MARK, Sentence
from ponte.memory.shipped import Shipped
from ponte.messages import Options
from ptzh.examples.chinese import in_traditional
from ptzh.examples.portuguese import learned_words, sentence_of
from ptzh.pair import Analysis

__all__ = ["retrieve"]

OWN = Thresholds()
# The lexicon already has the formulae's words and phrases, so only a whole formula is used.
FORMULAE = Thresholds(whole=0.7, part=2.0)
_MOST_WORDS = 300


def retrieve(
    analysis: Analysis,
    options: Options,
    base: ExampleBase | None,
    shipped: Shipped,
    formulae: list[int],
) -> list[Any]:
    """As plain data: the matches, best first, and the nodes that the example engine inverts."""
    tree = analysis.tree
    learned = learned_words(tree)
    is_one_pattern = learned and len(tree.branches) == 1 and len(analysis.spans) > 1
    if is_one_pattern or len(analysis.spans) > _MOST_WORDS:
        return []
    sentence = sentence_of(analysis)
    convert = in_traditional if options.target == "zh-Hant" else lambda text, script: text
    matches = Matcher(OWN, convert).find(sentence, base) if base else []
    inverted = []
    if options.engine == "examples":
        with shipped.index.reading() as ours:
            found = Matcher(OWN).find(sentence, ours)
            inverted = _inverted(sentence, [base, ours] if base else [ours])
    else:
        found = Matcher(FORMULAE).frames(sentence, map(shipped.formula, formulae))
        found = [match for match in found if _stands_alone(match, sentence)]
    found.sort(key=lambda match: -match.gain)
    matches += [match for match in found if not match.kept & learned]
    return [[match.to_data() for match in matches], inverted]


def _stands_alone(match: Match, sentence: Sentence) -> bool:
    """A label such as `Factura n.º 12` is worded otherwise inside a clause."""
    kinds = [MARK, *sentence.kinds, MARK]
    opens = MARK in kinds[match.start : match.start + 2]
    return opens and MARK in kinds[match.end : match.end + 2]


def _inverted(sentence: Sentence, bases: list[ExampleBase]) -> list[int]:
    found = []
    for number, node in enumerate(sentence.nodes):
        votes = (base.inverts(sentence, node) for base in bases if node.children)
        if next((vote for vote in votes if vote is not None), False):
            found.append(number)
    return found
