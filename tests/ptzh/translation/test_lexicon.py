"""Every entry of the lexicon is well formed, and can be inflected, parsed and written."""

import re

import pytest

from libcsg.generation import generate
from ptzh.lexicon.check import faults, sorted_text
from ptzh.lexicon.forms import forms, lemma_of
from ptzh.lexicon.source import Line, lexicon_files, read_file
from ptzh.pair import load_pair
from ptzh.portuguese.inflection import conjugate

OPEN_CLASSES = [path for path in lexicon_files() if path.stem != "function-words"]
FILLERS = {"O": "Xyzo", "P": "Xyzp", "S": "Xyzs trabalha"}


def test_no_entry_is_faulty():
    assert list(faults(line for path in lexicon_files() for line in read_file(path))) == []


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ([("casa", "n", "国家", "f place")], "国 is Simplified"),
        ([("casa", "n", "家", "f")], "needs a sense"),
        ([("dar", "v", "給 P O", "")], "go together"),
        ([("casa", "n", "家", "f place"), ("casa", "n", "家", "f room")], "duplicate of a:0"),
    ],
)
def test_the_checker_finds(entries, cause):
    lines = [Line(*e[:3], tuple(e[3].split()), f"a:{n}") for n, e in enumerate(entries)]
    assert cause in " ".join(faults(lines))


def inflected(line):
    """A form other than the headword, where there is one."""
    if line.category == "v":
        verb, *rest = lemma_of(line).split()
        form = next(form for form, tag in conjugate(verb) if tag == "ger")
        return " ".join([form + "-se" * line.headword.split()[0].endswith("-se"), *rest])
    if line.category in ("n", "adj") and " " not in line.headword:
        return list(forms(line))[-1][0]
    return line.headword


def fault_in_use(line, pair):
    slots = [word for word in line.chinese.split() if word in FILLERS]
    words = [inflected(line)]
    for slot in sorted(slots):
        words += [line.value("prep") * (slot == "P"), FILLERS[slot]]
    if "clause" in line.value("pobj") and "P" in slots:
        words[-1] = "trabalhar"
    text = " ".join(filter(None, words))
    lattice = pair.builder.build(text, True)[1]
    own = [arc for arc in lattice.arcs if arc.word.place == line.place and arc.start == 0]
    if not own:
        return f"{line.place}: '{text}' is not found"
    lattice.arcs = own + [arc for arc in lattice.arcs if arc.start >= own[0].end]
    for arc in own:
        arc.weight = 20.0
    tree = pair.parser.parse(lattice).best()
    written = "".join(piece.text for piece in generate(tree))
    wanted = re.sub(r"\b[OPS]\b|^使|地$", " ", line.chinese).split()
    if not tree.full or not all(part in written for part in wanted):
        return f"{line.place}: '{text}' gives '{written}'"
    return None


@pytest.mark.parametrize("path", OPEN_CLASSES, ids=lambda path: path.stem)
def test_every_entry_is_sorted_inflected_parsed_and_written(path):
    assert path.read_text("utf-8") == sorted_text(path)
    pair = load_pair()
    assert list(filter(None, (fault_in_use(line, pair) for line in read_file(path)))) == []
