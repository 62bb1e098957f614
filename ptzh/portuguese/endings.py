"""Tables that rewrite a word by its longest listed ending."""

from collections.abc import Container

from ptzh.tables import read_table

__all__ = ["longest_ending", "read_endings", "replace_ending", "rewrite"]

_LONGEST = 14


def rewrite(ending: str, replacement: str) -> str:
    """`=` is the ending itself, `=s` adds to it, and `=-l+is` first takes letters away."""
    if not replacement.startswith("="):
        return replacement
    kept = ending.lstrip("^*")
    if not replacement.startswith("=-"):
        return kept + replacement[1:]
    removed, _, added = replacement[2:].partition("+")
    return kept.removesuffix(removed) + added


def read_endings(name: str) -> dict[str, list[str]]:
    """A table of `endings | replacements` rows, where `-` is no replacement."""
    return {
        ending: [rewrite(ending, new) for new in replacements.split() if new != "-"]
        for endings, replacements in read_table(name, 2)
        for ending in endings.split()
    }


def longest_ending(word: str, table: Container[str]) -> tuple[str, str]:
    """The stem and the longest ending in `table`: `^` marks a whole word, and `*` means none."""
    marked = "^" + word
    for cut in range(max(0, len(marked) - _LONGEST), len(marked)):
        if marked[cut:] in table:
            return marked[1:cut], marked[cut:]
    return word, "*"


def replace_ending(word: str, table: dict[str, list[str]]) -> list[str]:
    stem, ending = longest_ending(word, table)
    return [stem + replacement for replacement in table.get(ending, [])]
