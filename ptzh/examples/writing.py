"""Write a sentence's Chinese from matched examples, and from rules or a dictionary elsewhere."""

import re
from collections.abc import Collection, Sequence
from functools import partial

from libcsg.generation import Piece
from libtct.adaptation import Match
from libtct.intervals import first, span
from libtct.recombination import Fragment, recombine
from ptzh.examples.chinese import HAN, fold, is_negative
from ptzh.examples.cues import CUES
from ptzh.examples.fragments import fragments_of
from ptzh.examples.portuguese import GLOSSARY, nodes_of, words_of
from ptzh.pair import Analysis, Pair, Rendering, load_pair

__all__ = ["glossed", "write"]

_SURE = 0.95
_WORD = re.compile(f"(?:(?![{''.join(CUES['numeral'])}])[{HAN}]){{2,}}")
_BRACKET = re.compile("|".join(map(re.escape, CUES["opening"] | CUES["closing"])))
_NUMBER = re.compile("[0-9]+")


def write(
    pair: Pair,
    analysis: Analysis,
    matches: Sequence[Match],
    script: str,
    fragments: list[Fragment] | None = None,
    verbatim: Collection[str] = (),
) -> tuple[Rendering, list[Match]]:
    """The translation and the matches that it uses. `fragments` stand in for the rules' own."""
    tree = analysis.tree
    old = fragments_of(tree) if fragments is None else fragments
    new, used = recombine(old, matches, partial(_is_faithful, analysis))
    if not used and fragments is None:
        return pair.write(analysis, script, verbatim=verbatim), []
    new = _without_echoes(new, "".join(fragment.text for fragment in old), used)
    pieces = [Piece(f.text, f.start, f.start if f.inserted else f.end) for f in new]
    replacements: dict[int, list[list[Piece]]] = {root: [] for root in tree.roots}
    replacements |= {root: [pieces] for root in tree.roots[:1]}
    verbatim = {*verbatim, *(part.text for m in used if m.script == script for part in m.parts)}
    written = pair.write(analysis, script, replacements, verbatim=verbatim)
    trust = sum(match.kept.bit_count() * match.similarity for match in used)
    gap = max(0.0, _SURE - written.confidence)
    written.confidence = round(written.confidence + gap * trust / max(1, len(analysis.spans)), 2)
    return written, used


def _without_echoes(fragments: list[Fragment], old: str, used: list[Match]) -> list[Fragment]:
    """Where an example and the rules meet, both may have the same word, or a measure word."""
    meant = " ".join([old, *("".join(p.text or " " for p in match.parts) for match in used)])
    kept: list[Fragment] = []
    for fragment in fragments:
        text, last = fragment.text, kept[-1].text if kept else ""
        is_counted = fold(last) in CUES["general-measure"] and kept[-1].inserted
        if is_counted and fold(text[0]) in CUES["measure"]:
            kept[-1] = fragment
            continue
        echo = min(text, last, key=len)
        is_echo = _WORD.fullmatch(echo) and last.endswith(echo) and text.startswith(echo)
        if not is_echo or echo * 2 in meant:
            kept.append(fragment)
        elif len(text) > len(last):
            kept[-1] = fragment
    return kept


def _is_faithful(
    analysis: Analysis, match: Match, old: list[Fragment], new: list[Fragment]
) -> bool:
    """The last guard on terms, numbers, negation and brackets, against a wrong alignment."""
    before, after = ("".join(fragment.text for fragment in own) for own in (old, new))
    terms = [
        max(branch.word.parts, key=len)
        for branch in analysis.tree.branches
        if branch.target is None and branch.word.place == GLOSSARY
        if match.start <= branch.start < match.end
    ]
    if not after or any(after.count(term) < terms.count(term) for term in terms):
        return False
    words = words_of(analysis.text, analysis.spans[match.start : match.end])
    negated = any(word.lower() in CUES["negation"] for word in words)
    if (negated or not match.whole) and is_negative(before) != is_negative(after):
        return False
    if _unmatched(before) != _unmatched(after):
        return False
    if match.whole and match.kept == span(match.start, match.end):
        return True
    return _numbers(fold(after)) <= _numbers(fold(before) + " " + " ".join(words))


def _numbers(text: str) -> set[str]:
    return {number.lstrip("0") for number in _NUMBER.findall(text)}


def _unmatched(text: str) -> tuple[int, int]:
    """How many brackets and quotation marks close what was not opened, and how many stay open."""
    strays = depth = 0
    for mark in _BRACKET.findall(text):
        depth += 1 if mark in CUES["opening"] else -1
        if depth < 0:
            strays, depth = strays + 1, 0
    return strays, depth + text.count('"') % 2


def glossed(analysis: Analysis, inverted: Collection[int]) -> list[Fragment]:
    """The paper's example-only engine: dictionary words, in the order of like examples' subtrees.

    `inverted` numbers nodes as `nodes_of` does.
    """
    words = words_of(analysis.text, analysis.spans)
    nodes = nodes_of(analysis, words)
    leaves = {span(b.start, b.end): b.word for b in analysis.tree.branches if b.target is None}
    outputs: list[list[Fragment]] = []
    for number, node in enumerate(nodes):
        start, end = first(node.stree), node.stree.bit_length()
        if node.stree not in leaves:
            parts = [outputs[child] for child in node.children]
            outputs.append([f for own in _ordered(parts, number in inverted) for f in own])
        elif text := "".join(leaves[node.stree].parts) or _mark(words[start]):
            outputs.append([Fragment(text, start, end)])
        else:
            outputs.append([])
    return outputs[-1]


def _mark(word: str) -> str:
    """A mark that a rule names has no entry in the tree."""
    return "" if word[0].isalnum() else next(iter(load_pair().translations(word)), word)


def _ordered(parts: list[list[Fragment]], invert: bool) -> list[list[Fragment]]:
    """Marks at the ends of a phrase stay there."""
    full = [at for at, own in enumerate(parts) if any(f.text[0].isalnum() for f in own)]
    if not invert or not full:
        return parts
    return parts[: full[0]] + parts[full[0] : full[-1] + 1][::-1] + parts[full[-1] + 1 :]
