import json
from pathlib import Path

import pytest

from ponte.learning.sentences import sentence_pairs
from ponte.memory import Memory, example, term
from ptzh.pair import load_pair


@pytest.fixture
def learn(ponte):
    def run(pairs, *options):
        Path("pairs.tsv").write_text("".join(f"{pt}\t{zh}\n" for pt, zh in pairs), "utf-8")
        result = ponte("learn", "pairs.tsv", "--json", *(options or ("--memory", "m")))
        assert result.code == 0, result.err
        return json.loads(result.out)

    return run


@pytest.fixture
def translate(ponte):
    def run(text, *options):
        options = options or ("--engine", "rules")
        return ponte("translate", "--memory", "m", *options, input=text).out.strip()

    return run


def corrected(sentence, word, translation):
    """The machine's own translation, with one word changed."""
    text = load_pair().translate(sentence)
    assert word in text
    return sentence, text.replace(word, translation)


def test_each_pair_goes_its_way_and_is_reproduced(learn, translate):
    pair = load_pair()
    rivalled = pair.analyse("O banco aprovou o plano.", alternatives=1)
    pairs = [
        ("Ela trabalha em Macau.", pair.translate("Ela trabalha em Macau.")),
        (rivalled.text, pair.write(rivalled, tree=rivalled.others[0]).text),
        corrected("Ele comprou um zorblaxo.", "zorblaxo", "佐布"),
        ("Quem tem boca vai a Roma. Até logo!", "路在嘴上，* 回頭見！"),
    ]
    counts = learn(pairs)
    assert [counts[way] for way in ("right", "lexicalised", "phrase", "whole")] == [1, 1, 1, 1]
    assert [translate(source) for source, _ in pairs] == [target for _, target in pairs]
    assert "佐布" in translate("Os zorblaxos do director chegaram.")
    again = learn(pairs)
    assert (again["right"], again["stored"]) == (4, 0)


def test_a_whole_pair_changes_no_longer_sentence(learn, translate):
    learn([("A casa", "第3章：總則")])
    assert translate("A casa") == "第3章：總則"
    assert translate("A casa é grande.") == load_pair().translate("A casa é grande.")


@pytest.mark.parametrize("pair", [("• A casa", "• 第3章"), ("A casa | Macau", "第3章 | 濠江")])
def test_layout_marks_are_not_doubled(learn, translate, pair):
    assert learn([pair])["differing"] == 0
    assert translate(pair[0]) == pair[1]


def test_a_pattern_never_fixes_a_figure(learn, translate):
    learn([corrected("A multa é de 500 patacas.", "500", "600")])
    assert "500" in translate("A taxa é de 500 patacas.")


def test_the_newest_correction_wins_even_over_an_example(learn, translate):
    sentence = "O zorblaxo chegou."
    with Memory("m", create=True) as memory:
        memory.put([example(sentence, "舊的譯文。")])
    for target in ("第1個說法！", "佐布駕到。", "第2個說法！"):
        learn([(sentence, target)])
        assert translate(sentence) == translate(sentence, "--engine", "hybrid") == target


def test_a_correction_keeps_its_script(learn, translate):
    learn([("O táxi chegou.", "的士来了，请上车。"), ("O táxi saiu.", "的士走了，請下車。")])
    assert translate("O táxi chegou.", "--engine", "rules", "--to", "zh") == "的士来了，请上车。"
    assert translate("O táxi chegou.") == "的士來了，請上車。"
    assert translate("O táxi saiu.") == "的士走了，請下車。"


def test_a_glossary_term_overrules_a_correction_and_the_report_says_so(learn, translate):
    with Memory("m", create=True) as memory:
        memory.put([term("zorblaxo", "佐布")])
    assert learn([("O zorblaxo chegou.", "它來了！")])["differing"] == 1
    assert "佐布" in translate("O zorblaxo chegou.")


def test_what_is_learned_can_be_listed_and_removed(ponte, learn, translate):
    with Memory("m", create=True) as memory:
        memory.put([example("Bom dia.", "早晨。"), term("edital", "告示")])
    pairs = [corrected("Ele comprou um zorblaxo.", "zorblaxo", "佐布"), ("A casa", "第3章")]
    learn(pairs)
    rows = [row.split("\t") for row in ponte("learn", "--list", "--memory", "m").out.splitlines()]
    assert [row[3] for row in rows] == ["zorblaxo = 佐布", "^ A casa $ = 第3章"]
    assert ponte("learn", "--remove", rows[0][0], "--remove", "none", "--memory", "m").code == 1
    assert "佐布" in translate(pairs[0][0])
    ponte("learn", "--remove", rows[0][0], "--memory", "m")
    assert "zorblaxo" in translate(pairs[0][0])
    ponte("learn", "--remove-all", "--memory", "m")
    assert Memory("m").counts() == {"example": 1, "term": 1, "pattern": 0}


def test_a_dry_run_makes_no_file(learn):
    assert learn([("A casa", "第3章")], "--memory", "m", "--dry-run")["stored"] == 1
    assert not Path("m").exists()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--list"], "needs a memory"),
        (["--memory", "m"], "give one of"),
        (["--memory", "m", "none.tsv"], "cannot be read"),
        (["--memory", "m", "--add", "* = 很 *"], "for ever"),
        (["--memory", "m", "--add", "muito XYZ:* = 很 *"], "no symbol XYZ"),
    ],
)
def test_a_mistake_names_its_cause_and_stores_nothing(ponte, arguments, cause):
    assert cause in ponte("learn", *arguments).err
    assert not Path("m").exists()


def test_sentences_are_paired_by_their_words_when_the_stops_differ():
    drafts = {"Chove muito.": "雨很大。", "Fico em casa.": "我留在家。"}
    found = sentence_pairs(" ".join(drafts), "今天，雨很大，我留在家，不出門。", drafts.get)
    assert [target for _, target in found] == ["今天，雨很大，", "我留在家，不出門。"]
    assert sentence_pairs(" ".join(drafts), "雨天在家", drafts.get) == []


def test_learning_on_a_cluster(new_cluster, bootstrap, ponte, learn, monkeypatch):
    cluster = new_cluster()
    monkeypatch.setenv("PONTE_TOPIC_PREFIX", cluster.prefix)
    where = ("--bootstrap", bootstrap)
    pairs = [corrected("Ele comprou um zorblaxo.", "zorblaxo", "佐布")]
    assert learn(pairs, *where)["phrase"] == 1
    assert learn(pairs, *where)["right"] == 1
    assert ponte("learn", "--remove", "zorblaxo", *where).out.endswith("removed: 1\n")
    assert ponte("learn", "--list", *where).out == ""
