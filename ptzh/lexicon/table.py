"""What the pack holds.

- `=LEMMA|CATEGORY`: the entries of a headword, less their empty fields.
- `=NUMBER`: a feature structure, which many entries share and name by its number.
- A folded form: whether a longer term begins with it, then [entries' key, form, tags, folded
  lemma] for each headword that has it. The form is empty if it is the same as folded, and so is
  the lemma.
- `~` and an unaccented form: the forms that it may stand for.
"""

from typing import Any

from libcsg.features import FeatureSystem
from ptzh.lexicon.entries import is_reflexive, meanings
from ptzh.lexicon.forms import VERB_MARK, VERBAL, forms, lemma_of
from ptzh.lexicon.source import Line, lexicon_files, read_file
from ptzh.portuguese.spelling import fold, unaccented


def _groups() -> dict[str, list[Line]]:
    groups: dict[str, list[Line]] = {}
    for path in lexicon_files():
        for line in read_file(path):
            marks = "|se" * is_reflexive(line) + "|pl" * ("plural" in line.features)
            groups.setdefault(f"={lemma_of(line)}|{line.category}{marks}", []).append(line)
    return groups


def _tagged_forms(lines: list[Line]) -> dict[str, list[str]]:
    tags: dict[str, list[str]] = {}
    for line in lines[:1] if lines[0].category in VERBAL else lines:
        for form, tag in forms(line):
            own = tags.setdefault(form, [])
            if tag not in own:
                own.append(tag)
    return tags


def _compact(entry: dict[str, Any], structures: dict[tuple[int, ...], int]) -> dict[str, Any]:
    number = structures.setdefault(tuple(entry["features"]), len(structures))
    return {name: value for name, value in entry.items() if value} | {"features": number}


def build_table(system: FeatureSystem) -> dict[str, Any]:
    table: dict[str, Any] = {}
    structures: dict[tuple[int, ...], int] = {}
    for key, lines in _groups().items():
        table[key] = [_compact(entry, structures) for entry in meanings(lines, system)]
        lemma = key[1:].split("|")[0]
        folded_lemma = "" if fold(lemma) == lemma else fold(lemma)
        for form, tags in _tagged_forms(lines).items():
            words = [fold(word) for word in form.removeprefix(VERB_MARK).split(" ")]
            words[0] = VERB_MARK * form.startswith(VERB_MARK) + words[0]
            folded = " ".join(words)
            row = [key, "" if form == folded else form, tags, folded_lemma]
            table.setdefault(folded, [False]).append(row)
            for count in range(1, len(words)):
                table.setdefault(" ".join(words[:count]), [False])[0] = True
            if len(words) == 1 and not form.isascii() and "2" not in tags[0]:
                accented = table.setdefault("~" + fold(unaccented(form)), [])
                if form not in accented:
                    accented.append(form)
    table.update((f"={number}", structure) for structure, number in structures.items())
    return table
