"""The typed messages that pass from stage to stage. Every field is plain JSON data."""

from dataclasses import dataclass, field
from typing import Any

VERSION = 1
MAX_DOCUMENT_BYTES = 8 * 1024 * 1024


@dataclass(slots=True)
class Options:
    """How to translate; every chunk of a document carries them."""

    target: str = "zh-Hant"
    engine: str = "hybrid"
    glossary: dict[str, str] = field(default_factory=dict)
    alternatives: int = 0


@dataclass(slots=True)
class Document:
    """One submission. It has `text`, or `data` in base64."""

    id: str
    text: str | None = None
    data: str | None = None
    format: str = "text"
    options: Options = field(default_factory=Options)
    lines: bool = False
    segments: bool = True
    metadata: Any = None
    submission: str = ""


@dataclass(slots=True)
class Skeleton:
    """All that the assembler needs besides the `chunks` translated chunks."""

    id: str
    submission: str
    chunks: int
    format: str
    target: str
    layout: Any
    segments: bool = True
    metadata: Any = None


@dataclass(slots=True)
class Chunk:
    """A run of sentences. `parse` fills `parses` and `lookup` fills `matches`, one a sentence.

    A sentence is plain text, in which U+FFFC stands for an inline object such as code or an image.
    `pack` and `memory` name the versions that made the parses and the matches.
    """

    id: str
    submission: str
    index: int
    options: Options
    sentences: list[str]
    parses: list[Any] = field(default_factory=list)
    matches: list[Any] = field(default_factory=list)
    pack: str = ""
    memory: str = ""


@dataclass(slots=True)
class Segment:
    """A translated sentence.

    `alignment` holds [source start, source end, target start, target end] in characters, in target
    order. Inserted words have no row, and a stored translation may have none at all.
    """

    source: str
    target: str
    origin: str
    confidence: float
    unknown: list[str] = field(default_factory=list)
    alignment: list[list[int]] = field(default_factory=list)
    examples: list[str] = field(default_factory=list)
    alternatives: list[str] = field(default_factory=list)


@dataclass(slots=True)
class TranslatedChunk:
    id: str
    submission: str
    index: int
    segments: list[Segment]
    pack: str
    memory: str


@dataclass(slots=True)
class Result:
    """The outcome of a submission: `translated`, or `failed` with an `error`."""

    id: str
    submission: str
    status: str
    text: str | None = None
    data: str | None = None
    segments: list[Segment] | None = None
    packs: list[str] = field(default_factory=list)
    memories: list[str] = field(default_factory=list)
    metadata: Any = None
    error: dict[str, str] | None = None
    notes: list[str] = field(default_factory=list)
