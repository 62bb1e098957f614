"""Annotated sentences from CoNLL-U and Universal NER files."""

import lzma
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

__all__ = ["Sentence", "TreebankError", "Word", "held_out", "read_treebank", "tag_groups"]

_Item = TypeVar("_Item")
_FOLDS = 10


class TreebankError(ValueError):
    """A missing or malformed treebank. The message names the cause and the remedy."""


@dataclass(frozen=True)
class Word:
    """The words of one contraction share its span."""

    start: int
    end: int
    label: str


@dataclass(frozen=True)
class Sentence:
    text: str
    words: list[Word]


def read_treebank(folder: Path, name: str) -> list[Sentence]:
    """The file `name`, plain or as `.xz`, in `folder` or in its `treebanks` folder."""
    places = [at / (name + end) for at in (folder, folder / "treebanks") for end in (".xz", "")]
    path = next((place for place in places if place.is_file()), None)
    if path is None:
        raise TreebankError(f"{folder} has no {name}; give the folder that holds the treebanks")
    try:
        data = path.read_bytes()
        data = lzma.decompress(data) if path.suffix == ".xz" else data
        content = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        column = 2 if name.endswith(".iob2") else 3
        sentences = list(_sentences(unicodedata.normalize("NFC", content), column))
    except (OSError, ValueError, lzma.LZMAError) as error:
        raise TreebankError(f"cannot read {path} ({error}); download it again") from error
    if not sentences:
        raise TreebankError(f"{path} has no sentences; download it again")
    return sentences


def _sentences(content: str, column: int) -> Iterator[Sentence]:
    text, position, joined = "", 0, 0
    span = (0, 0)
    words: list[Word] = []
    for number, line in enumerate([*content.splitlines(), ""], 1):
        if not line.strip():
            if words:
                yield Sentence(text, words)
            text, position, joined, words = "", 0, 0, []
        elif line.startswith("# text ="):
            text = line.partition("=")[2].strip()
        elif not line.startswith("#"):
            fields = line.rstrip().split("\t")
            if len(fields) <= column:
                raise ValueError(f"line {number} has too few columns")
            first, _, last = fields[0].partition("-")
            if "." in first:
                continue
            if int(first) > joined:
                start = text.find(fields[1], position)
                if start < 0:
                    raise ValueError(f"the word on line {number} is not in its sentence")
                position = start + len(fields[1])
                span = (start, position)
            if last:
                joined = int(last)
            else:
                words.append(Word(*span, fields[column]))


def tag_groups(tagged: Iterable[tuple[str, str]]) -> dict[str, str]:
    """For each word, the tags that it has in a tenth or more of its uses, commonest first."""
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for word, tag in tagged:
        counts[word][tag] += 1
    return {
        word: "/".join(tag for tag, count in tags.most_common(3) if count * 10 >= tags.total())
        for word, tags in counts.items()
    }


def held_out(
    items: list[_Item], learn: Callable[[list[_Item]], dict[str, str]]
) -> Iterator[tuple[_Item, dict[str, str]]]:
    """Each item, with a word list learnt without its tenth of the data.

    Training then meets unknown words about as often as new text does.
    """
    for fold in range(_FOLDS):
        start, end = len(items) * fold // _FOLDS, len(items) * (fold + 1) // _FOLDS
        known = learn(items[:start] + items[end:])
        for item in items[start:end]:
            yield item, known
