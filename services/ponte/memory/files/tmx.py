"""Translation Memory eXchange, version 1.4."""

from collections.abc import Iterable

from ponte.errors import PonteError
from ponte.formats.xml_tree import Element, Tree, escape
from ponte.messages import VERSION

# Of several variants in one unit, Macau's is taken first.
_PORTUGUESE = ("pt-mo", "pt-pt", "pt", "por")
_CHINESE = ("zh-mo", "zh-hant-mo", "zh-hant", "zh-hk", "zh-tw", "zh", "zho", "chi")


def read(data: bytes) -> list[tuple[str, str]]:
    root = Tree(data, lenient=True).root
    if root.name != "tmx":
        raise PonteError("unsupported_type", "is XML but not TMX; export it as TMX 1.4")
    pairs = []
    for unit in root.find("tu"):
        variants = {
            variant.attribute("lang").lower().replace("_", "-"): _text(segment)
            for variant in unit.children("tuv")
            for segment in variant.children("seg")
        }
        pairs.append((_choose(variants, _PORTUGUESE), _choose(variants, _CHINESE)))
    return pairs


def write(pairs: Iterable[tuple[str, str]]) -> bytes:
    units = "".join(
        f'    <tu>\n      <tuv xml:lang="pt"><seg>{escape(source)}</seg></tuv>\n'
        f'      <tuv xml:lang="zh"><seg>{escape(target)}</seg></tuv>\n    </tu>\n'
        for source, target in pairs
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4">\n'
        f'  <header creationtool="Ponte" creationtoolversion="{VERSION}" segtype="sentence"'
        ' o-tmf="Ponte" adminlang="en" srclang="pt" datatype="plaintext"/>\n'
        f"  <body>\n{units}  </body>\n</tmx>\n"
    ).encode()


def _choose(variants: dict[str, str], codes: tuple[str, ...]) -> str:
    others = [code for code in variants if code.partition("-")[0] in codes]
    return next((variants[code] for code in (*codes, *others) if variants.get(code)), "")


def _text(element: Element) -> str:
    """Inline elements hold another format's tags, except `hi`, which holds text."""
    return "".join(
        item if isinstance(item, str) else _text(item) if item.name in ("hi", "g", "mrk") else ""
        for item in element.content
    )
