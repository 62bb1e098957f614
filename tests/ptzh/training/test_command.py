import os
import subprocess
import sys

import pytest

from ptzh.chinese.analysis import segment
from ptzh.maxent.model import load

PORTUGUESE = ["O/DET prazo/NOUN termina/VERB", "Ana/PROPN paga/VERB a/DET taxa/NOUN"]
TAGGED = ["政府/NOUN 批准/VERB 了/AUX 計劃/NOUN", "他/PRON 離開/VERB 澳門/PROPN"]
NAMED = ["政府/O 批准/O 了/O 計劃/O", "他/O 離開/O 澳門/B-LOC"]


def write(path, sentences, space):
    blocks = []
    for sentence in sentences * 10:
        words = [word.split("/") for word in sentence.split()]
        lemma = "" if path.suffix == ".iob2" else "_\t"
        rows = [f"{at}\t{word}\t{lemma}{label}\n" for at, (word, label) in enumerate(words, 1)]
        blocks.append(f"# text = {space.join(word for word, _ in words)}\n{''.join(rows)}")
    path.write_text("\n".join(blocks), "utf-8")


def train(*arguments, **environment):
    command = [sys.executable, "-c", "from ponte.cli import main; main()", "train", *arguments]
    return subprocess.run(command, capture_output=True, text=True, env=os.environ | environment)


def scores(result):
    assert result.returncode == 0, result.stderr
    rows = (line.rpartition("  ") for line in result.stdout.splitlines())
    return {name.strip(): float(score) for name, _, score in rows}


def test_the_tagger_learns_from_the_training_file_alone(tmp_path):
    write(tmp_path / "pt_bosque-ud-train.conllu", PORTUGUESE, " ")
    write(tmp_path / "pt_bosque-ud-dev.conllu", PORTUGUESE, " ")
    write(tmp_path / "pt_bosque-ud-test.conllu", ["O/DET prazo/INTJ"], " ")
    found = scores(train("tagger", "-o", tmp_path / "out", PONTE_TREEBANKS=str(tmp_path)))
    assert (found["Accuracy, Bosque dev"], found["Accuracy, Bosque test"]) == (1, 0.5)
    assert load(tmp_path / "out/portuguese-tags.gz").words["prazo"] == "NOUN"


def test_the_chinese_models_learn_nothing_from_the_test_files(tmp_path):
    write(tmp_path / "zh_gsd-ud-train.iob2", NAMED, "")
    write(tmp_path / "zh_gsd-ud-dev.conllu", TAGGED, "")
    write(tmp_path / "zh_gsd-ud-test.iob2", NAMED, "")
    write(tmp_path / "zh_gsd-ud-test.conllu", [*TAGGED, "啊呀/INTJ"], "")
    found = scores(train("chinese", tmp_path, "-o", tmp_path))
    assert found["Tagging accuracy, GSD test's own words"] == 7 / 8
    assert found["Name F, GSD test from raw text"] == 1
    models = [load(tmp_path / f"chinese-{task}.gz") for task in ("words", "tags", "names")]
    assert [word for _, _, word in segment("他離開澳門", models[0])] == ["他", "离开", "澳门"]
    assert all("澳门" in model.words and "啊呀" not in model.words for model in models)


@pytest.mark.parametrize(("output", "cause"), [("out", "has no pt_bosque"), ("file", "--output")])
def test_a_mistake_gets_one_line(tmp_path, output, cause):
    (tmp_path / "file").touch()
    result = train("tagger", tmp_path, "-o", tmp_path / output)
    assert result.returncode == 1
    assert cause in result.stderr
    assert result.stderr.count("\n") == 1
