"""Write a translated passage as Markdown that reads back as the same text and spans.

Chinese has no spaces, and CommonMark takes `**註：**期限` or `是_今日_的` for plain text. So the
plainest spelling is tried first and read back, and a safer one is used only if that fails.
"""

import re
import unicodedata
from collections.abc import Iterator
from itertools import product
from typing import Any

from ponte.formats import html
from ponte.formats.draft import Event
from ponte.formats.markdown_syntax import inlines

SPECIAL = "\\`*_[]<>&~$"

_TAGS = {"*": "em", "_": "em", "**": "strong", "__": "strong", "~~": "del"}
_ANY_SPECIAL = re.compile(rf"[{re.escape(SPECIAL)}]|!\Z")
_BLOCK_MARK = r"(?:#{1,6}|[-+*])(?=\s|\Z)|>|[-*_=][-*_= ]*$|```|~~~"
_BLOCK_START = re.compile(rf"\A(\d{{1,9}}(?=[.)](?:\s|\Z))|(?={_BLOCK_MARK}))", re.MULTILINE)
_INTERRUPTION = re.compile(rf"(\n {{0,3}})(1(?=[.)]\s)|(?={_BLOCK_MARK}))", re.MULTILINE)
_OPEN, _CLOSE, _MARKUP = "\ufdd1", "\ufdd2", "\ufdd3"


def render(events: list[Event], context: Any) -> str:
    if isinstance(context, str):
        return html.render(events, context)
    if context["block"] == "title":
        return re.sub(r'["\\&]', r"\\\g<0>", "".join(event.value for event in events))
    events = _without_empty(events)
    text = "".join(_with_shortcuts(_faithful(events, context), context.get("shortcuts", {})))
    if context["block"] == "paragraph":
        text = _INTERRUPTION.sub(r"\1\2\\", _BLOCK_START.sub(r"\1\\", text))
    return contained(text, context)


def contained(text: str, context: dict[str, Any]) -> str:
    """As it must be written to stay inside its table cell, list or quotation."""
    if context["block"] == "cell":
        return text.replace("|", "\\|")
    return text.replace("\n", context.get("newline", "\n"))


def _faithful(events: list[Event], context: dict[str, Any]) -> list[Event]:
    """The events, with their text escaped and their emphasis spelt so as to be read rightly."""
    if len(events) == 1 and not _ANY_SPECIAL.search(events[0].value):
        return events
    escapes = (context.get("escaped", "") + "[]" * (context["block"] == "label"), SPECIAL + "!")
    for spell, escaped in product((list, _clear_of_punctuation, _as_tags), escapes):
        spelt = spell(events)
        written = [_escaped(event, escaped) for event in spelt]
        if _read_back(written) == _shape(spelt):
            break
    return written


def _escaped(event: Event, characters: str) -> Event:
    if event.kind != "text" or not characters:
        return event
    return Event(
        "text", _ANY_SPECIAL.sub(lambda m: "\\" * (m[0] in characters) + m[0], event.value)
    )


def _is_emphasis(event: Event) -> bool:
    return event.kind in ("open", "close") and event.value in _TAGS


def _stand_in(event: Event) -> Event:
    """Markup that starts and ends as the real one does, but needs no definitions to be read."""
    kind, value = event
    if kind == "text" or _is_emphasis(event) or value == "[":
        return event
    if kind == "close" and value.startswith("]"):
        return Event(kind, "](x)")
    if not value.strip("\\ \t\n"):
        return Event("text", "\n")
    return Event("markup", value if value.startswith("`") else "<br>")


def _shape(events: list[Event]) -> str:
    marks = {"open": _OPEN, "close": _CLOSE, "markup": _MARKUP}
    return "".join(marks.get(kind, value) for kind, value in map(_stand_in, events))


def _read_back(events: list[Event]) -> str:
    marks = {1: _OPEN, -1: _CLOSE, 0: _MARKUP}
    return "".join(
        token.content if token.type.startswith("text") else marks[token.nesting]
        for token in inlines("".join(_stand_in(event).value for event in events), {})
    )


def _without_empty(events: list[Event]) -> list[Event]:
    """Also join what touches, and part two pieces of code, whose backticks would merge."""
    kept: list[Event] = []
    for event in events:
        last = kept[-1] if kept else Event("markup", "")
        if _is_emphasis(event) and _is_emphasis(last) and last.value == event.value:
            if last.kind != event.kind:
                kept.pop()
                continue
        elif event.kind == last.kind == "text":
            kept[-1] = Event("text", last.value + event.value)
            continue
        elif event.kind == last.kind == "markup" and last.value[-1:] == event.value[:1] == "`":
            kept.append(Event("text", " "))
        if event.value:
            kept.append(event)
    return kept


def _clear_of_punctuation(events: list[Event]) -> list[Event]:
    """Asterisks, which work inside a word, with the punctuation at their edges moved outside."""
    moved: list[Event] = []
    for index, event in enumerate(events):
        if _is_emphasis(event):
            event = Event(event.kind, event.value.replace("_", "*"))
        if event.kind == "close" and _is_emphasis(event):
            at = len(moved) - 1
            if moved[at].kind == "text":
                kept = len(moved[at].value) - _edge(moved[at].value[::-1])
                inside, outside = moved[at].value[:kept], moved[at].value[kept:]
                moved[at:] = [Event("text", inside), event, Event("text", outside)]
                continue
        elif event.kind == "text" and index:
            at, size = len(moved), _edge(event.value)
            while at and moved[at - 1].kind == "open" and _is_emphasis(moved[at - 1]):
                at -= 1
            if at < len(moved):
                moved.insert(at, Event("text", event.value[:size]))
                event = Event("text", event.value[size:])
        moved.append(event)
    return _without_empty(moved)


def _edge(text: str) -> int:
    """How much punctuation and space the text starts with."""
    worded = (at for at, x in enumerate(text) if unicodedata.category(x)[0] in "LNM")
    return next(worded, len(text))


def _as_tags(events: list[Event]) -> list[Event]:
    return [
        Event("markup", f"<{'/' * (event.kind == 'close')}{_TAGS[event.value]}>")
        if _is_emphasis(event)
        else event
        for event in events
    ]


def _with_shortcuts(events: list[Event], shortcuts: dict[str, str]) -> Iterator[str]:
    """A link whose label did not change needs no reference beside it."""
    start = 0
    for index, (kind, value) in enumerate(events):
        if (kind, value) == ("open", "["):
            start = index + 1
        elif kind == "close" and value in shortcuts:
            unchanged = "".join(event.value for event in events[start:index]) == value[2:-1]
            value = shortcuts[value] if unchanged else value
        yield value
