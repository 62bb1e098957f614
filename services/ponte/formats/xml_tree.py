"""XML as a tree that remembers where each element was written, so the rest is copied as it is."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from ponte.errors import PonteError
from ponte.formats.decoding import decode
from ponte.formats.draft import check_depth

_DECLARED = re.compile(r"""\A(<\?xml[^>]*?\sencoding\s*=\s*["'])([\w.:-]+)""")
_START_TAG = re.compile(rb"""<([^\s/>]+)(?:[^"'>]|"[^"]*"|'[^']*')*+>""")
_ATTRIBUTE = re.compile(r"""\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_FORBIDDEN_REFERENCE = re.compile(
    r"&#(?:x0*(?:[0-8bcef]|1[0-9a-f])|0*(?:[0-8]|1[124-9]|2[0-9]|3[01]));", re.IGNORECASE
)


@dataclass(slots=True)
class Element:
    """The bytes `start:body` are its start tag and `tail:end` its end tag, empty for `<a/>`."""

    namespace: str
    name: str
    attributes: dict[str, str]
    start: int
    body: int
    tail: int = 0
    end: int = 0
    content: "list[Element | str]" = field(default_factory=list)

    def children(self, *names: str) -> "list[Element]":
        """All child elements, or those in this one's namespace that have one of the names."""
        return [
            child
            for child in self.content
            if isinstance(child, Element)
            and (not names or (child.name in names and child.namespace == self.namespace))
        ]

    def child(self, name: str) -> "Element | None":
        return next(iter(self.children(name)), None)

    def find(self, *names: str, namespace: str | None = None) -> "Iterator[Element]":
        """The outermost descendants with one of the names, by default in this one's namespace."""
        namespace = self.namespace if namespace is None else namespace
        waiting = self.children()[::-1]
        while waiting:
            element = waiting.pop()
            if element.name in names and element.namespace == namespace:
                yield element
            else:
                waiting += element.children()[::-1]

    def attribute(self, name: str, default: str = "") -> str:
        """By local name, whatever its namespace."""
        values = (v for key, v in self.attributes.items() if key.rpartition(" ")[2] == name)
        return self.attributes.get(name) or next(values, default)

    def text(self) -> str:
        return "".join(item for item in self.content if isinstance(item, str))


class Tree:
    """A parsed document. Entities are never declared, let alone fetched.

    If `lenient`, the control characters that XML forbids but some programs export become spaces.
    """

    def __init__(self, source: str | bytes, *, lenient: bool = False) -> None:
        head = source[:200].decode("latin-1") if isinstance(source, bytes) else ""
        declared = _DECLARED.match(head)
        text = decode(source, declared[2] if declared else None).lstrip()
        if lenient:
            text = _FORBIDDEN_REFERENCE.sub(" ", _FORBIDDEN.sub(" ", text))
        self.data = _DECLARED.sub(_as_utf8, text, 1).encode()
        self._open = [Element("", "", {}, 0, 0)]
        self._parser = parser = expat.ParserCreate("utf-8", " ")
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = lambda text: self._open[-1].content.append(text)
        parser.EntityDeclHandler = parser.SkippedEntityHandler = _refuse_entity
        try:
            parser.Parse(self.data, True)
        except expat.ExpatError as error:
            raise PonteError(
                "corrupt", f"the XML is damaged or cut short ({error}); export the file again"
            ) from None
        finally:
            del self._parser  # its handlers would keep the tree alive in a cycle
        [self.root] = self._open[0].children()

    def slice(self, start: int, end: int | None = None) -> str:
        return self.data[start:end].decode()

    def source(self, element: Element) -> str:
        return self.slice(element.start, element.end)

    def tags(self, element: Element) -> tuple[str, str]:
        """A start tag and an end tag, even for an element written as `<a/>`."""
        opening = self.slice(element.start, element.body)
        if element.tail == element.end:
            return opening[:-2] + ">", f"</{self.prefix(element)}{element.name}>"
        return opening, self.slice(element.tail, element.end)

    def prefix(self, element: Element) -> str:
        """As written, with its colon."""
        tag = _START_TAG.match(self.data, element.start)
        assert tag
        return tag[1].decode().removesuffix(element.name)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        check_depth(len(self._open))
        tag = _START_TAG.match(self.data, self._parser.CurrentByteIndex)
        assert tag
        namespace, _, local = name.rpartition(" ")
        element = Element(namespace, local, attributes, *tag.span())
        self._open[-1].content.append(element)
        self._open.append(element)

    def _end(self, name: str) -> None:
        element = self._open.pop()
        if self.data.endswith(b"/>", element.start, element.body):
            element.tail = element.end = element.body
        else:
            element.tail = self._parser.CurrentByteIndex
            element.end = self.data.index(b">", element.tail) + 1


def escape(text: str) -> str:
    text = _FORBIDDEN.sub("", text).replace("&", "&amp;").replace("\r", "&#13;")
    return text.replace("<", "&lt;").replace(">", "&gt;")


def with_attribute(tag: str, name: str, value: str | None) -> str:
    """A start tag with an attribute set, or removed for None."""
    written = "" if value is None else f' {name}="{value}"'
    for match in _ATTRIBUTE.finditer(tag):
        if match[1] == name:
            return tag[: match.start()] + written + tag[match.end() :]
    end = len(tag) - (2 if tag.endswith("/>") else 1)
    return tag[:end] + written + tag[end:]


def _as_utf8(declaration: re.Match[str]) -> str:
    return declaration[0] if declaration[2].lower() == "utf-8" else declaration[1] + "UTF-8"


def _refuse_entity(name: str, *details: object) -> None:
    raise PonteError(
        "xml_entity", f"the XML uses the entity {name[:40]!r}; export it without custom entities"
    )
