import random

import pytest

from ptzh.chinese.analysis import name_spans, names, words
from ptzh.chinese.script import simplified_characters


def shown(analyse, text):
    return " ".join(f"{text[start:end]}/{label}" for start, end, label in analyse(text))


@pytest.mark.parametrize("convert", [str, simplified_characters])
@pytest.mark.parametrize(
    "expected",
    [
        "政府/NOUN 已經/ADV 批准/VERB 了/AUX 計劃/NOUN 。/PUNCT",
        "他/PRON 在/ADP 2024/NUM 年/NOUN 離開/VERB 香港/PROPN 。/PUNCT",
    ],
)
def test_words_and_tags_in_either_script(expected, convert):
    text = "".join(word.partition("/")[0] for word in expected.split())
    assert shown(words, convert(text)) == convert(expected)


@pytest.mark.parametrize("convert", [str, simplified_characters])
def test_names_in_either_script(convert):
    text = convert("陳志明在澳門出生，後來進入北京大學。")
    assert shown(names, text) == convert("陳志明/PER 澳門/LOC 北京大學/ORG")
    assert names(convert("申請必須在三十日內提交。")) == []


def test_figures_and_latin_words_are_never_cut():
    text = "請向Conceição支付1,500.50元"
    found = [text[start:end] for start, end, _ in words(text)]
    assert {"Conceição", "1,500.50"} <= set(found)


def test_a_caller_may_change_what_it_was_given():
    first = words("政府批准計劃")
    kept = list(first)
    first.clear()
    assert words("政府批准計劃") == kept != []


def test_words_cover_everything_but_white_space_and_names_keep_to_words():
    parts = [
        *"澳門 政府 陳 大学 的 了 PDF é 12 3.5% ２ ， 。 「 𠮷 😀".split(),
        *" \n\u3000\0\ud800",
    ]
    chance = random.Random(5)
    for _ in range(300):
        text = "".join(chance.choices(parts, k=chance.randrange(12)))
        spans = words(text)
        assert "".join(text[start:end] for start, end, _ in spans) == "".join(text.split())
        for start, end, kind in names(text):
            assert start in {span[0] for span in spans} and end in {span[1] for span in spans}
            assert kind in ("PER", "LOC", "ORG")


def test_marks_join_into_names():
    marks = ["B-PER", "I-PER", "B-PER", "O", "B-LOC"]
    labelled = [(at, at + 1, mark) for at, mark in enumerate(marks)]
    assert name_spans(labelled) == [(0, 2, "PER"), (2, 3, "PER"), (4, 5, "LOC")]
