import random
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest

from libtct import TCT, Node, StructureError, draw, from_sstc, read_tct, to_sstc, write_tct
from libtct.alignment import Link, TargetWord, align
from libtct.cooccurrence import associate
from libtct.intervals import positions, read, runs, span, write
from tests.libtct.figures import FIGURE_2, FIGURE_10


def bare(tree):
    return replace(tree, nodes=[replace(node, stc=0, invert=False) for node in tree.nodes])


def links(*pairs):
    return [Link(read(words), read(characters)) for words, characters in pairs]


def random_tree(chance):
    """With awkward words, discontinuous and missing translations, and any order."""
    words = chance.choices(["a", '"', "#", "x y", "(", "é", "\\", "<b>"], k=chance.randint(1, 9))
    nodes = []

    def grow(start, end):
        cuts = sorted(
            chance.sample(range(start + 1, end), min(end - start - 1, chance.randint(1, 2)))
        )
        bounds = zip([start, *cuts], [*cuts, end], strict=True)
        children = tuple(grow(*own) for own in bounds) if cuts else ()
        category = chance.choice(["NP", '","', "a b"])
        nodes.append(Node(category, 1 << start, span(start, end), 0, False, children))
        return len(nodes) - 1

    grow(0, len(words))
    target = "".join(chance.choices('甲乙 "#\n', k=chance.randint(1, 12)))
    found = [
        Link(1 << chance.randrange(len(words)), 1 << at)
        for at in range(len(target))
        if chance.random() < 0.7
    ]
    return align(TCT(words, target, nodes), found)


def test_intervals_in_both_papers_notations():
    assert positions(read("1-2+4")) == positions(read("0-2+3-4", gaps=True)) == [0, 1, 3]
    assert (write(0b1011), write(0b1011, gaps=True), write(0)) == ("1-2+4", "0-2+3-4", "∅")
    assert runs(read("0-6 - 0-1 - 2-5", gaps=True)) == [(1, 2), (5, 6)]


@pytest.mark.parametrize("text", ["0", "3-1", "a", "1-", "1-999999", "1++2"])
def test_a_bad_interval_is_refused(text):
    with pytest.raises(StructureError, match="is no interval"):
        read(text)


def test_figure_2_comes_from_category_projection():
    words = [TargetWord(0, 3, "N"), TargetWord(3, 4, "V"), TargetWord(4, 6, "Adv")]
    lexical = links(("1", "5-6"), ("2", "4"))

    def projects(node, found):
        return [word.category for word in found] == [node.category[0]]

    assert align(bare(FIGURE_2), lexical, words, projects) == FIGURE_2
    assert ("as barracas de praia", "更衣室") in FIGURE_2.equivalents()
    verbal = [TargetWord(0, 3, "V"), *words[1:]]
    assert "更衣室" not in dict(
        map(reversed, align(bare(FIGURE_2), lexical, verbal, projects).equivalents())
    )


def test_figure_10_comes_from_bounded_gaps_and_inversion():
    lexical = links(("1", "10-11"), ("2", "6"), ("3", "1"), ("4", "4-5"), ("6", "2-3"))
    assert align(bare(FIGURE_10), lexical) == FIGURE_10


def test_a_gap_goes_to_the_lowest_node_around_it():
    tree = align(bare(FIGURE_10), links(("4", "5"), ("6", "2"), ("1", "10-11")))
    assert ("publicidade da acção", "訴訟公開") in tree.equivalents()


@pytest.mark.parametrize(
    ("stc", "invert", "problem"),
    [
        ({0: "10-12"}, {}, "goes past"),
        ({0: "6+10-11"}, {}, "share a character"),
        ({7: "2-3"}, {}, "add 4-5"),
        ({}, {10: False}, "INVERT must be on"),
        ({}, {8: True}, "INVERT must be off"),
        ({}, {0: True}, "two children or more"),
        ({11: "1"}, {}, "no node 11"),
    ],
)
def test_an_invalid_edit_names_its_fault(stc, invert, problem):
    with pytest.raises(StructureError, match=problem):
        FIGURE_10.edited({node: read(text) for node, text in stc.items()}, invert)


def test_a_valid_edit_leaves_the_original():
    edited = FIGURE_10.edited({0: read("8+10-11")})
    assert edited.equivalents()[0] == ("Actos", "作…行為")
    assert FIGURE_10.equivalents()[0] == ("Actos", "行為")


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("S(2/1-6", "S(2/1-5", "root must cover"),
        ("V(2/2/4)", "V(3/2/4)", "SNODE must lie"),
        ("V(2/2/4)", "V(2/2-3/4)", "share a word"),
        ("V(2/2/4)", "V(2/2)", "line 6"),
        ("V(2/2/4)", "V(2/x/4)", "line 6"),
        ("  Adv", "Adv", "not one tree"),
        ("source:", "words:", "opens with"),
    ],
)
def test_bad_notation_names_its_fault(old, new, problem):
    with pytest.raises(StructureError, match=problem):
        read_tct(write_tct(FIGURE_2).replace(old, new))


@pytest.mark.parametrize("data", [None, [], {}, {"words": "a", "target": "甲", "nodes": [1]}])
def test_data_that_is_no_tree_is_refused(data):
    with pytest.raises(StructureError):
        TCT.from_data(data)


def test_any_aligned_tree_is_valid_and_survives_every_form():
    chance = random.Random(5)
    for _ in range(300):
        tree = random_tree(chance)
        assert tree.problems() == []
        assert read_tct(write_tct(tree)) == tree == TCT.from_data(tree.to_data())
        assert to_sstc(tree).problems() == []
        back = from_sstc(to_sstc(tree))
        for ours, theirs in zip(tree.nodes, back.nodes, strict=True):
            # Only the root may have a link to the whole translation.
            assert ours == theirs or ours.stc == tree.nodes[-1].stc
        texts = [element.text for element in ElementTree.fromstring(draw(tree))]
        assert set(tree.words) | set(map(str, tree.nodes)) <= set(texts)


@pytest.mark.parametrize("tree", [FIGURE_2, FIGURE_10])
def test_the_figures_pass_through_s_sstc_unchanged(tree):
    assert from_sstc(to_sstc(tree)) == tree


def test_the_drawing_has_a_bar_for_each_inversion():
    assert draw(FIGURE_10).count('class="invert"') == 3


def test_cooccurrence_finds_the_whole_word_and_nothing_seen_once():
    found = associate(
        [(["alvará", "x"], ["發出執照"]), (["alvará"], ["執照費"]), (["y"], ["其他"])]
    )
    assert found == [[("alvará", "執照")], [("alvará", "執照")], []]


def test_the_manuals_example_runs():
    manual = (Path(__file__).parents[2] / "docs" / "examples.md").read_text("utf-8")
    exec(manual.split("```python")[1].split("```")[0], {})
