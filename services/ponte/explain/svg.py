"""An explanation as a drawing: the tree, its words joined to the Chinese, and the rules by number.

Each node is a `<g class="node" data-step="N">`, where N indexes the explanation's steps.
"""

import re
from itertools import pairwise
from xml.sax.saxutils import escape

from libcsg.outline import Step, display_width
from ponte.explain.explanation import Explanation
from ponte.explain.text import summary

_MARGIN = 20
_ROW = 36
_LINE = 18
_GAP = 16
_LONGEST_NOTE = 170
_INK, _FAINT, _BLUE = "#1c2430", "#667085", "#1d5fa8"
_FONTS = "'Noto Sans', 'Noto Sans CJK TC', 'PingFang TC', 'Microsoft JhengHei', sans-serif"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def as_svg(explanations: list[Explanation]) -> str:
    """One drawing, with the sentences one below another. It has no script and no style sheet."""
    canvas = _Canvas()
    for explanation in explanations:
        _draw(explanation, canvas)
    width, height = round(canvas.right + _MARGIN), round(canvas.y)
    title = _safe(" ".join(explanation.segment.source for explanation in explanations))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
        f' viewBox="0 0 {width} {height}" font-family="{_FONTS}" role="img">\n'
        f'<title>{title}</title>\n<rect width="100%" height="100%" fill="#fff"/>\n'
        + "\n".join([*canvas.lines, *canvas.texts, "</svg>\n"])
    )


def _safe(text: str) -> str:
    return escape(_NOT_XML.sub("\ufffd", text))


def _width(text: str, size: int) -> float:
    """An estimate that errs on the wide side, since the reader's fonts are unknown."""
    wide = display_width(text) - len(text)
    return size * (wide + sum(0.75 if c.isupper() else 0.58 for c in text) - 0.58 * wide)


class _Canvas:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self.texts: list[str] = []
        self.y: float = _MARGIN
        self.right: float = 0

    def text(self, x: float, y: float, text: str, size: int, colour: str, middle: bool) -> None:
        self.right = max(self.right, x + _width(text, size) / (2 if middle else 1))
        anchor = ' text-anchor="middle"' if middle else ""
        self.texts.append(
            f'<text x="{x:.0f}" y="{y:.0f}" font-size="{size}" fill="{colour}"{anchor}>'
            f"{_safe(text)}</text>"
        )

    def line(self, x1: float, y1: float, x2: float, y2: float, colour: str) -> None:
        self.lines.append(f'<path d="M{x1:.0f} {y1:.0f}L{x2:.0f} {y2:.0f}" stroke="{colour}"/>')

    def note(self, text: str, size: int = 12, colour: str = _FAINT) -> None:
        for start in range(0, len(text), _LONGEST_NOTE):
            self.y += size + 6
            self.text(_MARGIN, self.y, text[start : start + _LONGEST_NOTE], size, colour, False)


def _draw(explanation: Explanation, canvas: _Canvas) -> None:
    canvas.note(explanation.segment.source, 16, _INK)
    canvas.note(summary(explanation))
    steps = explanation.steps
    rules = list(dict.fromkeys((s.place, s.rule) for s in steps if not s.is_word))
    columns = _draw_tree(steps, {rule: number for number, rule in enumerate(rules, 1)}, canvas)
    _draw_translation(explanation, columns, canvas)
    for example in explanation.examples:
        canvas.note(f"Example: {example.source} → {example.target}", 13, _INK)
    if explanation.examples:
        canvas.note(f"The tree shows the rules alone, which give {explanation.by_rules}", 13)
    for number, (place, rule) in enumerate(rules, 1):
        canvas.note(f"{number}. {place}: {rule}")
    canvas.y += _MARGIN


def _draw_tree(
    steps: list[Step], numbers: dict[tuple[str, str], int], canvas: _Canvas
) -> list[float]:
    """Returns where each step stands, from left to right."""
    columns = [0.0] * len(steps)
    left: float = _MARGIN
    for index, step in enumerate(steps):
        if step.is_word:
            room = max(
                _width(step.source, 15), _width(step.target, 13), _width(step.symbol, 11), 44
            )
            columns[index] = left + room / 2
            left += room + _GAP
    heights = [0] * len(steps)
    children: list[list[float]] = [[] for _ in steps]
    for index in reversed(range(len(steps))):
        if children[index]:
            columns[index] = (min(children[index]) + max(children[index])) / 2
        if (parent := steps[index].parent) >= 0:
            children[parent].append(columns[index])
            heights[parent] = max(heights[parent], heights[index] + 1)
    floor = canvas.y + _ROW * (1 + max(heights, default=0))
    for index, step in enumerate(steps):
        x, y = columns[index], floor - _ROW * heights[index]
        if step.parent >= 0:
            canvas.line(
                columns[step.parent], floor - _ROW * heights[step.parent] + 5, x, y - 14, "#b4bcc8"
            )
        tip = _safe(f"{step.source} → {step.target}\n{step.place} {step.rule}")
        canvas.texts.append(f'<g class="node" data-step="{index}"><title>{tip}</title>')
        if step.is_word:
            canvas.text(x, y, step.symbol if step.place else "", 11, _FAINT, True)
            canvas.text(x, y + _LINE, step.source, 15, _INK, True)
            canvas.text(x, y + 2 * _LINE, step.target if step.place else "", 13, _FAINT, True)
        else:
            canvas.text(x, y, f"{step.symbol} ({numbers[step.place, step.rule]})", 12, _BLUE, True)
        canvas.texts.append("</g>")
    canvas.y = floor + 2 * _LINE
    return columns


def _draw_translation(explanation: Explanation, columns: list[float], canvas: _Canvas) -> None:
    """The Chinese in its own order, with a line from each piece to the words that it translates."""
    target, spans = explanation.segment.target, explanation.spans
    rows = {row[2]: row for row in explanation.segment.alignment if row[2] < row[3]}
    cuts = sorted({0, len(target), *rows, *(row[3] for row in rows.values())})
    pieces = [(start, target[start:end]) for start, end in pairwise(cuts)]
    words = [(s, x) for s, x in zip(explanation.steps, columns, strict=True) if s.is_word]
    needed = sum(_width(text, 18) for _, text in pieces)
    spare = max(4, (max(columns, default=0) + _MARGIN - needed) / (len(pieces) + 1))
    top, left = canvas.y + 8, _MARGIN + spare / 2
    canvas.y += 84 if rows else 36
    for start, text in pieces:
        x = left + _width(text, 18) / 2
        left += _width(text, 18) + spare
        canvas.text(x, canvas.y, text, 18, _INK, True)
        if start in rows:
            inside = [w for w in words if rows[start][0] <= spans[w[0].start][0] < rows[start][1]]
            for _, column in [w for w in inside if w[0].target] or inside:
                canvas.line(column, top, x, canvas.y - 20, "#d9a441")
    canvas.y += _LINE
