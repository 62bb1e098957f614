"""The forms of a known word, and the likely origin of an unknown one. Words are in lower case."""

from functools import cache

from ptzh.portuguese.conjugation import conjugate
from ptzh.portuguese.endings import longest_ending, read_endings, replace_ending, rewrite
from ptzh.tables import read_lists, read_table

__all__ = ["conjugate", "derivations", "feminines", "guess", "plurals"]

_PLURALS = read_endings("portuguese/plurals")
_FEMININES = read_endings("portuguese/feminines")
_COMPOUNDS = read_lists("portuguese/compounds")
_DERIVATIONS = read_table("portuguese/derivations", 4)
_ACCENTED = {"a": "áâ", "e": "éê", "i": "í", "o": "óô", "u": "ú"}
_SHORTEST_BASE = 3
_REGULAR = ("ar", "er", "ir")

# The letters that a reading's lemma has in place of the word's ending come second.
_Reading = tuple[str, str, str]


def plurals(word: str) -> list[str]:
    """Every plausible plural, likeliest first. An invariable word is its own plural."""
    return _inflect(word, _PLURALS)


def feminines(word: str) -> list[str]:
    """The feminines of a masculine singular, likeliest first; none if it is invariable."""
    return [form for form in _inflect(word, _FEMININES) if form != word]


def _inflect(word: str, table: dict[str, list[str]]) -> list[str]:
    parts = word.split("-")
    if len(parts) == 1:
        return replace_ending(word, table)
    first, last = parts[0], parts[-1]
    firsts = replace_ending(first, table) or [first]
    lasts = replace_ending(last, table) or [last]
    if any(part in _COMPOUNDS["link"] for part in parts[1:-1]):
        ends = [(form, last) for form in firsts]
    elif first in _COMPOUNDS["fixed"]:
        ends = [(first, form) for form in lasts]
    else:
        # Spelling cannot tell decretos-leis from palavras-chave or político-económicos.
        ends = [(one, other) for one in firsts for other in lasts]
        ends += [(form, last) for form in firsts] + [(first, form) for form in lasts]
    return list(dict.fromkeys("-".join([one, *parts[1:-1], other]) for one, other in ends))


@cache
def _nominal_endings() -> dict[str, list[_Reading]]:
    table: dict[str, list[_Reading]] = {}
    for endings, categories, tags, lemma in read_table("portuguese/guesses", 4):
        for ending in endings.split():
            for category in categories.split():
                for tag in tags.split() or [""]:
                    base = rewrite(ending, lemma)
                    table.setdefault(ending, []).append((category, base, tag))
                    plural = plurals(ending.lstrip("*"))[0]
                    if tag and plural != ending:
                        reading = (category, base, tag.replace("sg", "pl"))
                        table.setdefault(plural, []).append(reading)
    return table


@cache
def _verbal_endings() -> dict[str, list[_Reading]]:
    table: dict[str, list[_Reading]] = {}
    for model in _REGULAR:
        # The bare ending `ir` would be the verb ir, so the models are conjugated on a stem.
        for form, tag in conjugate("_" + model):
            if not tag.endswith("2.pl") and not tag.startswith("imp."):
                table.setdefault(form[1:], []).append(("v", model, tag))
    return table


def guess(word: str) -> list[tuple[str, str, str]]:
    """The (category, lemma, tag) readings that an unknown word's ending suggests, best first."""
    found: list[tuple[int, list[_Reading]]] = []
    for table in (_nominal_endings(), _verbal_endings()):
        stem, ending = longest_ending(word, table)
        if len(stem) > 1 and ending in table:
            readings = [(category, stem + lemma, tag) for category, lemma, tag in table[ending]]
            found.append((len(stem), readings))
    found.sort(key=lambda match: match[0])
    # An ending three letters longer than its rival, such as -mento against -o, leaves no doubt.
    likely = [readings for length, readings in found if length - found[0][0] < 3]
    return [reading for readings in likely for reading in readings] or [("n", word, "m.sg")]


def derivations(word: str) -> list[tuple[str, str, str]]:
    """The (base to look up, category of the result, Chinese template) that could make `word`."""
    found: list[tuple[str, str, str]] = []
    for affix, endings, categories, template in _affixes():
        if affix[0] == "-":
            if not word.endswith(affix[1:]):
                continue
            stem = word[: 1 - len(affix)]
            bases = [form for ending in endings for form in _with_accents(stem + ending)]
        elif word.startswith(affix[:-1]):
            bases = [_without_prefix(word, affix[:-1])]
        else:
            continue
        bases = [base for base in bases if len(base) >= _SHORTEST_BASE]
        found += [(base, category, template) for base in bases for category in categories]
    return list(dict.fromkeys(found))


@cache
def _affixes() -> list[tuple[str, list[str], list[str], str]]:
    """Longest first, so that inter- is tried before in-."""
    rows = [
        (affix, [ending.strip("0") for ending in endings.split()], categories.split(), template)
        for affixes, endings, categories, template in _DERIVATIONS
        for affix in affixes.split()
    ]
    return sorted(rows, key=lambda row: -len(row[0]))


def _without_prefix(word: str, prefix: str) -> str:
    base = word[len(prefix) :]
    return base[1:] if base.startswith(("-", "rr", "ss")) else base


def _with_accents(base: str) -> list[str]:
    """The base, and the same with an accent on each of its last four vowels."""
    vowels = [at for at, letter in enumerate(base) if letter in _ACCENTED][-4:]
    return [base] + [
        base[:at] + accented + base[at + 1 :] for at in vowels for accented in _ACCENTED[base[at]]
    ]
