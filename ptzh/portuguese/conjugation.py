"""Verb forms from the models in `verb-models.txt` and `conjugations.txt`.

A model is worked out once, for its bare ending. A verb's forms are then its stem plus those.
"""

import re
import unicodedata
from functools import cache

from ptzh.portuguese.endings import longest_ending
from ptzh.tables import read_lists, read_table

__all__ = ["conjugate"]

_PERSONS = ("1.sg", "2.sg", "3.sg", "1.pl", "2.pl", "3.pl")
_TENSES = "pres pret impf plup fut cond spres simpf sfut imp pinf".split()
_REFERENCE = re.compile(r"(inf|[a-z]+\.[123]\.[a-z]{2})(?:-(\w+))?(?:\+(.+))?")
_ACCENTS = {"´": "\u0301", "^": "\u0302"}


class _Models:
    def __init__(self) -> None:
        self.parents: dict[str, str] = {}
        self.by_ending: dict[str, str] = {}
        self.cells: dict[str, dict[str, str]] = {}
        self.short_participles = read_lists("portuguese/participles")
        for model, parent, verbs in read_table("portuguese/verb-models", 3):
            self.parents[model] = parent
            self.cells[model] = {}
            for verb in verbs.split():
                self.by_ending[verb[1:] if verb[0] == "-" else "^" + verb] = model
        for model, tense, row in read_table("portuguese/conjugations", 3):
            cells = row.split()
            if cells[0].endswith(":"):
                cells = [f"{cells[0][:-1]}+{cell}" for cell in cells[1:]]
            tags = [tense] if len(cells) == 1 else [f"{tense}.{person}" for person in _PERSONS]
            for tag, cell in zip(tags, cells, strict=True):
                if cell != "_":
                    self.cells[model][tag] = cell


@cache
def _models() -> _Models:
    return _Models()


def conjugate(infinitive: str) -> list[tuple[str, str]]:
    """Every (form, tag) of a verb, or nothing if the word cannot be an infinitive."""
    models = _models()
    model = models.by_ending.get(longest_ending(infinitive, models.by_ending)[1])
    if model is None:
        return []
    stem = infinitive[: len(infinitive) - len(_ending(model))]
    forms = [(stem + ending, tag) for ending, tag in _paradigm(model)]
    for participle in models.short_participles.get(infinitive, []):
        forms += _participles(participle)
    return forms


def _ending(model: str) -> str:
    return model.partition(":")[0]


def _participles(masculine: str) -> list[tuple[str, str]]:
    feminine = masculine[:-1] + "a" if masculine.endswith("o") else masculine
    return [
        (masculine, "part.m.sg"),
        (feminine, "part.f.sg"),
        (masculine + "s", "part.m.pl"),
        (feminine + "s", "part.f.pl"),
    ]


@cache
def _paradigm(model: str) -> list[tuple[str, str]]:
    forms = [(_ending(model), "inf")]
    for tense in _TENSES:
        for person in _PERSONS:
            tag = f"{tense}.{person}"
            forms += [(form, tag) for form in _forms(model, tag)]
    forms += [(form, "ger") for form in _forms(model, "ger")]
    for participle in _forms(model, "part"):
        forms += _participles(participle)
    return forms


def _forms(model: str, tag: str) -> list[str]:
    ending = _ending(model)
    if tag == "inf":
        return [ending]
    models = _models()
    owner = model
    while tag not in models.cells[owner]:
        owner = models.parents[owner]
    cell = models.cells[owner][tag]
    if cell == "-":
        return []
    reference = _REFERENCE.fullmatch(cell)
    if reference is None:
        stem = ending[: len(ending) - len(_ending(owner))]
        return [stem + variant for variant in cell.split("/")]
    source, removed, added = reference.groups("")
    return [_join(form.removesuffix(removed), added) for form in _forms(model, source)]


def _join(stem: str, added: str) -> str:
    if added[:1] not in _ACCENTS:
        return stem + added
    accent = _ACCENTS[added[0]] if stem[-1].isascii() else ""
    return unicodedata.normalize("NFC", stem + accent + added[1:])
