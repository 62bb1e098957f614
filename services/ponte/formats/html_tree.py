"""HTML as a tree of the tags as they were written, however carelessly, so the rest is copied."""

import html
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from ponte.formats.draft import check_depth

INLINE = frozenset(
    "a abbr acronym b bdi bdo big cite code data del dfn em font i img ins kbd mark math nobr "
    "picture q ruby s samp small source span strike strong sub sup svg time tt u var wbr".split()
)
_BLOCKS = frozenset(
    "address article aside blockquote center details div dl fieldset figure footer form h1 h2 h3 "
    "h4 h5 h6 header hr main menu nav ol p pre section table ul".split()
)
_VOID = frozenset("area base br col embed hr img input link meta param source track wbr".split())
_RAW_TEXT = frozenset("iframe noembed noframes script style textarea title xmp".split())
# A start tag closes the nearest of the first elements, unless one of the second comes between.
_CELLS = {"td", "th"}
_SECTIONS = {"thead", "tbody", "tfoot"}
_IMPLIED_ENDS: dict[str, tuple[set[str], set[str]]] = {
    **dict.fromkeys(_BLOCKS, ({"p"}, {"button", "caption", "object", *_CELLS})),
    **dict.fromkeys(("dd", "dt"), ({"dd", "dt"}, {"dl", "table"})),
    **dict.fromkeys(_CELLS, (_CELLS, {"table"})),
    **dict.fromkeys(_SECTIONS, (_SECTIONS, {"table"})),
    "a": ({"a"}, _CELLS),
    "body": ({"head"}, set()),
    "li": ({"li"}, {"ol", "ul", "menu", "table"}),
    "optgroup": ({"optgroup"}, {"select"}),
    "option": ({"option"}, {"select"}),
    "tr": ({"tr"}, {"table"}),
}
# Whatever is left open runs to the end of the document, as in a browser, which keeps this linear.
_TOKEN = re.compile(
    r"<!--(?:-?>|.*?(?:--!?>|\Z))|<!\[CDATA\[.*?(?:\]\]>|\Z)|<\?(?:php|=).*?(?:\?>|\Z)"
    r"|<[!?][^>]*+>?|<(?P<end>/?)(?P<name>[A-Za-z][^\s/>]*+)"
    r"""(?:=\s*+"[^"]*+"?|=\s*+'[^']*+'?|[^>])*+>?""",
    re.DOTALL,
)
_NAME = re.compile(r"<[^\s/>]*")
_ATTRIBUTE = re.compile(
    r"""(?P<name>[^\s/>=]++)(?:\s*+=\s*+(?P<value>"[^"]*+"|'[^']*+'|[^\s>]*+))?"""
)


@dataclass(slots=True)
class Node:
    """An element, whose `closing` may be implied and empty; or with no name, a comment."""

    name: str
    opening: str
    closing: str = ""
    content: "list[Node | str]" = field(default_factory=list)
    is_inline: bool = False  # with all that is in it

    def attributes(self) -> dict[str, str]:
        found = [(match["name"].lower(), value_of(match)) for match in attributes_in(self.opening)]
        return dict(reversed(found))

    def text(self) -> str:
        return "".join(item if isinstance(item, str) else item.text() for item in self.content)


def parse(source: str) -> Node:
    stack = [Node("", "")]
    waiting: Counter[str] = Counter()
    is_xml = source.startswith("<?xml") or "/1999/xhtml" in source[:2000]

    def close(name: str, closing: str) -> None:
        while True:
            node = stack.pop()
            waiting[node.name] -= 1
            if node.name == name:
                node.closing = closing
                node.is_inline = bool(closing) and _holds_only_inline(node)
                return

    position = 0
    while token := _TOKEN.search(source, position):
        if token.start() > position:
            stack[-1].content.append(source[position : token.start()])
        position, name = token.end(), (token["name"] or "").lower()
        if token["end"] and waiting[name]:
            close(name, token[0])
        elif token["end"] or not name:
            stack[-1].content.append(Node("", token[0], is_inline=not name))
        else:
            if implied := _implied_end(name, stack, waiting):
                close(implied, "")
            node = Node(name, token[0])
            stack[-1].content.append(node)
            is_raw = name in _RAW_TEXT and not waiting["svg"]
            if name in _VOID or (token[0].endswith("/>") and (is_xml or not is_raw)):
                node.is_inline = is_inline(name) or name in ("br", "input")
                continue
            stack.append(node)
            waiting[name] += 1
            check_depth(len(stack) - 1)
            if is_raw:
                end = re.compile(rf"</{name}[\s/>]|\Z", re.IGNORECASE).search(source, position)
                assert end
                node.content.append(source[position : end.start()])
                position = end.start()
    stack[-1].content.append(source[position:])
    return stack[0]


def is_inline(name: str) -> bool:
    """Word writes tags such as `st1:place` into the middle of sentences."""
    return name in INLINE or ":" in name


def attributes_in(tag: str) -> Iterator[re.Match[str]]:
    name = _NAME.match(tag)
    return _ATTRIBUTE.finditer(tag, name.end() if name else len(tag))


def value_of(attribute: re.Match[str]) -> str:
    value = attribute["value"] or ""
    return html.unescape(value[1:-1] if value.startswith(("'", '"')) else value)


def _holds_only_inline(node: Node) -> bool:
    if node.name in ("svg", "math", "ruby"):
        return True
    return is_inline(node.name) and all(isinstance(x, str) or x.is_inline for x in node.content)


def _implied_end(name: str, stack: list[Node], waiting: Counter[str]) -> str | None:
    closed, bounds = _IMPLIED_ENDS.get(name, ((), ()))
    if any(waiting[each] for each in closed):
        for node in reversed(stack):
            if node.name in closed:
                return node.name
            if node.name in bounds:
                break
    return None
