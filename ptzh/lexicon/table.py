"""What the pack holds.

- `=LEMMA|CATEGORY`: the entries of a headword.
- A folded form: whether a longer term begins with it, then [entries' key, form, tags] for each
  headword that has it.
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


def build_table(system: FeatureSystem) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, lines in _groups().items():
        table[key] = meanings(lines, system)
        for form, tags in _tagged_forms(lines).items():
            words = [fold(word) for word in form.removeprefix(VERB_MARK).split(" ")]
            words[0] = VERB_MARK * form.startswith(VERB_MARK) + words[0]
            table.setdefault(" ".join(words), [False]).append([key, form, tags])
            for count in range(1, len(words)):
                table.setdefault(" ".join(words[:count]), [False])[0] = True
            if len(words) == 1 and not form.isascii() and "2" not in tags[0]:
                accented = table.setdefault("~" + fold(unaccented(form)), [])
                if form not in accented:
                    accented.append(form)
    return table
