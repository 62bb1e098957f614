"""Pronouns joined to a verb by hyphens, and the verb as it stands without them."""

from typing import Final

from ptzh.portuguese.endings import longest_ending
from ptzh.tables import read_table

__all__ = ["split_clitics"]


def _read(kind: str) -> dict[str, str]:
    return {shape: row[2] for row in _ROWS if row[0] == kind for shape in row[1].split()}


_ROWS: Final = read_table("portuguese/clitics", 3)
_PRONOUNS: Final = _read("pronoun")
_SWALLOWING: Final = _read("swallowing")
_RESTORED: Final = _read("restore")
_STEMS: Final = _read("stem")
_ENDINGS: Final = _read("ending")


def split_clitics(parts: list[str]) -> tuple[str, list[list[str]]] | None:
    """The verb, and the pronouns in each later part, of a lower-case word cut at its hyphens.

    The ending of a mesoclitic form goes back to the verb, and so has no list of pronouns.
    """
    if len(parts) > 4:
        return None
    ending = parts[-1] if len(parts) > 2 and parts[-1] in _ENDINGS else ""
    shapes = parts[1:-1] if ending else parts[1:]
    if len(shapes) == 2 and shapes[1] in _SWALLOWING and shapes[0] + "s" in _PRONOUNS:
        shapes[0] += "s"  # no-lo, vo-lo
    if not all(shape in _PRONOUNS for shape in shapes):
        return None
    verb = parts[0]
    if ending:
        verb = (_restore(verb, _STEMS) or verb) + ending
    elif shapes[0] in _SWALLOWING:
        verb = _restore(verb, _RESTORED)
    elif verb.endswith("mo") and shapes[0] in ("nos", "vos"):
        verb += "s"
    elif shapes[0] in ("no", "na", "nas") and not verb.endswith(("m", "ão", "õe")):
        return None
    if not verb:
        return None
    return verb, [_PRONOUNS[shape].split() for shape in shapes]


def _restore(verb: str, endings: dict[str, str]) -> str:
    stem, ending = longest_ending(verb, endings)
    return stem + endings[ending] if ending in endings else ""
