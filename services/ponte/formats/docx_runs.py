"""Word's runs: the formatting of a stretch of text, and how translated text is written in it."""

import re
from typing import Any

from ponte.formats.cutting import HAN, WIDE_PUNCTUATION
from ponte.formats.draft import Event
from ponte.formats.xml_tree import Element, Tree, escape, with_attribute

# The fonts that every Word has for each script; other programs substitute their own.
_FONTS = {"zh-Hant": "PMingLiU", "zh-Hans": "SimSun"}
_LANGUAGES = {"zh-Hant": "zh-MO", "zh-Hans": "zh-CN"}
_CHINESE_FONT = re.compile(r"[^\x00-\u2e7f]|Ming|Song|Sun\b|Hei|Kai|CJK|Han |PingFang|DengXian")
_NAMESPACE = re.compile(r"""(\s(xmlns(?::[\w.-]+)?=)(?:"[^"]*"|'[^']*'))""")
_CHINESE = re.compile(f"[{HAN}{WIDE_PUNCTUATION}]")
# The schema fixes the order of properties, and Word refuses a file that breaks it.
_AFTER_LANGUAGE = ("eastAsianLayout", "specVanish", "oMath", "rPrChange")
_BEFORE_FONTS = ("ins", "del", "moveFrom", "moveTo", "rStyle")


def written_properties(tree: Tree, run: Element) -> str:
    """A run's properties, fit to stand in a new run: with any namespaces that the old declared."""
    properties = run.child("rPr")
    if properties is None:
        return ""
    inside = tree.slice(properties.body, properties.tail)
    return _opening(tree, run, properties) + inside + tree.tags(properties)[1]


def chinese_properties(tree: Tree, run: Element, target: str) -> str:
    """A run's properties, with an East Asian font and language."""
    w = tree.prefix(tree.root)
    properties = run.child("rPr")
    children = properties.children() if properties else []
    own = {each.name: each for each in children if each.namespace == tree.root.namespace}

    def start_tag(name: str) -> str:
        return tree.tags(own[name])[0][:-1] + "/>" if name in own else f"<{w}{name}/>"

    fonts = start_tag("rFonts")
    if not ("rFonts" in own and _CHINESE_FONT.search(own["rFonts"].attribute("eastAsia"))):
        fonts = with_attribute(fonts, f"{w}eastAsiaTheme", None)
        fonts = with_attribute(fonts, f"{w}eastAsia", _FONTS[target])
    language = with_attribute(start_tag("lang"), f"{w}eastAsia", _LANGUAGES[target])
    ranked = [(1, fonts), (3, language)]
    for child in children:
        if child.namespace != tree.root.namespace or child.name in _AFTER_LANGUAGE:
            ranked.append((4, tree.source(child)))
        elif child.name not in ("rFonts", "lang"):
            ranked.append((0 if child.name in _BEFORE_FONTS else 2, tree.source(child)))
    ranked.sort(key=lambda item: item[0])
    inside = "".join(source for _, source in ranked)
    if properties is None:
        return f"<{w}rPr>{inside}</{w}rPr>"
    return _opening(tree, run, properties) + inside + tree.tags(properties)[1]


def _opening(tree: Tree, run: Element, properties: Element) -> str:
    tag = tree.tags(properties)[0]
    for declaration, name in _NAMESPACE.findall(tree.slice(run.start, run.body)):
        if name not in tag:
            tag = f"{tag[:-1]}{declaration}>"
    return tag


def render(events: list[Event], context: Any) -> str:
    """The context has the prefix, and each style's properties as they were and for Chinese.

    A style's span opens with its number and closes with nothing. Text outside one has style 0.
    With no context, the passage is the value of an attribute.
    """
    if context is None:
        return escape("".join(event.value for event in events)).replace('"', "&quot;")
    w, styles = context
    pieces, style = [], 0
    for kind, value in events:
        if kind == "text":
            properties = styles[style][bool(_CHINESE.search(value))]
            text = f'<{w}t xml:space="preserve">{escape(value)}</{w}t>'
            pieces.append(f"<{w}r>{properties}{text}</{w}r>")
        elif kind != "markup" and (not value or value.isdigit()):
            style = int(value or 0)
        else:
            pieces.append(value)
    return "".join(pieces)
