"""A dependency treebank as a judge of constituents and word readings."""

import lzma
from dataclasses import dataclass
from pathlib import Path

from ptzh.portuguese.tokens import Token
from ptzh.training.treebank import Sentence, TreebankError, read_treebank


@dataclass(frozen=True)
class Parsed:
    """`heads` has the index of each word's head, or -1 for the root."""

    sentence: Sentence
    heads: list[int]


def read_parsed(folder: Path, name: str) -> list[Parsed]:
    sentences = read_treebank(folder, name)
    path = next(p for at in (folder, folder / "treebanks") for p in sorted(at.glob(name + "*")))
    data = lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
    rows = [line.split("\t") for line in data.decode("utf-8-sig").splitlines()]
    try:
        heads = iter([int(row[6]) - 1 for row in rows if row[0].isdigit()])
    except (IndexError, ValueError) as error:
        raise TreebankError(f"{path} has no dependency heads; download it again") from error
    return [Parsed(sentence, [next(heads) for _ in sentence.words]) for sentence in sentences]


def words_of_tokens(parsed: Parsed, tokens: list[Token]) -> list[list[int]]:
    """The treebank's words in each token, punctuation aside."""
    found: list[list[int]] = [[] for _ in tokens]
    rank, previous = 0, -1
    for index, word in enumerate(parsed.sentence.words):
        rank = rank + 1 if word.start == previous else 0
        previous = word.start
        places = [at for at, t in enumerate(tokens) if t.start < word.end and word.start < t.end]
        if places and word.label != "PUNCT":
            found[places[min(rank, len(places) - 1)]].append(index)
    return found


def wrong_spans(parsed: Parsed, words: list[list[int]]) -> list[list[bool]]:
    """By start and end: whether the tokens are other than one word with some whole dependents."""
    heads = parsed.heads
    dependents: list[set[int]] = [set() for _ in heads]
    for index in (index for own in words for index in own):
        if heads[index] >= 0:
            dependents[heads[index]].add(index)
    wrong = [[False] * (len(words) + 1) for _ in words]
    for start in range(len(words)):
        inside: set[int] = set()
        for end in range(start + 1, len(words) + 1):
            inside.update(words[end - 1])
            roots = [index for index in inside if heads[index] not in inside]
            wrong[start][end] = len(roots) > 1 or any(
                not dependents[index] <= inside for index in inside if index not in roots
            )
    return wrong
