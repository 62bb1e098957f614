"""Figures 4 to 9 of the S-SSTC paper, and each of its constraints."""

import pytest

from libtct import StructureError, SynchronousSSTC, from_sstc


def side(words, *nodes):
    """A node is `label snode stree child...`."""
    rows = [node.split() for node in nodes]
    return {"words": words.split(), "nodes": [[*r[:3], list(map(int, r[3:]))] for r in rows]}


def pair(source, target, nodes, subtrees):
    links = [[link.split(",") for link in text.split(";") if link] for text in (nodes, subtrees)]
    data = {"source": source, "target": target, "node_links": links[0], "subtree_links": links[1]}
    return SynchronousSSTC.from_data(data)


def broken(example):
    return {problem.split(":")[0] for problem in example.problems()}


ENGLISH = (
    "John 0-1 0-1",
    "the 2-3 2-3",
    "heavy 3-4 3-4",
    "box 4-5 2-5 1 2",
    "picks 1-2+5-6 0-6 0 3",
)
MALAY = ("John 0-1 0-1", "berat 3-4 3-4", "itu 4-5 4-5", "kotak 2-3 2-5 1 2", "kutip 1-2 0-5 0 3")


def figure_4(
    english=ENGLISH,
    nodes="1-2+5-6,1-2;0-1,0-1;4-5,2-3;2-3,4-5;3-4,3-4",
    subtrees="0-6,0-5;0-1,0-1;2-5,2-5;2-3,4-5;3-4,3-4",
):
    source = side("John picks the heavy box up", *english)
    return pair(source, side("John kutip kotak berat itu", *MALAY), nodes, subtrees)


def test_figure_4_a_discontinuous_verb():
    example = figure_4()
    assert example.problems() == []
    assert {
        ("picks … up", "kutip"),
        ("the heavy box", "kotak berat itu"),
        ("X1 picks X2 up", "X1 kutip X2"),
        ("X1 X2 box", "kotak X2 X1"),
    } <= set(example.transfer_pairs())
    assert SynchronousSSTC.from_data(example.to_data()) == example
    assert ("the heavy box", "kotak berat itu") in from_sstc(example, " ").equivalents()


def test_figure_5_many_to_one_and_swapped_arguments():
    french = ("on 0-1 0-1", "que 2-3 2-3", "espère 1-2 0-3 0 1", "Dale 3-4 3-4", "Kim 5-6 5-6")
    english = ("hopefully 0-1 0-1", "Kim 1-2 1-2", "Dale 3-4 3-4", "misses 2-3 0-4 0 1 2")
    example = pair(
        side("On espère que Dale manque_à Kim", *french, "manque 4-5 0-6 2 3 4"),
        side("Hopefully Kim misses Dale", *english),
        "4-5,2-3;3-4,3-4;5-6,1-2",
        "0-6,0-4;0-3,0-1;3-4,3-4;5-6,1-2",
    )
    assert example.problems() == []
    pairs = example.transfer_pairs()
    assert {("On espère que", "Hopefully"), ("X1 X2 manque_à X3", "X1 X3 misses X2")} <= set(pairs)


def test_figure_6_a_climbing_clitic():
    french = ("Pierre 0-1 0-1", "l' 2-3 2-3", "vu 3-4+5-6 0-1+2-4+5-6 0 1", "ne 1-2+4-5 0-6 2")
    english = ("Peter 0-1 0-1", "it 4-5 4-5", "seen 1-2+3-4 0-2+3-5 0 1", "not 2-3 0-5 2")
    example = pair(
        side("Pierre ne l' a pas vu", *french),
        side("Peter has not seen it", *english),
        "1-2+4-5,2-3;3-4+5-6,1-2+3-4;0-1,0-1;2-3,4-5",
        "0-6,0-5;0-1+2-4+5-6,0-2+3-5;2-3,4-5;0-1,0-1",
    )
    assert example.problems() == []
    assert {("ne … pas", "not"), ("a … vu", "has … seen")} <= set(example.transfer_pairs())


def test_figure_7_eliminated_dominance_lacks_only_its_subject():
    french = ("lui 2-3 2-3", "les 4-5 4-6", "dents 5-6 4-6 1", "soigne 3-4 2-6 0 2")
    english = ("his 3-4 3-4", "teeth 4-5 3-5 0", "treats 2-3 2-5 1")
    example = pair(
        side("le docteur lui soigne les dents", *french),
        side("the doctor treats his teeth", *english),
        "3-4,2-3;2-3,3-4;5-6,4-5",
        "2-6,2-5;2-3+4-6,3-5",
    )
    assert broken(example) == {"global correspondence", "globality"}
    assert ("lui … les dents", "his teeth") in example.transfer_pairs()


def test_figure_8_inverted_dominance_lacks_only_its_arguments():
    example = pair(
        side("Jean monte la rue en courant", "courant 4-6 4-6", "monte 1-2 1-2+4-6 0"),
        side("John runs up the street", "up 2-3 2-3", "runs 1-2 1-3 0"),
        "1-2,2-3;4-6,1-2",
        "1-2+4-6,1-3",
    )
    assert broken(example) == {"global correspondence", "globality"}
    assert {("monte", "up"), ("en courant", "runs")} <= set(example.transfer_pairs())


def test_figure_9_partial_subtrees_by_subtraction():
    german = ("Er 0-1 0-1", "Hans 2-3 2-3", "reichlich 3-4 3-4", "beschenkte 1-2 0-4 0 1 2")
    english = ("He 0-1 0-1", "John 2-3 2-3", "an 3-4 3-4", "expensive 4-5 4-5")
    example = pair(
        side("Er beschenkte Hans reichlich", *german),
        side(
            "He gave John an expensive present",
            *english,
            "present 5-6 3-6 2 3",
            "gave 1-2 0-6 0 1 4",
        ),
        "0-1,0-1;2-3,2-3;3-4,4-5",
        "0-4,0-6;0-1,0-1;2-3,2-3;3-4,4-5;0-4 - 0-1 - 2-3 - 3-4,0-6 - 0-1 - 2-3 - 3-4 - 4-5",
    )
    assert example.problems() == []
    assert ("beschenkte", "gave … present") in example.transfer_pairs()


@pytest.mark.parametrize(
    ("number", "node", "constraint"),
    [
        (4, "picks 1-2 0-5 0 3", "global correspondence"),
        (1, "the 2-3 1-3", "inclusion"),
        (2, "heavy 4-5 3-4", "membership"),
        (3, "box 4-5 2-5 1", "form"),
    ],
)
def test_each_constraint_on_one_sstc(number, node, constraint):
    english = [*ENGLISH[:number], node, *ENGLISH[number + 1 :]]
    assert broken(figure_4(english).source) == {constraint}


@pytest.mark.parametrize(
    ("nodes", "subtrees", "constraint"),
    [
        ("4-5,2-3;4-5,3-4", "0-6,0-5", "singleness"),
        ("", "0-6,0-5;2-3,4-5;3-4,4-5", "singleness"),
        ("", "0-6,0-5;2-5,2-5;2-3,0-1", "inclusion"),
        ("4-5,0-1", "0-6,0-5;2-5,2-5", "membership"),
        ("", "0-6,0-5;2-5,2-5;0-1+2-3,0-1+4-5", "dominance"),
        ("0-1+4-5,0-1+2-3", "0-6,0-5;2-5,2-5", "dominance"),
        ("", "2-5,2-5", "globality"),
        ("1-2,1-2", "0-6,0-5", "form"),
    ],
)
def test_each_synchronous_constraint(nodes, subtrees, constraint):
    example = figure_4(nodes=nodes, subtrees=subtrees)
    assert broken(example) == {constraint}
    with pytest.raises(StructureError, match=constraint):
        from_sstc(example)


@pytest.mark.parametrize("data", [None, {}, {"version": 2}, {"node_links": [[1, 2]]}])
def test_data_that_is_no_s_sstc_is_refused(data):
    with pytest.raises(StructureError):
        SynchronousSSTC.from_data(data)
