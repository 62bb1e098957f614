"""Document formats. Each reads a document into a `Draft`, and writes the translation back."""

from importlib import import_module
from pathlib import PurePath
from typing import TYPE_CHECKING, Any, Protocol, cast

from ponte.errors import PonteError

if TYPE_CHECKING:
    from ponte.formats.draft import Draft, Event

__all__ = ["NAMES", "SUFFIXES", "Format", "format_name", "format_of", "load"]

NAMES = ("text", "markdown", "html", "docx", "xliff")
SUFFIXES = {
    ".txt": "text",
    ".text": "text",
    ".md": "markdown",
    ".markdown": "markdown",
    ".html": "html",
    ".htm": "html",
    ".xhtml": "html",
    ".docx": "docx",
    ".xlf": "xliff",
    ".xliff": "xliff",
}


class Format(Protocol):
    """What the module of a format defines."""

    def read(self, source: str | bytes, draft: "Draft") -> None:
        """Fill the draft with the document's markup and passages."""

    def render(self, events: "list[Event]", context: Any) -> str:
        """Write one translated passage, so that its text stays text."""


def format_name(name: str) -> str:
    if name.lower() not in NAMES:
        raise PonteError("unknown_format", f"unknown format {name[:40]!r}; use {', '.join(NAMES)}")
    return name.lower()


def format_of(filename: str) -> str:
    """The format that a file's name suggests, else `text`."""
    return SUFFIXES.get(PurePath(filename).suffix.lower(), "text")


def load(name: str) -> Format:
    return cast(Format, import_module(f"ponte.formats.{format_name(name)}"))
