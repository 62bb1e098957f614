"""A derivation as an indented outline: each constituent, its translation and its rule."""

import unicodedata
from collections.abc import Callable
from dataclasses import dataclass

from libcsg.generation import Piece, generate_branches, join
from libcsg.grammar import Grammar
from libcsg.tree import Tree

_LONGEST = 48


@dataclass(frozen=True)
class Step:
    """A constituent over tokens `start` up to `end`. `parent` indexes the steps, or is -1.

    `rule` is a production with its chosen target, a pattern, or a word's lemma. `target` has …
    where the translation is discontinuous.
    """

    symbol: str
    parent: int
    start: int
    end: int
    source: str
    target: str
    rule: str
    place: str
    is_word: bool


def steps_of(
    tree: Tree,
    grammar: Grammar,
    quote: Callable[[int, int], str],
    write: Callable[[list[Piece]], str] = join,
) -> list[Step]:
    """The steps, parents first. `quote` gives the source text between two token positions."""
    outputs = generate_branches(tree)
    sources = {target.index: p.text for p in grammar.phrasal for target in p.targets}
    steps: list[Step] = []
    waiting = [(root, -1) for root in reversed(tree.roots)]
    while waiting:
        index, parent = waiting.pop()
        branch = tree.branches[index]
        target = branch.target
        if target is None:
            rule, place = branch.word.lemma, branch.word.place
        elif target.index < 0:
            rule, place = target.text, target.place
        else:
            rule, place = f"{sources[target.index]} {{{target.text}}}", target.place
        if _is_word_alone(tree, index):
            text = " … ".join(write(part) for part in outputs[index] if part)
        else:
            text = write([piece for part in outputs[index] for piece in part])
        waiting += [(child, len(steps)) for child in reversed(branch.children)]
        source = quote(branch.start, branch.end)
        where = parent, branch.start, branch.end
        steps.append(Step(branch.symbol, *where, source, text, rule, place, target is None))
    return steps


def _is_word_alone(tree: Tree, index: int) -> bool:
    """Whether the parts are a word's own. A phrase's parts are only places to insert at."""
    branch = tree.branches[index]
    while branch.target is not None and branch.target.passes >= 0:
        branch = tree.branches[branch.children[branch.target.passes]]
    return branch.target is None


def display_width(text: str) -> int:
    """In columns, of which a Chinese character takes two."""
    return sum([2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text])


def _short(text: str, longest: int) -> str:
    half = longest // 2
    return text if len(text) <= longest else f"{text[:half]}…{text[-half:]}"


def outline(steps: list[Step]) -> str:
    """A line for each step, and under a phrase a line for its rule."""
    last = {step.parent: index for index, step in enumerate(steps)}
    margins: list[str] = []
    lines = []
    for index, step in enumerate(steps):
        stem = margin = ""
        if step.parent >= 0:
            ends = last[step.parent] == index
            stem = margins[step.parent] + ("└ " if ends else "├ ")
            margin = margins[step.parent] + ("  " if ends else "│ ")
        margins.append(margin)
        line = f"{stem}{step.symbol}  {_short(step.source, _LONGEST)}"
        if step.place or not step.is_word:
            line += f" → {_short(step.target, _LONGEST) or '∅'}"
        if not step.is_word:
            lines += [line, f"{margin}│   {step.place}  {step.rule}"]
        else:
            lines.append(f"{line}  ({step.place})" if step.place else line)
    return "\n".join(lines)
