"""CommonMark with GitHub's tables and strikethrough, parsed so that tokens keep their source."""

import re
from collections.abc import Callable
from typing import Any

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from ponte.formats.draft import MAX_DEPTH, check_depth

_Rule = Callable[[StateInline, bool], bool]

# Common extensions, which are kept whole: footnote marks, mathematics and heading ids.
_EXTENSION = re.compile(
    r"(?P<note>\[\^[^\s\[\]]{1,80}\])"
    r"|(?P<formula>\$\$[^$]{1,4000}\$\$|(?<![\w$])\$(?=[^\s\d$])[^$\n]{0,400}[^\s$]\$(?![\w$]))"
    r"|(?P<label>\{[#.:][^{}\n]{1,120}\}\Z)"
)
_TOO_DEEP = re.compile(rf"^(?:[-*>] ){{{MAX_DEPTH},}}+[^\s*-]", re.MULTILINE)


def blocks(text: str, definitions: dict[str, Any]) -> list[Token]:
    """Inline tokens are left unparsed. `definitions` receives those of reference links."""
    # The parser would read such a line again at every level before it could be refused.
    check_depth(MAX_DEPTH + 1 if _TOO_DEEP.search(text) else 0)
    return _BLOCKS.parse(text, definitions)


def inlines(text: str, definitions: dict[str, Any]) -> list[Token]:
    """Line ends stay in the text. Links, images, code and extensions get `meta["source"]`."""
    return _INLINES.inline.parse(text, _INLINES, definitions, [])


def _with_source(rule: _Rule, kind: str, label_offset: int | None = None) -> _Rule:
    def recorded(state: StateInline, silent: bool) -> bool:
        start, before = state.pos, len(state.tokens)
        if not rule(state, silent):
            return False
        if not silent and len(state.tokens) > before and state.tokens[-1].type == kind:
            meta = state.tokens[-1].meta
            meta["source"] = state.src[start : state.pos]
            if label_offset is not None:
                meta["label_end"] = state.md.helpers.parseLinkLabel(state, start + label_offset)
                meta["label_end"] -= start
        return True

    return recorded


def _extension(state: StateInline, silent: bool) -> bool:
    match = _EXTENSION.match(state.src, state.pos, state.posMax)
    # Looking ahead for the end of a link's label, the parser would take a note for another link.
    if not match or silent:
        return False
    state.push(str(match.lastgroup), "", 0).meta["source"] = match[0]
    state.pos = match.end()
    return True


def _escape(state: StateInline, silent: bool) -> bool:
    """A backslash before a line end is left in the text, where all line breaks are found."""
    return not state.src.startswith("\\\n", state.pos) and rules_inline.escape(state, silent)


_BLOCKS = MarkdownIt("commonmark", {"maxNesting": MAX_DEPTH + 10}).enable("table")
_BLOCKS.core.ruler.enableOnly(["normalize", "block"])

_INLINES = MarkdownIt("commonmark").enable("strikethrough").disable("newline")
_INLINES.inline.ruler.before("link", "extension", _extension)
_INLINES.inline.ruler.at("escape", _escape)
_INLINES.inline.ruler.at("backticks", _with_source(rules_inline.backtick, "code_inline"))
_INLINES.inline.ruler.at("autolink", _with_source(rules_inline.autolink, "link_close"))
_INLINES.inline.ruler.at("link", _with_source(rules_inline.link, "link_close", 0))
_INLINES.inline.ruler.at("image", _with_source(rules_inline.image, "image", 1))
