"""XLIFF 1.2 and 2.x: targets are filled and marked for review, and finished ones are kept."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ponte.errors import PonteError
from ponte.formats.draft import BLANKS, OBJECT, Draft, Event, Markup, Passage, paired
from ponte.formats.html_tree import is_inline
from ponte.formats.xml_tree import Element, Tree, escape, with_attribute

_UNSTARTED = ("new", "needs-translation", "initial")
_FINISHED = ("translated", "reviewed", "signed-off", "final")
_REVIEW_1 = {"state": "needs-review-translation", "state-qualifier": "mt-suggestion"}
_REVIEW_2 = {"state": "translated", "subState": "ponte:needs-review"}
_LINES = re.compile(rf"{BLANKS.pattern}|[\r\n\t]+")
# Content management systems export HTML as text.
_HTML_TAG = re.compile(r"""(</?[a-z][a-z0-9]*(?:\s+[\w:-]+=(?:"[^"<]*"|'[^'<]*'))*\s*/?>)""")
_STARTS = {"bpt": "ept", "bx": "ex", "sc": "ec", "sm": "em"}
_SIMPLIFIED = ("zh", "zh-cn", "zh-sg", "zh-hans")


def read(source: str | bytes, draft: Draft) -> None:
    tree = Tree(source)
    version = tree.root.attribute("version")
    if tree.root.name != "xliff" or not version.startswith(("1.", "2.")):
        raise PonteError("unsupported_type", "this is not XLIFF 1.2 or 2.x; export it as one")
    reader = _Reader(tree, draft, is_old=version.startswith("1."))
    for file in tree.root.children("file") if reader.is_old else [tree.root]:
        reader.file(file)
    markup: Markup = []
    done = 0
    for start, end, replacement in sorted(reader.edits, key=lambda edit: edit[:2]):
        markup += [tree.slice(done, start), *replacement]
        done = end
    draft.parts[""] = [*markup, tree.slice(done)]


def render(events: list[Event], context: Any) -> str:
    return "".join(escape(value) if kind == "text" else value for kind, value in events)


@dataclass(slots=True)
class _Reader:
    tree: Tree
    draft: Draft
    is_old: bool
    edits: list[tuple[int, int, Markup]] = field(default_factory=list)
    language: str = ""
    # Whether to translate, by the id of each marker that is open; the unit's own setting is first.
    switches: dict[str, bool] = field(default_factory=dict)

    def file(self, file: Element) -> None:
        names = ("source-language", "target-language") if self.is_old else ("srcLang", "trgLang")
        source, declared = map(file.attribute, names)
        self.language = declared if _script(declared) == self.draft.target else self.draft.target
        before = len(self.edits)
        for unit, translated, preserved in self._units(file, True, False):
            self.switches = {"": translated}
            for segment in [unit] if self.is_old else unit.children("segment", "ignorable"):
                self._segment(segment, preserved)
        if len(self.edits) == before:
            return
        self._set(file, {names[1]: self.language})
        if source and not source.lower().startswith("pt"):
            self._note(f"the source language is given as {source[:20]}, but was read as Portuguese")
        if declared not in ("", self.language):
            self._note(f"the target language was changed from {declared[:20]} to {self.language}")

    def _note(self, note: str) -> None:
        if note not in self.draft.notes and len(self.draft.notes) < 10:
            self.draft.notes.append(note)

    def _units(
        self, element: Element, translated: bool, preserved: bool
    ) -> Iterator[tuple[Element, bool, bool]]:
        translated = element.attribute("translate", "yes" if translated else "no") != "no"
        preserved = _preserves_space(element, preserved)
        if element.name in ("unit", "trans-unit"):
            yield element, translated, preserved
        for child in element.children("file", "body", "group", "unit", "trans-unit"):
            yield from self._units(child, translated, preserved)

    def _segment(self, segment: Element, preserved: bool) -> None:
        source, target = (
            segment.child("seg-source") or segment.child("source"),
            segment.child("target"),
        )
        if source is None:
            return
        layout = _LINES if _preserves_space(source, preserved) else BLANKS
        passage = Passage(layout=layout, keeps_line_ends=True)
        starts_locked = not self._translating
        self._fill(passage, source)  # even if it is kept, since its markers may reach the next
        locked = starts_locked and not "".join(passage.pieces).replace(OBJECT, "").strip()
        if locked or segment.name == "ignorable" or self._is_finished(segment, source, target):
            return
        prefix = self.tree.prefix(source)
        opening, closing = self.tree.tags(target or source)
        if target is None:
            # Its attributes and namespaces are the source's, which the inline tags may rely on.
            opening = f"<{prefix}target{opening.removeprefix(f'<{prefix}{source.name}')}"
            closing = f"</{prefix}target>"
        if (target or source).attribute("lang"):
            opening = with_attribute(opening, "xml:lang", self.language)
        if self.is_old:
            for name, value in _REVIEW_1.items():
                opening = with_attribute(opening, name, value)
        else:
            self._set(segment, _REVIEW_2)
        written = [opening, *self.draft.take(passage), closing]
        if target:
            self.edits.append((target.start, target.end, written))
        else:
            before = self.tree.data[max(segment.body, source.start - 200) : source.start]
            indent = before[len(before.rstrip()) :].decode()
            self.edits.append((source.end, source.end, [indent, *written]))

    def _is_finished(self, segment: Element, source: Element, target: Element | None) -> bool:
        """A target that says nothing of its state is someone's work, unless it is only a copy."""
        if target is None or not (text := _plain(target).strip()):
            return False
        state = (target if self.is_old else segment).attribute("state")
        if state in _FINISHED or segment.attribute("approved") == "yes":
            return True
        return state not in _UNSTARTED and text != _plain(source).strip()

    def _set(self, element: Element, attributes: dict[str, str]) -> None:
        tag = self.tree.slice(element.start, element.body)
        for name, value in attributes.items():
            tag = with_attribute(tag, name, value)
        self.edits.append((element.start, element.body, [tag]))

    @property
    def _translating(self) -> bool:
        return next(reversed(self.switches.values()))

    def _fill(self, passage: Passage, parent: Element) -> None:
        items = list(_items(parent))
        ends = paired([_tag(item) for item in items])
        closers = set(ends.values())
        for index, item in enumerate(items):
            is_fixed = isinstance(item, Element) and self._notice(item)
            if is_fixed:
                passage.cut()
            if index in ends:
                passage.open(self._copy(item), self._copy(items[ends[index]]), unique=True)
            elif index in closers:
                passage.close()
            elif isinstance(item, Element):
                self._inline(passage, item, is_fixed)
            elif _HTML_TAG.fullmatch(item):
                passage.divider(self._copy(item))
            elif self._translating or item.isspace():
                passage.text(item, escape(item))
            else:
                passage.object(self._copy(item))

    def _notice(self, element: Element) -> bool:
        """Follow the markers that switch translation, and say if nothing may move past this."""
        if element.name == "sm" and element.attribute("translate"):
            self.switches[f"#{element.attribute('id')}"] = element.attribute("translate") != "no"
        elif element.name == "em":
            self.switches.pop(f"#{element.attribute('startRef')}", None)
        is_segment = element.name == "mrk" and element.attribute("mtype") == "seg"
        return is_segment or element.attribute("canReorder") in ("no", "firstNo")

    def _inline(self, passage: Passage, element: Element, is_fixed: bool) -> None:
        kind = element.attribute("ctype") or element.attribute("subType")
        if element.name in ("g", "pc", "mrk"):
            switch = f"{element.start}"
            if element.attribute("translate") or element.attribute("mtype") == "protected":
                self.switches[switch] = element.attribute("translate") == "yes"
            opening, closing = self.tree.tags(element)
            passage.open([opening], [closing], unique=True)
            self._fill(passage, element)
            passage.close()
            self.switches.pop(switch, None)
            if is_fixed:
                passage.cut()
        elif is_fixed or kind in ("lb", "pb", "xlf:lb", "xlf:pb") or element.name == "cp":
            passage.divider(self._copy(element))
        elif element.name in ("x", "ph"):
            passage.object(self._copy(element))
        else:
            passage.anchor(self._copy(element), follows=element.name in _STARTS.values())

    def _copy(self, item: Element | str) -> Markup:
        return [escape(item) if isinstance(item, str) else self.tree.source(item)]


def _items(parent: Element) -> Iterator[Element | str]:
    for item in parent.content:
        yield from filter(None, _HTML_TAG.split(item)) if isinstance(item, str) else [item]


def _tag(item: Element | str) -> tuple[tuple[str, str], bool] | None:
    """What pairs a start code with its end."""
    if isinstance(item, str):
        name = re.match(r"</?(\w+)", item) if _HTML_TAG.fullmatch(item) else None
        return (("", name[1]), item[1] != "/") if name and is_inline(name[1]) else None
    if item.name not in _STARTS and item.name not in _STARTS.values():
        return None
    key = item.attribute("startRef") or item.attribute("rid") or item.attribute("id")
    return (_STARTS.get(item.name, item.name), key), item.name in _STARTS


def _plain(element: Element) -> str:
    return "".join(
        item if isinstance(item, str) else _plain(item) if item.name in ("g", "pc", "mrk") else ""
        for item in element.content
    )


def _preserves_space(element: Element, inherited: bool) -> bool:
    return element.attribute("space", "preserve" if inherited else "") == "preserve"


def _script(code: str) -> str | None:
    subtags = code.lower().replace("_", "-").split("-")
    if subtags[0] != "zh" or not re.fullmatch(r"[\w-]+", code):
        return None
    return "zh-Hans" if "-".join(subtags[:2]) in _SIMPLIFIED else "zh-Hant"
