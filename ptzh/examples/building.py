"""Build an example from a plain pair: parse, analyse the Chinese, link, and align."""

from collections.abc import Sequence

from libtct import TCT, Node
from libtct.alignment import TargetWord, align
from libtct.example import Example
from libtct.intervals import Interval, first, positions, runs, span, union
from libtct.sentence import CONTENT, NAME, Sentence
from ptzh.chinese import analysis as chinese
from ptzh.chinese.script import script_of
from ptzh.examples.chinese import marks_of
from ptzh.examples.cues import CUES
from ptzh.examples.linking import Linker
from ptzh.examples.portuguese import describe, nodes_of, words_of
from ptzh.pair import Pair

__all__ = ["build_tree", "example_of"]

# A longer pair is still found exactly, but its words are not linked.
_MOST_WORDS = 200
_MOST_CHARACTERS = 1000
_CHARACTERS_A_WORD = 4
_LONGEST_NAME = 4


def build_tree(
    pair: Pair, source: str, target: str, associations: Sequence[tuple[str, str]] = ()
) -> TCT:
    """`associations` are words and Chinese that co-occur in the memory, strongest first."""
    analysis = pair.analyse(source)
    words = words_of(source, analysis.spans)
    tree = TCT(words, target, nodes_of(analysis, words))
    if len(words) > _MOST_WORDS or len(target) > _MOST_CHARACTERS:
        return align(tree, [])
    sentence = describe(words, tree.nodes)
    linker = Linker(analysis, words, sentence, target)
    linker.by_lexicon()
    target_words = _target_words(target) if linker.loose else []
    linker.by_cooccurrence(associations, target_words)
    if any(sentence.kinds[at] == NAME for at in positions(linker.loose)):
        linker.by_names(_names(target, target_words, linker.taken))
    linker.by_position()
    if loose := linker.loose:
        linker.by_characters(target_words)
        if linker.loose != loose:
            linker.by_position()
    linker.complete_words(target_words)
    linker.by_tense()

    def projects(node: Node, candidates: Sequence[TargetWord]) -> bool:
        return _projects(sentence, node, candidates)

    return align(tree, linker.links, target_words, projects, sentence.meaningful)


def _names(target: str, words: Sequence[TargetWord], taken: Interval) -> list[Interval]:
    """The recogniser's names; failing those, short unlinked stretches that have a proper noun."""
    found = [span(start, end) for start, end, _ in chinese.names(target)]
    if any(name & ~taken for name in found):
        return found
    proper = union(span(w.start, w.end) for w in words if w.category in CUES["proper"])
    free = union(span(w.start, w.end) for w in words if w.category) & ~taken
    stretches = [span(start, end) for start, end in runs(free) if end - start <= _LONGEST_NAME]
    return [stretch for stretch in stretches if stretch & proper]


def _target_words(target: str) -> list[TargetWord]:
    light = marks_of(target).light
    return [
        TargetWord(start, end, "" if tag in CUES["minor"] or not span(start, end) & ~light else tag)
        for start, end, tag in chinese.words(target)
    ]


def _projects(sentence: Sentence, node: Node, words: Sequence[TargetWord]) -> bool:
    """A figure or a negation never does: a guess there would be a wrong fact."""
    own = positions(node.stree & sentence.meaningful)
    if any(sentence.kinds[at] not in (CONTENT, NAME) for at in own):
        return False
    if words[-1].end - words[0].start > _CHARACTERS_A_WORD * len(own) + 1:
        return False
    head = first(node.snode & sentence.meaningful) if node.snode & sentence.meaningful else own[0]
    category = next(leaf.category for leaf in sentence.nodes if leaf.stree == 1 << head)
    for name in ("verbal", "modifying"):
        if category in CUES[f"{name}-head"]:
            return any(word.category in CUES[name] for word in words)
    return words[-1].category in CUES["nominal"]


def example_of(id: str, tree: TCT) -> Example:
    source = describe(tree.words, tree.nodes)
    return Example(id, source, tree.target, marks_of(tree.target), script_of(tree.target) or "")
