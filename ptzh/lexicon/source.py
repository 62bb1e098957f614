"""Read the lexicon's source files, whose format docs/lexicon.md describes."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ptzh.tables import DATA

LEXICON = DATA / "lexicon"


class LexiconError(ValueError):
    """A lexicon line that cannot be read."""


@dataclass(frozen=True)
class Line:
    """One entry as written."""

    headword: str
    category: str
    chinese: str
    features: tuple[str, ...]
    place: str

    def value(self, name: str) -> str:
        """The value of `name=value`, or an empty string."""
        prefix = name + "="
        return next((f[len(prefix) :] for f in self.features if f.startswith(prefix)), "")


def lexicon_files() -> list[Path]:
    """In order of precedence: function words, general words, then the topics."""
    first = ("function-words", "general")
    return sorted(LEXICON.glob("*.lex"), key=lambda path: (not path.name.startswith(first), path))


def read_line(text: str, place: str, domain: str = "") -> Line:
    fields = [field.strip() for field in text.split("|")]
    if len(fields) not in (3, 4) or not all(fields[:3]):
        raise LexiconError(f"{place}: write 'headword | category | Chinese | features'")
    features = fields[3].split() if len(fields) == 4 else []
    if domain and not any(feature.startswith("@") for feature in features):
        features.append(domain)
    return Line(fields[0], fields[1], fields[2], tuple(features), place)


def read_file(path: Path) -> Iterator[Line]:
    domain = ""
    content = unicodedata.normalize("NFC", path.read_text("utf-8-sig"))
    for number, raw in enumerate(content.splitlines(), 1):
        text = raw.strip()
        if text.startswith("@"):
            domain = text
        elif text and not text.startswith("#"):
            yield read_line(text, f"{path.name}:{number}", domain)
