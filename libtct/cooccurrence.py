"""Which source words and target strings keep turning up in the same pairs."""

from collections import Counter
from collections.abc import Sequence

__all__ = ["Leftover", "associate"]

# The words, and the runs of characters, of one pair that a dictionary does not account for.
Leftover = tuple[list[str], list[str]]

_LONGEST = 6
_LEAST_DICE = 0.25
_MOST_PAIRS_A_WORD = 60


def associate(leftovers: Sequence[Leftover]) -> list[list[tuple[str, str]]]:
    """For each pair, the (word, string) that Dice's coefficient speaks for, strongest first."""
    strings = [_substrings(texts) for _, texts in leftovers]
    frequency: Counter[str] = Counter()
    places: dict[str, list[int]] = {}
    for number, (words, _) in enumerate(leftovers):
        frequency.update(strings[number])
        for word in dict.fromkeys(words):
            places.setdefault(word, []).append(number)
    scored: list[list[tuple[float, str, str]]] = [[] for _ in leftovers]
    for word, numbers in places.items():
        if len(numbers) < 2:
            continue
        sample = numbers[:: len(numbers) // _MOST_PAIRS_A_WORD + 1]
        together: Counter[str] = Counter()
        for number in sample:
            together.update(strings[number])
        scores = {}
        for text, count in together.items():
            dice = 2 * count * len(numbers) / len(sample) / (len(numbers) + frequency[text])
            # A lone character turns up by chance far more often.
            doubt = 2 if len(text) == 1 else 1
            if count > doubt and dice >= _LEAST_DICE * doubt:
                # Every part of a translation scores as well as the whole, so length must count.
                scores[text] = dice * (1 - 0.5 / count) * (1 - 0.35 / len(text))
        for number in numbers:
            if own := [(scores[text], text) for text in strings[number] & scores.keys()]:
                score, text = max(own)
                scored[number].append((score, word, text))
    return [[(word, text) for _, word, text in sorted(own, reverse=True)] for own in scored]


def _substrings(texts: list[str]) -> set[str]:
    return {
        text[start:end]
        for text in texts
        for start in range(len(text))
        for end in range(start + 1, min(start + _LONGEST, len(text)) + 1)
    }
