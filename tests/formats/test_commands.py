"""The commands, as real processes."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from ponte import Document, Translator
from ponte.evaluation import Row, score
from ponte.messages import Options, Segment

SAMPLES = Path(__file__).parents[2] / "samples"
SENTENCE = "O prazo termina hoje."


@pytest.fixture
def ponte(tmp_path):
    def run(*arguments, text="", **variables):
        clean = {name: x for name, x in os.environ.items() if not name.startswith("PONTE_")}
        return subprocess.run(
            [sys.executable, "-m", "ponte", *arguments],
            input=text,
            capture_output=True,
            cwd=tmp_path,
            env=clean | variables,
            encoding="utf-8",
            timeout=300,
        )

    return run


@pytest.fixture(scope="module")
def translator():
    return Translator()


def test_settings_come_from_options_or_the_environment(ponte, translator, tmp_path):
    (tmp_path / "terms.csv").write_text("prazo,大限\n", "utf-8")
    settings = {"PONTE_GLOSSARY": "terms.csv", "PONTE_JSON": "1", "PONTE_TO": "zh-Hant"}
    done = ponte("translate", "--to", "ZH_cn", text=SENTENCE, LC_ALL="C", **settings)
    result = json.loads(done.stdout)
    assert result["text"] == translator.translate(SENTENCE, to="zh", glossary={"prazo": "大限"})
    assert "大限" in result["text"]
    assert [each["source"] for each in result["segments"]] == [SENTENCE]


def test_a_folder_is_translated_past_its_bad_files(ponte, translator, tmp_path):
    inputs = shutil.copytree(SAMPLES, tmp_path / "in" / "samples").parent
    (inputs / "broken.docx").write_bytes(b"PK")
    (inputs / "scan.pdf").write_bytes(b"%PDF-")
    done = ponte("translate", "in", "-o", "out", "--jobs", "2")
    assert done.returncode == 1
    assert "broken.docx: the file is damaged" in done.stderr
    assert "scan.pdf: skipped" in done.stderr
    results = tmp_path / "out" / "samples"
    assert sorted(os.listdir(results)) == sorted(os.listdir(SAMPLES))
    page = (SAMPLES / "concurso.html").read_text("utf-8")
    assert (results / "concurso.html").read_text("utf-8") == translator.translate(
        page, format="html"
    )


def test_no_input_is_overwritten_even_through_a_link(ponte, tmp_path):
    (tmp_path / "a.txt").write_text(SENTENCE)
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "a.txt").symlink_to(tmp_path / "a.txt")
    done = ponte("translate", "a.txt", "-o", "out")
    assert done.returncode == 1
    assert "is an input" in done.stderr
    assert (tmp_path / "a.txt").read_text() == SENTENCE


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("translate missing.txt", "missing.txt: cannot be read"),
        ("translate --to fr", "use zh-Hant or zh-Hans"),
        ("translate --format pdf", "unknown format"),
        ("translate --jobs 0", "--jobs"),
        ("translate --colour", "No such option"),
        ("translate --max-document-bytes 5", "over the limit of 5 bytes"),
        ("translate --server http://127.0.0.1 --bootstrap 127.0.0.1:9092", "keep one"),
        ("translate .", "add -o"),
        ("evaluate missing.tsv", "missing.tsv: cannot be read"),
    ],
)
def test_a_mistake_gets_one_line(ponte, arguments, cause):
    done = ponte(*arguments.split(), text=SENTENCE)
    assert done.returncode
    assert not done.stdout
    [line] = done.stderr.splitlines()
    assert cause in line


def test_the_version_says_how_the_parser_runs(ponte):
    from libcsg import parser

    kind = "interpreted" if parser.__file__.endswith(".py") else "compiled"
    assert ponte("--version").stdout.endswith(f" ({kind})\n")


def test_several_processes_give_what_one_does(ponte, translator):
    text = "".join(f"O requerente pagou {number} patacas.\n" for number in range(2, 100))
    done = ponte("translate", "--lines", "--jobs", "2", text=text)
    assert done.stdout == translator.translate(text, lines=True)
    assert len(done.stdout.splitlines()) == 98


def test_a_document_refused_after_its_first_chunks_were_shared_out_fails_alone(translator):
    text = f"{SENTENCE}\n\n" * 100
    deep = Document("a", text + "<b>" * 300 + "casa" + "</b>" * 300, format="markdown")
    with Translator(jobs=2) as shared:
        refused, whole = shared.translate_documents([deep, Document("b", text)])
    assert refused.error["code"] == "too_deep"
    assert whole.text == translator.translate(text)


def test_a_fault_in_one_document_fails_only_that_one(translator):
    faulty = Document("a", SENTENCE, options=None)
    results = translator.translate_documents([faulty, Document("b", SENTENCE)])
    assert [each.error and each.error["code"] for each in results] == ["stage_error", None]


def test_evaluate_scores_its_own_output_as_perfect_in_the_references_script(
    ponte, translator, tmp_path
):
    sources = ["Ele comprou um livro. O contrato é válido.", SENTENCE, "Ela vendeu um zorblaxo."]
    rows = [f"{each}\t{translator.translate(each, to='zh')}\n" for each in sources]
    (tmp_path / "pairs.tsv").write_text("".join(rows), "utf-8")
    scores = json.loads(ponte("evaluate", "pairs.tsv", "--json").stdout)
    assert (scores["pairs"], scores["sentences"], scores["target"]) == (3, 4, "zh-Hans")
    assert scores["chrf"] == scores["bleu"] == 100
    assert scores["coverage"] == 15 / 16


def test_scores_leave_names_and_numbers_aside_and_rank_by_confidence():
    def row(source, translation, origin, confidence, unknown=()):
        segment = Segment(source, translation, origin, confidence, list(unknown))
        return Row(source, "期限今日屆滿", translation, [segment])

    rows = [
        row("o prazo de Xpto Lda 2026", "期限今日屆滿", "rules", 0.9, ["Xpto Lda"]),
        row("um zorblaxo", "甲乙丙丁戊己", "fragments", 0.1, ["zorblaxo"]),
        row("dia " * 26, "期限", "fragments", 0.5),
        row("hoje", "今日", "memory", 0.6),
    ]
    scores = score(rows, Options())
    assert scores.coverage == round(31 / 32, 4)
    assert (scores.full_parses, scores.full_parses_short) == (0.5, round(2 / 3, 4))
    assert (scores.chrf_most_confident, scores.chrf_least_confident) == (100, 0)
