"""Markdown. The text of each block is translated in place, and the rest is copied."""

import re
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import Any

from markdown_it.token import Token

from ponte.formats import html, html_tree
from ponte.formats.decoding import decode
from ponte.formats.draft import Draft, Markup, Passage, check_depth, paired
from ponte.formats.markdown_syntax import blocks, inlines
from ponte.formats.markdown_writer import SPECIAL, contained, render
from ponte.formats.wrapping import may_wrap

__all__ = ["read", "render"]

_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_FRONT_MATTER = re.compile(
    r"(?:---|\+\+\+)[ \t]*\r?\n(?=#|[\w-]+ ?[:=]).*?\n(?:---|\+\+\+|\.\.\.)[ \t]*(?:\r?\n|\Z)",
    re.DOTALL,
)
# A task's box, an alert's kind, a footnote's label, or a mark typed with a no-break space.
_LEAD = re.compile(r"\[(?:[ xX]\]\s+|![A-Za-z]+\]\s*|\^[^\s\[\]]+\]:\s*)|[#*+-]+\u00a0")
_NOTE_LINE = re.compile(r"(?<=\n)(\[\^[^\s\[\]]+\]:[ \t]*)")
_BREAK = re.compile(r"((?<! ) *+\\?\n[ \t]*)")
_TITLE = re.compile(r'(\]\(\S+\s+")([^"\\&\n]+)("\s*\))')
_TAG = re.compile(r"<(/?)([A-Za-z][\w:-]*)")
_KINDS = {"heading_open": "heading", "th_open": "cell", "td_open": "cell"}


def read(source: str | bytes, draft: Draft) -> None:
    text = decode(source).replace("\0", "\ufffd")
    front = _FRONT_MATTER.match(text)
    body: Markup = [front[0] if front else ""]
    text = text[front.end() :] if front else text
    lines = _LINE.findall(text)
    starts = [0, *accumulate(map(len, lines))]
    definitions: dict[str, Any] = {}
    # Spoilt labels keep footnotes from being read as the definitions of links.
    tokens = blocks(text.replace("[^", "[\ufdd0[^"), definitions)
    done = 0
    for previous, token in pairwise([Token("", "", 0), *tokens]):
        check_depth(token.level)
        content = token.content.replace("[\ufdd0[^", "[^").strip(" \t\n")
        if token.type not in ("inline", "html_block") or not token.map or not content:
            continue
        # An underlined heading starts its line as a paragraph does.
        kind = (
            "paragraph" if previous.markup in ("=", "-") else _KINDS.get(previous.type, "paragraph")
        )
        rows = contained(content, {"block": kind}).split("\n")
        first, last = token.map[0], token.map[0] + len(rows) - 1
        start = text.find(rows[0], max(done, starts[first]), starts[first + 1])
        end = text.find(rows[-1].lstrip(), max(start, starts[last]), starts[last + 1])
        if start < 0 or end < 0:
            continue
        end += len(rows[-1].lstrip())
        context = {"block": kind}
        if len(rows) > 1:
            context["newline"] = _newline(lines[first], lines[first + 1], rows[1])
        if token.type == "inline":
            markup = _Reader(draft, definitions).block(content, context)
        elif ">" in context.get("newline", ""):
            continue  # the marks of a quotation would be taken for parts of its tags
        else:
            markup = html.fragment(text[start:end], draft, "html")
        if any(isinstance(piece, int) for piece in markup):
            body += [text[done:start], *markup]
        else:
            body.append(text[done:end])
        done = end
    draft.parts[""] = [*body, text[done:]]


def _newline(line: str, following: str, content: str) -> str:
    """The line end, with the marks of the quotations and lists that the next line is in."""
    indent = len(content) - len(content.lstrip())
    prefix = following[: max(following.find(content.strip()) - indent, 0)]
    return line[len(line.rstrip("\r\n")) :] + prefix


class _Reader:
    def __init__(self, draft: Draft, definitions: dict[str, Any]) -> None:
        self._draft = draft
        self._definitions = definitions

    def block(self, content: str, context: dict[str, Any]) -> Markup:
        markup: Markup = []
        for index, piece in enumerate(_NOTE_LINE.split(content)):
            lead = _LEAD.match(piece)
            size = len(piece) if index % 2 else lead.end() if lead else 0
            markup += [piece[:size], *self._passage(piece[size:], context)]
        return [contained(x, context) if isinstance(x, str) else x for x in markup]

    def _passage(self, content: str, context: dict[str, Any]) -> Markup:
        passage = Passage(keeps_line_ends=True)
        tokens = inlines(content, self._definitions)
        ends = paired(list(_tags(tokens)))
        closers = set(ends.values())
        shortcuts: dict[str, str] = {}
        index = 0
        while index < len(tokens):
            token = tokens[index]
            if token.info == "auto" and token.nesting > 0:
                index += 2
                passage.object([tokens[index].meta["source"]])
            elif index in closers:
                passage.close()
            elif index not in ends:
                self._add(passage, token, tokens[index + 1 : index + 8], shortcuts)
            elif token.type == "link_open":
                passage.open(["["], self._link_end(tokens[ends[index]], shortcuts), unique=True)
            elif token.type != "html_inline":
                passage.open([token.markup], [token.markup], unique=False)
            elif html.is_kept(node := _node(token)):
                passage.object([_written(tokens[index : ends[index] + 1])])
                index = ends[index]
            else:
                unique = node.name == "a" or "id" in node.attributes()
                passage.open([token.content], [tokens[ends[index]].content], unique=unique)
            index += 1
        literal = set("".join(token.content for token in tokens if token.type == "text"))
        escaped = {token.content for token in tokens if token.info == "escape"} - literal
        extras = {"escaped": "".join(sorted(escaped & set(SPECIAL))), "shortcuts": shortcuts}
        number = self._draft.add(passage, context | {k: v for k, v in extras.items() if v})
        if number is not None:
            return [number]
        return [shortcuts.get(x, x) if isinstance(x, str) else x for x in passage.written]

    def _add(
        self, passage: Passage, token: Token, following: list[Token], shortcuts: dict[str, str]
    ) -> None:
        match token.type:
            case "text":
                _add_text(passage, token.content, "".join(each.content for each in following))
            case "text_special":
                passage.text(token.content.replace("\n", " "), token.markup)
            case "image":
                label = token.meta["source"][2 : token.meta["label_end"]]
                alt = self._passage(label, {"block": "label"})
                renamed: dict[str, str] = {} if alt[:1] and isinstance(alt[0], int) else shortcuts
                passage.picture(["![", *alt, *self._link_end(token, renamed)])
            case "note":
                passage.anchor([token.meta["source"]], follows=True)
            case "label":
                passage.divider([token.meta["source"]])
            case "html_inline":
                markup = html.fragment(token.content, self._draft, "html")
                name = _node(token).name
                if name == "img":
                    passage.picture(markup)
                elif name:
                    passage.divider(markup)
                else:
                    passage.anchor(markup)
            case _:
                passage.object([token.meta["source"]])

    def _link_end(self, token: Token, shortcuts: dict[str, str]) -> Markup:
        source, label_end = token.meta["source"], token.meta["label_end"]
        ending: str = source[label_end:]
        if ending in ("]", "][]"):
            # The label is also the reference, which must not be translated with it.
            full = f"][{source[source.index('[') + 1 : label_end]}]"
            shortcuts[full] = ending
            return [full]
        if title := _TITLE.fullmatch(ending):
            return [title[1], *self._draft.take(Passage(title[2]), {"block": "title"}), title[3]]
        return [ending]


def _add_text(passage: Passage, text: str, following: str) -> None:
    pieces = _BREAK.split(text)
    for index, piece in enumerate(pieces):
        if index % 2 == 0:
            passage.text(piece)
            continue
        line = passage.ending(80).rpartition("\n")[2]
        after = pieces[index + 1] + (following if index + 2 == len(pieces) else "")
        is_hard = "\\" in piece or piece.startswith("  ")
        if is_hard or not may_wrap(line, after.partition("\n")[0]):
            passage.divider([piece])
        else:
            passage.text(piece)


def _node(token: Token) -> html_tree.Node:
    tag = _TAG.match(token.content)
    return html_tree.Node(tag[2].lower() if tag else "", token.content, is_inline=True)


def _tags(tokens: list[Token]) -> Iterator[tuple[tuple[int, str], bool] | None]:
    """An HTML tag pairs only with one in the same Markdown span."""
    parents = [-1]
    for index, token in enumerate(tokens):
        if token.nesting > 0:
            parents.append(index)
            yield (index, ""), True
        elif token.nesting < 0:
            yield (parents.pop(), ""), False
        elif token.type == "html_inline" and (tag := _TAG.match(token.content)):
            yield (parents[-1], tag[2].lower()), not tag[1]
        else:
            yield None


def _written(tokens: list[Token]) -> str:
    """The source of whole spans."""
    pieces: list[str] = []
    links: list[int] = []
    for token in tokens:
        if token.type == "link_open":
            links.append(len(pieces))
        elif token.type == "link_close":
            pieces[links.pop() :] = [token.meta["source"]]
        else:
            pieces.append(token.meta.get("source") or token.markup or token.content)
    return "".join(pieces)
