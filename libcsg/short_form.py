"""Read Takeda's short form, `leave * = quitter *`, which needs no knowledge of the grammar."""

import re
from collections.abc import Callable
from typing import Final

from libcsg.errors import PatternError

_WILDCARD: Final = re.compile(r"(?:([^\s:*]+):)?(?:([A-Z][A-Za-z]*):)?\*(\d?)")
_TARGET_WILDCARD: Final = re.compile(r"(?:(?<!\S)([^\s:*]+):)?\*(\d?)")
MOST_WILDCARDS: Final = 4


class Wildcard:
    """Any constituent of `symbol`, or of the grammar's default, with this `head` if it has one."""

    def __init__(self, head: str, symbol: str) -> None:
        self.head = head
        self.symbol = symbol
        self.target_head = ""


class Pattern:
    """`source` has runs of words and wildcards; `target` has texts and the wildcards' slots.

    A `binding` one is a term: it displaces every other reading of its words.
    """

    def __init__(
        self,
        source: list[list[str] | Wildcard],
        target: list[str | int],
        weight: float,
        place: str,
        text: str,
    ) -> None:
        self.source = source
        self.target = target
        self.weight = weight
        self.place = place
        self.text = text
        self.binding = False
        self.runs = [element for element in source if isinstance(element, list)]


def whole_sentence(source: str) -> str | None:
    """The sentence, if the source has the form `^ sentence $`."""
    if source.startswith("^ ") and source.endswith(" $"):
        return " ".join(source[2:-2].split()) or None
    return None


def split_pattern(line: str) -> tuple[str, str]:
    """The two sides of `source = target`."""
    for sign in (" $ = ", " = ", "=", "＝"):
        source, found, target = line.partition(sign)
        if found:
            return (source + " $" * ("$" in sign)).strip(), target.strip()
    raise PatternError(f"'{line}' has no =; write source = translation")


def read_pattern(
    source: str, target: str, weight: float, place: str, words: Callable[[str], list[str]]
) -> Pattern:
    text = f"{source} = {target}"
    if not target.strip():
        raise PatternError(f"'{text}' has no translation; write it after the =")
    if whole_sentence(source) is not None:
        return Pattern([], [target], weight, place, text)
    # A Chinese keyboard types the full-width star.
    source, target = source.replace("＊", "*"), target.replace("＊", "*")
    elements: list[list[str] | Wildcard] = []
    labels: dict[str, int] = {}
    position = 0
    for match in _WILDCARD.finditer(source):
        if run := words(source[position : match.start()]):
            elements.append(run)
        if labels.setdefault(match[3] or str(len(labels) + 1), len(elements)) != len(elements):
            raise PatternError(f"'{text}' numbers two wildcards alike; write *1, *2")
        head, symbol = match[1] or "", match[2] or ""
        if head.isupper() and not symbol:
            head, symbol = "", head
        elements.append(Wildcard(" ".join(words(head)), symbol))
        position = match.end()
    if run := words(source[position:]):
        elements.append(run)
    if len(elements) == len(labels):
        raise PatternError(f"'{text}' has no word, so could rewrite itself for ever; give it one")
    if len(labels) > MOST_WILDCARDS:
        raise PatternError(f"'{text}' has over {MOST_WILDCARDS} wildcards; split it")
    return Pattern(elements, _target(target, elements, labels, text), weight, place, text)


def _target(
    target: str, elements: list[list[str] | Wildcard], labels: dict[str, int], text: str
) -> list[str | int]:
    items: list[str | int] = []
    used: list[str] = []
    position = 0
    for match in _TARGET_WILDCARD.finditer(target):
        used.append(match[2] or str(len(used) + 1))
        slot = labels.get(used[-1], -1)
        items += [target[position : match.start()].strip(), slot]
        position = match.end()
        wildcard = elements[slot]
        if isinstance(wildcard, Wildcard) and match[1] and match[1] != wildcard.symbol:
            wildcard.target_head = match[1]
    items.append(target[position:].strip())
    if sorted(used) != sorted(labels):
        raise PatternError(f"'{text}' must have the same wildcards on both sides, each once")
    return [item for item in items if item != ""]
