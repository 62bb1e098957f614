"""Plain text: paragraphs, lists and tables made of nothing but line ends and spaces."""

import re
from typing import Any

from ponte.formats.decoding import decode
from ponte.formats.draft import Draft, Event, Markup, Passage
from ponte.formats.wrapping import BULLET, COLUMN_GAP, unwrap

_LINE_END = re.compile(r"(\r\n|\r|\n)")
_LAYOUT = re.compile(rf"({BULLET}|{COLUMN_GAP}|[\f\v\x85\u2028\u2029])")


def read(source: str | bytes, draft: Draft) -> None:
    pieces = _LINE_END.split(decode(source))
    lines, ends = pieces[0::2], [*pieces[1::2], ""]
    paragraphs = zip(lines, ends, strict=True) if draft.lines else unwrap(lines, ends)
    body: Markup = []
    for paragraph, end in paragraphs:
        for index, piece in enumerate(_LAYOUT.split(paragraph)):
            body += [piece] if index % 2 else draft.take(Passage(piece))
        body.append(end)
    draft.parts[""] = body


def render(events: list[Event], context: Any) -> str:
    return "".join(event.value for event in events)
