"""HTML pages and fragments. Everything but the text, and a few attributes, is copied."""

import html
import re
from typing import Any

from ponte.formats.cleaning import raised_ordinal
from ponte.formats.decoding import decode
from ponte.formats.draft import Draft, Event, Markup, Passage
from ponte.formats.html_tree import Node, attributes_in, parse, value_of
from ponte.formats.xml_tree import escape

CODE = frozenset("code kbd math pre samp svg tt var".split())
_NOT_PROSE = frozenset("iframe noembed noframes script style textarea xmp".split())
_PICTURES = frozenset("img picture svg".split())
_WORDED = frozenset("alt aria-description aria-label placeholder title".split())
_WORDED_IN = {"optgroup": "label", "option": "label", "table": "summary", "th": "abbr"}
_WORDED_META = ("description", "keywords", "og:title", "og:description")
_DECLARED = re.compile(
    rb"""<(?:meta[^<>]*?charset|\?xml[^<>]*?encoding)\s*=\s*["']?([\w-]+)""", re.I
)
_CHARSET = re.compile(r"""((?:charset|encoding)\s*=\s*["']?)(?!utf-8)[\w-]+""", re.IGNORECASE)
_PORTUGUESE = re.compile(r"[ãõ]|\b(?:de|das?|dos|em|que|para|uma?|[oOé])\b")
_SEPARATOR = re.compile(r"[\s|·•/>»–—-]*")
_ATTRIBUTE_VALUE = {'"': "&quot;", "'": "&#39;"}


def read(source: str | bytes, draft: Draft) -> None:
    declared = _DECLARED.search(source, 0, 8192) if isinstance(source, bytes) else None
    root = parse(decode(source, declared[1].decode() if declared else None))
    _declare_utf8(root)
    draft.parts[""] = _Reader(draft).block(root, True)


def fragment(source: str, draft: Draft, context: Any = None) -> Markup:
    """HTML inside another format, whose `render` gets `context` for running text."""
    return _Reader(draft, context).block(parse(source), True)


def render(events: list[Event], context: Any) -> str:
    """The context of an attribute's value is its quotation mark."""
    text = "".join(escape_text(value) if kind == "text" else value for kind, value in events)
    return text.replace(context, _ATTRIBUTE_VALUE[context]) if context in ('"', "'") else text


def escape_text(text: str) -> str:
    return escape(text).replace("&#13;", "\r")


def is_kept(node: Node) -> bool | None:
    """Whether the element says that its content is not to be translated; None if it inherits."""
    attributes = node.attributes()
    if "translate" in attributes:
        return attributes["translate"].lower() == "no"
    if node.name in CODE or "notranslate" in attributes.get("class", "").split():
        return True
    # Templates, and Word with its capitals, often leave Portuguese marked as another language.
    language = attributes.get("lang", "")
    is_foreign = language[:2].islower() and not language.startswith("pt")
    if is_foreign and node.name not in ("html", "body") and not _PORTUGUESE.search(_text(node)):
        return True
    return None


class _Reader:
    def __init__(self, draft: Draft, context: Any = None) -> None:
        self._draft = draft
        self._context = context

    def block(self, node: Node, translated: bool) -> Markup:
        kept = is_kept(node)
        translated = translated if kept is None else not kept
        markup = self._start_tag(node, translated)
        translated = translated and node.name not in _NOT_PROSE
        run: list[Node | str] = []
        for item in node.content:
            if translated and (isinstance(item, str) or item.is_inline):
                run.append(item)
                continue
            markup += self._passage(run)
            markup += [item] if isinstance(item, str) else self.block(item, translated)
            run = []
        return [*markup, *self._passage(run), node.closing]

    def _passage(self, items: list[Node | str]) -> Markup:
        if all(isinstance(item, str) and item.isspace() for item in items):
            return ["".join(map(str, items))]
        passage = Passage()
        self._fill(passage, items)
        return self._draft.take(passage, self._context)

    def _fill(self, passage: Passage, items: list[Node | str]) -> None:
        previous, between = None, ""
        for item in items:
            if isinstance(item, str):
                passage.text(html.unescape(item), item)
                between += item[:40]
                continue
            if previous and _stand_apart(previous, html.unescape(between), item):
                passage.cut(before=len(html.unescape(between)))
                passage.cut()
            self._inline(passage, item)
            previous, between = item, ""

    def _inline(self, passage: Passage, node: Node) -> None:
        if not node.name or node.name == "wbr":
            passage.anchor([node.opening])
        elif node.name in ("br", "input"):
            passage.divider(self.block(node, True))
        elif node.name in _PICTURES:
            passage.picture(self.block(node, True))
        elif node.name == "ruby" or is_kept(node):
            passage.object(self.block(node, node.name != "ruby"))
        elif node.name == "sup" and (sign := raised_ordinal(passage.ending(3), _text(node))):
            passage.text(sign, "")
            passage.written += self.block(node, False)
        elif _is_note_mark(node):
            passage.anchor(self.block(node, False), follows=True)
        else:
            unique = node.name in ("a", "q") or not {"id", "name"}.isdisjoint(node.attributes())
            passage.open(self._start_tag(node, True), [node.closing], unique=unique)
            self._fill(passage, node.content)
            passage.close()

    def _start_tag(self, node: Node, translated: bool) -> Markup:
        tag = node.opening
        if not (translated and node.name):
            return [tag]
        markup: Markup = []
        done, attributes = 0, node.attributes()
        for match in attributes_in(tag):
            name, value = match["name"].lower(), match["value"]
            if not value:
                continue
            quote = "'" if value[0] == "'" else '"'
            new: str | int | None = None
            if name in ("lang", "xml:lang"):
                new = self._draft.target
            elif _is_worded(node.name, name, attributes):
                new = self._draft.add(Passage(value_of(match)), quote)
            if new is not None:
                markup += [tag[done : match.start("value")], quote, new, quote]
                done = match.end()
        if node.name == "html" and "lang" not in attributes and tag.endswith(">"):
            return [*markup, tag[done:-1], f' lang="{self._draft.target}">']
        return [*markup, tag[done:]]


def _text(node: Node) -> str:
    return html.unescape(node.text())


def _is_worded(element: str, name: str, attributes: dict[str, str]) -> bool:
    if element == "meta" and name == "content":
        return (attributes.get("name") or attributes.get("property", "")).lower() in _WORDED_META
    if element == "input" and name == "value":
        # The value of a button with a name is sent to a server, which expects it as it is.
        is_button = attributes.get("type", "").lower() in ("button", "reset", "submit")
        return is_button and "name" not in attributes
    return name in _WORDED or _WORDED_IN.get(element) == name


def _is_note_mark(node: Node) -> bool:
    if node.name in ("sup", "sub"):
        return not re.search(r"[^\W\d_]{3}", _text(node))
    return node.name == "a" and bool(re.fullmatch(r"\[\d+\]", node.text()))


def _stand_apart(first: Node, between: str, second: Node) -> bool:
    """Whether two neighbours are items, as in a menu, which a style sheet sets apart."""
    if first.name == second.name == "a":
        return bool(_SEPARATOR.fullmatch(between))
    return not between and _text(first)[-1:].islower() and _text(second)[:1].isupper()


def _declare_utf8(root: Node) -> None:
    """The result is always UTF-8, and a browser must be told so to show Chinese."""
    nodes: dict[str, Node] = {}
    declared = False
    waiting = [root]
    while waiting:
        node = waiting.pop()
        nodes[node.name] = node
        if node.name == "meta" or node.opening.startswith("<?xml"):
            attributes = node.attributes()
            if attributes.keys() & {"charset", "encoding"} or (
                "http-equiv" in attributes and "charset" in attributes.get("content", "").lower()
            ):
                node.opening = _CHARSET.sub(r"\1utf-8", node.opening)
                declared = True
        waiting += [item for item in node.content if not isinstance(item, str)]
    parent = nodes.get("head") or nodes.get("html")
    if parent and not declared:
        is_xml = "xmlns" in nodes.get("html", root).attributes()
        parent.content.insert(0, Node("meta", f'<meta charset="utf-8"{"/" * is_xml}>'))
