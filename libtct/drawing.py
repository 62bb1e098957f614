"""A TCT as SVG, drawn as in the paper: a bar across a node's branches marks an inversion."""

import re
from html import escape

from libtct.intervals import positions, runs
from libtct.tct import TCT

__all__ = ["draw"]

_MARGIN = 20
_LEVEL = 48
_LETTER = 6.8
_CHARACTER = 26
_STYLE = """
text { font: 12px sans-serif; text-anchor: middle; fill: #1f2933 }
.word { font-size: 15px } .character { font-size: 18px } .index { font-size: 9px; fill: #7b8794 }
line { stroke: #7b8794 } .invert { stroke: #c2410c; stroke-width: 2 }
.leaf { stroke-dasharray: 2 3 } .link, .reach { stroke: #2563eb } .reach { stroke-width: 2 }
"""
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def draw(tree: TCT) -> str:
    nodes = tree.nodes
    depths = [0] * len(nodes)
    for number in reversed(range(len(nodes))):
        for child in nodes[number].children:
            depths[child] = depths[number] + 1
    columns, width = _columns(tree)
    xs: list[float] = []
    for node in nodes:
        below = [xs[child] for child in node.children]
        below = below or [columns[at] for at in positions(node.stree)] or [width / 2]
        xs.append((min(below) + max(below)) / 2)
    ys = [_MARGIN + 12 + depth * _LEVEL for depth in depths]
    words_y = max(ys) + _LEVEL
    target_y = words_y + 100
    left = (width - len(tree.target) * _CHARACTER) / 2

    shapes = []
    linked = 0
    for node, x, y in zip(nodes, xs, ys, strict=True):
        shapes.append(_text(x, y, str(node)))
        ends = [xs[child] for child in node.children]
        shapes += [_line(x, y + 5, end, y + _LEVEL - 13) for end in ends]
        if node.invert:
            middle = y + (_LEVEL - 8) / 2
            shapes.append(_line((x + min(ends)) / 2, middle, (x + max(ends)) / 2, middle, "invert"))
        if not ends:
            shapes.append(_line(x, y + 5, x, words_y - 16, "leaf"))
        if node.stc and not node.stc & linked:
            linked |= node.stc
            for start, end in runs(node.stc):
                low, high = left + start * _CHARACTER + 2, left + end * _CHARACTER - 2
                shapes.append(_line(low, target_y - 22, high, target_y - 22, "reach"))
                shapes.append(_line(x, words_y + 18, (low + high) / 2, target_y - 22, "link"))
    for at, word in enumerate(tree.words):
        shapes += _numbered(columns[at], words_y, word, at, "word")
    for at, character in enumerate(tree.target):
        shapes += _numbered(left + (at + 0.5) * _CHARACTER, target_y, character, at, "character")
    size = f'width="{width:.0f}" height="{target_y + 14 + _MARGIN}"'
    head = f'<svg xmlns="http://www.w3.org/2000/svg" {size}><style>{_STYLE}</style>'
    return "\n".join([head, f'<rect {size} fill="white"/>', *shapes, "</svg>\n"])


def _columns(tree: TCT) -> tuple[list[float], float]:
    """The middle of each word, and the width of the picture."""
    widths = [len(word) * 9.0 + 12 for word in tree.words]
    for node in tree.nodes:
        if words := positions(node.stree):
            lack = len(str(node)) * _LETTER + 14 - sum(widths[at] for at in words)
            for at in words:
                widths[at] += max(0, lack) / len(words)
    width = max(sum(widths), len(tree.target) * _CHARACTER) + 2 * _MARGIN
    columns, x = [], (width - sum(widths)) / 2
    for own in widths:
        columns.append(x + own / 2)
        x += own
    return columns, width


def _numbered(x: float, y: float, text: str, at: int, style: str) -> list[str]:
    return [_text(x, y, text, style), _text(x, y + 14, str(at + 1), "index")]


def _text(x: float, y: float, text: str, style: str = "node") -> str:
    return f'<text class="{style}" x="{x:.1f}" y="{y}">{escape(_NOT_XML.sub(" ", text))}</text>'


def _line(x1: float, y1: float, x2: float, y2: float, style: str = "branch") -> str:
    return f'<line class="{style}" x1="{x1:.1f}" y1="{y1}" x2="{x2:.1f}" y2="{y2}"/>'
