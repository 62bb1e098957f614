import lzma

import pytest

from ptzh.training.treebank import TreebankError, held_out, read_treebank, tag_groups

CONLLU = """\
# text = Saiu da reunião.
1	Saiu	sair	VERB
2-3	da	_	_
2	de	de	ADP
3	a	o	DET
3.1	ele	ele	PRON
4	reunião	reunião	NOUN
5	.	.	PUNCT
"""


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.conllu", CONLLU.encode()),
        ("a.conllu", CONLLU.replace("\n", " \r\n").encode("utf-8-sig")),
        ("a.conllu", CONLLU.encode("utf-16")),
        ("a.conllu.xz", lzma.compress(CONLLU.encode())),
    ],
)
def test_words_keep_their_place_in_the_text(tmp_path, name, data):
    (tmp_path / name).write_bytes(data)
    (sentence,) = read_treebank(tmp_path, "a.conllu")
    found = [f"{sentence.text[word.start : word.end]}/{word.label}" for word in sentence.words]
    assert found == ["Saiu/VERB", "da/ADP", "da/DET", "reunião/NOUN", "./PUNCT"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("b.conllu", CONLLU, "has no a.conllu"),
        ("a.conllu", "", "no sentences"),
        ("a.conllu", CONLLU + "6\tx", "line 9 has too few columns"),
        ("a.conllu", CONLLU.replace("Saiu da", "Veio da"), "line 2 is not in its sentence"),
        ("a.conllu.xz", CONLLU, "cannot read"),
    ],
)
def test_a_bad_treebank_names_the_cause(tmp_path, name, content, cause):
    (tmp_path / name).write_text(content, "utf-8")
    with pytest.raises(TreebankError, match=cause):
        read_treebank(tmp_path, "a.conllu")


def test_a_group_leaves_out_rare_tags():
    uses = [("a", "DET")] * 12 + [("a", "ADP")] * 7 + [("a", "NOUN"), ("e", "CCONJ")]
    assert tag_groups(uses) == {"a": "DET/ADP", "e": "CCONJ"}


def test_no_item_is_among_the_words_learnt_for_it():
    items = [str(number) for number in range(25)]
    found = list(held_out(items, lambda part: dict.fromkeys(part, "")))
    assert [item for item, _ in found] == items
    assert all(item not in known and len(known) >= 22 for item, known in found)
